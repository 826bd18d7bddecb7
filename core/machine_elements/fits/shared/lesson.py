"""The figures and tables that several lessons show."""

from ...standards.iso286 import ToleranceClass


def named_class(name: str) -> ToleranceClass:
    letter = name.rstrip("0123456789")
    return ToleranceClass(letter, name.removeprefix(letter))
