"""Formulas as MathML."""

import re
from collections.abc import Sequence
from functools import cache, lru_cache

from ..sheet.digits import Numeral
from ..sheet.markup import escape
from ..sheet.voice import Symbol, with_unit

_TAG = re.compile("<[^>]*>")
_WIDEST_PIECE = 26
"""Characters that surely fit 320 px."""
_WIDEST_IN_COLUMN = 54
"""Those that fit one of two columns on A4."""
_SURELY_SHORT = 150
"""With its tags."""
_FOCUSABLE = ' tabindex="0"'
_OPENING = '<math displaystyle="true">'
_BETWEEN = f"</math>{_OPENING}"


class MathML:
    stacks = True

    def symbol(self, symbol: Symbol) -> str:
        # A browser slants only a lone letter, so a prime stands apart.
        letters = symbol.base.removesuffix("′")
        base = f"<mi>{escape(letters)}</mi>"
        base = base if letters == symbol.base else f"<mrow>{base}<mi>′</mi></mrow>"
        return f"<msub>{base}<mtext>{escape(symbol.subscript)}</mtext></msub>" if symbol.subscript else base

    def amount(self, numeral: Numeral, unit: str, lang: str) -> str:
        # One element for the whole number, or a decimal comma is spaced like a list's.
        number = f"<mn>{numeral.mantissa(lang)}</mn>"
        if numeral.exponent:
            exponent = str(numeral.exponent).replace("-", "−")
            number += f'<mo lspace="0" rspace="0">·</mo><msup><mn>10</mn><mn>{exponent}</mn></msup>'
        return number + _unit(unit)

    def operator(self, sign: str) -> str:
        return _operator(sign)

    def prefix(self, sign: str) -> str:
        return '<mo largeop="false">∑</mo>' if sign == "Σ" else f'<mo form="prefix">{sign}</mo>'

    def fenced(self, inner: str, fences: str) -> str:
        return f"<mrow><mo>{fences[0]}</mo><mrow>{inner}</mrow><mo>{fences[1]}</mo></mrow>"

    def bracket(self, fence: str) -> str:
        return f'<mo stretchy="false">{fence}</mo>'

    def fraction(self, above: str, below: str) -> str:
        return f"<mfrac><mrow>{above}</mrow><mrow>{below}</mrow></mfrac>"

    def power(self, base: str, exponent: str) -> str:
        return f"<msup><mrow>{base}</mrow><mrow>{exponent}</mrow></msup>"

    def root(self, inner: str, degree: int) -> str:
        return f"<msqrt>{inner}</msqrt>" if degree == 2 else f"<mroot><mrow>{inner}</mrow><mn>3</mn></mroot>"

    def function(self, name: str, arguments: Sequence[str], separator: str) -> str:
        listed = self.fenced(f"<mo>{separator}</mo>".join(arguments), "()")
        return f'<mrow><mi mathvariant="normal">{name}</mi>{listed}</mrow>'


MATHML = MathML()


@lru_cache(maxsize=128)
def _unit(unit: str) -> str:
    return f'<mtext class="me-unit">{escape(with_unit("", unit))}</mtext>' if unit else ""


@cache
def _operator(sign: str) -> str:
    # The form is stated because a piece that starts a line would otherwise be spaced as a prefix.
    return f'<mo form="infix">{escape(sign)}</mo>'


@lru_cache(maxsize=512)
def inline(symbol: Symbol) -> str:
    return f"<math>{MATHML.symbol(symbol)}</math>"


def run(pieces: Sequence[str]) -> str:
    """One element for each piece, since browsers break lines between formulas but not inside them.

    The pieces move to a new line together, or a line could end on a false equality: d − 0.65·P = 12.
    """
    if len(pieces) < 2:
        return f"{_OPENING}{pieces[0]}</math>" if pieces else ""
    return f"<span>{_OPENING}{_BETWEEN.join(pieces)}</math></span>"


def box(content: str, tag: str = "div", marks: str | None = None) -> str:
    """Holds runs of formulas. Give `marks` if those of its `width` are known."""
    return f'<{tag} class="me-maths"{width(content) if marks is None else marks}>{content}</{tag}>'


def width(content: str) -> str:
    """As attributes. A box with a piece that may be wider than a phone scrolls, so it takes the keyboard."""
    pieces = [piece for piece in content.split("</math>") if len(piece) > _SURELY_SHORT]
    longest = max([len(_TAG.sub("", piece)) for piece in pieces], default=0)
    return (_FOCUSABLE if longest > _WIDEST_PIECE else "") + (' data-wide=""' if longest > _WIDEST_IN_COLUMN else "")
