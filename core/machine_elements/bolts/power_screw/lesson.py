"""The figures and tables of its lesson."""

import math

from ...author import ANGLE, Axis, Canvas, Grid, Plot, Term, Text, Voice, quantity
from ...drawing.canvas import Style
from ...sheet.record import Cell
from ...standards.buckling import LENGTH_FACTORS
from ...standards.flank_pressures import NUT_MATERIALS
from ...standards.friction import SLIDING
from ..shared.lesson import fixed
from .drawing import draw_supports


def sliding_friction(voice: Voice) -> Grid:
    states = "dry", "lubricated"
    rows: list[list[Cell]] = [
        [Text(f"pair_{nut}"), *(fixed(SLIDING[nut, state], 2) if (nut, state) in SLIDING else None for state in states)]
        for nut in NUT_MATERIALS
    ]
    return [Text("pair"), *(Text(f"choices.lubrication.{state}") for state in states)], rows


def efficiency(voice: Voice) -> Canvas:
    """Of a trapezoidal thread alone. A dot marks where self-locking ends."""
    canvas = Canvas(voice)
    x, y = Axis(0, 20, voice.symbol("lead_angle"), ANGLE), Axis(0, 1, voice.symbol("efficiency"))
    plot = Plot(canvas, x, y, width=220, height=170)
    styles: dict[float, Style] = {0.05: "edge", 0.1: "dashed", 0.15: "bold"}
    for friction, style in styles.items():
        limit = math.atan(friction / math.cos(math.radians(15)))
        angles = [math.radians(step / 2) for step in range(41)]
        points = [(math.degrees(each), math.tan(each) / math.tan(each + limit)) for each in (*angles, limit)]
        plot.curve(points[:-1], style=style)
        canvas.dot(plot(*points[-1]), "red")
        canvas.label(plot(*points[-2]), Term("thread_friction", quantity(friction, "")), side="right", tone="blue")
    return canvas


def spindle_supports(voice: Voice) -> Canvas:
    canvas = Canvas(voice)
    for place, (supports, factor) in enumerate(LENGTH_FACTORS.items()):
        draw_supports(canvas, supports, 82 * place, 1.6)
        canvas.label((82 * place, -20), Term("length_factor", quantity(factor, "")), side="below")
    return canvas
