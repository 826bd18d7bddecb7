"""Recognises the header of a table, however its columns are spelt: ``force [kN]``, ``Δύναμη (kN)``, ``FORCE_kN``."""

import re
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, NamedTuple

from ..locale import LANGUAGES, Catalogs, words
from ..sheet.amounts import DIAMETER_SIGN
from ..sheet.digits import plain
from ..sheet.fields import LONGEST_TEXT, Choice, Field, Label, Written
from ..sheet.measure import Measure
from ..sheet.numerals import split_number
from ..sheet.text import AmbiguousUnit, Refusal
from ..sheet.units import read_unit
from ..typography import loose, tidy

_BRACKETED = re.compile(r"(.*?) ?[\[(]([^\[\]]*)[\])]")
_APPENDED = re.compile(r"(.*?)(?: in |[ _,/]+)(?=[^ _,/])")
# As a spreadsheet shows a number. The sign of its exponent tells it from a size and a class, such as 75E9.
_SCIENTIFIC = re.compile(r"[+-]?[0-9](?:[.,][0-9]{1,20})?E[+-][01][0-9]")
_ONE_GROUP = re.compile(r"[-+−]?[1-9][0-9]{0,2}([.,])[0-9]{3}(?![0-9.,])")
_SIZE_THEN_NAME = re.compile(r"([^0-9]?[0-9.,]+) ?([A-Za-z]+ ?[0-9]+)")
_NO_UNIT = ("", "-", "1")


class Column(NamedTuple):
    heading: str
    name: str = ""
    """The input it holds. Empty if it holds none."""
    field: Field[Any] | None = None
    unit: str = ""
    is_remark: bool = False
    """The user's own: a row number, a name or a note."""
    thousands: str = ""
    """The sign that some of its cells prove to part thousands."""
    decimal: str = ""
    """The sign that some of its cells prove to be the decimal one."""

    def as_typed(self, cell: str, *, doubt: bool = False) -> str:
        """The cell as it would be typed into its field: with the heading's unit, unless it has its own.

        With `doubt`, the table has both decimal signs and is read in Greek, where only 1.500 has two readings.
        """
        if isinstance(self.field, Label):
            return cell
        if grouped := _ONE_GROUP.match(cell):
            if grouped[1] == self.thousands:
                cell = cell.replace(self.thousands, "", 1)
            elif doubt:
                cell = cell.replace(grouped[1], ".", 1)
            elif grouped[1] == self.decimal and isinstance(self.field, Measure):
                cell = f"{grouped[0]}0{cell[grouped.end() :]}"
        if isinstance(self.field, Written | None) and _SCIENTIFIC.fullmatch(cell):
            number = plain(split_number(cell, "en")[0].readings[0])
            cell = number.replace(".", ",") if "," in cell else number
        return self.with_unit(cell)

    def with_unit(self, cell: str) -> str:
        if not (self.unit and cell):
            return cell
        if isinstance(self.field, Measure):
            return f"{cell} {self.unit}" if _is_bare_number(cell) else cell
        # Designations are in mm as they stand. With any other unit their reader must agree or refuse.
        if isinstance(self.field, Written | Choice) and self.unit != "mm":
            if (size := _SIZE_THEN_NAME.match(cell)) and cell[0] not in "MΜ":
                return f"{size[1]} {self.unit} {cell[size.start(2) :]}"
            return f"{cell} {self.unit}" if cell[-1].isdigit() else cell
        pasted_number = self.field is None and not cell[0].isalpha() and cell[-1].isdigit()
        return f"{cell} {self.unit}" if pasted_number else cell


def _is_bare_number(cell: str) -> bool:
    try:
        return not split_number(DIAMETER_SIGN.sub("", tidy(cell)), "en")[1]
    except Refusal:
        return False


def as_unit(text: str) -> str:
    """`text` without brackets if it names a unit, else nothing."""
    unit = text.strip("[]() ")
    if len(unit) > LONGEST_TEXT:
        return ""
    try:
        read_unit(unit)
    except Refusal as refusal:
        return unit if isinstance(refusal, AmbiguousUnit) else ""
    return unit


class Headings:
    """What may stand above a column: an input's name, or its label or one of its ``headings`` in either language.

    Args:
        fields: The inputs, with None for a column that is only pasted.
        table: The name of the table input that they are the columns of.
        remarks: Headings of the user's own columns, besides the usual ones.
    """

    def __init__(
        self,
        fields: Mapping[str, Field[Any] | None],
        catalogs: Catalogs,
        table: str = "",
        remarks: Iterable[str] = (),
    ) -> None:
        self.fields = fields
        known = [words(lang, catalogs) for lang in LANGUAGES]
        meanings: dict[str, set[str]] = {}
        for name in fields:
            term = f"terms.{table}_{name}" if table else f"terms.{name}"
            for each in known:
                for spelling in (each[f"{term}.label"], *each.get(f"{term}.headings", name).split("|")):
                    meanings.setdefault(loose(spelling), set()).add(name)
        self._names = {spelling: names.pop() for spelling, names in meanings.items() if len(names) == 1}
        self._names |= {loose(name): name for name in fields}
        usual = [spelling for each in known for spelling in each["messages.remark_headings"].split("|")]
        self._remarks = set(map(loose, (*usual, *remarks)))
        self.totals = frozenset(word for each in known for word in each["messages.total_headings"].split("|"))

    def columns(self, cells: Sequence[str]) -> list[Column]:
        # A program that saves its row numbers gives them no heading.
        return [self._column(cell) if cell else Column("", is_remark=place == 0) for place, cell in enumerate(cells)]

    def _column(self, heading: str) -> Column:
        text = tidy(heading[:200]).removeprefix("# ").rstrip(":* ")
        ways = [(text, "")]
        if bracketed := _BRACKETED.fullmatch(text):
            ways.append((bracketed[1], "" if bracketed[2].strip() in _NO_UNIT else bracketed[2].strip()))
        for base, unit in ways:
            if name := self._names.get(loose(base)):
                return Column(heading, name, self.fields[name], unit)
        for cut in _APPENDED.finditer(text):
            name = self._names.get(loose(text[: cut.end(1)]))
            if name and (unit := as_unit(text[cut.end() :])):
                return Column(heading, name, self.fields[name], unit)
        return Column(heading, is_remark=loose(text) in self._remarks)
