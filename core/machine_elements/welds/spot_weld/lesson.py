"""The figures and tables of its lesson."""

from ...author import Canvas, Grid, Text, Voice
from ...drawing.geometry import arc_points
from ...sheet.record import Cell
from ...standards import spot_welds
from ..shared.lesson import numbers


def spot_welding(voice: Voice) -> Canvas:
    canvas = Canvas(voice)
    canvas.rectangle((-110, -14), (45, 0), tone="blue", hatch=1)
    canvas.rectangle((-45, 0), (110, 14), tone="orange", hatch=-1)
    canvas.shape([(x, 0.45 * y) for x, y in arc_points((0, 0), 18)], tone="red", fill="solid")
    for way in (1, -1):
        canvas.shape(
            [(x, way * y) for x, y in ((-13, 14), (13, 14), (22, 32), (22, 58), (-22, 58), (-22, 32))], fill="tint"
        )
        canvas.arrow((0, way * 86), (0, way * 60), style="bold")
    canvas.callout((14, 44), (48, 58), Text("electrode"))
    canvas.callout((12, -3), (62, -36), Text("nugget"))
    return canvas


def seams(voice: Voice) -> Grid:
    columns = ["sheet", "spot", "least", "usual", "inline", "staggered", "overlap"]
    return [*map(Text, columns)], [numbers(voice, *seam) for seam in spot_welds.seams()]


def spot_allowables(voice: Voice, buckling_risk: str) -> Grid:
    stresses = ("shear", "bearing_1", "bearing_2")
    rows: list[list[Cell]] = [
        [steel, case, *numbers(voice, *(spot_welds.allowable(each, steel, case, buckling_risk) for each in stresses))]
        for steel in dict.fromkeys(spot_welds.COLUMNS.values())
        for case in ("H", "HZ")
    ]
    return [Text("terms.material.label"), *map(Text, ("case", *stresses))], rows
