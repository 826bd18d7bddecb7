"""Reads the text of a table as spreadsheets copy and save it, and joins one for a link."""

import csv
import io
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from itertools import chain, islice, pairwise, zip_longest
from typing import NamedTuple

from ..sheet.fields import Choice, Label
from ..sheet.inputs import nearest
from ..sheet.text import Refusal, Sentences, Text, UnknownName
from ..typography import INVISIBLE
from .headings import Column, Headings
from .stated_units import later_header, may_be_header, refuse_stray_unit, units_in

HEADER_WITHIN = 30
"""How many lines are searched for the header."""
_WIDEST = 50
_END = "\x03end"
"""A line put after the last. Only a quotation mark that is never closed can take it into a cell."""
_DELIMITERS = "\t;,|"
_BLANKS = " \t\r\n\u00a0\u202f\x1a" + INVISIBLE
# Not 1,500 or 1,500,000, whose commas may part thousands.
_DECIMAL = {
    sign: re.compile(
        rf"(?<![0-9.,])(?:0|[0-9]{{4,}}|[0-9]{{1,3}}(?:[{other}][0-9]{{3}})+|[0-9]+(?![{sign}][0-9]{{3}}(?![0-9])))"
        rf"[{sign}][0-9]"
    )
    for sign, other in ((",", "."), (".", ","))
}
# As in 1,234.5 or 1.234.567.
_GROUPED = re.compile(r"[-+−]?[1-9][0-9]{0,2}([.,])[0-9]{3}[.,][0-9]")
# A spreadsheet keeps + or 8.8 as text by writing '+ or ="8.8".
_KEPT_AS_TEXT = re.compile(r"""'(?=[-+=@.0-9])(.*?)'?|="(.*)\"""")
_DECORATION = re.compile(r"|:?[-=_]{3,}:?|```\w*")


class Line(NamedTuple):
    number: int
    """The row it has in a spreadsheet."""
    cells: list[str]
    units: tuple[str, ...] = ()
    """Of its columns, where a later header has changed them."""

    @property
    def is_comment(self) -> bool:
        return self.cells[0].startswith("# ") and not any(self.cells[1:])


def _cell(text: str) -> str:
    text = text.strip(_BLANKS)
    kept = _KEPT_AS_TEXT.fullmatch(text) if text.startswith(("'", "=")) else None
    return (kept[1] or kept[2] or "") if kept else text


def _lines(text: Iterable[str], delimiter: str) -> Iterator[Line]:
    """Those that are not empty or a rule."""
    reader = csv.reader(chain(text, [_END]), delimiter=delimiter, skipinitialspace=True)
    number = read = 0
    try:
        for number, raw in enumerate(reader, start=1):
            read = reader.line_num
            if raw == [_END]:
                return
            if raw and raw[-1].endswith(_END):
                raise Refusal(Text("quote_unclosed", row=str(number)))
            cells = list(map(_cell, raw))
            if not all(map(_DECORATION.fullmatch, cells)):
                yield Line(number, cells)
    except csv.Error:
        # Only a cell past the reader's limit gets here. If it runs over several lines, a quotation mark holds it open.
        key = "quote_unclosed" if reader.line_num > read + 1 else "cell_too_long"
        raise Refusal(Text(key, row=str(number + 1), most=csv.field_size_limit())) from None


