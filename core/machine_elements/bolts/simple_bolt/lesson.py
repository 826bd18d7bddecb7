"""The figures and tables of its lesson."""

from ...author import Canvas, Designation, Grid, Point, Text, Voice, quantity
from ...standards import threads
from . import PRESSURES

_CONVERSIONS = (
    *(("kp", "daN"), ("kg", "daN"), ("N", "daN"), ("kN", "daN"), ("tn", "daN"), ("mm", "cm"), ("mm²", "cm²")),
    *((unit, "daN/cm²") for unit in ("kp/cm²", "N/cm²", "N/mm²", "daN/mm²", "kp/mm²")),
)


def thread_sizes(voice: Voice) -> Canvas:
    canvas = Canvas(voice)
    outer, core, pitch, turns = 62, 42, 32, 5
    length = (turns + 0.5) * pitch
    edges: list[list[Point]] = [
        [(n * pitch / 2, side * (outer if (n + shift) % 2 else core)) for n in range(2 * turns + 2)]
        for side, shift in ((1, 0), (-1, 1))
    ]
    canvas.shape([*edges[0], *edges[1][::-1]], fill="tint")
    canvas.centre_line((0, 0), (length, 0))
    for place, (name, radius) in enumerate(
        (("core_diameter", core), ("pitch_diameter", (outer + core) / 2), ("nominal_diameter", outer))
    ):
        x = length + 20 + 30 * place
        for y in (-radius, radius):
            canvas.line((0 if place == 1 else length - pitch, y), (x + 3, y), style="centre" if place == 1 else "thin")
        canvas.dimension((x, radius), (x, -radius), 0)
        canvas.label((x, 12), voice.symbol(name), side="right")
    canvas.dimension((1.5 * pitch, outer), (2.5 * pitch, outer), 14, voice.symbol("pitch"))
    canvas.line((0, outer), (pitch / 2, outer), style="thin")
    canvas.dimension((0, core), (0, outer), 14, voice.symbol("thread_depth"))
    return canvas


def pressures(voice: Voice) -> Grid:
    return [Text("use"), Text("pressure")], [
        [Text(f"choices.thread_use.{use}"), f"{low}–{high}" if low < high else low]
        for use, (low, high) in PRESSURES.items()
    ]


def conversions(voice: Voice) -> Grid:
    return [Text("given"), Text("equals")], [
        [f"1 {unit}", Designation(f"{quantity(1, unit, conventions='course').to(school):g} {school}")]
        for unit, school in _CONVERSIONS
    ]


def cores(voice: Voice) -> Grid:
    return [Text("terms.thread.label"), Text("pitch_column"), Text("core"), Text("area")], [
        [
            each.shown,
            voice.number(float(each.pitch)),
            voice.number(each.core_diameter),
            voice.number(each.core_area / 100),
        ]
        for each in threads.COARSE
        if each.diameter >= 6
    ]
