"""Numbers and units as people type them."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from machine_elements.sheet import Measure, Refusal, kinds
from machine_elements.sheet.fields import Context
from machine_elements.sheet.quantity import quantity
from tests.reading import registry
from tests.support import refusal

FORCE, FRICTION = Measure(kinds.FORCE, signed=True), Measure(low=0, high=1)


def read(field, typed, lang="en", conventions="standard"):
    return field.read(typed, Context(lang, conventions)).value.quantity


@pytest.mark.parametrize("lang", ["en", "el"])
@pytest.mark.parametrize(
    ("typed", "newtons"),
    [
        *[
            (typed, 40_000)
            for typed in ("40000N", "40 000 N", "40\u202f000", "40'000", "4e4", "4·10^4 N", "4×10⁴", "40 KN")
        ],
        *[(typed, 40.5) for typed in ("40,5", "40.5", " +40.50 n ", "４０.５")],
        *[(f"{dash}5", -5) for dash in "-−–—‐"],
        *[(typed, 1234.5) for typed in ("1.234,5", "1,234.5", "1 234,5")],
        *[("0.125", 0.125), ("0,125", 0.125), (",12", 0.12), ("1.000.000", 1e6), ("10^3", 1000), ("2 κΝ", 2000)],
    ],
)
def test_numbers(typed, newtons, lang):
    assert read(FORCE, typed, lang).to("N") == newtons


@pytest.mark.parametrize(("typed", "lang", "other"), [("1.500", "el", "en"), ("1,500", "en", "el")])
def test_two_readings_are_settled_by_the_range_or_both_offered(typed, lang, other):
    with pytest.raises(Refusal) as caught:
        read(FORCE, f"{typed} N", lang)
    assert caught.value.suggestions == ("1.5 N", "1500 N")
    assert read(FORCE, typed, other).to("N") == 1.5
    assert read(Measure(high=10), typed, lang).to("") == 1.5
    assert read(Measure(low=10), typed, lang).to("") == 1500


@pytest.mark.parametrize(
    "typed",
    [
        "forty",
        "nan",
        "inf",
        "1e999 N",
        "40 mm",
        "4 0",
        "1,2,3",
        "1.23.456",
        "--5",
        "5 mn",
        "1/0",
        "3 +4",
        True,
        float("nan"),
        [1],
    ],
)
def test_what_is_no_force_is_refused(typed):
    with pytest.raises(Refusal):
        read(FORCE, typed)


@pytest.mark.parametrize("typed", [-0.1, 1.2, "12", "0.1 N"])
def test_every_field_has_a_range(typed):
    with pytest.raises(Refusal):
        read(FRICTION, typed)


@pytest.mark.parametrize(
    ("kind", "spellings"),
    [
        (kinds.FORCE, {"daN": "daN", "kN": "kN", "MN": "MN", "mN": "mN", "kp": "kgf", "kgf": "kgf", "kg": "kgf"}),
        (kinds.FORCE, {"t": "force_metric_ton", "tn": "force_metric_ton", "lbf": "lbf", "Kp": "kgf", "DAN": "daN"}),
        (
            kinds.LENGTH,
            {"µm": "um", "μm": "um", "um": "um", "cm": "cm", "dm": "dm", "m": "m", "in": "inch", "MM": "mm"},
        ),
        (
            kinds.STRESS,
            {"Pa": "Pa", "kPa": "kPa", "Mpa": "MPa", "ΜΡα": "MPa", "GPa": "GPa", "bar": "bar", "psi": "psi"},
        ),
        (kinds.STRESS, {"N/mm²": "MPa", "kp/mm2": "kgf/mm**2", "daN/cm^2": "daN/cm**2", "N·mm⁻²": "MPa", "at": "at"}),
        (kinds.MOMENT, {"N.m": "N*m", "Nm": "N*m", "N m": "N*m", "kpm": "kgf*m", "kp·cm": "kgf*cm", "daNm": "daN*m"}),
        (kinds.MOMENT, {"kNm": "kN*m", "Nmm": "N*mm", "N-m": "N*m", "lbf*in": "lbf*inch", "ft lbf": "lbf*ft"}),
        (kinds.SECOND_MOMENT, {"in4": "inch**4", "cm⁴": "cm**4", "mm^4": "mm**4", "m**4": "m**4"}),
        (kinds.POWER, {"W": "W", "kw": "kW", "PS": "metric_horsepower", "hp": "hp"}),
        (kinds.STIFFNESS, {"kN/mm": "kN/mm", "N/µm": "N/um"}),
    ],
)
def test_units_against_pint(kind, spellings):
    for ours, theirs in spellings.items():
        expected = registry().Quantity(3, theirs).m_as(kind.unit())
        assert read(Measure(kind, low=0, high=1e29), f"3 {ours}").to(kind.unit()) == pytest.approx(
            expected, rel=1e-9
        ), ours


def test_speeds_and_temperatures():
    assert read(Measure(kinds.SPEED), "25 Hz").to("rpm") == 1500
    assert read(Measure(kinds.SPEED), "100 rad/s").to("1/min") == pytest.approx(954.9297)
    assert read(Measure(kinds.TEMPERATURE), "300 K").to("°C") == pytest.approx(26.85)


def test_pint_quantities_are_taken_and_checked():
    units = registry()
    assert read(FORCE, 3 * units.kN).to("N") == 3000
    assert read(Measure(kinds.SPEED), units.Quantity(1450, "rpm")).to("rpm") == pytest.approx(1450)
    with pytest.raises(Refusal):
        read(FORCE, 3 * units.mm)


def test_a_kilopond_follows_the_conventions_but_a_result_passed_on_keeps_its_newtons():
    course = read(FORCE, "100 kp", conventions="course")
    assert (course.to("N"), course.to("kp")) == (1000, 100)
    assert read(FORCE, course).to("N") == 1000
    assert read(FORCE, quantity(100, "kp"), conventions="course").to("N") == pytest.approx(980.665)


@settings(derandomize=True, database=None, deadline=None)
@given(st.floats(-1e9, 1e9), st.sampled_from(["en", "el"]))
def test_a_links_number_reads_back_in_english(number, lang):
    reading = FORCE.read(number, Context(lang, "standard"))
    assert read(FORCE, reading.canonical).to("N") == pytest.approx(number, rel=1e-11, abs=1e-20)


def test_factors_run_together_count_towards_the_limit_as_they_do_when_written_out():
    for unit in ("t % tm t t", "t·%·t·m·t·t"):
        assert "not a known unit" in refusal("units", value=f"2 {unit}").reason
