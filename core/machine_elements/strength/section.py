"""The area, centroid, second moments and moduli of a section."""

from ..calculator import Calculator
from ..sheet import Sheet, Text
from . import section_drawing, stress_drawing
from .section_inputs import UPN_100, SectionInputs
from .shapes import Shape
from .torsion import work_torsion_modulus

_OF_ANY_SHAPE = (
    *("area", "centroid_x", "centroid_y", "second_moment_x", "second_moment_y", "product_moment"),
    *("second_moment_max", "second_moment_min", "principal_angle", "gyration_radius_min"),
    *("fibre_y", "section_modulus_x", "fibre_x", "section_modulus_y"),
)
_HEADINGS = {
    "area": "heading_area",
    "second_moment_x": "heading_moments",
    "second_moment_max": "heading_principal",
    "fibre_y": "heading_bending",
}


class Section(Calculator, SectionInputs):
    """The properties of a named shape, or of rectangles and circles with holes. Moschidis, Tables 3.1 and 3.2.

    x points right and y up. Moments are about the centroid. A named shape's centroid is measured from the
    lower left corner of the rectangle that holds it. `torsion_modulus` is left out where no formula is sound.

    >>> Section(shape="rectangle", width="20 mm", height="60 mm").solve().results["section_modulus_x"].to("cm3")
    12.0
    """

    position = 1
    results = (*_OF_ANY_SHAPE, "torsion_modulus")
    _borrows = ("sections",)
    examples = {
        "channel": {"shape": "channel", "width": 50, "height": 100, "web_thickness": 6, "flange_thickness": 8},
        "circle": {"shape": "circle", "diameter": 40},
        "tube": {"shape": "tube", "diameter": 60, "bore": 50},
        "rectangle": {"shape": "rectangle", "width": 20, "height": 50},
        "upright_strips": {"shape": "upright-strips", "width": 50, "height": 120, "thickness": 8},
        "flat_strips": {"shape": "flat-strips", "width": 80, "height": 60, "thickness": 8},
        "box": {"shape": "box", "width": 60, "height": 100, "web_thickness": 4, "flange_thickness": 6},
        "i_beam": {"shape": "i-beam", "width": 100, "height": 160, "web_thickness": 8, "flange_thickness": 12},
        "tee": {"shape": "tee", "width": 80, "height": 100, "web_thickness": 10, "flange_thickness": 10},
        "angle": {"shape": "angle", "width": 60, "height": 80, "thickness": 10},
        "composite": {
            "shape": "composite",
            "parts": [
                {"width": 100, "height": 20, "x": 0, "y": 10},
                {"width": 50, "height": 70, "x": 0, "y": 55},
                {"diameter": 30, "x": 0, "y": 65, "fill": "hole"},
            ],
        },
        "rolled": {
            **UPN_100,
            "section_modulus_x": "41.2 cm³",
        },
    }

    def _work(self, sheet: Sheet) -> None:
        shape = self._section(sheet)
        if shape.parts:
            self._work_shape(sheet, shape)
        else:
            for name, term in shape.sizes.items():
                sheet.publish(name, term)
            sheet.remark("catalogue_values")
        blanks = {"area": shape.area, "moment": shape.second_moment_x, "radius": shape.gyration_radius_min}
        headline = "area", "second_moment_x", "section_modulus_x", "gyration_radius_min"
        sheet.conclude(Text("section_verdict", **blanks), *headline)
        for calculator in ("stress", "buckling"):
            sheet.offer(sheet.link(Text(f"on_to_{calculator}"), calculator, self._section_inputs(sheet)))

    def _work_shape(self, sheet: Sheet, shape: Shape) -> None:
        for name in _OF_ANY_SHAPE:
            if name in _HEADINGS:
                sheet.heading(_HEADINGS[name])
            getattr(shape, name)
        sheet.publish("product_moment", shape.product_moment, listed=shape.is_skew)
        if shape.is_skew:
            sheet.warn("skew_bending")
        sheet.draw(
            "section",
            section_drawing.describe(shape),
            section_drawing.section,
            shape,
            shape.principal_angle,
            shape.fibre_y,
        )
        sheet.heading("heading_torsion")
        if work_torsion_modulus(shape) is None:
            sheet.remark("no_torsion_formula")
        else:
            sheet.draw("torsion", Text("torsion_figure"), stress_drawing.torsion, shape)
