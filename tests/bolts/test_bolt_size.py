import pytest

import machine_elements as me
from tests.bolts.joints import COVER
from tests.support import assert_results, assert_same_results, refusal


def solve(**changes):
    return me.solve("bolt-size", **COVER | changes)


def test_a_cover():
    assert_results(solve(), clamp_required=(9166.667, "N"), core_area_required=(70.49808, "mm2"), thread="M12")


def test_slip_governs():
    sized = solve(axial_force=8000, transverse_force=1500, clamp_ratio=0.8, embedding=6)
    assert_results(sized, 1e-5, clamp_required=(13750, "N"), embedding_stress=(26.25, "MPa"))
    assert_results(sized, 1e-5, core_area_required=(74.0426, "mm2"), thread="M12")


@pytest.mark.parametrize(
    ("changes", "clamp"),
    [({"friction_faces": 2}, 5000), ({"clamp_ratio": 1}, 10000), ({"sealing_force": 12000}, 12000)],
)
def test_the_largest_need_sets_the_clamp_force(changes, clamp):
    assert_results(solve(**changes), clamp_required=(clamp, "N"))


def test_embedding_that_uses_up_the_strength_is_refused():
    weak = {"axial_force": 2000, "property_class": "4.6", "grip": 10, "tightening_factor": 2.5, "embedding": 11}
    assert refusal("bolt-size", **weak).field == "grip"


@pytest.mark.parametrize(
    ("conventions", "factor", "embedding", "friction"), [("standard", 1.6, 14.5, 0.10), ("course", 1.25, 6, 0.12)]
)
def test_the_tables_fill_in_the_rest(conventions, factor, embedding, friction):
    sized = me.solve("bolt-size", transverse_force=1000, grip=40, conventions=conventions)
    assert_results(sized, tightening_factor=(factor, ""), embedding=(embedding, "um"))
    assert_results(sized, clamp_required=((1100 if conventions == "course" else 1200) / friction, "N"))


@pytest.mark.parametrize(("load", "thread"), [(18, "M14"), (30, "M18"), (50, "M22"), (75, "M27")])
def test_second_choice_sizes_are_offered(load, thread):
    # Each kN needs 1.6 · 1500 N / (512 − 77) MPa = 5.52 mm²; the cores are 104.7, 175.1, 281.5 and 427.1 mm².
    assert solve(axial_force=f"{load} kN").results["thread"] == thread


def test_the_fine_series():
    assert solve(series="fine").results["thread"].startswith("M12×")


def test_a_load_beyond_the_largest_size_fails():
    sized = solve(axial_force="2000 kN")
    assert sized.ok is False
    assert "thread" not in sized.results


def test_with_no_grip_it_assumes_three_diameters_and_says_so():
    assumed = solve(grip=None)
    assert assumed.warnings
    assert_same_results(assumed, solve(grip=36))


def test_it_hands_its_inputs_to_the_full_check():
    (link,) = solve(load_position="eccentric").record.links
    expected = me.solve("bolted-joint", thread="M12", load_position="eccentric", **COVER)
    assert_same_results(me.solve(link.calculator, **link.inputs), expected)


def test_it_needs_a_load():
    assert refusal("bolt-size", grip=40).field == "axial_force"
