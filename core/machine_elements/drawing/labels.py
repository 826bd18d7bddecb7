"""Measures labels and finds each a place where it covers no other."""

import math
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import chain, count
from typing import Literal

from ..sheet.markup import escape
from ..sheet.memo import Memo
from ..sheet.voice import Symbol
from .geometry import TENTHS, Edges, Point

Obstacle = tuple[float, float, float, float, Sequence[tuple[Point, Point]]]
"""Lines that labels keep off, after the left, bottom, right and top of a box that holds them."""
Line = tuple[str | Symbol, ...]
Side = Literal["centre", "left", "right", "above", "below"]

FONT_SIZE = 12
LINE_HEIGHT = 15
SUBSCRIPT_SCALE = 0.78
GAP = 4
LEADER_FROM = 12
FURTHEST_FROM_LINES = 40
"""How far a label moves to keep off a line. Failing that, the line is broken behind it."""
_MOST_LINES = 400
_DIRECTIONS: dict[Side, Point] = {
    "centre": (0, 0),
    "left": (-1, 0),
    "right": (1, 0),
    "above": (0, 1),
    "below": (0, -1),
}
# Widths in ems, on the generous side of Arial, Roboto and Noto Sans.
_WIDTHS = (
    dict.fromkeys("0123456789=", 0.59)
    | dict.fromkeys(" \u00a0\u202f.,:;·'|!iíjlIΙίι", 0.3)
    | dict.fromkeys("()[]/ftr-²³⁴°′", 0.4)
    | dict.fromkeys("mwMW%ΜΦΨωώψφ—→", 0.9)
)


@lru_cache(maxsize=512)
def text_width(text: str) -> float:
    return FONT_SIZE * sum([_WIDTHS.get(c) or (1 if c > "⺀" else 0.73 if c.isupper() else 0.59) for c in text])


def _width(line: Line) -> float:
    return sum(
        [
            text_width(part)
            if isinstance(part, str)
            else text_width(part.base) + SUBSCRIPT_SCALE * text_width(part.subscript)
            for part in line
        ]
    )


def _wrap(phrase: Line, width: float) -> tuple[Line, ...]:
    """The phrase in lines of at most `width`, broken at ordinary spaces."""
    words: list[list[str | Symbol]] = [[]]
    for part in phrase:
        first, *rest = part.split(" ") if isinstance(part, str) else [part]
        words[-1].append(first)
        words += [[word] for word in rest]
    lines = [words[0]]
    for word in words[1:]:
        if _width((*lines[-1], " ", *word)) > width:
            lines.append(word)
        else:
            lines[-1] += [" ", *word]
    return tuple(map(tuple, lines))


class Caption:
    """A label's text, measured. `names` are the terms and symbols in it, by which a page finds a field's label."""

    __slots__ = ("_spans", "bold", "length", "lines", "names", "size", "upright")

    def __init__(self, lines: Sequence[Line], names: str = "", bold: bool = False, upright: bool = False) -> None:
        """One that is `upright` reads from the bottom up, as on a vertical dimension."""
        self.lines, self.names, self.bold, self.upright = lines, names, bold, upright
        self.length = max(map(_width, lines))
        length, depth = self.length * (1.08 if bold else 1), LINE_HEIGHT * len(lines)
        self.size: Point = (depth, length) if upright else (length, depth)
        self._spans = list(map(_spans, lines))

    def svg(self, box: Edges, side: Side, look: str) -> str:
        left, bottom, right, top = box
        x, y = (left + right) / 2, -(top + bottom) / 2
        if self.bold:
            look = ' font-weight="bold"' + look
        if self.upright:
            look = f' transform="rotate(-90 {TENTHS[x]} {TENTHS[y]})"{look}'
        elif side == "left":
            x, look = right, ' text-anchor="end"' + look
        elif side == "right":
            x, look = left, ' text-anchor="start"' + look
        if self.names:
            look += f' data-of="{self.names}"'
        first = y + 4 - LINE_HEIGHT * (len(self.lines) - 1) / 2
        text = ""
        for n, spans in enumerate(self._spans):
            text += f'<text x="{x:z.1f}" y="{first + n * LINE_HEIGHT:z.1f}"{look}>{spans}</text>'
        return text


