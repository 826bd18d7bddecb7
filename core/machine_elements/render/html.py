"""The report as HTML: verdict, checks, drawings, results and the working."""

from collections.abc import Hashable, Iterable
from functools import cache, lru_cache
from pathlib import Path

from ..drawing import Canvas
from ..sheet.expression import Leaf, Term
from ..sheet.markup import escape
from ..sheet.memo import Memo
from ..sheet.record import Cell, Check, Figure, Given, Heading, Link, Part, Record, Result, Step, Table
from ..sheet.text import Sentences, Text
from ..sheet.voice import Symbol, Voice, template
from . import formula, links, mathml, wording
from .layout import Layout, Outline
from .mathml import MATHML

_STATES = {True: "pass", False: "fail", None: "none"}
_VERDICTS = {"passed": "pass", "incomplete": "partial", "failed": "fail", "solved": "none"}
_MOST_HIDDEN = 12


@cache
def stylesheet() -> str:
    return Path(__file__).with_name("report.css").read_text(encoding="utf-8")


def styled(record: Record, voice: Voice) -> str:
    title = f'<h2 class="me-title">{escape(voice.words["title"])}</h2>'
    return f"<style>{stylesheet()}</style>{Page(voice).report(record, title)}"


def abridged(result: Result) -> Result:
    """An unlisted result may hold thousands of members. The page keeps the first few, and JSON has them all."""
    if result.listed or not isinstance(result.shown, tuple) or len(result.shown) <= _MOST_HIDDEN:
        return result
    return result._replace(shown=(*result.shown[:_MOST_HIDDEN], "…"))


def _typeset(phrase: Iterable[str | Symbol]) -> str:
    return "".join([escape(part) if isinstance(part, str) else mathml.inline(part) for part in phrase])


@lru_cache(maxsize=1024)
def _template(message: str) -> tuple[str, tuple[tuple[str, str], ...]]:
    opening, rest = template(message)
    return _typeset(opening), tuple((blank, _typeset(after)) for blank, after in rest)


class _Written:
    """What has been written in one voice, for the next report to use again."""

    def __init__(self, voice: Voice) -> None:
        self.voice = voice
        self.names: Memo[tuple[str, str], str] = Memo(256)
        self.inputs: Memo[Given, str] = Memo(128)
        self.steps: Memo[tuple[Hashable, ...], tuple[str, str, Layout]] = Memo(256)
        """By shape: the title, the usual reason, and the layout."""


_written: Memo[tuple[Hashable, ...], _Written] = Memo(16)


