"""The surface a drawing is made on. It grows to hold whatever is drawn."""

import math
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from itertools import repeat
from typing import Self

from ..sheet.expression import Term
from ..sheet.markup import escape
from ..sheet.memo import Memo
from ..sheet.text import Text
from ..sheet.voice import Phrase, Symbol, Voice
from . import labels, marks
from .geometry import TENTHS, Box, Edges, Point, along, corners, direction, union
from .labels import Caption, Label, Obstacle, Side
from .marks import FILLS, HEAD, TONES, TONES_OF_EXERCISE, Fill, Mark, Style, Tone, path

__all__ = ["Canvas", "Fill", "Style", "Tone"]

_MARGIN = 4


def _names(text: object) -> Sequence[str]:
    """``grip`` for a term, and ``layers:2`` for any of a table's row."""
    if not isinstance(text, Term):
        return [name for blank in text.blanks.values() for name in _names(blank)] if isinstance(text, Text) else ()
    names = (text.name, text.input) if text.input and (text.given or text.row) else (text.name,)
    return [f"{name}:{text.row}" for name in names] if text.row else names


_Written = tuple[Label, labels.Spot | None, str, str, str]
"""A label and its spot; then its text, the patch that breaks a line behind it, and its line back to what it names."""
_latest: Memo[tuple[int, int], list[_Written]] = Memo(16)
"""Of the latest drawing with so many labels and shapes."""


def _written(label: Label, spot: labels.Spot | None) -> _Written:
    if spot is None:
        return label, spot, "", "", ""
    (anchor, caption, side, look, _), (box, covers_a_line) = label, spot
    left, bottom, right, top = box
    patch = leader = ""
    if covers_a_line:
        outline = path(corners((left + 1, bottom + 1), (right - 1, top - 1)))
        patch = f'<path d="{outline}Z" stroke="none" fill-opacity=".85"{FILLS["paper"]}/>'
    if ends := labels.leader(anchor, box):
        leader = f'<path d="{path(ends)}"{look} stroke-width=".5"/>'
    return label, spot, caption.svg(box, side, look), patch, leader


