"""One expression gives the value, the symbols and the numbers."""

import pytest

from machine_elements.locale import words
from machine_elements.render import html, text
from machine_elements.render.formula import Writer
from machine_elements.sheet import Refusal, Sheet, Term, Voice, kinds, maths, quantity
from tests.reading import assert_steps_read_back

WORDS = words("en") | {f"terms.{name}.{part}": name for name in "abcxy" for part in ("symbol", "label")}


def term(name, number, unit, row=None):
    return Term(name, quantity(number, unit), row=row, input=name)


def shown(formula, kind=None, units="si"):
    sheet, voice = Sheet("standard"), Voice(WORDS, units=units)
    sheet.step("y", formula, kind)
    record = sheet.close("", ())
    assert assert_steps_read_back(html.Page(voice).working(record), "standard") == 1
    return text.worked(record.steps[0], voice).replace("\u00a0", " ").replace("\u202f", " ")


A, B, F = term("a", 30, "mm"), term("b", -4, "mm"), term("c", 2, "kN")


@pytest.mark.parametrize(
    ("formula", "line"),
    [
        (A - (A + B), "y = a − (a + b) = 30 mm − (30 mm + (−4 mm)) = 4 mm"),
        (B**2, "y = b² = (−4 mm)² = 16 mm²"),
        (F / (A * B), "y = c / (a · b) = 2000 N / (30 mm · (−4 mm)) = −16.67 MPa"),
        (F * A, "y = c · a = 2000 N · 30 mm = 60 000 N·mm = 60 N·m"),
        (maths.sqrt(A**2 + 3 * B**2), "y = √(a² + 3 · b²) = √((30 mm)² + 3 · (−4 mm)²) = 30.79 mm"),
        (maths.largest(A, -B), "y = max(a, −b) = max(30 mm, −(−4 mm)) = 30 mm"),
        (maths.arctan(B / A), "y = arctan(b / a) = arctan(−4 mm / 30 mm) = −7.595°"),
        (A / 3e9, "y = a / (3·10⁹) = 30 mm / (3·10⁹) = 1·10⁻⁸ mm"),
    ],
)
def test_lines_of_working(formula, line):
    assert shown(formula) == line


def test_a_sum_over_rows_is_one_term_in_symbols_and_every_row_in_numbers():
    rows = [term("x", size, "mm", row) for row, size in enumerate((3, 4), start=1)]
    assert shown(maths.total(x**2 for x in rows)) == "y = Σ x_i² = (3 mm)² + (4 mm)² = 25 mm²"


def test_a_long_sum_may_break_inside_its_brackets():
    assert shown(A - (A + B + A)) == "y = a − (a + b + a) = 30 mm − (30 mm + (−4 mm) + 30 mm) = −26 mm"
    assert Writer(text.PLAIN, Voice(WORDS)).pieces(A - (A + B + A)) == ["a", " − (a", " + b", " + a)"]


def test_a_subtraction_gets_the_digits_it_needs():
    near = [Term(name, quantity(number, "mm"), given=False) for name, number in (("a", 100.00371), ("b", 100.00248))]
    assert shown(near[0] - near[1]) == "y = a − b = 100.00371 mm − 100.00248 mm = 0.001230 mm"


def test_power_and_speed_give_a_torque_in_any_system():
    power, speed = Term("a", quantity(15, "kW", kinds.POWER)), Term("b", quantity(1450, "rpm", kinds.SPEED))
    torque = power / (2 * Sheet("standard").pi * speed)
    assert shown(torque).endswith("= 98.79 N·m")
    assert shown(torque, units="school").endswith("= 987.9 daN·cm")


@pytest.mark.parametrize("mistake", [lambda: A + F, lambda: A <= F, lambda: maths.sin(A), lambda: A + 1])
def test_dimensions_must_agree(mistake):
    with pytest.raises(TypeError):
        mistake()


def test_a_division_by_zero_names_an_input():
    with pytest.raises(Refusal) as caught:
        _ = F / (A - A)
    assert caught.value.field == "a"


def test_a_check_passes_on_its_limit_and_not_beyond():
    sheet = Sheet("standard")
    assert sheet.check("on", term("a", 0.1 + 0.2, "MPa") <= term("b", 0.3, "MPa"))
    assert not sheet.check("beyond", term("a", 0.30001, "MPa") <= term("b", 0.3, "MPa"))


def test_the_course_rounds_pi():
    course, standard = Sheet("course"), Sheet("standard")
    assert [float(course.pi), *(float(course.pi_over(n)) for n in (64, 32, 16))] == [3.14, 0.05, 0.1, 0.2]
    assert float(standard.pi_over(32)) == pytest.approx(0.0981748)
