"""The torsion modulus of the five cases of Moschidis, Table 3.2."""

import math
from collections.abc import Sequence
from itertools import combinations, pairwise

from ..sheet import Expr, Term, Text
from ..sheet.kinds import LENGTH
from ..sheet.maths import smallest, total
from ..standards.tables import rows
from .parts import Part, hair, joint
from .shapes import Shape

_TABLE = "moschidis table 3.2"
_STUBBIEST_WALL = 3
"""Length over thickness of a part that still counts as a wall."""
_STUBBIEST_OPEN = 10
"""Below this ratio of the whole mid-line to the thickest wall, the thin-wall formula is over 6 % too kind."""
_THICKEST_CLOSED = 1 / 8
_WALL_NAMES = {
    "angle": ("wall_upright_leg", "wall_flat_leg"),
    "tee": ("wall_flange", "wall_web"),
    "i-beam": ("wall_flange", "wall_other_flange", "wall_web"),
    "channel": ("wall_flange", "wall_other_flange", "wall_web"),
}
"""In the order of `_mid_lines`. The walls of a composite section are known by their rows."""


def rectangle_factors() -> list[tuple[float, float]]:
    """The ratio of the sides, and its factor η₂."""
    return [(float(row["ratio"]), float(row["factor"])) for row in rows("torsion_rectangle")]


def is_thin_walled(parts: Sequence[Part]) -> bool:
    return all(not (p.round or p.hole) and max(p[:2]) >= _STUBBIEST_WALL * min(p[:2]) for p in parts)


def is_open(shape: Shape) -> bool:
    """Thin walls that meet only at their ends, and enclose no cell."""
    if shape.name != "composite":
        return shape.name in ("i-beam", "channel", "tee", "angle")
    if not is_thin_walled(shape.parts) or shape.is_loose:
        return False
    gap = hair(shape.parts)
    joints = [(joint(a, b, gap), max(min(a[:2]), min(b[:2]))) for a, b in combinations(shape.parts, 2)]
    narrow = all(length <= thickness + gap for length, thickness in joints)
    return narrow and sum(length > 0 for length, _ in joints) == len(shape.parts) - 1


def is_too_thick(shape: Shape) -> bool:
    """Whether a thin-wall formula gives its torsion modulus, and gives too much."""
    sizes = shape.sizes
    if shape.name == "box":
        web, flange = sizes["web_thickness"] / sizes["width"], sizes["flange_thickness"] / sizes["height"]
        return bool(web > _THICKEST_CLOSED or flange > _THICKEST_CLOSED)
    if not is_open(shape):
        return False
    walls = [(float(thickness), float(length)) for thickness, length in _mid_lines(shape)]
    return sum(length for _, length in walls) < _STUBBIEST_OPEN * max(thickness for thickness, _ in walls)


def work_torsion_modulus(shape: Shape) -> Term | None:
    """None where no formula is sound."""
    sheet, sizes = shape.sheet, shape.sizes
    note = None
    if shape.name == "circle":
        formula = sheet.pi_over(16) * sizes["diameter"] ** 3
    elif shape.name == "tube":
        formula = sheet.pi_over(16) * ((sizes["diameter"] ** 4 - sizes["bore"] ** 4) / sizes["diameter"])
    elif shape.name == "rectangle":
        formula, note = _solid(shape), "torsion_of_rectangle"
    elif shape.name == "box":
        formula, note = _closed(shape), "torsion_of_closed"
    elif is_open(shape):
        formula, note = _open(shape), "torsion_of_open"
    else:
        return None
    if is_too_thick(shape):
        sheet.warn("walls_not_thin")
    return sheet.step("torsion_modulus", formula, source=_TABLE, note=note)


def _solid(shape: Shape) -> Expr:
    sheet = shape.sheet
    short, long = sorted(shape.sizes.values(), key=float)
    ratio = sheet.step("side_ratio", long / short)
    low, high = next(pair for pair in pairwise(rectangle_factors()) if float(ratio) <= pair[1][0] * (1 + 1e-9))
    for listed, factor in (low, high):
        if math.isclose(listed, float(ratio)):
            found = sheet.lookup("torsion_factor", sheet.quantity(factor, ""), "ratio_is_listed", source=_TABLE)
            return found * short**2 * long
    rise = round(high[1] - low[1], 3)
    if math.isinf(high[0]):
        between, note = high[1] - rise * (low[0] / ratio), Text("ratio_beyond_table", last=low[0])
    else:
        between, note = (
            low[1] + rise * ((ratio - low[0]) / (high[0] - low[0])),
            Text("ratio_between", low=low[0], high=high[0]),
        )
    return sheet.step("torsion_factor", between, source=_TABLE, note=note) * short**2 * long


def _closed(shape: Shape) -> Expr:
    sheet, sizes = shape.sheet, shape.sizes
    width, height, web, flange = sizes["width"], sizes["height"], sizes["web_thickness"], sizes["flange_thickness"]
    return 2 * sheet.step("enclosed_area", (width - web) * (height - flange)) * smallest(web, flange)


def _mid_lines(shape: Shape) -> list[tuple[Term, Expr]]:
    """Each wall's thickness and length, in the order of the parts."""
    sizes = shape.sizes
    if shape.name == "composite":
        return [(min(pair, key=float), max(pair, key=float)) for pair in shape.part_sides()]
    width, height = sizes["width"], sizes["height"]
    if shape.name == "angle":
        return [(sizes["thickness"], side - sizes["thickness"] / 2) for side in (height, width)]
    web, flange = sizes["web_thickness"], sizes["flange_thickness"]
    if shape.name == "tee":
        return [(flange, width), (web, height - flange / 2)]
    return [(flange, width if shape.name == "i-beam" else width - web / 2)] * 2 + [(web, height - flange)]


def _open(shape: Shape) -> Expr:
    sheet = shape.sheet
    names = dict(enumerate(_WALL_NAMES.get(shape.name, ()), start=1))
    walls = [
        (
            thickness.called("wall_thickness", row),
            sheet.step("wall_length", length, LENGTH, row=row, note=names.get(row)),
        )
        for row, (thickness, length) in enumerate(_mid_lines(shape), start=1)
    ]
    thickest = Term("wall_thickness_max", max((each for each, _ in walls), key=float).quantity)
    return total(thickness**3 * length for thickness, length in walls) / (3 * thickest)
