"""A solution as a page arranges it: the board with the answer and drawings, its brief, and the results."""

import re
from collections.abc import Callable, Mapping

from ..drawing import Canvas
from ..locale import words
from ..render import wording
from ..render.gauges import gauge
from ..render.html import STATES, VERDICTS, Page
from ..sheet.markup import escape
from ..sheet.record import Figure, Offer, Record
from ..sheet.text import Sentences, Text, Wanted

_SIZE = re.compile(r'width="(\d+)" height="(\d+)"')
_SENTENCE_END = re.compile(r"(?<=[^\s.]{2}\.) (?=[A-ZΆ-Ω“«])")
_LONG_VERDICT = 110
"""Letters. A longer one is set smaller, to leave the drawing its room."""
_MOST_CHECKS_ABOVE = 12
"""More would push the drawings off a laptop's first screen, so they follow them."""


def word(page: Page, key: str) -> str:
    return escape(words(page.voice.lang, ("browser",))[f"page.{key}"])


def outcome(page: Page, record: Record) -> dict[str, str]:
    """What a reader looks for first, and a page therefore asks for first."""
    said, count = page.voice.say(record.verdict), len(record.warnings)
    counted = word(page, "warning" if count == 1 else "warnings").format(count=count)
    warnings = f' <button type="button" class="me-count" data-do="warnings">{counted}</button>' if count else ""
    marks = f'data-ok="{VERDICTS[record.status]}"' + (' data-long=""' if len(said) > _LONG_VERDICT else "")
    verdict = f'<p class="me-verdict" {marks}>{page.say(record.verdict)}{warnings}</p>'
    return {"verdict": verdict, "answer": page.answer(record), "brief": _brief(page, record, said)}


def front(page: Page, record: Record, parts: Mapping[str, str]) -> dict[str, str]:
    """The `parts` of its outcome, with its drawings."""
    drawn = [(figure, figure.draw(page.voice)) for figure in _in_order(record)]
    classes = "me-window me-tall" if len(record.checks) > _MOST_CHECKS_ABOVE else "me-window"
    return {"front": _window(page, parts["verdict"], drawn, classes) + parts["answer"], "brief": parts["brief"]}


def waiting(page: Page, needed: list[str], sketch: Record) -> dict[str, str]:
    """For a form that lacks data: links to the fields, and the first drawing of such a case without its numbers."""
    sentence = Text("verdict_needs", inputs=[Wanted(name) for name in needed])
    drawn = [
        (figure._replace(description=Sentences(word(page, "sketch"))), figure.draw(page.voice))
        for figure in _in_order(sketch)[:1]
    ]
    for _, canvas in drawn:
        canvas.keep_symbols()
    verdict = f'<p class="me-verdict" data-ok="none">{page.say(sentence)}</p>'
    brief = f'<p data-ok="none">{escape(page.voice.say(sentence))}</p>'
    return {"front": _window(page, verdict, drawn, "me-window me-sketch"), "brief": brief, "results": "", "stages": ""}


def _in_order(record: Record) -> list[Figure]:
    """A part's drawings would crowd out its own, and are on that part's page."""
    own = [figure for figure in record.figures if "." not in figure.name]
    return sorted(own or record.figures, key=lambda figure: figure.name != record.lead)


