"""The property class of a bolt: its field, and the look-up of its strengths."""

import re
from typing import Unpack

from ...sheet import Choice, Sheet, Term, Text
from ...sheet.fields import Options
from ...standards.bolt_classes import CLASSES, OLD_NAMES, SERIES
from ...typography import loose

_WORDS = ("property class", "class", "grade", "cl.", "κατηγορία", "κατηγορίας", "κλάση", "ποιότητα")
_WORD_FIRST = re.compile(f"^(?:{'|'.join(re.escape(loose(word)) for word in _WORDS)})[: ]*(?=[0-9])")


def _number_alone(name: str) -> str:
    return _WORD_FIRST.sub("", name)


def class_choice(**options: Unpack[Options]) -> Choice:
    """A field for 8.8 and its like, which also reads old names such as 8G."""
    options.setdefault("series", lambda _: SERIES)
    return Choice(*CLASSES, verbatim=True, aliases=OLD_NAMES, shorten=_number_alone, **options)


def look_up_yield(sheet: Sheet, name: str) -> Term:
    """The nominal yield strength, under both conventions. Warns of a withdrawn class."""
    found = CLASSES[name]
    if found.withdrawn:
        sheet.warn("class_withdrawn", name=name)
    first, _, second = name.partition(".")
    note = Text("yield_of_class", name=name, first=first, second=second)
    return sheet.lookup("bolt_yield", sheet.quantity(found.yield_strength, "MPa"), note, source="iso898")


def look_up_tensile(sheet: Sheet, name: str) -> Term:
    note = Text("tensile_of_class", name=name, first=name.partition(".")[0])
    return sheet.lookup("bolt_tensile", sheet.quantity(CLASSES[name].tensile_strength, "MPa"), note, source="iso898")


def require_yield_of_class(sheet: Sheet, typed: Term | None, name: str | None) -> None:
    if typed and name:
        tensile = sheet.quantity(max(CLASSES[name].tensile_strength, CLASSES[name].tensile_min or 0), "MPa")
        sheet.require(float(typed) <= tensile.value, typed.input, "yield_above_class", name=name, tensile=tensile)
