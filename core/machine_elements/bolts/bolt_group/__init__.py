"""The force on the worst bolt of a coupling, a bracket or a lid."""

import math

from ...calculator import Calculator
from ...loads import TorqueInputs
from ...sheet import Choice, Inputs, Maybe, Measure, Quantity, Sheet, Term, Text
from ...sheet.kinds import ARMS, FLUID_PRESSURE, FORCE, LENGTH, MOMENT, STRESS, Kind
from ...sheet.record import Cell
from . import drawing, pictures, side_drawing
from .examples import EXAMPLES
from .handing_on import HandOnInputs
from .load_sharing import Axial, AxialLoad, PlaneLoad, Transverse, sum_of, work_axial, work_transverse
from .pattern import Pattern, PatternInputs

_BRACKETS, _TILTING, _LID = {"load_case": ("in_plane", "tilting")}, {"load_case": "tilting"}, {"load_case": "lid"}
_EVEN_WITHIN = 0.02
"""Bolts whose distances from the centre differ by less than this share count as one circle."""


def _bracket_load(kind: Kind, *, rare: bool = False) -> Maybe:
    return Maybe(kind, signed=True, when=_BRACKETS, group="loads", rare=rare)


def _arm(*, rare: bool = False) -> Maybe:
    needs = ("force_y", "force_x", "axial_force")
    return Maybe(LENGTH, signed=True, usual=ARMS, when=_BRACKETS, needs=needs, group="loads", rare=rare)


def _acting(load: Term | None) -> Term | None:
    return load if load is not None and load.value else None


class _Forces(Inputs):
    force_x: Maybe = _bracket_load(FORCE, rare=True)
    force_y: Maybe = _bracket_load(FORCE)
    arm_x: Maybe = _arm()
    arm_y: Maybe = _arm(rare=True)
    standoff: Maybe = Maybe(LENGTH, low=0, usual=ARMS, when=_TILTING, needs=("force_y", "force_x"), group="loads")
    edge_distance: Measure = Measure(LENGTH, low=1, when=_TILTING, group="pattern")
    axial_force: Maybe = Maybe(FORCE, low=0, when=_TILTING, group="loads")
    tilting_moment: Maybe = Maybe(MOMENT, signed=True, when=_TILTING, group="loads")
    pressure: Measure = Measure(FLUID_PRESSURE, when=_LID, group="loads")
    gasket_diameter: Measure = Measure(LENGTH, low=1, when=_LID, group="loads")
    gasket_width: Maybe = Maybe(LENGTH, low=0.1, when=_LID, group="loads")
    seating_pressure: Maybe = Maybe(STRESS, high=1000, when=_LID, group="loads")


