"""The ``<machine-element>`` as it is built into a page: its form, and its example already solved."""

import json

import machine_elements as me
from machine_elements.browser import back, board
from machine_elements.render.html import Page
from machine_elements.sheet import Measure
from machine_elements.sheet.markup import escape
from machine_elements.sheet.text import Text

from . import dialogs
from .controls import option
from .examples import example, labelled
from .form import Form
from .markup import attributes, button, word

_LONGEST_STEPS = 250_000
"""Characters. More would not fit the budget of a page, so the shut folds wait for Python."""


def element(slug: str, lang: str, release: str, *, embedded: bool = False) -> str:
    calculator, shown = me.calculators()[slug], labelled(slug)
    form, record = Form(calculator, shown, lang), shown.solution.record
    pages = "../../calculators/" if embedded else "../"
    page = Page(form.voice, pages)
    parts = board.front(page, record, board.outcome(page, record)) | back(page, record)
    if len(parts["stages"]) > _LONGEST_STEPS:
        later = board.Folds({}, f'<p class="me-later">{word("steps_later", lang)}</p>')
        parts["stages"] = back(page, record, later)["stages"]
    script_words = {key[7:]: text for key, text in form.voice.words.items() if key.startswith("script.")}
    marks = attributes(
        calculator=slug,
        data_state="example",
        data_release=release,
        data_pages=pages,
        data_embedded=embedded,
        data_title=calculator.title(lang),
        data_words=json.dumps(script_words, ensure_ascii=False),
        data_search_exclude=True,
    )
    book = f'<a class="me-book" href="{pages}{slug}/" rel="noopener">{word("open_in_book", lang)}</a>'
    return "".join(
        [
            f'<machine-element class="me-report"{marks}>{"" if embedded else dialogs.share_menu(lang)}',
            f'<div class="me-strip" aria-hidden="true" hidden><div data-holds="brief">{parts["brief"]}</div></div>',
            f'<div class="me-pane">{_pane(form)}</div><div class="me-front" data-holds="front">{parts["front"]}</div>',
            f'<div class="me-below"><div class="me-results" data-holds="results">{parts["results"]}</div>',
            _what_if(form),
            f'<section class="me-steps" id="steps"><h2 class="me-part">{form.say(Text("part_steps"))}</h2>',
            button("folds", word("open_all", lang, "script")),
            f'<div data-holds="stages">{parts["stages"]}</div></section>{book if embedded else ""}</div>',
            '<p class="me-announce" role="status"></p><p class="me-address"></p>',
            dialogs.picker(lang),
            f"{dialogs.drawing(lang)}{'' if embedded else dialogs.sharing(lang)}</machine-element>",
        ]
    )


def _pane(form: Form) -> str:
    lang = form.lang
    all_help = f'<label class="me-all-help"><input type="checkbox" aria-label="{word("all_help", lang)}">?</label>'
    return (
        '<p class="me-notice" role="alert" hidden></p>'
        f'<noscript><p class="me-notice">{word("no_script", lang)}</p></noscript>'
        f'<div class="me-start">{_examples(form)}{button("blank", word("start_blank", lang, "script"))}{all_help}</div>'
        f'{form.html()}<div class="me-status"><span>{word("example", lang, "script")}</span>'
        f'<progress max="1" value="0" aria-label="{word("loading", lang, "script")}"></progress></div>'
    )


def _examples(form: Form) -> str:
    slug, options = form.calculator.slug, []
    for place, name in enumerate(form.calculator.examples):
        query = (example(slug, name) if place else labelled(slug)).query
        marks = attributes(value=name, data_query=query, selected=not place)
        options.append(f"<option{marks}>{escape(form.voice.say(Text(f'examples.{name}')))}</option>")
    own = option("", form.voice.words["page.own_problem"])
    return (
        f'<label class="me-menu me-examples"><span>{word("from_example", form.lang, "script")}</span>'
        f"<select>{''.join(options)}{own}</select></label>"
    )


def _what_if(form: Form) -> str:
    if not any(isinstance(field, Measure) for field in form.calculator.inputs.values()):
        return ""
    lang = form.lang
    return (
        f'<details class="me-fold me-what-if"><summary><h2 class="me-stage">{word("what_if", lang)}</h2></summary><div>'
        f"<label>{word('vary', lang)}<select></select></label>"
        f'<div class="me-plot"><div class="me-curves">{word("working", lang, "script")}</div>'
        f'<span hidden><input type="range" aria-label="{word("drag", lang)}"><i></i></span></div>'
        '<p class="me-reading"><b></b> <span class="me-outcome"></span></p>'
        f"<small><span></span> {word('drag_help', lang)}</small></div></details>"
    )