class Page:
    """Writes in one voice. With `pages`, the address of the calculators' pages, it writes links too."""

    def __init__(self, voice: Voice, pages: str | None = None) -> None:
        self.voice, self.pages = voice, pages
        # The entry holds on to the words, so no others can take their id.
        key = id(voice.words), *voice[1:]
        self._written = _written.get(key) or _written.keep(key, _Written(voice))

    def say(self, value: object) -> str:
        if type(value) is not Text:
            if isinstance(value, Leaf):
                return escape(self.voice.amount(value))
            if isinstance(value, Sentences):
                return " ".join(map(self.say, value.parts))
            return _typeset(self.voice.phrase(value))
        said, rest = _template(self.voice.words[value.key])
        for blank, after in rest:
            said += self.say(value.blanks[blank]) + after
        return said

    def report(self, record: Record, title: str = "") -> str:
        return (
            f'<div class="me-report" lang="{self.voice.lang}">{title}'
            f'<div class="me-front">{self.front(record)}</div><div class="me-back">{self.back(record)}</div></div>'
        )

    def front(self, record: Record) -> str:
        """What a reader sees first, and a page therefore asks for first: the answer and its drawings."""
        warnings = "".join(f"<li>{self.say(warning)}</li>" for warning in record.warnings)
        warnings = warnings and f'<ul class="me-warnings">{warnings}</ul>'
        return (
            f'<div class="me-answer"><p class="me-verdict" data-ok="{_VERDICTS[record.status]}">'
            f"{self.say(record.verdict)}</p>{self._headline(record)}{warnings}{self._checks(record)}</div>"
            f'<div class="me-figures">{"".join(map(self.figure, record.figures))}</div>'
        )

    def back(self, record: Record) -> str:
        offers = "".join(self._cell(link) for link in record.links) if self.pages is not None else ""
        return "".join(
            [
                f'<p class="me-leaves-out">{self.say(wording.leaves_out(record, self.voice))}</p>',
                self._results(record),
                *map(self.table, record.tables),
                offers and f'<p class="me-offers">{offers}</p>',
                self._part("inputs", self._given(record)),
                self.working(record),
                f'<p class="me-colophon">{self.say(wording.colophon(record))}</p>',
            ]
        )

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
        items = "".join(self._result(results[name]) for name in record.headline)
        return items and f'<dl class="me-headline">{items}</dl>'

    def _results(self, record: Record) -> str:
        others = [result for result in record.results if result.name not in record.headline]
        items = "".join(self._result(result) for result in others if result.listed)
        unlisted = "".join(self._result(abridged(result)) for result in others if not result.listed)
        shown = items and self._part("results", f'<dl class="me-list">{items}</dl>')
        return shown + (unlisted and f'<dl hidden="">{unlisted}</dl>')

    def _part(self, name: str, body: str) -> str:
        return f'<section class="me-{name}"><h2 class="me-part">{self.say(Text(f"part_{name}"))}</h2>{body}</section>'

    def _checks(self, record: Record) -> str:
        items = []
        for check in record.checks:
            bar = ""
            if check.utilisation is not None:
                bar = f'<span class="me-bar"><span style="width:{min(check.utilisation, 1):.1%}"></span></span>'
            share = wording.utilisation(check, self.voice)
            state = (share and f"{share} · ") + self.say(wording.check_state(check))
            why = f"<small>{self.say(check.note)}</small>" if check.comparison is None and check.note else ""
            items.append(
                f'<li data-check="{check.name}" data-ok="{_STATES[check.ok]}">'
                f"<span>{self.say(check.label)}</span><b>{state}</b>{bar}{why}</li>"
            )
        return f'<ul class="me-checks">{"".join(items)}</ul>' if items else ""

    def figure(self, figure: Figure) -> str:
        canvas: Canvas = figure.draw(self.voice)
        description = self.voice.phrase(figure.description)
        drawing = canvas.svg("".join(map(str, description)))
        save = f' <button type="button" class="me-save">{self.say(Text("save_svg"))}</button>' if self.pages else ""
        caption = f"<figcaption>{_typeset(description)}{save}</figcaption>"
        return f'<figure class="me-figure" data-figure="{figure.name}">{drawing}{caption}</figure>'

    def _cell(self, cell: Cell) -> str:
        if not isinstance(cell, Link):
            return "" if cell is None else self.say(cell)
        if self.pages is None:
            return self.say(cell.label)
        return f'<a href="{escape(links.address(cell, self.pages, self.voice.units))}">{self.say(cell.label)}</a>'

    def table(self, table: Table) -> str:
        head = "".join(f'<th scope="col">{self.say(column)}</th>' for column in table.columns)
        body = "".join(f"<tr>{''.join(f'<td>{self._cell(cell)}</td>' for cell in row)}</tr>" for row in table.rows)
        return (
            f'<div class="me-table"><p>{self.say(table.caption)}</p><div class="me-scroll" tabindex="0">'
            f'<table class="me-grid" aria-label="{escape(self.voice.say(table.caption))}">'
            f"<thead><tr>{head}</tr></thead><tbody>{body}</tbody></table></div></div>"
        )

    def _given(self, record: Record) -> str:
        items = "".join(self._input(given) for given in record.inputs if not isinstance(given.shown, Table))
        tables = "".join(self.table(given.shown) for given in record.inputs if isinstance(given.shown, Table))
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
        return self._part("steps", self._entries(record))

    def _stage(self, part: Part) -> str:
        record, page = part.record, Page(self.voice.within(part.record.catalogs), self.pages)
        title = f'<h3 class="me-stage">{self.say(wording.part_title(part, self.voice))}</h3>'
        body = page._given(record).replace(" data-given=", " data-passed=") + page._entries(record)
        tables = "".join(map(page.table, record.tables))
        return f'<div class="me-stage-of-part" data-part="{escape(part.name)}">{title}{body}{tables}</div>'

    def _entries(self, record: Record) -> str:
        entries = []
        for entry in record.working:
            if isinstance(entry, Step):
                entries.append(self._step(entry))
            elif isinstance(entry, Check):
                entries.append(self._check_step(entry))
            elif isinstance(entry, Part):
                entries.append(self._stage(entry))
            elif isinstance(entry, Heading):
                entries.append(f'<h3 class="me-stage">{self.say(entry.text)}</h3>')
            else:
                entries.append(f'<p class="me-remark">{self.say(entry.text)}</p>')
        return "".join(entries)

    def _step(self, step: Step) -> str:
        outline, steps = Outline(step), self._written.steps
        shape = tuple(outline.shape)
        opening, usual_why, layout = steps.get(shape) or steps.keep(shape, self._lay_out(step))
        return f"{opening}{self._why(step.note) or usual_why}{layout.maths(outline)}</div>"

    def _lay_out(self, step: Step) -> tuple[str, str, Layout]:
        title = self.say(wording.step_title(step)) + self._tag(wording.step_status(step))
        opening = self._opening(f'data-step="{step.name}"', title, step.source)
        return opening, "" if step.note else self._why(wording.step_reason(step, self.voice)), Layout(step, self.voice)

    def _check_step(self, check: Check) -> str:
        if check.comparison is None or check.of_part:
            return ""
        title = self.say(Text("check_title", check=check.label))
        demanded = mathml.run(formula.condition(check.comparison, MATHML, self.voice))
        found = mathml.run(formula.outcome(check.comparison, MATHML, self.voice))
        state = self.say(wording.check_state(check))
        maths = f'{demanded}<span class="me-gap"></span>{found}<b class="me-state">{state}</b>'
        opening = self._opening(f'data-ok="{_STATES[check.ok]}"', title, check.source)
        return f"{opening}{self._why(check.note)}{mathml.box(maths)}</div>"

    def _opening(self, attribute: str, title: str, source: str) -> str:
        cited = f" <cite>{escape(self.voice.source(source))}</cite>" if source else ""
        return f'<div class="me-step" {attribute}><p class="me-what">{title}{cited}</p>'

    def _why(self, reason: Text | None) -> str:
        return f'<p class="me-why">{self.say(reason)}</p>' if reason else ""
