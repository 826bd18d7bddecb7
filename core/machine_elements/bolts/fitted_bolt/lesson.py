"""The figures and tables of its lesson."""

from ...author import Canvas, Designation, Grid, Text, Voice
from ...standards.shear_fasteners import ALLOWABLES, SLEEVES


def failures(voice: Voice) -> Canvas:
    """The three ways in which such a joint gives way."""
    canvas = Canvas(voice)
    for way, shift in ((1, 5), (-1, -5)):
        for near, far in ((8, 40), (-8, -24)):
            canvas.rectangle((shift + way * near, 0), (shift + way * far, way * 14), hatch=way)
        canvas.rectangle((shift - 8, 0), (shift + 8, way * 14))
        canvas.rectangle((shift - 13, way * 14), (shift + 13, way * 23))
    canvas.line((-13, 0), (13, 0), style="bold", tone="red")
    canvas.rectangle((74, -24), (152, 24), fill="tint")
    canvas.circle((128, 0), 9, style="dashed", tone="red", fill="paper")
    canvas.circle((119, 0), 9, fill="paper")
    canvas.circle((128, 0), 9, tone="red", fill="tint")
    for start, end in ((182, 222), (268, 228)):
        canvas.rectangle((start, -24), (end, 24), fill="tint")
        canvas.line((end, -24), (end, 24), style="bold", tone="red")
    canvas.circle((225, 0), 11, fill="paper")
    for x, name in ((0, "sheared"), (113, "crushed"), (225, "torn")):
        canvas.label((x, -30), Text(name), side="below", width=96)
    return canvas


def allowables(voice: Voice) -> Grid:
    return [Text("terms.loading.label"), Text("shear"), Text("bearing"), Text("plate")], [
        [Text(f"choices.loading.{loading}"), *(voice.number(value) for value in row)]
        for loading, row in ALLOWABLES.items()
    ]


def sleeves(voice: Voice) -> Grid:
    columns = [Text(name) for name in ("hole", "wall", "chamfer", "outer", "inner", "lengths", "breaking")]
    return [*columns], [
        [
            *(Designation(f"{size:g}") for size in (each.diameter, each.wall, each.chamfer, each.outer, each.inner)),
            f"{each.shortest:g}–\N{WORD JOINER}{each.longest:g}",
            Designation(f"{each.breaking:g}") if each.breaking else None,
        ]
        for each in SLEEVES.values()
    ]
