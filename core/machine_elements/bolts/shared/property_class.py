"""The property class or grade of a bolt: its field, and the look-up of its strengths."""

import re
from functools import lru_cache
from typing import Unpack

from ...sheet import Choice, Refusal, Sheet, Term, Text
from ...sheet.fields import Context, Options, Reading, as_text
from ...sheet.record import Step
from ...standards.bolt_classes import CLASSES, FAMILY_SERIES, GRADES, LARGEST_SIZE, OLD_NAMES, Grade, family, grade_at
from ...typography import loose

_WORDS = ("property class", "class", "grade", "cl.", "κατηγορία", "κατηγορίας", "κλάση", "ποιότητα")
_WORD_FIRST = re.compile(f"^(?:{'|'.join(re.escape(loose(word)) for word in _WORDS)})[: ]*(?=[0-9]|A[24])")
_SAE_WORDS = ("Grade", "Gr", "Gr.", "SAE Grade", "SAE Gr.", "SAE J429 Grade", "J429 Grade")
_ALIASES = OLD_NAMES | {f"{word} {name[-1]}": name for name in FAMILY_SERIES["sae"] for word in _SAE_WORDS}
_OF_ANY_SIZE = tuple(name for name in CLASSES if name not in LARGEST_SIZE)
_SOURCES = {"iso": "iso898", "sae": "sae_j429", "stainless": "iso3506"}
_RULES_OF_CLASSES = {"bolt_yield": "yield_of_class", "bolt_tensile": "tensile_of_class"}


def _number_alone(name: str) -> str:
    return _WORD_FIRST.sub("", name)


def _series(held: str) -> tuple[str, ...]:
    """The family of what the field holds."""
    name = loose(held)
    if name.startswith("A4"):
        return tuple(each.replace("A2", "A4") for each in FAMILY_SERIES["stainless"])
    if name.startswith("A2") or name in (loose("stainless"), loose("ανοξείδωτος")):
        return FAMILY_SERIES["stainless"]
    return FAMILY_SERIES["sae" if name.startswith("SAE") or name in map(loose, _ALIASES.keys() - OLD_NAMES) else "iso"]


class _SteelClasses(Choice):
    """Says why it does not take a grade that other calculators do."""

    def read(self, typed: object, context: Context) -> Reading:
        text = as_text(typed)
        if text not in self.choices and not self.offers(text, context) and _EVERY_GRADE.offers(text, context):
            raise Refusal(Text("grade_not_taken", name=_EVERY_GRADE.read(text, context).value))
        return super().read(typed, context)


def class_choice(*, every_grade: bool = False, **options: Unpack[Options]) -> Choice:
    """A field for 8.8 and its like, which also reads old names such as 8G.

    With `every_grade` it takes 9.8 and the SAE and stainless grades too. The look-ups then need the diameter.
    """
    if every_grade:
        options.setdefault("series", _series)
        return Choice(*GRADES, verbatim=True, aliases=_ALIASES, shorten=_number_alone, **options)
    options.setdefault("series", lambda _: FAMILY_SERIES["iso"])
    return _SteelClasses(*_OF_ANY_SIZE, verbatim=True, aliases=OLD_NAMES, shorten=_number_alone, **options)


_EVERY_GRADE = class_choice(every_grade=True)


def grade_of(sheet: Sheet, name: str, diameter: Term | None) -> Grade:
    """Refuses a size in which the grade is not made. Without a diameter, its weakest range."""
    bands = GRADES[name]
    if diameter is None:
        return min(bands, key=lambda band: (band.yield_strength, band.proof or 0))
    if found := grade_at(name, float(diameter)):
        return found
    key, limit = (
        ("grade_from", bands[0].smallest) if diameter.value < bands[0].smallest else ("grade_up_to", bands[-1].largest)
    )
    raise Refusal(Text(key, name=name, limit=sheet.quantity(limit, "mm")), "property_class")


@lru_cache(maxsize=64)
def _strength(step: str, grade: Grade, strength: int, conventions: str) -> Step:
    sheet, name = Sheet(conventions), grade.name
    first, _, second = name.partition(".")
    if name in CLASSES and step in _RULES_OF_CLASSES:
        note = Text(_RULES_OF_CLASSES[step], name=name, first=first, second=second)
    elif grade.family == "sae":
        smallest, largest = (sheet.quantity(each, "mm") for each in (grade.smallest, grade.largest))
        note = Text("strength_of_size", name=name, smallest=smallest, largest=largest)
    else:
        note = Text("strength_of_grade", name=name)
    return Step(Term(step, sheet.quantity(strength, grade.unit)), None, _SOURCES[grade.family], note, grade.status)


def look_up_yield(sheet: Sheet, name: str, diameter: Term | None = None) -> Term:
    """Of a class the nominal yield strength, under both conventions. Warns of a withdrawn class."""
    grade = grade_of(sheet, name, diameter)
    if name in CLASSES and CLASSES[name].withdrawn:
        sheet.warn("class_withdrawn", name=name)
    return sheet.write(_strength("bolt_yield", grade, grade.yield_strength, sheet.conventions))


def look_up_tensile(sheet: Sheet, name: str, diameter: Term | None = None) -> Term:
    grade = grade_of(sheet, name, diameter)
    return sheet.write(_strength("bolt_tensile", grade, grade.tensile_strength, sheet.conventions))


def look_up_proof(sheet: Sheet, name: str, diameter: Term | None = None) -> Term | None:
    """Stainless and withdrawn classes have none."""
    grade = grade_of(sheet, name, diameter)
    return sheet.write(_strength("proof_strength", grade, grade.proof, sheet.conventions)) if grade.proof else None


def require_yield_of_class(sheet: Sheet, typed: Term | None, name: str | None) -> None:
    if typed and name:
        grade = GRADES[name][0]
        least = CLASSES[name].tensile_min if family(name) == "iso" else None
        tensile = sheet.quantity(max(grade.tensile_strength, least or 0), grade.unit)
        sheet.require(float(typed) <= tensile.value, typed.input, "yield_above_class", name=name, tensile=tensile)
