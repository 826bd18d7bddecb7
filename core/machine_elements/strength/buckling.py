"""Whether a straight strut holds a central compressive load."""

from ..calculator import Calculator
from ..sheet import Choice, Field, Measure, Sheet, Term, Text, optional
from ..sheet.kinds import FORCE, LENGTH, MODULUS, SECTION_MODULUS, STRESS
from ..standards import steels
from ..standards.buckling import strut_materials
from . import buckling_drawing
from .material import as_sold_today, yield_strength
from .real_strut import thin_walls
from .section_inputs import UPN_100, SectionInputs
from .shapes import Shape
from .strut import ROW_OF_STEEL, supports_field, work_buckling
from .torsion import is_open

_STAND_INS = {"S275": "S235", "St52": "St50", "S355": "E295"}
"""Steels that the table lacks, and the weaker steel that each is calculated as."""
_MATERIALS = (
    *(name for pair in ROW_OF_STEEL.items() for name in reversed(pair)),
    *_STAND_INS,
    *list(strut_materials())[3:],
)
_ALIASES = {alias: name for alias, name in steels.aliases().items() if name in _MATERIALS} | {
    "38Si7": "spring-steel",
    "GG15": "cast-iron",
    "grey cast iron": "cast-iron",
    "AlCuMg1": "duralumin",
}
_OVERRIDES = ("length_factor", "yield_strength", "elastic_modulus", "proportional_limit", "tetmajer_a", "tetmajer_b")


def _stress(low: float = 1) -> Field[Term | None]:
    return optional(Measure(STRESS, low=low, high=3000, group="strut", rare=True, property=True))


