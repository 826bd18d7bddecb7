"""The figures and tables of its lesson."""

import math

from ...author import FORCE, Axis, Canvas, Grid, Plot, Sheet, Term, Text, Voice, quantity
from ...sheet.record import Cell
from ...standards import threads
from ...standards.friction import FASTENING
from ..shared.lesson import fixed
from ..shared.thread_sizes import ThreadSizes
from ..shared.thread_torque import work_incline, work_torsion_factor
from . import BoltTorque

_FRICTIONS = (0.08, 0.10, 0.12, 0.14, 0.16)


def fastening_friction(voice: Voice) -> Grid:
    rows: list[list[Cell]] = [
        [Text(f"choices.surface.{name}"), fixed(row.low, 2), fixed(row.high, 2)] for name, row in FASTENING.items()
    ]
    return [Text("terms.surface.label"), "min", "max"], rows


def torsion(voice: Voice, slopes: bool) -> Grid:
    """Λ for each thread and friction or, with `slopes`, the tangents it is made of."""
    rows: list[list[Cell]] = []
    for thread in (each for each in (*threads.COARSE, *threads.FINE) if 6 <= each.diameter <= 30):
        sheet = Sheet("standard")
        sizes = ThreadSizes(sheet, thread)
        inclines = [work_incline(sheet, sizes, Term("thread_friction", quantity(each, ""))) for each in _FRICTIONS]
        if slopes:
            lead = float(inclines[0].lead_angle)
            angles = [lead, *(lead + float(each.friction_angle) for each in inclines)]
            rows.append([thread.shown, *(fixed(math.tan(math.radians(each)), 3) for each in angles)])
        else:
            rows.append([thread.shown, *(fixed(float(work_torsion_factor(sheet, each)), 3) for each in inclines)])
    frictions = [voice.say(fixed(each, 2)) for each in _FRICTIONS]
    return [Text("terms.thread.label"), *(["0"] if slopes else []), *frictions], rows


def force_by_friction(voice: Voice, thread: str, torque: str) -> Canvas:
    canvas = Canvas(voice)
    frictions = [0.06 + 0.01 * step for step in range(19)]
    bolts = (BoltTorque(thread=thread, tightening_torque=torque, thread_friction=f, head_friction=f) for f in frictions)
    forces = [bolt.solve().results["force"].to("N") for bolt in bolts]
    x, y = Axis(0.05, 0.25, voice.symbol("thread_friction")), Axis(0, 1.1 * forces[0], voice.symbol("force"), FORCE)
    plot = Plot(canvas, x, y, width=250, height=160)
    plot.curve(zip(frictions, forces, strict=True), style="bold")
    plot.mark(frictions[2], forces[2], Text("choices.surface.mos2"), side="right")
    plot.mark(frictions[16], forces[16], Text("dry"))
    return canvas
