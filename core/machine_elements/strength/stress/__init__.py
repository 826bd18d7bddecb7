"""The nominal stresses that forces and moments cause in a section."""

import math
from typing import NamedTuple

from ...calculator import Calculator
from ...loads import TorqueInputs
from ...materials import Material, yield_strength
from ...sections.shapes import Shape
from ...sections.torsion import is_too_thick, work_torsion_modulus
from ...sheet import Choice, Expr, Field, Maybe, Refusal, Sentences, Sheet, Term, Text, optional
from ...sheet.kinds import ALLOWABLES, MODULUS, SECTION_MODULUS, STRESS
from ...sheet.maths import constant, sqrt
from ...standards.buckling import STEEL_MODULUS
from ..shared import torsion_drawing
from ..shared.section_inputs import SectionInputs
from .examples import EXAMPLES
from .loads import FORCES_AND_MOMENTS, LoadInputs, size_of

_USUAL_SAFETY = 1.5
_THICK_WALL_EXCESS = 1.6
"""The thin-wall formula is never kinder than for a square bar: 0.333 of the side cubed, against 0.208."""
_BY_STEEL = {"strength_from": "material"}
_NO_TORSION_FORMULA = {"shape": ("upright-strips", "flat-strips", "composite", "catalogue")}


class _Stresses(NamedTuple):
    axial: Term | None
    bending: Term | None
    peak_shear: Term | None
    torsion: Term | None
    normal: Term | None
    tangential: Term | None


