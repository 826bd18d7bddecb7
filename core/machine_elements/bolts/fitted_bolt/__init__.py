"""Fitted bolts and spring sleeves, which carry a transverse load by shear and bearing."""

import math
from typing import NamedTuple

from ... import materials
from ...calculator import Calculator
from ...sheet import Choice, Expr, Field, Maybe, Measure, Sentences, Sheet, Term, Text, kinds, optional
from ...sheet.kinds import FORCE, LENGTH, STRESS
from ...sheet.maths import ceil, largest, smallest, sqrt
from ...standards.shear_fasteners import ALLOWABLES, SLEEVES, SLOT_FACTOR
from ..shared.property_class import class_choice, look_up_tensile, look_up_yield, require_yield_of_class
from . import drawing
from .examples import EXAMPLES

_BOLT, _SLEEVE = {"fastener": "bolt"}, {"fastener": "sleeve"}
_SOURCE = "moschidis §6.5"


def _override(group: str, when: dict[str, str] | None = None) -> Maybe:
    return Maybe(STRESS, low=1, high=3000, group=group, rare=True, when=when or {})


def _allowable(group: str) -> Maybe:
    return Maybe(STRESS, low=1, high=3000, usual=kinds.ALLOWABLES, group=group, rare=True)


class _Fastener(NamedTuple):
    hole: Term
    area: Term
    planes: Term
    force: Term
    """On one of them."""


