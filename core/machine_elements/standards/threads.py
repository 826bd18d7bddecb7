"""Metric and trapezoidal threads: their series, their basic sizes in mm, and their designations."""

import math
import re
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import cache, cached_property

from ..sheet.digits import plain
from ..sheet.text import Refusal, Text
from ..sheet.voice import Designation
from ..typography import latin, tidy
from .bolt_classes import CLASSES
from .tables import rows, size_steps

TRIANGLE_HEIGHT = 0.866025
PITCH_DIAMETER_DEPTH = 0.649519
CORE_DEPTH = 1.226869
"""With the two above, in pitches: the metric profile's H, d − d2 and d − d3."""

SMALLEST_DIAMETER, LARGEST_DIAMETER, MOST_STARTS = 1, 500, 99
_FINEST_PITCH = {"metric": Fraction("0.2"), "trapezoidal": Fraction(1)}
_COARSEST_PITCH = Fraction(44)
_COARSEST_SHARE = {"metric": Fraction(1, 4), "trapezoidal": Fraction(2, 5)}


@dataclass(frozen=True)
class Thread:
    """The sizes here are plain numbers, for searches and drawings. `bolts.thread_sizes` shows their working."""

    form: str
    """``metric`` or ``trapezoidal``."""
    diameter: Fraction
    pitch: Fraction
    starts: int = 1
    left_hand: bool = False
    tolerance: str = field(default="", compare=False)
    length: Fraction | None = field(default=None, compare=False)
    property_class: str = field(default="", compare=False)
    """With the two above, what a bolt's designation may say besides its thread."""

    def __str__(self) -> str:
        return self.short_name

    @cached_property
    def short_name(self) -> str:
        size, pitch, lead = plain(self.diameter), plain(self.pitch), plain(self.lead)
        if not self.is_metric:
            name = f"Tr{size}×{lead}" + (f"P{pitch}" if self.starts > 1 else "")
        elif self.starts > 1:
            name = f"M{size}×Ph{lead}P{pitch}"
        else:
            name = f"M{size}" if self.series == "coarse" else f"M{size}×{pitch}"
        return name + ("-LH" if self.left_hand else "")

    @property
    def in_full(self) -> str:
        """With all that was written beside the thread."""
        name = replace(self, left_hand=False).short_name + (f"×{plain(self.length)}" if self.length else "")
        return "-".join(filter(None, (name, self.tolerance, "LH" * self.left_hand, self.property_class)))

    @property
    def shown(self) -> Designation:
        """For a blank of a message or a table cell."""
        return Designation(str(self))

    @property
    def is_metric(self) -> bool:
        return self.form == "metric"

    @cached_property
    def series(self) -> str:
        """``coarse``, ``fine``, ``trapezoidal``, or ``special`` if the tables lack this diameter and pitch."""
        pitches = standard_pitches(self.form, self.diameter)
        if self.pitch not in pitches:
            return "special"
        return "trapezoidal" if not self.is_metric else "coarse" if self.pitch == pitches[0] else "fine"

    @property
    def lead(self) -> Fraction:
        return self.starts * self.pitch

    @property
    def flank_angle(self) -> int:
        """Half the angle between the flanks, in degrees."""
        return 30 if self.is_metric else 15

    @cached_property
    def crest_clearance(self) -> Fraction:
        """Of a trapezoidal thread."""
        steps = size_steps("trapezoidal_clearance")
        return next(Fraction(step.cells["clearance"]) for step in steps if self.pitch <= step.up_to)

    @cached_property
    def pitch_diameter(self) -> float:
        return float(self.diameter) - float(self.pitch) * (PITCH_DIAMETER_DEPTH if self.is_metric else 0.5)

    @cached_property
    def core_diameter(self) -> float:
        if self.is_metric:
            return float(self.diameter) - CORE_DEPTH * float(self.pitch)
        return float(self.diameter - self.pitch - 2 * self.crest_clearance)

    @property
    def flank_overlap(self) -> float:
        return float(self.pitch) * (5 / 8 * TRIANGLE_HEIGHT if self.is_metric else 0.5)

    @property
    def core_area(self) -> float:
        return math.pi * self.core_diameter**2 / 4

    @property
    def stress_area(self) -> float:
        return math.pi * (self.pitch_diameter + self.core_diameter) ** 2 / 16


_METRIC, _TRAPEZOIDAL = rows("metric_pitches"), rows("trapezoidal_pitches")
_PITCHES = {("metric", row["diameter"]): f"{row['coarse']} {row['fine']}" for row in _METRIC} | {
    ("trapezoidal", row["diameter"]): f"{row['usual']} {row['others']}" for row in _TRAPEZOIDAL
}


def standard_pitches(form: str, diameter: Fraction) -> list[Fraction]:
    """The coarse or usual pitch first. Empty for a diameter that the tables lack."""
    return list(_fractions(_PITCHES.get((form, plain(diameter)), "")))


@cache
def _fractions(cell: str) -> tuple[Fraction, ...]:
    return tuple(map(Fraction, cell.split()))


