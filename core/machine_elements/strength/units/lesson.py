"""The figures and tables of its lesson."""

from fractions import Fraction

from ...author import Canvas, Grid, Text, Voice, quantity
from ...sheet import kinds
from ...sheet.record import Cell
from .families import FAMILIES


def systems(voice: Voice) -> Grid:
    shown = {
        "force": kinds.FORCE,
        "length": kinds.LENGTH,
        "stress": kinds.STRESS,
        "moment": kinds.MOMENT,
        "power": kinds.POWER,
    }
    rows: list[list[Cell]] = [[Text(f"choices.measures.{name}"), *kind.units] for name, kind in shown.items()]
    return [Text("quantity"), *map(Text, kinds.SYSTEMS)], rows


def sizes(voice: Voice, *families: str) -> Grid:
    """Each unit in the SI unit of its family, with the course's rounder value where it has one."""
    precise, rows = voice._replace(digits=6), []
    for usual, *others in (FAMILIES[name].units for name in families):
        for unit in others:
            exact, course = (
                f"{precise.number(quantity(Fraction(1), unit, None, conventions).to(usual))} {usual}"
                for conventions in ("standard", "course")
            )
            row: list[Cell] = [f"1 {unit}", exact, course if course != exact else None]
            rows.append(row)
    columns: list[Text | str] = [Text("terms.unit.label"), Text("equals_column"), Text("choices.conventions.course")]
    width = 3 if any(row[2] for row in rows) else 2
    return columns[:width], [row[:width] for row in rows]


def square_centimetre(voice: Voice) -> Canvas:
    canvas = Canvas(voice)
    side, cell = 130, 13
    for at in range(cell, side, cell):
        canvas.line((at, 0), (at, side), style="grid")
        canvas.line((0, at), (side, at), style="grid")
    canvas.rectangle((0, 0), (side, side))
    canvas.rectangle((side - cell, side - cell), (side, side), tone="blue", fill="tint")
    canvas.callout((side - cell / 2, side - cell / 2), (side + 24, side - 24), "1 mm²", tone="blue")
    canvas.dimension((0, 0), (side, 0), -16, "1 cm = 10 mm")
    canvas.dimension((0, 0), (0, side), 16, "1 cm = 10 mm")
    return canvas
