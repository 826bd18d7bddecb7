"""Finds the ISO classes that have given deviations, or come nearest."""

from collections.abc import Sequence
from fractions import Fraction

from ...standards import iso286
from ...standards.iso286 import ToleranceClass, Zone

Match = tuple[ToleranceClass, Zone]
NEAREST_SHOWN = 2


def coarsest_grade(nominal: Fraction, tolerance: Fraction) -> str | None:
    """The cheapest grade that keeps within `tolerance` µm."""
    within = [grade for grade, width in iso286.standard_tolerances(nominal).items() if width <= tolerance]
    return within[-1] if within else None


def matching_classes(
    nominal: Fraction, upper: Fraction, lower: Fraction, features: Sequence[str]
) -> tuple[list[Match], list[Match]]:
    """The classes with exactly these deviations in µm; and, if there are none, the nearest."""
    tolerances = iso286.standard_tolerances(nominal)
    grades = sorted(tolerances, key=lambda grade: abs(tolerances[grade] - (upper - lower)))
    exact_width = tolerances[grades[0]] == upper - lower
    options = [match for feature in features for match in iso286.zones(nominal, feature, grades[:1])]
    if exact_width and (exact := [match for match in options if match[1].upper == upper]):
        return exact, []
    options += [match for feature in features for match in iso286.zones(nominal, feature, grades[1:2])]
    options.sort(key=lambda match: abs(match[1].upper - upper) + abs(match[1].lower - lower))
    return [], options[:NEAREST_SHOWN]
