"""The figures and tables that several lessons show."""

from ...author import Designation


def number(value: float) -> Designation:
    return Designation(f"{value:g}")
