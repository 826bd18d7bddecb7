"""The figures and tables of its lesson."""

from collections.abc import Sequence
from fractions import Fraction

from ...author import Canvas, Point, Text, Voice
from ...drawing.geometry import arc_points, corners
from ...standards import iso286
from ..shared.lesson import named_class
from ..shared.zone_drawing import ZeroLine


def fit_shapes(voice: Voice) -> Canvas:
    canvas = Canvas(voice)
    inner: dict[str, list[Point]] = {
        "cylindrical": arc_points((40, 40), 22),
        "conical": [(102, 18), (198, 30), (198, 50), (102, 62)],
        "prismatic": [(236, 30), (284, 30), (274, 56), (246, 56)],
    }
    for (name, outline), left in zip(inner.items(), (0, 110, 220), strict=True):
        canvas.shape(corners((left, 0), (left + 80, 80)), tone="blue", hatch=1)
        canvas.shape(outline, fill="paper", style="none")
        canvas.shape(outline, tone="orange", hatch=0 if name == "conical" else -1, spacing=4, fill="tint")
        canvas.label((left + 40, -6), Text(name), side="below")
    for a, b in (((14, 40), (66, 40)), ((40, 14), (40, 66)), ((102, 40), (198, 40))):
        canvas.centre_line(a, b, 4)
    return canvas


def play_and_grip(voice: Voice) -> Canvas:
    """A shaft before a hole: smaller than it, then larger."""
    canvas = Canvas(voice)
    for left, shaft, name in ((0, 44, "clearance_axis"), (170, 76, "interference_axis")):
        for bottom, top in ((-22, 0), (60, 82)):
            canvas.rectangle((left, bottom), (left + 44, top), tone="blue", hatch=1)
        canvas.rectangle((left, 0), (left + 44, 60), tone="blue")
        canvas.rectangle((left + 84, 0), (left + 136, shaft), tone="orange", fill="tint")
        canvas.centre_line((left, 30), (left + 44, 30), 5)
        canvas.centre_line((left + 84, shaft / 2), (left + 136, shaft / 2), 5)
        canvas.line((left + 44, 0), (left + 84, 0), style="thin")
        canvas.line((left + 44, 60), (left + 68, 60), style="thin")
        canvas.line((left + 60, shaft), (left + 84, shaft), style="thin")
        canvas.dimension((left + 64, 60), (left + 64, shaft), 0, tone="green" if shaft < 60 else "red")
        canvas.label((left + 68, 90), Text(name), side="above", tone="green" if shaft < 60 else "red")
    return canvas


def basis(voice: Voice, fixed: str, others: Sequence[str], nominal: int = 40) -> Canvas:
    """The basic part's zone across the page, and the zones that make different fits with it."""
    canvas = Canvas(voice)
    classes = [named_class(name) for name in (fixed, *others)]
    zones = [iso286.zone(Fraction(nominal), each) for each in classes]
    level = ZeroLine(canvas, [each for zone in zones for each in zone[:2]], 140)
    level.bar(6, 290, zones[0].upper, zones[0].lower, classes[0].feature)
    canvas.label((292, level((zones[0].upper + zones[0].lower) / 2)), fixed, side="right", bold=True)
    for place, (name, zone) in enumerate(zip(classes[1:], zones[1:], strict=True)):
        x = 6 + 284 * (place + 0.5) / len(others)
        canvas.rectangle((x - 12, level(zone.lower)), (x + 12, level(zone.upper)), fill="paper", style="none")
        level.bar(x - 12, x + 12, zone.upper, zone.lower, name.feature)
        canvas.label((x, level.bottom - 2), str(name), side="below", bold=True)
    level.draw(width=290)
    return canvas
