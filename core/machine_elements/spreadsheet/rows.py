"""The table input: a list of mappings, or the text of a pasted or linked table."""

import io
import re
from collections.abc import Callable, Mapping, Sequence
from itertools import islice
from typing import TYPE_CHECKING, NamedTuple, TypeVar, Unpack

from ..sheet.fields import Choice, Context, Field, Options, Reading, Written
from ..sheet.inputs import Inputs, is_empty
from ..sheet.measure import Measure
from ..sheet.record import Cell, Given, Table
from ..sheet.text import Refusal, Text, blame
from ..sheet.units import read_unit

# Few calculators have a table, so the readers of its text are imported where they are used.
if TYPE_CHECKING:
    from .reader import Layout

Row = TypeVar("Row", bound=Inputs)
LONGEST_TABLE_TEXT = 200_000
_ROW_NUMBER = "#"


class NumberedRow(Inputs):
    """A row that knows its place, for a calculator that refuses one of its cells. Empty rows count."""

    @property
    def row_number(self) -> int:
        return int(self.values[_ROW_NUMBER])


class Folded(NamedTuple):
    """Columns that only a pasted table has, such as two deviations beside a size."""

    names: tuple[str, ...]
    fold: Callable[[dict[str, str], Sequence[Mapping[str, str]]], dict[str, str]]
    """Rewrites a row without them, given all the rows."""
    recognise: Callable[[Sequence[Sequence[str]]], list[str]]
    """Names the columns of a table without a header, given the cells of each. A row number has no name."""


