"""The strength of a welded joint under steady and varying loads."""

import copy
from bisect import bisect_left
from collections.abc import Mapping
from typing import NamedTuple

from ...calculator import Calculator
from ...sheet import Field, Quantity, Sentences, Sheet, Term, Text
from ...sheet.fields import Context
from ...sheet.kinds import LENGTH
from ...standards.welds import THROATS
from . import checks, cycle_drawing, joint_drawing, side_drawing
from .allowables import Strength, StrengthInputs
from .checks import Swing
from .detail_category import check_category, look_up_category
from .examples import EXAMPLES
from .good_practice import rule_out_practice, warn_of_practice, warn_of_shape
from .joint import JointInputs
from .loads import LoadInputs, Loads, size_of
from .stresses import Stresses, balanced, by_equivalent_stress, work_section, work_stresses
from .throat_section import ThroatSection
from .welded_part import rule_out_part

_LENGTHS = {"single-vertical": "height", "single-horizontal": "width"}
_LENGTHS |= {"double-vertical": "height", "double-horizontal": "width"}
_PART_SAFETY = {"H": 1.5, "HZ": 1.33}


class _Task(NamedTuple):
    """What does not depend on the throat."""

    extremes: dict[str, tuple[Term, Term | None]]
    loads: Loads
    strength: Strength


class _Outcome(NamedTuple):
    section: ThroatSection
    stresses: Stresses
    equivalent: Term
    von_mises: Term
    swings: list[Swing]


