"""The friction of a fastening bolt: the field for its surfaces, and the look-ups."""

from typing import Unpack

from ...sheet import Choice, Refusal, Sheet, Term, Text
from ...sheet.fields import Options
from ...standards.friction import FASTENING

_SOURCE = "moschidis table 6.5"


def surface_choice(**options: Unpack[Options]) -> Choice:
    """A field whose options are labelled under ``[choices.surface]``, so name it ``surface``."""
    return Choice(*FASTENING, **options)


def look_up_friction(sheet: Sheet, name: str, surface: str | None, *, highest: bool = False) -> Term:
    """The step `name`. The lowest value gives the highest force for a torque, the `highest` the most twist."""
    if surface is None:
        raise Refusal(Text("surface_or_friction", friction=Text(f"terms.{name}.label")), "surface")
    row = FASTENING[surface]
    blanks = {"surface": Text(f"choices.surface.{surface}"), "low": row.low, "high": row.high}
    note = Text("friction_highest" if highest else "friction_lowest", **blanks)
    return sheet.lookup(name, sheet.quantity(row.high if highest else row.low, ""), note, source=_SOURCE)


def look_up_interface_friction(sheet: Sheet, surface: str) -> Term:
    """The lowest friction between the clamped parts. For steel, the course's is on the unsafe side."""
    row = FASTENING[surface]
    note = Text("friction_of_faces", surface=Text(f"choices.surface.{surface}"))
    if row.interface and not sheet.course:
        return sheet.lookup("interface_friction", sheet.quantity(row.interface, ""), note, source="vdi2230")
    value = sheet.quantity(row.low, "")
    return sheet.lookup(
        "interface_friction", value, note, source=_SOURCE, status="confirmed" if sheet.course else "typical"
    )
