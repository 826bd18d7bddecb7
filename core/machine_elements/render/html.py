"""The report as HTML: verdict, checks, drawings, results and the working."""

from collections.abc import Hashable, Iterable, Mapping
from functools import cache
from pathlib import Path
from typing import NamedTuple

from ..drawing import Canvas
from ..sheet.expression import Comparison, Leaf, Term
from ..sheet.markup import escape
from ..sheet.memo import Memo
from ..sheet.record import Cell, Check, Entry, Figure, Given, Heading, Link, Offer, Part, Record, Result, Step, Table
from ..sheet.text import Sentences, Text, Wanted
from ..sheet.voice import Symbol, Voice, template
from . import formula, links, mathml, wording
from .gauges import gauge
from .layout import Layout, Outline
from .mathml import MATHML

STATES = {True: "pass", False: "fail", None: "none"}
VERDICTS = {"passed": "pass", "incomplete": "partial", "failed": "fail", "solved": "none"}
_MOST_HIDDEN = 12


@cache
def stylesheet() -> str:
    return Path(__file__).with_name("report.css").read_text(encoding="utf-8")


def styled(record: Record, voice: Voice) -> str:
    """The report on its own, as for a notebook. The site arranges the same pieces in `browser.board`."""
    page, title = Page(voice), escape(voice.words["title"])
    results = page.results(record)
    pieces = [
        *("<style>", stylesheet(), f'</style><div class="me-report" lang="{voice.lang}">'),
        *(f'<h2 class="me-title">{title}</h2>', page.verdict(record), page.answer(record)),
        *('<div class="me-figures">', *map(page.figure, record.figures), "</div>", page.leaves_out(record)),
        *(page.section("results", results) if results else ()),
        page.unlisted(record),
        *page.section("inputs", page.given(record)),
        *page.section("steps", *map(page.entry, record.working)),
        *(page.colophon(record), "</div>"),
    ]
    return "".join(pieces)


def abridged(result: Result) -> Result:
    """An unlisted result may hold thousands of members. The page keeps the first few, and JSON has them all."""
    if result.listed or not isinstance(result.shown, tuple) or len(result.shown) <= _MOST_HIDDEN:
        return result
    return result._replace(shown=(*result.shown[:_MOST_HIDDEN], "…"))


def _typeset(phrase: Iterable[str | Symbol]) -> str:
    return "".join([escape(part) if isinstance(part, str) else mathml.inline(part) for part in phrase])


class _Templates(dict[str, tuple[str, tuple[tuple[str, str], ...]]]):
    """By key: a message's opening as HTML, then the name of each blank with what follows it."""

    def __init__(self, words: Mapping[str, str]) -> None:
        self._words = words

    def __missing__(self, key: str) -> tuple[str, tuple[tuple[str, str], ...]]:
        opening, rest = template(self._words[key])
        return self.setdefault(key, (_typeset(opening), tuple((blank, _typeset(after)) for blank, after in rest)))


_LaidOut = tuple[str, str, Layout]
"""A step's title, its usual reason, and its layout."""


class _First(NamedTuple):
    """The step with which a name took its present shape."""

    step: Step
    html: str
    shape: list[Hashable]
    laid_out: _LaidOut


class _Written:
    """What has been written in one voice, for the next report to use again."""

    def __init__(self, voice: Voice) -> None:
        self.templates = _Templates(voice.words)
        self.names: Memo[tuple[str, str], str] = Memo(256)
        self.lines: Memo[Hashable, str] = Memo(64)
        self.demands: Memo[Hashable, tuple[str, str]] = Memo(64)
        self.inputs: Memo[Given, str] = Memo(128)
        self.steps: Memo[tuple[Hashable, ...], _LaidOut] = Memo(256)
        """By shape."""
        self.first: Memo[str, _First] = Memo(256)
        """By name."""


_written: Memo[tuple[Hashable, ...], _Written] = Memo(16)