class BoltGroup(PatternInputs, _Forces, TorqueInputs, HandOnInputs, Calculator):
    """Shares a load among equal bolts under a rigid part, and finds the bolt that carries most.

    x points right and y up, and a positive torque turns anticlockwise. Forces act at the centroid
    of the bolts unless an arm is given. A positive tilting moment pulls on the upper bolts.

    >>> coupling = BoltGroup(count=8, circle_diameter="300 mm", torque="15000 N*m")
    >>> round(coupling.solve().results["transverse_force_max"].to("N"))
    12500
    """

    load_case: Choice = Choice("in_plane", "tilting", "lid", inferred=True, picture=pictures.load_case)
    torque_from: Choice = Choice("torque", "power", inferred=True, when=_BRACKETS, group="loads")
    service_factor: Maybe = Maybe(low=1, high=10, when=_BRACKETS, group="loads", rare=True)

    order = ("load_case",)
    groups = ("", "pattern", "loads", "next")
    results = (
        *("count", "centroid_x", "centroid_y", "total_torque", "radii_squared", "transverse_force_max"),
        *("total_moment", "lever_max", "levers_squared", "lid_force", "axial_force_max", "sealing_force"),
        *("axial_force_about_centroid", "worst_bolt"),
    )
    examples = EXAMPLES

    def work(self, sheet: Sheet) -> None:
        pattern = self.work_pattern(sheet)
        if self.load_case == "lid":
            self._work_lid(sheet, pattern)
            return
        self.raise_loads(sheet, "force_x", "force_y", "axial_force", "tilting_moment")
        load = self._plane_load(sheet)
        transverse = axial = None
        if any(load):
            sheet.heading("across_the_bolts")
            transverse = work_transverse(sheet, pattern, load)
        if self.load_case == "tilting":
            axial = self._work_tilting(sheet, pattern)
        sheet.require(bool(transverse or axial), "force_y", "group_unloaded")
        _conclude(sheet, transverse, axial)
        applied = drawing.Applied(load, self._arms(load), self._own_torque())
        description = Text("plan_with_forces" if transverse else "plan_of_bolts")
        sheet.draw("plan", description, drawing.plan, pattern, applied, transverse, axial)
        _tabulate(sheet, pattern, transverse, axial)
        pull = axial and max(filter(None, (axial.about_centroid, axial.largest)), key=float)
        self.hand_on(sheet, pattern.closest, transverse and transverse.largest, pull, eccentric=bool(axial))

    def _own_torque(self) -> Term | None:
        """The torque that is applied as such, and not by a force on an arm."""
        return _acting(self.shaft_torque(Sheet("standard")))

    def _arms(self, load: PlaneLoad) -> tuple[Term | None, Term | None]:
        forced = load.force_x or load.force_y or _acting(self.axial_force)
        return (_acting(self.arm_x), _acting(self.arm_y)) if forced else (None, None)

    def _plane_load(self, sheet: Sheet) -> PlaneLoad:
        force_x, force_y, torque = _acting(self.force_x), _acting(self.force_y), _acting(self.shaft_torque(sheet))
        arm_x, arm_y = self._arms(PlaneLoad(force_x, force_y, torque))
        for arm, across in ((arm_x, force_y), (arm_y, force_x)):
            if arm and not (across or _acting(self.axial_force)):
                sheet.remark("arm_along_force", arm=Text(f"terms.{arm.name}.label"))
        of_forces = sum_of(arm_x and force_y and force_y * arm_x, arm_y and force_x and -(force_x * arm_y))
        if of_forces is not None:
            torque = sheet.step("total_torque", torque + of_forces if torque else of_forces, MOMENT)
        return PlaneLoad(force_x, force_y, _acting(torque))

    def _work_tilting(self, sheet: Sheet, pattern: Pattern) -> Axial:
        pull, moment, standoff = _acting(self.axial_force), _acting(self.tilting_moment), _acting(self.standoff)
        weight, push = (standoff and _acting(force) for force in (self.force_y, self.force_x))
        sheet.heading("along_the_bolts")
        of_forces, sideways = (
            sum_of(force and standoff and -(force * standoff), pull and arm and pull * arm)
            for force, arm in ((weight, _acting(self.arm_y)), (push, _acting(self.arm_x)))
        )
        if of_forces:
            moment = _acting(sheet.step("total_moment", moment + of_forces if moment else of_forces, MOMENT))
        side_moment = _acting(sheet.step("side_moment", sideways, MOMENT)) if sideways else None
        sheet.require(bool(pull or moment or side_moment), "tilting_moment", "nothing_tilts")
        axial = work_axial(sheet, pattern, AxialLoad(pull, moment, side_moment), self.edge_distance)
        loads = side_drawing.Tilt(weight, standoff, pull, _acting(self.tilting_moment), self.edge_distance)
        sheet.draw("side", Text("bracket_from_side"), side_drawing.bracket, pattern, axial, loads)
        return axial

    def _work_lid(self, sheet: Sheet, pattern: Pattern) -> None:
        diameter, width, seating = self.gasket_diameter, self.gasket_width, self.seating_pressure
        radii = [math.hypot(*place) for place in pattern.places.values()]
        counted = {"circle": "count", "grid": "rows", "points": "bolts"}[self.layout]
        sheet.require(pattern.bolts >= 3, counted, "lid_needs_three")
        sheet.require(float(diameter) < 2 * min(radii), "gasket_diameter", "gasket_outside_bolts")
        sheet.require(width is None or width < diameter, "gasket_width", "gasket_too_wide")
        sheet.require(float(diameter) + float(width or 0) < 2 * min(radii), "gasket_width", "gasket_outside_bolts")
        sheet.require(width is not None or seating is None, "gasket_width", "seating_needs_width")
        if max(radii) > (1 + _EVEN_WITHIN) * min(radii):
            sheet.warn("lid_uneven")
        lid_force = sheet.step("lid_force", self.pressure * sheet.pi * diameter**2 / 4)
        axial = sheet.step("axial_force_max", lid_force / pattern.bolts, note="lid_shared")
        sealing = None
        if width and seating:
            sealing = sheet.step("sealing_force", seating * sheet.pi * diameter * width / pattern.bolts)
            sheet.rule_out("gasket", self.pressure <= seating, note="gasket_leaks")
            verdict = Text("lid_with_gasket", axial=axial, sealing=sealing)
        else:
            verdict = Text("lid_without_gasket", axial=axial)
        sheet.conclude(verdict, "axial_force_max", "sealing_force")
        lid = side_drawing.Lid(self.pressure, diameter, width, axial)
        sheet.draw("lid", Text("lid_in_section"), side_drawing.lid, pattern, lid)
        sheet.draw("plan", Text("plan_with_gasket"), drawing.gasket_plan, pattern, diameter, width)
        self.hand_on(sheet, pattern.closest, None, axial, sealing=sealing)


def _conclude(sheet: Sheet, transverse: Transverse | None, axial: Axial | None) -> None:
    if transverse and axial:
        both = [
            number
            for number, force in transverse.forces.items()
            if math.isclose(math.hypot(*force), float(transverse.largest), rel_tol=1e-6)
            and math.isclose(axial.forces[number], float(axial.largest), rel_tol=1e-6)
        ]
        worst = both[0] if both else axial.worst
        forces = {"bolt": worst, "axial": axial.largest, "transverse": transverse.largest}
        verdict = Text("worst_in_both", **forces) if both else Text("worst_apart", other=transverse.worst, **forces)
    elif transverse:
        worst, verdict = transverse.worst, Text("worst_transverse", bolt=transverse.worst, force=transverse.largest)
    elif axial:
        worst, verdict = axial.worst, Text("worst_axial", bolt=axial.worst, force=axial.largest)
    sheet.publish("worst_bolt", Term("worst_bolt", sheet.quantity(worst, "")))
    sheet.conclude(verdict, "axial_force_max", "transverse_force_max")


def _tabulate(sheet: Sheet, pattern: Pattern, transverse: Transverse | None, axial: Axial | None) -> None:
    def force(newtons: float) -> Quantity:
        return Quantity(newtons, FORCE, sheet.conventions)

    columns: dict[str, list[Cell]] = {"bolt": [*pattern.places]}
    if transverse:
        columns["transverse"] = [force(math.hypot(*each)) for each in transverse.forces.values()]
    if axial:
        columns["axial"] = [force(each) for each in axial.forces.values()]
        columns["lever"] = [Quantity(each, LENGTH) for each in axial.levers.values()]
    for place, axis in enumerate("xy"):
        columns[axis] = [Quantity(each[place], LENGTH) for each in pattern.places.values()]
    headings = [Text(f"group_column_{name}") for name in columns]
    sheet.table(Text("every_bolt"), headings, zip(*columns.values(), strict=True))
