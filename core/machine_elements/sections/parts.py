"""The plain geometry of a section made of rectangles and circles, in mm. x points right and y up."""

import math
from collections.abc import Iterator, Sequence
from itertools import combinations, pairwise
from typing import NamedTuple, SupportsFloat

from ..drawing.geometry import Box, Point, corners
from ..sheet import Refusal, Text

_NEGLIGIBLE_OVERLAP = 1e-6
"""As a share of the smaller part: parts that only touch overlap by rounding alone."""


class Part(NamedTuple):
    """A rectangle, or a circle of diameter `width`, with its centre at `x`, `y`."""

    width: float
    height: float
    x: float
    y: float
    round: bool = False
    hole: bool = False

    @property
    def sign(self) -> int:
        return -1 if self.hole else 1

    @property
    def area(self) -> float:
        """Positive for a hole too."""
        return self.width * self.height * (math.pi / 4 if self.round else 1)

    @property
    def box(self) -> Box:
        return Box(self.x - self.width / 2, self.y - self.height / 2, self.x + self.width / 2, self.y + self.height / 2)

    def contains(self, x: float, y: float) -> bool:
        if self.round:
            return math.hypot(x - self.x, y - self.y) < self.width / 2
        return abs(x - self.x) <= self.width / 2 and abs(y - self.y) <= self.height / 2

    def mirrored(self) -> "Part":
        """With x and y exchanged."""
        return Part(self.height, self.width, self.y, self.x, self.round, self.hole)


def rectangle(
    width: SupportsFloat, height: SupportsFloat, x: SupportsFloat = 0, y: SupportsFloat = 0, *, hole: bool = False
) -> Part:
    return Part(float(width), float(height), float(x), float(y), hole=hole)


def disc(diameter: SupportsFloat, x: SupportsFloat = 0, y: SupportsFloat = 0, *, hole: bool = False) -> Part:
    return Part(float(diameter), float(diameter), float(x), float(y), round=True, hole=hole)


def is_material(parts: Sequence[Part], x: float, y: float) -> bool:
    inside = [part.hole for part in parts if part.contains(x, y)]
    return bool(inside) and not any(inside)


def hair(parts: Sequence[Part]) -> float:
    """A length too small to matter, to look just beside an edge."""
    return min(min(part.width, part.height) for part in parts) * 1e-5


def material_corners(parts: Sequence[Part]) -> list[Point]:
    """The corners of the rectangles, without those that a hole has cut away."""
    points = [point for part in parts if not part.round for point in corners(part.box[:2], part.box[2:])]
    if not any(part.hole for part in parts):
        return points
    step = hair(parts)
    around = [(dx, dy) for dx in (-step, step) for dy in (-step, step)]
    return [(x, y) for x, y in points if any(is_material(parts, x + dx, y + dy) for dx, dy in around)] or points


def furthest(parts: Sequence[Part], points: Sequence[Point], towards: Point) -> Point:
    """The point of the section that lies furthest in a direction. `points` are its `material_corners`."""
    dx, dy = towards
    scale = 1 / (2 * math.hypot(dx, dy) or 1)
    rims = [(p.x + p.width * dx * scale, p.y + p.width * dy * scale) for p in parts if p.round and not p.hole]
    return max([*points, *rims], key=lambda point: point[0] * dx + point[1] * dy)


def overlap(a: Part, b: Part) -> float:
    """The area that two parts share."""
    if not a.box.overlaps(b.box):
        return 0
    if a.round and b.round:
        return _lens(a.width / 2, b.width / 2, math.hypot(a.x - b.x, a.y - b.y))
    if a.round or b.round:
        circle, (left, bottom, right, top) = (a, b.box) if a.round else (b, a.box)
        signed = ((right, top, 1), (left, top, -1), (right, bottom, -1), (left, bottom, 1))
        return sum(sign * _quadrant(circle.width / 2, x - circle.x, y - circle.y) for x, y, sign in signed)
    p, q = a.box, b.box
    return (min(p.right, q.right) - max(p.left, q.left)) * (min(p.top, q.top) - max(p.bottom, q.bottom))


