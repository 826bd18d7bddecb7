"""Reads fractions and arithmetic in a field: ``1 1/2``, ``235/1.5``, ``(12+8)/2``. It is parsed, never run as code."""

import math
import re
from fractions import Fraction

from .numerals import LARGEST_EXPONENT, LITERAL, VULGAR, Numbers, literal, vulgar
from .text import Refusal, Text

DEEPEST = 8
"""Of brackets within brackets."""
_LARGEST = 10**LARGEST_EXPONENT
_LONGEST_DENOMINATOR = 400
"""In bits."""
_MIXED = re.compile(r"([0-9]{1,4})([ -])([0-9]{1,2})/([0-9]{1,2})(?![0-9.,])")
_WITH_VULGAR = re.compile(rf"(?:([0-9]{{1,4}})[ -]?)?([{VULGAR}])")
_OPERAND = rf"(?=[0-9(π√{VULGAR}]|[.,][0-9]|pi\b|sqrt)"
# A sign that clings to its number, as in 40 +0.2, writes a deviation and no sum.
_ADDING = re.compile(rf"(?:([+-]) ?| ([+-]) ){_OPERAND}")
_MULTIPLYING = re.compile(rf" ?([*×xXχΧ/÷]) ?{_OPERAND}")
_POWER = re.compile(r" ?(?:\^|\*\*) ?(\()?([+-]?[0-9]{1,2})(?![0-9.,])(?(1)\))")
_CONSTANT, _ROOT = re.compile(r"π|pi\b"), re.compile(r"√ ?|sqrt ?(?=\()")
_SIGN, _OPEN, _CLOSE = re.compile(r"([+-]) ?"), re.compile(r"\( ?"), re.compile(r" ?\)")
_LEFT_OVER = re.compile(rf"(?!1 ?/ ?[^0-9 ])[-+.,^*×÷)0-9{VULGAR}]|/ ?[-+0-9]")
_OTHER_WAYS = ("grouped", "foreign")
_PARTINGS = (" ", " - ")
_RANGE = re.compile(r"([0-9.,]+) ?- ?([0-9.,]+)")


def split_arithmetic(text: str, lang: str) -> tuple[Numbers, str]:
    """As `split_number`."""
    parser = _Parser(text, lang, "usual")
    usual = parser.sum(0)
    written, rest = text[: parser.at], text[parser.at :].strip()
    # In accounts, (500) is negative.
    if _LEFT_OVER.match(rest) or re.fullmatch(r"\([0-9., ]+\)", written):
        raise parser.refusal()
    if usual < 0 and _RANGE.fullmatch(written):
        raise Refusal(Text("number_is_range", text=text))
    grouped, foreign = (_Parser(text, lang, way).sum(0) if way in parser.ways else usual for way in _OTHER_WAYS)
    return Numbers(list(dict.fromkeys((usual, grouped))), None if foreign == usual else foreign), rest


class _Parser:
    """`way` says which reading to take of the numbers that have two."""

    def __init__(self, text: str, lang: str, way: str) -> None:
        self.text, self.lang, self.way = text, lang, way
        self.at = 0
        self.ways: set[str] = set()
        """The other ways in which some number could be read."""

    def refusal(self) -> Refusal:
        return Refusal(Text("not_a_number", text=self.text))

    def _take(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        if match := pattern.match(self.text, self.at):
            self.at = match.end()
        return match

    def sum(self, depth: int) -> Fraction:
        sign = self._take(_SIGN)
        value = self._product(depth) * (-1 if sign and sign[1] == "-" else 1)
        while operator := self._take(_ADDING):
            value = self._bounded(value + self._product(depth) * (-1 if "-" in operator[0] else 1))
        return value

    def _product(self, depth: int) -> Fraction:
        value = self._power(depth)
        while operator := self._take(_MULTIPLYING):
            factor = self._power(depth)
            value = self._bounded(value * (_inverse(factor) if operator[1] in "/÷" else factor))
        return value

    def _power(self, depth: int) -> Fraction:
        base = self._operand(depth)
        if not (power := self._take(_POWER)):
            return base
        exponent = int(power[2])
        return self._bounded((_inverse(base) if exponent < 0 else base) ** abs(exponent))

    def _operand(self, depth: int) -> Fraction:
        if depth > DEEPEST:
            raise Refusal(Text("arithmetic_too_deep", most=DEEPEST))
        if self._take(_OPEN):
            value = self.sum(depth + 1)
            if not self._take(_CLOSE):
                raise self.refusal()
            return value
        if self._take(_ROOT):
            if (square := self._operand(depth + 1)) < 0:
                raise self.refusal()
            return Fraction(f"{math.sqrt(square):.15g}")
        if self._take(_CONSTANT):
            return Fraction(repr(math.pi))
        if fraction := self._take(_WITH_VULGAR):
            return int(fraction[1] or 0) + vulgar(fraction[2])
        return self._mixed_number() or self._number()

    def _mixed_number(self) -> Fraction | None:
        mixed = _MIXED.match(self.text, self.at)
        if not mixed or not 0 < int(mixed[3]) < int(mixed[4]):
            return None
        # 1-1/2 is one and a half on an American drawing, and a half anywhere else.
        if mixed[2] == "-" and not re.match(r' ?(?:"|in)', self.text[mixed.end() :], re.IGNORECASE):
            raise Refusal(Text("number_ambiguous"), suggestions=[self.text.replace("-", each, 1) for each in _PARTINGS])
        self.at = mixed.end()
        return int(mixed[1]) + Fraction(int(mixed[3]), int(mixed[4]))

    def _number(self) -> Fraction:
        match = self._take(LITERAL)
        if not match or not match[0]:
            raise self.refusal()
        values, foreign = literal(match, self.lang)
        others = {"grouped": values[1] if values[1:] else None, "foreign": foreign}
        self.ways.update(way for way, value in others.items() if value)
        return others.get(self.way) or values[0]

    def _bounded(self, value: Fraction) -> Fraction:
        if abs(value) > _LARGEST or value.denominator.bit_length() > _LONGEST_DENOMINATOR:
            raise Refusal(Text("number_extreme", text=self.text))
        return value


def _inverse(value: Fraction) -> Fraction:
    if not value:
        raise Refusal(Text("division_by_zero"))
    return 1 / value
