"""Reads numbers as people type them: ``40,5``, ``1.234,5``, ``40 000``, ``4·10^4``, ``1 1/2``, ``500*9.81``."""

import re
import unicodedata
from collections.abc import Callable
from fractions import Fraction
from typing import NamedTuple

from .digits import plain
from .text import AmbiguousNumber, Refusal, Text

DIGITS = r"(?:[1-9][0-9]{0,2}(?:[ '][0-9]{3}(?![0-9]))+(?:[.,][0-9]+)?|[0-9]*(?:[.,][0-9]+)+|[0-9]+[.,]?)"
"""A pattern for the digits of a number, without sign or exponent, in tidied text."""
VULGAR = "¼-¾⅐-⅞"

_TEN_TO = r"10 ?(?:\^|\*\*) ?(?P<open>\()?(?P<ten>[+-]?[0-9]+)(?(open)\))"
LITERAL = re.compile(
    rf"(?:(?=10 ?(?:\^|\*\*))|(?P<digits>{DIGITS}))(?:[eEεΕ](?P<e>[+-]?[0-9]+)|(?(digits) ?[*xX×χΧ] ?){_TEN_TO})?"
)
"""One number without its sign."""
_SIGN = re.compile(r"([+-]?) ?")
# The stroke of 1/min starts a unit.
_MORE_NUMBER = re.compile(rf"(?!1 ?/ ?[^0-9 (])[-+.,^*×÷0-9{VULGAR}]|[/xXχΧ] ?[0-9.,(π√]")
_THOUSANDS_SIGN = {"en": ",", "el": "."}
LARGEST_EXPONENT = 30
MOST_DIGITS = 40


class Numbers(NamedTuple):
    """What the text of a number can mean."""

    readings: list[Fraction]
    """Two for ``1.500`` in Greek or ``1,500`` in English."""
    foreign: Fraction | None = None
    """What a reader of the other language may have meant by it: ``80.000`` in English."""


def _looks_grouped(digits: str) -> bool:
    return len(digits) > 4 and bool(re.fullmatch(r"[1-9][0-9]{0,2}[.,][0-9]{3}", digits))


def readings(digits: str, lang: str) -> list[Fraction]:
    """What text matching DIGITS can mean: two values for ``1.500`` in Greek or ``1,500`` in English."""
    if len(digits) > MOST_DIGITS:
        raise Refusal(Text("number_extreme", text=digits[:MOST_DIGITS] + "…"))
    if simple := re.fullmatch(r"([0-9]*)[.,]?([0-9]*)", digits):
        whole, decimals = simple.groups()
        value = Fraction(int(whole + decimals), 10 ** len(decimals))
        return [value, value * 1000] if _looks_grouped(digits) and digits[-4] == _THOUSANDS_SIGN[lang] else [value]
    grouped = re.fullmatch(r"([1-9][0-9]{0,2}([., '])[0-9]{3}(?:\2[0-9]{3})*)(?:(?!\2)[.,]([0-9]+))?", digits)
    if not grouped:
        raise Refusal(Text("number_grouping", text=digits))
    return [Fraction(f"{grouped[1].replace(grouped[2], '')}.{grouped[3] or 0}")]


def literal(match: re.Match[str], lang: str) -> Numbers:
    """Of a match of LITERAL."""
    digits = match["digits"] or "1"
    values = readings(digits, lang)
    if power := match["e"] or match["ten"]:
        if len(power) > 4 or abs(int(power)) > LARGEST_EXPONENT:
            raise Refusal(Text("number_extreme", text=match.string))
        # Nobody groups the thousands of a mantissa.
        return Numbers([values[0] * Fraction(10) ** int(power)])
    return Numbers(values, values[0] * 1000 if len(values) == 1 and _looks_grouped(digits) else None)


def split_number(text: str, lang: str) -> tuple[Numbers, str]:
    """The number or the arithmetic that tidied `text` starts with, and the rest of the text."""
    sign = _SIGN.match(text)
    match = LITERAL.match(text, sign.end()) if sign else None
    if sign and match and match[0] and not _MORE_NUMBER.match(rest := text[match.end() :].strip()):
        values, foreign = literal(match, lang)
        if sign[1] == "-":
            values, foreign = [-value for value in values], foreign and -foreign
        return Numbers(values, foreign), rest
    from .arithmetic import split_arithmetic  # Few need it, and a phone loads what is imported.

    return split_arithmetic(text, lang)


def vulgar(sign: str) -> Fraction:
    """Of a character such as ½."""
    return Fraction(unicodedata.normalize("NFKC", sign).replace("⁄", "/"))


def settle(values: list[Fraction], fits: Callable[[Fraction], bool], spell: Callable[[str], str]) -> Fraction:
    """The one reading that `fits`; with none, the first, for the caller to refuse.

    `spell` turns a number into the whole field's text, to offer both readings when both fit.
    """
    fitting = [value for value in values if fits(value)] if len(values) > 1 else values
    if len(fitting) > 1:
        options = [spell(unmistakable(plain(value))) for value in fitting]
        raise AmbiguousNumber(Text("number_ambiguous"), suggestions=options)
    return (fitting or values)[0]


def unmistakable(figures: str) -> str:
    """With a fourth decimal where three could be taken for a group of thousands."""
    return figures + "0" if _looks_grouped(figures.removeprefix("-")) else figures


def localise(text: str, lang: str) -> str:
    """Text written with decimal points, as a reader of `lang` would type it."""
    return re.sub(r"(?<=[0-9])\.(?=[0-9])", ",", text) if lang == "el" and "." in text else text
