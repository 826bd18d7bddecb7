"""Points, boxes and the scale that fits a part onto a drawing."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple, SupportsFloat

from ..sheet.memo import Memo

Point = tuple[float, float]
Edges = tuple[float, float, float, float]
"""As a Box, but cheaper to make."""


def polar(centre: Point, radius: float, degrees: float) -> Point:
    angle = math.radians(degrees)
    return centre[0] + radius * math.cos(angle), centre[1] + radius * math.sin(angle)


def arc_points(centre: Point, radius: float, start: float = 0, end: float = 360, *, every: int = 1) -> list[Point]:
    """Points along an arc, anticlockwise from `start` to `end` degrees. `every` thins them out."""
    x, y = centre
    return [(x + radius * cos, y + radius * sin) for cos, sin in _unit_arc(start, end)[::every]]


@lru_cache(maxsize=32)
def _unit_arc(start: float, end: float) -> tuple[Point, ...]:
    count = max(2, math.ceil(abs(end - start) / 6))
    angles = [math.radians(start + (end - start) * n / count) for n in range(count + 1)]
    return tuple(zip(map(math.cos, angles), map(math.sin, angles), strict=True))


def corners(a: Point, b: Point) -> list[Point]:
    """The rectangle with these opposite corners."""
    return [a, (b[0], a[1]), b, (a[0], b[1])]


def direction(a: Point, b: Point) -> Point:
    """The unit vector from `a` to `b`; to the right if they coincide."""
    length = math.dist(a, b)
    return ((b[0] - a[0]) / length, (b[1] - a[1]) / length) if length else (1, 0)


def along(start: Point, unit: Point, distance: float) -> Point:
    return start[0] + unit[0] * distance, start[1] + unit[1] * distance


def bounds(points: Iterable[Point]) -> Edges:
    first, *rest = points
    left, bottom = right, top = first
    for x, y in rest:  # Three times as fast as min and max.
        if x < left:
            left = x
        elif x > right:
            right = x
        if y < bottom:
            bottom = y
        elif y > top:
            top = y
    return left, bottom, right, top


def union(boxes: Iterable[Edges]) -> Edges:
    (left, bottom, right, top), *rest = boxes
    for x0, y0, x1, y1 in rest:
        left, bottom = x0 if x0 < left else left, y0 if y0 < bottom else bottom
        right, top = x1 if x1 > right else right, y1 if y1 > top else top
    return left, bottom, right, top


class Box(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @classmethod
    def around(cls, points: Iterable[Point]) -> "Box":
        return cls(*bounds(points))

    def overlaps(self, other: "Box") -> bool:
        return self[0] < other[2] and other[0] < self[2] and self[1] < other[3] and other[1] < self[3]


class _Tenths(Memo[float, str]):
    """Coordinates as text. Most recur, in one drawing or the next, and writing them is a drawing's main cost."""

    def __missing__(self, number: float) -> str:
        if len(self) >= self.most:
            self.clear()
        text = self[number] = f"{number:z.1f}"  # With no sign on a zero: as keys, 0.0 and -0.0 are one.
        return text


TENTHS: Mapping[float, str] = _Tenths(4096)


class View:
    """One scale for both axes, so that `points` fill at most `width` by `height` pixels from `origin`.

    Call it with a part's x and y to get the point on the drawing.
    """

    def __init__(
        self,
        points: Iterable[tuple[SupportsFloat, SupportsFloat]],
        width: float = 220,
        height: float = 220,
        origin: Point = (0, 0),
    ) -> None:
        box = Box.around((float(x), float(y)) for x, y in points)
        self.scale = 1 / (max((box.right - box.left) / width, (box.top - box.bottom) / height) or 1)
        self._shift = origin[0] - box.left * self.scale, origin[1] - box.bottom * self.scale

    def __call__(self, x: SupportsFloat, y: SupportsFloat) -> Point:
        return self._shift[0] + float(x) * self.scale, self._shift[1] + float(y) * self.scale

    def length(self, length: SupportsFloat) -> float:
        return float(length) * self.scale


def hatch_lines(outlines: Sequence[Sequence[Point]], slope: int, spacing: float) -> Iterator[tuple[Point, Point]]:
    """Lines at 45° inside the outlines; one inside another is a hole.

    Computed rather than left to an SVG pattern, whose id would clash between drawings on one page.
    """
    step = spacing * math.sqrt(2)
    crossings: dict[int, list[Point]] = defaultdict(list)
    for outline in outlines:
        ax, ay = outline[0]
        first = math.ceil(start := (ay - slope * ax) / step)
        for bx, by in (*outline[1:], outline[0]):
            last = math.ceil(end := (by - slope * bx) / step)
            if first != last:
                for line in range(first, last) if first < last else range(last, first):
                    share = (line - start) / (end - start)
                    crossings[line].append((ax + share * (bx - ax), ay + share * (by - ay)))
            ax, ay, start, first = bx, by, end, last
    for points in crossings.values():
        points.sort()
        yield from zip(points[::2], points[1::2], strict=True)
