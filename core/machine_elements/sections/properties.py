"""The properties of a section and their working."""

import math
from collections.abc import Callable, Mapping, Sequence
from functools import cached_property

from ..drawing.geometry import Box, Point
from ..sheet import Expr, Quantity, Sheet, Term, Text
from ..sheet.kinds import LENGTH, SECOND_MOMENT
from ..sheet.maths import arctan, largest, smallest, sqrt, total
from .parts import Part, furthest, material_corners

_NEGLIGIBLE_PRODUCT = 1e-7
_SOURCES = {"centroid_x": "moschidis (3-2)", "centroid_y": "moschidis (3-2)", "section_modulus_x": "moschidis (3-5)"}
_TABULATED = ("area", "second_moment_x", "section_modulus_x", "gyration_radius_min")


class Section:
    """Each property writes its step on the sheet when it is first read, after the steps it needs.

    So a solution shows only the properties it uses, in the order in which it reads them.

    Args:
        parts: Rectangles, circles and holes that do not overlap: see `parts.refuse_overlaps`.
        field: The input to name if a property cannot be computed.
        formulas: Closed forms by the property's name, in place of the sums over the parts.
    """

    def __init__(
        self, sheet: Sheet, parts: Sequence[Part], field: str, formulas: Mapping[str, Expr] | None = None
    ) -> None:
        self.sheet, self.parts, self.field, self.formulas = sheet, tuple(parts), field, formulas or {}

    def _step(self, name: str, general: Callable[[], Expr], note: str | None = None) -> Term:
        if name not in self.formulas:
            return self.sheet.step(name, general(), source=_SOURCES.get(name, ""), note=note)
        formula = self.formulas[name]
        # A closed form may be written with other properties, whose steps must come first.
        for leaf in formula.leaves():
            if isinstance(leaf, Term) and leaf.name in self.formulas:
                getattr(self, leaf.name)
        return self.sheet.step(name, formula, source="moschidis table 3.1" if name in _TABULATED else "")

    def _length(self, name: str, value: float, row: int | None = None) -> Term:
        return Term(name, Quantity(float(f"{value:.12g}"), LENGTH), row=row, input=self.field)

    @cached_property
    def _columns(self) -> dict[str, list[Term]]:
        columns: dict[str, list[Term]] = {"width": [], "height": [], "x": [], "y": []}
        for row, part in enumerate(self.parts, start=1):
            for name, terms in columns.items():
                shown = "diameter" if part.round and name in ("width", "height") else name
                terms.append(self._length(f"parts_{shown}", getattr(part, name), row))
        return columns

    def part_sides(self) -> list[tuple[Term, Term]]:
        """Each part's width and height."""
        return list(zip(self._columns["width"], self._columns["height"], strict=True))

    def _part_steps(
        self, name: str, of_circle: Callable[[Term], Expr], of_rectangle: Callable[[Term, Term], Expr]
    ) -> list[Term]:
        steps = []
        for part, (width, height) in zip(self.parts, self.part_sides(), strict=True):
            formula = of_circle(width) if part.round else of_rectangle(width, height)
            note = "hole_is_negative" if part.hole else None
            steps.append(self.sheet.step(name, -formula if part.hole else formula, row=width.row, note=note))
        return steps

    @cached_property
    def _areas(self) -> list[Term]:
        return self._part_steps("part_area", lambda d: self.sheet.pi * d**2 / 4, lambda b, h: b * h)

    def tabulate(self) -> None:
        """Show the sizes and centres of the parts, where they were not typed as a table."""
        columns = [Text(f"terms.parts_{name}.label") for name in self._columns]
        rows = enumerate(zip(*self._columns.values(), strict=True), start=1)
        self.sheet.table(Text("parts_table"), ["#", *columns], [(number, *row) for number, row in rows])

    @cached_property
    def centre(self) -> Point:
        """The centroid, with no step."""
        area = sum(part.sign * part.area for part in self.parts)
        x, y = (sum(part.sign * part.area * part[n] for part in self.parts) / area for n in (2, 3))
        return x, y

    @cached_property
    def corners(self) -> list[Point]:
        return material_corners(self.parts)

    def furthest(self, dx: float, dy: float) -> Point:
        return furthest(self.parts, self.corners, (dx, dy))

    @cached_property
    def box(self) -> Box:
        return Box.around(self.furthest(*way) for way in ((1, 0), (-1, 0), (0, 1), (0, -1)))

    @cached_property
    def _moments(self) -> tuple[float, float, float]:
        """I_x, I_y and I_xy as bare numbers."""
        (x, y), i_x, i_y, i_xy = self.centre, 0.0, 0.0, 0.0
        for part in self.parts:
            area, own = part.sign * part.area, 16 if part.round else 12
            i_x += area * (part.height**2 / own + (part.y - y) ** 2)
            i_y += area * (part.width**2 / own + (part.x - x) ** 2)
            i_xy += area * (part.x - x) * (part.y - y)
        return i_x, i_y, i_xy

    @cached_property
    def is_skew(self) -> bool:
        """Whether x and y are not its principal axes."""
        i_x, i_y, i_xy = self._moments
        return abs(i_xy) > _NEGLIGIBLE_PRODUCT * math.sqrt(abs(i_x * i_y))

    def weak_axis(self) -> float:
        """Its angle from x in degrees, with no step."""
        i_x, i_y, i_xy = self._moments
        return 90 + math.degrees(math.atan2(-2 * i_xy * self.is_skew, i_x * (1 + 1e-9) - i_y)) / 2

    @cached_property
    def area(self) -> Term:
        return self._step("area", lambda: total(self._areas))

    def _centroid(self, axis: str) -> Term:
        def weighted() -> Expr:
            area = self.area
            return total(at * each for at, each in zip(self._columns[axis], self._areas, strict=True)) / area

        return self._step(f"centroid_{axis}", weighted, note="centroid_of_parts" if axis == "x" else None)

    @cached_property
    def centroid_x(self) -> Term:
        return self._centroid("x")

    @cached_property
    def centroid_y(self) -> Term:
        return self._centroid("y")

    def _steiner(self, axis: str) -> Expr:
        centroid, places = (self.centroid_y, "y") if axis == "x" else (self.centroid_x, "x")
        own = self._part_steps(
            f"part_second_moment_{axis}",
            lambda d: self.sheet.pi_over(64) * d**4,
            lambda b, h: b * h**3 / 12 if axis == "x" else h * b**3 / 12,
        )
        rows = zip(own, self._areas, self._columns[places], strict=True)
        return total(moment + area * (at - centroid) ** 2 for moment, area, at in rows)

    @cached_property
    def second_moment_x(self) -> Term:
        return self._step("second_moment_x", lambda: self._steiner("x"), note="parallel_axes")

    @cached_property
    def second_moment_y(self) -> Term:
        return self._step("second_moment_y", lambda: self._steiner("y"), note="parallel_axes")

    @cached_property
    def product_moment(self) -> Term:
        """Zero, with no step, unless the section `is_skew`."""
        if not self.is_skew:
            return Term("product_moment", Quantity(0.0, SECOND_MOMENT, self.sheet.conventions))
        x_g, y_g = self.centroid_x, self.centroid_y
        rows = zip(self._areas, self._columns["x"], self._columns["y"], strict=True)
        return self.sheet.step("product_moment", total(area * (x - x_g) * (y - y_g) for area, x, y in rows))

    def _fibre(self, axis: str, low: float, high: float) -> Term:
        def further() -> Expr:
            centroid = self.centroid_x if axis == "x" else self.centroid_y
            return largest(
                self._length(f"edge_{axis}_high", high) - centroid, centroid - self._length(f"edge_{axis}_low", low)
            )

        return self._step(f"fibre_{axis}", further)

    @cached_property
    def fibre_x(self) -> Term:
        """How far the furthest fibre is from the y axis."""
        return self._fibre("x", self.box.left, self.box.right)

    @cached_property
    def fibre_y(self) -> Term:
        """How far the furthest fibre is from the x axis."""
        return self._fibre("y", self.box.bottom, self.box.top)

    @cached_property
    def section_modulus_x(self) -> Term:
        return self._step("section_modulus_x", lambda: self.second_moment_x / self.fibre_y)

    @cached_property
    def section_modulus_y(self) -> Term:
        return self._step("section_modulus_y", lambda: self.second_moment_y / self.fibre_x)

    def _mohr(self) -> tuple[Expr, Expr]:
        """The centre and the radius of Mohr's circle."""
        i_x, i_y, i_xy = self.second_moment_x, self.second_moment_y, self.product_moment
        return (i_x + i_y) / 2, sqrt(((i_x - i_y) / 2) ** 2 + i_xy**2)

    @cached_property
    def second_moment_max(self) -> Term:
        if not self.is_skew:
            return self.sheet.step("second_moment_max", largest(self.second_moment_x, self.second_moment_y))
        middle, radius = self._mohr()
        return self.sheet.step("second_moment_max", middle + radius)

    @cached_property
    def second_moment_min(self) -> Term:
        if not self.is_skew:
            return self.sheet.step("second_moment_min", smallest(self.second_moment_x, self.second_moment_y))
        middle, radius = self._mohr()
        moment = self.sheet.step("second_moment_min", middle - radius, note="weak_axis_is_skew")
        self.sheet.require(moment > 0, self.field, "not_computable")
        return moment

    @cached_property
    def principal_angle(self) -> Term:
        """From x to the strong axis, anticlockwise."""
        if not self.is_skew:
            upright = float(self.second_moment_y) > float(self.second_moment_x) * (1 + 1e-9)
            return self.sheet.lookup("principal_angle", self.sheet.quantity(90.0 * upright, "°"), "axes_are_principal")
        # Of two equal forms, the one whose subtraction loses no digits.
        i_x, i_y, i_xy = self.second_moment_x, self.second_moment_y, self.product_moment
        slope = -i_xy / (self.second_moment_max - i_y) if i_x >= i_y else (i_x - self.second_moment_max) / i_xy
        return self.sheet.step("principal_angle", arctan(slope))

    @cached_property
    def gyration_radius_min(self) -> Term:
        def radius() -> Expr:
            area = self.area
            return sqrt(self.second_moment_min / area)

        return self._step("gyration_radius_min", radius)
