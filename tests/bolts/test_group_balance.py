"""The bolts of any pattern balance any load. The expected forces are solved from equilibrium by NumPy."""

import random

import numpy as np
import pytest

import machine_elements as me


@pytest.mark.parametrize("seed", range(25))
def test_in_all_six_directions(seed):
    dice = random.Random(seed)
    places = np.array(dice.sample([(x, y) for x in range(0, 300, 50) for y in range(0, 300, 50)], dice.randint(4, 7)))
    x, y = (places - places.mean(axis=0)).T
    force = np.array([dice.randint(-9, 9), dice.randint(-9, 9), dice.randint(1, 9)]) * 1000
    arm = np.array([dice.randint(-20, 20), dice.randint(-20, 20), dice.randint(1, 20)]) * 10
    about_x, about_y, about_z = np.cross(arm, force)
    # Equal springs take the forces of least energy among those in equilibrium.
    along = np.linalg.lstsq([x * 0 + 1, y, -x], [force[2], about_x, about_y])[0]
    one, none = np.ones_like(x), np.zeros_like(x)
    across = np.linalg.lstsq([[*one, *none], [*none, *one], [*-y, *x]], [force[0], force[1], about_z])[0]
    names = ("force_x", "force_y", "axial_force", "arm_x", "arm_y", "standoff")
    loads = dict(zip(names, map(int, (*force, *arm)), strict=True))
    bolts = [{"x": int(a), "y": int(b)} for a, b in places]
    solution = me.solve("bolt-group", bolts=bolts, edge_distance=20, **loads)
    assert solution.results["axial_force_about_centroid"].to("N") == pytest.approx(along.max())
    assert solution.results["transverse_force_max"].to("N") == pytest.approx(np.hypot(*across.reshape(2, -1)).max())
    assert solution.html("el")


def test_bolts_in_a_slanting_line_cannot_balance_a_moment_about_it():
    solution = me.solve("bolt-group", bolts="x;y|0;0|100;100", tilting_moment=100, edge_distance=20)
    assert "axial_force_about_centroid" not in solution.results
    assert "no other lever" in solution.warnings[0]


def test_seams_that_carry_a_force_beside_the_centroid_leave_its_moment():
    channel = {"pattern": "three-sides", "width": 80, "height": 140, "throat": 5, "shear_force": "30 kN"}
    solution = me.solve("weld", **channel, shear_carried_by="parallel")
    arm = 2 * 85 * (37.5 + 2.5) / (2 * 85 + 140)
    torque = next(step.value for step in solution.steps if step.name == "balancing_torque")
    assert torque.to("N*mm") == pytest.approx(30_000 * arm)
