"""The figures and tables of its lesson."""

from ...author import Grid, Text, Voice
from ...sheet.record import Cell
from ...standards.usual_fits import usual_fits


def preferred(voice: Voice) -> Grid:
    fits = [fit for fit in usual_fits().values() if fit.standing == "preferred" and fit.hole.letter == "H"]
    table: list[list[Cell]] = [
        [
            f"{fit.hole}/{fit.shaft}",
            f"{fit.letter.upper()}{fit.hole.grade}/h{fit.shaft.grade}",
            Text(f"use_{fit.letter}"),
        ]
        for fit in sorted(fits, key=lambda fit: fit.letter)
    ]
    return [Text("choices.basis.hole"), Text("choices.basis.shaft"), Text("use")], table
