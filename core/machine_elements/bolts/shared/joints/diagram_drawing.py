"""The force and deflection diagram of a preloaded joint."""

from typing import NamedTuple

from ....drawing import Axis, Canvas, Plot, Point
from ....drawing.canvas import Tone
from ....sheet import Term, Text, Voice
from ....sheet.expression import TOLERANCE
from ....sheet.kinds import FORCE, MICRONS

_WIDTH, _HEIGHT = 170, 170
_LABEL_PITCH = 17
_ROOM_FOR_NAMES = 65


class Springs(NamedTuple):
    """Compliances in mm/N, as the working load finds them."""

    bolt: float
    parts: float


class State(NamedTuple):
    preload: Term
    load: Term
    bolt_force: Term
    clamp: Term


def diagram(
    voice: Voice, springs: Springs, state: State, largest: State | None = None, *, deflections: bool = False
) -> Canvas:
    """The joint under its load. The axes hold `largest`, so that two diagrams can share a scale."""
    canvas = Canvas(voice)
    plot = _axes(canvas, springs, largest or state)
    preload, bolt_force = float(state.preload), float(state.bolt_force)
    at_rest, loaded, released = preload * springs.bolt, bolt_force * springs.bolt, preload * sum(springs)
    apex, end = plot(at_rest, preload), plot(released, 0)
    canvas.shape([plot(0, 0), apex, end], style="none", tone="muted", fill="tint")
    plot.curve([(0, 0), (loaded, bolt_force)], style="bold")
    canvas.line(apex, end, tone="orange")
    if opens := loaded > released * (1 + TOLERANCE):
        canvas.line(end, plot(released, released / springs.bolt), style="dashed", tone="muted")
        canvas.label(plot(loaded, bolt_force * 0.3), Text("joint_open"), side="right", tone="red", bold=True)
    _forces(plot, at_rest, loaded, state)
    canvas.dot(apex)
    if deflections:
        canvas.line(apex, (apex[0], 0), style="thin")
        canvas.dimension((0, 9), (apex[0], 9), 0, voice.symbol("bolt_stretch"))
        canvas.dimension((apex[0], 9), (end[0], 9), 0, voice.symbol("parts_squeeze"))
    if apex[1] > _ROOM_FOR_NAMES:
        canvas.label((apex[0] * 0.88, apex[1]), Text("bolt_line"), side="left", tone="blue")
        middle = (apex[0] + 0.75 * (end[0] - apex[0]) + (-4 if opens else 4), apex[1] / 4)
        canvas.label(middle, Text("parts_line"), side="left" if opens else "right", tone="orange")
    return canvas


def _axes(canvas: Canvas, springs: Springs, state: State) -> Plot:
    top = float(state.bolt_force)
    right = max(float(state.preload) * sum(springs), top * springs.bolt)
    x = Axis(0, right * 1.06, Text("deflection_axis"), MICRONS)
    y = Axis(0, top * 1.08, Text("force_axis"), FORCE)
    return Plot(canvas, x, y, state.load.quantity.conventions, width=_WIDTH, height=_HEIGHT)


def _forces(plot: Plot, at_rest: float, loaded: float, state: State) -> None:
    """The working load fills the gap between the two lines; what is left below it still clamps."""
    canvas = plot.canvas
    clamp, top = plot(loaded, state.clamp), plot(loaded, state.bolt_force)
    canvas.line(plot(loaded, 0), clamp, style="dashed", tone="green")
    if top[1] - clamp[1] > 1:
        canvas.arrow(clamp, top, tone="red")
    levels: list[tuple[Point, Term, Tone]] = [
        (clamp, state.clamp, "green"),
        ((top[0], (top[1] + clamp[1]) / 2), state.load, "red"),
        (plot(at_rest, state.preload), state.preload, "ink"),
        (top, state.bolt_force, "blue"),
    ]
    # Each is named in the margin, and its line bends where two are close.
    height = -_LABEL_PITCH / 2
    for start, force, tone in sorted(levels, key=lambda level: level[0][1]):
        height = max(start[1], height + _LABEL_PITCH)
        canvas.line(start, (_WIDTH, start[1]), (_WIDTH + 12, height), style="thin", tone=tone)
        canvas.label((_WIDTH + 12, height), force, side="right", tone=tone)
