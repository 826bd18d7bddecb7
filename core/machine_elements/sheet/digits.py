"""Writes numbers: exact ones in full, computed ones to a few significant digits."""

import math
from fractions import Fraction
from typing import NamedTuple

from .units import raised

Real = float | Fraction
"""A Fraction is exact, and stays so through + − × ÷ with other exact values."""

MOST_DECIMALS = 12
_LAST_PLACE = 10**MOST_DECIMALS
GROUP_SPACE = "\u202f"


class Numeral(NamedTuple):
    """A number as it will be seen, before a language gives it a decimal sign."""

    figures: str
    exponent: int = 0

    @property
    def value(self) -> float:
        return float(f"{self.figures}e{self.exponent}" if self.exponent else self.figures)

    def mantissa(self, lang: str) -> str:
        figures = self.figures
        if len(figures) > 4 and "." not in figures[:5]:
            figures = _grouped(figures)
        figures = figures.replace("-", "−")
        return figures.replace(".", ",") if lang == "el" else figures

    def text(self, lang: str) -> str:
        mantissa = self.mantissa(lang)
        return f"{mantissa}·10{raised(self.exponent) or '¹'}" if self.exponent else mantissa


def _grouped(figures: str) -> str:
    sign = figures[0] if figures[0] in "+-" else ""
    whole, point, decimals = figures.removeprefix(sign).partition(".")
    return figures if len(whole) < 5 else f"{sign}{int(whole):,}{point}{decimals}".replace(",", GROUP_SPACE)


def in_full(value: Fraction | int, decimals: int = 0) -> str | None:
    """Every digit, with at least `decimals` after the point. None if they do not end."""
    numerator, denominator = value.as_integer_ratio()
    if denominator == 1 and not decimals:
        return str(numerator)
    scaled, rest = divmod(abs(numerator) * _LAST_PLACE, denominator)
    if rest:
        return None
    whole, fraction = divmod(scaled, _LAST_PLACE)
    tail = str(fraction).zfill(MOST_DECIMALS).rstrip("0").ljust(decimals, "0")
    return f"{'-' if numerator < 0 else ''}{whole}{'.' if tail else ''}{tail}"


def plain(value: Real, decimals: int = 0) -> str:
    """A number for a link or a call: decimal point, ungrouped."""
    return (type(value) is Fraction and in_full(value, decimals)) or f"{float(value):.12g}"


def significant(value: float, digits: int) -> Numeral:
    if value == 0:
        return Numeral("0")
    rounded = f"{value:#.{digits}g}"
    mantissa, exponent = rounded, 0
    if "e" in rounded or abs(value) > 1e6:  # Python and we turn to powers of ten at different sizes.
        mantissa, _, power = f"{value:.{digits - 1}e}".partition("e")
        if -5 < (exponent := int(power)) < 7:
            mantissa, exponent = f"{float(rounded):.{max(0, digits - 1 - exponent)}f}", 0
    # A trailing zero says that more digits follow, so 128 exactly has none.
    if mantissa[-1] == "0" and "." in mantissa and abs(float(rounded) - value) <= 1e-13 * abs(value):
        mantissa = mantissa.rstrip("0")
    return Numeral(mantissa.rstrip("."), exponent)


def to_one_side(value: float, digits: int, direction: int) -> float:
    """Rounded away from zero if `direction` is 1, towards it if −1."""
    unit = 10.0 ** (int(f"{value:e}".partition("e")[2]) + 1 - digits)
    count = abs(value) / unit
    return math.copysign((math.ceil(count - 1e-7) if direction > 0 else math.floor(count + 1e-7)) * unit, value)


def as_given(value: float, digits: int) -> Numeral:
    """A typed or tabulated value with all its digits, unless a change of unit has made them endless."""
    short = abs(float(f"{value:.6e}") - value) <= 1e-13 * abs(value)
    return significant(value, max(digits, 7) if short else digits)
