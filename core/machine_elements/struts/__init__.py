"""The buckling check of a straight strut, for any calculator."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple, Unpack

from ..sheet import Choice, Expr, Sheet, Term, Text
from ..sheet.fields import Options
from ..sheet.kinds import MODULUS, STRESS
from ..sheet.maths import smallest, sqrt
from ..standards.buckling import LENGTH_FACTORS, SAFETY_RANGES, StrutMaterial, strut_materials
from . import drawing, real

ROW_OF_STEEL = {"S235": "St37", "E295": "St50", "E335": "St60"}
"""The row of the table that serves a current steel, given that steel's own yield strength."""
MOST_SLENDER = 250
_BRITTLE_SAFETY = 4.0
_TABLE = "moschidis table 3.3"
_COLUMNS = {
    "proportional_limit": ("proportional_limit", STRESS),
    "yield_strength": ("yield_strength", STRESS),
    "elastic_modulus": ("elastic_modulus", MODULUS),
    "euler_slenderness": ("euler_from", None),
    "yield_slenderness": ("yield_below", None),
    "tetmajer_a": ("a", STRESS),
    "tetmajer_b": ("b", STRESS),
    "tetmajer_c": ("c", STRESS),
}


def supports_field(**options: Unpack[Options]) -> Choice:
    """Euler's four cases as pictures. Name the input ``supports``."""
    numbered = zip(("I", "II", "III", "IV", "1", "2", "3", "4"), [*LENGTH_FACTORS] * 2, strict=True)
    aliases = dict(numbered) | {"free-fixed": "fixed-free", "pinned-fixed": "fixed-pinned"}
    return Choice(*LENGTH_FACTORS, aliases=aliases, picture=drawing.supports_picture, **options)


class Strut(NamedTuple):
    """What `work_buckling` found."""

    slenderness: Term
    regime: str
    """``"euler"``, ``"tetmajer"`` or ``"yield"``."""
    critical_stress: Term
    safety: Term
    allowable_force: Term
    """The lowest that any check allows."""
    stress: Term | None
    safety_actual: Term | None
    curve: drawing.Curve
    free_length: Term

    def draw(self, sheet: Sheet) -> None:
        """Add the drawing ``buckling_curve``: critical stress against slenderness, with the working point."""
        description = Text("buckling_curve_figure", slenderness=self.slenderness, critical=self.critical_stress)
        point = drawing.WorkingPoint(self.slenderness, self.critical_stress, self.safety, self.stress)
        sheet.draw("buckling_curve", description, drawing.curve, self.curve, point)


class _Values:
    """The material's numbers: typed, or looked up when they are first needed."""

    def __init__(self, sheet: Sheet, row: StrutMaterial, typed: Mapping[str, Term | None]) -> None:
        self.sheet, self.row = sheet, row
        self.known = {name: term for name, term in typed.items() if term is not None}

    def __getitem__(self, name: str) -> Term:
        if name not in self.known:
            column, kind = _COLUMNS[name]
            value = self.sheet.quantity(getattr(self.row, column), "MPa" if kind else "", kind)
            note = Text("strut_row", material=Text(f"choices.strut_material.{self.row.name}"))
            self.known[name] = self.sheet.lookup(name, value, note, source=_TABLE)
        return self.known[name]

    def material(self) -> StrutMaterial:
        """The row with the typed numbers put in."""
        numbers = {_COLUMNS[name][0]: float(term) for name, term in self.known.items() if name in _COLUMNS}
        material = StrutMaterial._make((self.row._asdict() | numbers).values())
        if self.row.name == "duralumin" and "tetmajer_a" not in self.known:
            material = material._replace(a=material.proportional_limit)
        # The yield plateau ends where it meets Tetmajer's curve, so that point is lost if either one moves.
        moved = material.yield_strength > self.row.yield_strength or material[-3:] != self.row[-3:]
        return material._replace(yield_below=0) if moved else material


def work_buckling(
    sheet: Sheet,
    *,
    material: str,
    area: Term,
    gyration_radius: Term,
    length: Term,
    supports: str,
    force: Term | None,
    safety: Term | None = None,
    typed: Mapping[str, Term | None] | None = None,
    thin_walls: Sequence[real.Wall] = (),
) -> Strut:
    """Write the steps and make the check ``buckling``, after Moschidis, section 3.5.

    Args:
        material: A key of `standards.buckling.strut_materials`.
        force: The compressive force. Without it the check is listed as not made.
        safety: The factor required. Without it one is chosen from the slenderness, as ``buckling_safety``.
        typed: Terms in place of table values, by name: ``length_factor``, ``yield_strength``, ``elastic_modulus``,
            ``proportional_limit``, ``tetmajer_a`` and ``tetmajer_b``. Pass the yield strength if you have shown it.
        thin_walls: Those that may buckle on their own.
    """
    values = _Values(sheet, strut_materials()[material], typed or {})
    factor = values.known.get("length_factor") or sheet.lookup(
        "length_factor",
        sheet.quantity(LENGTH_FACTORS[supports], ""),
        Text(f"choices.supports.{supports}"),
        source="moschidis figure 3.5.3",
    )
    ideal = LENGTH_FACTORS[supports]
    sheet.require(factor >= 0.99 * ideal, "length_factor", "factor_below_ideal", ideal=ideal)
    free_length = sheet.step("buckling_length", factor * length)
    slenderness = sheet.step("slenderness", free_length / gyration_radius)
    curve = _curve(sheet, values)
    regime = _regime(sheet, values, curve, slenderness)
    critical = sheet.step("critical_stress", _critical(sheet, values, regime, slenderness), source="moschidis (3-11)")
    sheet.require(critical > 0, "tetmajer_b", "tetmajer_negative")
    sheet.step("critical_force", critical * area)
    typed_safety, safety = safety, _safety(sheet, curve, regime, float(slenderness), safety)
    allowable = sheet.step("allowable_buckling_stress", critical / safety)
    allowable_force = sheet.step("allowable_force", allowable * area)
    stress = actual = None
    if force is None:
        sheet.not_checked("buckling", "force")
    else:
        stress = sheet.step("strut_stress", force / area)
        actual = sheet.step("buckling_safety_actual", critical / stress)
        sheet.check("buckling", stress <= allowable, source="moschidis (3-13)")
    lower = {}
    if not sheet.course and values.row.is_steel:
        sizes = slenderness, area, typed_safety
        # The course's curve is the lower one for most struts, and then this working would only be in the way.
        if _work_bow(sheet.scratch(), values, *sizes) < allowable_force:
            sheet.remark("because_bow")
            lower["bow"] = _work_bow(sheet, values, *sizes)
    if not sheet.course and thin_walls:
        lower["walls"] = real.work_walls(sheet, list(thin_walls), values["elastic_modulus"], area, safety)
    if force is not None:
        for name, limit in lower.items():
            sheet.check(name, force <= limit)
    if any(limit < allowable_force for limit in lower.values()):
        course_force, allowable_force = (
            allowable_force,
            sheet.step("safe_force", smallest(allowable_force, *lower.values())),
        )
        if force is None:
            sheet.warn("course_force_too_high", course=course_force, safe=allowable_force)
    if slenderness > MOST_SLENDER:
        sheet.warn("very_slender", most=MOST_SLENDER)
    return Strut(slenderness, regime, critical, safety, allowable_force, stress, actual, curve, free_length)


