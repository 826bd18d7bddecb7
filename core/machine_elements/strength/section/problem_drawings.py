"""The drawings of its problems."""

from ...author import Canvas, Record, Voice
from ..shared.problems import with_section


def section(voice: Voice, record: Record) -> Canvas:
    canvas = with_section(voice, record, 150)
    for name, tip in (("parts_x", (-62, 0)), ("parts_y", (-90, 28))):
        canvas.arrow((-90, 0), tip, style="thin")
        canvas.label(tip, voice.symbol(name), side="above")
    return canvas
