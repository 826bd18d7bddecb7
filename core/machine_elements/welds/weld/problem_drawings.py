"""The parts of the problems on welded joints, as a workshop would see them: no stresses, and no throat to measure."""

from ...author import Canvas, Point, Record, Text, Voice
from ...drawing.geometry import arc_points
from ...problem import given_terms
from .seam_drawing import draw_seam

_SEAM = 6


def _seam(canvas: Canvas, a: Point, b: Point) -> None:
    canvas.rectangle(a, b, style="none", tone="orange", fill="solid")


def _fillet(canvas: Canvas, x: float, y: float, way: int) -> None:
    canvas.shape([(x, y), (x + _SEAM, y), (x, y + way * _SEAM)], style="none", tone="orange", fill="solid")


def _load(canvas: Canvas, tail: Point, tip: Point) -> None:
    canvas.arrow(tail, tip, style="bold", tone="blue")


def bracket(voice: Voice, record: Record) -> Canvas:
    """From the side, and below it from above."""
    canvas, data = Canvas(voice), given_terms(record)
    canvas.rectangle((-12, -14), (0, 84), hatch=1)
    canvas.rectangle((0, 0), (170, 70))
    _seam(canvas, (0, 0), (_SEAM, 70))
    _load(canvas, (158, 108), (158, 70))
    canvas.label((154, 98), data["force"], side="left", tone="blue")
    canvas.dimension((170, 0), (170, 70), -18, data["height"])
    canvas.dimension((0, 0), (158, 0), -28, data["lever"])
    canvas.rectangle((-12, -100), (0, -56), hatch=1)
    canvas.rectangle((0, -83), (170, -73))
    _fillet(canvas, 0, -73, 1)
    _fillet(canvas, 0, -83, -1)
    canvas.callout((2, -85), (24, -102), data["throat"], tone="orange")
    canvas.dimension((150, -83), (150, -73), 0)
    canvas.label((150, -96), data["width"], side="below")
    return canvas


def stub_shaft(voice: Voice, record: Record) -> Canvas:
    canvas, data = Canvas(voice), given_terms(record)
    canvas.rectangle((-14, -56), (0, 56), hatch=1)
    canvas.rectangle((0, -36), (130, 36))
    _seam(canvas, (0, -36), (_SEAM, 36))
    for way in (1, -1):
        _fillet(canvas, 0, way * 36, way)
    canvas.centre_line((-14, 0), (130, 0))
    canvas.callout((2, 38), (20, 62), data["throat"], tone="orange")
    canvas.dimension((40, -36), (40, 36), 0, data["diameter"])
    canvas.arrow(*((90 + x / 4, y) for x, y in arc_points((0, 0), 46, 115, -115)), tone="blue")
    canvas.label((90, -48), data["torque"], side="below", tone="blue")
    canvas.arrow(*arc_points((124, 0), 32, 60, -60), tone="blue")
    canvas.label((158, 10), data["bending_moment"], side="right", tone="blue")
    return canvas


def side_fillets(voice: Voice, record: Record) -> Canvas:
    canvas, data = Canvas(voice), given_terms(record)
    canvas.rectangle((-30, -62), (120, 62), fill="tint")
    canvas.rectangle((0, -38), (190, 38), fill="paper")
    for way in (1, -1):
        _seam(canvas, (0, way * 38), (120, way * (38 + _SEAM)))
    canvas.dimension((0, -38), (120, -38), -42, data["height"])
    canvas.dimension((165, -38), (165, 38), 0, data["width"])
    canvas.callout((100, 41), (134, 58), voice.symbol("throat"), tone="orange")
    _load(canvas, (190, 0), (240, 0))
    canvas.label((194, 14), data["shear_force"], side="right", tone="blue")
    return canvas


def eccentric_plate(voice: Voice, record: Record) -> Canvas:
    """The centroid of the two seams is at the origin."""
    canvas, data = Canvas(voice), given_terms(record)
    canvas.rectangle((-58, -66), (40, 66), fill="tint")
    canvas.shape([(-40, -44), (40, -44), (182, 14), (182, 44), (-40, 44)], fill="paper")
    canvas.line((40, -44), (40, 44), style="dashed")
    for way in (1, -1):
        _seam(canvas, (-40, way * 44), (40, way * (44 + _SEAM)))
    canvas.dot((0, 0), radius=2.4)
    canvas.label((-3, 0), "G", side="left")
    canvas.callout((24, 47), (50, 74), data["throat"], tone="orange")
    canvas.dimension((-40, -44), (40, -44), -38, data["width"])
    canvas.dimension((-40, -44), (-40, 44), 32, data["height"])
    canvas.dimension((0, 0), (170, 0), 22, data["offset"])
    _load(canvas, (170, 88), (170, 44))
    canvas.label((170, 90), data["force"], side="above", tone="blue")
    return canvas


def tie(voice: Voice, record: Record) -> Canvas:
    """The bar from above, and below it the seam in section."""
    canvas, data = Canvas(voice), given_terms(record)
    canvas.rectangle((-90, -38), (90, 38))
    _seam(canvas, (-_SEAM, -38), (_SEAM, 38))
    canvas.dimension((-50, -38), (-50, 38), 0, data["height"])
    for way in (1, -1):
        _load(canvas, (way * 90, 0), (way * 126, 0))
    canvas.label((112, 4), voice.symbol("axial_force"), side="above", tone="blue", bold=True)
    shape = next(given.canonical for given in record.inputs if given.name == "seam_shape")
    draw_seam(canvas, shape, (0, -72), 1.4)
    canvas.dimension((45, -83.2), (45, -60.8), -10)
    canvas.label((60, -72), data["throat"], side="right")
    canvas.label((0, -90), Text(f"choices.seam_shape.{shape}"), side="below")
    return canvas
