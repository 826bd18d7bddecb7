"""Folds the many ways of typing one character into a single one."""

import re
import unicodedata

DASHES = "‐‑‒–—―−﹘﹣－⁻˗"
INVISIBLE = "\u00ad\u200b\u200c\u200d\u200e\u200f\u202a\u202b\u202c\u202d\u202e\u2060\ufeff"
# Middle dots, among them the Greek ano teleia, which a Greek keyboard offers in their place.
DOTS = "·\u0387⋅∙•"

_SIGNS = str.maketrans(
    dict.fromkeys(DASHES, "-")
    | dict.fromkeys(INVISIBLE, "")
    | dict.fromkeys(DOTS, "*")
    | {"º": "°", "˚": "°", "’": "'", "′": "'", "∕": "/", "⁄": "/", "″": '"', "”": '"'}
)
_LATIN = str.maketrans("ΑΒΕΖΗΙΚΜΝΟΡΤΥΧαεζικοτχ", "ABEZHIKMNOPTYXaezikotx")
_SUPERSCRIPT = re.compile("[⁺⁻]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+")
# Spelled out, 1½ would be 11/2.
_ALL_BUT_FRACTIONS = re.compile("[^¼-¾⅐-⅟↉]+")


def tidy(text: str) -> str:
    """One kind of dash, space, product sign and micro sign; ``mm²`` becomes ``mm^2``."""
    if not text.isascii():
        text = _SUPERSCRIPT.sub(r"^\g<0>", text).translate(_SIGNS)
        text = _ALL_BUT_FRACTIONS.sub(lambda run: unicodedata.normalize("NFKC", run[0]), text)
        text = text.translate(_SIGNS).replace("μ", "µ")
    return " ".join(text.split())


def latin(text: str) -> str:
    """Greek letters that can stand for only one Latin letter, as that letter.

    η, ν, ρ and υ stay: each looks like one letter and shares its key with another.
    """
    return text.translate(_LATIN)


def unaccented(text: str) -> str:
    return "".join(c for c in unicodedata.normalize("NFD", text) if not unicodedata.combining(c))


def loose(text: str) -> str:
    """A name without its case, accents, spaces and hyphens, to compare names as people write them."""
    return re.sub(r"(?<=\w)[ _-]+(?=\w)", "", latin(unaccented(tidy(text)).upper()))