class Weld(JointInputs, LoadInputs, StrengthInputs, Calculator):
    """Nominal stresses in the throats of a welded joint, and its static and fatigue checks. Moschidis 5.11.

    Each throat is laid flat, outside the part. Loads that are given separately act in their worse sense, so
    none relieves another. A moment in the plane of a group of seams is carried by the polar method. With no
    `throat`, the smallest standard one that passes is used.

    >>> bracket = Weld(pattern="double-vertical", width=12, height=120, force="10 kN", lever="200 mm",
    ...                material="St37", inspection="flawless")
    >>> bracket.solve().results["throat"].to("mm")
    3.5
    """

    replaced_by = {
        "material": "yield_strength allowable_stress fatigue_strength fatigue_limit tensile_strength",
        "yield_strength": "allowable_stress",
        "load_case": "allowable_stress",
        "inspection": "quality",
        "seam_shape": "shape_factor_axial shape_factor_bending shape_factor_shear detail_category",
        "fatigue_limit": "fatigue_strength",
    }
    results = (
        *("throat", "throat_min", "throat_required", "area", "polar_moment", "critical_x", "critical_y"),
        *("axial_stress", "bending_stress", "shear_stress", "shear_stress_x", "torsion_stress", "resultant_shear"),
        *("equivalent_stress", "allowable_stress", "von_mises_stress"),
        *("axial_stress_amplitude", "bending_stress_amplitude", "resultant_shear_amplitude", "fatigue_strength"),
        *("allowable_amplitude_axial", "allowable_amplitude_bending", "allowable_amplitude_shear", "fatigue_usage"),
    )
    examples = EXAMPLES
    groups = ("", "forces", "loads", "material", "fatigue")
    uses = ("strength/shared", "sections", "materials")
    chooses = ("throat",)

    def work(self, sheet: Sheet) -> None:
        fixed = self.fixed_throat()
        if fixed and self.pattern == "butt" and self.plate_thickness:
            sheet.require(
                fixed <= self.plate_thickness, "throat", "butt_thicker_than_plate", plate=self.plate_thickness
            )
        task = self._task(sheet)
        if throat := fixed or self.throat:
            outcome = self._assess(sheet, task, throat)
            smallest = None if fixed else self._smallest_throat(sheet, task, float(throat) * _utilisation(sheet))
        else:
            smallest = self._smallest_throat(sheet, task, THROATS[len(THROATS) // 2])
            throat = self._chosen_throat(sheet, task, smallest)
            outcome = self._assess(sheet, task, throat)
        sheet.publish("throat", Term("throat", throat.quantity))
        if not fixed:
            self._report_throat(sheet, task, smallest)
        if task.strength.yielding and not sheet.course:
            safety = _PART_SAFETY[self.load_case if self.rule == "steelwork" else "H"]
            sizes = outcome.von_mises, self.plate_thickness, task.strength.yielding / safety
            rule_out_part(sheet, outcome.section, task.loads, *sizes)
        warn_of_practice(sheet, outcome.section, task.loads, self.plate_thickness)
        warn_of_shape(sheet, self.pattern, self.seam_shape)
        self._draw(sheet, task, outcome)
        self._conclude(sheet, smallest, fatigue_left_out=self.loading != "static" and not outcome.swings)

    def _conclude(self, sheet: Sheet, smallest: float | None, *, fatigue_left_out: bool) -> None:
        verdict = sheet.verdict()
        if fatigue_left_out:
            sheet.warn("fatigue_left_out")
        if smallest and "part" not in (check.name for check in sheet.checks):
            finding = "verdict_static_throat" if fatigue_left_out else "verdict_throat"
            verdict = Sentences(verdict, Text(finding, throat=_millimetres(smallest)))
        sheet.conclude(verdict, "equivalent_stress", "allowable_stress", "fatigue_usage", "throat_min")

    @classmethod
    def field_to_find(cls, name: str, typed: Mapping[str, object], context: Context) -> Field[object]:
        """The standard throats are those of fillets. A butt weld is as thick as its plate."""
        field = copy.copy(cls.inputs[name])
        if name == "throat" and cls.from_typed({**typed, name: THROATS[0]}, context)[0].fixed_throat():
            field.series = None
        return field

    def _task(self, sheet: Sheet) -> _Task:
        extremes = self.extremes(sheet)
        loads = self.peaks(sheet, extremes)
        axial = extremes.get("axial_force", ())
        pushed = bool(axial) and self.loading != "alternating" and all(each.value <= 0 for each in axial if each)
        row = self.steelwork_row(self.pattern, loads, only_pushed=pushed)
        thickness = self.plate_thickness or (self.throat if self.pattern == "butt" else None)
        return _Task(extremes, loads, self.work_strength(sheet, thickness, row))

    def _assess(self, sheet: Sheet, task: _Task, throat: Term) -> _Outcome:
        sheet.heading("throat_section")
        section = self.throat_section(sheet, throat)
        loads = balanced(sheet, section, task.loads)
        work_section(section, loads)
        sheet.heading("static_part")
        stresses = work_stresses(sheet, section, loads, by_equivalent_stress)
        _explain(sheet, section, loads, stresses)
        equivalent = checks.equivalent_stress(sheet, stresses)
        holds = self._check_static(sheet, equivalent, task.strength)
        von_mises, yielding = checks.von_mises_stress(sheet, section, loads, stresses), task.strength.yielding
        if not sheet.course and yielding:
            sheet.check("yield", von_mises <= self.throat_limit(sheet, task.strength, yielding))
        elif not sheet.course:
            sheet.not_checked("yield", "material")
        elif yielding and von_mises > yielding and not holds:
            # Had it held, the comparison with the standard conventions would give this warning.
            sheet.warn("weld_yields", stress=von_mises, limit=yielding)
        rule_out_practice(sheet, section, task.loads, self.plate_thickness, equivalent, task.strength.allowable)
        swings = [] if self.loading == "static" else self._check_fatigue(sheet, task, section, equivalent)
        return _Outcome(section, stresses, equivalent, von_mises, swings)

    def _check_static(self, sheet: Sheet, equivalent: Term, strength: Strength) -> bool:
        if strength.allowable:
            return sheet.check("static", equivalent <= strength.allowable, source="moschidis (5-2)")
        by_table = self.rule == "steelwork"
        had = {"material": strength.yielding and not by_table, "inspection": strength.quality or by_table}
        sheet.not_checked("static", *(name for name, known in had.items() if not known), weight="decisive")
        return False

    def _check_fatigue(self, sheet: Sheet, task: _Task, section: ThroatSection, peak: Term) -> list[Swing]:
        sheet.heading("dynamic_part")
        strength = task.strength
        loads = balanced(sheet, section, self.amplitudes(sheet, task.extremes), "_amplitude")
        factors = self.shape_factors(sheet, loads)
        measure = checks.by_shape_factors(factors or {})
        amplitudes = work_stresses(sheet, section, loads, measure, "_amplitude")
        mean = None if self.fatigue_strength else self._mean_stress(sheet, task, section, peak)
        endurance = self.work_fatigue_strength(sheet, strength, mean)
        if not (factors and endurance and strength.quality):
            had = {"seam_shape": factors, "material": endurance, "inspection": strength.quality}
            sheet.not_checked("fatigue", *(name for name, known in had.items() if not known), weight="decisive")
            return []
        sheet.publish("fatigue_strength", endurance)
        swings = checks.check_fatigue(sheet, amplitudes, factors, strength.quality, endurance)
        if not sheet.course:
            sheet.heading("category_part")
            tested = self.inspection == "radiographed"
            category = self.detail_category or look_up_category(
                sheet, self.pattern, self.seam_shape, radiographed=tested
            )
            check_category(sheet, section, loads, amplitudes, category, self.seam_shape)
        return swings

    def _mean_stress(self, sheet: Sheet, task: _Task, section: ThroatSection, peak: Term) -> Term | None:
        if self.loading != "range":
            return sheet.step("mean_stress", peak / 2) if self.loading == "pulsating" else None
        hidden = sheet.scratch()
        stresses = work_stresses(hidden, section, self.means(hidden, task.extremes), by_equivalent_stress)
        mean = checks.equivalent_stress(hidden, stresses)
        sheet.lookup("mean_stress", mean.quantity, "mean_of_loads")
        return mean.called("mean_stress")

    def _smallest_throat(self, sheet: Sheet, task: _Task, guess: float) -> float | None:
        """A seam that is too short for its throat is too short for any thicker one."""
        return sheet.first_passing(
            THROATS if task.strength.allowable else (),
            lambda trial, size: self._assess(trial, task, Term("throat", _millimetres(size))),
            near=bisect_left(THROATS, guess),
            too_large=["seam_length"],
        )

    def _chosen_throat(self, sheet: Sheet, task: _Task, smallest: float | None) -> Term:
        sheet.require(bool(task.strength.allowable), "throat", "throat_or_strength")
        note = "throat_chosen" if smallest else "throat_largest"
        return sheet.lookup("throat", _millimetres(smallest or THROATS[-1]), note, source="moschidis 5.8")

    def _report_throat(self, sheet: Sheet, task: _Task, smallest: float | None) -> None:
        allowable, given = task.strength.allowable, [load for load in task.loads if load]
        if not allowable:
            return
        sheet.heading("smallest_throat")
        if self.pattern in _LENGTHS and len(given) == 1 and not (task.loads.bends or task.loads.twists):
            length = getattr(self, _LENGTHS[self.pattern])
            both = sheet.step("total_length", 2 * length if self.pattern.startswith("double") else length)
            sheet.step("throat_required", size_of(given[0]) / (both * allowable))
        if smallest:
            sheet.lookup("throat_min", _millimetres(smallest), "throats_tried", source="moschidis 5.8")
        else:
            sheet.remark("no_standard_throat", largest=_millimetres(THROATS[-1]))

    def _draw(self, sheet: Sheet, task: _Task, outcome: _Outcome) -> None:
        section, stresses, equivalent, _, swings = outcome
        description = Text("section_figure" if stresses.critical else "section_figure_even", stress=equivalent)
        sheet.draw(
            "section", description, joint_drawing.throats, section, task.loads, stresses, equivalent, self.offset
        )
        if task.loads.bending or task.loads.axial:
            sheet.draw("side", Text("side_figure"), side_drawing.side, section, task.loads, stresses, self.lever)
        if swings:
            sheet.draw("cycle", Text("cycle_figure"), cycle_drawing.cycle, swings, self.seam_shape)


def _millimetres(size: float) -> Quantity:
    return Quantity(size, LENGTH)


def _utilisation(sheet: Sheet) -> float:
    return max((check.utilisation or 0 for check in sheet.checks), default=0)


def _explain(sheet: Sheet, section: ThroatSection, loads: Loads, stresses: Stresses) -> None:
    if section.compact and stresses.critical:
        for axis, at in zip("xy", stresses.critical.point, strict=True):
            point = Term(f"critical_{axis}", _millimetres(round(at, 9) + 0.0), given=False)
            sheet.publish(point.name, point)
        if stresses.shear and (stresses.bending or stresses.direct):
            sheet.remark("peaks_added")
    if loads.axial and loads.axial < 0 and loads.bends:
        sheet.remark("compression_adds")
    if loads.torque and loads.shear and (loads.lever_torque or not section.symmetric):
        sheet.remark("worse_sense")
