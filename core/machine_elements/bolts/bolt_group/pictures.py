"""The small pictures by which a bolt group's case and layout are chosen."""

from ...drawing import Canvas, Point, polar
from ...drawing.geometry import arc_points
from ...sheet import Voice

_PLACES: dict[str, list[Point]] = {
    "circle": [polar((0, 0), 15, 30 + 60 * place) for place in range(6)],
    "grid": [(x, y) for x in (-11, 11) for y in (-14, 0, 14)],
    "points": [(-13, -13), (13, -9), (-9, 13), (5, 5)],
}


def layout(voice: Voice, choice: str) -> Canvas:
    canvas = Canvas(voice)
    if choice == "circle":
        canvas.circle((0, 0), 22, style="thin")
    else:
        canvas.rectangle((-22, -22), (22, 22), style="thin")
    for place in _PLACES[choice]:
        canvas.dot(place, "blue", 3)
    return canvas


def load_case(voice: Voice, choice: str) -> Canvas:
    canvas = Canvas(voice)
    if choice == "in_plane":
        canvas.rectangle((-22, -22), (22, 22), style="thin")
        for place in ((x, y) for x in (-15, 15) for y in (-15, 15)):
            canvas.dot(place, "blue", 3)
        canvas.arrow(*arc_points((0, 0), 10, -120, 150), tone="red")
    elif choice == "tilting":
        canvas.rectangle((-24, -22), (-16, 22), style="thin", hatch=1)
        canvas.shape([(-16, -18), (-11, -18), (20, -2), (20, 2), (-11, 2), (-11, 18), (-16, 18)], style="thin")
        for y in (-11, 12):
            canvas.line((-22, y), (-7, y), style="bold", tone="blue")
        canvas.arrow((16, 22), (16, 3), tone="red")
    else:
        canvas.rectangle((-24, 12), (24, 18), style="thin", hatch=1)
        for side in (-1, 1):
            canvas.line((side * 24, 8), (side * 13, 8), (side * 13, -22))
            canvas.line((side * 20, 3), (side * 20, 22), style="bold", tone="blue")
            canvas.arrow((side * 5, -8), (side * 5, 11), tone="red")
    return canvas
