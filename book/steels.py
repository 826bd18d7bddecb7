"""Figures and tables for the pages on steels and on fatigue."""

import math

from machine_elements.drawing import Axis, Canvas, Plot
from machine_elements.drawing.canvas import Tone
from machine_elements.sheet import Designation, Text, Voice
from machine_elements.sheet.kinds import STRESS, TEMPERATURE
from machine_elements.sheet.record import Cell
from machine_elements.standards import steels
from machine_elements.standards.steels import Steel
from machine_elements.strength.fatigue_factors import SURFACES
from machine_elements.strength.smith_drawing import outline
from machine_elements.strength.steel import content

Grid = tuple[list[Text | str], list[list[Cell]]]
_IN_THE_DIAGRAMS = ("St34", "St37", "St42", "St50", "St60", "St70")


def _steels(*groups: str, current: bool) -> list[Steel]:
    return [
        each
        for each in (steels.steel(name, "round", True) for name in steels.names(*groups))
        if each.current == current
    ]


def _range(low: float, high: float | None) -> str:
    return f"{low:g}\u2060–\u2060{high:g}"


def strengths(voice: Voice, group: str) -> Grid:
    rows: list[list[Cell]] = []
    for steel in _steels(group, current=False):
        band, cells = steel.bands[0], steel.cells
        if cells["elongation"]:
            sheet = f"\u00a0({cells['elongation_sheet']})" if cells["elongation_sheet"] else ""
            values = [
                f"{band.yield_strength:g}",
                _range(band.tensile_min, band.tensile_max),
                cells["elongation"] + sheet,
            ]
            rows.append([steel.name, *values, Text("yes" if steel.weldable else "no")])
    return [Text("terms.material.label"), *map(Text, ("yields", "breaks", "stretches", "welds"))], rows


def compositions(voice: Voice) -> Grid:
    listed = [steel for steel in _steels(current=False) if steel.cells["C"]]
    rows: list[list[Cell]] = [[steel.name, *(content(steel, each) for each in steels.ELEMENTS)] for steel in listed]
    return [Text("terms.material.label"), *steels.ELEMENTS], rows


def names(voice: Voice) -> Grid:
    """Every spelling, so that the site's search finds the page by any of them."""
    rows: list[list[Cell]] = []
    for old in _steels(current=False):
        new = steels.steel(old.successor) if old.successor else None
        if new or old.number or old.designation != old.name:
            rows.append(
                [_spellings(old), old.number or "–", _spellings(new) if new else "–", (new and new.number) or "–"]
            )
    unmatched = [new for new in _steels(current=True) if not steels.predecessors(new.name)]
    rows += [["–", "–", _spellings(new), new.number] for new in unmatched]
    return [Text("old"), Text("number"), Text("new"), Text("number")], rows


def _spellings(steel: Steel) -> str:
    also = [each for each in steel.cells.get("also", "").split() if each.endswith(("JR", "J0", "J2"))]
    return ", ".join(dict.fromkeys([steel.name, steel.designation, *also]))


def by_thickness(voice: Voice, group: str) -> Grid:
    """Yield strength in each range of thickness; the tensile strength is the thinnest range's."""
    listed = _steels(group, current=True)
    limits = sorted({band.up_to for steel in listed for band in steel.bands})
    rows: list[list[Cell]] = []
    for steel in listed:
        bands = [steels.for_thickness(steel.bands, limit) for limit in limits]
        cells = ["–" if b is None else f"{b.yield_strength:g}{'*' * (b.status != 'confirmed')}" for b in bands]
        rows.append([steel.name, *cells, _range(steel.bands[0].tensile_min, steel.bands[0].tensile_max)])
    return [Text("terms.material.label"), *(f"≤\u00a0{limit:g}" for limit in limits), Text("breaks")], rows


def hot_old(voice: Voice) -> Grid:
    listed = [steel for steel in _steels("boiler", current=False) if steel.hot_curves[0].name == steel.name]
    rows: list[list[Cell]] = []
    for steel in listed:
        cold = "/".join(f"{curve.points[0][1]:g}" for curve in steel.hot_curves)
        thin = steel.hot_curves[0]
        rows.append([steel.name, cold, *(f"{value:g}" for _, value in thin.points[1:]), _range(*thin.tensile)])
    return ["°C", *(f"{at:g}" for at, _ in listed[0].hot_curves[0].points), Text("breaks")], rows


def hot_current(voice: Voice) -> Grid:
    curves = [curve for steel in _steels("boiler", current=True) for curve in steel.hot_curves]
    rows: list[list[Cell]] = [
        [curve.name, f"≤\u00a0{curve.up_to:g}", *(f"{value:g}" for _, value in curve.points)] for curve in curves
    ]
    return ["°C", "mm", *(f"{at:g}" for at, _ in curves[0].points)], rows


def hot_curves(voice: Voice) -> Canvas:
    canvas = Canvas(voice)
    across, up = (
        Axis(0, 450, voice.symbol("temperature"), TEMPERATURE),
        Axis(0, 350, voice.symbol("yield_strength"), STRESS),
    )
    plot = Plot(canvas, across, up, width=235, height=260)
    for name in ("HI", "HII", "17Mn4", "19Mn5"):
        points = steels.steel(name).hot_curves[0].points
        plot.curve(points)
        canvas.label(plot(*points[-1]), name, side="right", tone="blue")
    return canvas


