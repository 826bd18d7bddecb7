"""A finished calculation as plain data, in no language and no unit."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import lru_cache
from typing import Any, Literal, NamedTuple

from ..locale import Catalogs
from .expression import Comparison, Expr, Term
from .quantity import Quantity
from .text import Sentences, Text, Wanted
from .voice import Designation, Voice

Status = Literal["confirmed", "typical", "unconfirmed"]


class Doubt(NamedTuple):
    """Text that was read one way, and may have been meant in another."""

    message: str
    sure: str
    """What was read, written so that no doubt is left."""
    other: str
    whole: str = ""
    """If the text is a table's cell, the whole table with the other reading."""


class Given(NamedTuple):
    """An input as it was read."""

    name: str
    typed: str
    canonical: str
    """With its unit and a decimal point: what a link holds."""
    shown: "Term | Text | Designation | Table | str"
    assumed: bool = False
    typical: bool = False
    guessed: bool = False
    """Another calculator made it up to fill in a link."""
    doubt: Doubt | None = None
    implied: tuple[tuple[str, str], ...] = ()


class Step(NamedTuple):
    """One line of the working: a formula, or a value taken from a table."""

    term: Term
    formula: Expr | None = None
    source: str = ""
    note: Text | None = None
    status: Status = "confirmed"

    @property
    def name(self) -> str:
        return self.term.name

    @property
    def value(self) -> Quantity:
        return self.term.quantity

    def __repr__(self) -> str:
        return f"<Step {self.name} = {self.value}>"


Weight = Literal["optional", "needed", "decisive"]
"""Of a check that was not made. It was not asked for; it applies; or it applies and could overturn a pass."""


class Span(NamedTuple):
    """Values that must lie between two limits. One of the limits may be absent."""

    low: Term | None
    values: tuple[Term, ...]
    high: Term | None


Gauge = Literal["share", "none"] | Span
"""How a check is pictured: by its utilisation, not at all, or by where its values lie in their range."""


class Check(NamedTuple):
    name: str
    ok: bool | None
    """None if the check was not made."""
    utilisation: float | None
    """Demand over capacity. None if the check was not made, or there is no capacity to use."""
    comparison: Comparison | None = None
    source: str = ""
    note: Text | None = None
    weight: Weight = "needed"
    needs: tuple[str, ...] = ()
    """The inputs for want of which it was not made."""
    regardless_of: tuple[str, ...] = ()
    """Inputs that it is known not to depend on, which can be found without it."""
    of_part: Text | None = None
    """Its label, if it is a part's. It is then worked in that part."""
    gauge: Gauge = "share"

    @property
    def label(self) -> Text:
        return self.of_part or Text(f"checks.{self.name}.label")

    @property
    def is_worked(self) -> bool:
        """It stands among the steps, with its comparison."""
        return self.comparison is not None and not self.of_part

    @property
    def is_open(self) -> bool:
        """It applies, but was not made."""
        return self.ok is None and self.weight != "optional"

    def __repr__(self) -> str:
        return f"<Check {self.name}: ok={self.ok}, utilisation={self.utilisation}>"


def checks_among(entries: Iterable[object]) -> tuple[Check, ...]:
    # A report asks a dozen times, and a comprehension would take five times as long.
    return tuple(filter(Check.__instancecheck__, entries))  # type: ignore[arg-type]


def standing(checks: Sequence[Check]) -> bool | None:
    """False if one fails. None if none was made, or one that could overturn the others was not."""
    made = [check.ok for check in checks if check.ok is not None]
    if False in made:
        return False
    return True if made and not any(check.is_open and check.weight == "decisive" for check in checks) else None


def _labels(checks: Iterable[Check]) -> list[Text]:
    return [check.label for check in checks]


def what_is_open(checks: Sequence[Check]) -> Text:
    """Names the checks that apply but were not made, and what they need."""
    left = [check for check in checks if check.is_open]
    said = Text("verdict_open", checks=_labels(left))
    needs = [Wanted(name) for name in dict.fromkeys(name for check in left for name in check.needs)]
    return Sentences(said, Text("verdict_needs", inputs=needs)) if needs else said


def verdict_of(checks: Sequence[Check]) -> Text:
    return _verdict(*[(each.name, each.ok, each.weight, each.needs, each.of_part) for each in checks])


@lru_cache(maxsize=32)
def _verdict(*outcomes: tuple[str, bool | None, Weight, tuple[str, ...], Text | None]) -> Text:
    """Most edits change the checks' numbers, and not how they stand."""
    checks = [Check(name, ok, None, weight=how, needs=needs, of_part=part) for name, ok, how, needs, part in outcomes]
    if failed := _labels(check for check in checks if check.ok is False):
        return Text("verdict_failed", checks=failed)
    complete = not any(check.is_open for check in checks)
    if not (passed := _labels(check for check in checks if check.ok)):
        return Text("verdict_unchecked") if complete else Text("verdict_all_open", open=what_is_open(checks))
    if complete:
        return Text("verdict_passed")
    key = "verdict_partly_passed" if standing(checks) else "verdict_undecided"
    return Text(key, checks=passed, open=what_is_open(checks))


