"""The working for a thread's basic sizes, and for the pressure on its flanks."""

from collections.abc import Callable
from dataclasses import replace
from fractions import Fraction
from typing import NamedTuple

from ...sheet import Refusal, Sheet, Term, Text, quantity
from ...sheet.kinds import ANGLE, LENGTH
from ...sheet.memo import Memo
from ...sheet.record import Step
from ...standards import threads
from ...standards.inches import INCH
from ...standards.threads import Thread

_PITCHES_OF_COURSE = range(2, 11)
LONGEST_USEFUL_NUT, _LOWEST_NUT = 2.5, 0.8
"""In diameters."""


class _Known(NamedTuple):
    """What every solution with one thread shares."""

    thread: Thread
    basic: tuple[Term, Term, Term]
    sizes: dict[str, tuple[Term, tuple[Step, ...]]]
    """Each with the steps that lead to it."""


_known: Memo[tuple[int, str, str, bool], _Known] = Memo(64)


class _Size:
    """As `cached_property`, but worked out once for a thread and then copied to each sheet."""

    def __init__(self, work: Callable[["ThreadSizes"], Term]) -> None:
        self._work, self._name = work, work.__name__

    def __get__(self, sizes: "ThreadSizes", owner: type) -> Term:
        known, written = sizes.known.sizes, vars(sizes)
        if self._name not in known:
            blank = Sheet(sizes.sheet.conventions)
            term = self._work(ThreadSizes(blank, sizes.thread, sizes.diameter.input, as_cut=sizes.as_cut))
            known[self._name] = term, blank.close("", ()).steps
        term, steps = known[self._name]
        for step in steps:
            if step.term.name not in written:
                written[step.term.name] = sizes.sheet.write(step)
        written[self._name] = term
        return term


class ThreadSizes:
    """Writes each size on the sheet when it is first used, so a solution shows only those it needs.

    `field` is the input to name if a formula has no answer. An Acme core `as_cut` is thinner than the basic one.
    """

    def __init__(self, sheet: Sheet, thread: Thread, field: str = "thread", *, as_cut: bool = False) -> None:
        self.sheet, self.thread, self.as_cut = sheet, thread, as_cut
        # By id, since threads that are equal may be named differently. The entry keeps that id from any other.
        key = id(thread), field, sheet.conventions, as_cut
        self.known = _known.get(key) or _known.keep(key, _Known(thread, _basic_terms(thread, field), {}))
        self.diameter, self.starts, self.flank_angle = self.known.basic
        if thread.series == "special":
            sheet.warn(
                "thread_not_standard" if thread.form in ("metric", "trapezoidal") else "thread_not_tabled",
                thread=thread.shown,
            )
        if thread.length:
            sheet.remark("designation_length", length=sheet.quantity(thread.length, "mm"))
        if thread.property_class:
            sheet.remark("designation_class", name=thread.property_class)
        if thread.tolerance:
            sheet.remark("designation_tolerance", name=thread.tolerance)

    @_Size
    def pitch(self) -> Term:
        key = "pitch_coarse" if self.thread.series == "coarse" else "pitch_as_written"
        pitch, note = self.sheet.quantity(float(self.thread.pitch), "mm"), Text(key, thread=self.thread.shown)
        if self.thread.in_inches:
            note = Text("pitch_of_count", thread=self.thread.shown, count=round(INCH / self.thread.pitch, 3))
        return self.sheet.lookup(
            "pitch", pitch, note, status="confirmed" if self.thread.pitch_confirmed else "unconfirmed"
        )

    @_Size
    def lead(self) -> Term:
        """With one start it is the pitch, and keeps that symbol."""
        return self.pitch if self.thread.starts == 1 else self.sheet.step("lead", self.starts * self.pitch)

    @_Size
    def crest_clearance(self) -> Term:
        """Of a trapezoidal or Acme thread."""
        clearance = self.sheet.quantity(float(self.thread.crest_clearance), "mm")
        note = Text("clearance_of_pitch", pitch=self.pitch)
        if self.thread.form == "acme":
            return self.sheet.lookup("crest_clearance", clearance, note, source="asme_b1_5")
        if self.thread.pitch in threads.TRAPEZOIDAL_PITCHES:
            source = "moschidis table 6.14" if self.thread.pitch in _PITCHES_OF_COURSE else "iso2904"
            return self.sheet.lookup("crest_clearance", clearance, note, source=source)
        return self.sheet.lookup("crest_clearance", clearance, note, status="unconfirmed")

    @_Size
    def triangle_height(self) -> Term:
        """Of a metric or Unified thread."""
        return self.sheet.step("triangle_height", threads.TRIANGLE_HEIGHT * self.pitch)

    @_Size
    def flank_overlap(self) -> Term:
        overlap = 5 * self.triangle_height / 8 if self.thread.is_vee else self.pitch / 2
        return self.sheet.step("flank_overlap", overlap)

    @_Size
    def pitch_diameter(self) -> Term:
        depth = threads.PITCH_DIAMETER_DEPTH * self.pitch if self.thread.is_vee else self.pitch / 2
        return self.sheet.step("pitch_diameter", self.diameter - depth)

    @_Size
    def core_diameter(self) -> Term:
        if self.thread.is_vee:
            depth = threads.CORE_DEPTH if self.thread.is_metric else threads.UNIFIED_CORE_DEPTH
            return self.sheet.step("core_diameter", self.diameter - depth * self.pitch)
        if self.thread.form != "trapezoidal" and not self.as_cut:
            return self.sheet.step("core_diameter", self.diameter - self.pitch)
        return self.sheet.step("core_diameter", self.diameter - self.pitch - 2 * self.crest_clearance)

    @_Size
    def stress_diameter(self) -> Term:
        return self.sheet.step("stress_diameter", (self.pitch_diameter + self.core_diameter) / 2)

    @_Size
    def core_area(self) -> Term:
        return self.sheet.step("core_area", self.sheet.pi * self.core_diameter**2 / 4)

    @_Size
    def stress_area(self) -> Term:
        return self.sheet.step("stress_area", self.sheet.pi * self.stress_diameter**2 / 4)