def _work_bow(sheet: Sheet, values: _Values, slenderness: Term, area: Term, safety: Term | None) -> Term:
    if sheet is not values.sheet:
        values = _Values(sheet, values.row, values.known)
    return real.work_bow(sheet, slenderness, values["elastic_modulus"], values["yield_strength"], area, safety)


def _curve(sheet: Sheet, values: _Values) -> drawing.Curve:
    if {"elastic_modulus", "proportional_limit"} & values.known.keys():
        limit = sheet.pi * sqrt(values["elastic_modulus"] / values["proportional_limit"])
        values.known["euler_slenderness"] = sheet.step("euler_slenderness", limit)
    material = values.material()
    as_printed = sheet.course and material._replace(yield_strength=values.row.yield_strength) == values.row
    return drawing.Curve(material, material.euler_from if as_printed else material.crossing())


def _regime(sheet: Sheet, values: _Values, curve: drawing.Curve, slenderness: Term) -> str:
    limit = values["euler_slenderness"]
    if slenderness >= limit:
        sheet.remark("because_euler")
        return "euler"
    if slenderness >= curve.euler_from:
        sheet.remark("because_euler_is_lower")
        return "euler"
    if curve.material.yield_below and slenderness < values["yield_slenderness"]:
        sheet.remark("because_crushing" if curve.material.brittle else "because_yield")
        return "yield"
    sheet.remark("because_tetmajer")
    if sheet.course and curve.material.inelastic(float(slenderness)) > 1.01 * curve.material.euler(float(slenderness)):
        sheet.warn("above_euler")
    return "tetmajer"


def _critical(sheet: Sheet, values: _Values, regime: str, slenderness: Term) -> Expr:
    if regime == "yield":
        return values["yield_strength"]
    material = values.material()
    if regime == "euler":
        formula = sheet.pi**2 * values["elastic_modulus"] / slenderness**2
    elif material.name == "duralumin" and not {"tetmajer_a", "tetmajer_b"} & values.known.keys():
        sheet.remark("no_tetmajer_line")
        formula = values["proportional_limit"]
    else:
        formula = values["tetmajer_a"] - values["tetmajer_b"] * slenderness
        if material.c:
            formula += values["tetmajer_c"] * slenderness**2
        if material.name == "spring-steel" and material.a == values.row.a:
            sheet.warn("spring_steel_line")
    return smallest(formula, values["yield_strength"]) if float(formula) > material.yield_strength else formula


def usual_safety(curve: drawing.Curve, regime: str, slenderness: float) -> float:
    """Rises through the regime's range with the slenderness, with no jump where Euler takes over."""
    low, high = SAFETY_RANGES[regime]
    start, end = curve.euler_from, max(MOST_SLENDER, 2 * curve.euler_from)
    if regime == "tetmajer":
        start, end, high = curve.material.yield_below, curve.euler_from, SAFETY_RANGES["euler"][0]
    return round(low + (high - low) * max(0, min(1, (slenderness - start) / (end - start))), 2)


def _safety(sheet: Sheet, curve: drawing.Curve, regime: str, slenderness: float, typed: Term | None) -> Term:
    low, high = SAFETY_RANGES[regime]
    brittle = curve.material.brittle
    if typed is None:
        usual = usual_safety(curve, regime, slenderness)
        note = Text("safety_in_range", low=low, high=high) if low < high else Text("safety_of_yield")
        if brittle and not sheet.course and usual < _BRITTLE_SAFETY:
            usual, note = _BRITTLE_SAFETY, Text("safety_of_brittle")
        typed = sheet.lookup(
            "buckling_safety",
            sheet.quantity(usual, ""),
            note,
            source="moschidis (3-12)" if usual <= high else "",
            status="confirmed" if usual == low == high else "typical",
        )
    elif typed < low:
        sheet.warn("safety_below_range", low=low)
    if brittle and typed < _BRITTLE_SAFETY:
        sheet.warn("brittle_strut", least=_BRITTLE_SAFETY)
    return typed
