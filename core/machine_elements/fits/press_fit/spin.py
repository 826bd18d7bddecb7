"""What turning fast does to a press fit: the hub grows more than the shaft, and lets go of it."""

from typing import NamedTuple

from ...sheet import Sheet, Term
from ...sheet.kinds import MICRONS
from . import lookups as look_up
from .inputs import Joint

_NEGLIGIBLE = 0.5e-3
"""In mm: half the step of the ISO tables."""


class Elastic(NamedTuple):
    modulus: Term
    poisson: Term


class Spin(NamedTuple):
    loss: Term
    """Of interference."""
    hoop_stress: Term
    """At the bore of the hub, from its own mass."""


def work_spin(sheet: Sheet, joint: Joint, hub: Elastic, shaft: Elastic) -> Spin | None:
    """Both parts as discs in plane stress. None at rest, or if too little is lost to matter."""
    if joint.torque_from != "power" or sheet.course:
        return None
    if float(_work(sheet.scratch(), joint, hub, shaft).loss) < _NEGLIGIBLE:
        sheet.remark("spin_negligible")
        return None
    return _work(sheet, joint, hub, shaft)


def _work(sheet: Sheet, joint: Joint, hub: Elastic, shaft: Elastic) -> Spin:
    stresses = []
    for part, (_, poisson), other in (("hub", hub, joint.hub_outer_diameter), ("shaft", shaft, joint.shaft_bore)):
        ring = (3 + poisson) * other**2 + (1 - poisson) * joint.diameter**2
        inertia = look_up.density(sheet, joint, part) * (2 * sheet.pi * joint.speed) ** 2
        stresses.append(sheet.step(f"{part}_spin_stress", inertia * ring / 16))
    strain = stresses[0] / hub.modulus - stresses[1] / shaft.modulus
    return Spin(sheet.step("spin_loss", strain * joint.diameter, MICRONS._replace(toleranced=False)), stresses[0])
