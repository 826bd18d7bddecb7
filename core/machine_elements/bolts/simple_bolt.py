"""The bolt problems of the vocational school, solved for whatever is not given."""

from functools import reduce

from ..backwards import Outcome, Work
from ..calculator import Calculator
from ..sheet import Choice, Field, Measure, Refusal, Sheet, Term, Text, Written, optional
from ..sheet.fields import Context
from ..sheet.kinds import AREA, FORCE, LENGTH, NOMINAL_SIZE, STRESS, Kind
from ..sheet.maths import sqrt
from ..sheet.record import Record
from ..standards import threads
from ..standards.tables import rows
from ..standards.threads import Thread
from . import simple_bolt_drawing
from . import simple_bolt_working as working
from .exam_problem import Datum, Problem
from .thread_field import thread_field
from .thread_sizes import ThreadSizes

PRESSURES = {row["use"]: (int(row["low"]), int(row["high"])) for row in rows("school_thread_pressures")}
"""The lowest and highest allowable thread pressure, in daN/cm²."""
_AXIAL, _TYPED = {"load_case": ("tension", "combined")}, {"size_from": "diameters"}
_SCHOOL = {"conventions": "course", "units": "school"}
_OF_THE_NUT = ("turns", "nut_length", "thread_use", "allowable_pressure")
_MOST_TURNS = 200


def _whole_turns(_: str) -> list[str]:
    return [str(turns) for turns in range(1, _MOST_TURNS + 1)]


def _stress(group: str, when: dict[str, tuple[str, str]] | None = None) -> Field[Term | None]:
    return optional(Datum(STRESS, unit="daN/cm²", low=1, group=group, when=when or {}))


def _size(kind: Kind = LENGTH, *, rare: bool = False) -> Field[Term | None]:
    return optional(Datum(kind, low=0.1, high=1000 if kind is LENGTH else 1e6, when=_TYPED, group="size", rare=rare))


