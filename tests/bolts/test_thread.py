import pytest

import machine_elements as me
from machine_elements.standards.threads import SERIES
from tests.support import assert_results, refusal


def test_a_metric_thread():
    assert_results(
        me.solve("thread", designation="M12"),
        rel=1e-5,
        series="coarse",
        pitch=(1.75, "mm"),
        pitch_diameter=(10.86334, "mm"),
        core_diameter=(9.852979, "mm"),
        nut_minor_diameter=(10.1056, "mm"),
        flank_overlap=(0.947215, "mm"),
        stress_area=(84.26653, "mm2"),
        core_area=(76.24739, "mm2"),
        notch_ratio=(47.5077, ""),
    )


def test_starts_change_the_lead_and_no_diameter():
    assert_results(
        me.solve("thread", designation="Tr40x21P7"),
        starts=(3, ""),
        lead=(21, "mm"),
        lead_angle=(10.378, "deg"),
        pitch_diameter=(36.5, "mm"),
        core_diameter=(32, "mm"),
        nut_minor_diameter=(33, "mm"),
        nut_major_diameter=(41, "mm"),
        core_area=(804.248, "mm2"),
    )


@pytest.mark.parametrize(("designation", "usual"), [("M64x4", True), ("M12x2", False), ("Tr41x7", False)])
def test_only_an_unusual_thread_is_noted(designation, usual):
    assert bool(me.solve("thread", designation=designation).warnings) != usual


@pytest.mark.parametrize(
    ("designation", "status"), [("Tr40x7", "confirmed"), ("Tr100x20", "confirmed"), ("Tr40x5.5", "unconfirmed")]
)
def test_a_clearance_beyond_the_printed_table_is_marked(designation, status):
    steps = me.solve("thread", designation=designation).steps
    assert [step.status for step in steps if step.name == "crest_clearance"] == [status]


def test_a_pitch_that_is_too_coarse_is_offered_the_real_pitches():
    error = refusal("thread", designation="M12x5")
    assert (error.field, error.suggestions[:2]) == ("designation", ("M12", "M12×1.5"))


@pytest.mark.parametrize("series", SERIES)
def test_the_sizes_that_searches_use_are_the_worked_ones(series):
    for thread in SERIES[series]:
        results = me.solve("thread", designation=str(thread)).results
        for name in {"pitch_diameter", "core_diameter", "flank_overlap", "core_area", "stress_area"} & results.keys():
            assert getattr(thread, name) == pytest.approx(results[name].value)


@pytest.mark.parametrize("designation", ["M1x0.25", "M500x0.2", "Tr2.5x1", "Tr8x198P2", "Tr500x44", "M8xPh6P1-LH"])
def test_extreme_threads_are_drawn(designation):
    assert me.solve("thread", designation=designation).html().count("<svg") == 2