def _window(page: Page, verdict: str, drawn: list[tuple[Figure, Canvas]], classes: str) -> str:
    bodies = [page.drawn(figure, canvas) for figure, canvas in drawn]
    sizes = [(int(found[1]), int(found[2])) for body in bodies if (found := _SIZE.search(body))]
    # Drawings in cells of one size are fitted as the largest of them, and so keep one scale. Of three, one leads.
    alike = sizes[1:] if len(sizes) == 3 else sizes
    widest, tallest = (max((size[axis] for size in alike), default=0) for axis in (0, 1))
    figures = []
    for place, ((figure, canvas), body, (width, height)) in enumerate(zip(drawn, bodies, sizes, strict=True), start=1):
        buttons = (
            f'<button type="button" data-do="enlarge" aria-label="{word(page, "enlarge")}"></button>'
            f'<button type="button" data-do="save" class="me-save">{word(page, "save_svg")}</button>'
        )
        if canvas.moves:
            travel = 'type="range" min="-1" max="1" step="0.02" value="0"'
            buttons += f'<input class="me-turn" {travel} aria-label="{word(page, "turn")}"/>'
        if len(drawn) > 1:
            count = f"{place}/{len(drawn)}"
            label = f"{count} {word(page, 'next_drawing')}"
            buttons += f'<button type="button" data-do="next" aria-label="{label}">{count}</button>'
        marks = f'data-figure="{figure.name}" style="--width:{width};--height:{height}"'
        figures.append(f'<figure class="me-figure" {marks}>{body}{buttons}</figure>')
    marks = f'data-count="{len(drawn)}" style="--widest:{widest};--tallest:{tallest}"'
    return f'<div class="{classes}">{verdict}<div class="me-figures" {marks}>{"".join(figures)}</div></div>'


def _brief(page: Page, record: Record, verdict: str) -> str:
    """The verdict's first sentence, two values and the worst check."""
    results = {result.name: result for result in record.results}
    values = "".join(
        f"<span>{page.say(wording.symbol_of(each, page.voice) or '')}</span><b>{page.say(each.shown)}</b>"
        for each in map(results.__getitem__, record.headline[:2])
    )
    made = [check for check in record.checks if check.ok is not None and check.gauge != "none"]
    worst = ""
    if check := max(made, key=lambda each: (not each.ok, each.utilisation or 0), default=None):
        share = wording.utilisation(check, page.voice)
        worst = f'<div class="me-worst" data-ok="{STATES[check.ok]}">{gauge(check, page.voice)}<b>{share}</b></div>'
    first = escape(_SENTENCE_END.split(verdict, maxsplit=1)[0])
    return f'<p data-ok="{VERDICTS[record.status]}">{first}</p><div class="me-values">{values}</div>{worst}'


class Folds:
    """Writes folds. Told how the reader has left them, it puts `meanwhile` in the shut ones, for a later reply."""

    def __init__(self, opened: Mapping[str, bool] | None = None, meanwhile: str = "") -> None:
        self._opened, self._meanwhile = opened, meanwhile
        self.are_whole = True

    def write(self, key: str, summary: str, body: Callable[[], str], *, is_open: bool, steps_before: int = 0) -> str:
        """A page keeps the fold open or shut by its `key` while the values change."""
        is_filled = self._opened is None or self._opened.get(key, is_open)
        self.are_whole &= is_filled
        opened = ' open=""' if is_open else ""
        return (
            f'<details class="me-fold" data-fold="{escape(key)}"{opened}><summary>{summary}</summary>'
            f'<div style="counter-reset:step {steps_before}">{body() if is_filled else self._meanwhile}</div></details>'
        )


def results(page: Page, record: Record, folds: Folds) -> str:
    """Open if there is no check to look at. A table to choose from stands outside the fold."""
    choices = [table for table in record.tables if any(isinstance(row[0], Offer) for row in table.rows)]
    rest = record._replace(tables=tuple(table for table in record.tables if table not in choices))
    has_body = rest.tables or any(each.listed and each.name not in record.headline for each in record.results)
    offers, is_open = "".join(map(page.cell, record.links)), record.status == "solved"
    title = f'<h2 class="me-stage">{page.say(Text("part_results"))}</h2>'
    files = "".join(
        f'<button type="button" data-file="{escape(file.name)}">{page.say(file.label)}</button>'
        for file in record.files
    )
    return "".join(
        [
            folds.write("results", title, lambda: page.results(rest), is_open=is_open) if has_body else "",
            *map(page.table, choices),
            page.unlisted(record),
            offers and f'<p class="me-offers">{offers}</p>',
            files and f'<p class="me-offers me-files">{files}</p>',
            page.leaves_out(record),
        ]
    )
