"""A spot-welded joint in section and its seam in plan, both to scale."""

from typing import NamedTuple

from ...drawing import Canvas, Point, View
from ...drawing.canvas import Tone
from ...drawing.geometry import corners
from ...sheet import Term, Text, Voice

_MOST_IN_ROW = 5
_SPOTS_IF_UNKNOWN = 4


class Layout(NamedTuple):
    kind: str
    spots: int | None
    diameter: Term
    pitch: Term
    row_spacing: Term | None
    edge: Term
    overlap: Term

    def rows(self) -> list[float]:
        """Each row's distance from the middle of the overlap."""
        return [-float(self.row_spacing) / 2, float(self.row_spacing) / 2] if self.row_spacing else [0.0]


def planes_picture(voice: Voice, planes: str) -> Canvas:
    canvas = Canvas(voice)
    canvas.rectangle((0, 0), (44, 7), tone="blue", fill="tint")
    for bottom in (7, -7)[: int(planes)]:
        canvas.rectangle((22, bottom), (66, bottom + 7), tone="orange", fill="tint")
        canvas.rectangle((28, max(0, bottom) - 3), (38, max(0, bottom) + 3), fill="solid")
    return canvas


def layout_picture(voice: Voice, layout: str) -> Canvas:
    canvas = Canvas(voice)
    canvas.rectangle((0, 0), (60, 32), style="thin")
    second = {"single": (), "inline": (12, 30, 48), "staggered": (21, 39)}[layout]
    for point in [*((x, 23 if second else 16) for x in (12, 30, 48)), *((x, 9) for x in second)]:
        canvas.dot(point)
    return canvas


def section(voice: Voice, layout: Layout, thickness: Term, cover: Term, planes: Term) -> Canvas:
    """The cut along the force, with each spot as the pin that stands in for it."""
    canvas = Canvas(voice)
    half, first, second = float(layout.overlap) / 2, float(thickness), float(cover)
    double, end = float(planes) > 1, 1.7 * half
    bottom, top = -second if double else 0, first + second
    view = View([(-end, bottom), (end, top)], 220, 110)
    covers = [(first, top), (bottom, 0)][: 1 + double]
    canvas.rectangle(view(-end, 0), view(half, first), tone="blue", hatch=1)
    for low, high in covers:
        canvas.rectangle(view(-half, low), view(end, high), tone="orange", hatch=-1)
    radius = float(layout.diameter) / 2
    for x in layout.rows():
        canvas.rectangle(view(x - radius, bottom), view(x + radius, top), fill="paper")
        canvas.centre_line(view(x, bottom), view(x, top), 4)
        for level in (first, 0)[: 1 + double]:
            canvas.line(view(x - radius, level), view(x + radius, level), style="bold", tone="red")
    _pull(canvas, view(-end, first / 2), -1, voice.symbol("force"))
    for low, high in covers:
        _pull(canvas, view(end, (low + high) / 2), 1, voice.symbol("force"), "/2" if double else "")
    x = layout.rows()[0]
    canvas.dimension(view(x - radius, top), view(x + radius, top), 14, layout.diameter)
    for at, low, high in ((-0.9 * end, 0, first), (0.9 * end, first, top)):
        canvas.dimension(view(at, low), view(at, high), 0)
    canvas.label((view(-0.9 * end, 0)[0] - 10, -12), thickness, side="below")
    x, y = view(0.9 * end, top)
    canvas.label((x + 6, y + 12), cover, side="above")
    # An exercise has no use for the overlap, and leaves the planes to be counted.
    if voice.known is None:
        canvas.dimension(view(-half, bottom), view(half, bottom), -20, layout.overlap)
        canvas.line((20, -52), (42, -52), style="bold", tone="red")
        canvas.label((44, -52), Text("shear_plane"), ", ", planes, side="right")
    return canvas


def _pull(canvas: Canvas, start: Point, way: int, *text: object) -> None:
    tip = start[0] + way * 24, start[1]
    canvas.arrow((start[0] + way * 2, start[1]), tip)
    canvas.label(tip, *text, side="right" if way > 0 else "left")


def _spot_centres(layout: Layout) -> tuple[list[list[Point]], bool]:
    """The spots of each row, with the sheet's side at x = 0, and whether some were left out."""
    rows = layout.rows()[::-1]
    count = layout.spots or _SPOTS_IF_UNKNOWN * len(rows)
    shown, pitch = min(count, _MOST_IN_ROW * len(rows)), float(layout.pitch)
    centres = []
    for place, y in enumerate(rows):
        start = float(layout.edge) + (pitch / 2 if place and layout.kind == "staggered" else 0)
        centres.append([(start + n * pitch, y) for n in range(len(range(place, shown, len(rows))))])
    return centres, shown < count or layout.spots is None


def seam(voice: Voice, layout: Layout) -> Canvas:
    """The plan, with the upper sheet running to the top. A long seam is broken off."""
    canvas = Canvas(voice)
    rows, broken = _spot_centres(layout)
    half, edge = float(layout.overlap) / 2, float(layout.edge)
    width = max(x for row in rows for x, _ in row) + edge
    end = half + max(0.6 * half, 0.15 * width)
    view = View([(0, -end), (width, end)], 215, 190)
    _sheet(canvas, view, width, -end, -half, "blue", broken)
    _sheet(canvas, view, width, -half, end, "orange", broken)
    canvas.line(view(0, half), view(width, half), style="dashed")
    radius = view.length(layout.diameter) / 2
    for row in filter(None, rows):
        canvas.line(view(0, row[0][1]), view(width, row[0][1]), style="centre")
        for x, y in (view(*spot) for spot in row):
            canvas.circle((x, y), radius, fill="paper")
            canvas.line((x, y - radius - 2), (x, y + radius + 2), style="thin")
            canvas.line((x - radius, y), (x + radius, y), style="thin")
    _seam_sizes(canvas, view, layout, rows[0], width)
    for way in (1, -1):
        x, y = view(width / 2, way * end)
        canvas.arrow((x, y + way * 2), (x, y + way * 24))
        canvas.label((x + 2, y + way * 14), voice.symbol("force"), side="right")
    if broken and layout.spots:
        canvas.label((0, -36), Text("seam_goes_on", spots=layout.spots), side="right")
    return canvas


def _sheet(canvas: Canvas, view: View, width: float, low: float, high: float, tone: Tone, broken: bool) -> None:
    a, b, c, d = corners(view(0, low), view(width, high))
    middle = (b[1] + c[1]) / 2
    zigzag = [(b[0] + dx, middle + dy) for dx, dy in ((0, -4), (4, -2), (-4, 2), (0, 4))] if broken else []
    canvas.shape([a, b, *zigzag, c, d], tone=tone, fill="tint")


def _seam_sizes(canvas: Canvas, view: View, layout: Layout, first: list[Point], width: float) -> None:
    half, (x, y) = float(layout.overlap) / 2, first[0]
    lift = view.length(half - y) + 9
    canvas.dimension(view(0, y), view(x, y), lift)
    canvas.label((-2, view(0, half)[1] + 20), layout.edge, side="left")
    if len(first) > 1:
        canvas.dimension(view(x, y), view(*first[1]), lift, layout.pitch)
    canvas.dimension(view(0, -half), view(0, half), 14, layout.overlap)
    if layout.row_spacing is not None:
        canvas.dimension(view(width, -y), view(width, y), -14, layout.row_spacing)
