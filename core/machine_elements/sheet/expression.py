"""Arithmetic that remembers how it was done, so one formula gives value, symbols and numbers."""

import math
from collections.abc import Callable, Iterator, Sequence
from fractions import Fraction
from operator import mul, neg, truediv
from typing import Any

from ..mistakes import AuthorError
from .digits import Real
from .dimension import NONE, Dimension
from .kinds import usual_kind
from .quantity import Quantity
from .text import Refusal, Text

TOLERANCE = 1e-9
"""Exam problems sit exactly on their limits, so values this close, relatively, count as equal."""


def _sum(*values: Any) -> Any:
    result = sum(values)
    # What is left when floats cancel is dust, not a value.
    dust = isinstance(result, float) and abs(result) < 1e-13 * max(map(abs, values))
    return 0.0 if dust else result


def _sum_of_two(a: Any, b: Any) -> Any:
    result = 0 + a + b
    # Dust is small beside both, so one of them tells whether to look closer.
    return _sum(a, b) if isinstance(result, float) and abs(result) < 1e-12 * abs(a) else result


OPERATORS: dict[str, Callable[..., Real]] = {
    "+": _sum,
    "Σ": _sum,
    "negate": neg,
    "*": lambda *values: math.prod(values),
    "/": truediv,
    "^": lambda x, y: x ** int(y) if y == int(y) else math.pow(x, y),
    "sqrt": math.sqrt,
    "cbrt": math.cbrt,
    "abs": abs,
    "min": lambda *values: min(values),
    "max": lambda *values: max(values),
    "ceil": lambda x: Fraction(math.ceil(x - TOLERANCE * abs(x))),
    "floor": lambda x: Fraction(math.floor(x + TOLERANCE * abs(x))),
    "ln": math.log,
    "lg": math.log10,
    "exp": math.exp,
    "sin": lambda x: math.sin(math.radians(x)),
    "cos": lambda x: math.cos(math.radians(x)),
    "tan": lambda x: math.tan(math.radians(x)),
    "arctan": lambda x: math.degrees(math.atan(x)),
    "arcsin": lambda x: math.degrees(math.asin(x)),
    "arccos": lambda x: math.degrees(math.acos(x)),
    "inv": lambda x: math.tan(math.radians(x)) - math.radians(x),
    "Φ": lambda x: math.erfc(-x / math.sqrt(2)) / 2,
}
_OF_TWO: dict[str, Callable[..., Real]] = OPERATORS | {"*": mul, "+": _sum_of_two}


class Expr:
    """A value with its dimension and its formula. Combine with + − * / ** and compare with < <= > >=."""

    __slots__ = ("dimension", "input", "value")
    value: Real
    dimension: Dimension
    input: str
    """The first input this depends on: the field to name if it cannot be computed."""

    def leaves(self) -> Iterator["Leaf"]:
        raise TypeError("only leaves and operations have leaves")

    def __float__(self) -> float:
        """The value in base units, for drawings."""
        return float(self.value)

    def __add__(self, other: "Operand") -> "Expr":
        addends = self.operands if isinstance(self, Operation) and self.operator == "+" else (self,)
        if not isinstance(other, Expr):
            other = Number(other)
        addends += (other,)
        is_alike = self.dimension == other.dimension
        return Operation("+", addends, self.dimension if is_alike else _common_dimension("+", addends))

    def __radd__(self, other: float) -> "Expr":
        return alike("+", other, self)

    def __sub__(self, other: "Operand") -> "Expr":
        return self + -(other if isinstance(other, Expr) else Number(other))

    def __rsub__(self, other: float) -> "Expr":
        return alike("+", other, -self)

    def __neg__(self) -> "Expr":
        return Operation("negate", (self,), self.dimension)

    def __abs__(self) -> "Expr":
        return Operation("abs", (self,), self.dimension)

    def __mul__(self, other: "Operand") -> "Expr":
        if not isinstance(other, Expr):
            other = Number(other)
        factors = self.operands if isinstance(self, Operation) and self.operator == "*" else (self,)
        factors += other.operands if isinstance(other, Operation) and other.operator == "*" else (other,)
        return Operation("*", factors, self.dimension.times(other.dimension))

    def __rmul__(self, other: float) -> "Expr":
        factors = self.operands if isinstance(self, Operation) and self.operator == "*" else (self,)
        return Operation("*", (Number(other), *factors), self.dimension)

    def __truediv__(self, other: "Operand") -> "Expr":
        if not isinstance(other, Expr):
            other = Number(other)
        return Operation("/", (self, other), self.dimension.over(other.dimension))

    def __rtruediv__(self, other: float) -> "Expr":
        return wrap(other) / self

    def __pow__(self, exponent: "Operand") -> "Expr":
        if not isinstance(exponent, Expr):
            exponent = Number(exponent)
        elif exponent.dimension != NONE:
            raise AuthorError(f"An exponent is a pure number, not {described(exponent)}.")
        return Operation("^", (self, exponent), self.dimension.power(float(exponent.value)))

    def __rpow__(self, base: float) -> "Expr":
        return wrap(base) ** self

    def __le__(self, other: "Operand") -> "Comparison":
        return Comparison(self, "≤", wrap(other))

    def __ge__(self, other: "Operand") -> "Comparison":
        return Comparison(self, "≥", wrap(other))

    def __lt__(self, other: "Operand") -> "Comparison":
        return Comparison(self, "<", wrap(other))

    def __gt__(self, other: "Operand") -> "Comparison":
        return Comparison(self, ">", wrap(other))


