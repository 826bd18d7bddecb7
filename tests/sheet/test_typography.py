"""Tidied text is tidied again when it comes back from a link."""

import machine_elements as me
from machine_elements.typography import tidy


def test_tidying_twice_changes_nothing_more():
    texts = (f"1{chr(code)}2" for code in range(0x10000))
    assert [text for text in texts if tidy(tidy(text)) != tidy(text)] == []


def test_a_fraction_sign_never_joins_the_digit_before_it():
    assert tidy("1½ in") == "1½ in"
    assert me.solve("units", value="1½ in", to="mm").results["number"].to("") == 38.1
