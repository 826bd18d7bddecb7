"""A step's MathML, laid out once for each shape of formula: an edit changes its numbers, and seldom more."""

import re
from collections.abc import Hashable, Sequence

from ..sheet.digits import Numeral
from ..sheet.expression import Expr, Leaf, Number, Operation, Term
from ..sheet.memo import Memo
from ..sheet.record import Step
from ..sheet.voice import Voice
from . import formula, mathml, substitution
from .mathml import MATHML

_BLANK = Numeral("\0")


class Outline:
    """A step taken apart. In one voice, `shape` decides its layout, and with `values` all its MathML."""

    __slots__ = ("leaves", "shape", "step", "values")

    def __init__(self, step: Step) -> None:
        self.step = step
        self.shape: list[Hashable] = [step.source, step.status, step.note is None]
        self.values: list[Hashable] = []
        self.leaves: list[Leaf] = []
        """The step's own term, then those of its formula."""
        self._add((step.term,) if step.formula is None else (step.term, step.formula))

    def _add(self, parts: Sequence[Expr]) -> None:
        shape, values, leaves = self.shape, self.values, self.leaves
        for part in parts:
            if isinstance(part, Leaf):
                quantity, number = part.quantity, part.value
                # An exact value is shown in full, so it must not be taken for the float that equals it.
                if isinstance(number, float):
                    value: Hashable = number, part.given, part.rounding
                    negative = number < 0.0
                else:
                    value = (ratio := number.as_integer_ratio()), part.given, part.rounding
                    negative = ratio[0] < 0
                # A leaf without a name stands among the symbols as its value.
                symbol = (part.name, part.row) if isinstance(part, Term) else value
                shape += symbol, quantity.kind, quantity.conventions, negative
                values.append(value)
                leaves.append(part)
            elif isinstance(part, Operation):
                # An exponent decides the unit.
                shape += part.operator, float(part.operands[1]) if part.operator == "^" else len(part.operands)
                self._add(part.operands)
            elif isinstance(part, Number):
                shape += part.sign, float(part.value)


class Layout:
    """Serves every step of the shape that it was made from."""

    def __init__(self, step: Step, voice: Voice) -> None:
        self._voice = voice
        self._symbols = mathml.run(formula.in_symbols(step, MATHML, voice))
        self._units: substitution.Units | None = None
        self._latest: tuple[list[Hashable], str] = [], ""
        self._widths: Memo[tuple[int, ...], str] = Memo(16)
        """By the lengths of what is filled in."""
        if isinstance(step.formula, Operation):
            self._units = substitution.units(step.term, step.formula, voice.units)
            blanks = [_BLANK] * len(self._units.of_leaves)
            self._between_numbers = self._numbers(step.formula, blanks, self._units).split(_BLANK.figures)

    def maths(self, outline: Outline) -> str:
        values, maths = self._latest
        if values != outline.values:
            numbers = self._substituted(outline)
            result = mathml.run([formula.result(outline.step.term, MATHML, self._voice)])
            content, lengths = f"{self._symbols}{''.join(numbers)}<b>{result}</b>", (len(result), *map(len, numbers))
            marks = self._widths.get(lengths)
            if marks is None:
                marks = self._widths.keep(lengths, mathml.width(content))
            maths = mathml.box(content, marks=marks)
            self._latest = outline.values, maths
        return maths

    def _substituted(self, outline: Outline) -> list[str]:
        term, expr, units, voice = outline.step.term, outline.step.formula, self._units, self._voice
        if expr is None or units is None:
            return []
        numerals = substitution.numerals(term, expr, outline.leaves[1:], units, voice)
        pieces = self._between_numbers[:1]
        for numeral, after in zip(numerals, self._between_numbers[1:], strict=True):
            if numeral.exponent:  # A power of ten may need brackets.
                pieces = re.split("(?<=</math>)", self._numbers(expr, numerals, units))
                break
            pieces += numeral.mantissa(voice.lang), after
        pieces.append(mathml.run(formula.unconverted(term, units.of_result, MATHML, voice)))
        return pieces

    def _numbers(self, expr: Expr, numerals: Sequence[Numeral], units: substitution.Units) -> str:
        return mathml.run(formula.in_numbers(expr, numerals, units, MATHML, self._voice))