def tensile_test(voice: Voice) -> Canvas:
    """Stress against strain of a mild steel, with the elastic part drawn far too wide."""
    canvas = Canvas(voice)
    yields, breaks = 90, 140
    hardening = [(50 + 12 * n, breaks - (breaks - yields) * (1 - n / 10) ** 2) for n in range(11)]
    necking = [(170 + 12 * n, breaks - 1.1 * n**2) for n in range(1, 6)]
    canvas.line((0, 0), (16, yields), *hardening, *necking, style="bold", tone="blue")
    canvas.arrow((0, 0), (262, 0), style="thin")
    canvas.arrow((0, 0), (0, 165), style="thin")
    for level, reach, name in ((yields, 16, "yield_strength"), (breaks, 170, "tensile_strength")):
        canvas.line((0, level), (reach, level), style="dashed")
        canvas.label((0, level), voice.symbol(name), side="left")
    x, y = necking[-1]
    lasting = x - 16 * y / yields
    canvas.line((x, y), (lasting, 0), style="dashed")
    canvas.dot((x, y), "red")
    canvas.dimension((0, 0), (lasting, 0), -14, voice.symbol("elongation"))
    canvas.label((x + 3, y), Text("fracture"), side="right", tone="red")
    canvas.label((2, 165), Text("stress"), side="right")
    canvas.label((256, 2), Text("strain"), side="above")
    return canvas


def woehler(voice: Voice) -> Canvas:
    canvas = Canvas(voice)
    canvas.arrow((0, 0), (270, 0), style="thin")
    canvas.arrow((0, 0), (0, 135), style="thin")
    canvas.line((0, 118), (35, 116), (160, 52), (262, 52), style="bold", tone="blue")
    canvas.line((0, 52), (160, 52), style="dashed")
    canvas.label((0, 52), voice.symbol("fatigue_limit"), side="left")
    for place, power in enumerate("³⁴⁵⁶⁷"):
        canvas.line((30 + 43 * place, 0), (30 + 43 * place, -3), style="thin")
        canvas.label((30 + 43 * place, -3), f"10{power}", side="below", tone="muted")
    canvas.label((2, 135), voice.symbol("amplitude"), side="right")
    canvas.label((250, -3), Text("cycles"), side="below")
    canvas.label((190, 100), Text("breaks"), tone="red")
    canvas.label((130, 25), Text("lasts"), tone="green")
    return canvas


def load_cases(voice: Voice) -> Canvas:
    canvas = Canvas(voice)
    for left, mean, swing, name in ((0, 44, 0, "static"), (112, 22, 22, "pulsating"), (224, 0, 30, "reversed")):
        canvas.arrow((left, 0), (left + 92, 0), style="thin")
        canvas.arrow((left, -32), (left, 58), style="thin")
        wave = [(left + 2 * n, mean + swing * math.sin(n * math.pi / 10)) for n in range(41)]
        canvas.line(*wave, style="bold", tone="blue")
        canvas.label((left + 44, -36), Text(name), side="below")
    return canvas


def _estimates(name: str, stress_kind: str) -> tuple[float, float, float]:
    band, share = steels.steel(name).bands[0], 1 / math.sqrt(3) if stress_kind == "torsion" else 1
    return steels.FATIGUE_RATIOS[stress_kind] * band.tensile_min, share * band.tensile_min, share * band.yield_strength


def smith_family(voice: Voice, stress_kind: str) -> Canvas:
    canvas = Canvas(voice)
    limit, _, yielding = _estimates(_IN_THE_DIAGRAMS[-1], stress_kind)
    across = Axis(0, 1.05 * yielding, voice.symbol("mean_stress"), STRESS)
    plot = Plot(canvas, across, Axis(-1.05 * limit, 1.1 * yielding, Text("extremes"), STRESS), width=220, height=330)
    plot.curve([(0, 0), (yielding, yielding)], style="centre", tone="ink")
    plot.curve([(0, 0), (across.high, 0)], style="thin", tone="ink")
    for place, name in enumerate(_IN_THE_DIAGRAMS):
        points = outline(*_estimates(name, stress_kind))
        tone: Tone = "orange" if place % 2 else "blue"
        plot.curve(points, tone=tone)
        canvas.callout(plot(*points[2]), (236, 240 + 16 * place), name, tone=tone)
    canvas.label((215, 14), Text("estimate"), side="left", tone="orange", bold=True)
    return canvas


def fatigue_estimates(voice: Voice) -> Grid:
    kinds = list(steels.FATIGUE_RATIOS)
    rows: list[list[Cell]] = [
        [name, *(f"{_estimates(name, kind)[0]:g}" for kind in kinds)] for name in _IN_THE_DIAGRAMS
    ]
    rows.append([Text("any"), *(Text("share", ratio=ratio) for ratio in steels.FATIGUE_RATIOS.values())])
    return [Text("terms.material.label"), *(Text(f"choices.stress_kind.{kind}") for kind in kinds)], rows


def surfaces(voice: Voice) -> Grid:
    rows: list[list[Cell]] = [
        [Text(f"choices.surface.{name}"), Designation(f"{depth:g}")] for name, depth in SURFACES.items()
    ]
    return [Text("terms.surface.label"), Text("terms.roughness.label")], rows
