"""The figures and tables of its lesson."""

from collections.abc import Sequence
from fractions import Fraction

from ...author import Canvas, Designation, Grid, Text, Voice
from ...drawing.labels import text_width
from ...sheet.digits import plain
from ...sheet.record import Cell
from ...standards import iso286, iso2768
from ...standards.tables import SizeStep, size_steps
from ..shared.deviations import deviation
from ..shared.lesson import named_class
from ..shared.sizes import signed
from ..shared.zone_drawing import ZeroLine


def size_terms(voice: Voice) -> Canvas:
    """A shaft with its zone drawn far too large, as it must be to be seen."""
    canvas = Canvas(voice)
    nominal, smallest, largest = 100, 122, 156
    canvas.rectangle((0, 0), (96, smallest))
    canvas.rectangle((0, smallest), (96, largest), tone="orange", fill="tint", hatch=-1)
    canvas.centre_line((0, smallest / 2), (96, smallest / 2))
    canvas.line((-30, nominal), (262, nominal), style="dashed", tone="blue")
    canvas.label((262, nominal), Text("zero_line"), side="below", tone="blue", width=70)
    canvas.dimension((0, 0), (0, nominal), 18, voice.symbol("nominal"))
    canvas.dimension((96, 0), (96, smallest), -16, voice.symbol("size_min"))
    canvas.dimension((96, 0), (96, largest), -48, voice.symbol("size_max"))
    for x, top, name in ((182, smallest, "lower_deviation"), (218, largest, "upper_deviation")):
        canvas.line((96, top), (x + 3, top), style="thin")
        canvas.dimension((x, top), (x, nominal), 0, voice.symbol(name))
    canvas.dimension((0, smallest), (0, largest), 18, voice.symbol("tolerance"))
    canvas.label((48, largest), Text("zone"), side="above", tone="orange")
    return canvas


def zone_positions(voice: Voice) -> Canvas:
    canvas = Canvas(voice)
    zones = [(50, -50), (80, -20), (100, 0), (0, -100), (-40, -140)]
    level = ZeroLine(canvas, [each / 1000 for zone in zones for each in zone], 150)
    for place, zone in enumerate(zones):
        x, (upper, lower) = 36 + 58 * place, (deviation(Fraction(each)) for each in zone)
        level.bar(x - 14, x + 14, upper.value, lower.value, None)
        level.ends(x, (upper.value, voice.number(upper)), (lower.value, voice.number(lower)))
        canvas.dot((x, level((upper.value + lower.value) / 2)), "red")
        canvas.label((x, level.top + 18), str(place + 1), side="above", bold=True)
    level.draw(width=296)
    return canvas


def notations(voice: Voice) -> Canvas:
    """One bore dimensioned by class, by deviations and by limits, and then with its shaft in it."""
    canvas = Canvas(voice)
    zone = iso286.zone(Fraction(40), named_class("H7"))
    upper, lower = zone.upper / 1000, zone.lower / 1000
    ways: list[tuple[str, tuple[str, ...]]] = [
        ("Ø40 H7", ()),
        ("Ø40", (signed(upper), signed(lower))),
        ("Ø", (plain(40 + upper, 3), plain(40 + lower, 3))),
        ("Ø40 H7/p6", ()),
    ]
    for place, (size, stacked) in enumerate(ways):
        left, y, assembled = 170 * (place % 2), -110 * (place // 2), "/" in size
        for side in (1, -1):
            canvas.rectangle((left, y + 28 * side), (left + 40, y + 44 * side), tone="blue", hatch=1)
        bore = (left - 8 * assembled, y - 28), (left + 40, y + 28)
        canvas.rectangle(*bore, tone="orange" if assembled else "blue", fill="tint" if assembled else "none")
        canvas.centre_line((bore[0][0], y), (left + 40, y), 5)
        canvas.dimension((left + 40, y - 28), (left + 40, y + 28), -16)
        canvas.label((left + 58, y), size, side="right")
        for text, rise in zip(stacked, (9, -9), strict=False):
            canvas.label((left + 64 + text_width(size), y + rise), Designation(text), side="right")
    return canvas


def _sizes(step: SizeStep) -> Designation:
    return Designation(f"{plain(step.over)}\u2060–\u2060{plain(step.up_to)}")


def _table(name: str, columns: Sequence[str], write: str = "{}") -> list[list[Cell]]:
    return [
        [_sizes(step), *(Designation(write.format(step.cells[c])) if step.cells[c] else "–" for c in columns)]
        for step in size_steps(name)
    ]


def grades(voice: Voice) -> Grid:
    columns = [f"IT{grade}" for grade in iso286.GRADES]
    return ["mm", *columns], _table("iso286_grades", columns)


def shaft_deviations(voice: Voice) -> Grid:
    steps = size_steps("iso286_shafts")
    columns = list(steps[0].cells)[2:]
    titles = {"j5_j6": "j5, j6", "k4_to_k7": "k4–k7", "k_other": "k"}
    rows: list[list[Cell]] = [
        [_sizes(step), *("–" if (each := step.get(c)) is None else Designation(signed(each)) for c in columns)]
        for step in steps
    ]
    return ["mm", *(titles.get(column, column) for column in columns)], rows


def deltas(voice: Voice) -> Grid:
    columns = [f"IT{grade}" for grade in range(3, 9)]
    return ["mm", *columns], _table("iso286_delta", columns)


def j_holes(voice: Voice) -> Grid:
    columns = ["J6", "J7", "J8"]
    return ["mm", *columns], _table("iso286_hole_j", columns, "+{}")


def general_tolerances(voice: Voice) -> Grid:
    return ["mm", *iso2768.CLASSES], _table("iso2768_linear", iso2768.CLASSES, "±{}")
