"""Examples of Roloff/Matek, Maschinenelemente, 27th edition, at second hand.

The numbers are those that github.com/yetu99/eng-core gives as the book's: at c8edff6 in scripts/sv-faelle.ts and
verification/verbindungen.py, and at 8eb5796 in verification/ermuedung.py. The book itself was not opened.
"""

import pytest

import machine_elements as me
from tests.support import assert_results

# The book adds nothing to the force against slipping.
RING_GEAR = {
    "transverse_force": 1870,
    "slip_safety": 1,
    "interface_friction": 0.2,
    "embedding": "10 um",
    "property_class": "8.8",
}


def springs(bolt, parts):
    """The book's compliances in µm/kN. It takes the parts as a cylinder where we take cones, so they are typed in."""
    return {"load_factor": parts / (bolt + parts), "parts_compliance": parts}


def test_example_8_1_a_piston_under_a_pulsating_force():
    loads = {"axial_force": 35_700, "load_introduction": 0.3, "sealing_force": 15_000, "clamp_ratio": 0}
    bolt = {"thread": "M16", "property_class": "10.9", "grip": 52.4, "embedding": "11 um", "tightening_factor": 1.6}
    solution = me.solve("bolted-joint", **bolt, **loads, **springs(2.029, 0.254))
    assert_results(solution, 1e-3, embedding_loss=(4820, "N"), preload_required=(87.0, "kN"))
    limit = next(step.value for step in solution.steps if step.name == "fatigue_limit")
    assert limit.to("MPa") == pytest.approx(46.2, abs=0.05)


def test_example_8_3_a_ring_gear_held_by_friction():
    joint = {"thread": "M8", "grip": 45, "tightening_factor": 1.6}
    results = me.solve("bolted-joint", **RING_GEAR, **joint, **springs(6.28, 0.540)).results
    assert results["clamp_required"].to("N") == pytest.approx(9350)
    assert results["embedding_loss"].to("N") == pytest.approx(1470, abs=5)
    assert results["preload_required"].to("N") == pytest.approx(17_310, abs=5)


def test_example_8_3_the_first_choice_of_the_bolt():
    """The book's formula has the form of ours and other constants, so only the form is compared.

    It divides the yield strength by 1.24 where we take 0.8 of it, and spreads the embedding over grip / 1.1 where we
    take grip + 8 mm. Both are put in through the inputs. With our own constants the area is 3 % smaller. The book
    finds that area in the stress section of M8; we ask it of the core, and choose M10.
    """
    constants = {"tightening_factor": 1.6 * 1.24 * 0.8, "grip": 45 / 1.1 - 8}
    results = me.solve("bolt-size", **RING_GEAR, **constants).results
    assert results["core_area_required"].to("mm2") == pytest.approx(34.5, abs=0.05)


def test_example_3_4_the_factors_of_a_journal_in_bending():
    """The book combines the factors in another way, and has its own line for the mean stress."""
    steel = {"tensile_strength": 570, "yield_strength": 335, "stress_kind": "bending", "mean_stress": 0}
    results = me.solve("smith-diagram", **steel, diameter=60, roughness=6.3).results
    assert results["size_factor"].to("") == pytest.approx(0.861, abs=5e-4)
    assert results["surface_factor"].to("") == pytest.approx(0.92, abs=5e-3)


def test_example_3_3_the_factors_of_a_shaft_in_torsion():
    steel = {"tensile_strength": 470, "yield_strength": 295, "stress_kind": "torsion", "mean_stress": 0}
    results = me.solve("smith-diagram", **steel, diameter=25, roughness=12.5).results
    assert results["size_factor"].to("") == pytest.approx(0.92, abs=5e-3)
    assert results["surface_factor"].to("") == pytest.approx(0.95, abs=5e-3)
