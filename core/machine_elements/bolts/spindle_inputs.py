"""What is asked about a power screw."""

from ..sheet import Choice, Field, Inputs, Measure, Term, optional
from ..sheet.kinds import FORCE, LENGTH, STRESS
from ..standards.buckling import LENGTH_FACTORS
from ..standards.flank_pressures import NUT_MATERIALS
from ..standards.threads import Thread
from ..strength.material import Material
from ..strength.strut import supports_field
from . import spindle
from .power_screw_drawing import supports_picture
from .thread_field import thread_field

_PUSHED = {"direction": "compression"}
_WITH_NUT = {"nut_material": NUT_MATERIALS}


class SpindleInputs(Inputs):
    force: Measure = Measure(FORCE)
    loading: Choice = Choice(*spindle.ALLOWABLE_SHARES)
    thread: Field[Thread | None] = optional(thread_field(spindle.read_spindle_thread, spindle.SIZES))
    material: Field[str | None] = optional(Material(spindle.STEELS))
    starts: Field[Term | None] = optional(Measure(whole=True, high=8, rare=True))
    tensile_strength: Field[Term | None] = optional(Measure(STRESS, rare=True))
    allowable_stress: Field[Term | None] = optional(Measure(STRESS, usual=(0, 500), rare=True))
    direction: Choice = Choice("compression", "tension", default="compression", group="buckling")
    length: Field[Term | None] = optional(
        Measure(LENGTH, low=1, usual=(20, 1e5), find="largest", when=_PUSHED, group="buckling")
    )
    supports: Field[str | None] = optional(
        Choice(
            *LENGTH_FACTORS, aliases=supports_field().aliases, picture=supports_picture, when=_PUSHED, group="buckling"
        )
    )
    buckling_safety: Field[Term | None] = optional(
        Measure(low=1, high=20, when=_PUSHED, group="buckling", rare=True, find="largest", property=True)
    )
    nut_material: Field[str | None] = optional(Choice(*NUT_MATERIALS, aliases={"brass": "bronze"}, group="nut"))
    lubrication: Choice = Choice("lubricated", "dry", default="lubricated", when=_WITH_NUT, group="nut", rare=True)
    duty: Choice = Choice(*spindle.DUTIES, default="continuous", when=_WITH_NUT, group="nut")
    nut_length: Field[Term | None] = optional(Measure(LENGTH, high=2000, group="nut"))
    thread_friction: Field[Term | None] = optional(Measure(low=0, high=1, group="nut", rare=True, property=True))
    allowable_pressure: Field[Term | None] = optional(Measure(STRESS, usual=(0, 60), group="nut", rare=True))
    held_by: Field[str | None] = optional(Choice("itself", "brake", group="drive"))
    collar_diameter: Field[Term | None] = optional(Measure(LENGTH, high=2000, group="drive"))
    lever_length: Field[Term | None] = optional(Measure(LENGTH, low=1, high=1e4, usual=(10, 1e4), group="drive"))
    drive: Choice = Choice("at-collar", "beyond-nut", default="at-collar", group="drive")
    collar_friction: Field[Term | None] = optional(Measure(low=0, high=1, group="drive", rare=True, property=True))
    hand_force_allowed: Field[Term | None] = optional(Measure(FORCE, high=1e5, group="drive", rare=True))
