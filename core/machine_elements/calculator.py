"""The base of every calculator: reads its inputs, runs its working and words its refusals."""

from collections.abc import Iterable, Mapping
from typing import ClassVar

from .backwards import Outcome, Search, Work, finish, is_load, seeds_of
from .locale import LANGUAGES, catalog, words
from .second_look import check_supposition, weigh_doubts
from .sheet.fields import Context, Field, Typed
from .sheet.inputs import Inputs, is_empty
from .sheet.record import Check, Record
from .sheet.text import InputError, Refusal, Text
from .sheet.units import CONVENTIONS
from .sheet.voice import Voice
from .sheet.worksheet import Sheet, Supposition
from .solution import Solution


class Calculator(Inputs):
    """Declares its inputs as attributes, and writes its working in `_work`."""

    slug: ClassVar[str]
    chapter: ClassVar[str]
    position: ClassVar[int]
    """Its place in the chapter."""
    results: ClassVar[tuple[str, ...]]
    """Every name a solution's `results` can hold."""
    examples: ClassVar[Mapping[str, Mapping[str, Typed]]]
    """Named calls. The page opens with the first; together they reach every step."""
    _groups: ClassVar[tuple[str, ...]] = ()
    """The order of the form's parts."""
    _borrows: ClassVar[tuple[str, ...]] = ()
    """Catalogs of words it needs besides its chapter's and its own."""
    _catalogs: ClassVar[tuple[str, ...]]
    _chosen: ClassVar[tuple[str, ...]] = ()
    """Inputs that it chooses itself when they are left empty, and gives as results of the same name."""
    _replaced_by: ClassVar[Mapping[str, str]] = {}
    """For an input, those that override what it sets, parted by spaces. A lecturer's lock covers them too."""

    def __init_subclass__(cls) -> None:
        super().__init_subclass__()
        if "slug" not in vars(cls):
            *_, cls.chapter, module = cls.__module__.split(".")
            cls.slug = module.replace("_", "-")
            cls._catalogs = (cls.chapter, *cls._borrows, f"calculators/{cls.slug}")

    @classmethod
    def title(cls, lang: str = "en") -> str:
        return catalog(lang, f"calculators/{cls.slug}")["title"]

    @classmethod
    def summary(cls, lang: str = "en") -> str:
        """The question it answers."""
        return catalog(lang, f"calculators/{cls.slug}")["summary"]

    def _work(self, sheet: Sheet) -> None:
        raise TypeError("each calculator writes its own working")

    def solve(self, *, lang: str = "en", conventions: str = "standard", find: str | None = None) -> Solution:
        """The worked solution. See `machine_elements.solve`."""
        check_settings(lang, conventions)
        try:
            context = Context(lang, conventions, self._catalogs)
            return Solution(self._solved(context) if find is None else finish(self._backwards(find, context))[0], lang)
        except Refusal as refusal:
            raise input_error(refusal, lang, self._catalogs) from None

    def _solved(self, context: Context) -> Record:
        """Still in no language: that of `context` only decides how numbers are read."""
        record = self._record(self._typed, context)
        record = weigh_doubts(record, self._typed, lambda typed: self._record(typed, context))
        if context.conventions == "course" and record.ok is not False:
            record = record._replace(warnings=record.warnings + self._unsafe_under_course(record, context))
        return record

    def _field_to_find(self, name: str, context: Context) -> Field[object]:
        """The declaration that steers the search. Override it where other inputs decide whether a series applies."""
        return self.inputs[name]

    def _backwards(self, name: str, context: Context) -> Work[tuple[Record, Outcome]]:
        if not isinstance(name, str) or name not in self.inputs:
            raise Refusal(Text("not_a_choice", text=str(name)[:60], choices=list(self.inputs)), "find")
        field, held = self._field_to_find(name, context), self._held(name, context)
        typed = {**self._typed, **held}
        search = Search(field, lambda value: self._on_trial({**typed, name: value}, context), context)
        outcome = yield from search.run(typed.get(name), seeds_of(name, self.examples))
        found = {name: search.as_input(outcome.found.value)}
        record = self._with({**self._typed, **found})._solved(context)
        if held and self._choices(record) != held:
            record = self._with({**typed, **found})._solved(context)
        return outcome.announce(record, name, self._choices(record) if name not in self._chosen else {}), outcome

    def _on_trial(self, typed: Mapping[str, object], context: Context) -> Record:
        """The solution by which a search judges a value."""
        return self._record(typed, context)

    def _choices(self, record: Record) -> dict[str, str]:
        """What the calculator chose for itself."""
        left = [name for name in self._chosen if is_empty(self._typed.get(name))]
        return {result.name: str(result.value) for result in record.results if result.name in left}

    def _held(self, name: str, context: Context) -> dict[str, str]:
        """The choices of the case as it stands, which a search for another input must not change."""
        if not self._chosen or name in self._chosen:
            return {}
        # A part that was chosen for no load says nothing about the load.
        if is_load(self.inputs[name]) and is_empty(self._typed.get(name)):
            return {}
        try:
            record = self._record(self._typed, context)
        except Refusal:
            return {}
        return {} if record.ok is False else self._choices(record)

    @classmethod
    def _record(cls, typed: Mapping[str, object], context: Context) -> Record:
        record, suppositions = cls._worked(typed, context)
        for supposition in suppositions if context.conventions == "standard" else ():
            try:
                supposed = cls._worked(typed, context, supposition.name)[0]
            except Refusal:
                record = record.with_check(Check(supposition.name, False, None, note=supposition.note))
                continue
            case = cls._with(typed)
            # A size that the calculator chooses must hold as things really stand.
            if not supposition.needs and case._choices(supposed) != case._choices(record):
                return supposed._replace(warnings=(supposition.note, *supposed.warnings))
            record = check_supposition(record, supposed, supposition)
        return record

    @classmethod
    def _worked(
        cls, typed: Mapping[str, object], context: Context, supposing: str = ""
    ) -> tuple[Record, Iterable[Supposition]]:
        filled, given = cls._from_typed(typed, context)
        sheet = Sheet(context.conventions, cls.results, given, supposing)
        try:
            filled._work(sheet)
        except Refusal as refusal:
            refusal.field = refusal.field or given[0].name
            raise
        record = sheet.close(cls.slug, cls._catalogs, given)
        sheet.drop_figures()
        return record, sheet.suppositions.values()

    def _unsafe_under_course(self, course: Record, context: Context) -> tuple[Text, ...]:
        if course.status == "solved":
            return ()
        try:
            standard = self._record(self._typed, context._replace(conventions="standard"))
            if standard.ok is not False and self._choices(standard) != (chosen := self._choices(course)):
                standard = self._record({**self._typed, **chosen}, context._replace(conventions="standard"))
        except Refusal as refusal:
            return (Text("refused_under_standard", reason=refusal.cause),)
        known = words(context.lang, self._catalogs)
        return tuple(
            Text(
                "fails_under_standard",
                check=Text(f"checks.{check.name}.label"),
                why=Text(key if (key := f"checks.{check.name}.course") in known else "course_rounds"),
            )
            for check in standard.checks
            if check.ok is False
        )


