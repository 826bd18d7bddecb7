"""The figures and tables of its lesson."""

from .parts_drawing import shaft_in_housing

__all__ = ["shaft_in_housing"]
