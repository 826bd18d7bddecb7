"""Problems in which any quantity may be the unknown: formulas written once, and rearranged for what is missing."""

import math
from collections.abc import Callable, Mapping
from typing import Any

from ..mistakes import AuthorError
from .expression import Expr, Leaf, Operand, Operation, Term, wrap
from .fields import Context, Reading
from .kinds import define
from .maths import cbrt, sqrt
from .measure import Maybe
from .quantity import Quantity, exactly
from .text import Refusal, Text
from .worksheet import Sheet

_AGREEMENT = 5e-3
"""Data are printed to three digits."""


class _Form:
    """A formula with no values yet: a name, or an operator and its two sides."""

    def __init__(self, sign: str, *sides: "_Form | float") -> None:
        self.sign, self.sides = sign, sides

    def count(self, name: str) -> int:
        return sum(side.count(name) for side in self.sides if isinstance(side, _Form)) + (self.sign == name)


_FORWARDS: dict[str, Callable[[Any, Any], Any]] = {
    "+": lambda a, b: a + b,
    "-": lambda a, b: a - b,
    "*": lambda a, b: a * b,
    "/": lambda a, b: a / b,
    "^": lambda a, b: a**b,
}
for _sign, _method in zip(_FORWARDS, ("add", "sub", "mul", "truediv", "pow"), strict=True):
    setattr(_Form, f"__{_method}__", lambda self, other, sign=_sign: _Form(sign, self, other))
    setattr(_Form, f"__r{_method}__", lambda self, other, sign=_sign: _Form(sign, other, self))


def _filled(form: _Form | float, terms: Mapping[str, Operand]) -> Any:
    if not isinstance(form, _Form):
        return form
    return _FORWARDS[form.sign](*(_filled(side, terms) for side in form.sides)) if form.sides else terms[form.sign]


def _is_fraction(expr: Expr) -> bool:
    return isinstance(expr, Operation) and expr.operator == "/"


def _over(above: Expr, below: Expr) -> Expr:
    """As one fraction, the way it is written by hand."""
    if isinstance(below, Operation) and _is_fraction(below):
        return _over(below.operands[1] * above, below.operands[0])
    if isinstance(above, Operation) and _is_fraction(above):
        return above.operands[0] / (below * above.operands[1])
    return above / below


def _undone(sign: str, whole: Expr, other: Operand, *, left: bool) -> Expr:
    """The side of an operation that holds the unknown, given its result and its other side."""
    if sign == "^":
        if not left or isinstance(other, Expr):
            raise AuthorError("A relation's exponents must be plain numbers.")
        return sqrt(whole) if other == 2 else cbrt(whole) if other == 3 else whole ** (1 / other)
    other = wrap(other)
    if sign in "+*":
        return whole - other if sign == "+" else _over(whole, other)
    if sign == "-":
        return other + whole if left else other - whole
    return other * whole if left else _over(other, whole)


class Relation:
    """`result` = `formula`, whose parameters name the other quantities. One called ``pi`` is the sheet's π.

    Args:
        formula: Of + − * / and ** with a number. A quantity can be solved for if it stands there once.
        notes: For a quantity, the message that explains its step.
        contradiction: The message with which data that do not agree are refused.

    >>> stress = Relation("stress", lambda force, area: force / area)
    >>> stress.names
    ('stress', 'force', 'area')
    """

    def __init__(
        self, result: str, formula: Callable[..., Any], *, notes: Mapping[str, str] = {}, contradiction: str = ""
    ) -> None:
        parameters = formula.__code__.co_varnames[: formula.__code__.co_argcount]
        self.names = (result, *(name for name in parameters if name != "pi"))
        self.notes, self.contradiction = notes, contradiction
        self._form: _Form = formula(*map(_Form, parameters))

    def solved_for(self, unknown: str, /, **terms: Operand) -> Expr:
        """The formula of `unknown` in the other quantities."""
        if unknown == self.names[0]:
            return wrap(_filled(self._form, terms))
        if self._form.count(unknown) != 1:
            raise AuthorError(f"{unknown} must stand once in the relation for {self.names[0]}. Add one solved for it.")
        form, whole = self._form, wrap(terms[self.names[0]])
        while form.sides:
            left = isinstance(form.sides[0], _Form) and bool(form.sides[0].count(unknown))
            inner, other = form.sides if left else form.sides[::-1]
            assert isinstance(inner, _Form)
            form, whole = inner, _undone(form.sign, whole, _filled(other, terms), left=left)
        return whole


class _AsWritten(Term):
    __slots__ = ("unit",)
    unit: str


class Datum(Maybe):
    """An optional measure that remembers the unit it was typed in, so that its conversion can be a step."""

    def read(self, typed: object, context: Context) -> Reading:
        reading = super().read(typed, context)
        term = _AsWritten(self.name, reading.value.quantity, input=self.name)
        term.unit = reading.canonical.partition(" ")[2] or self.unit
        return reading._replace(value=term)


class Known(dict[str, Term]):
    """What has been given or found so far, by its name as an input or a result.

    `term_name` gives the name under which each is written, where its symbol depends on the case.
    """

    def __init__(self, sheet: Sheet, term_name: Callable[[str], str] = str) -> None:
        self.sheet, self._term_name = sheet, term_name
        self.found: list[str] = []
        for name, term in sheet.inputs.items():
            if isinstance(term, _AsWritten):
                written = Quantity(exactly(term.value), define(term.unit), sheet.conventions)
                sheet.step(term_name(name), Leaf(written), term.quantity.kind)
            if isinstance(term, Term):
                self.keep(name, term.called(term_name(name)), listed=False)

    def keep(self, name: str, term: Term, *, listed: bool = True) -> Term:
        self[name] = term
        if name in self.sheet.results:
            self.sheet.publish(name, term, listed=listed)
        return term

    def find(self, name: str, formula: Expr, note: str | None = None) -> Term:
        self.found.append(name)
        return self.keep(name, self.sheet.step(self._term_name(name), formula, note=note))

    def formula(self, relation: Relation, unknown: str, **instead: Operand) -> Expr:
        """`relation` solved for `unknown`, in what is known, and in these for some of its quantities."""
        return relation.solved_for(unknown, **{"pi": self.sheet.pi, **self, **instead})

    def solve(self, *relations: Relation) -> None:
        """Finds all that follows from these, and refuses data that contradict one."""
        left = list(relations)
        while ready := next((each for each in left if sum(name not in self for name in each.names) < 2), None):
            left.remove(ready)
            unknown = next((name for name in ready.names if name not in self), None)
            formula = self.formula(ready, unknown or ready.names[0])
            if unknown:
                self.find(unknown, formula, ready.notes.get(unknown))
            elif not math.isclose(float(self[ready.names[0]]), float(formula), rel_tol=_AGREEMENT):
                labels = [Text(f"terms.{name}.label") for name in ready.names]
                field = next((self[name].input for name in (*ready.names[1:], ready.names[0]) if self[name].input), "")
                raise Refusal(Text(ready.contradiction or "data_disagree", inputs=labels), field)
