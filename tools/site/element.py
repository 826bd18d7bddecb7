"""The ``<machine-element>`` as it is built into a page: its form, and its example already solved."""

import json

import machine_elements as me
from machine_elements.render.html import Page
from machine_elements.sheet import Measure
from machine_elements.sheet.markup import escape
from machine_elements.sheet.text import Text

from .examples import labelled
from .form import Form, attributes


def element(slug: str, lang: str, release: str, *, embedded: bool = False) -> str:
    calculator, shown = me.calculators()[slug], labelled(slug)
    form = Form(calculator, shown, lang)
    pages = "../../calculators/" if embedded else "../"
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
    return (
        f'<machine-element{marks}><p class="me-peek" aria-hidden="true" hidden></p>'
        f'<p class="me-notice" role="alert" hidden></p>{form.html()}'
        f"{_what_if(form)}{'' if embedded else _examples(form)}"
        f'<div class="me-status"><span>{escape(script_words["example"])}</span>'
        f'<button type="button" data-do="retry" hidden>{form.word("retry")}</button>'
        f'<progress max="1" value="0" aria-label="{escape(script_words["loading"])}"></progress></div>'
        f'<noscript><p class="me-notice">{form.word("no_script")}</p></noscript>'
        '<p class="me-announce" role="status"></p>'
        f'<div class="me-output">{Page(form.voice, pages).report(shown.solution.record)}</div>'
        f'<p class="me-address"></p>{_way_to_book(form, pages) if embedded else _tools(form)}</machine-element>'
    )


def _what_if(form: Form) -> str:
    if not any(isinstance(field, Measure) for field in form.calculator.inputs.values()):
        return ""
    return (
        f'<details class="me-more me-what-if"><summary>{form.word("what_if")}</summary>'
        f"<label>{form.word('vary')}<select></select></label>"
        f'<div class="me-plot"><div class="me-curves">{escape(form.voice.words["script.working"])}</div>'
        f'<span hidden><input type="range" aria-label="{form.word("drag")}"><i></i></span></div>'
        '<p class="me-reading"><b></b> <span class="me-outcome"></span></p>'
        f"<small><span></span> {form.word('drag_help')}</small></details>"
    )


def _examples(form: Form) -> str:
    slug = form.calculator.slug
    links = "".join(
        f'<a href="?{escape(labelled(slug, name).query)}">{form.say(Text(f"examples.{name}"))}</a>'
        for name in form.calculator.examples
    )
    return f'<details class="me-more me-examples"><summary>{form.word("examples")}</summary><p>{links}</p></details>'


def _way_to_book(form: Form, pages: str) -> str:
    address = f"{pages}{form.calculator.slug}/"
    return f'<p class="me-tools"><a class="me-book" href="{address}" rel="noopener">{form.word("open_in_book")}</a></p>'


def _tools(form: Form) -> str:
    word = form.word
    names = {"link": word("link"), "print": word("print"), "embed": word("embed")}
    names |= {"text": f"{word('copy_as')} {word('text')}", "latex": "LaTeX", "python": "Python"}
    buttons = "".join(f'<button type="button" data-do="{action}">{name}</button>' for action, name in names.items())
    close = f'<button type="button" data-do="close">{word("close")}</button>'

    def box(name: str, label: str, rows: int) -> str:
        return (
            f'<div class="me-copy"><label>{label}<textarea data-box="{name}" rows="{rows}" readonly></textarea></label>'
            f'<button type="button" data-do="copy">{word("copy")}</button> <small role="status"></small></div>'
        )

    modes = "".join(f'<option value="{mode}">{word(f"embed_{mode}")}</option>' for mode in ("free", "lock", "hide"))
    return (
        f'<div class="me-tools">{buttons}</div>'
        f'<dialog class="me-export" aria-label="{word("copy")}">{box("export", "<span></span>", 9)}{close}</dialog>'
        f'<dialog class="me-embed" aria-label="{word("embed")}">'
        f'<p>{word("embed_inputs")} <a href="../../lecturers/">{word("embed_guide")}</a></p>'
        f'<div class="me-modes"></div><template><label><span></span><select>{modes}</select></label></template>'
        f'<p><label><input type="checkbox" checked> {word("embed_steps")}</label></p>'
        f"{box('plain', word('embed_plain'), 3)}{box('script', word('embed_script'), 3)}"
        f'<p>{word("embed_preview")}</p><iframe title="{word("embed_preview")}"></iframe>{close}</dialog>'
    )
