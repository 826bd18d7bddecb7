"""From a polished specimen to a real part: the factors for size, surface and notch."""

from ...sheet import Choice, Inputs, Maybe, MaybeChoice, Sheet, Term, Text
from ...sheet.expression import Number
from ...sheet.kinds import LENGTH, define
from ...sheet.maths import constant, ln, smallest

ROUGHNESS = define("µm")
SURFACES = {"polished": 1, "ground": 6.3, "finished": 25, "roughed": 100, "rolled": 200}
"""A typical roughness Rz in µm."""
_SPECIMEN_DIAMETER, _LARGE_DIAMETER = 7.5, 150


class PartInputs(Inputs):
    """Its fields stand in the form's ``part`` group. Size and surface follow DIN 743-2."""

    diameter: Maybe = Maybe(LENGTH, low=0.1, high=1000, group="part", find="largest")
    form: Choice = Choice("round", "flat", default="round", group="part", rare=True)
    surface: MaybeChoice = MaybeChoice(*SURFACES, group="part")
    notch_factor: Maybe = Maybe(low=1, high=10, group="part")
    safety: Maybe = Maybe(low=1, high=10, group="part")
    roughness: Maybe = Maybe(ROUGHNESS, low=1, high=200, group="part", rare=True, find="largest", property=True)
    size_factor: Maybe = Maybe(low=0.1, high=1, group="part", rare=True)
    surface_factor: Maybe = Maybe(low=0.1, high=1, group="part", rare=True)

    def _lacking(self, stress_kind: str) -> list[str]:
        """The inputs still needed for a verdict on the part."""
        known = {
            "diameter": self.diameter or self.size_factor or stress_kind == "axial",
            "surface": self.surface or self.roughness or self.surface_factor,
            "notch_factor": self.notch_factor,
            "safety": self.safety,
        }
        return [name for name, value in known.items() if not value]

    def work_allowable_amplitude(self, sheet: Sheet, limit: Term, tensile: Term, stress_kind: str) -> Term | None:
        size = self.size_factor or self._size_factor(sheet, stress_kind)
        surface = self.surface_factor or self._surface_factor(sheet, tensile, stress_kind)
        for name, factor in (("size_factor", size), ("surface_factor", surface)):
            if factor is not None:
                sheet.publish(name, factor)
        if size is None or surface is None or self.notch_factor is None or self.safety is None:
            return None
        return sheet.step("allowable_amplitude", limit * size * surface / (self.notch_factor * self.safety))

    def _size_factor(self, sheet: Sheet, stress_kind: str) -> Term | None:
        def fixed(factor: float, note: Text) -> Term:
            return sheet.lookup("size_factor", sheet.quantity(factor, ""), note, source="din743")

        if stress_kind == "axial":
            return fixed(1, Text("size_axial"))
        if self.diameter is None:
            return None
        if float(self.diameter) <= _SPECIMEN_DIAMETER:
            return fixed(1, Text("size_small", limit=sheet.quantity(_SPECIMEN_DIAMETER, "mm")))
        if float(self.diameter) >= _LARGE_DIAMETER:
            return fixed(0.8, Text("size_large", limit=sheet.quantity(_LARGE_DIAMETER, "mm")))
        factor = 1 - 0.2 * ln(self.diameter / constant(_SPECIMEN_DIAMETER, "mm")) / ln(Number(20))
        return sheet.step("size_factor", factor, source="din743")

    def _surface_factor(self, sheet: Sheet, tensile: Term, stress_kind: str) -> Term | None:
        roughness = self.roughness
        if roughness is None and self.surface is not None:
            depth = sheet.quantity(SURFACES[self.surface], "µm", ROUGHNESS)
            roughness = sheet.lookup("roughness", depth, Text(f"choices.surface.{self.surface}"), status="typical")
        if roughness is None:
            return None
        # 0.0415 is the standard's 0.22 for natural logarithms: 0.22 / ln²10.
        loss = 0.0415 * ln(roughness / constant(1, "µm", ROUGHNESS)) * ln(tensile / constant(200, "MPa"))
        factor = 1 - (0.575 * loss if stress_kind == "torsion" else loss)
        capped = smallest(1, factor) if factor > 1 else factor
        return sheet.step("surface_factor", capped, source="din743")
