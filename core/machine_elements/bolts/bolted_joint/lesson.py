"""The figures and tables of its lesson."""

import math

from ...author import LENGTH, STRESS, Axis, Canvas, Grid, Plot, Text, Voice
from ...sheet.record import Cell
from ...standards import joints
from ...standards.tables import rows
from ...standards.threads import COARSE
from ..shared.lesson import both, marked
from . import BoltedJoint

_ROUGHNESS = {"fine": "<\u00a010", "medium": "10\u2060–\u206040", "rough": "40\u2060–\u2060160"}


def load_introduction(voice: Voice) -> Canvas:
    """Two flanges pulled apart along the bolt's axis, then beside it."""
    canvas = Canvas(voice)
    for left, offset, (position, share) in zip((0, 170), (0, 52), joints.LOAD_INTRODUCTION.items(), strict=True):
        axis = left + 60
        for way in (1, -1):
            canvas.rectangle((left, 0), (axis - 9, way * 26), hatch=way)
            canvas.rectangle((axis + 9, 0), (left + 124, way * 26), hatch=way)
            canvas.rectangle((axis - 15, way * 26), (axis + 15, way * 37), tone="blue")
            for x in (axis + offset,) if offset else (axis - 38, axis + 38):
                canvas.arrow((x, way * 26), (x, way * 58), style="bold", tone="red")
        canvas.rectangle((axis - 7, -26), (axis + 7, 26), tone="blue")
        canvas.centre_line((axis, -37), (axis, 37))
        name = Text(f"choices.load_position.{position}")
        canvas.label((axis, -64), name, ", ", voice.symbol("load_introduction"), " = ", share, side="below")
    return canvas


def endurance(voice: Voice) -> Canvas:
    canvas = Canvas(voice)
    x, y = Axis(0, 40, voice.symbol("nominal_diameter"), LENGTH), Axis(0, 80, voice.symbol("fatigue_limit"), STRESS)
    solved = (BoltedJoint(thread=str(each), grip=40, axial_force=1).solve() for each in COARSE[1:15])
    values = [{step.name: float(step.term) for step in each.steps} for each in solved]
    points = [(float(thread.diameter), each["fatigue_limit"]) for thread, each in zip(COARSE[1:], values, strict=False)]
    Plot(canvas, x, y, height=130).curve(points, style="bold")
    return canvas


def embedding(voice: Voice) -> Grid:
    parts = joints.Embedding._fields
    table: list[list[Cell]] = [
        [_ROUGHNESS[row["roughness"]], Text(row["loading"]), *(marked(row[part]) for part in parts)]
        for row in rows("embedding")
    ]
    return ["Rz", Text("loading"), *(Text(part) for part in parts)], table


def materials(voice: Voice) -> Grid:
    table: list[list[Cell]] = [
        [
            Text(f"choices.parts_material.{row['name']}"),
            *both(dict(row)),
            marked(float(row["modulus"]) / 1000, row["modulus_status"]),
        ]
        for row in rows(joints.MATERIALS)
    ]
    return [Text("terms.parts_material.label"), "VDI", Text("moschidis"), "E [GPa]"], table


def fatigue_factors(voice: Voice, factor: str) -> Grid:
    entries = {case: joints.fatigue_factor(factor, case) for case in joints.fatigue_cases(factor)}
    table: list[list[Cell]] = [
        [Text(f"choices.{factor}.{case}"), marked(entry.value, entry.status)] for case, entry in entries.items()
    ]
    return [Text(f"terms.{factor}.label"), Text(f"terms.{factor}_factor.label")], table


def heads(voice: Voice, kind: str, course: bool = False) -> Grid:
    table: list[list[Cell]] = []
    for thread in COARSE:
        head, hole = joints.head(kind, float(thread.diameter), course), joints.hole(float(thread.diameter))
        if head and hole and head.face.of_course == course:
            mean = [marked(head.mean)] if head.mean else []
            table.append([thread.shown, marked(hole.value, hole.status), *_head(head, hole.value), *mean])
    names = ("face", "area", "mean")[: 3 if course else 2]
    sizes = [Text(name) for name in ("hole", *names)]
    return ["d", sizes[0], Text("width"), *sizes[1:]], table


def _head(head: joints.Head, hole: float) -> list[Cell]:
    area = math.pi * (head.face.value**2 - hole**2) / 4
    return [marked(head.width), marked(head.face.value, head.face.status), marked(round(area, 1 if area < 100 else 0))]


def washers(voice: Voice) -> Grid:
    listed = ((thread, joints.washer(float(thread.diameter))) for thread in COARSE)
    table: list[list[Cell]] = [[thread.shown, *map(marked, washer)] for thread, washer in listed if washer]
    return ["d", Text("terms.washer_diameter.label"), Text("terms.washer_thickness.label")], table
