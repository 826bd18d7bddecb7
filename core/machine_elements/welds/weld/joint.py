"""The inputs that describe a welded joint, and the section that its throats make."""

import math
from itertools import combinations

from ...sheet import Choice, Inputs, Maybe, MaybeChoice, Measure, Refusal, Sheet, Term, Text
from ...sheet.kinds import LENGTH
from ...spreadsheet.rows import Rows
from ...standards.welds import THROATS
from . import joint_drawing
from .layout import PATTERNS, Layout, Strip, beside, lay_out
from .throat_section import ThroatSection

_OUTLINES = ("double-vertical", "double-horizontal", "angle", "three-sides", "box", "i-outline")
_SIZES = {
    "width": ("single-horizontal", *_OUTLINES),
    "height": ("butt", "single-vertical", *_OUTLINES),
    "diameter": ("ring",),
    "web_thickness": ("i-outline",),
    "flange_thickness": ("i-outline",),
}
_SIDES = {"astride": 0, "left": 1, "right": -1}
_LARGEST_SIZE = 20_000


def _size(name: str) -> Measure:
    return Measure(LENGTH, low=1, high=_LARGEST_SIZE, when={"pattern": _SIZES[name]})


def _standard_throats(typed: str) -> list[str]:
    return [f"{size:g} mm" for size in THROATS]


class Segment(Inputs):
    """A straight seam, by the two ends of its root."""

    x1: Measure = Measure(LENGTH, signed=True, high=_LARGEST_SIZE)
    y1: Measure = Measure(LENGTH, signed=True, high=_LARGEST_SIZE)
    x2: Measure = Measure(LENGTH, signed=True, high=_LARGEST_SIZE)
    y2: Measure = Measure(LENGTH, signed=True, high=_LARGEST_SIZE)
    side: Choice = Choice(*_SIDES, default="astride")
    throat: Maybe = Maybe(LENGTH, low=0.5, high=200)


class JointInputs(Inputs):
    pattern: Choice = Choice(*PATTERNS, picture=joint_drawing.picture)
    height: Measure = _size("height")
    width: Measure = _size("width")
    diameter: Measure = _size("diameter")
    web_thickness: Measure = _size("web_thickness")
    flange_thickness: Measure = _size("flange_thickness")
    segments: Rows[Segment] = Rows(Segment, most=24, when={"pattern": "segments"})
    throat: Maybe = Maybe(LENGTH, low=0.5, high=200, series=_standard_throats)
    shear_carried_by: MaybeChoice = MaybeChoice(
        "all", "parallel", when={"pattern": ("angle", "three-sides", "box", "i-outline", "segments")}, rare=True
    )

    def fixed_throat(self) -> Term | None:
        """The largest throat of a joint that leaves no throat to choose."""
        if self.pattern == "butt":
            if self.throat is None:
                raise Refusal(Text("butt_needs_throat"), "throat")
            return self.throat
        own = [row.throat for row in self.segments if row.throat] if self.pattern == "segments" else []
        return max(own, key=float) if own and len(own) == len(self.segments) else None

    def throat_section(self, sheet: Sheet, throat: Term) -> ThroatSection:
        sizes = {name: getattr(self, name) for name, patterns in _SIZES.items() if self.pattern in patterns}
        if self.pattern == "segments":
            layout = Layout("segments", self._typed_strips(float(throat)), [])
        elif self.pattern == "ring":
            layout = Layout("ring", [], [])
        else:
            if self.pattern == "i-outline":
                room = self.height > 2 * (self.flange_thickness + throat)
                sheet.require(room, "flange_thickness", "no_room_between_flanges")
                sheet.require(self.width > self.web_thickness + 2 * throat, "web_thickness", "no_room_beside_web")
            layout = lay_out(self.pattern, float(throat), {name: float(size) for name, size in sizes.items()})
        carriers = self.shear_carried_by or ("parallel" if self.pattern in ("box", "i-outline") else "all")
        return ThroatSection(sheet, layout, throat, sizes, parallel_only=carriers == "parallel")

    def _typed_strips(self, throat: float) -> list[Strip]:
        strips = []
        for row in self.segments:
            start, end = (float(row.x1), float(row.y1)), (float(row.x2), float(row.y2))
            if math.dist(start, end) < 1:
                raise Refusal(Text("seam_has_no_length"), "segments", row=row.x1.row)
            strips.append(beside(start, end, float(row.throat or throat), _SIDES[row.side]))
        for (first, a), (second, b) in combinations(zip(self.segments, strips, strict=True), 2):
            if a.runs_over(b):
                raise Refusal(Text("seams_overlap", other=first.x1.row), "segments", row=second.x1.row)
        return strips
