"""A bolt with its loads and stresses, and the stresses against their limit."""

import math
from typing import NamedTuple

from ...drawing import Axis, Canvas, Plot, Point
from ...drawing.canvas import Tone
from ...drawing.geometry import arc_points
from ...drawing.steady import steady
from ...sheet import Term, Voice
from ...sheet.kinds import STRESS
from ..shared.side_views import turning_arrow
from ..shared.thread_sizes import ThreadSizes


class Stresses(NamedTuple):
    axial: Term
    torsion: Term
    equivalent: Term


class Section(NamedTuple):
    """The one that the tensile stress is computed on."""

    diameter: Term
    area: Term


def shank(
    voice: Voice,
    sizes: ThreadSizes,
    pulled: Section,
    force: Term,
    torque: Term,
    stresses: Stresses,
    nut_length: Term | None,
) -> Canvas:
    canvas = Canvas(voice)
    top, cut = _bolt(canvas, sizes.diameter, sizes.core_diameter, nut_length, torque)
    canvas.label((3, top + 42), force, side="right", tone="red")
    _distributions(canvas, (136, cut), stresses, pulled, sizes.core_diameter)
    return canvas


@steady
def _bolt(canvas: Canvas, nominal: Term, root: Term, nut_length: Term | None, torque: Term) -> tuple[float, float]:
    """Returns the heights of its upper end and of the cut."""
    diameter, nut = float(nominal), float(nut_length or 0)
    scale = min(56 / diameter, 90 / (nut or 1e-9))
    outer, core, height = diameter * scale / 2, float(root) * scale / 2, nut * scale
    top, cut = height + 120, height + 56
    canvas.rectangle((-outer, 0), (outer, top))
    for side in (-1, 1):
        canvas.line((side * core, 0), (side * core, top), style="thin")
        if nut_length:
            canvas.rectangle((side * outer, 12), (side * outer * 1.7, 12 + height), hatch=1)
            canvas.arrow((side * outer * 1.35, height + 38), (side * outer * 1.35, height + 12), tone="red")
    canvas.centre_line((0, 0), (0, top))
    if nut_length:
        canvas.dimension((-outer * 1.7, 12), (-outer * 1.7, 12 + height), 12, nut_length)
    else:
        canvas.arrow((0, 0), (0, -34), style="bold", tone="red")
    canvas.dimension((-outer, 0), (outer, 0), -16 if nut_length else -44, nominal)
    canvas.arrow((0, top), (0, top + 48), style="bold", tone="red")
    if float(torque):
        turning_arrow(canvas, (0, top + 16), 34, torque)
    canvas.line((-outer - 8, cut), (outer + 36, cut), style="dashed")
    return top, cut


def _distributions(canvas: Canvas, centre: Point, stresses: Stresses, pulled: Section, core: Term) -> None:
    """Across the cut: tension above and torsion below, to one scale, each as wide as its own section."""
    (x, y), half = centre, 40.0
    largest = max(float(stresses.axial), float(stresses.torsion))
    axial, torsion = 32 * (float(stresses.axial) / largest), 32 * (float(stresses.torsion) / largest)
    canvas.label((x, y + axial), stresses.axial, side="above", tone="red")
    _tension(canvas, centre, half, axial, pulled)
    if torsion:
        base, half = y - 70 - torsion, half * float(core) / float(pulled.diameter)
        outline = [(x - half, base), (x - half, base - torsion), (x + half, base + torsion), (x + half, base)]
        canvas.shape(outline, style="thin", tone="blue", fill="tint")
        canvas.line((x - half, base), (x + half, base))
        canvas.label((x, base + torsion), stresses.torsion, side="above", tone="blue")
        canvas.dimension((x - half, base), (x + half, base), -torsion - 10, core)


@steady
def _tension(canvas: Canvas, centre: Point, half: float, height: float, pulled: Section) -> None:
    x, y = centre
    canvas.rectangle((x - half, y), (x + half, y + height), style="thin", tone="red", fill="tint")
    for offset in (-30, -10, 10, 30) if height > 9 else ():
        canvas.arrow((x + offset, y), (x + offset, y + height), style="thin", tone="red")
    canvas.line((x - half, y), (x + half, y))
    canvas.dimension((x - half, y), (x + half, y), -10, pulled.diameter)
    canvas.label((x, y - 26), pulled.area, side="below")


def limit(voice: Voice, stresses: Stresses, allowable: Term) -> Canvas:
    canvas = Canvas(voice)
    plot = _safe_region(canvas, 1.15 * max(float(allowable), float(stresses.equivalent)), allowable)
    tone: Tone = "blue" if stresses.equivalent <= allowable else "red"
    x, y = plot.on(canvas).mark(stresses.axial, stresses.torsion, tone=tone)
    canvas.label((x, y + 10), stresses.equivalent, side="left" if x > 125 else "right", tone=tone)
    return canvas


@steady
def _safe_region(canvas: Canvas, reach: float, allowable: Term) -> Plot:
    x = Axis(0, reach, canvas.voice.symbol("axial_stress"), STRESS)
    y = Axis(0, reach * 0.6, canvas.voice.symbol("torsion_stress"), STRESS)
    plot = Plot(canvas, x, y, allowable.quantity.conventions, width=250, height=150)
    ellipse = plot.points([(sigma, tau / math.sqrt(3)) for sigma, tau in arc_points((0, 0), float(allowable), 0, 90)])
    canvas.shape([plot(0, 0), *ellipse], style="none", tone="green", fill="tint")
    canvas.line(*ellipse, tone="green")
    on_curve = canvas.voice.symbol("equivalent_stress"), " = ", allowable
    canvas.label((ellipse[-1][0] + 14, ellipse[-1][1] + 10), *on_curve, side="right", tone="green")
    return plot
