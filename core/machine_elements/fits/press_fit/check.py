"""What a given range of interference does: pressures, grip, stresses and joining."""

from typing import NamedTuple

from ...sheet import Expr, Sheet, Term, Text
from ...sheet.kinds import TEMPERATURE, TEMPERATURE_DIFFERENCE
from ...sheet.maths import largest, smallest, sqrt
from . import lookups as look_up
from .inputs import Joint
from .window import INTERFERENCE, Design

_JOINING_PLAY = 0.001
"""Of the diameter, after DIN 7190-1."""
_HOT, _HOT_FOR_IRON = 200, 300


class Pressures(NamedTuple):
    least: Term
    most: Term
    hoop_stress: Term


def hub_check(joint: Joint) -> str:
    return "hub_fracture" if joint.is_brittle else "hub_yield"


def work_check(sheet: Sheet, joint: Joint, design: Design, least: Term, most: Term) -> Pressures:
    """`least` and `most` are the interferences of the loosest and the tightest pair."""
    rings = design.rings
    sheet.heading("loosest_pair")
    left: Expr = least
    for loss in rings.losses:
        left -= loss
    low = sheet.step("pressure_min", rings.pressure(_effective(sheet, "effective_min", left)))
    _work_grip(sheet, joint, design, low)

    sheet.heading("tightest_pair")
    left = most - rings.smoothing + rings.thermal_gain if rings.thermal_gain else most - rings.smoothing
    high = sheet.step("pressure_max", rings.pressure(_effective(sheet, "effective_max", left)))
    hoop = _work_stresses(sheet, joint, design, high)

    sheet.heading("joining_heading")
    if joint.joining == "pressed":
        cold = high
        if rings.thermal_gain:
            stretch = _effective(sheet, "effective_joining", most - rings.smoothing)
            cold = sheet.step("pressure_joining", rings.pressure(stretch))
        friction = look_up.press_friction(sheet, joint)
        sheet.step("press_force", friction * cold * sheet.pi * joint.diameter * joint.length)
    if most > 0:
        _work_heating(sheet, joint, most)
    return Pressures(low, high, hoop)


def _effective(sheet: Sheet, name: str, interference: Expr) -> Term:
    """Parts that do not touch do not pull at each other."""
    return sheet.step(name, interference if interference > 0 else largest(0, interference), INTERFERENCE)


def _work_grip(sheet: Sheet, joint: Joint, design: Design, pressure: Term) -> None:
    grip, axial = design.grip, joint.axial_force
    if not pressure.value:
        sheet.warn("no_grip")
    capacity = sheet.step("force_capacity", grip.friction * pressure * sheet.pi * joint.diameter * joint.length)
    sheet.step("torque_capacity", capacity * joint.diameter / 2)
    if axial and axial.value and abs(axial) < capacity:
        sheet.step("torque_capacity_with_force", sqrt(capacity**2 - axial**2) * joint.diameter / 2)
    if grip.force and grip.pressure:
        sheet.step("slip_safety_actual", capacity / grip.force)
        sheet.check("slip", pressure >= grip.pressure)
    else:
        sheet.not_checked("slip", note=Text("slip_needs_load"))


def _work_stresses(sheet: Sheet, joint: Joint, design: Design, pressure: Term) -> Term:
    outer, inner, hub, shaft = design.rings.hub_ratio, design.rings.shaft_ratio, design.hub, design.shaft
    hoop = sheet.step("hub_hoop_stress", pressure * (1 + outer**2) / (1 - outer**2))
    if not joint.is_brittle:
        sheet.step("hub_tresca_stress", hoop + pressure)
    sheet.step("shaft_hoop_stress", -(2 * pressure / (1 - inner**2)) if joint.is_hollow else -pressure)
    if pressure.value:
        sheet.step("strength_safety_actual", smallest(shaft.limit, hub.limit) / pressure)
    sheet.check(hub_check(joint), pressure <= hub.allowed)
    sheet.check("shaft_yield", pressure <= shaft.allowed)
    if (spin := design.rings.spin) and joint.is_brittle:
        # Speed takes pressure off the hub, but adds more hoop stress than that relieves.
        eased = largest(0, pressure - design.rings.pressure(spin.loss))
        turning = eased * (1 + outer**2) / (1 - outer**2) + spin.hoop_stress
        sheet.rule_out("hub_at_speed", turning <= hub.strength / joint.fracture_safety)
    if design.tresca_limit and not sheet.course:
        sheet.rule_out("hub_tresca", hoop + pressure <= hub.strength, note="limit_tresca")
    if pressure > smallest(shaft.limit, hub.limit):
        sheet.warn("beyond_elastic")
    return hoop


def _work_heating(sheet: Sheet, joint: Joint, most: Term) -> None:
    play = joint.joining_clearance or sheet.step(
        "joining_clearance", _JOINING_PLAY * joint.diameter, INTERFERENCE, source="din7190"
    )
    shown_already = joint.service_temperature is not None
    expansion = look_up.constant(sheet.scratch() if shown_already else sheet, joint, "hub", "expansion")
    rise = sheet.step("heating", (most + play) / (expansion * joint.diameter), TEMPERATURE_DIFFERENCE)
    temperature = sheet.step("joining_temperature", joint.room_temperature + rise, TEMPERATURE)
    hottest = _HOT_FOR_IRON if joint.family("hub") in ("steel", "cast_iron") else _HOT
    if joint.joining == "shrunk" and float(temperature) > hottest:
        sheet.warn("too_hot", temperature=temperature)
    elif float(temperature) > _HOT:
        sheet.remark("too_hot", temperature=temperature)
