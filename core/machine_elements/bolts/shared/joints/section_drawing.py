"""A through bolt and the parts it clamps, in section."""

from collections.abc import Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple

from ....drawing import Canvas, View
from ....drawing.geometry import corners
from ....drawing.steady import steady
from ....sheet import Term, Text, Voice

_WIDTH, _HEIGHT = 170, 220
_WIDEST_PARTS = 4
"""In bearing faces. Wider parts are broken off, or the bolt would be too small to see."""


class Bolt(NamedTuple):
    """Sizes in mm."""

    diameter: float
    core: float
    head: str
    width: float
    shank: float
    washer_diameter: float = 0
    washer_thickness: float = 0


class Cones(NamedTuple):
    base: float
    diameter: Term
    slope: float


class Section(NamedTuple):
    bolt: Bolt
    grip: Term
    face: Term
    hole: Term
    plates: int
    parts: Term | None
    cones: Cones | None


def section(voice: Voice, joint: Section) -> Canvas:
    _section(canvas := Canvas(voice), joint)
    return canvas


@steady
def _section(canvas: Canvas, joint: Section) -> None:
    bolt, grip, face, hole = joint.bolt, float(joint.grip), float(joint.face), float(joint.hole)
    cone = float(joint.cones.diameter) if joint.cones else 0
    widest = max(_WIDEST_PARTS * face, 1.3 * cone)
    outer = min(float(joint.parts), widest) if joint.parts else 1.8 * max(face, bolt.washer_diameter)
    view = _view(bolt, grip, max(outer, face))
    for plate in range(joint.plates):
        ring(canvas, view, (hole, outer), (grip * plate / joint.plates, grip * (plate + 1) / joint.plates), plate)
    if joint.cones:
        _cones(canvas, view, joint.cones, grip, hole)
    top, bottom = _bolt(canvas, view, bolt, grip)
    seat = grip + bolt.washer_thickness
    canvas.dimension(view(-face / 2, seat), view(face / 2, seat), view.length(top - seat) + 14, joint.face)
    canvas.dimension(view(outer / 2, 0), view(outer / 2, grip), -16, joint.grip)
    if joint.parts and outer == float(joint.parts):
        canvas.dimension(view(-outer / 2, 0), view(outer / 2, 0), view.length(bottom) - 16, joint.parts)
    elif joint.parts:
        canvas.label((view(0, 0)[0], view(0, bottom)[1] - 10), joint.parts, ", ", Text("broken_off"), side="below")
    margin, low, high = view(-outer / 2, 0)[0] - 10, view(0, 0)[1], view(0, grip)[1]
    canvas.callout(view(-hole / 2, grip * 0.12), (margin, low - 10), joint.hole)
    if joint.cones and cone < outer:
        canvas.callout(view(-cone / 2, grip / 2), (margin, high + 10), joint.cones.diameter, tone="orange")


def layered(
    voice: Voice, bolt: Bolt, hole: float, layers: Sequence[tuple[Term, float]], grip: Term, cones: Cones | None = None
) -> Canvas:
    """Layers from the head down, each a thickness and the outer diameter of its ring."""
    canvas = Canvas(voice)
    length, outer = float(grip), max(diameter for _, diameter in layers)
    view = _view(bolt, length, outer)
    levels = [length - depth for depth in accumulate((float(thickness) for thickness, _ in layers), initial=0.0)]
    margin = view(-max(outer, 1.2 * bolt.width) / 2, 0)[0] - 12
    for place, ((thickness, diameter), (top, bottom)) in enumerate(zip(layers, pairwise(levels), strict=True)):
        ring(canvas, view, (hole, diameter), (bottom, top), place)
        target = view(-(diameter + hole) / 4, (top + bottom) / 2)
        canvas.callout(target, (margin, target[1]), thickness)
    if cones:
        _cones(canvas, view, cones, length, hole)
    _bolt(canvas, view, bolt, length)
    edge = max(outer, 1.2 * bolt.width) / 2
    canvas.dimension(view(edge, 0), view(edge, length), -14, grip)
    return canvas


