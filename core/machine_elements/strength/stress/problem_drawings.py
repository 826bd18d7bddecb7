"""The drawings of its problems."""

from ...author import Canvas, Record, Voice
from ...drawing.geometry import arc_points
from ...problem import given_terms
from ..shared.problems import with_section


def cantilever(voice: Voice, record: Record) -> Canvas:
    canvas, terms = with_section(voice, record, 80), given_terms(record)
    wall, tip = -215, -75
    canvas.rectangle((wall - 10, 5), (wall, 75), style="none", hatch=1)
    canvas.line((wall, 5), (wall, 75))
    canvas.rectangle((wall, 28), (tip + 8, 52), fill="tint")
    canvas.arrow((tip, 95), (tip, 52), style="bold")
    canvas.label((tip, 95), terms["shear_force"], side="above")
    canvas.dimension((wall, 28), (tip, 28), -36, terms["lever_arm"])
    return canvas


def shaft(voice: Voice, record: Record) -> Canvas:
    """A length of it between two cuts, bent and twisted."""
    canvas, terms = with_section(voice, record, 60), given_terms(record)
    left, right = -190, -70
    canvas.rectangle((left, 12), (right, 48), fill="tint")
    canvas.centre_line((left, 30), (right, 30))
    canvas.arrow(*arc_points((right - 8, 30), 36, -50, 50)[::-1])
    canvas.arrow(*arc_points((left + 8, 30), 36, 130, 230))
    canvas.label((right + 10, 62), terms["bending_moment"], side="above")
    for x, sense in ((left + 22, 1), (right - 22, -1)):
        canvas.arrow(*((x + across / 3, 30 + sense * up) for across, up in arc_points((0, 0), 30, -110, 110)))
    twisting = [terms[name] for name in ("torque", "power", "speed") if name in terms]
    for line, term in enumerate(twisting):
        canvas.label(((left + right) / 2, -6 - 17 * line), term, side="below")
    return canvas