class SimpleBolt(Calculator):
    """A bolt in tension, shear, or axial load with torsion, by the vocational-school formula sheet.

    Give what the problem gives: everything that follows from it is found. `force` is the load on
    all `count` bolts. In shear the stresses are shear stresses. Bare numbers are in daN, daN/cm² and mm.

    >>> hook = SimpleBolt(load_case="tension", force="6280 daN", allowable_stress="500 daN/cm2")
    >>> round(hook.solve(conventions="course").results["core_diameter"].to("mm"), 9)
    40.0
    """

    load_case: Choice = Choice(
        "tension", "shear", "combined", aliases={"compression": "tension"}, picture=simple_bolt_drawing.picture
    )
    force: Field[Term | None] = optional(Datum(FORCE, unit="daN", low=0.1))
    count: Measure = Measure(whole=True, high=1000, default="1")
    shear_planes: Measure = Measure(whole=True, high=6, default="1", when={"load_case": "shear"})
    allowable_stress: Field[Term | None] = _stress("material")
    ultimate_stress: Field[Term | None] = _stress("material")
    safety: Field[Term | None] = optional(Measure(low=1, high=50, group="material"))
    size_from: Choice = Choice("diameters", "thread", inferred=True, group="size")
    core_diameter: Field[Term | None] = _size()
    nominal_diameter: Field[Term | None] = _size()
    core_area: Field[Term | None] = _size(AREA, rare=True)
    pitch: Field[Term | None] = _size(rare=True)
    thread: Written[Thread] = thread_field(when={"size_from": "thread"}, group="size")
    turns: Field[Term | None] = optional(
        Measure(low=1, high=_MOST_TURNS, series=_whole_turns, when=_AXIAL, group="nut")
    )
    nut_length: Field[Term | None] = optional(Datum(LENGTH, low=0.1, high=5000, when=_AXIAL, group="nut", rare=True))
    allowable_pressure: Field[Term | None] = _stress("nut", _AXIAL)
    thread_use: Field[str | None] = optional(Choice(*PRESSURES, when=_AXIAL, group="nut"))

    position = 10
    _replaced_by = {
        "ultimate_stress": "allowable_stress",
        "safety": "allowable_stress",
        "thread_use": "allowable_pressure",
        "turns": "nut_length",
        "nut_length": "turns",
    }
    _groups = ("", "material", "size", "nut")
    results = (
        *("force", "force_per_bolt", "force_allowable", "stress", "allowable_stress", "ultimate_stress", "safety"),
        *("core_area", "core_area_required", "core_diameter", "core_diameter_required", "count_required"),
        *("nominal_diameter", "thread_depth", "pitch", "metric_thread", "trapezoidal_thread"),
        *("flank_area", "flank_pressure", "allowable_pressure", "turns", "turns_required", "nut_length"),
    )
    examples = {
        "hook": {"load_case": "tension", "force": "6280 daN", "allowable_stress": "500 daN/cm²", **_SCHOOL},
        "sheared": {"load_case": "shear", "force": "7065 daN", "ultimate_stress": "2000 daN/cm²", "safety": "2"}
        | _SCHOOL,
        "press": {"load_case": "combined", "core_diameter": "30 mm", "nominal_diameter": "40 mm", "pitch": "10 mm"}
        | {"ultimate_stress": "1800 daN/cm²", "safety": "2", "thread_use": "power_treated", **_SCHOOL},
        "four_bolts": {"load_case": "tension", "force": "50 kN", "count": "4", "size_from": "thread", "thread": "M16"}
        | {"allowable_stress": "1000 daN/cm²", **_SCHOOL},
        "double_shear": {"load_case": "shear", "force": "5024 daN", "shear_planes": "2", "core_diameter": "20 mm"}
        | {"ultimate_stress": "2400 daN/cm²", **_SCHOOL},
        "jack": {"load_case": "combined", "force": "2160 daN", "allowable_stress": "900 daN/cm²", "turns": "8"}
        | {"allowable_pressure": "100 daN/cm²", **_SCHOOL},
        "vice": {"load_case": "combined", "force": "1500 daN", "size_from": "thread", "thread": "Tr28x5"}
        | {"nut_length": "60 mm", "allowable_stress": "800 daN/cm²", "thread_use": "power_plain", **_SCHOOL},
    }

    def _backwards(self, name: str, context: Context) -> Work[tuple[Record, Outcome]]:
        """With two unknowns each trial solves for the other, and checks nothing."""
        try:
            return (yield from super()._backwards(name, context))
        except Refusal as refusal:
            if getattr(refusal.cause.blanks.get("first"), "key", "") == "messages.no_check_to_meet":
                raise Refusal(Text("more_than_one_unknown"), name) from None
            raise

    def _work(self, sheet: Sheet) -> None:
        problem = Problem(sheet, self.load_case, self.count, self.results)
        self._write_data(problem)
        sizes = self._work_sizes(problem)
        self._work_material(problem)
        core_done = working.work_core(problem)
        if self.load_case != "shear":
            self._work_thread_pressure(problem, sizes)
        if not core_done and not working.work_core(problem):
            self._leave_core_unchecked(problem)
        working.work_permissible_load(problem)
        if "thread_depth" not in problem.known:
            self._work_depth(problem)
        if "core_diameter" in problem.answers and self.nominal_diameter is None:
            self._suggest_threads(problem)
        _conclude(problem)
        description = Text(f"figure_of_{self.load_case}")
        sheet.draw("bolt", description, simple_bolt_drawing.bolt, self.load_case, problem.known)

    def _write_data(self, problem: Problem) -> None:
        problem.sheet.heading("the_data")
        for role in self.inputs:
            if isinstance(term := self._read.get(role), Term):
                problem.give(role, term)
        if self.thread_use and not self.allowable_pressure:
            low, high = PRESSURES[self.thread_use]
            note = Text(f"pressure_of_{self.thread_use}", **({"low": low, "high": high} if low < high else {}))
            pressure = problem.sheet.lookup("allowable_pressure", problem.sheet.quantity(low, "daN/cm²"), note)
            problem.keep("allowable_pressure", pressure)

    def _work_sizes(self, problem: Problem) -> ThreadSizes | None:
        sheet, known, sizes = problem.sheet, problem.known, None
        if self.size_from == "thread":
            sizes = ThreadSizes(sheet, self.thread)
            problem.keep("nominal_diameter", sizes.diameter, listed=False)
            problem.keep("pitch", sizes.pitch)
            problem.keep("core_diameter", sizes.core_diameter)
        elif self.core_area:
            sheet.require(self.core_diameter is None, "core_area", "area_and_diameter")
            problem.find("core_diameter", sqrt(4 * known["core_area"] / sheet.pi))
        self._work_depth(problem)
        working.complete_product(problem, "nut_length", "turns", "pitch")
        if self.nut_length and "turns" in known:
            sheet.require(known["turns"] >= 1, "nut_length", "nut_too_short", pitch=known["pitch"])
        return sizes

    def _work_material(self, problem: Problem) -> None:
        if self.allowable_stress and self.ultimate_stress:
            below = self.allowable_stress <= self.ultimate_stress
            problem.sheet.require(below, "allowable_stress", "allowable_above_ultimate")
        working.complete_product(problem, "ultimate_stress", "allowable_stress", "safety")

    def _work_thread_pressure(self, problem: Problem, sizes: ThreadSizes | None) -> None:
        if working.work_flanks(problem, sizes):
            if "nut_length" not in problem.known:
                working.complete_product(problem, "nut_length", "turns", "pitch")
            working.rule_out_long_nut(problem)
        elif self.load_case == "combined" or any(self._read[role] for role in _OF_THE_NUT):
            missing = (role for role in working.FLANK_ROLES if role not in problem.known)
            problem.sheet.not_checked("thread_pressure", *missing)

    def _leave_core_unchecked(self, problem: Problem) -> None:
        if "core_diameter" in problem.known:
            working.core_area(problem)
        missing = [role for role in ("force", "core_diameter", "allowable_stress") if role not in problem.known]
        if "force" in problem.known:
            problem.per_bolt()
        if not problem.found:
            raise Refusal(Text("nothing_follows"), missing[0])
        problem.sheet.not_checked("strength", *missing)

    def _work_depth(self, problem: Problem) -> None:
        outer, core = problem.known.get("nominal_diameter"), problem.known.get("core_diameter")
        if outer and core:
            problem.sheet.require(core < outer, "nominal_diameter", "core_not_inside", core=core)
            problem.find("thread_depth", (outer - core) / 2)

    def _suggest_threads(self, problem: Problem) -> None:
        """The first standard threads that are enough, each with a link that checks it."""
        sheet, series = problem.sheet, {"metric": threads.COARSE}
        if self.load_case == "combined":
            series["trapezoidal"] = threads.TRAPEZOIDAL
        carried = ("force", "count", "shear_planes", "allowable_stress", "turns", "allowable_pressure")
        inputs = {role: problem.known[role] for role in carried if role in problem.known}
        for form, members in series.items():
            thread = next((each for each in members if _is_enough(each, problem)), None)
            if thread is None:
                sheet.remark("beyond_series", thread=members[-1].shown)
                continue
            sheet.publish(f"{form}_thread", str(thread), verbatim=True)
            core = sheet.quantity(thread.core_diameter, "mm", NOMINAL_SIZE)
            sheet.remark("first_thread", thread=thread.shown, core=core)
            call: dict[str, Term | str] = {"load_case": self.load_case, "thread": str(thread), **inputs}
            sheet.offer(sheet.link(Text("check_this_thread", thread=thread.shown), self.slug, call))


def _is_enough(thread: Thread, problem: Problem) -> bool:
    """It has the core that was found and, where the turns are fixed, the bearing area too."""
    ring = (float(thread.diameter) ** 2 - thread.core_diameter**2) / 4
    bearing = float(problem.sheet.pi) * (ring if problem.sheet.course else thread.pitch_diameter * thread.flank_overlap)
    needed = float(problem.known.get("flank_area") or 0)
    return thread.core_diameter >= float(problem.known["core_diameter"]) and bearing >= needed


def _conclude(problem: Problem) -> None:
    sheet, known = problem.sheet, problem.known
    sentences = list(problem.answers.values())
    if "force" in problem.answers and "force_allowable" in known and known["force_allowable"] < known["force"]:
        sentences = [Text("thread_governs", core=known["force"], value=known["force_allowable"])]
    standing = sheet.verdict()
    if standing.key != "messages.verdict_unchecked" or not sentences:
        sentences = [standing, *sentences[:1]]
    verdict = reduce(lambda first, second: Text("two_sentences", first=first, second=second), sentences)
    also = ["force_allowable"] if "stress" in problem.answers else []
    headline = [*problem.answers, *also, "metric_thread"] if problem.answers else problem.found
    sheet.conclude(verdict, *headline[:4])
