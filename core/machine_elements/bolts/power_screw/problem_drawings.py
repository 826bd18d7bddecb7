"""The drawings of its problems."""

from ...author import Canvas, Record, Voice
from ..shared.problems import given
from ..shared.side_views import threaded
from .drawing import draw_supports

_STRUT_SCALE = 2.2


def gate(voice: Voice, record: Record) -> Canvas:
    canvas = Canvas(voice)
    for side in (-1, 1):
        canvas.rectangle((side * 14, -14), (side * 84, 0), hatch=1)
        canvas.rectangle((side * 70, -14), (side * 84, -170), hatch=1)
        canvas.rectangle((side * 9, 0), (side * 20, 34), tone="orange", hatch=-1)
        canvas.rectangle((side * 20, 20), (side * 60, 25), tone="blue", fill="tint")
    threaded(canvas, 18, 13, -90, 58)
    canvas.rectangle((-68, -90), (68, -150), fill="tint")
    canvas.centre_line((0, 58), (0, -90))
    canvas.callout((9, -50), (30, -44), "Tr ?")
    canvas.dimension((-20, 0), (-20, 34), 76, voice.symbol("nut_length"))
    canvas.arrow((0, -150), (0, -200), style="bold", tone="orange")
    canvas.label((5, -190), given(record, "force"), side="right", tone="orange")
    return canvas


def strut(voice: Voice, record: Record) -> Canvas:
    canvas = Canvas(voice)
    supports = next(each.canonical for each in record.inputs if each.name == "supports")
    draw_supports(canvas, supports, scale=_STRUT_SCALE)
    edge, nut, head = 22 * _STRUT_SCALE, 6 * _STRUT_SCALE, 62 * _STRUT_SCALE
    canvas.dimension((edge, nut), (edge, head), -18, given(record, "length"))
    canvas.label((5, head + 58), given(record, "force"), side="right")
    canvas.callout((-8, 66), (-edge - 10, 72), given(record, "thread"))
    return canvas