def _basic_terms(thread: Thread, field: str) -> tuple[Term, Term, Term]:
    return (
        Term("nominal_diameter", quantity(float(thread.diameter), "mm", LENGTH), input=field),
        Term("starts", quantity(Fraction(thread.starts), ""), input=field),
        Term("flank_angle", quantity(thread.flank_angle, "°", ANGLE)),
    )


def sizes_to_check(sheet: Sheet, thread: Thread) -> ThreadSizes:
    """For a working that judges the core. Textbooks take an Acme screw's basic one, so the real one is tried too."""
    as_cut = thread.form == "acme" and not sheet.course and sheet.suppose("root_as_cut", Text("acme_root_deeper"))
    return ThreadSizes(sheet, thread, as_cut=as_cut)


def with_starts(sheet: Sheet, thread: Thread, starts: Term | None) -> Thread:
    """Books give the pitch and the starts apart, where a designation gives the lead."""
    if starts is None or starts.value == thread.starts:
        return thread
    sheet.require(thread.starts == 1, "starts", "starts_contradicted", thread=thread.shown, count=thread.starts)
    return replace(thread, starts=int(starts.value))


def work_flank_pressure(sheet: Sheet, sizes: ThreadSizes, force: Term, nut_length: Term) -> Term:
    """The mean pressure on the flanks. It counts pitches, however many starts there are."""
    sheet.require(nut_length >= sizes.pitch, nut_length.input, "nut_too_short", pitch=sizes.pitch)
    turns = sheet.step("engaged_turns", nut_length / sizes.pitch)
    return sheet.step("flank_pressure", force / (turns * sheet.pi * sizes.pitch_diameter * sizes.flank_overlap))


def work_nut_length(sheet: Sheet, sizes: ThreadSizes, force: Term, allowable: Term) -> Term:
    """The shortest nut that keeps the flank pressure within `allowable`."""
    length = force * sizes.pitch / (sheet.pi * sizes.pitch_diameter * sizes.flank_overlap * allowable)
    return sheet.step("nut_length_required", length)


def require_length(sheet: Sheet, sizes: ThreadSizes, clamped: Term) -> None:
    """A length in the designation must reach through the parts and the nut."""
    least = clamped + _LOWEST_NUT * sizes.diameter
    if sizes.thread.length and sizes.thread.length < float(least) * (1 - 1e-9):
        raise Refusal(Text("bolt_too_short", least=sheet.quantity(float(least), "mm")), sizes.diameter.input)


def rule_out_long_nut(sheet: Sheet, sizes: ThreadSizes, force: Term, nut_length: Term, allowable: Term) -> None:
    """Beyond LONGEST_USEFUL_NUT the far ridges hardly carry."""
    useful = LONGEST_USEFUL_NUT * sizes.diameter
    if nut_length > useful and not sheet.course:
        pressure = force * sizes.pitch / (useful * sheet.pi * sizes.pitch_diameter * sizes.flank_overlap)
        sheet.rule_out("useful_nut", pressure <= allowable, note=Text("far_ridges_idle", most=LONGEST_USEFUL_NUT))
