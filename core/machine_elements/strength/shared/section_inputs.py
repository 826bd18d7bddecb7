"""The one way to describe a section. A calculator that inherits it `uses` the words of ``sections``."""

import math

from ...sections.parts import Part, disc, rectangle, refuse_overlaps
from ...sections.shapes import SIZES, Shape, named_shape
from ...sheet import Choice, Inputs, Maybe, Measure, Refusal, Sheet, Term, Text
from ...sheet.kinds import AREA, LENGTH, SECOND_MOMENT, SECTION_MODULUS
from ...spreadsheet.rows import Rows
from .section_drawing import shape_picture

# The rolled channel of the examples.
UPN_100 = {"shape": "catalogue", "area": "13.5 cm²", "second_moment_x": "206 cm⁴", "second_moment_y": "29.3 cm⁴"}

_LEAST, _MOST = 0.01, 5000
_CATALOGUE = {"shape": "catalogue"}
_ALIASES = {"round": "circle", "pipe": "tube", "I": "i-beam", "U": "channel", "T": "tee", "L": "angle"}


def _size(name: str) -> Measure:
    when = {"shape": [each for each in SIZES if name in SIZES[each]]}
    return Measure(LENGTH, low=_LEAST, high=_MOST, when=when, find="largest" if name == "bore" else "smallest")


class PartRow(Inputs):
    """A rectangle by its width and height, or a circle by its diameter. `x` and `y` are its centre."""

    width: Maybe = Maybe(LENGTH, low=_LEAST, high=_MOST)
    height: Maybe = Maybe(LENGTH, low=_LEAST, high=_MOST)
    diameter: Maybe = Maybe(LENGTH, low=_LEAST, high=_MOST)
    x: Measure = Measure(LENGTH, signed=True, high=_MOST)
    y: Measure = Measure(LENGTH, signed=True, high=_MOST)
    fill: Choice = Choice("solid", "hole", default="solid")

    def part(self, number: int) -> Part:
        hole = self.fill == "hole"
        if self.width and self.height and not self.diameter:
            return rectangle(self.width, self.height, self.x, self.y, hole=hole)
        if self.diameter and not (self.width or self.height):
            return disc(self.diameter, self.x, self.y, hole=hole)
        raise Refusal(Text("rectangle_or_circle"), "parts", row=number)


class SectionInputs(Inputs):
    """A named shape and its sizes, a table of parts, or a rolled beam's catalogue values."""

    shape: Choice = Choice(*SIZES, "composite", "catalogue", aliases=_ALIASES, picture=shape_picture)
    diameter: Measure = _size("diameter")
    bore: Measure = _size("bore")
    width: Measure = _size("width")
    height: Measure = _size("height")
    thickness: Measure = _size("thickness")
    web_thickness: Measure = _size("web_thickness")
    flange_thickness: Measure = _size("flange_thickness")
    parts: Rows[PartRow] = Rows(PartRow, most=30, when={"shape": "composite"})
    area: Measure = Measure(AREA, low=0.01, high=1e7, when=_CATALOGUE)
    second_moment_x: Measure = Measure(SECOND_MOMENT, low=0.01, high=1e13, when=_CATALOGUE)
    second_moment_y: Measure = Measure(SECOND_MOMENT, low=0.01, high=1e13, when=_CATALOGUE)
    second_moment_min: Maybe = Maybe(SECOND_MOMENT, low=0.01, high=1e13, when=_CATALOGUE)
    section_modulus_x: Maybe = Maybe(SECTION_MODULUS, low=0.01, high=1e10, when=_CATALOGUE)
    section_modulus_y: Maybe = Maybe(SECTION_MODULUS, low=0.01, high=1e10, when=_CATALOGUE)

    def work_section(self, sheet: Sheet) -> Shape:
        if self.shape == "catalogue":
            return self._from_catalogue(sheet)
        if self.shape == "composite":
            parts = [row.part(number) for number, row in enumerate(self.parts, start=1)]
            refuse_overlaps(parts, "parts")
            shape = Shape(sheet, "composite", parts, {})
        else:
            shape = named_shape(sheet, self.shape, {name: getattr(self, name) for name in SIZES[self.shape]})
        if shape.is_loose:
            sheet.warn("loose_pieces")
        return shape

    def _from_catalogue(self, sheet: Sheet) -> Shape:
        names = [name for name, field in SectionInputs.inputs.items() if field.when.get("shape") == ("catalogue",)]
        typed: dict[str, Term] = {name: term for name in names if (term := getattr(self, name))}
        shape = Shape(sheet, "catalogue", (), typed)
        for name, term in typed.items():
            setattr(shape, name, term)
        shape.is_skew = False
        least = min(self.second_moment_x, self.second_moment_y, key=float)
        if self.second_moment_min is not None:
            sheet.require(self.second_moment_min <= least, "second_moment_min", "least_moment_too_large")
            shape.is_skew = bool(self.second_moment_min < least)
        # No shape has a smaller polar moment than the disc of its area: this catches cm⁴ typed as mm⁴.
        polar = float(self.second_moment_x + self.second_moment_y)
        sheet.require(polar >= 0.15 * float(self.area) ** 2, "second_moment_x", "moments_too_small")
        for axis, moment in (("x", self.second_moment_x), ("y", self.second_moment_y)):
            # It has this modulus only if all its area lies at the extreme fibres.
            most = sheet.quantity(math.sqrt(float(moment) * float(self.area)), "mm³")
            if modulus := typed.get(f"section_modulus_{axis}"):
                sheet.require(float(modulus) <= 1.01 * most.value, modulus.name, "modulus_too_large", most=most)
        return shape

    def section_inputs(self, sheet: Sheet) -> dict[str, Term | str]:
        """For a link that hands the section on. A table of parts goes as text."""
        if self.shape != "composite":
            return {name: value for name in SectionInputs.inputs if (value := self.values.get(name))}
        return {"shape": "composite", "parts": sheet.as_given("parts")}
