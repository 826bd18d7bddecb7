"""The figures and tables of its lesson."""

import math

from ...author import Canvas, Grid, Text, Voice
from ...drawing.geometry import arc_points
from ...sheet.record import Cell
from ...standards.welds import THROATS, seam_shapes, steelwork_allowable
from .seam_drawing import draw_seam


def joints(voice: Voice) -> Canvas:
    canvas = Canvas(voice)
    for x, shape, name in ((0, "v", "butt"), (160, "t-flat", "tee"), (240, "corner-double", "corner")):
        draw_seam(canvas, shape, (x, 0))
        canvas.label((x, -26), Text(name), side="below", width=74)
    canvas.rectangle((48, -11), (94, 0), style="thin", fill="tint")
    canvas.rectangle((66, 0), (112, 11), style="thin", fill="tint")
    for weld in ([(66, 0), (66, 11), (55, 0)], [(94, 0), (94, -11), (105, 0)]):
        canvas.shape(weld, style="none", tone="orange", fill="solid")
    canvas.label((80, -26), Text("lap"), side="below", width=74)
    return canvas


def seams(voice: Voice, *joints_shown: str) -> Canvas:
    """The rows of Table 5.3 for these kinds of joint, leaving out those of unknown shape."""
    canvas = Canvas(voice)
    shapes = [each for each in seam_shapes().values() if each.joint in joints_shown and each.picture != "unknown"]
    pitch = 76 if joints_shown == ("butt",) else 104
    for place, shape in enumerate(shapes):
        x, y = place % 4 * 84, place // 4 * -pitch
        draw_seam(canvas, shape.name, (x, y))
        name = Text(f"choices.seam_shape.{shape.name}")
        canvas.label((x, y - (16 if shape.joint == "butt" else 24)), f"{shape.row}. ", name, side="below", width=76)
    return canvas


def throat(voice: Voice) -> Canvas:
    """A fillet with its throat and leg, and the same throat turned into the plane of the joint."""
    canvas = Canvas(voice)
    leg = 70
    size = leg / math.sqrt(2)
    for x in (0, 180):
        canvas.rectangle((x - 34, -20), (x + 104, 0), hatch=1)
        canvas.rectangle((x - 24, 0), (x, 100), hatch=-1)
        canvas.shape([(x, 0), (x + leg, 0), (x, leg)], tone="orange", fill="tint")
    canvas.dimension((0, 0), (leg / 2, leg / 2), 0)
    canvas.label((11, 27), voice.symbol("throat"))
    canvas.dimension((0, 0), (leg, 0), -34, Text("leg"))
    canvas.callout((20, 50), (44, 84), Text("face"))
    canvas.callout((0, 0), (-22, -34), Text("root"))
    canvas.callout((leg, 0), (80, 30), Text("toe"))
    canvas.line((180, 0), (180 + leg / 2, leg / 2), style="dashed")
    canvas.arrow(*arc_points((180, 0), size, 45, 4), style="thin", tone="blue")
    canvas.rectangle((180, -2.5), (180 + size, 2.5), style="none", tone="orange", fill="solid")
    canvas.dimension((180, 0), (180 + size, 0), -34, voice.symbol("throat"))
    return canvas


def throat_sizes(voice: Voice) -> Grid:
    """In two halves side by side, to fit a phone."""
    pairs: list[list[Cell]] = [[voice.number(size), voice.number(round(size * math.sqrt(2), 1))] for size in THROATS]
    half = len(pairs) // 2
    rows = [thin + thick for thin, thick in zip(pairs[:half], pairs[half:], strict=True)]
    return [Text("throat"), Text("leg"), Text("throat"), Text("leg")], rows


def steelwork(voice: Voice) -> Grid:
    columns = [(steel, case) for steel in ("St37", "St52") for case in ("H", "HZ")]
    rows: list[list[Cell]] = [
        [Text(f"row{row}"), *(voice.number(steelwork_allowable(row, *column)) for column in columns)]
        for row in range(1, 6)
    ]
    return [Text("what"), *(" ".join(column) for column in columns)], rows


def shape_factors(voice: Voice) -> Grid:
    kinds = ("axial", "bending", "shear")
    rows: list[list[Cell]] = [
        [
            shape.row,
            Text(f"choices.seam_shape.{shape.name}"),
            *(voice.number(shape.factors[kind]) if kind in shape.factors else "–" for kind in kinds),
        ]
        for shape in seam_shapes().values()
    ]
    return ["#", Text("terms.seam_shape.label"), *map(Text, kinds)], rows
