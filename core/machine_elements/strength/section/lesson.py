"""The figures and tables of its lesson."""

import math

from ...author import Canvas, Designation, Grid, Text, Typed, Voice
from ...sections.torsion import rectangle_factors
from ...sheet.record import Cell
from ...sheet.voice import Symbol
from ..shared.lesson import number
from . import Section

_WALLS: dict[str, Typed] = {"width": 60, "height": 100}
_EQUAL_AREAS: dict[str, dict[str, Typed]] = {
    "circle": {"diameter": 39.09},
    "rectangle": {"width": 20, "height": 60},
    "tube": {"diameter": 99.5, "bore": 91.5},
    "box": {**_WALLS, "web_thickness": 3.947, "flange_thickness": 3.947},
    "i-beam": {**_WALLS, "web_thickness": 5.769, "flange_thickness": 5.769},
}


def parallel_axes(voice: Voice) -> Canvas:
    canvas = Canvas(voice)
    canvas.rectangle((50, 0), (70, 110), tone="muted")
    canvas.rectangle((0, 110), (120, 134), fill="tint", hatch=1)
    centroid = (20 * 110 * 55 + 120 * 24 * 122) / (20 * 110 + 120 * 24)
    canvas.line((-10, centroid), (190, centroid), style="centre", tone="red")
    canvas.line((-10, 122), (190, 122), style="centre", tone="blue")
    canvas.dot((60, 122), "blue")
    canvas.dot((60, centroid), "red")
    canvas.label((48, centroid - 10), "G", side="left", tone="red", bold=True)
    canvas.label((190, 122), Text("own"), side="right", tone="blue", width=90)
    canvas.label((190, centroid), Text("common"), side="right", tone="red", width=90)
    canvas.dimension((132, centroid), (132, 122), 0)
    canvas.label((132, (centroid + 122) / 2), Symbol("y", "i"), " − ", Symbol("y", "G"), side="right")
    canvas.dimension((0, 134), (120, 134), 14, Symbol("b", "i"))
    canvas.dimension((0, 110), (0, 134), 20, Symbol("h", "i"))
    return canvas


def torsion_factors(voice: Voice) -> Grid:
    rows: list[list[Cell]] = [["∞" if math.isinf(n) else number(n), number(f)] for n, f in rectangle_factors()]
    return [Text("terms.side_ratio.label"), Text("factor")], rows


def equal_areas(voice: Voice) -> Grid:
    """Sections of 1200 mm², each as a multiple of the round bar."""
    names = ("section_modulus_x", "torsion_modulus", "gyration_radius_min")
    found = {shape: Section(shape=shape, **sizes).solve().results for shape, sizes in _EQUAL_AREAS.items()}
    rows: list[list[Cell]] = [
        [
            Text(f"choices.shape.{shape}"),
            *(Designation(f"{own[n].value / found['circle'][n].value:.1f}") for n in names),
        ]
        for shape, own in found.items()
    ]
    return [Text("terms.shape.label"), Text("bending"), Text("torsion"), Text("radius")], rows
