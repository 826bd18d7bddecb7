"""The drawings of its problems."""

from ...author import Canvas, Record, Voice
from ...drawing.geometry import arc_points
from ..shared.problems import given
from ..shared.side_views import hexagon, threaded


def hook(voice: Voice, record: Record) -> Canvas:
    canvas = Canvas(voice)
    for side in (-1, 1):
        canvas.rectangle((side * 14, -26), (side * 80, 0), hatch=1)
    outer, inner = arc_points((0, -100), 44, 104, 380), arc_points((0, -100), 25, 75, 380)
    canvas.shape([(-11, 0), *outer, *inner[::-1], (11, -66), (11, 0)], fill="paper")
    threaded(canvas, 22, 17, -12, 32)
    hexagon(canvas, 22, 0, 18)
    canvas.centre_line((0, 32), (0, -60))
    canvas.callout((11, 26), (50, 40), "M ?")
    canvas.arrow((0, -125), (0, -186), style="bold", tone="orange")
    canvas.label((5, -174), given(record, "force"), side="right", tone="orange")
    return canvas
