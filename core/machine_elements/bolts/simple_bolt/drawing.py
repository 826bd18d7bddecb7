"""A bolt in tension, a bolt in shear, and the screw of a press in its nut."""

import math
from collections.abc import Mapping

from ...drawing import Canvas, Point
from ...drawing.geometry import arc_points
from ...sheet import Quantity, Term, Text, Voice
from ...sheet.kinds import NOMINAL_SIZE
from ..shared.side_views import hexagon, pulled_plates, threaded

_USUAL_CORE, _USUAL_TURNS, _MOST_TURNS = 0.8, 5, 14


class _Figure:
    """Core and thread are drawn in their true ratio where both are known."""

    def __init__(self, voice: Voice, known: Mapping[str, Term], diameter: float) -> None:
        self.canvas, self.known, self.diameter = Canvas(voice), known, diameter
        outer, core = known.get("nominal_diameter"), known.get("core_diameter")
        self.core = diameter * max(0.1, float(core) / float(outer) if outer and core else _USUAL_CORE)

    def size(self, role: str) -> object:
        """With its value in mm if it is known, and as a bare symbol if not."""
        term = self.known.get(role)
        if term is None or (self.canvas.voice.known is not None and term.input == "thread"):
            return self.canvas.voice.symbol(role)
        return Term(role, Quantity(term.value, NOMINAL_SIZE), given=term.given)

    def load(self, case: str) -> object:
        return self.known.get("force_per_bolt") or self.known.get("force") or self.canvas.voice.symbol(f"load_{case}")

    def stress(self) -> list[object]:
        term = self.known.get("stress") or self.known.get("allowable_stress")
        return [term] if term else []

    def across(self, role: str, width: float, y: float, offset: float) -> None:
        self.canvas.dimension((-width / 2, y), (width / 2, y), offset)
        self.canvas.line((width / 2, y + offset), (width / 2 + 16, y + offset), style="thin")
        self.canvas.label((width / 2 + 14, y + offset), self.size(role), side="right")


def bolt(voice: Voice, case: str, known: Mapping[str, Term]) -> Canvas:
    return {"tension": _tension, "shear": _shear, "combined": _press}[case](voice, known)


def _tension(voice: Voice, known: Mapping[str, Term]) -> Canvas:
    figure = _Figure(voice, known, 44)
    canvas, diameter, core = figure.canvas, figure.diameter, figure.core
    canvas.rectangle((-diameter / 2, 0), (diameter / 2, -44))
    threaded(canvas, diameter, core, -136, -44)
    hexagon(canvas, diameter, 0, 28)
    canvas.centre_line((0, 28), (0, -136))
    canvas.arrow((0, 30), (0, 68), style="bold", tone="orange")
    canvas.arrow((0, -138), (0, -186), style="bold", tone="orange")
    for y in (56, -180):
        canvas.label((-5, y), figure.load("tension"), side="left", tone="orange")
    canvas.line((-core / 2, -84), (core / 2, -84), style="bold", tone="red")
    for share in (-0.4, -0.14, 0.14, 0.4):
        canvas.arrow((share * core, -84), (share * core, -104), style="thin", tone="red")
    canvas.label(
        (-diameter / 2 - 2, -92), *figure.stress() or [voice.symbol("working_normal")], side="left", tone="red"
    )
    figure.across("nominal_diameter", diameter, -22, 0)
    figure.across("core_diameter", core, -136, -16)
    section = (82, -84)
    canvas.shape(arc_points(section, core / 2), tone="red", hatch=1)
    canvas.circle(section, diameter / 2, style="thin")
    area = known.get("core_area") or known.get("core_area_required") or voice.symbol("core_area")
    canvas.label((section[0] + 8, section[1] - diameter / 2 - 2), area, side="below", tone="red")
    return canvas


