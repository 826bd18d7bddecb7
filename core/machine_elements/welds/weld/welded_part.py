"""Whether the part beside the seam holds. Its best case is taken, so these checks can only fail a joint."""

from ...sections.shapes import SIZES, Shape, named_shape
from ...sections.torsion import work_torsion_modulus
from ...sheet import Expr, Quantity, Sheet, Term
from ...sheet.kinds import LENGTH
from ...sheet.maths import sqrt
from .loads import Loads, size_of
from .stresses import resultant, summed
from .throat_section import ThroatSection

_SHAPES = {"ring": "circle", "i-outline": "i-beam"}


def rule_out_part(
    sheet: Sheet, section: ThroatSection, loads: Loads, weld_stress: Term, plate: Term | None, allowable: Expr
) -> None:
    """`weld_stress` is the von Mises stress of the throats."""
    trial = sheet.scratch()
    if (shape := _solid_part(trial, section, plate)) and _stress(trial, shape, loads) > allowable:
        sheet.heading("welded_part")
        sheet.rule_out("part", _stress(sheet, shape, loads) <= allowable, note="part_at_best")
    elif plate and section.pattern != "butt":
        throat = min((strip.throat for strip in section.layout.strips), default=float(section.throat))
        beside = weld_stress * Term("throat", Quantity(throat, LENGTH)) / plate
        sheet.rule_out("part", beside <= allowable, note="plate_beside_seam")


def _solid_part(sheet: Sheet, section: ThroatSection, plate: Term | None) -> Shape | None:
    """The fullest section that the seams can run round."""
    sizes = dict(section.sizes)
    if section.pattern.startswith("single") and plate:
        sizes = {"width": plate, "height": plate} | sizes
    name = _SHAPES.get(section.pattern, "rectangle")
    return named_shape(sheet, name, sizes) if sizes.keys() >= set(SIZES[name]) else None


def _stress(sheet: Sheet, shape: Shape, loads: Loads) -> Term:
    def shown(name: str, value: Term | None) -> Term:
        assert value is not None  # Table 3.2 has all three shapes.
        return sheet.lookup(name, value.quantity, None).rounded(0)

    axial, shear, shear_x, bending, bending_y, *torques = (each and size_of(each) for each in loads)
    across, torque = resultant(shear, shear_x), summed(*torques)
    if shape.is_round:
        bending, bending_y = resultant(bending, bending_y), None
    area = shown("solid_area", shape.area) if axial or across else shape.area
    normal = summed(
        axial and axial / area,
        bending and bending / shown("solid_modulus_x", shape.section_modulus_x),
        bending_y and bending_y / shown("solid_modulus_y", shape.section_modulus_y),
    )
    tangential = summed(
        across and across / area, torque and torque / shown("solid_torsion", work_torsion_modulus(shape))
    )
    if normal and tangential:
        return sheet.step("part_stress", sqrt(normal**2 + 3 * tangential**2))
    return sheet.step("part_stress", normal or sqrt(3) * (tangential or 0))
