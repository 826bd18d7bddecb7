"""The figures and tables of its lesson."""

from ...author import Canvas, Point, Text, Voice


def springs(voice: Voice) -> Canvas:
    """The bolt as a spring in tension, between two springs in compression."""
    canvas = Canvas(voice)
    for y, way in ((0, -1), (110, 1)):
        canvas.rectangle((0, y), (150, y + way * 8), fill="tint")
        canvas.arrow((75, y + way * 8), (75, y + way * 42), style="bold", tone="red")
        canvas.label((79, y + way * 28), voice.symbol("axial_force"), side="right", tone="red")
    canvas.line(*_coil(75, 8, 12), tone="blue")
    for x in (20, 130):
        canvas.line(*_coil(x, 13, 5), tone="orange", style="bold")
    canvas.callout((83, 85), (170, 85), Text("stretched"), tone="blue", width=110)
    canvas.callout((138, 32), (170, 32), Text("squeezed"), tone="orange", width=110)
    return canvas


def _coil(x: float, reach: float, turns: int) -> list[Point]:
    zigzag = [(x + reach * (-1) ** n, 14 + 82 * (n + 0.5) / (2 * turns)) for n in range(2 * turns)]
    return [(x, 0), (x, 14), *zigzag, (x, 96), (x, 110)]


def force_against_load(voice: Voice) -> Canvas:
    """A sketch, with a load factor of a quarter."""
    canvas = Canvas(voice)
    preload, opening, end = 90, 120, 165
    canvas.arrow((0, 0), (end + 20, 0), style="thin")
    canvas.arrow((0, 0), (0, end + 10), style="thin")
    canvas.line((0, 0), (opening, opening), (opening, 0), style="dashed", tone="muted")
    canvas.line((0, preload), (opening, opening), (end, end), style="bold", tone="blue")
    canvas.line((0, preload), (opening, 0), (end, 0), tone="green")
    canvas.label((0, preload), voice.symbol("preload"), side="left")
    canvas.label((opening, 0), voice.symbol("opening_force"), side="below")
    canvas.label((end + 20, 0), voice.symbol("axial_force"), side="right")
    canvas.label((60, 112), voice.symbol("bolt_force"), side="above", tone="blue")
    canvas.label((84, 34), voice.symbol("residual_clamp"), side="right", tone="green")
    canvas.label((opening + 4, 70), Text("joint_open"), side="right", tone="red")
    return canvas