class Layout(NamedTuple):
    """How a table's text is cut into cells, and what its columns hold."""

    delimiter: str
    columns: list[Column]
    header: int = 0
    """The last row that is not data."""
    headings: Headings | None = None
    """Given for a table as people lay it out, which may have sums and further headers among its rows."""
    of_cases: bool = False
    """Each row stands alone, so one named "Total" can do the others no harm."""
    mixes_signs: bool = False
    """Its numbers have both decimal signs."""
    header_rows: tuple[int, ...] = ()

    def lines(self, text: Iterable[str], passed_over: Callable[[Line], object] = bool) -> Iterator[Line]:
        """The rows of data. `passed_over` is told of each title, comment and row of sums."""
        above: list[str] = []
        order, units = list(range(len(self.columns))), tuple(column.unit for column in self.columns)
        first = order, units
        for line in _lines(text, self.delimiter):
            if line.number <= self.header or line.is_comment:
                if line.number not in self.header_rows:
                    refuse_stray_unit(line.number, line.cells, self.columns, units)
                    passed_over(line)
                continue
            if (
                self.header
                and self.headings
                and (header := later_header(line.number, line.cells, self.columns, units, self.headings))
            ):
                order, units = header
                continue
            if order != first[0]:
                line = line._replace(
                    cells=[*(line.cells[n] if n < len(line.cells) else "" for n in order), *line.cells[len(order) :]]
                )
            if self.header and self.headings and (stated := units_in(line.cells, self.columns)) is not None:
                units = tuple(stated.get(place, unit) for place, unit in enumerate(units))
            elif self._is_total(line.cells, above):
                passed_over(line)
            else:
                if len(self.columns) > 1 and sum(map(bool, line.cells)) == 1:
                    refuse_stray_unit(line.number, line.cells, self.columns, units)
                above = line.cells
                yield line if units == first[1] else line._replace(units=units)

    def _is_total(self, cells: list[str], above: list[str]) -> bool:
        if not (above and self.headings):
            return False
        rows = list(zip(self.columns, cells + [""] * len(self.columns), above + [""] * len(self.columns), strict=False))
        marked = next((column for column, cell, _ in rows if cell.lower().rstrip(":") in self.headings.totals), None)
        if marked is None:
            return False
        if marked.name and not isinstance(marked.field, Label):
            return True
        # A part or a case may be named "Total", but then its row has what the others have.
        if self.of_cases:
            return any(column.field and column.field.required and had and not cell for column, cell, had in rows)
        if sum(map(bool, cells)) >= sum(map(bool, above)):
            raise Refusal(Text("total_or_row"))
        return True

    def columns_of(self, line: Line) -> list[Column]:
        """With the units that hold at that row."""
        if not line.units:
            return self.columns
        return [column._replace(unit=unit) for column, unit in zip(self.columns, line.units, strict=True)]

    def typed(self, line: Line) -> dict[str, str]:
        """The row's inputs by name."""
        pairs = [(column, cell) for column, cell in zip(self.columns_of(line), line.cells, strict=False) if cell]
        unnamed = any(not (column.name or column.is_remark) for column, _ in pairs)
        if unnamed or any(line.cells[len(self.columns) :]) or self._may_be_shifted(line.cells):
            cause = Text("too_many_cells", columns=[column.name for column in self.columns if column.name])
            if self.delimiter == "," and _has_cut_number(line.cells):
                cause = Sentences(cause, Text("comma_cuts_number"))
            raise Refusal(cause)
        if any(self._holds_a_row(cell) for _, cell in pairs):
            raise Refusal(Text("quote_unclosed", row=str(line.number)))
        return {column.name: column.as_typed(cell, doubt=self.mixes_signs) for column, cell in pairs if column.name}

    def _holds_a_row(self, cell: str) -> bool:
        """A quotation mark left open takes the rows below it into its cell, up to the next mark."""
        last_input = max(place for place, column in enumerate(self.columns) if column.name)
        return any(
            below.count(self.delimiter) >= max(1, last_input) and re.search("[0-9]", below)
            for below in cell.splitlines()[1:]
        )

    def _may_be_shifted(self, cells: list[str]) -> bool:
        """Whether a decimal comma may have pushed a value into a last column that was left empty."""
        last = self.columns[-1].field
        may_be_empty = last is None or not last.required
        return self.delimiter == "," and len(cells) > len(self.columns) and may_be_empty and _has_cut_number(cells)

    def survey(self, lines: Iterable[Line]) -> "Survey":
        """What all the rows together show of how the numbers are written."""
        decimal: list[set[str]] = [set() for _ in self.columns]
        grouping: list[set[str]] = [set() for _ in self.columns]
        count = 0
        for line in lines:
            count += 1
            for place, (column, cell) in enumerate(zip(self.columns, line.cells, strict=False)):
                # The point of class 8.8 is written so in every country.
                if column.name and not isinstance(column.field, Label | Choice):
                    decimal[place].update(sign for sign, pattern in _DECIMAL.items() if pattern.search(cell))
                    if grouped := _GROUPED.match(cell):
                        grouping[place].add(grouped[1])
        columns = [
            column._replace(thousands="".join(groups - signs), decimal="".join(signs - groups))
            for column, groups, signs in zip(self.columns, grouping, decimal, strict=True)
        ]
        signs = "".join(sorted(set().union(*decimal)))
        return Survey(self._replace(columns=columns, mixes_signs=len(signs) > 1), count, signs)


class Survey(NamedTuple):
    layout: Layout
    rows: int
    decimal_signs: str
    """Those that some number proves."""

    @property
    def has_greek_headings(self) -> bool:
        return any(re.search("[α-ω]{3}", column.heading.lower()) for column in self.layout.columns)


def _has_cut_number(cells: Sequence[str]) -> bool:
    return any(re.search(r"(?<![0-9.])[0-9]+$", left) and right[:1].isdigit() for left, right in pairwise(cells))