class FittedBolt(Calculator):
    """Shear of fitted bolts or spring sleeves, bearing in their holes, and the plate's net section.

    Moschidis (6-38) to (6-40). `force` is shared equally by `count` fasteners. In double shear
    `thickness` is the middle plate and `cover_thickness` each outer one.

    >>> lap = FittedBolt(force="20 kN", shank_diameter="13 mm", thickness="8 mm", cover_thickness="10 mm",
    ...                  loading="static", property_class="8.8", plate_material="St37")
    >>> round(lap.solve().results["bearing_stress"].to("MPa"), 1)
    192.3
    """

    force: Measure = Measure(FORCE, group="loads")
    loading: Choice = Choice(*ALLOWABLES, group="loads")
    fastener: Choice = Choice("bolt", "sleeve", inferred=True, group="fastener")
    shank_diameter: Measure = Measure(LENGTH, low=1, high=200, find="smallest", when=_BOLT, group="fastener")
    property_class: Field[str | None] = optional(class_choice(when=_BOLT, group="fastener"))
    sleeve_diameter: Choice = Choice(
        *SLEEVES,
        verbatim=True,
        aliases={spelling: size for size in SLEEVES for spelling in (f"{size} mm", f"{float(size)}")},
        series=lambda _: tuple(SLEEVES),
        when=_SLEEVE,
        group="fastener",
    )
    sleeve_yield: Measure = Measure(
        STRESS, low=100, high=2500, default="1050 MPa", typical=True, when=_SLEEVE, group="fastener"
    )
    count: Measure = Measure(whole=True, high=200, default="1", group="fastener")
    shear_planes: Choice = Choice(
        "1", "2", aliases={"1.0": "1", "2.0": "2"}, default="1", picture=drawing.picture, group="plates"
    )
    thickness: Measure = Measure(LENGTH, low=0.1, high=500, group="plates")
    cover_thickness: Measure = Measure(LENGTH, low=0.1, high=500, group="plates")
    plate_material: Field[str | None] = optional(materials.Material(group="plates"))
    width: Maybe = Maybe(LENGTH, low=1, high=10_000, group="plates")
    holes: Maybe = Maybe(whole=True, high=200, find="largest", group="plates")
    bolt_yield: Maybe = _override("fastener", _BOLT)
    bolt_tensile: Maybe = _override("fastener", _BOLT)
    allowable_shear: Maybe = _allowable("fastener")
    plate_yield: Maybe = _override("plates")
    plate_tensile: Maybe = _override("plates")
    allowable_bearing: Maybe = _allowable("plates")
    allowable_tension: Maybe = _allowable("plates")

    replaced_by = {
        "property_class": "bolt_yield bolt_tensile allowable_shear",
        "bolt_yield": "allowable_shear",
        "plate_material": "plate_yield plate_tensile allowable_bearing allowable_tension",
        "plate_yield": "allowable_bearing allowable_tension",
        "plate_tensile": "allowable_bearing",
        "loading": "allowable_shear allowable_bearing allowable_tension",
    }
    groups = ("loads", "fastener", "plates")
    uses = ("materials",)
    results = (
        *("force_per_fastener", "shear_area", "shear_stress", "allowable_shear"),
        *("bearing_thickness", "bearing_stress", "allowable_bearing", "net_stress", "allowable_tension"),
        *("force_allowable", "count_required", "diameter_required"),
    )
    examples = EXAMPLES

    def work(self, sheet: Sheet) -> None:
        self._require_possible_strengths(sheet)
        sheet.heading("shear_of_fastener")
        fastener = self._work_fastener(sheet)
        shear = self._work_shear(sheet, fastener)
        sheet.heading("bearing_in_hole")
        thickness = self._work_thickness(sheet)
        bearing = self._work_bearing(sheet, fastener, thickness)
        plate = self._work_net_section(sheet, fastener.hole, thickness)
        sheet.heading("what_it_carries")
        capacity = self._work_capacity(sheet, fastener, thickness, shear, bearing, plate)
        carries = Text("joint_carries" if plate else "fasteners_carry", capacity=capacity)
        verdict = Sentences(sheet.verdict(), carries)
        sheet.conclude(verdict, "shear_stress", "bearing_stress", "net_stress", "force_allowable")
        self._draw(sheet, fastener)

    def _require_possible_strengths(self, sheet: Sheet) -> None:
        aside, steel, size = sheet.scratch(), self.plate_material, self._thickest()
        if (self.plate_yield and self.plate_tensile) or (steel and (self.plate_yield or self.plate_tensile)):
            yielding = materials.yield_strength(aside, steel, size, given=self.plate_yield)
            tensile = materials.tensile_strength(aside, steel, size, given=self.plate_tensile)
            materials.require_yield_below_tensile(sheet, yielding, tensile)
        if self.bolt_tensile and (self.bolt_yield or self.property_class):
            yielding = self.bolt_yield or look_up_yield(aside, self._class(sheet, "bolt_yield"))
            materials.require_yield_below_tensile(sheet, yielding, self.bolt_tensile)
        else:
            require_yield_of_class(sheet, self.bolt_yield, self.property_class)

    def _work_fastener(self, sheet: Sheet) -> _Fastener:
        planes = Term("shear_planes", sheet.quantity(int(self.shear_planes), ""))
        force = self.force if self.count.value == 1 else sheet.step("force_per_fastener", self.force / self.count)
        if self.fastener == "bolt":
            area = sheet.step("shear_area", sheet.pi * self.shank_diameter**2 / 4, source="moschidis (6-40)")
            return _Fastener(self.shank_diameter, area, planes, force)
        sleeve = SLEEVES[self.sleeve_diameter]
        hole = Term("sleeve_diameter", sheet.quantity(sleeve.diameter, "mm"))
        row, table = Text("sleeve_before_fitting", diameter=hole), "moschidis table 6.12"
        outer = sheet.lookup("sleeve_outer", sheet.quantity(sleeve.outer, "mm"), row, source=table)
        inner = sheet.lookup("sleeve_inner", sheet.quantity(sleeve.inner, "mm"), row, source=table)
        ring = SLOT_FACTOR * (sheet.pi / 4) * (outer**2 - inner**2)
        area = sheet.step("shear_area", ring, source=_SOURCE, note="slotted_ring")
        grip = float(self.thickness + planes * self.cover_thickness)
        if not sleeve.shortest <= grip <= sleeve.longest:
            lengths = {"grip": grip, "shortest": sleeve.shortest, "longest": sleeve.longest}
            sheet.warn("sleeve_length", **{name: sheet.quantity(size, "mm") for name, size in lengths.items()})
        sheet.offer(sheet.link(Text("limits_of_hole", diameter=hole), "limits", {"size": f"{sleeve.diameter:g} H12"}))
        return _Fastener(hole, area, planes, force)

    def _class(self, sheet: Sheet, instead: str) -> str:
        label = Text(f"terms.{instead}.label")
        sheet.require(self.property_class is not None, "property_class", "class_or_strength", strength=label)
        return self.property_class or ""

    def _work_shear(self, sheet: Sheet, fastener: _Fastener) -> Term:
        """Returns the allowable stress."""
        formula = fastener.force / (fastener.planes * fastener.area)
        stress = sheet.step("shear_stress", formula, source="moschidis (6-38)")
        allowable, strength = self.allowable_shear, None
        if allowable is None:
            strength = self.sleeve_yield if self.fastener == "sleeve" else self.bolt_yield
            strength = strength or look_up_yield(sheet, self._class(sheet, "bolt_yield"))
            share = ALLOWABLES[self.loading].shear
            allowable = sheet.step("allowable_shear", share * strength, source=_SOURCE, note=f"shear_{self.loading}")
        sheet.publish("allowable_shear", allowable)
        if sheet.check("shear", stress <= allowable) and strength and stress > strength / math.sqrt(3):
            sheet.warn("above_shear_yield", limit=sheet.quantity(float(strength) / math.sqrt(3), "MPa"))
            if not sheet.course:
                sheet.rule_out("shear_yield", stress <= strength / sqrt(3))
        if strength and not sheet.course and allowable > strength / sqrt(3):
            return sheet.step("shear_yield", strength / sqrt(3))
        return allowable

    def _work_thickness(self, sheet: Sheet) -> Term:
        if self.shear_planes == "1":
            return sheet.step("bearing_thickness", smallest(self.thickness, self.cover_thickness), note="thinner_plate")
        return sheet.step("bearing_thickness", smallest(self.thickness, 2 * self.cover_thickness), note="thinner_side")

    def _thickest(self) -> Term:
        """The plate whose steel is weakest, where strength falls with thickness."""
        return max(self.thickness, self.cover_thickness, key=float)

    def _work_bearing(self, sheet: Sheet, fastener: _Fastener, thickness: Term) -> Term:
        """Returns the allowable pressure."""
        stress = sheet.step("bearing_stress", fastener.force / (fastener.hole * thickness), source="moschidis (6-39)")
        allowable = self.allowable_bearing
        if allowable is None:
            formula = ALLOWABLES[self.loading].bearing * self._weakest_tensile(sheet)
            note = "bearing_static" if self.loading == "static" else "bearing_cyclic"
            allowable = sheet.step("allowable_bearing", formula, source=_SOURCE, note=note)
        sheet.publish("allowable_bearing", allowable)
        sheet.check("bearing", stress <= allowable)
        return allowable

    def _weakest_tensile(self, sheet: Sheet) -> Term:
        plate = materials.tensile_strength(
            sheet,
            self.plate_material,
            self._thickest(),
            given=self.plate_tensile,
            name="plate_tensile",
            field="plate_material",
        )
        if self.fastener == "sleeve":
            return sheet.step("weakest_tensile", smallest(plate, self.sleeve_yield), note="weakest_with_sleeve")
        bolt = self.bolt_tensile or look_up_tensile(sheet, self._class(sheet, "bolt_tensile"))
        return sheet.step("weakest_tensile", smallest(plate, bolt))

    def _work_net_section(self, sheet: Sheet, hole: Term, thickness: Term) -> Expr | None:
        """Returns the force that the section allows, if the width is given."""
        if self.width is None:
            sheet.not_checked("net_section", "width")
            return None
        sheet.heading("tearing_of_plate")
        holes = self.holes or sheet.step("holes", self.count, note="all_in_one_row")
        sheet.require(holes <= self.count, "holes", "more_holes_than_fasteners")
        sheet.require(holes * hole < self.width, "width", "holes_fill_width", holes=holes, diameter=hole)
        area = sheet.step("net_area", (self.width - holes * hole) * thickness)
        stress = sheet.step("net_stress", self.force / area)
        allowable = self.allowable_tension or self._allowable_tension(sheet)
        sheet.publish("allowable_tension", allowable)
        sheet.check("net_section", stress <= allowable)
        if self.width < 2.5 * holes * hole:
            sheet.warn("holes_crowded")
        return area * allowable

    def _allowable_tension(self, sheet: Sheet) -> Term:
        strength = materials.yield_strength(
            sheet,
            self.plate_material,
            self._thickest(),
            given=self.plate_yield,
            name="plate_yield",
            field="plate_material",
        )
        note = "plate_static" if self.loading == "static" else "plate_cyclic"
        formula = strength / ALLOWABLES[self.loading].plate_safety
        return sheet.step("allowable_tension", formula, note=note, status="typical")

    def _work_capacity(
        self, sheet: Sheet, fastener: _Fastener, thickness: Term, shear: Term, bearing: Term, plate: Expr | None
    ) -> Term:
        hole, area, planes, force = fastener
        limits = [sheet.step("shear_capacity", planes * area * shear)]
        limits.append(sheet.step("bearing_capacity", hole * thickness * bearing))
        if self.fastener == "sleeve" and (kilonewtons := SLEEVES[self.sleeve_diameter].breaking):
            row = Text("published_breaking", diameter=hole)
            breaking = sheet.lookup("breaking_load", sheet.quantity(kilonewtons, "kN"), row, source="din7346")
            limits.append(sheet.step("breaking_capacity", planes * breaking))
            sheet.check("breaking", force <= limits[-1])
        each = sheet.step("fastener_capacity", smallest(*limits))
        sheet.step("count_required", ceil(self.force / each))
        if self.fastener == "bolt":
            by_shear = sqrt(4 * force / (planes * sheet.pi * shear))
            sheet.step("diameter_required", largest(by_shear, force / (thickness * bearing)))
        if plate is None:
            return sheet.step("force_allowable", self.count * each)
        return sheet.step("force_allowable", smallest(self.count * each, sheet.step("plate_capacity", plate)))

    def _draw(self, sheet: Sheet, fastener: _Fastener) -> None:
        sleeve = SLEEVES[self.sleeve_diameter] if self.fastener == "sleeve" else None
        joint = drawing.Joint(
            fastener.hole, self.thickness, self.cover_thickness, int(self.shear_planes), fastener.force, sleeve
        )
        sheet.draw("section", Text("joint_cut_open"), drawing.section, joint)
        if sleeve:
            sheet.draw("sleeve", Text("sleeve_from_end"), drawing.sleeve_end, sleeve)
        if self.width:
            count, holes = int(self.count.value), int((self.holes or self.count).value)
            plate = drawing.Plate(self.width, fastener.hole, count, holes, self.force)
            sheet.draw("plate", Text("plate_from_above"), drawing.plate, plate)