# Each series ascends in core area. Sizing leaves out what is below M3, and the sizes that are hardly sold.
COARSE = tuple(
    Thread("metric", Fraction(row["diameter"]), Fraction(row["coarse"]))
    for row in _METRIC
    if row["diameter"] not in ("3.5", "4.5", "7") and float(row["diameter"]) >= 3
)
FINE = tuple(
    Thread("metric", Fraction(row["diameter"]), Fraction(pitch))
    for row in _METRIC
    for pitch in row["bolt_fine"].split()
)
TRAPEZOIDAL = tuple(
    Thread("trapezoidal", Fraction(row["diameter"]), Fraction(row["usual"]))
    for row in _TRAPEZOIDAL
    if row["choice"] == "1"
)
TRAPEZOIDAL_PITCHES = (Fraction("1.5"), *range(2, 11), *range(12, 25, 2), *range(28, 45, 4))
"""Those for which the crest clearance is standardised."""
SERIES = {"coarse": COARSE, "fine": FINE, "trapezoidal": TRAPEZOIDAL}

_NUMBER = r"[0-9]{1,4}(?:[.,][0-9]{1,4})?"
_DESIGNATION = re.compile(
    rf"(?P<form>M|T[RP]) ?(?P<diameter>{_NUMBER})"
    rf"(?: ?[X×*-] ?(?:PH ?)?(?P<lead>{_NUMBER})(?![CEFGH0-9])(?: ?\(? ?P ?(?P<pitch>{_NUMBER}) ?\)?)?)?"
    rf"(?P<left>[ -]*LH)?(?: ?[X×*] ?(?P<length>{_NUMBER}))?"
    r"(?:[ -]+(?P<tolerance>(?:[3-9][CEFGH]/?){1,4}))?(?P<left_last>[ -]*LH)?"
)
_CLASS_AT_END = re.compile(r"[ ,;-]+([0-9]{1,2}[.,][0-9])$")


def read_thread(text: str, lang: str = "en") -> Thread:
    """``M12``, ``M12x1.5``, ``Tr40x7``, ``Tr40x14P7``, or a bolt as it is ordered: ``M12x1.5x40-8.8``."""
    written, property_class = _without_class(tidy(text))
    match = _DESIGNATION.fullmatch(latin(written.upper()))
    if not match:
        raise Refusal(Text("not_a_thread", text=text))
    form = "metric" if match["form"] == "M" else "trapezoidal"
    diameter = _size(match["diameter"])
    if not SMALLEST_DIAMETER <= diameter <= LARGEST_DIAMETER:
        raise Refusal(Text("thread_diameter_range", low=SMALLEST_DIAMETER, high=LARGEST_DIAMETER))
    lead, length = (_size(match[name]) if match[name] else None for name in ("lead", "length"))
    # In M12x40 the second number is far beyond any pitch.
    if (
        form == "metric"
        and lead
        and not (length or match["pitch"])
        and lead % 1 == 0
        and lead >= max(3, diameter * 0.75)
    ):
        lead, length = None, lead
    lead = _usual_pitch(form, diameter) if lead is None else lead
    pitch = _size(match["pitch"]) if match["pitch"] else lead
    low, high = _FINEST_PITCH[form], min(_COARSEST_SHARE[form] * diameter, _COARSEST_PITCH)
    if not low <= pitch <= high:
        offers = [str(Thread(form, diameter, each)) for each in standard_pitches(form, diameter)]
        cause = Text("pitch_too_fine", least=low) if pitch < low else Text(f"pitch_too_coarse_{form}", most=high)
        raise Refusal(cause, suggestions=offers[:3])
    if lead % pitch or not 1 <= lead / pitch <= MOST_STARTS:
        raise Refusal(Text("lead_not_of_pitch", most=MOST_STARTS))
    if (length is not None and length < 2 * pitch) or (property_class and form != "metric"):
        raise Refusal(Text("not_a_thread", text=text))
    left_hand, tolerance = bool(match["left"] or match["left_last"]), latin(written[slice(*match.span("tolerance"))])
    return Thread(form, diameter, pitch, int(lead / pitch), left_hand, tolerance, length, property_class)


def _without_class(text: str) -> tuple[str, str]:
    found = _CLASS_AT_END.search(text)
    name = found[1].replace(",", ".") if found else ""
    return (text[: found.start()], name) if found and name in CLASSES else (text, "")


def read_metric_thread(text: str, lang: str = "en") -> Thread:
    """The thread of a fastening bolt: metric, with one start."""
    thread = read_thread(text, lang)
    if not thread.is_metric or thread.starts > 1:
        raise Refusal(Text("thread_not_of_a_bolt"))
    return thread


def _size(digits: str) -> Fraction:
    # No thread has a thousand of anything, so a comma or a point is always the decimal sign.
    return Fraction(digits.replace(",", "."))


def _usual_pitch(form: str, diameter: Fraction) -> Fraction:
    if pitches := standard_pitches(form, diameter):
        return pitches[0]
    nearest = sorted(COARSE if form == "metric" else TRAPEZOIDAL, key=lambda each: abs(each.diameter - diameter))
    raise Refusal(Text("pitch_needed"), suggestions=[str(each) for each in nearest[:2]])
