import pytest

from machine_elements.sheet import Refusal
from machine_elements.standards.threads import SERIES, read_metric_thread, read_thread


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        *((typed, "M12") for typed in ("M12", "m12", "Μ12", "μ12", "M 12 x 1,75", "M12-6g", "M12 6H/6g")),
        *((typed, "M12×1.5") for typed in ("M12x1.5", "Μ12χ1,5", "M12×1,500", "M12*1.5-5g6g")),
        *((typed, "Tr40×7") for typed in ("Tr40x7", "TR 40 X 7", "tr40", "Τρ40χ7", "Tr40x7-7e", "Tr40x7P7")),
        *((typed, "Tr40×21P7") for typed in ("Tr40x21P7", "Tr 40×21 (P7)", "Tr 40x21 P 7")),
        ("Tr 40x14(P7)LH-7e", "Tr40×14P7-LH"),
        ("M16xPh3P1.5-6H-LH", "M16×Ph3P1.5-LH"),
        ("M13x1.1", "M13×1.1"),
    ],
)
def test_designations_as_people_type_them(typed, meant):
    assert str(read_thread(typed)) == meant
    assert read_thread(meant) == read_thread(typed)


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        ("12", "not_a_thread"),
        ("M12x", "not_a_thread"),
        ("M0", "thread_diameter_range"),
        ("M13", "pitch_needed"),
        ("M12x5", "pitch_too_coarse_metric"),
        ("M12x0", "pitch_too_fine"),
        ("Tr40x21", "pitch_too_coarse_trapezoidal"),
        ("Tr40x20P7", "lead_not_of_pitch"),
        ("Tr40x0P7", "lead_not_of_pitch"),
    ],
)
def test_what_is_no_thread_is_refused(typed, cause):
    with pytest.raises(Refusal, match=cause):
        read_thread(typed)


def test_a_fastening_bolt_is_metric():
    with pytest.raises(Refusal, match="thread_not_of_a_bolt"):
        read_metric_thread("Tr40x7")


@pytest.mark.parametrize("name", SERIES)
def test_a_series_ascends_and_reads_back(name):
    areas = [thread.core_area for thread in SERIES[name]]
    assert areas == sorted(set(areas))
    assert all(read_thread(str(thread)) == thread and thread.series == name for thread in SERIES[name])
