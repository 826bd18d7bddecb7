"""The figures and tables of its lesson."""

from ...author import Canvas, Point, Text, Voice
from ...drawing.geometry import arc_points


def _wall(canvas: Canvas, x: float, y: float) -> None:
    canvas.rectangle((x - 8, y - 24), (x, y + 24), style="none", hatch=1)
    canvas.line((x, y - 24), (x, y + 24))


def four_loads(voice: Voice) -> Canvas:
    canvas = Canvas(voice)
    loads = (("axial_force", 0, 90), ("shear_force", 170, 90), ("bending_moment", 0, 0), ("torque", 170, 0))
    for name, x, y in loads:
        end = x + (30 if name == "shear_force" else 86)
        _wall(canvas, x, y)
        canvas.rectangle((x, y - 11), (end, y + 11), fill="tint")
        canvas.centre_line((x, y), (end, y), 4)
        paths: dict[str, list[Point]] = {
            "axial_force": [(end, y), (end + 36, y)],
            "shear_force": [(end - 8, y + 42), (end - 8, y + 11)],
            "bending_moment": arc_points((end - 6, y), 26, 65, -65),
            "torque": [(end + 8 + (a - end) / 3, b) for a, b in arc_points((end, y), 24, 150, -150)],
        }
        path = paths[name]
        canvas.arrow(*path, style="bold", tone="red")
        at = (path[0][0] + 2, y + 34) if name == "shear_force" else (max(a for a, _ in path) + 2, y)
        canvas.label(at, voice.symbol(name), side="right", tone="red")
        canvas.label((x + 56, y - 26), Text(name), side="below")
    return canvas


def bent_beam(voice: Voice) -> Canvas:
    canvas = Canvas(voice)
    length = 220

    def fibre(y: float) -> list[tuple[float, float]]:
        shares = [n / 12 for n in range(13)]
        return [(length * s + y * 0.15 * s * (2 - s), y - 11 * s**2 * (3 - s)) for s in shares]

    canvas.rectangle((-8, -34), (0, 34), style="none", hatch=1)
    canvas.line((0, -34), (0, 34))
    canvas.shape([*fibre(18), *reversed(fibre(-18))], fill="tint")
    canvas.line(*fibre(0), style="centre", tone="red")
    tip = fibre(18)[-1]
    canvas.arrow((tip[0], tip[1] + 36), tip, style="bold", tone="red")
    canvas.label((tip[0] + 2, tip[1] + 24), voice.symbol("shear_force"), side="right", tone="red")
    canvas.dimension((0, 34), (tip[0], 34), 16, voice.symbol("lever_arm"))
    canvas.label((70, 17), Text("stretched"), side="above", tone="blue")
    canvas.label((70, -25), Text("squeezed"), side="below", tone="blue")
    canvas.label(fibre(0)[-1], Text("neutral"), side="right", tone="red", width=70)
    return canvas
