"""The three strength checks of a preloaded bolt: shank, pressure under the head, and fatigue."""

from typing import NamedTuple

from ...sheet import Choice, Expr, Inputs, Maybe, Sheet, Term, Text, maths
from ...sheet.kinds import LENGTH, STRESS
from ...standards import joints
from ..shared import stripping
from ..shared.bolt_fatigue import CLASSES_WITH_FATIGUE_DATA, FATIGUE_SHARE, work_fatigue_limit
from ..shared.joints.clamping import look_up
from ..shared.property_class import look_up_tensile, look_up_yield
from ..shared.thread_sizes import ThreadSizes
from ..shared.thread_torque import Incline, work_torsion_factor
from .seat import Seat

_YIELD_SHARE = 0.9
_USUAL_NUT = 0.9
"""In diameters."""
_SOFT_NUT = {"nut": tuple(joints.NUT_SHEAR_STRENGTHS)}


class Peak(NamedTuple):
    """The bolt at its highest preload, under the full load."""

    preload: Term
    additional: Expr
    force: Term


def check_shank(sheet: Sheet, incline: Incline, peak: Peak, property_class: str) -> None:
    sheet.heading("part_shank")
    torsion = work_torsion_factor(sheet, incline)
    ratio = sheet.step("force_ratio", peak.additional / peak.preload, source="moschidis (6-31)")
    combined = peak.preload / incline.sizes.stress_area * maths.sqrt((1 + ratio) ** 2 + torsion)
    stress = sheet.step("equivalent_stress", combined, source="moschidis (6-32β)")
    allowable = sheet.step("allowable_stress", _YIELD_SHARE * look_up_yield(sheet, property_class))
    if not sheet.check("shank", stress <= allowable, source="moschidis (6-33)"):
        sheet.remark("cure_shank")


class StrengthInputs(Inputs):
    allowable_pressure: Maybe = Maybe(STRESS, low=1, high=5000, group="limits", rare=True)
    fatigue_limit: Maybe = Maybe(STRESS, low=1, high=500, group="limits", rare=True)
    thread_making: Choice = Choice(
        *joints.fatigue_cases("thread_making"), default="ordinary", group="limits", rare=True
    )
    nut: Choice = Choice(*joints.fatigue_cases("nut"), default="ordinary", group="limits", rare=True)
    nut_height: Maybe = Maybe(LENGTH, low=0.5, high=500, when=_SOFT_NUT, group="limits", rare=True)
    nut_shear_strength: Maybe = Maybe(STRESS, low=10, high=1000, when=_SOFT_NUT, group="limits", rare=True)
    thread_making_factor: Maybe = Maybe(low=0.5, high=2, group="limits", rare=True)
    nut_factor: Maybe = Maybe(low=0.5, high=2, group="limits", rare=True)

    def check_head(self, sheet: Sheet, seat: Seat, parts: Term | None, force: Term, material: str | None) -> None:
        sheet.heading("part_head")
        outer = seat.contact
        if parts and parts < outer:
            sheet.warn("head_overhangs")
            outer = parts
        area = sheet.step("bearing_area", sheet.pi * (outer**2 - seat.hole**2) / 4)
        pressure = sheet.step("head_pressure", force / area, source="moschidis (6-34)")
        if seat.washer_thickness:
            sheet.remark("washers_hard")
        allowable = self.allowable_pressure or (_look_up_pressure(sheet, material) if material else None)
        if allowable is None:
            sheet.not_checked("head_pressure", "parts_material")
        elif not sheet.check("head_pressure", pressure <= allowable, source="moschidis (6-34)"):
            sheet.remark("cure_head")

    def check_nut(self, sheet: Sheet, sizes: ThreadSizes, force: Term, property_class: str) -> None:
        """A steel nut of the bolt's class is made to outlast the bolt. A softer one is not."""
        given = self.nut_height or self.nut_shear_strength
        if self.nut not in joints.NUT_SHEAR_STRENGTHS or (sheet.course and not given):
            return
        sheet.heading("part_nut")
        height = self.nut_height or sheet.step("nut_height", _USUAL_NUT * sizes.diameter, status="typical")
        usual = sheet.quantity(joints.NUT_SHEAR_STRENGTHS[self.nut], "MPa")
        shear = self.nut_shear_strength or sheet.lookup(
            "nut_shear_strength", usual, f"shear_of_{self.nut}", status="typical"
        )
        limit = stripping.work_stripping_force(sheet, sizes, height, shear, look_up_tensile(sheet, property_class))
        sheet.check("stripping", force <= limit / stripping.SAFETY)

    def check_fatigue(self, sheet: Sheet, sizes: ThreadSizes, amplitude: Term, property_class: str) -> None:
        if not self.fatigue_limit and property_class not in CLASSES_WITH_FATIGUE_DATA:
            if amplitude > 0:
                sheet.not_checked(
                    "fatigue", "fatigue_limit", note=Text("fatigue_unknown", name=property_class), weight="decisive"
                )
            return
        limit = self.fatigue_limit or work_fatigue_limit(
            sheet, sizes, "fatigue_limit_replaced" if sheet.course else None
        )
        making = self.thread_making_factor or _look_up_factor(sheet, "thread_making", self.thread_making)
        nut = self.nut_factor or _look_up_factor(sheet, "nut", self.nut)
        allowable = sheet.step("allowable_amplitude", FATIGUE_SHARE * making * nut * limit)
        if not sheet.check("fatigue", amplitude <= allowable, source="moschidis (6-35)"):
            sheet.remark("cure_fatigue")


def _look_up_pressure(sheet: Sheet, material: str) -> Term:
    entry = joints.by_conventions(joints.MATERIALS, material, sheet.course)
    note = Text("table_row", row=Text(f"choices.parts_material.{material}"))
    source = "moschidis table 6.7" if entry.of_course else "vdi2230"
    return look_up(sheet, "allowable_pressure", entry, "MPa", note, source)


def _look_up_factor(sheet: Sheet, factor: str, case: str) -> Term:
    note = Text("table_row", row=Text(f"choices.{factor}.{case}"))
    return look_up(sheet, f"{factor}_factor", joints.fatigue_factor(factor, case), "", note, "moschidis table 6.3")
