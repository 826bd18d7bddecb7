"""What the symbols of a lesson mean."""

from collections.abc import Iterable, Sequence

from machine_elements.render.html import Page
from machine_elements.sheet.expression import Expr, Term
from machine_elements.sheet.markup import escape
from machine_elements.sheet.record import Record, Table
from machine_elements.sheet.text import Text
from machine_elements.sheet.voice import Voice

from .markup import word


def _terms(formulas: Iterable[Expr | None]) -> list[Term]:
    return [leaf for each in formulas if each for leaf in each.leaves() if isinstance(leaf, Term)]


def _row(voice: Voice, name: str, unit: str) -> str:
    say = Page(voice).say
    label = say(Text(f"terms.{name}.label"))
    return f"<tr><td>{say(voice.symbol(name))}</td><td>{label}</td><td>{escape(unit)}</td></tr>"


class Legend:
    """Lists the terms that the author picks, and then every other that an equation has shown."""

    def __init__(self, lang: str) -> None:
        self._lang = lang
        self._listed: set[str] = set()
        self._shown: dict[str, tuple[Voice, Term]] = {}

    def note(self, voice: Voice, *formulas: Expr | None) -> None:
        for term in _terms(formulas):
            self._shown.setdefault(term.name, (voice, term))

    def of(self, names: Sequence[str], voice: Voice, records: list[Record]) -> str:
        """The units are those that the terms have in `records`."""
        shown = [part.shown for record in records for parts in (record.inputs, record.results) for part in parts]
        cells = [cell for table in shown if isinstance(table, Table) for row in table.rows for cell in row]
        steps = _terms(each for record in records for step in record.steps for each in (step.formula, step.term))
        units = {term.name: voice.unit(term) for term in (*cells, *shown, *steps) if isinstance(term, Term)}
        self._listed.update(names)
        if unknown := [name for name in names if name not in units]:
            raise LookupError(f"no example has the quantity {unknown[0]}")
        return self._table(_row(voice, name, units[name]) for name in names)

    def rest(self) -> str:
        """A fold, in the order of the symbols."""
        others = [each for name, each in self._shown.items() if name not in self._listed]
        others.sort(key=lambda each: str(each[0].symbol(each[1].name)).casefold())
        table = self._table(dict.fromkeys(_row(voice, term.name, voice.unit(term)) for voice, term in others))
        title = word("other_symbols" if self._listed else "symbols", self._lang)
        return (
            f'<details class="note" data-search-exclude><summary>{title}</summary>{table}</details>' if others else ""
        )

    def _table(self, rows: Iterable[str]) -> str:
        head = "".join(f'<th scope="col">{word(each, self._lang)}</th>' for each in ("symbol", "meaning", "unit"))
        body = f"<thead><tr>{head}</tr></thead><tbody>{''.join(rows)}</tbody>"
        return f'<table class="me-grid me-symbols" data-search-exclude>{body}</table>'
