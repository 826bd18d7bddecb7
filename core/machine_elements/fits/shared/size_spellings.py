"""Rewrites the fractions and unit words of a size, so that its reader meets only decimals and symbols."""

import re
from fractions import Fraction

from ...sheet.digits import plain
from ...sheet.numerals import VULGAR, unmistakable, vulgar
from ...sheet.text import Refusal, Text

_WORDS = (
    (re.compile(r"''|\binch(?:es)?\b|(?<=[0-9])inch(?:es)?\b|ίντσ(?:α|ες)", re.IGNORECASE), '"'),
    (re.compile(r"χιλ(?:ιοστ[άαόο])?\.?|µµ", re.IGNORECASE), "mm"),
    (re.compile(r"(?<=[0-9]) ?(?:έως|εως|ως) ?(?=[0-9])"), "..."),
)
_INCHES = re.compile(r'"|(?<![a-z])in(?![a-z])')
_WHOLE = r"(?:(?<![0-9.,/])(?P<whole>[1-9][0-9]{0,2})(?P<parting>[ -]?))?"
_VULGAR = re.compile(rf"{_WHOLE}(?P<sign>[{VULGAR}])")
# A rule has no other marks than these, and nobody writes 2/4.
_OF_A_RULE = re.compile(rf"{_WHOLE}(?<![0-9.,])(?P<above>[1-6]?[13579])/(?P<below>2|4|8|16|32|64)(?![0-9.,])")


def with_decimals(text: str) -> str:
    """Tidied `text` with ``1 1/2"`` as ``1.5"``. Without inches, ``3/4`` may also be two limits, and is refused."""
    for spelling, symbol in _WORDS:
        text = spelling.sub(symbol, text)
    text = _VULGAR.sub(lambda found: _decimal(found, vulgar(found["sign"])), text)
    if _INCHES.search(text):
        return _OF_A_RULE.sub(lambda found: _decimal(found, Fraction(int(found["above"]), int(found["below"]))), text)
    if (found := _OF_A_RULE.match(text)) and int(found["above"]) < int(found["below"]):
        offers = [f'{found[0]}"{text[found.end() :]}']
        if not found["whole"] and found.end() == len(text):
            offers.append(text.replace("/", "..."))
        raise Refusal(Text("fraction_needs_inches"), suggestions=offers)
    return text


def _decimal(found: re.Match[str], fraction: Fraction) -> str:
    if fraction >= 1:
        return found[0]
    # Only the size itself has a whole part: in 2 -1/64 the rest is a deviation.
    if found["whole"] and found.start():
        return f"{found['whole']}{found['parting']}{plain(fraction)}"
    return unmistakable(plain(int(found["whole"] or 0) + fraction))
