"""Lines and shapes as SVG. An edit leaves most of a drawing as it was, so the small ones are remembered.

A `look` is one of `TONES`.
"""

import math
from collections.abc import Sequence
from functools import lru_cache
from itertools import chain, pairwise
from typing import Literal

from .geometry import TENTHS, Edges, Point, along, arc_points, bounds, direction, hatch_lines, union
from .labels import Obstacle, Side

Tone = Literal["ink", "muted", "blue", "orange", "green", "red"]
Style = Literal["edge", "bold", "thin", "dashed", "centre", "grid", "none"]
Fill = Literal["none", "tint", "solid", "paper"]

# Literal colours, so that a saved drawing needs no stylesheet. The site overrides them by class.
_COLOURS = {"muted": "#566070", "blue": "#1559a8", "orange": "#a85400", "green": "#1b6e3c", "red": "#b3261e"}
TONES = {"ink": ""} | {tone: f' class="me-{tone}" color="{colour}"' for tone, colour in _COLOURS.items()}
# In an exercise, red and green would give the verdict away.
TONES_OF_EXERCISE = TONES | {"red": "", "green": ""}
_STROKES: dict[Style, str] = {
    "edge": "",
    "bold": ' stroke-width="2.4"',
    "thin": ' stroke-width=".7"',
    "dashed": ' stroke-width="1" stroke-dasharray="5 3"',
    "centre": ' stroke-width=".7" stroke-dasharray="12 3 2 3"',
    "grid": ' stroke-width=".5" stroke-opacity=".25"',
    "none": ' stroke="none"',
}
FILLS: dict[Fill, str] = {
    "none": "",
    "tint": ' fill="currentColor" fill-opacity=".16"',
    "solid": ' fill="currentColor"',
    "paper": ' fill="#fff" data-paper=""',
}
HEAD = 7.5
_HEAD = "M%.1f %.1f %.1f %.1f %.1f %.1fZ"
_MOST_REMEMBERED_POINTS = 24

Points = tuple[Point, ...]
Mark = tuple[str, Edges, tuple[Obstacle, ...]]
"""Its elements, the box that the drawing must hold, and the lines that labels keep off."""


def path(points: Sequence[Point]) -> str:
    if len(points) == 2:
        (ax, ay), (bx, by) = points
        return f"M{TENTHS[ax]} {TENTHS[-ay]} {TENTHS[bx]} {TENTHS[-by]}"
    return _filled("M%.1f %.1f" + " %.1f %.1f" * (len(points) - 1), points)


def _filled(template: str, points: Sequence[Point]) -> str:
    """All numbers in one go, which takes a third of the time."""
    numbers: list[float] = []
    for x, y in points:
        numbers += x, -y
    return (template % tuple(numbers)).replace("-0.0", "0.0")


def _element(course: str, look: str, style: Style, fill: Fill = "none") -> str:
    if "n" in course:  # As in nan and inf.
        raise ValueError("a drawing has a point that is not finite")
    return f'<path d="{course}"{look}{_STROKES[style]}{FILLS[fill]}/>'


def joined(*marks: Mark) -> Mark:
    elements, boxes, obstacles = zip(*marks, strict=True)
    return "".join(elements), union(boxes), sum(obstacles, ())


def _line(points: Points, style: Style, look: str) -> Mark:
    element, box = _element(path(points), look, style), bounds(points)
    return element, box, () if style == "grid" else ((*box, tuple(pairwise(points))),)


_short_line = lru_cache(maxsize=256)(_line)


def line(points: Points, style: Style, look: str) -> Mark:
    return (_short_line if len(points) <= _MOST_REMEMBERED_POINTS else _line)(points, style, look)


def _shape(outlines: tuple[Points, ...], style: Style, look: str, fill: Fill, hatch: int, spacing: float) -> Mark:
    elements = _element("Z".join(map(path, outlines)) + "Z", look, style, fill)
    if hatch:
        elements += _hatching(outlines, look, hatch, spacing)
    obstacles = tuple([(*bounds(each), tuple(pairwise((*each, each[0])))) for each in outlines])
    return elements, obstacles[0][:4], () if style == "none" else obstacles


