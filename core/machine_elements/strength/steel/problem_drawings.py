"""The drawings of its problems."""

import math

from ...author import Canvas, Record, Voice
from ...drawing.geometry import arc_points
from ...problem import given_terms
from ..shared.problems import chosen


def plate(voice: Voice, record: Record) -> Canvas:
    """A piece of a plate, or of a boiler's shell if it is hot."""
    canvas, terms = Canvas(voice), given_terms(record)
    depth = 8 + 4 * math.sqrt(float(terms["thickness"]))
    if "temperature" in terms:
        inner, outer = (arc_points((0, -130), radius, 50, 130) for radius in (130, 130 + depth))
        canvas.shape([*inner, *outer[::-1]], hatch=1)
        canvas.label((0, -22), terms["temperature"], side="below")
    else:
        canvas.rectangle((-100, 0), (100, depth), hatch=1)
    canvas.dimension((0, 0), (0, depth), 0)
    canvas.label((0, depth + 12), terms["thickness"], side="above")
    canvas.callout((60, depth / 2 - 12 * ("temperature" in terms)), (105, depth + 14), chosen(record, "material"))
    return canvas
