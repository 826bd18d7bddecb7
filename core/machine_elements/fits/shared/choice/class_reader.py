"""Reads a class or a fit whose size is another input: ``H7``, ``H7/s6``. The size may be repeated before it."""

import re
from collections.abc import Callable
from fractions import Fraction
from typing import NamedTuple, TypeVar

from ....sheet import Refusal, Text
from ....sheet.digits import plain
from ....sheet.text import Malformed
from ....standards.iso286 import ToleranceClass
from ....typography import tidy
from ..size_reader import read_fit, read_size, require_class

T = TypeVar("T")
# Between them these sizes have every class of the standard.
_TRIAL_SIZES = ("40", "3", "600")


class Classes(NamedTuple):
    classes: tuple[ToleranceClass, ...]
    nominal: Fraction | None = None

    def __str__(self) -> str:
        size = "" if self.nominal is None else f"{plain(self.nominal)} "
        return size + "/".join(map(str, self.classes))

    def at(self, nominal: Fraction) -> tuple[ToleranceClass, ...]:
        """The classes, if they exist at this size. Call it under `blame`."""
        if self.nominal not in (None, nominal):
            raise Refusal(Text("other_size", size=nominal), suggestions=[str(Classes(self.classes))])
        for each in self.classes:
            require_class(nominal, each, self._speller(each))
        return self.classes

    def _speller(self, old: ToleranceClass) -> Callable[[ToleranceClass], str]:
        return lambda new: str(Classes(tuple(new if each == old else each for each in self.classes)))


def read_class(typed: str, lang: str) -> Classes:
    size, sized = _read(read_size, typed, lang, "one_class_expected")
    if not size.tolerance_class:
        raise Refusal(Text("one_class_expected"))
    return Classes((size.tolerance_class,), size.nominal if sized else None)


def read_pair(typed: str, lang: str) -> Classes:
    fit, sized = _read(read_fit, typed, lang, "two_classes_expected")
    return Classes((fit.hole, fit.shaft), fit.nominal if sized else None)


def _read(reader: Callable[[str, str], T], typed: str, lang: str, expected: str) -> tuple[T, bool]:
    """What `reader` makes of the text, and whether the text had a size of its own."""
    sized = bool(re.match(r"(?:[Øø⌀∅]|[Φφϕ](?= ?[0-9]+ ?[^0-9/ ]))? ?[0-9]", tidy(typed)))
    refusals = []
    # With its unit, or the text's first letters could be taken for one.
    for prefix in ("",) if sized else (f"{size} mm " for size in _TRIAL_SIZES):
        try:
            return reader(prefix + typed, lang), sized
        except Refusal as refusal:
            offers = [
                offer.removeprefix(prefix).removeprefix(prefix.removesuffix("mm ")) for offer in refusal.suggestions
            ]
            refusals.append(
                Refusal(Text(expected) if isinstance(refusal, Malformed) else refusal.cause, suggestions=offers)
            )
    raise refusals[0]