_small_shape = lru_cache(maxsize=128)(_shape)


def shape(outlines: tuple[Points, ...], style: Style, look: str, fill: Fill, hatch: int, spacing: float) -> Mark:
    is_small = len(outlines) == 1 and len(outlines[0]) <= _MOST_REMEMBERED_POINTS
    return (_small_shape if is_small else _shape)(outlines, style, look, fill, hatch, spacing)


@lru_cache(maxsize=64)
def _hatching(outlines: tuple[Points, ...], look: str, slope: int, spacing: float) -> str:
    ends = list(chain.from_iterable(hatch_lines(outlines, slope, spacing)))
    strokes = _filled("M%.1f %.1f %.1f %.1f" * (len(ends) // 2), ends)
    return strokes and f'<path d="{strokes}"{look} stroke-width=".5"/>'


@lru_cache(maxsize=64)
def circle(centre: Point, radius: float, style: Style, look: str, fill: Fill) -> Mark:
    x, y = centre
    half = f"a{TENTHS[radius]} {TENTHS[radius]} 0 1 0 "
    course = f"M{x - radius:z.1f} {-y:z.1f}{half}{TENTHS[2 * radius]} 0{half}{TENTHS[-2 * radius]} 0Z"
    outline = arc_points(centre, radius, every=6 if radius > 8 else 30)
    box = bounds(((x - radius, y - radius), (x + radius, y + radius)))
    return _element(course, look, style, fill), box, ((*box, tuple(pairwise(outline))),)


def _head_corners(tip: Point, dx: float, dy: float, size: float) -> Points:
    x, y, half = tip[0] - dx * size, tip[1] - dy * size, size * 0.3
    return tip, (x - dy * half, y + dx * half), (x + dy * half, y - dx * half)


def head(tip: Point, unit: Point, look: str, size: float = HEAD) -> Mark:
    corners = _head_corners(tip, *unit, size)
    return _element(_filled(_HEAD, corners), look, "none", "solid"), bounds(corners), ()


@lru_cache(maxsize=64)
def arrow(points: Points, style: Style, look: str) -> Mark:
    tip, length = points[-1], sum(map(math.dist, points, points[1:]))
    size = min(HEAD * (1.4 if style == "bold" else 1), length)
    shaft = [point for point in points[:-1] if math.dist(point, tip) >= size * 0.8] or [points[0]]
    unit = direction(shaft[-1], tip)
    return joined(_line((*shaft, along(tip, unit, -size * 0.8)), style, look), head(tip, unit, look, size))


@lru_cache(maxsize=64)
def dimension(a: Point, b: Point, offset: float, look: str) -> tuple[Mark, Point, Side]:
    """With where its label goes."""
    (ax, ay), (bx, by), (dx, dy) = a, b, direction(a, b)
    start, end = (ax - dy * offset, ay + dx * offset), (bx - dy * offset, by + dx * offset)
    beyond = offset + math.copysign(3, offset)
    lines = [((x, y), (x - dy * beyond, y + dx * beyond)) for x, y in ((a, b) if offset else ())]
    # Arrowheads that do not fit between the lines go outside them, pointing in.
    reach, way = (0, 1) if math.dist(a, b) > 2.4 * HEAD else (HEAD + 4, -1)
    lines.append(((start[0] - dx * reach, start[1] - dy * reach), (end[0] + dx * reach, end[1] + dy * reach)))
    first, second = _head_corners(end, way * dx, way * dy, HEAD), _head_corners(start, -way * dx, -way * dy, HEAD)
    ends = [*chain(*lines)]
    elements = _element(_filled("M%.1f %.1f %.1f %.1f" * len(lines), ends), look, "thin")
    elements += _element(_filled(_HEAD * 2, first + second), look, "none", "solid")
    box, left = bounds([*ends, *first, *second]), offset or 1
    side: Side = ("right" if dy * left < 0 else "left") if abs(dy) > abs(dx) else "above" if dx * left > 0 else "below"
    return (elements, box, ((*box, lines),)), ((start[0] + end[0]) / 2, (start[1] + end[1]) / 2), side
