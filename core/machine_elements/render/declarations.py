"""Says in words what a calculator's inputs take, for the command line and the reference."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from ..sheet.digits import plain
from ..sheet.fields import Choice, Field
from ..sheet.measure import Measure
from ..sheet.text import Text
from ..sheet.voice import Voice
from ..spreadsheet.rows import Rows


class Description(NamedTuple):
    name: str
    label: str
    details: list[str]


def describe(inputs: Mapping[str, Field[Any]], voice: Voice, table: str = "") -> list[Description]:
    """One entry for each input, and for each column of a table."""
    entries = []
    for name, field in inputs.items():
        term = f"{table}_{name}" if table else name
        details = [voice.say(each) for each in _details(field, term, voice)]
        entries.append(
            Description(f"{table}[].{name}" if table else name, voice.say(Text(f"terms.{term}.label")), details)
        )
        if isinstance(field, Rows):
            entries += describe(field.row.inputs, voice, name)
    return entries


def _details(field: Field[Any], term: str, voice: Voice) -> Iterator[Text | str]:
    if isinstance(field, Measure):
        yield Text("takes_range", low=plain(field.low), high=f"{plain(field.high)} {field.unit}".rstrip())
    elif isinstance(field, Choice):
        yield " | ".join(field.choices)
    elif isinstance(field, Rows):
        yield Text("takes_rows", most=field.most)
    elif f"terms.{term}.help" in voice.words:
        yield voice.say(Text(f"terms.{term}.help")).rstrip(".")
    if default := field.default_text("standard"):
        yield Text("takes_default", value=default)
    elif not field.required or (isinstance(field, Choice) and field.inferred):
        yield Text("takes_optional")
    for choice, values in field.when.items():
        yield Text("takes_when", choice=choice, values=" | ".join(values))
