"""Axes with round numbers in the reader's units."""

import math
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple, SupportsFloat

from ..sheet.digits import significant
from ..sheet.kinds import NUMBER, Kind
from ..sheet.quantity import Quantity
from . import marks
from .canvas import Canvas, Style, Tone
from .geometry import Point
from .labels import Caption, Label, Side


class Axis(NamedTuple):
    low: float
    high: float
    """With `low`, in base units. Leave room: nothing is clipped."""
    title: object
    """A symbol or a Text. The unit is added."""
    kind: Kind = NUMBER
    log: bool = False
    ticks: Sequence[float] | None = None
    """In base units, in place of the round numbers."""

    def share(self, value: float) -> float:
        if self.log:
            return math.log(value / self.low) / math.log(self.high / self.low)
        return (value - self.low) / ((self.high - self.low) or 1)


def round_numbers(low: float, high: float, most: int = 5) -> list[float]:
    """Multiples of 1, 2 or 5 times a power of ten between `low` and `high`."""
    if not high - low > 1e-12 * abs(high):
        return [low]
    rough = (high - low) / most
    decade = 10.0 ** math.floor(math.log10(rough))
    step = next(decade * factor for factor in (1, 2, 5, 10) if decade * factor >= rough * (1 - 1e-9))
    counts = range(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1)
    return [count * step for count in counts]


class Plot:
    """Draws a grid with its axes on `canvas`. Call it with x and y in base units to get the point."""

    def __init__(
        self,
        canvas: Canvas,
        x: Axis,
        y: Axis,
        conventions: str = "standard",
        *,
        width: float = 260,
        height: float = 180,
        origin: Point = (0, 0),
    ) -> None:
        self.canvas, self.x, self.y, self.conventions = canvas, x, y, conventions
        self.width, self.height, self.origin = width, height, origin
        left, bottom = origin
        voice = canvas.voice
        # An exercise's answer could be read off the scale.
        across, up = [_scale(axis, conventions, voice.units) if voice.known is None else None for axis in (x, y)]
        canvas.paste(*_grid(across, up, origin, width, height, voice.lang))
        canvas.label((left + width / 2, bottom - 18), *self._title(x), side="below", width=width)
        canvas.label((left + 1, bottom + height + 15), *self._title(y), side="right", width=width)

    def __call__(self, x: SupportsFloat, y: SupportsFloat) -> Point:
        left, bottom = self.origin
        return left + self.width * self.x.share(float(x)), bottom + self.height * self.y.share(float(y))

    def on(self, canvas: Canvas) -> "Plot":
        """The same axes, to go on drawing on a canvas that theirs was added to."""
        twin = object.__new__(Plot)
        vars(twin).update(vars(self), canvas=canvas)
        return twin

    def points(self, pairs: Iterable[tuple[SupportsFloat, SupportsFloat]]) -> list[Point]:
        """As a call for each, but sooner."""
        if self.x.log or self.y.log:
            return [self(x, y) for x, y in pairs]
        (left, bottom), width, height, x0, y0 = self.origin, self.width, self.height, self.x.low, self.y.low
        dx, dy = (self.x.high - x0) or 1, (self.y.high - y0) or 1
        return [(left + width * ((float(x) - x0) / dx), bottom + height * ((float(y) - y0) / dy)) for x, y in pairs]

    def curve(
        self,
        points: Iterable[tuple[SupportsFloat, SupportsFloat]],
        *,
        style: Style = "edge",
        tone: Tone = "blue",
    ) -> None:
        self.canvas.line(*self.points(points), style=style, tone=tone)

    def mark(
        self, x: SupportsFloat, y: SupportsFloat, *text: object, tone: Tone = "red", side: Side = "above"
    ) -> Point:
        """A working point, with dashed lines to both axes."""
        point = self(x, y)
        self.canvas.line((point[0], self.origin[1]), point, (self.origin[0], point[1]), style="dashed", tone=tone)
        self.canvas.dot(point, tone)
        if text:
            self.canvas.label(
                (point[0], point[1] + {"above": 3, "below": -3}.get(side, 0)), *text, side=side, tone=tone
            )
        return point

    def _title(self, axis: Axis) -> tuple[object, ...]:
        unit = axis.kind.unit(self.canvas.voice.units)
        return (axis.title, f" [{unit}]") if unit else (axis.title,)


_Scale = tuple[Axis, float]
"""An axis without its title, and its unit's count in one base unit."""


def _scale(axis: Axis, conventions: str, units: str) -> _Scale:
    low, high, _, kind, log, ticks = axis
    bare = Axis(low, high, None, NUMBER, log, None if ticks is None else tuple(ticks))
    return bare, Quantity(1.0, kind, conventions).to(kind.unit(units))


@lru_cache(maxsize=16)
def _grid(
    x: _Scale | None, y: _Scale | None, origin: Point, width: float, height: float, lang: str
) -> tuple[marks.Mark, list[Label]]:
    left, bottom = origin
    right, top = left + width, bottom + height
    lines: list[marks.Mark] = []
    numbers: list[Label] = []
    for share, number in _ticks(*x) if x else ():
        at = left + width * share
        lines.append(marks.line(((at, bottom), (at, top)), "grid", ""))
        numbers.append(((at, bottom - 1), _tick(number, lang), "below", marks.TONES["muted"], True))
    for share, number in _ticks(*y) if y else ():
        at = bottom + height * share
        lines.append(marks.line(((left, at), (right, at)), "grid", ""))
        numbers.append(((left, at), _tick(number, lang), "left", marks.TONES["muted"], True))
    axes = [marks.arrow((origin, end), "thin", "") for end in ((right + 10, bottom), (left, top + 12))]
    return marks.joined(*lines, *axes), numbers


def _ticks(axis: Axis, per_base: float) -> list[tuple[float, float]]:
    """How far along the axis each stands, and its number."""
    low, high = axis.low * per_base, axis.high * per_base
    if axis.ticks is not None:
        numbers = [tick * per_base for tick in axis.ticks]
    elif axis.log:
        numbers = [10.0**n for n in range(math.ceil(math.log10(low)), math.floor(math.log10(high)) + 1)]
    else:
        numbers = round_numbers(low, high)
    return [(axis.share(number / per_base), number) for number in numbers]


@lru_cache(maxsize=128)
def _tick(number: float, lang: str) -> Caption:
    return Caption([(significant(float(f"{number:.8g}"), 8).text(lang),)])