class Rows(Field[tuple[Row, ...]]):
    """Rows whose columns are the inputs of `row`. Column ``x`` of ``bolts`` is the term ``bolts_x``."""

    def __init__(
        self, row: type[Row], *, most: int = 500, folded: Folded | None = None, **options: Unpack[Options]
    ) -> None:
        super().__init__(**options)
        self.row, self.most, self.folded = row, most, folded

    def read(self, typed: object, context: Context) -> Reading:
        from . import reader

        if isinstance(typed, str):
            typed, lang = self.split(typed, context)
            context = context._replace(lang=lang)
        if not isinstance(typed, Sequence) or isinstance(typed, bytes):
            raise Refusal(Text("not_a_table"))
        if len(typed) > self.most:
            raise Refusal(Text("too_many_rows", most=self.most))
        rows, cells = [], []
        for number, mapping in enumerate(typed, start=1):
            with blame(self.name, row=number):
                if not isinstance(mapping, Mapping):
                    raise Refusal(Text("not_a_table"))
                if self._is_blank(mapping, context):
                    continue
                row, given = self.row.from_typed(mapping, context._replace(table=self.name, row=number))
            row.values[_ROW_NUMBER] = number
            rows.append(row)
            cells.append((number, {each.name: each for each in given}))
        if not rows:
            raise Refusal(Text("no_rows"))
        columns = [name for name in self.row.inputs if any(name in row for _, row in cells)]
        lines = [
            [row[name].canonical if name in row and not row[name].assumed else "" for name in columns]
            for _, row in cells
        ]
        shown = Table(
            Text(f"terms.{self.name}.label"),
            ("#", *(Text(f"terms.{self.name}_{name}.label") for name in columns)),
            tuple((n, *(_cell(row[name].shown) if name in row else None for name in columns)) for n, row in cells),
        )
        doubt = next((each.doubt for _, row in cells for each in row.values() if each.doubt), None)
        if doubt:
            others = [[_other_reading(row.get(name)) for name in columns] for _, row in cells]
            doubt = doubt._replace(whole=reader.join([columns, *others]))
        return Reading(tuple(rows), reader.join([columns, *lines]), shown, doubt)

    def _is_blank(self, cells: Mapping[str, object], context: Context) -> bool:
        """A row just added to the form holds nothing but the defaults of its choices."""
        defaults = {
            name: field.default_text(context.conventions)
            for name, field in self.row.inputs.items()
            if isinstance(field, Choice)
        }
        return all(is_empty(cell) or cell == defaults.get(name) for name, cell in cells.items())

    def split(self, text: str, context: Context) -> tuple[list[dict[str, object]], str]:
        """A table's text as mappings, and the language to read its numbers in."""
        import json

        from . import reader

        if len(text) > LONGEST_TABLE_TEXT:
            raise Refusal(Text("text_too_long", most=LONGEST_TABLE_TEXT))
        if re.match(r"\s*\[\s*[{\]]", text):
            try:
                return json.loads(text), context.lang
            except (ValueError, RecursionError):
                raise Refusal(Text("not_a_table")) from None
        text = text.lstrip("\ufeff").strip("\r\n ")
        # A link parts its cells with semicolons in any language, so only a pasted table tells one by them.
        pasted = "\n" in text or "\r" in text
        text = text if pasted else reader.unjoin(text)
        layout = self._layout(text, context, pasted=pasted)
        lines = list(islice(layout.lines(io.StringIO(text, newline="")), self.most + 1))
        if len(lines) > self.most:
            raise Refusal(Text("too_many_rows", most=self.most))
        if not lines:
            raise Refusal(Text("no_rows"))
        survey = layout.survey(lines)
        layout = survey.layout
        table = []
        for number, line in enumerate(lines, start=1):
            with blame(self.name, row=number):
                table.append(layout.typed(line))
        rows: list[dict[str, object]] = []
        for number, cells in enumerate(table, start=1):
            with blame(self.name, row=number):
                rows.append(dict(self.folded.fold(cells, table) if self.folded else cells))
        greek = (pasted and layout.delimiter == ";") or "," in survey.decimal_signs
        return rows, "el" if greek else context.lang

    def in_unit(self, text: str, unit: str, context: Context) -> list[dict[str, object]]:
        """The table, with `unit` for the bare numbers of every column that it can measure."""
        from .headings import Column

        dimension = read_unit(unit).dimension
        columns = {
            name: Column(name, name, field, unit)
            for name, field in self.row.inputs.items()
            if isinstance(field, Written) or (isinstance(field, Measure) and field.kind.dimension == dimension)
        }
        if not columns:
            raise Refusal(Text("unit_wrong_kind", unit=unit))
        rows = self.split(text, context)[0]
        if not all(isinstance(row, dict) for row in rows):
            raise Refusal(Text("not_a_table"))
        return [
            {n: columns[n].with_unit(str(cell)) if n in columns else cell for n, cell in row.items()} for row in rows
        ]

    def _layout(self, text: str, context: Context, *, pasted: bool) -> "Layout":
        from . import reader
        from .headings import Column, Headings

        fields = {**self.row.inputs, **dict.fromkeys(self.folded.names if self.folded else ())}
        headings = Headings(fields, context.catalogs, self.name)
        if not (layout := reader.find_header(text, headings)):
            delimiter, cells = reader.without_header(text, self.most)
            names = self.folded.recognise(cells) if self.folded else self._in_order(cells, context)
            columns = [Column(name, name, fields.get(name), is_remark=not name) for name in names]
            layout = reader.Layout(delimiter, columns)
        return layout._replace(headings=headings if pasted else None)

    def _in_order(self, columns: Sequence[Sequence[str]], context: Context) -> list[str]:
        """The row's inputs, less each choice that may be left out and has numbers in its place."""
        names: list[str] = []
        for name, field in self.row.inputs.items():
            cells = [cell for cell in columns[len(names)] if cell] if len(names) < len(columns) else []
            numbers = bool(cells) and all(re.match(r"[-+−]?[0-9]", cell) for cell in cells)
            if not (
                isinstance(field, Choice) and not field.required and numbers and not field.offers(cells[0], context)
            ):
                names.append(name)
        return names


def _other_reading(cell: Given | None) -> str:
    return "" if cell is None or cell.assumed else cell.doubt.other if cell.doubt else cell.canonical


def _cell(shown: Cell | Table) -> Cell:
    if isinstance(shown, Table):
        raise TypeError("a table cannot be a column of another")
    return shown
