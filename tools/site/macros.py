"""What a page of the book can call, so that its formulas, numbers and drawings come from the core."""

import re
from collections.abc import Iterator
from itertools import groupby
from typing import Any

import machine_elements as me
from machine_elements.locale import words
from machine_elements.registry import CHAPTERS, chapter_title, slugs_of
from machine_elements.render import formula, mathml
from machine_elements.render.html import Page
from machine_elements.render.mathml import MATHML
from machine_elements.sheet.markup import escape
from machine_elements.sheet.record import Table
from machine_elements.sheet.text import Text
from machine_elements.sheet.voice import Symbol, Voice

from . import examples, home
from .element import element
from .examples import Example
from .legend import Legend
from .practice import exam, practice, test
from .reference import formulas, glossary, lessons, tables
from .template import template

_SYMBOL = re.compile(r"\$([^$\s]+)\$")
_UNITS = "[µcm]?m[²³⁴]?|[kM]?N|daN|kp|[MG]Pa|bar|°C|k?W|PS|rpm|rad|kg|t|h"
# The space after a number, before its unit or its next three digits. The first branch passes over code and tags.
_BEFORE_UNIT = re.compile(rf"(<(code|pre)\b.*?</\2>|<[^>]*>)|(?<=\d) (?=%|(?:{_UNITS}|\d{{3}})\b)", re.S)
_SHORT_DESIGNATION = re.compile(r"<td>(?=[^<]{3,9}<)(?=[^<]*\d)(?=[^<]*[ -])")
_PUBLIC = (
    "calculator",
    "practice",
    "mock_exam",
    "make_a_test",
    "cards",
    "equation",
    "condition",
    "symbols",
    "drawing",
    "figure",
    "table",
    "result",
    "link",
    "contents",
    "ways_in",
    "fit_to_try",
    "named",
    "glossary",
    "formulas",
    "tables",
    "gathered",
    "conventions",
)