def _head(text: str, delimiter: str) -> list[Line]:
    lines: list[Line] = []
    with suppress(Refusal):
        lines.extend(
            islice(
                (line for line in _lines(io.StringIO(text, newline=""), delimiter) if not line.is_comment),
                HEADER_WITHIN,
            )
        )
    return lines


def find_header(text: str, headings: Headings, *, needed: bool = False) -> Layout | None:
    """The layout under which a line near the top names the most inputs. Lines above that one are titles.

    Unless a header is `needed`, half of its cells must be known: a row of data may hold a word like "size".
    """
    best, most = None, (0, 0)
    for delimiter in (each for each in _DELIMITERS if each in text or each == "\t"):
        lines = _head(text, delimiter)
        for place, line in enumerate(lines):
            if not may_be_header(line.cells):
                continue
            columns = headings.columns(line.cells)
            named = sum(bool(column.name) for column in columns)
            unknown = sum(map(_is_unknown, columns))
            if named and (needed or named > unknown) and (named, -unknown) > most:
                layout = Layout(delimiter, columns, line.number, headings, needed, header_rows=(line.number,))
                best, most = (
                    _with_units(layout, lines[max(0, place - 1) : place], lines[place + 1 : place + 2]),
                    (named, -unknown),
                )
                # A whole header with its data below is no title, however many inputs a later one names.
                below = lines[place + 1 : place + 2]
                if named > 1 and not unknown and below and re.search("[0-9]", "".join(below[0].cells)):
                    break
    if best:
        _check_columns(best.columns, list(headings.fields))
    return best


def _is_unknown(column: Column) -> bool:
    return bool(column.heading) and not (column.name or column.is_remark)


def _with_units(layout: Layout, above: Sequence[Line], below: Sequence[Line]) -> Layout:
    """Takes in a line of the header that holds only units."""
    for line in (*above, *below):
        if (units := units_in(line.cells, layout.columns)) is None:
            continue
        if any(layout.columns[place].unit not in ("", unit) for place, unit in units.items()):
            raise Refusal(Text("units_disagree", row=str(line.number)))
        columns = [c._replace(unit=units[n]) if n in units else c for n, c in enumerate(layout.columns)]
        rows = (*layout.header_rows, line.number)
        layout = layout._replace(columns=columns, header=max(rows), header_rows=rows)
    return layout


def _check_columns(columns: Sequence[Column], known: list[str]) -> None:
    names = [column.name for column in columns if column.name]
    if twice := next((name for name in names if names.count(name) > 1), None):
        raise Refusal(Text("column_twice", column=twice))
    # Passed over, a misspelt optional input would give a confident answer to another question.
    if unknown := next(filter(_is_unknown, columns), None):
        close = nearest(re.split(r" ?[\[(]", unknown.heading)[0], [name for name in known if name not in names])
        key = "column_unknown_near" if close else "column_unknown"
        raise UnknownName(Text(key, column=unknown.heading[:60], options=close or known))


def without_header(text: str, rows: int) -> tuple[str, list[tuple[str, ...]]]:
    """The delimiter, and the cells of each column in the first `rows`. Tabs come before semicolons and commas."""
    bare = re.sub(r'"[^"]*"', "", text)
    delimiter = "\t" if "\t" in bare else ";" if ";" in bare else ","
    if delimiter == "," and re.search(r"[0-9],[0-9]", bare):
        # Lines with no comma at all, or with one inside a tolerance, show a single column with decimal commas.
        lines_without = any(line.strip() and "," not in line for line in bare.splitlines())
        if re.search(r"(?<![0-9]),|,(?![0-9])", bare) or not (lines_without or re.search("[±+/−-] ?0,[0-9]", bare)):
            raise Refusal(Text("comma_ambiguous"))
        delimiter = ";"
    lines = islice(_lines(io.StringIO(text, newline=""), delimiter), rows)
    return delimiter, list(zip_longest(*(line.cells[:_WIDEST] for line in lines if not line.is_comment), fillvalue=""))


def join(lines: Sequence[Sequence[str]]) -> str:
    """The one-line form that links and the command line use: ``x;y|0 mm;0 mm|100 mm;0 mm``."""

    def quoted(cell: str) -> str:
        if _cell(cell) != cell or cell.startswith("# "):
            cell = f'="{cell}"'
        return '"' + cell.replace('"', '""') + '"' if re.search(r'[;|",]', cell) else cell

    return "|".join(";".join(map(quoted, line)) for line in lines)


def unjoin(text: str) -> str:
    """The one-line form with line ends in place of its bars."""
    return re.sub(r'((?<![^;|,\t])"(?:[^"]|"")*")|\|', lambda match: match[1] or "\n", text)
