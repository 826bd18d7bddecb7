"""The figures and tables of its lesson."""

from ...author import Canvas, Point, Text, Voice
from ...drawing.geometry import along, arc_points

_BOLTS = [(x, y) for x in (-20, 20) for y in (-24, 24)]


def superposition(voice: Voice) -> Canvas:
    """The shares of a force, those of a clockwise torque, and their sums."""
    canvas = Canvas(voice)
    for place, (name, of_force, of_torque) in enumerate((("force", 1, 0), ("torque", 0, 1), ("both", 1, 1))):
        centre: Point = (112 * place, 0)
        canvas.rectangle(along(centre, (-38, -42), 1), along(centre, (38, 42), 1), tone="muted", style="thin")
        for x, y in _BOLTS:
            bolt = centre[0] + x, y
            share = 0.7 * of_torque * y, -18 * of_force - 0.7 * of_torque * x
            canvas.circle(bolt, 4)
            canvas.arrow(bolt, along(bolt, share, 1), tone="red" if name == "both" and x > 0 else "blue")
        if name == "force":
            canvas.arrow((centre[0], 14), (centre[0], -14), style="bold", tone="orange")
        elif name == "torque":
            canvas.arrow(*arc_points(centre, 10, 200, -60), style="bold", tone="orange")
        canvas.label((centre[0], -60), Text(name), side="below", width=100)
    for x, sign in ((56, "+"), (168, "=")):
        canvas.label((x, 0), sign, bold=True)
    return canvas
