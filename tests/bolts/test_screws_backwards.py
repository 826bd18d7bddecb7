"""Solving the single screws backwards, against closed forms and against their own sizing."""

import math

import pytest

import machine_elements as me

SPINDLE = {"force": "40 kN", "loading": "pulsating", "material": "St50"}
HOOK = {"load_case": "tension", "force": "6280 daN", "allowable_stress": "500 daN/cm2", "conventions": "course"}


def found(slug, name, unit, **call):
    return me.solve(slug, find=name, **call).results[name].to(unit)


def test_the_largest_torque_takes_the_shank_to_nine_tenths_of_yield():
    d2, ds = 10.863, 10.358
    slope = math.tan(math.atan(1.75 / (math.pi * d2)) + math.atan(0.12 / math.cos(math.pi / 6)))
    force = 0.9 * 640 * math.pi * ds**2 / 4 / math.sqrt(1 + 12 * (d2 / ds * slope) ** 2)
    torque = force * (d2 / 2 * slope + 0.12 * 16 / 2)
    bolt = {"thread": "M12", "property_class": "8.8", "thread_friction": 0.12, "head_friction": 0.12}
    bolt["bearing_diameter"] = "16 mm"
    assert found("bolt-torque", "force", "N", **bolt) == pytest.approx(force, rel=3e-4)
    assert found("bolt-torque", "tightening_torque", "N*mm", **bolt) == pytest.approx(torque, rel=3e-4)
    lever = found("bolt-torque", "lever_length", "mm", hand_force="200 N", **bolt)
    assert lever == pytest.approx(torque / 200, rel=3e-4)


def test_the_largest_pull_on_a_bolt():
    bolt = {"thread": "M20", "loading": "static", "property_class": "4.6", "safety": 2}
    assert found("bolt-stress", "force", "N", **bolt) == pytest.approx(244.8 * 240 / 2, rel=3e-4)


def test_a_shank_that_yields_fails_without_a_safety_factor():
    bolt = {"thread": "M12", "force": "30 kN", "loading": "static", "property_class": "4.6"}
    solution = me.solve("bolt-stress", **bolt, nut_length="12 mm", allowable_pressure="300 MPa")
    assert solution.checks["flank_pressure"].ok
    assert solution.ok is False


@pytest.mark.parametrize("force", ["1 kN", "12 kN", "40 kN", "43 kN", "90 kN"])
@pytest.mark.parametrize(
    "more",
    [{}, {"thread_friction": 0.05}, {"starts": 2, "nut_material": "bronze"}, {"length": 700, "supports": "fixed-free"}],
)
def test_the_spindle_found_is_the_spindle_sized(force, more):
    call = SPINDLE | more | {"force": force} | ({} if "length" in more else {"direction": "tension"})
    assert (
        me.solve("power-screw", find="thread", **call).results["thread"]
        == (me.solve("power-screw", **call).results["thread"])
    )


def test_the_longest_spindle_is_eulers():
    call = SPINDLE | {"thread": "Tr40x7", "supports": "pinned-pinned", "buckling_safety": 3, "force": "20 kN"}
    euler = math.pi * math.sqrt(210_000 * math.pi * 32**4 / 64 / (3 * 20_000))
    assert found("power-screw", "length", "mm", **call) == pytest.approx(euler, rel=1e-4)


def test_the_school_bolt_agrees_with_its_own_answers():
    assert found("simple-bolt", "core_diameter", "mm", **HOOK) == pytest.approx(40, rel=1e-5)
    thread = me.solve("simple-bolt", find="thread", **HOOK).results["thread"]
    assert thread == me.solve("simple-bolt", **HOOK).results["metric_thread"] == "M48"


def test_turns_are_found_whole():
    press = HOOK | {"core_diameter": "40 mm", "nominal_diameter": "50 mm", "allowable_pressure": "100 daN/cm2"}
    assert found("simple-bolt", "turns", "", **press) == me.solve("simple-bolt", **press).results["turns"].to("") == 9


def test_a_second_unknown_is_explained():
    with pytest.raises(me.InputError, match="leave the rest empty"):
        me.solve("simple-bolt", find="count", **HOOK)


def test_a_load_that_only_just_does_not_break_the_bolt_is_not_passed():
    pin = {"load_case": "shear", "core_diameter": "20 mm", "ultimate_stress": "2400 daN/cm2"}
    assert found("simple-bolt", "force", "N", **pin) == pytest.approx(math.pi * 10**2 * 240 / 1.5, rel=1e-5)
    assert me.solve("simple-bolt", force="7000 daN", **pin).ok is None
    assert "almost no margin" in me.solve("simple-bolt", force="7000 daN", **pin).text()
    assert "almost no margin" not in me.solve("simple-bolt", force="2500 daN", **pin).text()
