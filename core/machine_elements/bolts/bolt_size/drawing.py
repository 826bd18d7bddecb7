"""The core area a joint needs, against the areas of the standard sizes."""

from collections.abc import Sequence

from ...drawing import Canvas
from ...sheet import Designation, Quantity, Term, Voice
from ...sheet.kinds import AREA

_WIDTH, _PITCH, _BAR = 190, 26, 16


def sizes(voice: Voice, areas: Sequence[tuple[str, float]], chosen: str, required: Term) -> Canvas:
    """A bar for each size's core area in mm². Those too small are hatched."""
    canvas = Canvas(voice)
    scale = _WIDTH / max(float(required), *(area for _, area in areas))
    limit = float(required) * scale
    canvas.label((limit, _BAR + 10), required, side="above", tone="red", bold=True)
    for place, (name, area) in enumerate(areas):
        y, picked = -place * _PITCH, name == chosen
        if area < float(required) and not picked:
            canvas.rectangle((0, y), (area * scale, y + _BAR), tone="muted", hatch=1)
        else:
            canvas.rectangle(
                (0, y), (area * scale, y + _BAR), tone="blue", fill="tint", style="bold" if picked else "edge"
            )
        canvas.label((0, y + _BAR / 2), Designation(name), side="left", bold=picked)
        canvas.label((_WIDTH + 4, y + _BAR / 2), Quantity(area, AREA), side="right", bold=picked)
    canvas.line((limit, _BAR + 10), (limit, -(len(areas) - 1) * _PITCH - 8), style="dashed", tone="red")
    return canvas
