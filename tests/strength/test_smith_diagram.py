"""Expected values are worked from the Goodman line and the factors' formulas in their published form."""

from math import log10, sqrt

import pytest
from hypothesis import given
from hypothesis import strategies as st

import machine_elements as me
from machine_elements.strength.smith_diagram.drawing import outline
from tests.support import assert_results, refusal

STEEL = {"fatigue_limit": "200 MPa", "tensile_strength": "500 MPa", "yield_strength": "300 MPa"}
PART = {"size_factor": 0.9, "surface_factor": 0.8, "notch_factor": 2, "safety": 1.5}


def solve(**inputs):
    return me.solve("smith-diagram", **inputs)


@pytest.mark.parametrize(
    ("mean", "limit", "governs"),
    [(0, 200, "fatigue"), (100, 160, "fatigue"), (-100, 160, "fatigue"), (250, 50, "yield"), (600, 0, "yield")],
)
def test_the_specimen(mean, limit, governs):
    solution = solve(**STEEL, mean_stress=f"{mean} MPa")
    assert_results(solution, amplitude_limit=(limit, "MPa"), governed_by=governs, estimated=False)
    assert_results(solution, upper_limit=(mean + limit, "MPa"), lower_limit=(mean - limit, "MPa"))


@pytest.mark.parametrize("typed", ["300 N/mm²", "300 Mpa", "3000 daN/cm^2"])
def test_stresses_as_people_type_them(typed):
    assert_results(solve(**STEEL | {"yield_strength": typed}, mean_stress="250 MPa"), amplitude_limit=(50, "MPa"))


def test_a_steel_by_name_is_marked_as_an_estimate():
    solution = solve(material="St37", mean_stress=180)
    assert_results(solution, fatigue_limit=(148, "MPa"), amplitude_limit=(60, "MPa"), governed_by="yield")
    assert solution.results["estimated"] is True
    assert ">estimate<" in solution.html()
    assert ">estimate<" not in solve(material="St37", fatigue_limit=170, mean_stress=180).html()


def test_bending_and_torsion():
    assert_results(solve(material="St50", stress_kind="bending", mean_stress=0), amplitude_limit=(250, "MPa"))
    assert_results(solve(material="St50", stress_kind="torsion", mean_stress=0), amplitude_limit=(150, "MPa"))
    twisted = solve(material="St50", stress_kind="torsion", mean_stress=150)
    assert_results(twisted, amplitude_limit=(300 / sqrt(3) - 150, "MPa"))


def test_a_cycle_from_zero_to_the_pulsating_limit_lies_on_the_edge():
    peak = solve(**STEEL, mean_stress=0).results["pulsating_limit"].to("MPa")
    assert_results(solve(**STEEL, stress_min=0, stress_max=peak), amplitude_limit=(peak / 2, "MPa"))


@pytest.mark.parametrize(("amplitude", "ok"), [(38.4, True), (38.5, False)])
def test_the_part(amplitude, ok):
    solution = solve(**STEEL, **PART, mean_stress=100, amplitude=amplitude)
    assert_results(solution, allowable_amplitude=(160 * 0.9 * 0.8 / (2 * 1.5), "MPa"))
    assert solution.ok is ok


def test_the_specimen_alone_can_condemn_a_part_but_not_pass_it():
    assert solve(**STEEL, mean_stress=100, amplitude=10).ok is None
    assert solve(**STEEL, mean_stress=100, amplitude=161).checks["fatigue"].ok is False


def test_a_mean_stress_near_yield_fails_with_no_amplitude():
    assert solve(**STEEL, **PART, mean_stress=250, amplitude=0).checks["yield"].ok is False
    assert solve(**STEEL, mean_stress=301).ok is False
    assert solve(**STEEL, **PART, mean_stress=195).warnings


@pytest.mark.parametrize(("diameter", "factor"), [(5, 1), (40, 1 - 0.2 * log10(40 / 7.5) / log10(20)), (300, 0.8)])
def test_size_factor(diameter, factor):
    assert_results(solve(**STEEL, mean_stress=0, stress_kind="bending", diameter=diameter), size_factor=(factor, ""))
    assert_results(solve(**STEEL, mean_stress=0, diameter=diameter), size_factor=(1, ""))


def test_surface_factor():
    factor = 1 - 0.22 * log10(25) * (log10(500 / 20) - 1)
    assert_results(solve(**STEEL, mean_stress=0, surface="finished"), rel=1e-4, surface_factor=(factor, ""))
    twisted = solve(**STEEL, mean_stress=0, roughness=25, stress_kind="torsion")
    assert_results(twisted, rel=1e-4, surface_factor=(0.575 * factor + 0.425, ""))


@given(st.floats(50, 450), st.floats(100, 500))
def test_the_drawn_corners_are_the_computed_limits(limit, yielding):
    for mean, stress in outline(limit, 500, yielding):
        solution = solve(fatigue_limit=limit, tensile_strength=500, yield_strength=yielding, mean_stress=round(mean, 9))
        assert solution.results["amplitude_limit"].to("MPa") == pytest.approx(abs(stress - mean), abs=1e-6)


@pytest.mark.parametrize(
    ("inputs", "field"),
    [
        ({"mean_stress": 0}, "material"),
        (STEEL | {"yield_strength": 600, "mean_stress": 0}, "yield_strength"),
        (STEEL | {"fatigue_limit": 500, "mean_stress": 0}, "fatigue_limit"),
        (STEEL | {"stress_min": 50, "stress_max": -50}, "stress_max"),
        ({"material": "S235", "diameter": 300, "mean_stress": 0}, "diameter"),
    ],
)
def test_refusals(inputs, field):
    assert refusal("smith-diagram", **inputs).field == field


def test_a_safety_factor_alone_does_not_pass_a_part():
    assert solve(**STEEL, mean_stress=0, amplitude=150, safety=1.5).ok is None
    assert solve(**STEEL, mean_stress=100, amplitude=150, safety=1.5).checks["yield"].ok is False
    assert refusal("smith-diagram", **STEEL, mean_stress=0, safety=1.5, find="amplitude").field == "surface"
