"""Finds the units that a table states away from its headings: on a line of their own, in a later header, in a title."""

import re
from collections.abc import Sequence
from contextlib import suppress

from ..sheet.fields import Choice, Label
from ..sheet.kinds import LENGTH
from ..sheet.measure import Measure
from ..sheet.text import Refusal, Text
from ..sheet.units import Unit, read_unit
from .headings import Column, Headings, as_unit

_WORD = re.compile(r"""(?P<before>[0-9] ?|\b(?:in|σε) |[\[(:=] ?)?(?<![^\W\d])(?P<word>[^\W\d][\w/·*²³⁴]{0,14})""")
_ALSO_WORDS = ("in", "at", "to", "bar", "bars", "foot", "feet", "min")
_LONGEST_TITLE = 2000


def may_be_header(cells: Sequence[str]) -> bool:
    """A heading starts with no figure, so data is passed over without looking its cells up."""
    return sum(cell[:1].isdigit() for cell in cells) * 2 < len(cells)


def units_in(cells: Sequence[str], columns: Sequence[Column]) -> dict[int, str] | None:
    """By column, if the line holds nothing else."""
    units = {place: cell for place, cell in enumerate(cells) if cell.strip("[]() -")}
    if any(cell[0].isdigit() and "/" not in cell[:2] for cell in units.values()):
        return None
    # A column of names may say what the line is.
    units = {n: cell for n, cell in units.items() if not (n < len(columns) and columns[n].is_remark and len(units) > 1)}
    dashes = any(cell == "-" and not isinstance(c.field, Choice) for c, cell in zip(columns, cells, strict=False))
    if not (units or dashes) or not all(place < len(columns) and as_unit(cell) for place, cell in units.items()):
        return None
    # The m of a general tolerance is no metre.
    if any(isinstance(columns[place].field, Choice | Label) and cell[0] not in "[(" for place, cell in units.items()):
        return None
    return {place: as_unit(cell) for place, cell in units.items()}


def later_header(
    number: int, cells: Sequence[str], columns: Sequence[Column], units: tuple[str, ...], headings: Headings
) -> tuple[list[int], tuple[str, ...]] | None:
    """If the line is another header: where it has each of `columns`, and the units from here on."""
    if any(cell[:1].isdigit() for cell in cells):
        return None
    others = headings.columns(cells)
    if sum(bool(column.name) for column in others) * 2 <= sum(
        not column.is_remark for column in others if column.heading
    ):
        return None
    keys = [column.name or column.heading.lower() for column in others]
    wanted = [column.name or column.heading.lower() for column in columns]
    if sorted(filter(None, keys)) != sorted(filter(None, wanted)):
        raise Refusal(Text("another_table", row=str(number)))
    order = [keys.index(key) if key else place for place, key in enumerate(wanted)]
    later = []
    for column, unit, place in zip(columns, units, order, strict=True):
        other = others[place] if place < len(others) else column
        # With its unit left out, the column may have kept it or gone back to the usual one.
        if unit and not other.unit and other.heading != column.heading:
            raise Refusal(Text("units_disagree", row=str(number)))
        later.append(other.unit or unit)
    return order, tuple(later)


def refuse_stray_unit(number: int, cells: Sequence[str], columns: Sequence[Column], units: Sequence[str]) -> None:
    """A title such as "forces in kN" does not say which columns it means, and must not be passed over."""
    bare = [column for column, unit in zip(columns, units, strict=True) if column.name and not unit]
    for found in _WORD.finditer(" ".join(cells)[:_LONGEST_TITLE]):
        before, word = found["before"] or "", found["word"]
        if before[:1].isdigit() or (not before and (len(word) < 2 or word.lower() in _ALSO_WORDS)):
            continue
        for column in bare:
            if _is_another_unit(word, column):
                raise Refusal(Text("unit_in_title", row=str(number), unit=word, column=column.heading[:60]))


def _is_another_unit(word: str, column: Column) -> bool:
    if isinstance(column.field, Choice | Label):
        return False
    usual: Unit = read_unit(column.field.unit if isinstance(column.field, Measure) else LENGTH.unit())
    with suppress(Refusal):
        unit = read_unit(word, usual.dimension)
        return unit[2:] != usual[2:]
    return False
