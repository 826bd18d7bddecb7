"""Solving the press fit backwards, against Lamé's closed forms for one material."""

import math

import pytest

import machine_elements as me
from tests.support import assert_results, example_call, refusal
from tools.site.examples import findable

GEAR = {"diameter": 60, "length": 70, "hub_outer_diameter": 120, "torque": 300, "shaft_yield": 300, "hub_yield": 345}
SMOOTHING, FRICTION = 0.4 * 2 * 6.3, 0.7 * 0.08
NEEDED = 1.5 * (2 * 300_000 / 60) / (FRICTION * math.pi * 60 * 70)
HUB_BEARS = 345 * (1 - 0.5**2) / 2 / 1.1


def pressure(microns):
    return 210_000 * (microns - SMOOTHING) / 60_000 * (1 - 0.5**2) / 2


def find(name, **more):
    return me.solve("press-fit", find=name, **{key: value for key, value in (GEAR | more).items() if key != name})


# 60 H7/s6 has 23 to 72 µm. A hollow shaft's and a hub's shapes add: 2/(1 − Q²) each, less 2.
SHAPE = 210_000 * (23 - SMOOTHING) / 60_000 / NEEDED


@pytest.mark.parametrize(
    ("name", "value", "unit", "check"),
    [
        ("torque", 300 * pressure(23) / NEEDED, "N*m", "slip"),
        ("axial_force", 10_000 * math.sqrt((pressure(23) / NEEDED) ** 2 - 1), "N", "slip"),
        ("length", 70 * NEEDED / pressure(23), "mm", "slip"),
        ("hub_outer_diameter", 60 / math.sqrt(1 - 2 / SHAPE), "mm", "slip"),
        ("shaft_bore", 60 * math.sqrt(1 - 2 / (SHAPE + 2 - 2 / 0.75)), "mm", "slip"),
        ("hub_yield", 345 * pressure(72) / HUB_BEARS, "MPa", "hub_yield"),
        ("slip_safety", 1.5 * pressure(23) / NEEDED, "", "slip"),
    ],
)
def test_with_a_given_fit(name, value, unit, check):
    assert_results(find(name, fit="H7/s6"), rel=2e-5, governing_check=check, **{name: (value, unit)})


@pytest.mark.parametrize(("name", "limit"), [("interference_min", NEEDED), ("interference_max", HUB_BEARS)])
def test_the_two_interferences_are_the_ends_of_the_window(name, limit):
    microns = SMOOTHING + limit / pressure(SMOOTHING + 1)
    assert_results(find(name, interference_min=45, interference_max=70), rel=2e-5, **{name: (microns, "um")})


def test_with_no_fit_given_the_largest_torque_is_that_of_the_tightest_fit_the_hub_bears():
    solution = find("torque")
    least = solution.results["interference_min"].to("um")
    assert solution.checks["slip"].ok
    assert solution.results["interference_max"].to("um") <= solution.results["interference_allowed"].to("um")
    assert_results(solution, rel=2e-5, torque=(300 * pressure(least) / NEEDED, "N*m"))


@pytest.mark.parametrize("more", [{}, {"interference_min": 45, "interference_max": 70}])
def test_the_bore_sought_is_the_largest(more):
    bore = find("shaft_bore", **more).results["shaft_bore"].to("mm")
    assert bore > 20
    assert me.solve("press-fit", **GEAR | more, shaft_bore=1.001 * bore).ok is False


@pytest.mark.parametrize(
    ("slug", "example", "name"),
    [
        ("limits", "measured_bore", "measured"),
        ("fit-finder", "plain_bearing", "nominal"),
        ("tolerance-chain", "plates", "required_min"),
    ],
)
def test_calculators_whose_results_are_already_limits_offer_nothing_to_find(slug, example, name):
    assert not findable(slug)
    assert refusal(slug, find=name, **example_call(slug, example)).field == name
