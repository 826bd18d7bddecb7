"""A calculator's form, written from its input declarations."""

import json
from collections.abc import Mapping
from typing import Any

from machine_elements.browser.request import Request
from machine_elements.calculator import Calculator
from machine_elements.render import mathml
from machine_elements.render.html import Page
from machine_elements.sheet.fields import Choice, Field, Label
from machine_elements.sheet.kinds import SYSTEMS
from machine_elements.sheet.markup import escape
from machine_elements.sheet.measure import Measure
from machine_elements.sheet.text import Text
from machine_elements.sheet.units import CONVENTIONS
from machine_elements.spreadsheet.rows import Rows

from .examples import Example, example, findable

_TYPING = 'type="text" autocapitalize="off" autocorrect="off" spellcheck="false" enterkeyhint="done"'
_LONGEST_HALF_WIDTH_OPTION = 13
_MOST_OPEN_PICTURES = 12
_LONGEST_NARROW_OPTION = 4


def attributes(**values: object) -> str:
    """HTML attributes. False, None and empty ones are left out; ``data_x`` is written ``data-x``."""
    return "".join(
        f" {name.replace('_', '-')}" + ("" if value is True else f'="{escape(str(value))}"')
        for name, value in values.items()
        if value
    )


class Form:
    def __init__(self, calculator: type[Calculator], shown: Example, lang: str) -> None:
        self.calculator, self.shown, self.lang = calculator, shown, lang
        self.voice = shown.voice(lang)
        self.say = Page(self.voice).say
        self.values = self._example_as_typed()

    def word(self, key: str) -> str:
        return escape(self.voice.words[f"page.{key}"])

    def _example_as_typed(self) -> dict[str, Any]:
        solution = self.shown.solution
        settings = {"lang": self.lang, "conventions": solution.conventions, "units": self.shown.units}
        inputs = dict(solution.inputs)
        request = Request({"calculator": solution.calculator, "inputs": inputs, "linked": inputs, **settings})
        request.solve()
        inferred = {
            name: self.calculator.infer(field, inputs)
            for name, field in self.calculator.inputs.items()
            if isinstance(field, Choice) and field.inferred
        }
        return inferred | request.retyped

    def html(self) -> str:
        fields = list(self.calculator.inputs.values())
        usual = self._groups([field for field in fields if not field.rare])
        rare = self._groups([field for field in fields if field.rare])
        settings = f'<div class="me-fields me-settings">{self._settings()}</div>'
        matter = self._settings_matter()
        folded = rare + ("" if matter else settings)
        in_use = any(field.rare and field.name in self.shown.solution.inputs for field in fields)
        summary = f"<summary>{self.word('more')}</summary>"
        more = f'<details class="me-more"{attributes(open=in_use)}>{summary}{folded}</details>'
        legend = f'<small class="me-find-legend">{self.word("find_legend")}</small>'
        return (
            f'<form class="me-form" novalidate autocomplete="off">{usual}{settings if matter else ""}'
            f"{more if folded else ''}{legend}</form>"
        )

    def _settings_matter(self) -> bool:
        solutions = [example(self.calculator.slug, name).solution for name in self.calculator.examples]
        return any(each.text() != each.text(units="technical") for each in solutions)

    def _settings(self) -> str:
        chosen = {"conventions": self.shown.solution.conventions, "units": self.shown.units}
        selects = []
        for name, choices in (("conventions", CONVENTIONS), ("units", SYSTEMS)):
            options = "".join(self._option(c, Text(f"choices.{name}.{c}"), c == chosen[name]) for c in choices)
            title = self.voice.words["page.conventions_help"] if name == "conventions" else ""
            selects.append(
                f'<label class="me-field"><span>{self.say(Text(f"terms.{name}.label"))}</span>'
                f'<select name="{name}"{attributes(title=title)}>{options}</select></label>'
            )
        return "".join(selects)

    def _groups(self, fields: list[Field[Any]]) -> str:
        order = dict.fromkeys([*self.calculator.groups, *(field.group for field in fields)])
        parts = []
        for group in order:
            members = [field for field in fields if field.group == group]
            body = f'<div class="me-fields">{"".join(map(self._field, members))}</div>'
            if members:
                legend = group and f"<legend>{self.say(Text(f'groups.{group}'))}</legend>"
                hidden = attributes(hidden=not any(self._applies(field) for field in members))
                parts.append(f'<fieldset class="me-group"{hidden}>{legend}{body}</fieldset>' if group else body)
        return "".join(parts)

    def _applies(self, field: Field[Any]) -> bool:
        inputs = self.calculator.inputs
        return all(
            self._applies(inputs[choice]) and self._chosen(inputs[choice], self.values) in values
            for choice, values in field.when.items()
        )

    def _chosen(self, field: Field[Any], values: Mapping[str, Any]) -> str:
        return values.get(field.name) or field.default_text(self.shown.solution.conventions) or ""

    def _marks(self, field: Field[Any], term: str) -> str:
        """What the script needs to know of a field."""
        by_conventions = {each: field.default_text(each) for each in CONVENTIONS}
        return attributes(
            data_label=self.voice.say(Text(f"terms.{term}.label")),
            data_when=field.when and json.dumps(field.when),
            data_default=isinstance(field, Choice) and field.default and json.dumps(by_conventions),
            data_replaced_by=self.calculator.replaced_by.get(term),
            data_numeric=isinstance(field, Measure),
            data_inferred=isinstance(field, Choice) and field.inferred,
        )

    def _caption(self, field: Field[Any], term: str) -> str:
        caption = self.say(Text(f"terms.{term}.label"))
        if f"terms.{term}.symbol" in self.voice.words:
            symbol = self.voice.words[f"terms.{term}.symbol"]
            # A label such as "Centre x" already ends in its symbol's letter.
            label = f" {caption}".removesuffix(f" {symbol.partition('_')[0]}")
            caption = f"{label} {mathml.inline(self.voice.symbol(term))}".strip()
        if isinstance(field, Measure) and field.unit:
            caption += f' <span class="me-hint">[{escape(field.unit)}]</span>'
        return caption

    def _field(self, field: Field[Any]) -> str:
        name = field.name
        helped = f"terms.{name}.help" in self.voice.words
        notes = f'<small id="me-{name}-help">{self.say(Text(f"terms.{name}.help"))}</small>' if helped else ""
        notes += f'<div class="me-error" id="me-{name}-error" hidden></div>'
        marks = f' data-field="{name}"{self._marks(field, name)}{attributes(hidden=not self._applies(field))}'
        caption = self._caption(field, name)
        legend = f"<legend>{caption}</legend>"
        if isinstance(field, Rows):
            return f'<fieldset class="me-field me-wide me-rows"{marks}>{legend}{self._table(field)}{notes}</fieldset>'
        if isinstance(field, Choice) and (field.picture or field.inferred):
            return f'<fieldset class="me-field me-wide"{marks}>{legend}{self._radios(field)}{notes}</fieldset>'
        described = f"me-{name}-help me-{name}-error" if helped else f"me-{name}-error"
        control = self._control(field, self.values, attributes(name=name, id=f"me-{name}", aria_describedby=described))
        if name in findable(self.calculator.slug):
            purpose = attributes(
                aria_label=f"{self.voice.words['page.find']}: {self.voice.say(Text(f'terms.{name}.label'))}"
            )
            title = attributes(title=self.voice.words["page.find_help"])
            button = f'<button type="button" data-do="find"{title}{purpose}>{self.word("find")}</button>'
            control = f'<span class="me-findable">{control}{button}</span>'
        wide = " me-wide" if self._is_wide(field) else ""
        return f'<div class="me-field{wide}"{marks}><label for="me-{name}">{caption}</label>{control}{notes}</div>'

    def _is_wide(self, field: Field[Any]) -> bool:
        if isinstance(field, Choice):
            return any(len(self.voice.say(field.label(each))) > _LONGEST_HALF_WIDTH_OPTION for each in field.choices)
        return not isinstance(field, Measure | Label)

    def _option(self, value: str, label: Text | str, selected: bool) -> str:
        return (
            f'<option value="{escape(value)}"{attributes(selected=selected)}>{escape(self.voice.say(label))}</option>'
        )

    def _control(self, field: Field[Any], values: Mapping[str, Any], identity: str) -> str:
        if isinstance(field, Choice):
            fixed_default = field.default if isinstance(field.default, str) else ""
            chosen = values.get(field.name) or fixed_default
            unset = Text("page.by_conventions") if field.default else "—"
            blank = "" if fixed_default else self._option("", unset, not chosen)
            options = "".join(self._option(each, field.label(each), each == chosen) for each in field.choices)
            return f"<select{identity}>{blank}{options}</select>"
        # An iPhone's number pad has no minus sign and no letters for a unit.
        digits_only = isinstance(field, Measure) and not field.unit and field.low >= 0
        hints = {each: self._placeholder(field, each) for each in CONVENTIONS}
        look = attributes(
            value=values.get(field.name),
            placeholder=hints[self.shown.solution.conventions],
            data_placeholders=len(set(hints.values())) > 1 and json.dumps(hints),
        )
        return f"<input {_TYPING}{identity}{look}{attributes(inputmode=digits_only and 'decimal')}>"

    def _placeholder(self, field: Field[Any], conventions: str) -> str:
        if not (default := field.default_text(conventions)):
            return self.voice.words["page.optional"] if field.optional else ""
        typical = f" ({self.voice.words['page.typical']})" if field.typical else ""
        return self.voice.as_typed(default) + typical

    def _radios(self, field: Choice) -> str:
        chosen = self._chosen(field, self.values)
        options = [
            f'<label><input type="radio"{attributes(name=field.name, value=each, checked=each == chosen)}>'
            f"{field.picture(self.voice, each).svg('') if field.picture else ''}"
            f"<span>{self.say(field.label(each))}</span></label>"
            for each in field.choices
        ]
        fold = ""
        if len(options) > _MOST_OPEN_PICTURES:
            # The tiles follow the fold instead of standing in it, so that the chosen one can stay in view.
            fold = f'<details class="me-gallery"><summary>{self.word("all_pictures")}</summary></details>'
        return f'{fold}<div class="{"me-pictures" if field.picture else "me-switch"}">{"".join(options)}</div>'

    def _table(self, table: Rows[Any]) -> str:
        rows = "".join(self._row(table, values) for values in self.values.get(table.name, [{}]))
        columns = ", ".join(self.say(Text(f"terms.{table.name}_{name}.label")) for name in table.row.inputs)
        return (
            f'<ol data-most="{table.most}">{rows}</ol><template>{self._row(table, {})}</template>'
            f'<button type="button" data-row="add">{self.word("add_row")}</button> '
            f'<button type="button" data-row="undo" hidden>{escape(self.voice.words["script.undo"])}</button>'
            f'<details class="me-paste"><summary>{self.word("paste_table")}</summary>'
            f'<label><small>{self.word("paste_help")} {columns}</small><textarea rows="4"></textarea></label>'
            f'<button type="button" data-row="paste">{self.word("paste_apply")}</button></details>'
        )

    def _cell_width(self, field: Field[Any]) -> str:
        options = [self.voice.say(field.label(each)) for each in field.choices] if isinstance(field, Choice) else []
        worded = isinstance(field, Label) or any(len(option) > _LONGEST_NARROW_OPTION for option in options)
        return " me-wide" if self._is_wide(field) else " me-worded" if worded else ""

    def _row(self, table: Rows[Any], values: Mapping[str, Any]) -> str:
        cells = []
        for name, field in table.row.inputs.items():
            term = f"{table.name}_{name}"
            control = self._control(field, values, attributes(data_column=name))
            applies = all(self._chosen(table.row.inputs[c], values) in some for c, some in field.when.items())
            cells.append(
                f'<label class="me-cell{self._cell_width(field)}"{self._marks(field, term)}'
                f"{attributes(hidden=not applies)}><span>{self._caption(field, term)}</span>{control}</label>"
            )
        buttons = "".join(
            f'<button type="button" data-row="{action}" aria-label="{self.word(word)}">{sign}</button>'
            for action, word, sign in (
                ("up", "move_up", "↑"),
                ("down", "move_down", "↓"),
                ("remove", "remove_row", "×"),
            )
        )
        return (
            f'<li>{"".join(cells)}<span class="me-row-tools">{buttons}</span><div class="me-error" hidden></div></li>'
        )