class Canvas:
    """Keep a drawing, labels included, within about 340 px of width: the room a phone gives it.

    Shapes are painted in the order drawn. Labels go on top, and the earlier one keeps its place.
    """

    def __init__(self, voice: Voice) -> None:
        self.voice = voice
        self._tones = TONES if voice.known is None else TONES_OF_EXERCISE
        self._shapes: list[str] = []
        self._extent: list[Edges] = []
        self._obstacles: list[Obstacle] = []
        self._labels: list[Label] = []
        self._callouts: list[tuple[int, int]] = []
        """Where the line of each stands among the shapes, and among the boxes. Its dot follows."""
        self.moves = False
        """Whether a page gives it a slider."""

    def _add(self, mark: Mark) -> None:
        elements, box, obstacles = mark
        self._shapes.append(elements)
        self._extent.append(box)
        self._obstacles += obstacles

    def paste(self, mark: Mark, captions: Iterable[Label]) -> None:
        """For a part that is made once and drawn again and again, as a plot's grid is."""
        self._add(mark)
        self._labels += captions

    def add(self, other: Self) -> None:
        """All that was drawn on `other`, as if it were drawn here now."""
        shapes, boxes = len(self._shapes), len(self._extent)
        self._callouts += [(shape + shapes, box + boxes) for shape, box in other._callouts]
        self._shapes += other._shapes
        self._extent += other._extent
        self._obstacles += other._obstacles
        self._labels += other._labels
        self.moves |= other.moves

    def line(self, *points: Point, style: Style = "edge", tone: Tone = "ink") -> None:
        """A line through two or more points."""
        self._add(marks.line(points, style, self._tones[tone]))

    def shape(
        self,
        outline: Sequence[Point],
        *holes: Sequence[Point],
        style: Style = "edge",
        tone: Tone = "ink",
        fill: Fill = "none",
        hatch: int = 0,
        spacing: float = 6,
    ) -> None:
        """A closed outline. `hatch` is 1 or −1 for the two slopes of a cut surface."""
        outlines = (tuple(outline), *map(tuple, holes))
        self._add(marks.shape(outlines, style, self._tones[tone], fill, hatch, spacing))

    def rectangle(
        self,
        a: Point,
        b: Point,
        *,
        style: Style = "edge",
        tone: Tone = "ink",
        fill: Fill = "none",
        hatch: int = 0,
    ) -> None:
        self.shape(corners(a, b), style=style, tone=tone, fill=fill, hatch=hatch)

    def circle(
        self, centre: Point, radius: float, *, style: Style = "edge", tone: Tone = "ink", fill: Fill = "none"
    ) -> None:
        """To hatch a disc or a ring, pass `geometry.arc_points` to `shape`."""
        self._add(marks.circle(centre, radius, style, self._tones[tone], fill))

    def dot(self, centre: Point, tone: Tone = "ink", radius: float = 3.2) -> None:
        self.circle(centre, radius, style="none", tone=tone, fill="solid")

    def centre_line(self, a: Point, b: Point, overhang: float = 7) -> None:
        unit = direction(a, b)
        self.line(along(a, unit, -overhang), along(b, unit, overhang), style="centre")

    def head(self, tip: Point, unit: Point, tone: Tone = "ink", size: float = HEAD) -> None:
        """An arrowhead at `tip`, pointing along `unit`."""
        self._add(marks.head(tip, unit, self._tones[tone], size))

    def arrow(self, *points: Point, style: Style = "edge", tone: Tone = "ink") -> None:
        """A line that ends in an arrowhead. With `geometry.arc_points` it shows a moment."""
        self._add(marks.arrow(points, style, self._tones[tone]))

    def dimension(self, a: Point, b: Point, offset: float, *text: object, tone: Tone = "ink") -> None:
        """The distance from `a` to `b`, drawn `offset` to the left of that direction (right if negative)."""
        mark, middle, side = marks.dimension(a, b, offset, self._tones[tone])
        self._add(mark)
        if text:
            self.label(middle, *text, side=side, tone=tone, upright=side in ("left", "right"))

    def label(
        self,
        at: Point,
        *text: object,
        side: Side = "centre",
        tone: Tone = "ink",
        bold: bool = False,
        upright: bool = False,
        width: float = 300,
        droppable: bool = False,
    ) -> None:
        """Text beside a point, wrapped at `width`. A Term reads "symbol = amount"; the rest as in messages."""
        voice = self.voice
        phrase: Phrase = []
        names: list[str] = []
        for each in text:
            if isinstance(each, str):
                phrase.append(each)
            elif isinstance(each, Term):
                phrase += voice.symbol(each.name, each.row), f"\u00a0= {voice.amount(each)}"
                names += _names(each)
            else:
                phrase += voice.phrase(each)
                names += _names(each)
        caption = labels.caption(tuple(phrase), tuple(names), width, bold, upright)
        self._labels.append((at, caption, side, self._tones[tone], droppable))

    def callout(self, target: Point, at: Point, *text: object, tone: Tone = "ink", width: float = 300) -> None:
        """A label at `at`, with a line to the `target` it names."""
        self._callouts.append((len(self._shapes), len(self._extent)))
        self.line(target, at, style="thin", tone=tone)
        self.dot(target, tone, 1.6)
        dx, dy = direction(target, at)
        side: Side = ("right" if dx > 0 else "left") if abs(dx) > 0.4 else "above" if dy > 0 else "below"
        self.label(at, *text, side=side, tone=tone, width=width)

    @contextmanager
    def moving(self, *, turn: float = 0, about: Point = (0, 0), slide: Point = (0, 0)) -> Iterator[None]:
        """A page's slider moves the shapes drawn within: at its right end by `turn` degrees anticlockwise, and `slide`.

        They are drawn as they stand at its middle. Labels stay where they are, and do not avoid them.
        """
        self.moves, obstacles = True, len(self._obstacles)
        self._shapes.append(
            f'<g data-move="{slide[0]:.2f} {-slide[1]:.2f} {-turn:.4f} {about[0]:.1f} {-about[1]:.1f}">'
        )
        yield
        self._shapes.append("</g>")
        del self._obstacles[obstacles:]

    @contextmanager
    def clipped(self, a: Point, b: Point) -> Iterator[None]:
        """Of the shapes drawn within, only what lies in this rectangle shows. Put no callout among them."""
        box, points, obstacles = Box.around((a, b)), len(self._extent), len(self._obstacles)
        # Named by its corners, so that drawings on one page share an id only where they share the rectangle.
        name = "me-clip" + "_".join(f"{edge:.1f}" for edge in box)
        frame = f'<clipPath id="{name}"><path d="{path(corners(a, b))}Z"/></clipPath>'
        self._shapes.append(f'{frame}<g clip-path="url(#{name})">')
        yield
        self._shapes.append("</g>")
        self._extent[points:] = [box]
        self._obstacles[obstacles:] = [
            (*each[:4], [line for line in each[4] if box.overlaps(Box.around(line))])
            for each in self._obstacles[obstacles:]
        ]

    def keep_symbols(self) -> None:
        """Turns it into a sketch of any such case: labels keep their symbols, and lose their numbers."""
        kept = []
        for anchor, caption, side, look, droppable in self._labels:
            parts = [part for line in caption.lines for part in line]
            if symbols := [part for part in parts if isinstance(part, Symbol)]:
                symbol = Caption(((symbols[0],),), caption.names, caption.bold, caption.upright)
                kept.append((anchor, symbol, side, look, droppable))
            elif not any(letter.isdigit() for part in parts for letter in str(part)):
                kept.append((anchor, caption, side, look, droppable))
        self._labels = kept

    def drop_labels(self) -> None:
        """Leaves the shapes alone, for a thumbnail."""
        for shape, box in reversed(self._callouts):
            del self._shapes[shape : shape + 2], self._extent[box : box + 2]
        self._labels, self._callouts = [], []

    def svg(self, description: str) -> str:
        """`description` is what a screen reader says; empty for a picture that a label beside it explains."""
        spots, key = labels.place(self._labels, list(self._obstacles)), (len(self._labels), len(self._shapes))
        written = [
            old if old and old[0] == label and old[1] == spot else _written(label, spot)
            for label, spot, old in zip(self._labels, spots, _latest.get(key) or repeat(None), strict=False)
        ]
        _, _, texts, patches, leaders = zip(*_latest.keep(key, written), strict=True) if written else [()] * 5
        left, bottom, right, top = union(self._extent + [spot[0] for spot in spots if spot])
        width, height = math.ceil(right - left + 2 * _MARGIN), math.ceil(top - bottom + 2 * _MARGIN)
        role = f'role="img" aria-label="{escape(description)}"' if description else 'aria-hidden="true"'
        shapes = "".join([*self._shapes, *patches, *leaders])
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" class="me-drawing" {role} width="{width}" height="{height}" '
            f'viewBox="{TENTHS[left - _MARGIN]} {TENTHS[-top - _MARGIN]} {width} {height}" color="#1c2430">'
            '<g fill="none" fill-rule="evenodd" stroke="currentColor" stroke-width="1.4" stroke-linejoin="round">'
            f'{shapes}</g><g class="me-labels" font-family="Arial,Helvetica,Roboto,sans-serif" '
            f'font-size="{labels.FONT_SIZE}" text-anchor="middle" fill="currentColor" stroke="#fff" stroke-width="3" '
            f'stroke-linejoin="round" paint-order="stroke">{"".join(texts)}</g></svg>'
        )
