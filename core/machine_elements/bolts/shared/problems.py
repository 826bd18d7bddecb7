"""What the problems on bolts have in common."""

import math
from collections.abc import Mapping

from ...author import Canvas, Record, Term, Voice
from ...standards.threads import read_thread
from .joints.section_drawing import loaded


def given(record: Record, name: str) -> object:
    return next(each.shown for each in record.inputs if each.name == name)


def loaded_joint(voice: Voice, record: Record) -> Canvas:
    """Not to scale, since the size may be what is asked."""
    given = {each.name: each.shown for each in record.inputs if isinstance(each.shown, Term) and each.shown.value}
    return loaded(voice, given["grip"], given.get("axial_force"), given.get("transverse_force"))


def nominal_over_core(record: Record, values: Mapping[str, float]) -> list[float]:
    """The factors of the slip of working with the nominal diameter."""
    thread = record.given.get("thread")
    nominal = float(read_thread(thread, "en").diameter) if thread else record.magnitudes.get("nominal_diameter")
    cores = [
        value if name == "core_diameter" else math.sqrt(4 * value / math.pi)
        for name, value in values.items()
        if name in ("core_diameter", "core_area", "stress_area")
    ]
    return [nominal / core for core in cores] if nominal else []
