"""The figures and tables that several lessons show."""

from ...author import Grid, Text, Voice
from ...sheet.record import Cell
from ...standards.welds import QUALITY


def numbers(voice: Voice, *values: float) -> list[Cell]:
    return [voice.number(value).rstrip("0").rstrip(".,") if value % 1 else f"{value:g}" for value in values]


def quality(voice: Voice) -> Grid:
    rows: list[list[Cell]] = [[Text(f"choices.inspection.{name}"), voice.number(v)] for name, v in QUALITY.items()]
    return [Text("terms.inspection.label"), Text("terms.quality.label")], rows
