"""Sizes and fits as people type them."""

import pytest

import machine_elements as me
from tests.support import assert_results, refusal


@pytest.mark.parametrize(
    "typed",
    [
        "Ø40 H7/k6",
        "Φ40 Η7/κ6",
        "40H7k6",
        "40,0 H7 / k6",
        "40 k6/H7",
        "40 mm H7-k6",
        "⌀ 40 H7 k6",
        "φ40H7–k6",
        "4 cm H7/k6",
    ],
)
def test_one_fit_however_it_is_written(typed):
    assert me.solve("fit", designation=typed).inputs == {"designation": "40 H7/k6"}


@pytest.mark.parametrize(
    ("typed", "offers"),
    [
        ("40 h7/k6", ("40 H7/k6",)),
        ("40 H7/K6", ("40 H7/k6",)),
        ("40 Η7/η6", ("40 H7/h6", "40 H7/n6")),
        ("80 H8/i8", ("80 H8/js8",)),
        ("20 H7/t6", ("20 H7/u6",)),
        *[(typed, ()) for typed in ("H7/r6", "4000 H7/h6", "", "40 H7", "0 H7/h6", "-40 H7/h6", "40 H7/k6/m6")],
    ],
)
def test_a_bad_fit_is_refused_with_what_was_probably_meant(typed, offers):
    error = refusal("fit", designation=typed)
    assert (error.field, error.suggestions) == ("designation", offers)


@pytest.mark.parametrize(
    ("typed", "largest", "smallest"),
    [
        *[(typed, 40.05, 39.95) for typed in ("40 ±0,05", "40 +/-0.05", "40+-,05", "40 ± 50 µm", "40 mm ±0.05 mm")],
        ("40 +0.05/−0.55", 40.05, 39.45),
        ("40 +0.05 -0.02", 40.05, 39.98),
        ("40+0.05-0.02", 40.05, 39.98),
        ("40 (+0.05/0)", 40.05, 40),
        ("40 0 -0.1", 40, 39.9),
        ("40 -0.1", 40, 39.9),
        ("40 +42/+26 μm", 40.042, 40.026),
        ("40 +42um/+26um", 40.042, 40.026),
        ("4 ±0.01 cm", 40.1, 39.9),
        ("1 ±0.001 in", 25.4254, 25.3746),
        ("40e8", 39.95, 39.911),
        ("2 m6", 2.008, 2.002),
        ("2 m h7", 2000, 1999.85),
        ("1 200 H7", 1200.105, 1200),
        ("40 H7 (+0.025/0)", 40.025, 40),
        ("40.025/40.000", 40.025, 40),
        ("0.3 +0.2/+0.1", 0.5, 0.4),
    ],
)
def test_limits_are_exact_however_the_size_is_written(typed, largest, smallest):
    solution = me.solve("limits", size=typed)
    assert (solution.results["size_max"].to("mm"), solution.results["size_min"].to("mm")) == (largest, smallest)


@pytest.mark.parametrize(
    ("typed", "offer"),
    [
        ("100 +123/+36", "100 +123/+36 µm"),
        ("40 +0.1/+0.1", "40 ±0.1"),
        ("40 0.1", "40 ±0.1 mm"),
        ("40", "40 ISO 2768-m"),
        ("40 H7 (+0.02/0)", "40 H7"),
        *[(typed, None) for typed in ("40 -0.1/+0.1/0", "40 ±-0.05", "40 H7/k6", "1 0/-1 mm", "40 ±1 kg", "1e9 ±1")],
    ],
)
def test_a_bad_size_is_refused(typed, offer):
    error = refusal("limits", size=typed)
    assert error.field == "size"
    assert offer in error.suggestions if offer else not error.suggestions


@pytest.mark.parametrize(
    ("typed", "warns"), [("100 +54/0", True), ("400 +36/0", True), ("400 +3/0", False), ("100 +54/0 mm", False)]
)
def test_deviations_that_look_like_micrometres_are_warned_of_and_still_in_their_link(typed, warns):
    solution = me.solve("limits", size=typed)
    assert any("µm" in warning for warning in solution.warnings) is warns
    assert me.solve("limits", **solution.inputs).warnings == solution.warnings


def test_a_size_with_two_readings_is_refused_only_if_both_are_possible():
    assert refusal("limits", size="1.500 H7", lang="el").suggestions == ("1,5 H7", "1500 H7")
    assert_results(me.solve("limits", size="30.001 H7", lang="el"), rel=0, upper_deviation=(25, "um"))
    assert_results(me.solve("limits", size="40 ±1,500"), rel=0, upper_deviation=(1.5, "mm"))