class Page:
    """Writes in one voice. With `pages`, the address of the calculators' pages, it writes links too."""

    def __init__(self, voice: Voice, pages: str | None = None) -> None:
        self.voice, self.pages = voice, pages
        # The entry holds on to the words, so no others can take their id.
        key = id(voice.words), pages, *voice[1:]
        self._written = _written.get(key) or _written.keep(key, _Written(voice))

    def say(self, value: object) -> str:
        if type(value) is not Text:
            if isinstance(value, Leaf):
                return escape(self.voice.amount(value))
            if isinstance(value, str):
                return escape(value)
            if isinstance(value, Sentences):
                return " ".join(map(self.say, value.parts))
            if isinstance(value, list):
                return ", ".join(map(self.say, value))
            if isinstance(value, Wanted):
                said = self._written.templates[value.key][0]
                return (
                    said if self.pages is None else f'<a href="#me-{value.name}" data-needs="{value.name}">{said}</a>'
                )
            return _typeset(self.voice.phrase(value))
        said, rest = self._written.templates[value.key]
        for blank, after in rest:
            said += self.say(value.blanks[blank]) + after
        return said

    def verdict(self, record: Record) -> str:
        text, lines = record.verdict, self._written.lines
        said = lines.get(text) or lines.keep(text, self.say(text))
        return f'<p class="me-verdict" data-ok="{VERDICTS[record.status]}">{said}</p>'

    def answer(self, record: Record) -> str:
        """The headline values, the checks and the warnings."""
        warnings = "".join([f"<li>{self.say(warning)}</li>" for warning in record.warnings])
        warnings = warnings and f'<ul class="me-warnings">{warnings}</ul>'
        return f'<div class="me-answer">{self._headline(record)}{self._checks(record)}{warnings}</div>'

    def leaves_out(self, record: Record) -> str:
        key, lines = ("leaves_out", *[(name, part.catalogs) for name, part in record.parts]), self._written.lines
        said = lines.get(key) or lines.keep(key, self.say(wording.leaves_out(record, self.voice)))
        return f'<p class="me-leaves-out">{said}</p>'

    def colophon(self, record: Record) -> str:
        key, lines = ("colophon", record.conventions), self._written.lines
        return f'<p class="me-colophon">{lines.get(key) or lines.keep(key, self.say(wording.colophon(record)))}</p>'

    def _named(self, entry: Given | Result) -> str:
        key = entry.name, entry.shown.name if isinstance(entry.shown, Term) else entry.name
        if known := self._written.names.get(key):
            return known
        symbol = wording.symbol_of(entry, self.voice)
        named = self.say(wording.label(entry.name)) + (f" {mathml.inline(symbol)}" if symbol else "")
        return self._written.names.keep(key, named)

    def _result(self, result: Result) -> str:
        return f'<div><dt>{self._named(result)}</dt><dd data-result="{result.name}">{self.say(result.shown)}</dd></div>'

    def _headline(self, record: Record) -> str:
        results = {result.name: result for result in record.results}
        items = "".join([self._result(results[name]) for name in record.headline])
        return items and f'<dl class="me-headline">{items}</dl>'

    def results(self, record: Record) -> str:
        """Those that are not in the headline, and the tables."""
        listed = [each for each in record.results if each.listed and each.name not in record.headline]
        items = "".join(map(self._result, listed))
        return (items and f'<dl class="me-list">{items}</dl>') + "".join(map(self.table, record.tables))

    def unlisted(self, record: Record) -> str:
        others = [abridged(each) for each in record.results if not each.listed and each.name not in record.headline]
        items = "".join(map(self._result, others))
        return items and f'<dl hidden="">{items}</dl>'

    def section(self, name: str, *body: str) -> list[str]:
        title = self._written.templates[f"messages.part_{name}"][0]
        return [f'<section class="me-{name}"><h2 class="me-part">{title}</h2>', *body, "</section>"]

    def _checks(self, record: Record) -> str:
        items = []
        for check in record.checks:
            share = wording.utilisation(check, self.voice)
            state = (share and f"{share} · ") + self.say(wording.check_state(check))
            why = f"<small>{self.say(check.note)}</small>" if check.comparison is None and check.note else ""
            items.append(
                f'<li data-check="{check.name}" data-ok="{STATES[check.ok]}">'
                f"<span>{self.say(check.label)}</span><b>{state}</b>{gauge(check, self.voice)}{why}</li>"
            )
        return f'<ul class="me-checks">{"".join(items)}</ul>' if items else ""

    def figure(self, figure: Figure) -> str:
        drawn = self.drawn(figure, figure.draw(self.voice))
        return f'<figure class="me-figure" data-figure="{figure.name}">{drawn}</figure>'

    def drawn(self, figure: Figure, canvas: Canvas) -> str:
        svg = canvas.svg(self.voice.say(figure.description))
        return f"{svg}<figcaption>{self.say(figure.description)}</figcaption>"

    def cell(self, cell: Cell) -> str:
        if not isinstance(cell, Link | Offer):
            return "" if cell is None else self.say(cell)
        label = self.say(cell.label)
        if self.pages is None:
            return label
        if isinstance(cell, Offer):
            return f'<button type="button" data-offer="{cell.input}">{label}</button>'
        return f'<a href="{escape(links.address(cell, self.pages, self.voice.units))}">{label}</a>'

    def table(self, table: Table) -> str:
        head = "".join(f'<th scope="col">{self.say(column)}</th>' for column in table.columns)
        body = "".join(f"<tr>{''.join(f'<td>{self.cell(cell)}</td>' for cell in row)}</tr>" for row in table.rows)
        return (
            f'<div class="me-table"><p>{self.say(table.caption)}</p><div class="me-scroll" tabindex="0">'
            f'<table class="me-grid" aria-label="{escape(self.voice.say(table.caption))}">'
            f"<thead><tr>{head}</tr></thead><tbody>{body}</tbody></table></div></div>"
        )

    def given(self, record: Record) -> str:
        items = "".join([self._input(given) for given in record.inputs if not isinstance(given.shown, Table)])
        tables = "".join([self.table(given.shown) for given in record.inputs if isinstance(given.shown, Table)])
        return (items and f'<dl class="me-list">{items}</dl>') + tables

    def _input(self, given: Given) -> str:
        if known := self._written.inputs.get(given):
            return known
        value = "".join(map(self.say, wording.input_value(given, self.voice)))
        value += self._tag(wording.input_status(given))
        item = f'<div data-given="{given.name}"><dt>{self._named(given)}</dt><dd>{value}</dd></div>'
        return self._written.inputs.keep(given, item)

    def _tag(self, status: Text | None) -> str:
        return f' <span class="me-tag">{self.say(status)}</span>' if status else ""

    def working(self, record: Record) -> str:
        return "".join(self.section("steps", *map(self.entry, record.working)))

    def entry(self, entry: Entry) -> str:
        if isinstance(entry, Step):
            return self._step(entry)
        if isinstance(entry, Check):
            return self._check_step(entry)
        if isinstance(entry, Part):
            title = f'<h3 class="me-stage">{self.say(wording.part_title(entry, self.voice))}</h3>'
            return f'<div class="me-stage-of-part" data-part="{escape(entry.name)}">{title}{self.of_part(entry)}</div>'
        if isinstance(entry, Heading):
            return f'<h3 class="me-stage">{self.say(entry.text)}</h3>'
        return f'<p class="me-remark">{self.say(entry.text)}</p>'

    def of_part(self, part: Part) -> str:
        # Its page writes no links: its offers and needs name its own inputs, which the form does not have.
        record, page = part.record, Page(self.voice.within(part.record.catalogs))
        given = page.given(record).replace(" data-given=", " data-passed=")
        if self.pages is not None:
            link = Link(Text("open_part"), record.calculator, record.given | {"conventions": record.conventions})
            given = f'<p class="me-offers">{self.cell(link)}</p>{given}'
        return "".join([given, *map(page.entry, record.working), *map(page.table, record.tables)])

    def _step(self, step: Step) -> str:
        first = self._written.first.get(step.term.name)
        if first and first.step is step:
            return first.html
        outline = Outline(step)
        # To compare with an earlier step of this name is quicker than to hash its shape.
        if first and first.shape == outline.shape:
            return self._filled_in(first.laid_out, outline)
        key, steps = tuple(outline.shape), self._written.steps
        laid_out = steps.get(key) or steps.keep(key, self._lay_out(step))
        html = self._filled_in(laid_out, outline)
        self._written.first.keep(step.term.name, _First(step, html, outline.shape, laid_out))
        return html

    def _filled_in(self, laid_out: _LaidOut, outline: Outline) -> str:
        (opening, usual_why, layout), note = laid_out, outline.step.note
        return f"{opening}{self._why(note) if note else usual_why}{layout.maths(outline)}</div>"

    def _lay_out(self, step: Step) -> _LaidOut:
        title = self.say(wording.step_title(step)) + self._tag(wording.step_status(step))
        opening = self._opening(f'data-step="{step.name}"', title, step.source)
        return opening, "" if step.note else self._why(wording.step_reason(step, self.voice)), Layout(step, self.voice)

    def _check_step(self, check: Check) -> str:
        if check.comparison is None or not check.is_worked:
            return ""
        found = mathml.run(formula.outcome(check.comparison, MATHML, self.voice))
        opening, demanded = self._demand(check, check.comparison)
        state = self.say(wording.check_state(check))
        maths = f'{demanded}<span class="me-gap"></span>{found}<b class="me-state">{state}</b>'
        return f"{opening}{self._why(check.note)}{mathml.box(maths)}</div>"

    def _demand(self, check: Check, comparison: Comparison) -> tuple[str, str]:
        """Its title, and its condition in symbols. Those of two terms are kept."""
        left, right, key = comparison.left, comparison.right, None
        if isinstance(left, Term) and isinstance(right, Term):
            key = check.name, check.ok, check.source, left.name, left.row, comparison.relation, right.name, right.row
            if known := self._written.demands.get(key):
                return known
        title = self.say(Text("check_title", check=check.label))
        opening = self._opening(f'data-ok="{STATES[check.ok]}"', title, check.source)
        return self._written.demands.keep(key, (opening, mathml.run(formula.condition(comparison, MATHML, self.voice))))

    def _opening(self, attribute: str, title: str, source: str) -> str:
        cited = f" <cite>{escape(self.voice.source(source))}</cite>" if source else ""
        return f'<div class="me-step" {attribute}><p class="me-what">{title}{cited}</p>'

    def _why(self, reason: Text | None) -> str:
        return f'<p class="me-why">{self.say(reason)}</p>' if reason else ""
