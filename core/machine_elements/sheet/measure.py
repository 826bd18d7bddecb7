"""The field for a number with a unit."""

import math
from fractions import Fraction
from numbers import Real as RealNumber
from typing import TYPE_CHECKING, Any, Self, Unpack, overload

from . import kinds
from .amounts import split_amount
from .digits import Real, as_given, plain
from .expression import Expr, Leaf, Term
from .fields import Context, Field, Options, Reading, as_text
from .kinds import ANGLE, NUMBER, SPEED, TEMPERATURE, Kind, base_unit, usual_kind
from .numerals import Numbers, settle, unmistakable
from .quantity import Quantity, exactly, quantity
from .record import Doubt
from .text import Refusal, Sentences, Text, UnknownUnit
from .voice import Designation

_DUST = Fraction(1, 10**25)
_ORDINARY: dict[object, float] = {
    kinds.FORCE.dimension: 2e6,
    kinds.MOMENT.dimension: 2e8,
    kinds.POWER.dimension: 5e9,
    kinds.LENGTH.dimension: 6e3,
    kinds.SPEED.dimension: 500,
}
"""In base units, the most that machines usually have: 2 MN, 200 kN·m, 5 MW, 6 m and 30 000 rpm."""
_SLIPS = {"mm": ("m", ""), "µm": ("mm", ""), "MPa": ("GPa", "daN/cm²"), "N": ("kN", ""), "N·m": ("", "N·mm")}
"""For a field's unit, those in which a bare number that is too small or too large was most likely meant."""
_STRENGTHS = (0.0, 2100.0)
"""In MPa. No usual metal is stronger."""