class Stress(SectionInputs, LoadInputs, TorqueInputs, Calculator):
    """Tension, shear, bending and torsion, their von Mises stress, and a static check. Moschidis (3-1) to (3-8).

    The largest stresses are added as if they met at one point, so no load ever relieves another.
    `axial_stress` is negative in compression; the other stresses are magnitudes.

    >>> round(Stress(shape="circle", diameter="40 mm", torque="500 N*m").solve().results["torsion_stress"].to("MPa"))
    40
    """

    torsion_modulus: Maybe = Maybe(
        SECTION_MODULUS,
        low=0.01,
        high=1e10,
        when=_NO_TORSION_FORMULA,
        needs=("torque", "power"),
        group="loads",
        rare=True,
    )
    strength_from: Choice = Choice("material", "allowable", inferred=True, group="strength")
    material: Field[str | None] = optional(Material(when=_BY_STEEL, group="strength"))
    safety: Maybe = Maybe(low=1, high=20, when=_BY_STEEL, group="strength")
    yield_strength: Maybe = Maybe(STRESS, low=1, when=_BY_STEEL, group="strength", rare=True)
    allowable_stress: Maybe = Maybe(STRESS, usual=ALLOWABLES, when={"strength_from": "allowable"}, group="strength")

    replaced_by = {"material": "yield_strength"}
    results = (
        *("axial_stress", "bending_stress", "shear_stress", "shear_peak", "torsion_stress"),
        *("normal_stress", "total_shear_stress", "equivalent_stress", "allowable_stress", "safety_actual"),
    )
    groups = ("", "loads", "strength")
    uses = ("sections", "materials")
    examples = EXAMPLES

    def work(self, sheet: Sheet) -> None:
        self.raise_loads(sheet, *FORCES_AND_MOMENTS)
        shape = self.work_section(sheet)
        axial, bending = self.work_axial(sheet, shape), self.work_bending(sheet, shape)
        (shear, peak), torsion = self.work_shear(sheet, shape), self._torsion(sheet, shape)
        sheet.require(any((axial, bending, shear, torsion)), "axial_force", "no_load")

        sheet.heading("heading_together")
        normal = _add(sheet, "normal_stress", axial, bending)
        tangential = _add(sheet, "total_shear_stress", shear, torsion)
        equivalent = sheet.step("equivalent_stress", _von_mises(normal, tangential))
        if axial and axial < 0:
            sheet.warn("may_buckle")
            self._rule_out_buckling(sheet, shape, axial)
        self._check(sheet, shape, _Stresses(axial, bending, peak, torsion, normal, tangential), equivalent)
        verdict = Sentences(Text("stress_verdict", stress=equivalent), sheet.verdict())
        largest = sorted(filter(None, (axial, bending, shear, torsion)), key=lambda term: -abs(float(term)))
        sheet.conclude(verdict, "equivalent_stress", "allowable_stress", *(term.name for term in largest[:2]))

    def _check(self, sheet: Sheet, shape: Shape, stresses: _Stresses, equivalent: Term) -> None:
        axial, bending, peak, torsion, normal, tangential = stresses
        allowable, strength = self._allowable(sheet, shape, equivalent)
        if bending and shape.is_skew and not shape.parts:
            sheet.warn("catalogue_angle")
            sheet.not_checked("strength", note=Text("catalogue_angle"))
        elif allowable is None:
            sheet.not_checked("strength", "material" if self.strength_from == "material" else "allowable_stress")
        else:
            passes = sheet.check("strength", equivalent <= allowable)
            if passes and peak and (at_peak := _von_mises(axial, peak + torsion if torsion else peak)) > allowable:
                sheet.warn("peak_shear_exceeds", peak=peak)
                if not sheet.course:
                    sheet.rule_out("peak_shear", at_peak <= (strength or _USUAL_SAFETY * allowable))
            if passes and torsion and tangential and self.torsion_modulus is None and is_too_thick(shape):
                _doubt_thin_wall_formula(sheet, normal, tangential + (_THICK_WALL_EXCESS - 1) * torsion, allowable)

    def _torsion(self, sheet: Sheet, shape: Shape) -> Term | None:
        if self.torque_from == "power" or self.torque:
            sheet.heading("heading_torsion")
        if (torque := self.shaft_torque(sheet)) is None:
            return None
        if self.torsion_modulus:
            # All the area at the radius of gyration would have this modulus.
            most = math.sqrt(float(shape.area) * float(shape.second_moment_x + shape.second_moment_y))
            limit = sheet.quantity(most, "mm³")
            sheet.require(
                float(self.torsion_modulus) <= 1.01 * most, "torsion_modulus", "modulus_too_large", most=limit
            )
        modulus = self.torsion_modulus or work_torsion_modulus(shape)
        if modulus is None:
            if not float(torque):
                return None
            cause = Sentences(Text("no_torsion_formula"), Text("give_torsion_modulus"))
            raise Refusal(cause if shape.parts else Text("catalogue_needs_modulus"), "torsion_modulus")
        stress = sheet.step("torsion_stress", size_of(torque) / modulus, source="moschidis (3-8)")
        if self.torsion_modulus is None and float(stress):
            sense = 1 if torque > 0 else -1
            sheet.draw("torsion", Text("torsion_figure"), torsion_drawing.torsion, shape, stress, sense)
        return stress

    def _rule_out_buckling(self, sheet: Sheet, shape: Shape, axial: Term) -> None:
        """The bar is at least as long as its lever arm, and at best of steel and fixed at both ends."""
        if self.lever_arm and float(self.lever_arm) and not sheet.course:
            steel = constant(STEEL_MODULUS, "MPa", MODULUS)
            radius = shape.gyration_radius_min
            euler = sheet.pi**2 * steel * (radius / (0.5 * self.lever_arm)) ** 2
            sheet.rule_out("buckling", abs(axial) <= euler, note="buckles_at_best")

    def _allowable(self, sheet: Sheet, shape: Shape, equivalent: Term) -> tuple[Term | None, Term | None]:
        """The allowable stress, and the yield strength behind it."""
        if sheet.typed(self.allowable_stress):
            return self.allowable_stress, None
        if self.material is None and self.yield_strength is None:
            return None, None
        strength = yield_strength(sheet, self.material, shape.thickness(), form=shape.form, given=self.yield_strength)
        safety = self.safety or sheet.lookup(
            "safety", sheet.quantity(_USUAL_SAFETY, ""), "usual_safety", status="typical"
        )
        allowable = sheet.step("allowable_stress", strength / safety)
        if float(equivalent) > 1e-12:
            sheet.step("safety_actual", strength / equivalent)
        return allowable, strength


def _doubt_thin_wall_formula(sheet: Sheet, normal: Term | None, most_shear: Expr, allowable: Term) -> None:
    if not sheet.course and _von_mises(normal, most_shear) > allowable:
        sheet.not_checked("thick_walls", note=Text("walls_not_thin"), weight="decisive")


def _add(sheet: Sheet, name: str, first: Term | None, second: Term | None) -> Term | None:
    if first and second:
        return sheet.step(name, size_of(first) + second)
    only = first or second
    return only and sheet.step(name, size_of(only), note="only_one")


def _von_mises(normal: Term | None, shear: Expr | None) -> Expr:
    if normal and shear:
        return sqrt(normal**2 + 3 * shear**2)
    return normal or sqrt(3) * (shear or 0)
