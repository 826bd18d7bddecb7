"""A bolt group seen along its bolts, with each bolt's force as an arrow."""

import math
from collections.abc import Iterable
from typing import NamedTuple

from ...drawing import Canvas, Point, View, polar
from ...drawing.geometry import Box, along, arc_points, corners, direction
from ...drawing.labels import Side
from ...sheet import Term, Voice
from .load_sharing import Axial, PlaneLoad, Transverse
from .pattern import Pattern

_LONGEST_ARROW, _MARGIN, _MOST_NUMBERED = 42, 20, 12
_FURTHEST_LOAD = 3
"""In widths of the pattern. A longer arm is drawn shortened, with a break."""


class Applied(NamedTuple):
    load: PlaneLoad
    arms: tuple[Term | None, Term | None]
    torque: Term | None


def plan(
    voice: Voice, pattern: Pattern, applied: Applied, transverse: Transverse | None, axial: Axial | None
) -> Canvas:
    canvas = Canvas(voice)
    box = Box.around(pattern.places.values())
    reach = _FURTHEST_LOAD * max(box.right - box.left, box.top - box.bottom)
    arm_x, arm_y = (max(-reach, min(reach, float(arm or 0))) for arm in applied.arms)
    extent = [*_extent(pattern), (arm_x, arm_y)]
    view = View(extent, 215 if arm_x and not arm_y else 170, 170)
    frame = _plate(canvas, view, pattern, view(arm_x, arm_y))
    marked = transverse.worst if transverse else axial.worst if axial else 0
    if in_exercise := voice.known is not None:
        marked, transverse = 0, None  # Finding the worst bolt is the task.
    _bolts(canvas, view, pattern, marked)
    if transverse:
        _arrows(canvas, view, pattern, transverse)
    if transverse or in_exercise:
        _key(canvas, applied, transverse, frame)
    _applied(canvas, view(0, 0), view(arm_x, arm_y), applied)
    for arm, drawn, end in zip(applied.arms, (arm_x, arm_y), (view(arm_x, 0), view(0, arm_y)), strict=True):
        if arm:
            _arm(canvas, view(0, 0), end, arm, frame, shortened=drawn != float(arm))
    _sizes(canvas, view, pattern, frame)
    for number, place in pattern.places.items():
        if len(pattern.places) <= _MOST_NUMBERED or number == marked:
            away = direction(transverse.forces[number], (0, 0)) if transverse else (-0.7, 0.7)
            canvas.label(along(view(*place), away, 15), str(number), tone="muted")
    return canvas


def gasket_plan(voice: Voice, pattern: Pattern, diameter: Term, width: Term | None) -> Canvas:
    canvas = Canvas(voice)
    view = View(_extent(pattern), 170, 170)
    centre, radius = view(0, 0), view.length(diameter) / 2
    frame = _plate(canvas, view, pattern, centre)
    if width:
        rings = (arc_points(centre, radius + side * view.length(width) / 2) for side in (1, -1))
        canvas.shape(*rings, style="thin", tone="green", fill="tint")
    canvas.circle(centre, radius, style="centre", tone="green")
    _bolts(canvas, view, pattern, 0)
    canvas.dimension(polar(centre, radius, 200), polar(centre, radius, 20), 0, tone="green")
    canvas.label((centre[0], centre[1] + 14), diameter, side="above", tone="green")
    _sizes(canvas, view, pattern, frame)
    return canvas


def _extent(pattern: Pattern) -> list[Point]:
    radius = float(pattern.circle or 0) / 2
    return [*pattern.places.values(), (-radius, -radius), (radius, radius)]


def _hull(points: Iterable[Point]) -> list[Point]:
    """The convex outline round the points."""
    ordered, outline = sorted(set(points)), []
    for run in (ordered, ordered[::-1]):
        half: list[Point] = []
        for x, y in run:
            while len(half) > 1:
                (ax, ay), (bx, by) = half[-2:]
                if (bx - ax) * (y - ay) > (by - ay) * (x - ax):
                    break
                half.pop()
            half.append((x, y))
        outline += half[:-1]
    return outline


def _plate(canvas: Canvas, view: View, pattern: Pattern, load_point: Point) -> Box:
    """The part that the bolts hold, reaching to where the load acts. Returns the room it takes."""
    centre = view(0, 0)
    if pattern.circle:
        radius = view.length(pattern.circle) / 2
        rim = arc_points(centre, radius + _MARGIN)
        canvas.circle(centre, radius, style="centre")
    else:
        places = [view(*place) for place in pattern.places.values()]
        rim = [each for x, y in places for each in corners((x - _MARGIN, y - _MARGIN), (x + _MARGIN, y + _MARGIN))]
    outline = _hull([*rim, *corners(along(load_point, (1, 1), -9), along(load_point, (1, 1), 9))])
    canvas.shape(outline, tone="muted")
    for unit in ((1, 0), (0, 1)):
        canvas.line(along(centre, unit, -9), along(centre, unit, 9), style="thin")
    canvas.dot(centre, radius=2)
    return Box.around(outline)