class Measure(Field[Term]):
    """A number with a unit. `low` and `high` are in `unit`, which is also the unit of a bare number.

    The range defaults to the kind's, which starts above zero: pass ``low=0`` to allow zero, or
    ``signed=True`` to allow either sign. A bare number outside `usual` is named as a likely slip of unit.
    """

    def __init__(
        self,
        kind: Kind = NUMBER,
        *,
        low: float | None = None,
        high: float | None = None,
        usual: tuple[float, float] | None = None,
        unit: str | None = None,
        signed: bool = False,
        exact: bool = False,
        whole: bool = False,
        **options: Unpack[Options],
    ) -> None:
        super().__init__(**options)
        self.kind, self.exact, self.whole = kind, exact or whole, whole
        self.unit = kind.unit() if unit is None else unit
        if high is None:
            high = quantity(kind.high, kind.unit(), kind).to(self.unit)
        if low is None:
            low = -high if signed else 1 if whole else quantity(kind.low, kind.unit(), kind).to(self.unit)
        self.low, self.high = exactly(float(low)), exactly(float(high))
        self._rough_range = float(self.low), float(self.high)
        self.usual = usual or (_STRENGTHS if kind == kinds.STRESS and unit is None else None)

    def read(self, typed: object, context: Context) -> Reading:
        given = True
        if isinstance(typed, Expr):  # From the working of a calculator that has this one as a part.
            typed, given = Quantity(typed.value, usual_kind(typed.dimension)), isinstance(typed, Leaf) and typed.given
        numbers, written = self._numbers_and_unit(typed, context)
        unit = self.unit if written is None else written
        number = numbers.readings[0] if len(numbers.readings) == 1 else self._settled(numbers, unit, context)
        if number.denominator > 1 and abs(number) < _DUST:
            number = Fraction(0)
        value = quantity(number, unit, self.kind, context.conventions)
        if not self._holds(value.magnitude(self.unit)):
            raise self._out_of_range(number, unit, context, bare=written is None)
        if self.whole and value.value % 1:
            raise Refusal(Text("not_whole"))
        if not self.exact:
            value = Quantity(float(value.value), self.kind, context.conventions)
        name = f"{context.table}_{self.name}" if context.table else self.name
        term = Term(name, value, row=context.row, given=given, input=context.table or self.name)
        # A doubtful number stays as it was written, so that it is doubted again when its link is opened.
        if numbers.foreign and self._may_be_thousands(numbers.foreign, unit, context):
            sure, other = (_with(self.figures(each, unit, context), unit) for each in (number, numbers.foreign))
            text = _with(plain(number, 3), unit) if numbers.foreign == 1000 * number else as_text(typed)
            return Reading(term, text, term, Doubt("maybe_thousands", sure, other))
        sure = _with(self.figures(number, unit, context), unit)
        if written is None and self.usual and (meant := self._slip(number, *self.usual, context)):
            return Reading(term, plain(number), term, Doubt("maybe_other_unit", sure, meant))
        return Reading(term, sure, term)

    def _settled(self, numbers: Numbers, unit: str, context: Context) -> Fraction:
        def fits(number: Fraction) -> bool:
            return self._in_range(number, unit, context) and not (self.whole and number % 1)

        return settle(numbers.readings, fits, lambda figures: _with(figures, unit))

    def figures(self, number: Fraction, unit: str, context: Context) -> str:
        """`number` written so that this field reads it back without a doubt."""
        figures = plain(number)
        if figures[-4:-3] == "." and self._may_be_thousands(1000 * number, unit, context):
            return unmistakable(figures)
        return figures

    def _in_range(self, number: Fraction, unit: str, context: Context) -> bool:
        return self._holds(quantity(number, unit, self.kind, context.conventions).magnitude(self.unit))

    def _holds(self, number: Real) -> bool:
        """Fractions are slow to compare, and only a number on a limit needs them."""
        low, high = self._rough_range
        return low < float(number) < high or self.low <= number <= self.high

    def _may_be_thousands(self, thousands: Fraction, unit: str, context: Context) -> bool:
        """Three decimals are usual in a toleranced size and in inches. Elsewhere nobody pads them with zeros."""
        if self.kind.toleranced or unit == "in" or not self._in_range(thousands, unit, context):
            return False
        size = abs(float(quantity(thousands, unit, self.kind).value))
        ordinary: float = _ORDINARY.get(self.kind.dimension, math.inf)
        return not thousands % 10 or size <= ordinary

    def _slip(self, number: Fraction, low: float | Fraction, high: float | Fraction, context: Context) -> str:
        """A bare `number` outside these bounds, with the unit that would bring it inside the field's range."""
        if not number or low <= abs(number) <= high:
            return ""
        unit = _SLIPS.get(self.unit, ("", ""))[abs(number) > high]
        return _with(unmistakable(plain(number)), unit) if unit and self._in_range(number, unit, context) else ""

    def _out_of_range(self, number: Fraction, unit: str, context: Context, *, bare: bool) -> Refusal:
        magnitude = quantity(number, unit, self.kind, context.conventions).magnitude(self.unit)
        value = Designation(_with(plain(number), unit))
        if magnitude <= 0 <= self.low < 1:
            cause = Text("not_positive" if self.low else "negative", value=value)
        else:
            key, limit = ("too_small", self.low) if magnitude < self.low else ("too_large", self.high)
            cause = Text(
                f"number_{key}", value=value, limit=Designation(_with(as_given(float(limit), 7).text("en"), self.unit))
            )
        if bare and (meant := self._slip(number, max(self.low, Fraction(0)), self.high, context)):
            return Refusal(Sentences(cause, Text("slip_of_unit")), suggestions=[meant])
        return Refusal(cause)

    def _numbers_and_unit(self, typed: object, context: Context) -> tuple[Numbers, str | None]:
        """The unit is None for a bare number."""
        if type(typed) in (int, float):
            return _finite(typed), None
        if isinstance(typed, Quantity):
            if typed.kind.dimension != self.kind.dimension:
                raise Refusal(Text("unit_not_of_field", unit=typed.kind.unit() or "1", expected=self.unit or "1"))
            # Never through kiloponds, so that it keeps its newtons under other conventions.
            return _finite(Quantity(typed.value, self.kind).magnitude(self.kind.unit())), self.kind.unit()
        if hasattr(typed, "m_as"):
            return self._from_pint(typed)
        if isinstance(typed, RealNumber) and not isinstance(typed, bool):
            return _finite(typed), None
        try:
            numbers, unit = split_amount(as_text(typed), context.lang, self.kind)
        except UnknownUnit as refusal:
            hint = Text("unit_expected", unit=self.unit) if self.unit else Text("unit_none_expected")
            raise Refusal(Sentences(refusal.cause, hint)) from None
        return numbers, unit.symbol if unit else None

    def _from_pint(self, typed: Any) -> tuple[Numbers, str]:
        special = {TEMPERATURE: ("°C", "degC"), SPEED: ("rpm", "rpm"), ANGLE: ("°", "degree")}
        base = base_unit(self.kind.dimension, "si")
        ours, theirs = special.get(self.kind, (base, base))
        try:
            number = float(typed.m_as(theirs))
        except (TypeError, ValueError):
            raise Refusal(Text("unit_not_of_field", unit=str(typed)[:40], expected=self.unit or "1")) from None
        # To pint, 1/min and Hz count radians, and to an engineer turns.
        if self.kind == SPEED and "rad" not in str(typed.to_root_units().units):
            raise Refusal(Text("speed_without_angle", text=str(typed)[:40]))
        return _finite(number), ours


class Maybe(Measure):
    """A measure that may be left empty, and is then None."""

    optional = True

    if TYPE_CHECKING:

        @overload  # type: ignore[override]
        def __get__(self, instance: None, owner: type) -> Self: ...
        @overload
        def __get__(self, instance: object, owner: type) -> Term | None: ...
        def __get__(self, instance: object, owner: type) -> Any: ...


def _with(figures: str, unit: str) -> str:
    return f"{figures} {unit}".rstrip()


def _finite(number: Any) -> Numbers:
    if isinstance(number, (int, Fraction)):
        if -1e30 < number < 1e30:
            return Numbers([Fraction(number)])
    elif math.isfinite(number) and abs(number) < 1e30:
        return Numbers([exactly(float(number))])
    raise Refusal(Text("number_not_finite"))