def _under_arc(radius: float, x: float) -> float:
    """The area of a quarter circle between its axis and `x`."""
    return (x * math.sqrt(max(0, radius**2 - x**2)) + radius**2 * math.asin(min(1, x / radius))) / 2


def _quadrant(radius: float, x: float, y: float) -> float:
    """The signed area of a circle within the rectangle from its centre to `x`, `y`."""
    across, up = min(abs(x), radius), min(abs(y), radius)
    straight = min(across, math.sqrt(radius**2 - up**2))
    return math.copysign(straight * up + _under_arc(radius, across) - _under_arc(radius, straight), x * y)


def _lens(first: float, second: float, distance: float) -> float:
    if distance <= abs(first - second):
        return math.pi * min(first, second) ** 2
    area = 0.0
    for radius, other in ((first, second), (second, first)):
        angle = math.acos(max(-1, min(1, (distance**2 + radius**2 - other**2) / (2 * distance * radius))))
        area += radius**2 * (angle - math.sin(2 * angle) / 2)
    return area


def refuse_overlaps(parts: Sequence[Part], field: str) -> None:
    """No area may count twice, and a hole may take away only what is there."""
    numbered = list(enumerate(parts, start=1))
    for (first, a), (second, b) in combinations(numbered, 2):
        if a.hole == b.hole and overlap(a, b) > _NEGLIGIBLE_OVERLAP * min(a.area, b.area):
            raise Refusal(Text("parts_overlap", other=first), field, row=second)
    for number, part in numbered:
        shared = sum(overlap(part, other) for other in parts if other.hole != part.hole)
        if (shared < (1 - _NEGLIGIBLE_OVERLAP) * part.area) == part.hole:
            raise Refusal(Text("hole_outside" if part.hole else "part_cut_away"), field, row=number)


def joint(a: Part, b: Part, gap: float) -> float:
    """The length of the edge that two parts share. A circle can touch another part only at a point."""
    p, q = a.box, b.box
    across, up = min(p.right, q.right) - max(p.left, q.left), min(p.top, q.top) - max(p.bottom, q.bottom)
    return max(across, up) if not (a.round or b.round) and min(across, up) > -gap and max(across, up) > gap else 0


def is_one_piece(parts: Sequence[Part]) -> bool:
    """False if the solid parts do not all meet, or if the holes cut right across them."""
    first, *rest = (part for part in parts if not part.hole)
    reached, gap = [first], hair(parts)
    for part in reached:
        reached += [other for other in rest if joint(part, other, gap)]
        rest = [other for other in rest if other not in reached]
    return not rest and not any(map(_has_gap, (parts, [part.mirrored() for part in parts])))


def _has_gap(parts: Sequence[Part]) -> bool:
    gap = hair(parts)
    levels = sorted({edge for part in parts for edge in (part.box.bottom, part.y, part.box.top)})
    middles = [(low + high) / 2 for low, high in pairwise(levels) if high - low > gap]
    return "0" in "".join("1" if width_at(parts, y) > gap else "0" for y in middles).strip("0")


def _chords(parts: Sequence[Part], y: float) -> Iterator[float]:
    for part in parts:
        if abs(y - part.y) < part.height / 2:
            yield part.sign * (math.sqrt(part.width**2 - 4 * (y - part.y) ** 2) if part.round else part.width)


def width_at(parts: Sequence[Part], y: float) -> float:
    """How much material a horizontal cut at `y` goes through."""
    return sum(_chords(parts, y))


def first_moment_above(parts: Sequence[Part], y: float, axis: float) -> float:
    """The first moment of the area above `y`, about the horizontal line at `axis`."""
    moment = 0.0
    for part in parts:
        half = part.height / 2
        cut = max(-half, min(half, y - part.y))
        if part.round:
            area = part.area / 2 - 2 * math.copysign(_under_arc(half, abs(cut)), cut)
            own = 2 / 3 * math.pow(half**2 - cut**2, 1.5)
        else:
            area, own = part.width * (half - cut), part.width * (half**2 - cut**2) / 2
        moment += part.sign * (own + area * (part.y - axis))
    return moment
