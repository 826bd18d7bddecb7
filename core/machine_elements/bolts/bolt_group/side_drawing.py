"""A wall bracket from the side, and a lid in section."""

import math
from typing import NamedTuple

from ...drawing import Canvas
from ...drawing.geometry import arc_points
from ...sheet import Term, Text, Voice
from .load_sharing import Axial
from .pattern import Pattern

_HEIGHT, _PLATE, _WALL, _LONGEST_ARROW = 136, 8, 18, 56


class Tilt(NamedTuple):
    weight: Term | None
    standoff: Term | None
    pull: Term | None
    moment: Term | None
    edge_distance: Term


class Lid(NamedTuple):
    pressure: Term
    diameter: Term
    width: Term | None
    bolt_force: Term


def bracket(voice: Voice, pattern: Pattern, axial: Axial, loads: Tilt) -> Canvas:
    """An arm too long or too short for the scale has a break in its dimension line."""
    canvas = Canvas(voice)
    scale = _HEIGHT / max(axial.levers.values())
    edge, way = axial.edge * scale, -math.copysign(1, axial.edge)
    furthest = edge + way * _HEIGHT
    far_end = furthest + way * 16
    reach = min(165, max(24, float(loads.standoff) * scale)) if loads.weight and loads.standoff else 70
    bottom, top = sorted((edge, far_end))
    canvas.rectangle((-_WALL, bottom - 12), (0, top + 12), style="none", hatch=1)
    canvas.line((0, bottom - 12), (0, top + 12))
    canvas.shape([(_PLATE, bottom + 4), (reach + 8, -6), (reach + 8, 6), (_PLATE, top - 4)], tone="muted", style="thin")
    canvas.rectangle((0, bottom), (_PLATE, top), fill="tint")
    _bolt_pulls(
        canvas,
        {pattern.places[n][1] * scale: axial.forces[n] for n in sorted(axial.forces, key=axial.forces.__getitem__)},
        axial,
        furthest,
        way,
    )
    canvas.dot((0, edge), "green", 4)
    if loads.moment or loads.weight:
        canvas.label((_PLATE, edge - way * 8), Text("tilting_edge"), side="right", tone="green")
        left = -_WALL - _LONGEST_ARROW - 12
        canvas.line((0, edge), (left - 3, edge), style="thin")
        canvas.dimension((left, min(edge, furthest)), (left, max(edge, furthest)), 0)
        canvas.label((left, (edge + furthest) / 2), axial.lever, side="left", upright=True)
    _bracket_loads(canvas, loads, reach, top)
    if loads.weight and loads.standoff and reach != float(loads.standoff) * scale:
        for x in (reach / 2 - 2, reach / 2 + 2):
            canvas.line((x - 3, top + 20), (x + 3, top + 28), style="thin")
    return canvas


def _bolt_pulls(canvas: Canvas, rows: dict[float, float], axial: Axial, furthest: float, way: float) -> None:
    """Each row of bolts, and behind the wall the force with which one bolt of it holds the bracket."""
    tips, largest = [], max(rows.values()) or 1
    for y, force in sorted(rows.items()):
        worst = abs(y - furthest) < 1e-6
        canvas.rectangle((-_WALL + 3, y - 2), (_PLATE, y + 2), style="thin", fill="paper")
        canvas.rectangle((_PLATE, y - 4.5), (_PLATE + 5, y + 4.5), fill="paper")
        tips.append(tip := (-_WALL - 2 - _LONGEST_ARROW * force / largest, y))
        canvas.arrow((-_WALL - 2, y), tip, style="bold" if worst else "edge", tone="red" if worst else "blue")
    canvas.line(tips[0], tips[-1], style="dashed", tone="blue")
    at = (-_WALL, furthest + way * 14)
    canvas.label(at, axial.largest, side="left", tone="red", bold=True)


def _bracket_loads(canvas: Canvas, loads: Tilt, reach: float, top: float) -> None:
    if loads.weight and loads.standoff:
        down = loads.weight < 0
        canvas.arrow((reach, 0), (reach, -48 if down else 48), style="bold", tone="orange")
        canvas.label((reach, -50 if down else 50), loads.weight, side="below" if down else "above", tone="orange")
        canvas.dimension((0, 0), (reach, 0), top + 24, loads.standoff)
    if loads.pull:
        canvas.arrow((reach + 8, 0), (reach + 44, 0), style="bold", tone="orange")
        canvas.label((reach + 26, 5), loads.pull, side="above", tone="orange")
    if loads.moment:
        start, end = (80, -80) if loads.moment > 0 else (-80, 80)
        canvas.arrow(*arc_points((24, 0), 20, start, end), style="bold", tone="orange")
        canvas.label((46, -22), loads.moment, side="right", tone="orange")


def lid(voice: Voice, pattern: Pattern, loads: Lid) -> Canvas:
    """Diameters are to scale; the thicknesses are not known, and are only suggested."""
    canvas = Canvas(voice)
    bolts = 112
    scale = bolts / min(math.hypot(*place) for place in pattern.places.values())
    gasket = float(loads.diameter) / 2 * scale
    half = max(1.5, float(loads.width or 0) / 2 * scale)
    bore, rim = max(1, min(gasket - half - 3, bolts - 24)), bolts + 18
    canvas.rectangle((-rim, 4), (rim, 20), hatch=1)
    for side in (-1, 1):
        wall = [(bore, -62), (bore, 0), (rim, 0), (rim, -15), (bore + 9, -15), (bore + 9, -62)]
        canvas.shape([(side * x, y) for x, y in wall], hatch=-1)
        canvas.rectangle((side * (gasket - half), 0), (side * (gasket + half), 4), tone="green", fill="solid")
        x = side * bolts
        canvas.rectangle((x - 4, -27), (x + 4, 20), fill="paper")
        for low, high in ((20, 27), (-23, -15)):
            canvas.rectangle((x - 8, low), (x + 8, high), fill="paper")
        canvas.centre_line((x, -27), (x, 27), 4)
        canvas.arrow((x, 66), (x, 33), style="bold", tone="red")
    for place in (-3, -1, 1, 3) if bore > 30 else ():
        canvas.arrow((place * bore / 4, -22), (place * bore / 4, 3), tone="orange")
    canvas.centre_line((0, -22), (0, 20))
    canvas.label((0, -32), loads.pressure, side="below", tone="orange")
    canvas.label((bolts - 12, 68), loads.bolt_force, side="above", tone="red", bold=True)
    canvas.dimension((-gasket, 4), (gasket, 4), 36, loads.diameter, tone="green")
    if loads.width:
        canvas.callout((-gasket, 2), (-bolts, -76), loads.width, tone="green")
    return canvas
