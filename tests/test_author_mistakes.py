"""An author's mistake gets a message that says what to add."""

import pytest

from machine_elements.author import FORCE, LENGTH, STRESS, AuthorError, Calculator, Choice, Measure, Text, Words, sin
from machine_elements.strength.stress import Stress

WORDS = Words("Pin", force=("F", "Force"), width=("b", "Width"), stress=("σ", "Stress"))


def solve(working, words=WORDS, **fields):
    members = {"force": Measure(FORCE), "width": Measure(LENGTH), "work": working, **fields}
    return type("Pin", (Calculator,), members | ({"words": words} if words else {}))(force=100, width=5).solve()


@pytest.mark.parametrize(
    ("working", "says"),
    [
        (lambda pin, sheet: sheet.step("area", pin.width**2), 'Add area=("symbol", "Label")'),
        (lambda pin, sheet: sheet.check("fits", pin.width <= 2 * pin.width), 'Add fits="Label"'),
        (lambda pin, sheet: sheet.warn("thin"), 'Add thin="Text"'),
        (lambda pin, sheet: sheet.conclude(Text("fine")), 'Add fine="Text"'),
        (lambda pin, sheet: sheet.step("stress", pin.force / pin.width**2, source="din 3"), "under [sources]"),
        (lambda pin, sheet: sheet.step("stress", pin.force / pin.width, STRESS), "should be in MPa, but is the"),
        (lambda pin, sheet: pin.force + pin.width, "force (in N) and width (in mm). Add the factor"),
        (lambda pin, sheet: pin.width <= 8, 'constant(8, "mm")'),
        (lambda pin, sheet: sin(pin.width), "sin takes an angle, not width (in mm)"),
        (lambda pin, sheet: sheet.step("stress", 4.0), "use sheet.lookup"),
        (lambda pin, sheet: sheet.check("stress", float(pin.width) < 8), "needs a comparison of terms"),
        (lambda pin, sheet: sheet.publish("stress", pin.force), "Add it to the calculator's results"),
        (lambda pin, sheet: sheet.part("bar", Stress, size=pin.width), "has no input size. Those of stress are: shape"),
        (Calculator.work, "Add a method work(self, sheet)"),
    ],
)
def test_a_mistake_in_the_working(working, says):
    with pytest.raises(AuthorError) as caught:
        solve(working)
    assert says in str(caught.value)


def test_a_calculator_without_words():
    with pytest.raises(AuthorError, match=r'Add words = Words\("Title"'):
        solve(lambda pin, sheet: None, words=None)


def test_an_option_without_words():
    words = Words("Pin", force=("F", "Force"), width=("b", "Width"), end=("End", {"flat": "Flat"}))
    assert "End: Flat" in solve(lambda *_: None, words, end=Choice("flat", "round", default="flat")).text()
    with pytest.raises(AuthorError, match=r'end=\("Label", \{"round": "Label"\}\)'):
        solve(lambda *_: None, words, end=Choice("flat", "round", default="round"))


@pytest.mark.parametrize("name", ["units", "results", "solve"])
def test_an_input_with_a_name_that_is_taken(name):
    with pytest.raises(AuthorError, match=f"cannot have an input called {name}"):
        solve(lambda *_: None, **{name: Measure()})


def test_two_parts_of_one_name_and_a_result_that_a_part_lacks():
    def bar(pin, sheet):
        return sheet.part("bar", Stress, shape="circle", diameter=pin.width, axial_force=pin.force)

    with pytest.raises(AuthorError, match="Two parts are called bar"):
        solve(lambda *both: (bar(*both), bar(*both)))
    with pytest.raises(AttributeError, match="bar has no result sigma for these inputs"):
        solve(lambda *both: bar(*both).sigma)