class Macros:
    """For the page at `place` within its language. A macro uses the page's calculator, or the one in `of=`.

    HTML is held back as tokens while Markdown runs, and put in by `restore`.
    """

    def __init__(self, place: str, lang: str, release: str) -> None:
        self.place, self.lang, self.release = place, lang, release
        self.slug = place.split("/")[1] if place.startswith("calculators/") else ""
        self._held: list[str] = []
        self._legend = Legend(lang)
        self.shown_tables: dict[str, tuple[Table, Voice]] = {}
        """By anchor, for the search."""

    def expand(self, markdown: str) -> str:
        text = template(markdown).render({name: getattr(self, name) for name in _PUBLIC})
        if self.slug and (fold := self._legend.rest()):
            # It ends the section of the last equation.
            end = text.index("\n## ", text.rindex("held-equation-"))
            text = f"{text[:end]}\n{self._hold(fold)}\n{text[end:]}"
        return _SYMBOL.sub(lambda match: self._hold(mathml.inline(Symbol.parse(match[1])), "symbol"), text)

    def restore(self, html: str) -> str:
        html = _with_units_joined(html)
        # A browser would break the line between a symbol and its punctuation.
        html = re.sub(r"\(?held-symbol-\d+-end[,.;:·)]+", r'<span class="me-joined">\g<0></span>', html)
        html = re.sub(r"<p>(held-(?:block|equation)-\d+-end)</p>", r"\1", html)
        return re.sub(r"held-\w+-(\d+)-end", lambda match: self._held[int(match[1])], html)

    def _hold(self, html: str, kind: str = "block") -> str:
        self._held.append(html)
        return f"held-{kind}-{len(self._held) - 1}-end"

    def _voice(self, of: str | None, **extra: str) -> Voice:
        """With the page's own words for a figure or table, as messages."""
        slug = of or self.slug
        known = words(self.lang, ("browser", *(me.calculators()[slug].catalogs if slug else ())))
        units = examples.example(slug).units if slug else "si"
        own = {f"messages.{key}": _with_units_joined(text) for key, text in extra.items()}
        return Voice({**known, **own}, self.lang, units)

    def _examples(self, of: str | None, name: str | None) -> Iterator[Example]:
        slug = of or self.slug
        return (examples.example(slug, each) for each in ([name] if name else me.calculators()[slug].examples))

    def calculator(self) -> str:
        return self._hold(element(self.slug, self.lang, self.release))

    def practice(self) -> str:
        return self._hold(practice(self.slug, self.lang))

    def mock_exam(self) -> str:
        return self._hold(exam(self.lang))

    def make_a_test(self) -> str:
        return self._hold(test(self.lang))

    def cards(self, chapter: str) -> str:
        return self._hold(home.cards(list(slugs_of(chapter)), self.lang, self._pages()))

    def equation(self, *names: str, example: str | None = None, of: str | None = None) -> str:
        """The formulas of these steps, each from the first example that has it."""
        lines = []
        for name in names:
            steps = (step for each in self._examples(of, example) for step in each.solution.steps)
            step = _first((s for s in steps if s.name == name and s.formula), f"a formula for {name}")
            self._legend.note(self._voice(of), step.term, step.formula)
            lines.append(self._line(formula.equation(step, MATHML, self._voice(of)), step.source, of))
        return self._hold(f'<div class="me-equations" data-search-exclude>{"".join(lines)}</div>', "equation")

    def condition(self, name: str, example: str | None = None, of: str | None = None) -> str:
        """What a check demands."""
        checks = (each.solution.checks.get(name) for each in self._examples(of, example))
        made, source = _first(((c.comparison, c.source) for c in checks if c and c.comparison is not None), name)
        self._legend.note(self._voice(of), made.left, made.right)
        line = self._line(formula.condition(made, MATHML, self._voice(of)), source, of)
        return self._hold(f'<div class="me-equations" data-search-exclude>{line}</div>', "equation")

    def _line(self, pieces: list[str], source: str, of: str | None) -> str:
        cited = f"<cite>{escape(self._voice(of).source(source))}</cite>" if source else ""
        return mathml.box(mathml.run(pieces) + cited)

    def symbols(self, *names: str, of: str | None = None) -> str:
        """A table of these terms' symbols, meanings and units."""
        records = [each.solution.record for each in self._examples(of, None)]
        return self._hold(self._legend.of(names, self._voice(of), records))

    def drawing(self, name: str, caption: str = "", example: str | None = None, of: str | None = None) -> str:
        """One of a calculator's own drawings, for one of its examples."""
        figures = (figure for each in self._examples(of, example) for figure in each.solution.record.figures)
        figure = _first((each for each in figures if each.name == name), f"the drawing {name}")
        page = Page(self._voice(of, caption=caption))
        drawn = page.figure(figure._replace(description=Text("caption")) if caption else figure)
        return self._hold(drawn.replace(">", " data-search-exclude>", 1))

    def figure(self, name: str, caption: str, /, *args: object, of: str | None = None, **labels: str) -> str:
        """The lesson's ``name(voice, *args)`` returns a Canvas. Each of `labels` is a message it can use."""
        voice = self._voice(of, caption=caption, **labels)
        svg = lessons.function(of or self.slug, name)(voice, *args).svg(voice.say(Text("caption")))
        caption = Page(voice).say(Text("caption"))
        return self._hold(
            f'<figure class="me-figure" data-search-exclude>{svg}<figcaption>{caption}</figcaption></figure>'
        )

    def table(self, name: str, caption: str, /, *args: object, of: str | None = None, **labels: str) -> str:
        """The lesson's ``name(voice, *args)`` returns the columns and the rows. `labels` are as for `figure`.

        The label ``topic`` heads it on the page of all tables.
        """
        voice = self._voice(of, caption=caption, **labels)
        columns, rows = lessons.function(of or self.slug, name)(voice, *args)
        table = Table(Text("caption"), tuple(columns), tuple(map(tuple, rows)))
        page, anchor = Page(voice, self._pages()), f"table-{len(self.shown_tables) + 1}"
        self.shown_tables[anchor] = table, voice
        html = _SHORT_DESIGNATION.sub('<td class="me-joined">', page.table(table))
        return self._hold(html.replace(">", f' id="{anchor}" data-search-exclude>', 1))

    def result(self, name: str, /, of: str | None = None, **call: object) -> str:
        """A result or a step's value for these inputs, for the text and the answers to questions."""
        case = examples.solved(of or self.slug, **call)
        record = case.solution.record
        shown = {step.name: step.term for step in record.steps} | {each.name: each.shown for each in record.results}
        return self._hold(Page(case.voice(self.lang)).say(shown[name]), "inline")

    def link(self, text: str, /, of: str | None = None, **call: object) -> str:
        """A link that opens a calculator with these inputs, which must solve."""
        slug = of or self.slug
        query = f"?{examples.solved(slug, **call).query}" if call else ""
        label = _with_units_joined(escape(text))
        return self._hold(f'<a href="{self._pages()}{slug}/{escape(query)}">{label}</a>', "inline")

    def _pages(self) -> str:
        return "../" if self.slug else "../" * self.place.count("/") + "calculators/"

    def contents(self) -> str:
        """Every calculator by chapter, for the home page."""
        return "\n\n".join(
            f"## {chapter_title(chapter, self.lang)} {{#{chapter}}}\n\n{self.cards(chapter)}" for chapter in CHAPTERS
        )

    def ways_in(self, *ways: tuple[str, str, str, str]) -> str:
        return self._hold(home.ways_in(ways))

    def fit_to_try(self, title: str, nominal: int, *fits: str) -> str:
        return self._hold(home.fit_to_try(title, nominal, fits, self.lang, self._pages()))

    def named(self, slug: str) -> str:
        """A calculator's title as a Markdown link, which a heading can hold."""
        return f"[{me.calculators()[slug].title(self.lang)}]({self._pages().removeprefix('../')}{slug}.md)"

    def glossary(self) -> str:
        return self._hold(glossary.glossary(self.lang, self._pages()))

    def formulas(self, chapter: str) -> str:
        return self._hold(formulas.sheet(chapter, self.lang, self._pages()))

    def tables(self) -> str:
        """Every table of the lessons, under the chapter, the page and the heading it has there."""
        parts: list[str] = []
        for chapter in CHAPTERS:
            parts.append(f"## {chapter_title(chapter, self.lang)}")
            for slug, on_page in groupby(tables.of_chapter(chapter, self.lang, _PUBLIC), lambda call: call.slug):
                parts.append(f"### {self.named(slug)}")
                for heading, calls in groupby(on_page, lambda call: call.heading):
                    parts.append(f"#### {heading} {{.me-context}}")
                    parts += [self.table(*call.arguments, **call.keywords) for call in calls]
        return "\n\n".join(parts)

    def gathered(self, anchor: str, heading: str) -> str:
        """The paragraphs of that section of each lesson, by chapter. `heading` is the chapters' mark, such as ##."""
        parts = []
        for chapter in CHAPTERS:
            found = {slug: lessons.section(slug, self.lang, anchor).paragraphs for slug in slugs_of(chapter)}
            entries = ["\n:   ".join([self.named(slug), *points]) for slug, points in found.items() if points]
            parts += [f"{heading} {chapter_title(chapter, self.lang)}", *entries] if entries else []
        return "\n\n".join(parts)

    def conventions(self) -> str:
        """The rows of each lesson's table of the two conventions, under its title."""
        lines = []
        for slug in me.calculators():
            rows = lessons.section(slug, self.lang, "differences").rows
            lines += [f"| **{self.named(slug)}**{{.me-row-group}} | | |", *rows] if rows else []
        return "\n".join(lines)


def _with_units_joined(html: str) -> str:
    return _BEFORE_UNIT.sub(lambda match: match[1] or "\u00a0", html)


def _first(found: Iterator[Any], wanted: str) -> Any:
    for each in found:
        return each
    raise LookupError(f"no example has {wanted}")