def loaded(voice: Voice, grip: Term, axial: Term | None, transverse: Term | None) -> Canvas:
    """The loads on a bolt of no particular size."""
    canvas = Canvas(voice)
    bolt, length, half = Bolt(10, 8.2, "hexagon", 15, 22), 32, 27
    view = _view(bolt, length, 2 * half)
    for place in (0, 1):
        ring(canvas, view, (11, 2 * half), (place * length / 2, (place + 1) * length / 2), place)
    _bolt(canvas, view, bolt, length)
    for face, way in ((length, 1), (0, -1)):
        for x in (-18, 18) if axial else ():
            canvas.arrow(view(x, face), view(x, face + 12 * way), style="bold", tone="orange")
        if transverse:
            level = face - way * length / 4
            canvas.arrow(view(-way * half, level), view(-way * (half + 11), level), style="bold", tone="orange")
    if axial:
        canvas.label(view(0, length + 13), axial, side="above", tone="orange")
    if transverse:
        canvas.label(view(-half - 1, length * 0.6), transverse, side="left", tone="orange", width=70)
    canvas.dimension(view(half, 0), view(half, length), -46 if transverse else -16, grip)
    return canvas


def _view(bolt: Bolt, grip: float, outer: float) -> View:
    half = max(outer, 1.2 * bolt.width, bolt.washer_diameter) / 2
    beyond = bolt.washer_thickness + 1.2 * bolt.diameter
    return View([(-half, -beyond), (half, grip + beyond)], _WIDTH, _HEIGHT)


def ring(canvas: Canvas, view: View, diameters: tuple[float, float], levels: tuple[float, float], place: int) -> None:
    (inner, outer), (bottom, top) = diameters, levels
    for side in (-0.5, 0.5):
        outline = corners(view(side * inner, bottom), view(side * outer, top))
        canvas.shape(outline, hatch=1 if place % 2 else -1, spacing=8)
    for level in levels:
        canvas.line(view(-inner / 2, level), view(inner / 2, level))


def _cones(canvas: Canvas, view: View, cones: Cones, grip: float, hole: float) -> None:
    widest = float(cones.diameter)
    base = min(cones.base, widest)
    rise = (widest - base) / (2 * cones.slope) if widest > base else 0
    outline = [(hole, 0), (base, 0), (widest, rise), (widest, grip - rise), (base, grip), (hole, grip)]
    for side in (-0.5, 0.5):
        canvas.shape([view(side * x, y) for x, y in outline], style="dashed", tone="orange", fill="tint")


def _bolt(canvas: Canvas, view: View, bolt: Bolt, grip: float) -> tuple[float, float]:
    """Bolt, nut and washers, which are never cut. Returns the levels of its two ends."""
    d, seat, nut_seat = bolt.diameter, grip + bolt.washer_thickness, -bolt.washer_thickness
    tip, thread_start = nut_seat - 1.15 * d, seat - bolt.shank
    block(canvas, view, d, tip, seat)
    for side in (-0.5, 0.5):
        canvas.line(view(side * bolt.core, tip), view(side * bolt.core, thread_start), style="thin", tone="blue")
    canvas.line(view(-d / 2, thread_start), view(d / 2, thread_start), tone="blue")
    if bolt.washer_thickness:
        block(canvas, view, bolt.washer_diameter, nut_seat, 0)
    top = draw_head(canvas, view, bolt, grip)
    _hexagon(canvas, view, bolt, nut_seat, nut_seat - 0.85 * d)
    canvas.centre_line(view(0, tip), view(0, top))
    return top, tip


def draw_head(canvas: Canvas, view: View, bolt: Bolt, grip: float) -> float:
    """With its washer. Returns the level of its top."""
    d, seat = bolt.diameter, grip + bolt.washer_thickness
    if bolt.washer_thickness:
        block(canvas, view, bolt.washer_diameter, grip, seat)
    top = seat + (0.65 if bolt.head == "hexagon" else 1) * d
    if bolt.head == "socket":
        block(canvas, view, bolt.width, seat, top)
        canvas.rectangle(view(-0.42 * d, top - d / 2), view(0.42 * d, top), style="dashed", tone="blue")
    else:
        _hexagon(canvas, view, bolt, seat, top)
    return top


def block(canvas: Canvas, view: View, width: float, start: float, end: float) -> None:
    canvas.rectangle(view(-width / 2, start), view(width / 2, end), tone="blue", fill="paper")


def _hexagon(canvas: Canvas, view: View, bolt: Bolt, seat: float, end: float) -> None:
    """Seen across its corners."""
    flats = bolt.width
    if bolt.head == "flange":
        rim = seat + (end - seat) / 5
        block(canvas, view, bolt.width, seat, rim)
        flats, seat = 1.5 * bolt.diameter, rim
    block(canvas, view, 1.13 * flats, seat, end)
    block(canvas, view, 0.565 * flats, seat, end)
