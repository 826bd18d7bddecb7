"""A trapezoidal spindle and its nut: the size, the torque, and the checks."""

from bisect import bisect_left
from collections.abc import Callable, Mapping, Sequence
from functools import lru_cache, partial
from typing import NamedTuple

from ..backwards import Outcome, Work
from ..calculator import Calculator
from ..sheet import Sheet, Term, Text, maths, quantity
from ..sheet.fields import Context
from ..sheet.inputs import is_empty
from ..sheet.kinds import MODULUS
from ..sheet.record import Record, Weight
from ..standards.buckling import LENGTH_FACTORS, SAFETY_RANGES, STEEL_MODULUS
from ..standards.threads import Thread
from ..strength.material import tensile_strength
from ..strength.strut import Strut, work_buckling
from . import power_screw_drawing, spindle, thread_torque
from .power_screw_examples import EXAMPLES
from .spindle_inputs import SpindleInputs
from .thread_sizes import LONGEST_USEFUL_NUT, ThreadSizes, rule_out_long_nut, work_flank_pressure, work_nut_length
from .thread_torque import Bearing, Incline, Torques

_OF_NUT_AND_LEVER = ("nut_length", "allowable_pressure", "lever_length", "hand_force_allowed")
_ROOM_FOR_TWIST = 0.8


class _Checked(NamedTuple):
    sizes: ThreadSizes
    torques: Torques | None
    nut_length: Term | None
    strut: Strut | None