@lru_cache(maxsize=256)
def caption(phrase: Line, terms: tuple[str, ...], width: float, bold: bool, upright: bool) -> Caption:
    """Wrapped at `width`."""
    names = dict.fromkeys([*terms, *[f"${part}" for part in phrase if not isinstance(part, str)]])
    whole = Caption((phrase,), escape(" ".join(names)), bold, upright)
    return whole if whole.length <= width else Caption(_wrap(phrase, width), whole.names, bold, upright)


Label = tuple[Point, Caption, Side, str, bool]
"""With its anchor, its attributes, and whether it is left out rather than moved, as an axis number is."""
Spot = tuple[Edges, bool]
"""A label's box, and whether that covers a line."""


def _spans(line: Line) -> str:
    spans, lowered = [], False
    for part in filter(None, line):
        # Shifted with dy, since Firefox has no baseline-shift.
        back = ' dy="-3"' if lowered else ""
        lowered = not isinstance(part, str) and bool(part.subscript)
        if isinstance(part, str):
            spans.append(f"<tspan{back}>{escape(part)}</tspan>" if back else escape(part))
            continue
        slant = ' font-style="italic"' if len(part.base.rstrip("′")) == 1 else ""
        spans.append(f"<tspan{back}{slant}>{escape(part.base)}</tspan>")
        if lowered:
            spans.append(
                f'<tspan dy="3" font-size="{FONT_SIZE * SUBSCRIPT_SCALE:.1f}">{escape(part.subscript)}</tspan>'
            )
    return "".join(spans)


def leader(anchor: Point, box: Edges) -> tuple[Point, Point] | None:
    """A line back to what a label names, if it had to stand far from it."""
    (x, y), (left, bottom, right, top) = anchor, box
    nearest = left if x < left else right if x > right else x, bottom if y < bottom else top if y > top else y
    return (anchor, nearest) if math.dist(anchor, nearest) > LEADER_FROM else None


_Wish = tuple[Point, Point, Side, bool]
_placed: Memo[tuple[int, int], tuple[list[_Wish], list[Obstacle], list[Spot | None]]] = Memo(16)
"""The latest placing of so many labels among so many lines. An edit often changes only a drawing's digits."""


def place(labels: Sequence[Label], lines: list[Obstacle]) -> list[Spot | None]:
    """Each label clear of the earlier ones, and of `lines` too if a place for that is near. None if it is dropped."""
    wishes = [(anchor, caption.size, side, droppable) for anchor, caption, side, _, droppable in labels]
    counts = len(wishes), len(lines)
    latest = _placed.get(counts)
    if not (latest and latest[0] == wishes and latest[1] == lines):
        # Those that are dropped rather than moved, as an axis's numbers, depend only on the labels before them.
        settled: list[Spot | None] = []
        for wish, before, spot in zip(wishes, latest[0], latest[2], strict=True) if latest else ():
            if not wish[3] or wish != before:
                break
            settled.append(spot)
        latest = _placed.keep(counts, (wishes, lines, _spots(wishes, _first(lines), settled)))
    return latest[2]


def _first(obstacles: list[Obstacle]) -> list[Obstacle]:
    """As many lines as can be kept off in good time."""
    room = _MOST_LINES
    for place, obstacle in enumerate(obstacles):
        if (room := room - len(obstacle[4])) < 0:
            return [*obstacles[:place], (*obstacle[:4], obstacle[4][:room])]
    return obstacles


