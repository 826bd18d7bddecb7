"""A number that knows what it measures."""

from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

from .digits import Real, plain
from .dimension import Dimension
from .kinds import TEMPERATURE, Kind, usual_kind
from .text import Refusal
from .units import read_unit

_ZEROS = {"K": Fraction("-273.15"), "°F": Fraction(-160, 9)}
"""Where other scales of temperature start, in °C."""


class Quantity:
    """A result's value. Read it with `to`, or pass it on as another calculator's input."""

    value: Real
    """In N, mm, s, °C and degrees."""
    kind: Kind
    conventions: str = "standard"

    def __init__(self, value: Real, kind: Kind, conventions: str = "standard") -> None:
        fields = self.__dict__
        fields["value"], fields["kind"], fields["conventions"] = value, kind, conventions

    def to(self, unit: str) -> float:
        """The value in `unit`, such as ``"um"``, ``"N*m"`` or ``"kp/mm2"``; ``""`` for a pure number.

        Under the course conventions 1 kp is 10 N.

        Raises:
            ValueError: If the quantity cannot be measured in that unit.
        """
        try:
            return float(self.magnitude(unit))
        except Refusal:
            raise ValueError(f"{self} cannot be given in {unit!r}") from None

    def magnitude(self, unit: str) -> Real:
        """As `to`, but an exact value stays exact."""
        _, factor, rough_factor, zero = _conversion(unit, self.kind.dimension, self.conventions)
        value = self.value - zero if zero and self.kind == TEMPERATURE else self.value
        return value if rough_factor == 1 else value / (rough_factor if isinstance(value, float) else factor)

    def __setattr__(self, name: str, value: object = None) -> None:
        raise AttributeError(f"a Quantity's {name} cannot be changed")

    __delattr__ = __setattr__

    def __eq__(self, other: object) -> bool:
        return vars(self) == vars(other) if type(other) is type(self) else NotImplemented

    def __hash__(self) -> int:
        return hash((self.value, self.kind, self.conventions))

    def __str__(self) -> str:
        return f"{plain(self.magnitude(self.kind.unit()))} {self.kind.unit()}".rstrip()

    def __repr__(self) -> str:
        return f"<Quantity {self}>"


class _Conversion(NamedTuple):
    dimension: Dimension
    factor: Fraction
    rough_factor: float
    """Since arithmetic between a float and a Fraction is slow."""
    zero: Fraction | None


@lru_cache(maxsize=512)
def _conversion(unit: str, dimension: Dimension | None, conventions: str) -> _Conversion:
    read = read_unit(unit, dimension)
    factor = read.factor(conventions)
    return _Conversion(read.dimension, factor, float(factor), _ZEROS.get(read.symbol))


def quantity(number: Real, unit: str, kind: Kind | None = None, conventions: str = "standard") -> Quantity:
    """`number` of `unit`. Only a Fraction gives an exact quantity."""
    dimension, factor, rough_factor, zero = _conversion(unit, kind.dimension if kind else None, conventions)
    kind = kind or usual_kind(dimension)
    value = number if rough_factor == 1 else Fraction(number) * factor
    if zero and kind == TEMPERATURE:
        value += zero
    return Quantity(value if type(number) is Fraction else float(value), kind, conventions)


def exactly(value: Real) -> Fraction:
    """The decimal that a float stands for: 0.1 is one tenth, and so is 0.3 − 0.2."""
    return value if isinstance(value, Fraction) else Fraction(f"{value:.14g}")