def _bolts(canvas: Canvas, view: View, pattern: Pattern, marked: int) -> None:
    first, *others = (view(*place) for place in pattern.places.values())
    radius = max(1.5, min(5.5, 0.35 * min(math.dist(first, other) for other in others)))
    for number, place in pattern.places.items():
        worst = number == marked
        canvas.circle(view(*place), radius, tone="red" if worst else "ink", fill="solid" if worst else "paper")


def _side(unit: Point) -> Side:
    if abs(unit[1]) >= 0.35:
        return "above" if unit[1] > 0 else "below"
    return "right" if unit[0] > 0 else "left"


def _arrows(canvas: Canvas, view: View, pattern: Pattern, transverse: Transverse) -> None:
    largest = max(math.hypot(*force) for force in transverse.forces.values())
    # The worst is drawn last, so that no other covers it.
    for number, force in sorted(transverse.forces.items(), key=lambda bolt: bolt[0] == transverse.worst):
        start, unit = view(*pattern.places[number]), direction((0, 0), force)
        length = _LONGEST_ARROW * math.hypot(*force) / (largest or 1)
        if length < 1:
            continue
        tip, worst = along(start, unit, length), number == transverse.worst
        canvas.arrow(start, tip, style="bold" if worst else "edge", tone="red" if worst else "blue")


def _applied(canvas: Canvas, centre: Point, point: Point, applied: Applied) -> None:
    """The loads show direction only."""
    for force, axis in ((applied.load.force_x, (1, 0)), (applied.load.force_y, (0, 1))):
        if force:
            unit = along((0, 0), axis, math.copysign(1, float(force)))
            canvas.arrow(point, tip := along(point, unit, 36), style="bold", tone="orange")
            canvas.label(tip, canvas.voice.symbol(force.name), side=_side(unit), tone="orange")
    if applied.torque:
        start, end = (100, 260) if applied.torque > 0 else (260, 100)
        canvas.arrow(*arc_points(centre, 19, start, end), style="bold", tone="orange")
        canvas.label(polar(centre, 21, 180), canvas.voice.symbol(applied.torque.name), side="left", tone="orange")


def _key(canvas: Canvas, applied: Applied, transverse: Transverse | None, frame: Box) -> None:
    """The values stand above the part, clear of the arrows."""
    middle, above = (frame.left + frame.right) / 2, frame.top + (46 if applied.arms[0] else 24)
    if transverse:
        canvas.label((middle, above), transverse.largest, side="above", tone="red", bold=True)
        above += 18
    loads = [each for each in (applied.load.force_x, applied.load.force_y, applied.torque) if each]
    key = [part for each in loads for part in ("; ", each)][1:]
    canvas.label((middle, above), *key, side="above", tone="orange", width=280)


def _arm(canvas: Canvas, centre: Point, end: Point, arm: Term, frame: Box, *, shortened: bool) -> None:
    low, high = sorted((centre, end))
    if arm.name == "arm_x":
        offset = frame.top + 26 - centre[1]
        x, y = (low[0] + high[0]) / 2, centre[1] + offset
    else:
        offset = centre[0] - frame.right - 26
        x, y = centre[0] - offset, (low[1] + high[1]) / 2
    canvas.dimension(low, high, offset, arm)
    for shift in (-2, 2) if shortened else ():
        canvas.line((x + shift - 3, y - shift - 4), (x + shift + 3, y - shift + 4), style="thin")


def _sizes(canvas: Canvas, view: View, pattern: Pattern, frame: Box) -> None:
    if pattern.circle:
        radius = float(pattern.circle) / 2
        left, right = view(-radius, 0), view(radius, 0)
        canvas.dimension(left, right, frame.bottom - 24 - left[1], pattern.circle)
    box = Box.around(pattern.places.values())
    corner, (across, up) = view(box.left, box.bottom), pattern.spacings
    if across:
        canvas.dimension(corner, view(box.left + float(across), box.bottom), frame.bottom - 32 - corner[1], across)
    if up:
        next_row = view(box.left, box.bottom + float(up))
        canvas.dimension(corner, next_row, corner[0] - frame.left + 26)
        canvas.label((frame.left - 29, (corner[1] + next_row[1]) / 2), up, side="left", upright=True)