def check_settings(lang: str, conventions: str = "standard") -> None:
    for name, value, choices in (("lang", lang, LANGUAGES), ("conventions", conventions, CONVENTIONS)):
        if value not in choices:
            refusal = Refusal(Text("not_a_choice", text=str(value)[:60], choices=choices), name)
            raise input_error(refusal, lang if lang in LANGUAGES else "en")


def input_error(refusal: Refusal, lang: str, catalogs: tuple[str, ...] = ()) -> InputError:
    """The refusal in words: the field by label and name, the row and column, the cause, the offers."""
    voice = Voice(words(lang, catalogs), lang)
    label = voice.words.get(f"terms.{refusal.field}.label")
    place = [f"{voice.say(Text(f'terms.{refusal.field}.label'))} ({refusal.field})" if label else refusal.field[:60]]
    if refusal.row is not None:
        place.append(voice.say(Text("in_row", row=str(refusal.row))))
    if refusal.column:
        place.append(voice.words.get(f"terms.{refusal.field}_{refusal.column}.label", refusal.column[:60]))
    reason = voice.say(refusal.cause)
    offers = tuple(voice.as_typed(each) for each in refusal.suggestions)
    message = f"{', '.join(place)}: {reason}"
    if offers:
        message += " " + voice.say(Text("try_instead", options=" | ".join(offers)))
    return InputError(message, refusal.field, reason, offers, refusal.row, refusal.column)
