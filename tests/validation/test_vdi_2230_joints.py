"""Examples B1 and B2 of VDI 2230-1, at second hand.

The numbers are those that github.com/yetu99/eng-core, at c8edff6, gives for its cases from the literature, in
scripts/sv-faelle.ts and verification/verbindungen.py. The guideline itself was not opened.

The stress in the shank is not compared. The guideline counts half the torsion in service, and a yield strength of
940 MPa for class 10.9. We count all of it against 0.9 of 900 MPa, so our check refuses the preload that B2 tightens to.
"""

import pytest

import machine_elements as me
from tests.support import assert_results

COUPLING = {
    "thread": "M16",
    "property_class": "10.9",
    "grip": 60,
    "shank_length": 42,
    "head_diameter": 22.5,
    "hole_diameter": 17,
    "parts_diameter": 99,
    "parts_modulus": 110_000,
    "bolt_modulus": 205_000,
    "roughness": "fine",
    "transverse_force": 8400,
    "slip_safety": 1,  # The guideline adds nothing at this step.
    "interface_friction": 0.15,
    "tightening_factor": 1.6,
    "thread_friction": 0.12,
    "head_friction": 0.12,
}


def cone_diameter(solution):
    return next(step.value.to("mm") for step in solution.steps if step.name == "cone_diameter")


def test_b2_from_the_geometry_to_the_required_preload():
    solution = me.solve("bolted-joint", **COUPLING)
    assert cone_diameter(solution) == pytest.approx(58.4, abs=0.05)
    assert_results(
        solution,
        5e-4,
        bolt_compliance=(2.249, "um/kN"),
        parts_compliance=(0.781, "um/kN"),
        embedding=(11, "um"),
        embedding_loss=(3630, "N"),
        clamp_required=(56_000, "N"),
        preload_required=(95_408, "N"),
    )


def test_b2_the_clamp_force_left_of_the_tabled_preload():
    assert_results(me.solve("bolted-joint", **COUPLING, preload=118_800), 1e-4, residual_clamp=(70_620, "N"))


def test_b2_the_pressure_under_the_head():
    """The example bears outside a chamfer of 17.7 mm. We know no chamfer, so it is typed as the hole."""
    solution = me.solve("bolted-joint", **COUPLING | {"hole_diameter": 17.7}, preload=118_800)
    assert_results(solution, 1e-3, head_pressure=(784, "MPa"))


def test_b1_the_cones_of_the_piston():
    """Its screw goes into a tapped hole, which we do not cover. Only the piston is taken as for a through bolt."""
    piston = {"grip": 42, "head_diameter": 21.115, "hole_diameter": 13.5, "parts_diameter": 80}
    solution = me.solve("bolted-joint", thread="M12", axial_force=24_900, parts_modulus=205_000, **piston)
    assert cone_diameter(solution) == pytest.approx(44.9, abs=0.05)
    assert solution.results["parts_compliance"].to("um/kN") == pytest.approx(0.363, abs=5e-4)
