"""The drawings of its problems."""

import math

from ...author import Canvas, Record, Term, Voice
from ...problem import given_terms


def cycle(voice: Voice, record: Record) -> Canvas:
    """The stress against time, with whichever pair of values describes it."""
    canvas, terms = Canvas(voice), given_terms(record)
    results = {each.name: each.shown for each in record.results if isinstance(each.shown, Term)}
    mean, amplitude = float(results["mean_stress"]), float(results["amplitude"])
    scale, width = 110 / (max(0, mean + amplitude) - min(0, mean - amplitude)), 180
    level, swing = mean * scale, amplitude * scale
    canvas.line(*((width * n / 48, level + swing * math.sin(n * math.pi / 12)) for n in range(49)), tone="blue")
    canvas.arrow((0, 0), (width + 8, 0), style="thin")
    canvas.arrow((0, min(0, level - swing)), (0, level + swing + 26), style="thin")
    canvas.label((0, 0), "0", side="left", tone="muted")
    for name, y in (("stress_max", level + swing), ("mean_stress", level), ("stress_min", level - swing)):
        if name in terms:
            canvas.line((0, y), (width + 12, y), style="dashed", tone="muted")
            canvas.label((width + 12, y), terms[name], side="right")
    if "amplitude" in terms:
        canvas.dimension((width / 8, level), (width / 8, level + swing), 0)
        canvas.label((8, level + swing + 14), terms["amplitude"], side="right")
    return canvas
