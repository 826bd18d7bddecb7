"""The first stage of a power screw: which thread."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from ...author import Sheet, Term
from ...standards.threads import Thread
from ..shared.thread_sizes import ThreadSizes
from . import lookups, stages
from .inputs import SpindleInputs


def work_core_area(sheet: Sheet, screw: SpindleInputs, thread: Thread) -> tuple[Term, Term]:
    """The allowable stress, and the core that the force alone needs."""
    sheet.heading("sizing")
    F, allowable = screw.force, stages.work_allowable(sheet, screw, thread)
    return allowable, sheet.step(
        "core_area_required", F / (stages.ROOM_FOR_TWIST * allowable), source="moschidis (6-43)"
    )


class Size(NamedTuple):
    sizes: ThreadSizes
    allowable: Term | None
    """The allowable stress, if sizing has shown it."""
    series: tuple[Sequence[Thread], Term, int, int] | None = None
    """To draw a choice: the sizes, the core required, the place of the first with that core and of the one taken."""


def take(sheet: Sheet, screw: SpindleInputs, thread: Thread) -> Size:
    """A given thread. One that a backward search is trying must also have the core that sizing asks for."""
    sizes = ThreadSizes(sheet, thread)
    if "thread" not in sheet.on_trial:
        return Size(sizes, None)
    allowable, required = work_core_area(sheet, screw, thread)
    sheet.check("size", required <= sizes.core_area, source="moschidis (6-43)")
    return Size(sizes, allowable)


def choose(sheet: Sheet, screw: SpindleInputs) -> Size:
    """The first size with enough core, or the first larger one that passes every check of spindle and nut."""

    def has_core(trial: Sheet, thread: Thread) -> bool:
        return bool(work_core_area(trial, screw, thread)[1] <= _trial_sizes(thread, trial.conventions).core_area)

    def holds(trial: Sheet, thread: Thread) -> None:
        sizes = _trial_sizes(thread, trial.conventions)
        stages.check_buckling(trial, screw, sizes)
        stages.check_nut(trial, screw, sizes)
        if trial.ok is not False:
            stages.check_core(trial, screw, sizes, stages.work_torques(trial, screw, sizes), None)

    series = lookups.series(int(screw.starts.value) if screw.starts else 1)
    by_area = sheet.first_passing(series, has_core)
    first = series.index(by_area or series[-1])
    thread = sheet.first_passing(series[first:-1], holds) or series[-1]

    allowable, required = work_core_area(sheet, screw, series[first])
    if by_area:
        sheet.publish("thread_by_area", str(by_area), verbatim=True, listed=thread != by_area)
        sheet.remark("first_size", thread=by_area.shown)
    if thread != series[first]:
        sheet.remark("size_raised", first=series[first].shown, thread=thread.shown)
    sizes = ThreadSizes(sheet, thread, "force")
    sheet.check("size", required <= sizes.core_area, source="moschidis (6-43)")
    return Size(sizes, allowable, (series, required, first, series.index(thread)))


@lru_cache(maxsize=64)
def _trial_sizes(thread: Thread, conventions: str) -> ThreadSizes:
    """On a sheet of their own that nobody sees, so that each is worked out once for all trials."""
    return ThreadSizes(Sheet(conventions), thread, "force")
