"""The buckling procedure that calculators share."""

import pytest

from machine_elements.sheet import Sheet, Term, quantity
from machine_elements.struts import work_buckling


def strut(material, length, conventions="standard"):
    sizes = {"area": (855.3, "mm2"), "gyration_radius": (8, "mm"), "length": (length, "mm"), "force": (40, "kN")}
    terms = {name: Term(name, quantity(*size)) for name, size in sizes.items()}
    return work_buckling(Sheet(conventions), material=material, supports="pinned-pinned", **terms)


def test_a_spindle_in_the_inelastic_range():
    found = strut("St50", 500)
    assert (found.regime, float(found.critical_stress)) == ("tetmajer", pytest.approx(296.25))


def test_only_the_course_goes_above_euler():
    assert float(strut("St50", 760).critical_stress) == pytest.approx(229.653, rel=1e-5)
    assert float(strut("St50", 760, "course").critical_stress) == pytest.approx(276.1)
