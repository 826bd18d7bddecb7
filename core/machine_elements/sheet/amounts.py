"""Reads a number with its unit, as a field of one kind takes it: ``Ø40``, ``275°``, ``1 ft 2 in``, ``0,5 μ``."""

import re
from fractions import Fraction

from ..typography import tidy
from .digits import plain
from .kinds import LENGTH, SPEED, TEMPERATURE, Kind
from .numerals import Numbers, split_number
from .text import Refusal, Text
from .units import Unit, read_unit

DIAMETER_SIGN = re.compile(r"^[Øø⌀∅Φφϕ] ?")
_TWO_SIZES = re.compile(r"[0-9] ?[x×XχΧ] ?(?!10 ?(?:\^|\*\*))[0-9]")
_LONE_MU = re.compile(r"(?<![^\W\d])µ(?![^\W\d])")
_SECOND_PART = re.compile(r"""([^\W\d]+\.?|')[ -]?([0-9].*)""")


def split_amount(typed: str, lang: str, kind: Kind | None = None) -> tuple[Numbers, Unit | None]:
    """What the number can mean, and its unit if one is written. Without a `kind`, any unit is taken."""
    text = tidy(typed)
    if kind and kind.dimension == LENGTH.dimension:
        text = DIAMETER_SIGN.sub("", text)
        if _TWO_SIZES.search(text):
            raise Refusal(Text("two_sizes", text=text))
    numbers, written = split_number(text, lang)
    if not written.strip("."):
        return numbers, None
    try:
        unit = _unit(written, kind)
    except Refusal:
        if summed := _sum_of_parts(numbers, written, lang, kind):
            return summed
        raise
    if unit.symbol == "s⁻¹" and kind in (SPEED, None):
        offers = [f"{plain(numbers.readings[0])} {each}" for each in ("rps", "rad/s")]
        raise Refusal(Text("turns_or_radians"), suggestions=offers)
    return numbers, unit


def _unit(written: str, kind: Kind | None) -> Unit:
    if kind is None:
        if written == "µ":
            raise Refusal(Text("unit_ambiguous", unit=written, options=["m", "µm"]))
        return read_unit(written)
    # The Greek for m, but also the workshop's word for a micrometre.
    if "µ" in written and (kind.toleranced or kind.unit().startswith("µm")):
        written = _LONE_MU.sub("µm", written)
    elif kind == TEMPERATURE and written in ("°", "o", "ο"):
        written = "°C"
    return read_unit(written, kind.dimension)


def _sum_of_parts(first: Numbers, written: str, lang: str, kind: Kind | None) -> tuple[Numbers, Unit] | None:
    """Whole large units and then less than one of them in a smaller unit, as in ``1 m 50 cm``."""
    parts = _SECOND_PART.fullmatch(written)
    if not parts or len(first.readings) > 1 or first.readings[0] % 1:
        return None
    try:
        large, (second, small) = _unit(parts[1], kind), split_amount(parts[2], lang, kind)
    except Refusal:
        return None
    if small is None or (small.dimension, small.kiloponds) != (large.dimension, large.kiloponds):
        return None
    ratio: Fraction = large.scale / small.scale
    if ratio <= 1 or large.dimension == TEMPERATURE.dimension or not 0 <= second.readings[-1] < ratio:
        return None
    whole = first.readings[0] * ratio
    return Numbers([whole + (-part if whole < 0 else part) for part in second.readings]), small
