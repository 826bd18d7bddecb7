"""The force that shears the ridges off a nut or off its bolt, after VDI 2230."""

from ...sheet import Expr, Sheet, Term
from .thread_sizes import ThreadSizes

SAFETY = 1.2
_SHEAR_OVER_TENSILE = 0.6
"""Of a bolt's steel: that of class 12.9, the lowest."""
_CHAMFERS = 0.8
"""In pitches, the length of a nut that carries nothing."""
_WIDENING = 0.84
"""C1, for a nut 1.5 diameters across flats."""


def bolt_ridges_force(sheet: Sheet, sizes: ThreadSizes, length: Expr, tensile: Term) -> Expr:
    """The most that the bolt's own ridges bear, in a nut that does not give at all."""
    minor = sizes.diameter - 1.0825 * sizes.pitch
    return _SHEAR_OVER_TENSILE * tensile * (0.75 * sheet.pi * minor * length)


def work_stripping_force(sheet: Sheet, sizes: ThreadSizes, height: Term, shear: Term, tensile: Term) -> Term:
    """Of a metric nut that is weaker than its bolt."""
    sheet.require(height > sizes.pitch, height.input, "nut_too_short", pitch=sizes.pitch)
    engaged = sheet.step("engaged_length", height - _CHAMFERS * sizes.pitch)
    area = sheet.step("stripping_area", 0.875 * sheet.pi * sizes.diameter * engaged, source="vdi2230")
    ratio = sheet.step("strength_ratio", shear * area / bolt_ridges_force(sheet, sizes, engaged, tensile))
    within = max(0.4, min(1.0, float(ratio)))
    bending = sheet.quantity(round(0.728 + 1.769 * within - 2.896 * within**2 + 1.296 * within**3, 3), "")
    factor = sheet.lookup("ridge_bending", bending, "of_strength_ratio", source="vdi2230")
    force = _WIDENING * factor * shear * area
    return sheet.step("stripping_force", force / ratio if ratio > 1 else force, source="vdi2230")