Operand = Expr | float


class Leaf(Expr):
    __slots__ = ("given", "quantity", "rounding")

    def __init__(self, quantity: Quantity, *, given: bool = True, input: str = "") -> None:
        self.quantity = quantity
        self.value = quantity.value
        self.dimension = quantity.kind.dimension
        self.given = given  # Typed or tabulated, so shown with all its digits.
        self.input = input
        self.rounding = 0

    def leaves(self) -> Iterator["Leaf"]:
        yield self


class Term(Leaf):
    """A named quantity: an input, a table value or an earlier step. The locale holds its symbol."""

    __slots__ = ("name", "row")

    def __init__(
        self, name: str, quantity: Quantity, *, row: int | None = None, given: bool = True, input: str = ""
    ) -> None:
        # As in Leaf, whose call would double the cost of every step's term.
        self.quantity = quantity
        self.value = quantity.value
        self.dimension = quantity.kind.dimension
        self.given = given
        self.input = input
        self.rounding = 0
        self.name = name
        self.row = row

    def called(self, name: str, row: int | None = None) -> "Term":
        """The same value under another name's symbol."""
        return Term(name, self.quantity, row=row or self.row, given=self.given, input=self.input)

    def rounded(self, direction: int) -> "Term":
        """The same value, shown rounded away from zero (1) or towards it (−1): a limit's safe side."""
        inexact = Quantity(float(self.value), self.quantity.kind, self.quantity.conventions)
        term = Term(self.name, inexact, row=self.row, given=False, input=self.input)
        term.rounding = direction
        return term

    def __repr__(self) -> str:
        return f"<{self.name} = {self.quantity}>"


class Number(Expr):
    """A bare number in a formula, or a constant such as π that keeps its sign."""

    __slots__ = ("sign",)

    def __init__(self, value: Real, sign: str = "") -> None:
        self.value = value
        self.dimension = NONE
        self.input = ""
        self.sign = sign

    def leaves(self) -> Iterator[Leaf]:
        yield from ()


class Operation(Expr):
    __slots__ = ("operands", "operator")

    def __init__(self, operator: str, operands: tuple[Expr, ...], dimension: Dimension) -> None:
        self.operator = operator
        self.operands = operands
        self.dimension = dimension
        try:
            if len(operands) == 2:
                first, second = operands
                self.input = first.input or second.input
                self.value = _OF_TWO[operator](first.value, second.value)
            elif len(operands) == 1:
                self.input = operands[0].input
                self.value = OPERATORS[operator](operands[0].value)
            else:
                self.input, values = "", []
                for operand in operands:
                    self.input = self.input or operand.input
                    values.append(operand.value)
                self.value = OPERATORS[operator](*values)
            computable = math.isfinite(self.value)
        except (ArithmeticError, ValueError):
            computable = False
        if not computable:
            raise Refusal(Text("not_computable"), operands[-1].input or self.input)

    def leaves(self) -> Iterator[Leaf]:
        for operand in self.operands:
            yield from operand.leaves()


class Comparison:
    """True or false in an ``if``, and a formula for `Sheet.check`."""

    __slots__ = ("left", "relation", "right")

    def __init__(self, left: Expr, relation: str, right: Expr) -> None:
        if left.dimension != right.dimension:
            _common_dimension(relation, (left, right))
        self.left, self.relation, self.right = left, relation, right

    def ordered(self) -> tuple[Real, Real]:
        """The side that should be the smaller, then the other."""
        values = self.left.value, self.right.value
        return values if self.relation in "<≤" else (values[1], values[0])

    def __bool__(self) -> bool:
        small, large = self.ordered()
        exact = not isinstance(small, float) and not isinstance(large, float)
        if small == large or (not exact and math.isclose(small, large, rel_tol=TOLERANCE)):
            return self.relation in "≤≥"
        return small < large


def wrap(operand: Operand) -> Expr:
    return operand if isinstance(operand, Expr) else Number(operand)


def alike(operator: str, *operands: Operand) -> Expr:
    """An operation whose operands and result share one dimension."""
    wrapped = tuple(map(wrap, operands))
    return Operation(operator, wrapped, _common_dimension(operator, wrapped))


def _common_dimension(operator: str, operands: Sequence[Expr]) -> Dimension:
    if len(operands) == 2 and operands[0].dimension == operands[1].dimension:
        return operands[0].dimension
    # A bare zero is zero in every unit.
    found = {each.dimension for each in operands if not (isinstance(each, Number) and each.value == 0)}
    if len(found) > 1:
        raise AuthorError(
            f"{operator} joins different dimensions: {' and '.join(map(described, operands))}. "
            'Add the factor that one side lacks, or give a bare number its unit, as in constant(8, "mm").'
        )
    return found.pop() if found else NONE


def described(expr: Expr) -> str:
    """For an author's error."""
    names = [leaf.name for leaf in expr.leaves() if isinstance(leaf, Term)]
    what = f"the formula of {', '.join(names)}" if isinstance(expr, Operation) and names else "".join(names)
    whole = not any(power % 1 for power in expr.dimension)
    unit = usual_kind(expr.dimension).unit() if whole else "a root of a unit"
    return f"{what or f'{float(expr):g}'} ({f'in {unit}' if unit else 'a pure number'})"
