"""The series that solving backwards tries for a thread and a property class."""

import pytest

import machine_elements as me
from machine_elements.bolts.shared.thread_field import thread_field

# 60 kN at 640 / 2 MPa needs 187.5 mm²: M16 has 157, M18 192, M16×1.5 167 and M18×1.5 216.
ROD = {"force": "60 kN", "loading": "static", "property_class": "8.8", "safety": 2}


@pytest.mark.parametrize(
    ("held", "found"),
    [
        (None, "M18"),
        ("M8", "M18"),
        ("fine", "M18×1.5"),
        ("Λεπτό", "M18×1.5"),
        ("M12x1", "M18×1.5"),
        ("M8-LH", "M18-LH"),
    ],
)
def test_what_the_field_holds_picks_the_series(held, found):
    assert me.solve("bolt-stress", **ROD, thread=held, find="thread").results["thread"] == found


def test_a_trapezoidal_thread_keeps_its_starts():
    assert "Tr40×14P7" in thread_field().series("Tr20x8P4")


def test_a_misspelt_series_is_refused():
    with pytest.raises(me.InputError) as caught:
        me.solve("bolt-stress", **ROD, thread="fien", find="thread")
    assert caught.value.field == "thread"


def test_the_weakest_class_that_holds():
    # 2 × 60 kN / 245 mm² = 490 MPa: more than the 480 of class 6.8, and 6.9 is no longer made.
    assert me.solve("bolt-stress", **ROD, thread="M20", find="property_class").results["property_class"] == "8.8"