def _spots(wishes: list[_Wish], lines: list[Obstacle], spots: list[Spot | None]) -> list[Spot | None]:
    """Adds to the `spots` of the first ones."""
    taken = [spot[0] for spot in spots if spot]
    for anchor, size, side, droppable in wishes[len(spots) :]:
        half_width, half_height, (dx, dy) = size[0] / 2, size[1] / 2, _DIRECTIONS[side]
        x, y = anchor[0] + dx * (GAP + half_width), anchor[1] + dy * (GAP / 2 + half_height)
        box = x - half_width, y - half_height, x + half_width, y + half_height
        spot: Spot | None = None
        if not _is_taken(box, taken):
            spot = box, not droppable and _is_crossed(box, lines)
        if not droppable and (spot is None or spot[1]):
            nearby = _lines_near(anchor, size, lines)
            for sx, sy, reach in _shifts(dx, dy):
                if spot and reach > FURTHEST_FROM_LINES:
                    break
                cx, cy = x + sx * reach, y + sy * reach
                box = cx - half_width, cy - half_height, cx + half_width, cy + half_height
                if _is_taken(box, taken) or (spot and leader(anchor, box)):
                    continue
                if not _is_crossed(box, nearby):
                    spot = box, False
                    break
                spot = spot or (box, True)
        if spot:
            taken.append(spot[0])
        spots.append(spot)
    return spots


def _shifts(dx: float, dy: float) -> Iterator[tuple[float, float, int]]:
    """Which way and how far a label could move from its own place, nearest first, without end."""
    # Sideways first, then outwards: back across the anchor is where the part is.
    ways = [(dy, dx), (-dy, -dx), (dx, dy), (dx + dy, dy + dx), (dx - dy, dy - dx)]
    for reach in chain((4, 8, 12), count(16, 8)):
        for sx, sy in ways if dx or dy else ((0, 1), (0, -1), (1, 0), (-1, 0)):
            yield sx, sy, reach


def _is_taken(box: Edges, taken: Sequence[Edges]) -> bool:
    left, bottom, right, top = box[0] - 2, box[1], box[2] + 2, box[3]
    for x0, y0, x1, y1 in taken:  # noqa: SIM110 - A generator would double the time of this inner loop.
        if bottom < y1 and y0 < top and left < x1 and x0 < right:
            return True
    return False


def _lines_near(anchor: Point, size: Point, obstacles: Sequence[Obstacle]) -> list[Obstacle]:
    """Each in a box of its own."""
    (x, y), dx, dy = anchor, size[0] + FURTHEST_FROM_LINES, size[1] + FURTHEST_FROM_LINES
    left, right, bottom, top = x - dx, x + dx, y - dy, y + dy
    near: list[Obstacle] = []
    for x0, y0, x1, y1, lines in obstacles:
        for line in lines if y0 < top and y1 > bottom and x0 < right and x1 > left else ():
            (ax, ay), (bx, by) = line
            if ax > bx:
                ax, bx = bx, ax
            if ay > by:
                ay, by = by, ay
            if ay < top and by > bottom and ax < right and bx > left:
                near.append((ax, ay, bx, by, (line,)))
    return near


def _is_crossed(box: Edges, obstacles: Sequence[Obstacle]) -> bool:
    """A line may touch the margin round the letters."""
    left, bottom, right, top = box[0] + 1, box[1] + 2.5, box[2] - 1, box[3] - 2.5
    for x0, y0, x1, y1, lines in obstacles:
        if y0 > top or y1 < bottom or x0 > right or x1 < left:
            continue
        for (ax, ay), (bx, by) in lines:
            if (ay > top and by > top) or (ay < bottom and by < bottom):
                continue
            if (ax > right and bx > right) or (ax < left and bx < left):
                continue
            if ax == bx or ay == by:
                return True
            sides = [(bx - ax) * (y - ay) - (by - ay) * (x - ax) for x in (left, right) for y in (bottom, top)]
            if min(sides) <= 0 <= max(sides):
                return True
    return False
