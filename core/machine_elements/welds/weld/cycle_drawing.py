"""Each varying stress over time, within the band that the weld allows about its mean."""

import math
from collections.abc import Sequence

from ...drawing import Canvas
from ...drawing.canvas import Tone
from ...sheet import Text, Voice
from .checks import Swing
from .loads import amount
from .seam_drawing import draw_seam

_WIDTH, _HALF_BAND, _PITCH = 170, 30, 84


def cycle(voice: Voice, swings: Sequence[Swing], shape: str | None) -> Canvas:
    canvas = Canvas(voice)
    scale = _HALF_BAND / (max(amount(term) for swing in swings for term in swing) or 1)
    for place, (amplitude, allowable) in enumerate(swings):
        mean, height, limit = -place * _PITCH, amount(amplitude) * scale, amount(allowable) * scale
        canvas.rectangle((0, mean - limit), (_WIDTH, mean + limit), style="dashed", tone="green", fill="tint")
        canvas.arrow((0, mean), (_WIDTH + 14, mean), style="thin")
        wave = [(_WIDTH * n / 40, mean + height * math.sin(math.pi * n / 8)) for n in range(41)]
        tone: Tone = "blue" if amplitude <= allowable else "red"
        canvas.line(*wave, tone=tone)
        canvas.label((_WIDTH + 16, mean + 12), allowable, side="right", tone="green")
        canvas.label((_WIDTH + 16, mean - 8), amplitude, side="right", tone=tone)
    canvas.label(
        (_WIDTH / 2, -(len(swings) - 1) * _PITCH - _HALF_BAND - 4), Text("time_axis"), side="below", tone="muted"
    )
    if shape:
        draw_seam(canvas, shape, (40, _HALF_BAND + 42), 1.25)
        canvas.label((88, _HALF_BAND + 42), Text(f"choices.seam_shape.{shape}"), side="right", width=190)
    return canvas
