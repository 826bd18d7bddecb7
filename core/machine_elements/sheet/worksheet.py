"""The sheet a calculator writes its working on."""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cached_property, partial
from typing import TYPE_CHECKING, Concatenate, NamedTuple, ParamSpec, TypeVar

from ..locale import Catalogs, PartWords
from ..mistakes import AuthorError
from .digits import Real, plain
from .expression import Comparison, Expr, Number, Term, described
from .kinds import Kind, usual_kind
from .maths import PI
from .numerals import unmistakable
from .quantity import Quantity, quantity
from .record import (
    Cell,
    Check,
    Entry,
    Figure,
    File,
    Gauge,
    Given,
    Heading,
    Link,
    Part,
    Record,
    Remark,
    Result,
    Status,
    Step,
    Table,
    Weight,
    checks_among,
    standing,
    verdict_of,
    what_is_open,
)
from .text import Missing, Refusal, Sentences, Text, Wanted
from .voice import Designation, Voice

if TYPE_CHECKING:
    from .parts import Results, Solvable

P = ParamSpec("P")
T = TypeVar("T")
_COURSE_PI = Number(3.14)
_COURSE_SHARES_OF_PI = {64: 0.05, 32: 0.1, 16: 0.2}


def _text(note: Text | str | None) -> Text | None:
    return Text(note) if isinstance(note, str) else note


def _written(term: Term) -> str:
    unit = term.quantity.kind.unit()
    return f"{unmistakable(plain(term.quantity.magnitude(unit)))} {unit}".rstrip()


def _call(draw: Callable[..., object], args: tuple[object, ...], named: dict[str, object], voice: Voice) -> object:
    return draw(voice, *args, **named)


class Supposition(NamedTuple):
    """Another way that things may stand, under which the whole working is done again."""

    name: str
    note: Text
    needs: tuple[str, ...]
    """The inputs that would settle whether it holds. With none it does hold, and failing under it is a failure."""


