"""The drawings of its problems."""

from ...author import Canvas, Record, Voice
from ...problem import given_terms
from ...struts.drawing import draw_strut
from ..shared.problems import chosen, with_section


def strut(voice: Voice, record: Record) -> Canvas:
    canvas, terms = with_section(voice, record, 80), given_terms(record)
    x, height = -110, 140
    tail = draw_strut(canvas, chosen(record, "supports"), x, height, 0)
    canvas.label(tail, terms.get("force") or voice.symbol("force"), side="right")
    canvas.dimension((x - 20, 0), (x - 20, height), 12, terms["length"])
    return canvas