class Heading(NamedTuple):
    text: Text
    gives: tuple[str, ...] = ()
    """The steps that sum up its stage when that is folded."""


class Remark(NamedTuple):
    """A sentence of reasoning between two steps."""

    text: Text


class Link(NamedTuple):
    """Hands inputs on to a calculator."""

    label: Text | str
    calculator: str
    inputs: Mapping[str, str]
    computed: Mapping[str, Quantity] = {}
    """Those of the inputs that were worked out, for a page to write in its reader's units."""
    guessed: tuple[str, ...] = ()
    """Those that nobody gave or worked out."""


class Offer(NamedTuple):
    """A value for one of the calculator's own inputs, which a page puts in at a tap."""

    input: str
    label: str
    """The value, as it is typed."""


Cell = Term | Quantity | Text | Designation | Link | Offer | str | int | None
Grid = tuple[Sequence[Text | str], Sequence[Sequence[Cell]]]
"""The columns and rows of a lesson's table."""


class Table(NamedTuple):
    caption: Text
    columns: tuple[Text | str, ...]
    rows: tuple[tuple[Cell, ...], ...]


class Figure(NamedTuple):
    """A drawing still to be made: its labels and their room depend on language and units."""

    name: str
    description: Text
    draw: Callable[[Voice], Any]


class File(NamedTuple):
    """Text that a solution offers to save, still to be made."""

    name: str
    """With its extension."""
    label: Text
    make: Callable[[Voice], Any] | None
    """None for one that the record's `writer` makes."""


class Result(NamedTuple):
    name: str
    value: Quantity | str | bool | tuple[Quantity | str, ...]
    shown: Term | Text | Designation | tuple[Term | str, ...]
    listed: bool = True


class Part(NamedTuple):
    """Another calculator's solution, as a stage of the working."""

    name: str
    record: "Record"


Entry = Step | Check | Heading | Remark | Part


class Record(NamedTuple):
    calculator: str
    catalogs: Catalogs
    conventions: str
    inputs: tuple[Given, ...]
    working: tuple[Entry, ...]
    results: tuple[Result, ...]
    headline: tuple[str, ...]
    verdict: Text
    warnings: tuple[Text, ...]
    figures: tuple[Figure, ...]
    tables: tuple[Table, ...]
    links: tuple[Link, ...]
    lead: str = ""
    """The drawing that a page shows first, if not the first."""
    files: tuple[File, ...] = ()
    writer: "Callable[[Record, Voice, str], str] | None" = None
    """Writes its reports, if not in the usual way: ``"fragment"`` of HTML, ``"report.html"`` or ``"report.tex"``."""

    @property
    def checks(self) -> tuple[Check, ...]:
        return checks_among(self.working)

    @property
    def steps(self) -> tuple[Step, ...]:
        return tuple(entry for entry in self.working if isinstance(entry, Step))

    @property
    def all_steps(self) -> tuple[Step, ...]:
        """With those of its parts, as ``<part>.<step>``."""
        steps = []
        for entry in self.working:
            if isinstance(entry, Step):
                steps.append(entry)
            elif isinstance(entry, Part):
                steps += [s._replace(term=s.term.called(f"{entry.name}.{s.name}")) for s in entry.record.all_steps]
        return tuple(steps)

    @property
    def magnitudes(self) -> dict[str, float]:
        """Of every term that its steps find or use, in base units."""
        formulas = [each for step in self.steps for each in (step.term, step.formula) if each]
        return {leaf.name: float(leaf) for each in formulas for leaf in each.leaves() if isinstance(leaf, Term)}

    @property
    def parts(self) -> list[Part]:
        return [entry for entry in self.working if isinstance(entry, Part)]

    @property
    def given(self) -> dict[str, str]:
        """The inputs that were not assumed, as a link holds them."""
        return {each.name: each.canonical for each in self.inputs if not each.assumed}

    @property
    def ok(self) -> bool | None:
        return standing(self.checks)

    @property
    def complete(self) -> bool:
        return not any(check.is_open for check in self.checks)

    @property
    def status(self) -> Literal["passed", "incomplete", "failed", "solved"]:
        """Only a case with every check made has passed. One with no check made is just solved."""
        checks = self.checks
        if (ok := standing(checks)) is False:
            return "failed"
        if not any(check.ok for check in checks):
            return "solved"
        return "passed" if ok and not any(check.is_open for check in checks) else "incomplete"

    def with_check(self, check: Check) -> "Record":
        """With one more check, made after the working, and a verdict that allows for it."""
        record = self._replace(working=(*self.working, check))
        return record if record.status == self.status else record._replace(verdict=verdict_of(record.checks))