class Buckling(Calculator, SectionInputs):
    """Flexural buckling about the weakest axis, by Euler or Tetmajer. Moschidis, section 3.5.

    `force` is the size of the compressive load. Without it, no check is made.
    `allowable_force` is that of a straight strut, and `safe_force` also allows for a bow and for thin walls.

    >>> strut = Buckling(shape="circle", diameter=40, length=1500, supports="pinned-pinned", material="St37")
    >>> strut.solve().results["regime"]
    'euler'
    """

    length: Measure = Measure(LENGTH, low=1, high=50_000, usual=(20, 50_000), group="strut", find="largest")
    supports: Choice = supports_field(group="strut")
    material: Choice = Choice(*_MATERIALS, aliases=_ALIASES, shorten=steels.grade_alone, group="strut")
    force: Field[Term | None] = optional(Measure(FORCE, group="strut"))
    safety: Field[Term | None] = optional(Measure(low=1, high=20, group="strut", find="largest"))
    length_factor: Field[Term | None] = optional(Measure(low=0.5, high=10, group="strut", rare=True, find="largest"))
    yield_strength: Field[Term | None] = _stress()
    elastic_modulus: Field[Term | None] = optional(Measure(MODULUS, low=1000, group="strut", rare=True, property=True))
    proportional_limit: Field[Term | None] = _stress()
    tetmajer_a: Field[Term | None] = _stress()
    tetmajer_b: Field[Term | None] = _stress(low=0)
    # Buckling needs neither, but a link from another calculator may bring them.
    section_modulus_x: Field[Term | None] = optional(Measure(SECTION_MODULUS, when={"shape": "catalogue"}, rare=True))
    section_modulus_y: Field[Term | None] = optional(Measure(SECTION_MODULUS, when={"shape": "catalogue"}, rare=True))

    position = 3
    _replaced_by = {
        "supports": "length_factor",
        "material": "yield_strength elastic_modulus proportional_limit tetmajer_a tetmajer_b",
    }
    results = (
        *("area", "gyration_radius_min", "buckling_length", "slenderness", "regime", "critical_stress"),
        *("critical_force", "safety", "allowable_force", "safe_force", "stress", "safety_actual"),
    )
    _groups = ("", "strut")
    _borrows = ("sections", "steels", "struts")
    examples = {
        "push_rod": {
            "shape": "circle",
            "diameter": 40,
            "length": 1500,
            "supports": "pinned-pinned",
            "material": "St37",
            "force": "30 kN",
            "safety": 3.5,
        },
        "jack": {
            "shape": "circle",
            "diameter": 40,
            "length": 400,
            "supports": "fixed-free",
            "material": "St37",
            "force": "120 kN",
            "safety": 3,
        },
        "stocky": {
            "shape": "tube",
            "diameter": 60,
            "bore": 50,
            "length": 1200,
            "supports": "fixed-fixed",
            "material": "S235",
            "force": "140 kN",
        },
        "brace": {
            "shape": "angle",
            "width": 60,
            "height": 80,
            "thickness": 10,
            "length": 2400,
            "supports": "fixed-pinned",
            "material": "St37",
            "force": "35 kN",
        },
        "cast_column": {
            "shape": "tube",
            "diameter": 120,
            "bore": 90,
            "length": 2000,
            "supports": "pinned-pinned",
            "material": "cast-iron",
            "force": "300 kN",
        },
        "cross": {
            "shape": "composite",
            "parts": [
                {"width": 10, "height": 80, "x": 0, "y": 0},
                {"width": 30, "height": 10, "x": -20, "y": 0},
                {"width": 30, "height": 10, "x": 20, "y": 0},
            ],
            "length": 1200,
            "supports": "pinned-pinned",
            "material": "St50",
            "force": "120 kN",
        },
        "rolled": {
            **UPN_100,
            "length": 2000,
            "supports": "pinned-pinned",
            "material": "St37",
            "elastic_modulus": "200 GPa",
        },
    }

    def _work(self, sheet: Sheet) -> None:
        sheet.heading("heading_section")
        shape = self._section(sheet)
        area, radius = shape.area, shape.gyration_radius_min
        sheet.publish("area", area)
        walls = thin_walls(shape)
        self._name_other_modes(sheet, shape, thin=bool(walls))

        sheet.heading("heading_strut")
        if self.length < radius:
            sheet.warn("shorter_than_wide")
        row, strength = self._row_and_strength(sheet, shape)
        strut = work_buckling(
            sheet,
            material=row,
            area=area,
            gyration_radius=radius,
            length=self.length,
            supports=self.supports,
            force=self.force,
            safety=self.safety,
            typed={name: getattr(self, name) for name in _OVERRIDES} | {"yield_strength": strength},
            thin_walls=walls,
        )
        # Every equal angle has the same moment about x and y, and a far smaller one between them.
        if not shape.parts and not self.second_moment_min and self.second_moment_x.value == self.second_moment_y.value:
            sheet.warn("catalogue_least_moment")
            sheet.not_checked("weak_axis", "second_moment_min", weight="decisive")
        sheet.publish("regime", strut.regime)
        for name, term in (("safety", strut.safety), ("stress", strut.stress), ("safety_actual", strut.safety_actual)):
            if term:
                sheet.publish(name, term)
        sheet.publish("safe_force", strut.allowable_force, listed=strut.allowable_force.name == "safe_force")
        verdict = {None: "strut_may_carry", True: "strut_holds", False: "strut_fails"}[sheet.ok]
        sheet.conclude(
            Text(verdict, allowed=strut.allowable_force),
            strut.allowable_force.name,
            "slenderness",
            "critical_stress",
            "safety_actual",
        )
        strut.draw(sheet)
        description = Text("strut_figure", supports=Text(f"choices.supports.{self.supports}"))
        free_length = strut.free_length if self.length_factor is None else None
        sheet.draw("strut", description, buckling_drawing.strut, self.supports, self.length, free_length, shape)

    def _row_and_strength(self, sheet: Sheet, shape: Shape) -> tuple[str, Term | None]:
        """The row of the table, and the yield strength if it is not that row's."""
        material, given = _STAND_INS.get(self.material, self.material), self.yield_strength
        if material != self.material:
            sheet.remark("weaker_steel_stands_in", steel=self.material, weaker=material)
        if material in ROW_OF_STEEL:
            strength = yield_strength(sheet, material, shape.thickness(), form=shape.form, given=given)
            sheet.remark("row_of_predecessor", steel=material, row=ROW_OF_STEEL[material])
            return ROW_OF_STEEL[material], strength
        if given is None and material in ROW_OF_STEEL.values():
            given = as_sold_today(sheet, material, shape.thickness(), form=shape.form)
        return material, given

    def _name_other_modes(self, sheet: Sheet, shape: Shape, *, thin: bool) -> None:
        if is_open(shape) and shape.name != "i-beam":
            sheet.remark("may_twist")
        if not shape.parts and self.second_moment_min is None:
            sheet.remark("catalogue_least_moment")
        if thin:
            sheet.warn("walls_may_buckle")