def _shear(voice: Voice, known: Mapping[str, Term]) -> Canvas:
    figure = _Figure(voice, known, 36)
    canvas, diameter, planes = figure.canvas, figure.diameter, int(known["shear_planes"].value)
    faces = pulled_plates(canvas, [26 if planes < 3 else 16] * (planes + 1), diameter, 52, 104)
    end = faces[-1] - 38
    threaded(canvas, diameter, figure.core, end, 0)
    hexagon(canvas, diameter, 0, 22)
    hexagon(canvas, diameter, faces[-1] - 28, faces[-1])
    canvas.centre_line((0, 22), (0, end))
    for y in faces[1:-1]:
        canvas.line((-figure.core / 2, y), (figure.core / 2, y), style="bold", tone="red")
    canvas.label((150, 4), figure.load("shear"), side="left", tone="orange")
    canvas.callout((-6, faces[1]), (-50, 44), known["shear_planes"], tone="red")
    for stress in figure.stress():
        canvas.label((-30, 46), stress, side="right", tone="red")
    figure.across("core_diameter", figure.core, end, -16)
    return canvas


def _press(voice: Voice, known: Mapping[str, Term]) -> Canvas:
    figure = _Figure(voice, known, 56)
    canvas, outer, core = figure.canvas, figure.diameter / 2, figure.core / 2
    # In an exercise the ridges could be counted.
    turns = float(known.get("turns") or _USUAL_TURNS) if voice.known is None else _USUAL_TURNS
    drawn = min(turns, _MOST_TURNS)
    pitch, nominal = known.get("pitch"), known.get("nominal_diameter")
    step = 2 * outer * float(pitch) / float(nominal) if pitch and nominal else 2 * (outer - core)
    step = max(5, min(step, 24, 150 / drawn))
    nut, count = drawn * step, math.ceil(drawn + 56 / step)
    top = step * math.ceil(24 / step)
    end = top - (count + 1) * step
    flanks = []
    for side, shift in ((-1, 0.0), (1, step / 2)):
        flank: list[Point] = []
        for place in range(count):
            y = top - shift - place * step
            flank += [(side * core, y), (side * outer, y), (side * outer, y - step / 2), (side * core, y - step / 2)]
        flanks.append([(side * core, top + 30), *flank, (side * core, end)])
        canvas.rectangle((side * core, -nut), (side * (outer + 28), 0), hatch=1)
    canvas.shape([*flanks[0], *flanks[1][::-1]], fill="paper")
    canvas.centre_line((0, top + 30), (0, end))
    turn = [(x, top + 18 + y * 0.28) for x, y in arc_points((0, 0), outer + 12, 150, 385)]
    canvas.arrow(*turn, tone="blue")
    canvas.label((-outer - 14, top + 18), Text("turned"), side="left", tone="blue")
    canvas.arrow((0, end - 54), (0, end - 2), style="bold", tone="orange")
    canvas.label((-5, end - 44), figure.load("combined"), side="left", tone="orange")
    figure.across("core_diameter", 2 * core, top + 30, 16)
    figure.across("nominal_diameter", 2 * outer, end + step, -step - 14)
    counted = known.get("turns") or voice.symbol("turns")
    canvas.dimension((outer + 28, -nut), (outer + 28, 0), -16)
    canvas.label((outer + 46, -nut / 2), counted, side="right")
    pressure = known.get("flank_pressure") or known.get("allowable_pressure") or voice.symbol("flank_pressure")
    canvas.callout((-(outer + core) / 2, -step * (drawn // 2)), (-outer - 36, -nut / 2 - 10), pressure, tone="red")
    return canvas


def picture(voice: Voice, case: str) -> Canvas:
    canvas = Canvas(voice)
    if case == "shear":
        for side in (-1, 1):
            canvas.rectangle((-side * 12, 0), (side * 20, side * 7), style="thin", fill="tint")
            canvas.arrow((side * 20, side * 3.5), (side * 33, side * 3.5), tone="red")
        canvas.line((0, -24), (0, 24), style="none")
    canvas.rectangle((-4, -12), (4, 8), fill="paper")
    canvas.rectangle((-8, 8), (8, 13), fill="paper")
    if case == "tension":
        for side in (-1, 1):
            canvas.arrow((0, side * 13), (0, side * 24), tone="red")
    elif case == "combined":
        canvas.arrow((0, -24), (0, -13), tone="red")
        canvas.arrow(*[(x, 21 + y * 0.3) for x, y in arc_points((0, 0), 15, 140, 400)], tone="red")
    return canvas
