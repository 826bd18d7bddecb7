"""Solving the joints backwards, against their own sizing and against closed forms."""

import math

import pytest

import machine_elements as me
from tests.support import assert_results

COVER = {"thread": "M12", "grip": "40 mm", "parts_material": "St50", "axial_force": "10 kN"}
SLEEVE = {"thread": "M12", "layers": [{"thickness": "40 mm", "material": "steel", "diameter": "30 mm"}]}
LAP = {"force": "50 kN", "loading": "static", "thickness": "8 mm", "cover_thickness": "10 mm", "plate_material": "St37"}


@pytest.mark.parametrize("conventions", ["standard", "course"])
@pytest.mark.parametrize(("sought", "unit"), [("preload", "N"), ("tightening_torque", "N*m")])
def test_the_smallest_tightening_is_that_of_the_required_preload(sought, unit, conventions):
    required = me.solve("bolted-joint", conventions=conventions, **COVER).results[sought].to(unit)
    found = me.solve("bolted-joint", find=sought, conventions=conventions, **COVER)
    assert_results(found, 2e-5, **{sought: (required, unit)}, governing_check="clamp")
    assert not me.solve("bolted-joint", conventions=conventions, **COVER | {sought: 2 * required}).ok


@pytest.mark.parametrize(("series", "thread"), [(None, "M12"), ("fine", "M10×1")])
def test_the_smallest_thread(series, thread):
    # By the formulas, the shank has 632 MPa as M10, 590 as M10×1.25 and 552 as M10×1, and 576 are allowed.
    found = me.solve("bolted-joint", find="thread", **COVER | {"thread": series})
    assert_results(found, thread=thread, governing_check="shank")


def test_a_weak_class_is_not_found_by_escaping_the_fatigue_check():
    tiring = COVER | {"thread": "M20", "axial_force": "25 kN", "load_factor": 0.8, "load_introduction": 1}
    assert me.solve("bolted-joint", property_class="6.8", **tiring).ok is None
    found = me.solve("bolted-joint", find="property_class", **tiring)
    assert (found.ok, found.results["governing_check"]) == (False, "fatigue")


def test_the_diagram_gives_the_least_preload_and_the_opening_load():
    bolt, parts = 9.853**2, 30**2 - 13.5**2
    relieved = parts / (bolt + parts)
    least = me.solve("joint-diagram", find="preload", axial_force=12_000, clamp_required=5000, **SLEEVE)
    assert_results(least, 1e-4, preload=(5000 + 12_000 * relieved, "N"))
    largest = me.solve("joint-diagram", find="axial_force", preload=25_000, **SLEEVE)
    assert_results(largest, 1e-4, axial_force=(25_000 / relieved, "N"))


def test_a_fitted_bolt_between_its_hole_and_the_net_section():
    bolt = LAP | {"property_class": "8.8"}
    shank = me.solve("fitted-bolt", find="shank_diameter", width="70 mm", **bolt)
    assert_results(shank, 1e-4, shank_diameter=(50_000 / (8 * 0.75 * 370), "mm"), governing_check="bearing")
    count = me.solve("fitted-bolt", find="count", shank_diameter="11 mm", **bolt)
    assert count.results["count"].to("") == math.ceil(50_000 / (11 * 8 * 0.75 * 370))
    force = me.solve("fitted-bolt", find="force", shank_diameter="11 mm", **bolt | {"force": None})
    assert_results(force, 1e-4, force=(11 * 8 * 0.75 * 370, "N"))


def test_the_smallest_sleeve():
    # 1050/√3 MPa on 0.8 of the ring: 14.5 kN for the 10 mm sleeve, 15.99 kN for the 11 mm one.
    found = me.solve("fitted-bolt", find="sleeve_diameter", **LAP | {"force": "15.5 kN"})
    assert_results(found, sleeve_diameter="11", governing_check="shear")
