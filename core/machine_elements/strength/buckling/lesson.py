"""The figures and tables of its lesson."""

from ...author import MODULUS, STRESS, Axis, Canvas, Designation, Grid, Plot, Text, Voice, quantity
from ...sheet.record import Cell
from ...standards.buckling import LENGTH_FACTORS, SAFETY_RANGES, strut_materials
from ...struts.drawing import Curve, draw_curve, draw_strut
from ..shared.lesson import number
from .drawing import dimension_free_length


def euler_cases(voice: Voice) -> Canvas:
    canvas = Canvas(voice)
    for place, (supports, factor) in enumerate(LENGTH_FACTORS.items()):
        x = 78 * place
        draw_strut(canvas, supports, x, 100, 18)
        times = [] if factor == 1 else [voice.number(factor), "·"]
        dimension_free_length(canvas, supports, x, 100, *times, voice.symbol("length"))
        canvas.label((x + 4, 132), ("I", "II", "III", "IV")[place], side="above", bold=True)
    canvas.dimension((-14, 0), (-14, 100), 8, voice.symbol("length"))
    return canvas


def length_factors(voice: Voice) -> Grid:
    rows: list[list[Cell]] = [
        [numeral, Text(f"choices.supports.{supports}"), number(factor)]
        for numeral, (supports, factor) in zip(("I", "II", "III", "IV"), LENGTH_FACTORS.items(), strict=True)
    ]
    return [Text("case"), Text("terms.supports.label"), Text("factor")], rows


def strut_strengths(voice: Voice) -> Grid:
    rows: list[list[Cell]] = [
        [
            Text(f"choices.strut_material.{name}"),
            *map(number, (m.proportional_limit, m.yield_strength)),
            voice.number(quantity(m.elastic_modulus, "MPa", MODULUS)),
        ]
        for name, m in strut_materials().items()
    ]
    return [Text("terms.material.label"), *map(Text, ("limit", "strength", "modulus"))], rows


def strut_limits(voice: Voice) -> Grid:
    rows: list[list[Cell]] = []
    for name, m in strut_materials().items():
        curve = Designation(f"{m.a:g} − {m.b:g}λ" + (f" + {m.c:g}λ²" if m.c else ""))
        plateau, line = (number(m.yield_below), curve) if m.b else ("—", "—")
        rows.append([Text(f"choices.strut_material.{name}"), plateau, number(m.euler_from), line])
    return [Text("terms.material.label"), Text("plateau"), Text("euler"), "Tetmajer"], rows


def safety_table(voice: Voice) -> Grid:
    rows: list[list[Cell]] = [
        [Text(f"choices.regime.{regime}"), Designation("–".join(f"{each:g}" for each in dict.fromkeys(limits)))]
        for regime, limits in SAFETY_RANGES.items()
    ]
    return [Text("terms.regime.label"), Text("safety")], rows


def overshoot(voice: Voice) -> Canvas:
    """Where the Tetmajer line of St50 runs on above Euler's curve."""
    canvas, steel = Canvas(voice), strut_materials()["St50"]
    axes = Axis(0, 160, voice.symbol("slenderness")), Axis(0, 400, voice.symbol("critical_stress"), STRESS)
    plot = Plot(canvas, *axes, width=270)
    start, end = steel.crossing(), steel.euler_from
    wedge = [plot(start, steel.euler(start)), plot(end, steel.tetmajer(end)), plot(end, steel.euler(end))]
    canvas.shape(wedge, tone="red", fill="solid")
    draw_curve(plot, Curve(steel, start))
    canvas.callout(wedge[1], plot(108, 330), Text("unsafe"), tone="red", width=90)
    for name, x, y in (("Tetmajer", 58, 282), ("Euler", 112, 140)):
        canvas.label(plot(x, y), name, side="below", tone="blue")
    return canvas
