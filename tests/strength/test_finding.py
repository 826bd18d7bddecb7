"""Solving backwards, against closed forms and against a fine scan where the limits jump."""

from math import pi, sqrt

import pytest

import machine_elements as me
from tests.support import assert_results

ROD = {"shape": "circle", "supports": "pinned-pinned"}
# Yield strength, the limits of Tetmajer's regime, and its line.
ROWS = {"St37": (240, 60, 100, 310, 1.14), "spring-steel": (1000, 0, 60, 335, 0.62)}
SCAN = [1.00004**n for n in range(-12_000, 12_000)]


def allowed(material, diameter, length, safety):
    strength, stocky, slender, a, b = ROWS[material]
    slenderness = 4 * length / diameter
    if slenderness >= slender:
        stress, usual = pi**2 * 210_000 / slenderness**2, 3 + 3 * (slenderness - slender) / (250 - slender)
    elif slenderness >= stocky:
        stress, usual = min(strength, a - b * slenderness), 1.75 + 1.25 * (slenderness - stocky) / (slender - stocky)
    else:
        stress, usual = strength, 1.3
    relative = slenderness / pi * sqrt(strength / 210_000)
    bow = (1 + 0.49 * (relative - 0.2) + relative**2) / 2
    bowed = strength / (bow + sqrt(bow**2 - relative**2)) / (1.3 if safety else min(1.5, 1.1 + relative / 1.5))
    return min(stress / (safety or round(usual, 2)), bowed) * pi * diameter**2 / 4


@pytest.mark.parametrize(
    ("material", "length", "safety"),
    [("St37", 800, 3), ("St37", 800, None), ("St37", 480, None), ("spring-steel", 480, 3)],
)
@pytest.mark.parametrize("share", [0.9, 0.97, 0.9995, 1.0005])
def test_a_strut_at_a_jump_between_regimes(material, length, safety, share):
    """The load is a share of what the stronger side of the jump allows, which can leave a narrow passing island."""
    force = share * max(allowed(material, 32, length * side, safety) for side in (1 - 1e-9, 1 + 1e-9))
    strut = ROD | {"material": material, "force": force, "safety": safety}
    thinnest = min(32 * f for f in SCAN if allowed(material, 32 * f, length, safety) >= force)
    assert_results(me.solve("buckling", **strut, length=length, find="diameter"), 1e-4, diameter=(thinnest, "mm"))
    longest = [length * f for f in SCAN if allowed(material, 32, length * f, safety) >= force]
    found = me.solve("buckling", **strut, diameter=32, find="length")
    assert found.ok is bool(longest)
    if longest:
        assert_results(found, 1e-4, length=(max(longest), "mm"))


@pytest.mark.parametrize("length", [479.9, 480, 799.9, 800])
def test_the_largest_load_on_each_side_of_a_jump(length):
    found = me.solve("buckling", **ROD, material="St37", diameter=32, length=length, find="force")
    assert_results(found, 2e-5, force=(allowed("St37", 32, length, None), "N"))


def test_a_thicker_strut_that_fails_is_warned_of():
    found = me.solve("buckling", **ROD, material="St37", length=800, force="55 kN", safety=3, find="diameter")
    assert_results(found, 2e-5, diameter=((64 * 55_000 * 3 * 800**2 / (pi**3 * 210_000)) ** 0.25, "mm"))
    assert found.warnings


def test_the_largest_bore():
    strut = ROD | {"shape": "tube", "diameter": 60, "length": 3000, "material": "St37", "force": "25 kN", "safety": 4}
    moment = 25_000 * 4 * 3000**2 / (pi**2 * 210_000)
    assert_results(me.solve("buckling", **strut, find="bore"), 2e-5, bore=((60**4 - 64 * moment / pi) ** 0.25, "mm"))
    shaft = me.solve("stress", shape="tube", diameter=60, torque=1000, allowable_stress=90, find="bore")
    assert_results(shaft, 2e-5, bore=((60**4 - 16 * 60 * sqrt(3) * 1e6 / (90 * pi)) ** 0.25, "mm"))


@pytest.mark.parametrize(("diameter", "strength"), [(15.99, 235), (39.99, 225), (41, 215)])
def test_a_bar_just_thin_enough_for_the_stronger_band(diameter, strength):
    force = strength / 1.5 * pi * diameter**2 / 4
    found = me.solve("stress", shape="circle", axial_force=force, material="S235", find="diameter")
    assert_results(found, 2e-5, diameter=(diameter, "mm"))


def test_the_limits_of_a_stress_cycle():
    """With these factors the part is allowed 0.24·200·(1 − mean/500) MPa."""
    part = {"fatigue_limit": 200, "tensile_strength": 500, "yield_strength": 300}
    part |= {"size_factor": 0.9, "surface_factor": 0.8, "notch_factor": 2, "safety": 1.5}
    for given, sought, value in (
        ({"mean_stress": 100}, "amplitude", 38.4),
        ({"amplitude": 38.4}, "mean_stress", 100),
        ({"stress_min": 61.6}, "stress_max", 138.4),
        ({"stress_max": 138.4}, "stress_min", 61.6),
        ({"stress_max": 48}, "stress_min", -48),
    ):
        assert_results(me.solve("smith-diagram", **part, **given, find=sought), 1e-4, **{sought: (value, "MPa")})
