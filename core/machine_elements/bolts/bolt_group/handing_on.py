"""Hands a group's worst bolt to the calculators that size or check one bolt."""

from collections.abc import Mapping

from ...sheet import Choice, Inputs, Measure, Sheet, Term, Text
from ...sheet.kinds import FORCE, LENGTH
from ...sheet.maths import constant
from ...standards.bolt_classes import CLASSES
from ...standards.joints import SMALLEST_HEAD
from ...standards.shear_fasteners import ALLOWABLES
from ...standards.threads import COARSE

_LARGEST_FORCE = 1e8
"""In N: the most that the joint's calculators take."""
_MADE_OF = {
    "grip": ("thickness", "cover_thickness"),
    "thread": ("thread",),
    "property_class": ("property_class",),
    "parts_material": ("plate_material",),
}
"""Each input of a joint that is handed on, and the trial values that it comes from."""


def _trial(*choices: str, default: str, verbatim: bool = True) -> Choice:
    return Choice(*choices, verbatim=verbatim, default=default, typical=True, group="next", rare=True)


def _trial_size(default: str) -> Measure:
    return Measure(LENGTH, low=3, high=60, default=default, typical=True, group="next", rare=True)


class HandOnInputs(Inputs):
    """A first guess at the bolt and the parts. It changes no force, and fills in the links.

    The ranges are narrow so that every link opens solved. The next calculator takes any value.
    """

    loading: Choice = _trial(*ALLOWABLES, default="pulsating", verbatim=False)
    thread: Choice = _trial(*(str(each) for each in COARSE if 6 <= each.diameter <= 30), default="M12")
    property_class: Choice = _trial("8.8", "10.9", "12.9", default="8.8")
    shank_diameter: Measure = _trial_size("13 mm")
    thickness: Measure = _trial_size("15 mm")
    cover_thickness: Measure = _trial_size("15 mm")
    plate_material: Choice = _trial("St37", "St50", "St52", default="St37")

    def hand_on(
        self,
        sheet: Sheet,
        spacing: Term,
        transverse: Term | None,
        axial: Term | None,
        *,
        sealing: Term | None = None,
        eccentric: bool = False,
    ) -> None:
        named = {"transverse_force": transverse, "axial_force": axial, "sealing_force": sealing}
        forces = {name: force for name, force in named.items() if force and float(force) >= FORCE.low}
        if not forces:
            return
        self._rule_out_crowding(sheet, spacing, max(forces.values(), key=float))
        if any(float(force) > _LARGEST_FORCE for force in forces.values()):
            return
        guessed = [name for name, sources in _MADE_OF.items() if not all(map(self.is_typed, sources))]
        joint = forces | self._joint(sheet.scratch(), forces) | {"spacing": spacing}
        size, check = Text("size_this_bolt"), Text("check_as_preloaded", thread=self.thread)
        if eccentric:
            joint["load_position"] = "eccentric"
        if eccentric and axial:
            # A tilting part has two axial forces, so the links say which one they carry.
            size, check = Text("size_for_pull", pull=axial), Text("check_for_pull", thread=self.thread, pull=axial)
        sheet.offer(sheet.link(size, "bolt-size", joint, guessed))
        sheet.offer(sheet.link(check, "bolted-joint", joint | {"thread": self.thread}, guessed))
        if "transverse_force" in forces:
            names = ("loading", "shank_diameter", "property_class", "thickness", "cover_thickness", "plate_material")
            fitted = {"force": forces["transverse_force"]} | {name: getattr(self, name) for name in names}
            label = Text("check_as_fitted_across" if axial else "check_as_fitted", diameter=self.shank_diameter)
            sheet.offer(sheet.link(label, "fitted-bolt", fitted, (name for name in names if not self.is_typed(name))))

    def _joint(self, hidden: Sheet, forces: Mapping[str, Term]) -> dict[str, Term | str]:
        grip = hidden.step("grip", self.thickness + self.cover_thickness)
        joint: dict[str, Term | str] = {"grip": grip}
        joint |= {"property_class": self.property_class, "parts_material": self.plate_material}
        if self.loading != "pulsating" and (pull := forces.get("axial_force")):
            joint["axial_force_min"] = pull if self.loading == "static" else hidden.step("axial_force_min", -pull)
        if self.loading == "alternating" and "transverse_force" in forces:
            joint["transverse_loading"] = "alternating"
        return joint

    def _rule_out_crowding(self, sheet: Sheet, spacing: Term, force: Term) -> None:
        """The thickest bolt that fits, of the strongest class, must not break. A trial bolt that was given must fit."""
        thickest = spacing / SMALLEST_HEAD
        breaking = sheet.pi * thickest**2 / 4 * constant(CLASSES["12.9"].tensile_strength, "MPa")
        given = [float(self.thread[1:])] * self.is_typed("thread")
        given += [float(self.shank_diameter)] * self.is_typed("shank_diameter")
        if sheet.rule_out("room", force <= breaking, note="no_bolt_fits") and given:
            diameter = Term("nominal_diameter", sheet.quantity(max(given), "mm"))
            sheet.rule_out("room", SMALLEST_HEAD * diameter <= spacing, note="heads_need_room")