class PowerScrew(Calculator, SpindleInputs):
    """Sizes a trapezoidal spindle, or checks a given one. Moschidis (6-43) to (6-47), with buckling added.

    >>> PowerScrew(force="40 kN", loading="pulsating", material="St50").solve().results["thread"]
    'Tr36×6'
    """

    position = 9
    _replaced_by = {
        "thread": "starts",
        "material": "tensile_strength allowable_stress",
        "tensile_strength": "allowable_stress",
        "loading": "allowable_stress",
        "nut_material": "thread_friction allowable_pressure",
        "lubrication": "thread_friction",
        "duty": "allowable_pressure",
    }
    results = (
        *("thread", "thread_by_area", "core_area_required", "allowable_stress"),
        *(
            "lead_angle",
            "friction_angle",
            "friction_angle_min",
            "thread_torque",
            "collar_torque",
            "drive_torque",
            "lowering_torque",
        ),
        *("efficiency", "self_locking", "holds_load", "hand_force", "lever_length_required"),
        *("axial_stress", "torsion_stress", "equivalent_stress"),
        *("flank_pressure", "allowable_pressure", "nut_length_required"),
        *("slenderness", "regime", "critical_stress", "buckling_safety_actual"),
    )
    _groups = ("", "buckling", "nut", "drive")
    _borrows = ("steels", "struts")
    _chosen = ("thread",)
    examples = EXAMPLES

    def _backwards(self, name: str, context: Context) -> Work[tuple[Record, Outcome]]:
        """Finds the thread that sizing would choose, with the same number of starts."""
        if name != "thread":
            return super()._backwards(name, context)
        typed = dict(self._typed)
        if is_empty(typed.get("thread")) and (starts := self._from_typed(typed, context)[0].starts):
            typed["thread"] = str(spindle.series(int(starts.value))[0])
        return Calculator._backwards(_Candidate._with(typed), name, context)

    def _on_trial(self, typed: Mapping[str, object], context: Context) -> Record:
        """A thread that sizing chose stays the choice only while it has the core that sizing asks for."""
        chosen = is_empty(self._typed.get("thread"))
        return (_Candidate if chosen else type(self))._record(typed, context)

    def _work(self, sheet: Sheet) -> None:
        sheet.require(self.loading != "alternating" or self.direction == "compression", "direction", "also_compressed")
        sheet.require(self.collar_diameter is not None or not self.collar_friction, "collar_diameter", "missing")
        if self.thread:
            sheet.require(not self.starts or self.starts.value == self.thread.starts, "starts", "starts_contradicted")
        checked = self._check_given(sheet, ThreadSizes(sheet, self.thread)) if self.thread else self._size(sheet)
        thread, no_size = checked.sizes.thread, sheet.ok is False
        if self.thread or not no_size:
            sheet.publish("thread", str(thread), verbatim=True)
        self._lever(sheet, checked.torques)
        verdict = sheet.verdict()
        if self.held_by is None and any(check.name == "holding" for check in sheet.checks if checked.torques):
            verdict = Text("two_sentences", first=verdict, second=Text("load_runs_back"))
        if self.thread is None:
            key = "no_size" if no_size else "size_found" if sheet.ok else "size_so_far"
            verdict = Text(key, thread=thread.shown, verdict=verdict)
        sheet.conclude(verdict, "thread", "drive_torque", "equivalent_stress", "nut_length_required")
        loads = power_screw_drawing.Loads(self.force, checked.torques, self.direction == "tension", self.drive)
        parts = checked.sizes, checked.nut_length, self.length
        sheet.draw("spindle", Text("spindle_figure"), power_screw_drawing.spindle, *parts, loads)
        if checked.strut:
            checked.strut.draw(sheet)

    def _check_given(self, sheet: Sheet, sizes: ThreadSizes) -> _Checked:
        return self._check(sheet, sizes, None)

    def _size(self, sheet: Sheet) -> _Checked:
        """The first size with enough core, or the first larger one that passes every check of spindle and nut."""
        series = spindle.series(int(self.starts.value) if self.starts else 1)
        last = len(series) - 1
        by_area = bisect_left(series, True, key=lambda each: self._has_core(each, sheet))
        first = min(by_area, last)
        place = self._first_passing(series, first, sheet)
        sheet.heading("sizing")
        allowable, required = self._work_core(sheet, series[first])
        if by_area <= last:
            sheet.publish("thread_by_area", str(series[first]), verbatim=True, listed=place > first)
            sheet.remark("first_size", thread=series[first].shown)
        if place > first:
            sheet.remark("size_raised", first=series[first].shown, thread=series[place].shown)
        sizes = ThreadSizes(sheet, series[place], "force")
        sheet.check("size", required <= sizes.core_area, source="moschidis (6-43)")
        checked = self._check(sheet, sizes, allowable)
        sheet.draw(
            "sizes",
            Text("sizes_figure"),
            power_screw_drawing.sizes,
            series,
            required,
            first,
            place,
            sheet.ok is not False,
        )
        return checked

    def _has_core(self, thread: Thread, sheet: Sheet) -> bool:
        return bool(self._work_core(sheet.aside(), thread)[1] <= _trial_sizes(thread, sheet.conventions).core_area)

    def _first_passing(self, series: Sequence[Thread], place: int, sheet: Sheet) -> int:
        """From `place` on, or else the last. Only a check that fails is tried on larger sizes."""

        def passes(check: Callable[[Sheet, ThreadSizes], object], thread: Thread) -> bool:
            check(trial := sheet.aside(), _trial_sizes(thread, sheet.conventions))
            return trial.ok is not False

        checks, last = (self._check_buckling, self._try_core, self._check_nut), len(series) - 1
        untried = list(checks)
        while untried and place < last:
            if not passes(check := untried.pop(0), series[place]):
                place = bisect_left(series, True, place + 1, last, key=partial(passes, check))
                untried = [other for other in checks if other != check]
        # The lead angle does not fall steadily with the size, so each is tried in turn.
        while self.held_by == "itself" and place < last and not passes(self._torques, series[place]):
            place += 1
        return place

    def _try_core(self, sheet: Sheet, sizes: ThreadSizes) -> None:
        torques = self._torques(sheet, sizes, checks_only=True)
        self._check_core(sheet, sizes, torques, self._allowable(sheet, sizes.thread))

    def _work_core(self, sheet: Sheet, thread: Thread) -> tuple[Term, Term]:
        allowable = self._allowable(sheet, thread)
        return allowable, sheet.step(
            "core_area_required", self.force / (_ROOM_FOR_TWIST * allowable), source="moschidis (6-43)"
        )

    def _allowable(self, sheet: Sheet, thread: Thread) -> Term:
        if self.allowable_stress:
            return self.allowable_stress
        bar = Term("nominal_diameter", quantity(float(thread.diameter), "mm"), input="material")
        strength = tensile_strength(sheet, self.material, bar, form="round", given=self.tensile_strength)
        share = spindle.ALLOWABLE_SHARES[self.loading]
        return sheet.step("allowable_stress", share * strength, note=f"share_{self.loading}", source="moschidis (6-43)")

    def _check(self, sheet: Sheet, sizes: ThreadSizes, shown: Term | None) -> _Checked:
        """`shown` is the allowable stress from sizing. A thicker bar may have a lower one."""
        torques = self._torques(sheet, sizes)
        sheet.heading("the_core")
        same = shown and float(shown) == float(self._allowable(sheet.aside(), sizes.thread))
        allowable = shown if shown and same else self._allowable(sheet, sizes.thread)
        sheet.publish("allowable_stress", allowable)
        self._check_core(sheet, sizes, torques, allowable)
        return _Checked(sizes, torques, self._check_nut(sheet, sizes), self._check_buckling(sheet, sizes))

    def _torques(self, sheet: Sheet, sizes: ThreadSizes, *, checks_only: bool = False) -> Torques | None:
        if self.thread_friction:
            sheet.heading("raising")
            friction = lowest = self.thread_friction
        elif self.nut_material:
            sheet.heading("raising")
            friction, lowest = spindle.look_up_sliding(sheet, self.nut_material, self.lubrication)
        else:
            if self.held_by == "itself":
                sheet.not_checked("holding", "nut_material", weight="decisive")
            return None
        incline = thread_torque.work_incline(sheet, sizes, friction)
        in_thread = thread_torque.work_thread_torque(sheet, incline, self.force)
        collar = self._collar(sheet, friction, "collar_torque")
        total = sheet.step(
            "drive_torque", in_thread + collar if collar else in_thread, note=None if collar else "no_collar"
        )
        torques = Torques(in_thread, collar or Term("collar_torque", quantity(0, "N*m")), total)
        if checks_only:
            return torques

        thread_torque.work_efficiency(sheet, sizes, self.force, total)
        sheet.heading("lowering")
        if lowest is not friction:
            angle = sheet.step("friction_angle_min", maths.arctan(lowest / maths.cos(sizes.flank_angle)))
            incline = Incline(sizes, incline.lead_angle, angle)
            collar = collar if self.collar_friction else self._collar(sheet, lowest, "collar_torque_min")
        lowering = thread_torque.work_loosening(sheet, incline, self.force, collar, "lowering_torque")
        thread_torque.judge_holding(sheet, incline, lowering, braked=self.held_by == "brake")
        if self.held_by == "itself":
            sheet.check("holding", lowering >= 0)
        elif self.held_by is None and lowering < 0:
            sheet.not_checked("holding", "held_by")
        return torques

    def _collar(self, sheet: Sheet, in_thread: Term, name: str) -> Term | None:
        """Without a friction of its own, the collar slides as the thread does."""
        if self.collar_diameter is None:
            return None
        if self.collar_friction is None and name == "collar_torque":
            sheet.remark("collar_as_thread")
            in_thread = in_thread.called("collar_friction")
        bearing = Bearing(self.collar_friction or in_thread, self.collar_diameter)
        return thread_torque.work_head_torque(sheet, bearing, self.force, name)

    def _check_core(self, sheet: Sheet, sizes: ThreadSizes, torques: Torques | None, allowable: Term) -> None:
        axial = sheet.step("axial_stress", self.force / sizes.core_area, source="moschidis (6-44)")
        if torques is None and axial <= allowable:
            weight: Weight = "needed" if axial <= _ROOM_FOR_TWIST * allowable else "decisive"
            sheet.not_checked("core_stress", "nut_material", weight=weight, regardless_of=_OF_NUT_AND_LEVER)
        elif torques is None:
            sheet.check("core_stress", axial <= allowable, note="fails_without_twist")
        else:
            torque = torques.thread if self.drive == "at-collar" else torques.total
            twist = thread_torque.core_twist(sheet, sizes, torque)
            torsion = sheet.step("torsion_stress", twist, source="moschidis (6-45)", note=f"twist_{self.drive}")
            equivalent = sheet.step(
                "equivalent_stress", maths.sqrt(axial**2 + 3 * torsion**2), source="moschidis (6-46)"
            )
            sheet.check("core_stress", equivalent <= allowable, source="moschidis (6-47)")

    def _check_nut(self, sheet: Sheet, sizes: ThreadSizes) -> Term | None:
        """Returns the length of the nut, given or required."""
        sheet.heading("the_nut")
        allowable, length = self.allowable_pressure, self.nut_length
        if allowable is None and self.nut_material:
            allowable = spindle.look_up_pressure(sheet, self.nut_material, self.duty)
        if allowable:
            sheet.publish("allowable_pressure", allowable)
            required = work_nut_length(sheet, sizes, self.force, allowable)
            if required > LONGEST_USEFUL_NUT * sizes.diameter:
                sheet.warn("nut_too_long", most=LONGEST_USEFUL_NUT, length=required)
                rule_out_long_nut(sheet, sizes, self.force, required, allowable)
            elif length is None and required < sizes.diameter:
                sheet.warn("nut_needs_guiding", diameter=sizes.diameter)
            length = length or required
        pressure = self.nut_length and work_flank_pressure(sheet, sizes, self.force, self.nut_length)
        if pressure and allowable:
            sheet.check("flank_pressure", pressure <= allowable)
        else:
            given = {"nut_length": pressure, "nut_material": allowable}
            sheet.not_checked("flank_pressure", *(name for name, value in given.items() if value is None))
        return length

    def _check_buckling(self, sheet: Sheet, sizes: ThreadSizes) -> Strut | None:
        if self.direction == "tension":
            return None
        sheet.heading("buckling_of_spindle")
        if not (self.length and self.supports and self.material):
            given = {"length": self.length, "supports": self.supports, "material": self.material}
            if self.length is None or sheet.course or self._may_hold(sheet, sizes, self.length):
                missing = (name for name, value in given.items() if value is None)
                sheet.not_checked("buckling", *missing, weight="decisive", regardless_of=_OF_NUT_AND_LEVER)
                sheet.warn("buckling_unknown")
            return None
        row, strength = spindle.buckling_row(sheet, self.material, sizes.diameter)
        strut = work_buckling(
            sheet,
            material=row,
            area=sizes.core_area,
            gyration_radius=sheet.step("gyration_radius", sizes.core_diameter / 4),
            length=self.length,
            supports=self.supports,
            force=self.force,
            safety=self.buckling_safety,
            typed={"yield_strength": strength},
        )
        sheet.publish("regime", strut.regime)
        return strut

    def _may_hold(self, sheet: Sheet, sizes: ThreadSizes, length: Term) -> bool:
        """No steel carries more than Euler's load, and no supports are better than two fixed ends."""
        factor = LENGTH_FACTORS[self.supports or "fixed-fixed"]
        moment = sheet.pi * sizes.core_diameter**4 / 64
        euler = sheet.pi**2 * maths.constant(STEEL_MODULUS, "MPa", MODULUS) * moment / (factor * length) ** 2
        safety = self.buckling_safety or SAFETY_RANGES["euler"][0]
        return sheet.rule_out("buckling", self.force <= euler / safety, note="buckles_at_best")

    def _lever(self, sheet: Sheet, torques: Torques | None) -> None:
        if not (self.lever_length or self.hand_force_allowed):
            return
        sheet.heading("the_lever")
        if torques is None:
            sheet.not_checked("hand_force", "nut_material")
            return
        hand = self.lever_length and thread_torque.work_hand_force(sheet, torques.total, self.lever_length)
        if self.hand_force_allowed:
            sheet.step("lever_length_required", torques.total / self.hand_force_allowed)
        if hand and self.hand_force_allowed:
            sheet.check("hand_force", hand <= self.hand_force_allowed)
        elif hand and not sheet.course and float(hand) > spindle.USUAL_HAND_FORCE:
            usual = sheet.quantity(spindle.USUAL_HAND_FORCE, "N")
            sheet.check("hand_force", hand <= sheet.lookup("hand_force_allowed", usual, "one_person", status="typical"))


class _Candidate(PowerScrew):
    """A thread on trial must also have the core that sizing asks for."""

    def _check_given(self, sheet: Sheet, sizes: ThreadSizes) -> _Checked:
        sheet.heading("sizing")
        allowable, required = self._work_core(sheet, sizes.thread)
        sheet.check("size", required <= sizes.core_area, source="moschidis (6-43)")
        return self._check(sheet, sizes, allowable)


@lru_cache(maxsize=64)
def _trial_sizes(thread: Thread, conventions: str) -> ThreadSizes:
    """On a sheet of their own that nobody sees, so that each is worked out once for all trials."""
    return ThreadSizes(Sheet(conventions), thread, "force")
