"""The tables of its lesson."""

from ...author import STRESS, Grid, Text, Voice, quantity
from ...sheet.record import Cell
from ...standards.gear_rating import SHOCKS, application_factor, materials


def limits(voice: Voice) -> Grid:
    rows: list[list[Cell]] = [
        [
            Text(f"choices.pinion_material.{name}"),
            row.hardness + ("" if row.confirmed else " *"),
            *(voice.number(quantity(limit, "MPa", STRESS)) for limit in (row.flank_limit, row.root_limit)),
        ]
        for name, row in materials().items()
    ]
    return [Text(each) for each in ("material", "hardness", "flank", "root")], rows


def application(voice: Voice) -> Grid:
    rows: list[list[Cell]] = [
        [Text(f"choices.driven_machine.{driven}"), *(quantity(application_factor(each, driven), "") for each in SHOCKS)]
        for driven in SHOCKS
    ]
    return [Text("terms.driven_machine.label"), *(Text(f"choices.driving_machine.{each}") for each in SHOCKS)], rows
