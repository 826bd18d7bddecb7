"""The figures and tables of its lesson."""

from collections.abc import Mapping

from ...author import MODULUS, Canvas, Designation, Grid, Point, Text, Voice, quantity
from ...sheet.record import Cell
from ...standards import press_fit_tables
from ...standards.tables import rows


def materials(voice: Voice) -> Grid:
    table: list[list[Cell]] = []
    for family in press_fit_tables.FAMILIES:
        row = press_fit_tables.constants(family)
        modulus = voice.number(quantity(float(row["modulus"]), "MPa", MODULUS))
        table.append([_family(family), modulus, Designation(row["poisson"]), Designation(row["expansion"])])
    return [Text("material"), Text("modulus"), Text("poisson"), Text("expansion")], table


def friction(voice: Voice, plastic: bool = False) -> Grid:
    """The coefficients for elastic parts, or the course's for a hub that yields."""
    prefix = "plastic_" if plastic else ""
    table: list[list[Cell]] = []
    for row in rows("press_fit_friction"):
        ranges = [_range(row, prefix + column) for column in ("press", "breakaway")]
        if not plastic:
            table.append([_family(row["name"]), *ranges, Designation(row["shrunk"] or "–")])
        elif row["plastic_press_low"]:
            table.append([_family(row["name"]), *ranges])
    columns = ["material", "pressing", "breakaway", *([] if plastic else ["shrunk"])]
    return [Text(column) for column in columns], table


def _family(name: str) -> Text:
    return Text(f"choices.family.{name}" if name in press_fit_tables.FAMILIES else name)


def _range(row: Mapping[str, str], column: str) -> Designation:
    ends = dict.fromkeys((row[f"{column}_low"], row[f"{column}_high"]))
    return Designation("\u2060–\u2060".join(ends) or "–")


def pressing(voice: Voice) -> Canvas:
    """The parts before and after joining, with the interference drawn far too large."""
    canvas = Canvas(voice)
    for left, bore, outer in ((92, 26, 54), (236, 31, 57)):
        for side in (1, -1):
            canvas.rectangle((left, side * bore), (left + 50, side * outer), tone="blue", hatch=1)
    canvas.rectangle((92, -26), (142, 26), tone="blue")
    before: list[Point] = [(14, 34), (60, 34), (72, 24)]
    after: list[Point] = [(210, 34), (230, 34), (236, 31), (286, 31), (292, 34), (296, 34), (308, 24)]
    for outline in (before, after):
        canvas.shape([*outline, *((x, -y) for x, y in reversed(outline))], tone="orange", fill="tint")
    canvas.centre_line((14, 0), (142, 0))
    canvas.centre_line((210, 0), (308, 0))
    canvas.arrow((-16, 0), (14, 0), style="bold", tone="red")
    canvas.label((-6, 4), voice.symbol("press_force"), side="above", tone="red")
    canvas.line((60, 34), (86, 34), style="thin")
    canvas.line((78, 26), (92, 26), style="thin")
    canvas.dimension((82, 26), (82, 34), 0)
    canvas.label((72, 46), Text("half"), side="above")
    for x in (246, 261, 276):
        canvas.arrow((x, 31), (x, 46), tone="red")
        canvas.arrow((x, 31), (x, 16), tone="red")
    canvas.label((288, 46), voice.symbol("pressure"), side="right", tone="red")
    canvas.label((78, -62), Text("before"), side="below")
    canvas.label((260, -62), Text("after"), side="below")
    return canvas


def pressure_line(voice: Voice) -> Canvas:
    """Pressure against interference, and how two pressures become the window."""
    canvas = Canvas(voice)
    lost, slope = 42, 0.62
    least, most = 104, 238
    canvas.rectangle((least, 0), (most, 140), style="none", tone="green", fill="tint")
    canvas.arrow((0, 0), (284, 0), style="thin")
    canvas.arrow((0, 0), (0, 156), style="thin")
    canvas.line((0, 0), (lost, 0), (264, slope * (264 - lost)), style="bold", tone="blue")
    canvas.label((lost, -2), voice.symbol("smoothing_loss"), side="below")
    for x, name in ((least, "required"), (most, "allowed")):
        y = slope * (x - lost)
        canvas.line((0, y), (x, y), (x, 0), style="dashed")
        canvas.dot((x, y), "blue")
        canvas.label((0, y), voice.symbol(f"pressure_{name}"), side="left")
        canvas.label((x, -2), voice.symbol(f"interference_{name}"), side="below")
    canvas.label((least / 2, 80), Text("slips"), tone="red")
    canvas.label(((least + most) / 2 + 12, 22), Text("holds"), tone="green", bold=True)
    canvas.label((most + 2, 60), Text("yields"), side="right", tone="red")
    canvas.label((4, 158), Text("terms.pressure.label"), side="right")
    canvas.label((150, -20), Text("interference_axis"), side="below")
    return canvas