class Sheet:
    """Collects steps, checks and drawings. A step named in the calculator's `results` is published."""

    def __init__(
        self,
        conventions: str,
        results: Sequence[str] = (),
        given: Sequence[Given] = (),
        inputs: Mapping[str, object] = {},
        *,
        supposing: str = "",
        on_trial: tuple[str, ...] = (),
    ) -> None:
        self.conventions, self.results, self.inputs = conventions, results, inputs
        self.supposing, self.on_trial = supposing, on_trial
        self.suppositions: dict[str, Supposition] = {}
        self._given = given
        self._ruled_out = False
        self.course = conventions == "course"
        self.pi: Expr = _COURSE_PI if self.course else PI
        self._working: list[Entry] = []
        self._results: dict[str, Result] = {}
        self._headline: tuple[str, ...] = ()
        self._verdict: Text | None = None
        self._warnings: list[Text] = []
        self._figures: list[Figure] = []
        self._files: list[File] = []
        self._writer: Callable[[Record, Voice, str], str] | None = None
        self._lead = ""
        self._tables: list[Table] = []
        self._links: list[Link] = []
        self._part_words: Catalogs = ()

    def scratch(self) -> "Sheet":
        """A sheet for working that nobody sees."""
        return Sheet(self.conventions, self.results, self._given, self.inputs, supposing=self.supposing)

    def first_passing(
        self,
        sizes: Sequence[T],
        work: Callable[["Sheet", T], object],
        *,
        near: int | None = None,
        too_large: Sequence[str] = (),
    ) -> T | None:
        """The first of `sizes` for which `work`, on a scratch sheet, fails no check and does not return False.

        Each is tried in turn. Give `near`, the place of a guess, only if every size after one that passes does too,
        up to one that is refused or fails a check named in `too_large`: the search then halves the series.
        """
        low, high, found = 0, len(sizes) - 1, None
        place, first_try = min(near or 0, high), True
        while low <= high:
            trial = self.scratch()
            try:
                passes = work(trial, sizes[place]) is not False and trial.ok is not False
                overshot = bool(too_large) and any(c.ok is False and c.name in too_large for c in trial.checks)
            except Refusal:
                if near is None:
                    raise
                passes, overshot = False, True
            found = sizes[place] if passes else found
            low, high = (low, place - 1) if passes or overshot else (place + 1, high)
            # A good guess is off by one at most, so its neighbour comes next.
            place = max(low, min(place, high)) if near is None or first_try else (low + high) // 2
            first_try = False
        return found

    def part(self, name: str, calculator: type["Solvable"], /, **inputs: object) -> "Results":
        """Work another calculator as a stage, and return its results. Its checks become ``<name>.<check>``.

        Each input is a term, a formula, the value of one of our own inputs, or text in English.
        """
        from .parts import Results, Stage  # Few calculators have parts, and a phone loads what is imported.

        if any(isinstance(entry, Part) and entry.name == name for entry in self._working):
            raise AuthorError(f"Two parts are called {name}. Give each its own name.")
        stage = Stage(name, calculator, inputs, self.inputs, {each.name: each for each in self._given})
        record = stage.solve(self.conventions)
        self._working += [Part(name, record), *stage.checks(record)]
        self._warnings += map(stage.quoted, record.warnings)
        self._figures += stage.figures(record)
        self._part_words += (PartWords(name, record.catalogs),)
        # The outer calculator's own sentence cannot know why a part fails.
        self._ruled_out |= record.ok is False
        return Results(name, record, stage.origins)

    def pi_over(self, divisor: int) -> Expr:
        """π/64, π/32 or π/16, which the course rounds to 0.05, 0.1 and 0.2."""
        return Number(_COURSE_SHARES_OF_PI[divisor]) if self.course else self.pi / divisor

    def quantity(self, number: Real, unit: str, kind: Kind | None = None) -> Quantity:
        """A table's number in its own unit; a kilopond follows the conventions."""
        return quantity(number, unit, kind, self.conventions)

    def step(
        self,
        name: str,
        formula: Expr,
        kind: Kind | None = None,
        *,
        source: str = "",
        note: Text | str | None = None,
        row: int | None = None,
        status: Status = "confirmed",
        rounding: int = 0,
    ) -> Term:
        """Show `formula` and return its value under the symbol of `name`.

        `source` is a key of ``[sources]`` and a place in it: ``"moschidis (5-7)"``. `note` replaces the
        term's usual ``why``. `row` numbers the symbol, for a step made once per table row.
        A limit is shown rounded to its safe side, so that it passes when typed back in: `rounding` is 1 or −1.
        """
        if not isinstance(formula, Expr):
            raise AuthorError(f"The step {name} needs a formula of terms. For a number, use sheet.lookup.")
        if kind is None:
            kind = usual_kind(formula.dimension)
        elif kind.dimension != formula.dimension:
            wanted = f"in {kind.unit()}" if kind.unit() else "a pure number"
            raise AuthorError(
                f"The step {name} should be {wanted}, but is {described(formula)}. Add the missing factor."
            )
        value = Quantity(formula.value, kind, self.conventions)
        term = Term(name, value, row=row, given=False, input=formula.input)
        self.write(Step(term.rounded(rounding) if rounding else term, formula, source, _text(note), status))
        return term

    def lookup(
        self,
        name: str,
        value: Quantity,
        note: Text | str | None,
        *,
        source: str = "",
        row: int | None = None,
        status: Status = "confirmed",
    ) -> Term:
        """Show a value that no formula gives. `note` names the table row, or how it was found."""
        term = Term(name, Quantity(value.value, value.kind, self.conventions), row=row)
        return self.write(Step(term, None, source, _text(note), status))

    def found(self, name: str, value: Quantity, note: Text | str, *, source: str = "") -> Term:
        """Show a value that was found numerically. Unlike a table's, it is rounded like any other result."""
        term = Term(name, Quantity(value.value, value.kind, self.conventions), given=False)
        return self.write(Step(term, None, source, _text(note), "confirmed"))

    def typed(self, term: Term | None) -> Term | None:
        """An input that stands in for a look-up, and is then its result: ``sheet.typed(x) or sheet.lookup(…)``."""
        if term is not None and term.name in self.results:
            self.publish(term.name, term)
        return term

    def write(self, step: Step) -> Term:
        """Show a step that is already worked out. Solutions may share it."""
        self._working.append(step)
        term = step.term
        if term.name in self.results and term.row is None:
            self._results[term.name] = Result(term.name, term.quantity, term)
        return term

    def publish(
        self,
        name: str,
        value: Term | str | bool | Sequence[str] | Sequence[Term],
        *,
        verbatim: bool = False,
        listed: bool = True,
    ) -> None:
        """Make a result of something that is not a step of that name.

        Text is shown through ``[choices.<name>]`` unless `verbatim`, as a designation is.
        A result that is not `listed` is there for programs, but left out of the report.
        """
        if name not in self.results:
            raise AuthorError(f"{name} is published, but not declared. Add it to the calculator's results.")
        if isinstance(value, Term):
            result = Result(name, value.quantity, value, listed)
        elif isinstance(value, bool):
            result = Result(name, value, Text("yes" if value else "no"), listed)
        elif isinstance(value, str):
            result = Result(name, value, Designation(value) if verbatim else Text(f"choices.{name}.{value}"), listed)
        else:
            values = tuple([each.quantity if isinstance(each, Term) else each for each in value])
            result = Result(name, values, tuple(value), listed)
        self._results[name] = result

    def check(
        self,
        name: str,
        comparison: Comparison,
        *,
        source: str = "",
        note: Text | str | None = None,
        gauge: Gauge = "share",
    ) -> bool:
        """Make a check, written as demand <= capacity or capacity >= demand. Give `gauge` if no percentage fits it."""
        if not isinstance(comparison, Comparison):
            raise AuthorError(f"The check {name} needs a comparison of terms, such as stress <= allowable.")
        demand, capacity = comparison.ordered()
        share = max(0.0, float(demand) / float(capacity)) if float(capacity) > 0 else math.inf
        utilisation = share if math.isfinite(share) else None
        ok = bool(comparison)
        self._working.append(Check(name, ok, utilisation, comparison, source, _text(note), gauge=gauge))
        return ok

    def rule_out(self, name: str, comparison: Comparison, *, source: str = "", note: Text | str | None = None) -> bool:
        """A check that is listed only if it fails: one of the best case, whose passing would prove nothing."""
        if comparison:
            return True
        self._ruled_out = True
        return self.check(name, comparison, source=source, note=note)

    def reject(self, name: str, note: Text | str) -> None:
        """Fail a check that compares no numbers."""
        self._ruled_out = True
        self._working.append(Check(name, False, None, note=_text(note)))

    def not_checked(
        self,
        name: str,
        *missing: str,
        note: Text | None = None,
        weight: Weight = "needed",
        regardless_of: tuple[str, ...] = (),
    ) -> None:
        """List a check as not made, for want of the inputs `missing` or for the reason in `note`."""
        note = note or Text("check_needs", inputs=[Wanted(field) for field in missing])
        self._working.append(Check(name, None, None, None, "", note, weight, missing, regardless_of))

    def suppose(self, name: str, note: Text, *needs: str) -> bool:
        """Have the working done again under a `Supposition`, as the check `name`. True while that is being done."""
        self.suppositions.setdefault(name, Supposition(name, note, needs))
        return self.supposing == name

    def require(self, condition: Comparison | bool, field: str, key: str, /, **blanks: object) -> None:
        """Refuse `field` with the message `key` unless `condition` holds."""
        if not condition:
            raise Refusal(Text(key, **blanks), field)

    def need(self, condition: bool, field: str) -> None:
        """Ask for `field`, which is optional in other cases, unless `condition` holds."""
        if not condition:
            raise Missing(Text("missing"), field)

    def heading(self, key: str, /, *gives: str, **blanks: object) -> None:
        """Start a stage. `gives` names up to two of its steps to show while it is folded."""
        self._working.append(Heading(Text(key, **blanks), gives))

    def remark(self, key: str, /, **blanks: object) -> None:
        self._working.append(Remark(Text(key, **blanks)))

    def warn(self, key: str, /, **blanks: object) -> None:
        self._warnings.append(Text(key, **blanks))

    @property
    def checks(self) -> list[Check]:
        return list(checks_among(self._working))

    @property
    def ok(self) -> bool | None:
        """How the checks so far stand."""
        return standing(self.checks)

    @property
    def complete(self) -> bool:
        """Whether every check so far that applies was made."""
        return not any(check.is_open for check in self.checks)

    def verdict(self) -> Text:
        """The same in a sentence."""
        return verdict_of(self.checks)

    def conclude(self, verdict: Text, *headline: str) -> None:
        """The answer in a sentence, and the names of the few results to show large."""
        self._verdict, self._headline = verdict, headline

    def draw(
        self,
        name: str,
        description: Text,
        draw: Callable[Concatenate[Voice, P], object],
        /,
        *args: P.args,
        **named: P.kwargs,
    ) -> None:
        """Add a drawing. `draw` returns a Canvas, and runs only when the solution is rendered."""
        self._figures.append(Figure(name, description, partial(_call, draw, args, named)))

    def attach(
        self, name: str, label: Text, make: Callable[Concatenate[Voice, P], str], /, *args: P.args, **named: P.kwargs
    ) -> None:
        """Offer a file such as ``parts.csv``. `make` returns its text, and runs only when that is asked for."""
        self._files.append(File(name, label, partial(_call, make, args, named)))

    def report_with(self, writer: Callable[[Record, Voice, str], str], labels: Mapping[str, Text]) -> None:
        """Replace the usual HTML and LaTeX by those of a `Record.writer`, and offer its files under these labels."""
        self._writer = writer
        self._files[:0] = [File(name, label, None) for name, label in labels.items()]

    def lead_with(self, drawing: str) -> None:
        """Have a page show this drawing first and largest."""
        self._lead = drawing

    def table(self, caption: Text, columns: Iterable[Text | str], rows: Iterable[Iterable[Cell]]) -> None:
        self._tables.append(Table(caption, tuple(columns), tuple(tuple(row) for row in rows)))

    def is_typed(self, name: str) -> bool:
        """Whether the caller gave this input, and it is no default."""
        return any(each.name == name and not each.assumed for each in self._given)

    def as_given(self, name: str) -> str:
        """An input as a link holds it."""
        return next(each.canonical for each in self._given if each.name == name)

    def link(
        self, label: Text | str, calculator: str, inputs: Mapping[str, Term | str], guessed: Iterable[str] = ()
    ) -> Link:
        """A link to a calculator with these inputs, for a table cell or for `offer`.

        What the reader gave goes on as it was given, and what was a guess here is one there too.
        """
        typed, guesses = self._handed_on
        computed = {name: v.quantity for name, v in inputs.items() if isinstance(v, Term) and id(v) not in typed}
        texts = {name: v if isinstance(v, str) else typed.get(id(v)) or _written(v) for name, v in inputs.items()}
        guesses = guesses.union(guessed)
        marked = tuple([name for name in inputs if name in guesses])
        return Link(label, calculator, texts | {"conventions": self.conventions}, computed, marked)

    @cached_property
    def _handed_on(self) -> tuple[dict[int, str], set[str]]:
        """The text of each input by the id of its term, and the names of those that were guessed."""
        typed = {id(each.shown): each.canonical for each in self._given if isinstance(each.shown, Term)}
        return typed, {each.name for each in self._given if each.guessed}

    def offer(self, link: Link) -> None:
        """Show a link under the results, as the next thing to do."""
        self._links.append(link)

    def _honest_verdict(self) -> Text:
        """The calculator's own sentence, unless it passes over a check that was ruled out or left open."""
        checks = self.checks
        own, due = self._verdict, verdict_of(checks)
        if own is None or own.says(due):
            return own or due
        if standing(checks) is False:
            return due if self._ruled_out else own
        if any(check.is_open for check in checks):
            return Sentences(own, what_is_open(checks))
        return own

    def close(self, calculator: str, catalogs: Catalogs) -> Record:
        results = tuple([self._results[name] for name in self.results if name in self._results])
        # A drawing may hold its sheet. Without that cycle both are freed at once, and not in a collector's pause.
        figures, self._figures = tuple(self._figures), []
        files, self._files = tuple(self._files), []
        return Record(
            calculator,
            catalogs + self._part_words,
            self.conventions,
            tuple(self._given),
            tuple(self._working),
            results,
            tuple(filter(self._results.__contains__, self._headline)),
            self._honest_verdict(),
            tuple(self._warnings),
            figures,
            tuple(self._tables),
            tuple(self._links),
            self._lead,
            files,
            self._writer,
        )
