"""Searches ISO 286 for the fits that keep a clearance within a range.

Everything is a whole number of hundredths of a micrometre, which holds every deviation of the standard exactly.
"""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from fractions import Fraction
from functools import cache, lru_cache
from operator import attrgetter
from typing import NamedTuple

from ....sheet.digits import Real
from ....sheet.expression import TOLERANCE
from ....standards import iso286
from ....standards.iso286 import GRADES, ToleranceClass
from ....standards.usual_fits import usual_fits

PER_MICRON = 100
PER_MM = 1000 * PER_MICRON
FINEST_WORKSHOP_GRADE = "5"
_FINENESS = {grade: -place for place, grade in enumerate(GRADES)}
_RARE_LETTERS = frozenset(("cd", "ef", "fg", "CD", "EF", "FG"))
_LOWER, _UPPER = attrgetter("lower"), attrgetter("upper")
_STANDINGS = ("preferred", "usual")


class Window(NamedTuple):
    """The clearances allowed. A negative one is an interference."""

    low: int
    high: int

    @classmethod
    def within(cls, low: Real, high: Real) -> "Window":
        """From limits in mm. Rounding inwards loses no fit and admits none."""
        return cls(math.ceil(low * PER_MM - _slack(low)), math.floor(high * PER_MM + _slack(high)))


def _slack(limit: Real) -> float:
    """What a check forgives a computed limit."""
    return abs(limit) * PER_MM * TOLERANCE if isinstance(limit, float) else 0


class Member(NamedTuple):
    """A hole or a shaft."""

    lower: int
    upper: int
    name: str
    tolerance_class: ToleranceClass


class Candidate(NamedTuple):
    name: str
    smallest: int
    largest: int
    """With `smallest`, its clearances."""
    hole: ToleranceClass
    shaft: ToleranceClass

    def miss(self, window: Window) -> int:
        """How far it sticks out of the window, at both ends together."""
        return max(0, window.low - self.smallest) + max(0, self.largest - window.high)

    @property
    def standing(self) -> str:
        usual = usual_fits().get(self.name)
        return usual.standing if usual else ""

    @property
    def hole_is_finer(self) -> bool:
        return _FINENESS[self.hole.grade] > _FINENESS[self.shaft.grade]

    @property
    def has_rare_letter(self) -> bool:
        return self.shaft.letter in _RARE_LETTERS or self.hole.letter in _RARE_LETTERS

    @property
    def is_gauge_work(self) -> bool:
        return max(_FINENESS[self.hole.grade], _FINENESS[self.shaft.grade]) > _FINENESS[FINEST_WORKSHOP_GRADE]


def _pair(hole: Member, shaft: Member) -> Candidate:
    smallest, largest = hole.lower - shaft.upper, hole.upper - shaft.lower
    return Candidate(f"{hole.name}/{shaft.name}", smallest, largest, hole.tolerance_class, shaft.tolerance_class)


def _member(tolerance_class: ToleranceClass, zone: iso286.Zone) -> Member:
    return Member(int(zone.lower * PER_MICRON), int(zone.upper * PER_MICRON), str(tolerance_class), tolerance_class)


def candidate(nominal: Fraction, hole: ToleranceClass, shaft: ToleranceClass) -> Candidate:
    """One given fit. A Refusal says why it does not exist at this size."""
    return _pair(*(_member(each, iso286.zone(nominal, each)) for each in (hole, shaft)))


class _Step:
    """The zones of one size step. Those of a grade are worked out when a search first reaches it."""

    def __init__(self, size: Fraction) -> None:
        self.size = size
        self.tolerances = {grade: int(each * PER_MICRON) for grade, each in iso286.standard_tolerances(size).items()}
        self._members: dict[tuple[str, str], list[Member]] = {}

    def members(self, feature: str, grade: str) -> list[Member]:
        """From the lowest zone to the highest."""
        if (feature, grade) not in self._members:
            self._members[feature, grade] = sorted(_member(*each) for each in iso286.zones(self.size, feature, [grade]))
        return self._members[feature, grade]

    def basic(self, feature: str, grade: str) -> Member:
        width, letter = self.tolerances[grade], "H" if feature == "hole" else "h"
        lower = 0 if feature == "hole" else -width
        return Member(lower, lower + width, letter + grade, ToleranceClass(letter, grade))


_step = lru_cache(maxsize=16)(_Step)


@cache
def _cost(hole_grade: str, shaft_grade: str) -> tuple[int, bool, int]:
    """The finer part sets the price, and a fine hole is harder to make than a fine shaft."""
    hole, shaft = _FINENESS[hole_grade], _FINENESS[shaft_grade]
    return max(hole, shaft), hole > shaft, hole + shaft


class _Pairing(NamedTuple):
    """One part, and the grade in which to look for its mate."""

    cost: tuple[int, bool, int]
    tolerance: int
    known: Member
    grade: str


class Search:
    """The fits of one size, in a basis (``hole``, ``shaft`` or ``either``) or with one class `fixed`."""

    def __init__(
        self, nominal: Fraction, basis: str = "either", fixed: ToleranceClass | None = None, finest: str = GRADES[0]
    ) -> None:
        # The rules change at 1 mm, inside the first step of the tables.
        up_to = Fraction(1) if nominal <= 1 else iso286.deviation_step(nominal, ToleranceClass("h", "7")).up_to
        self._step = _step(up_to)
        self._lowest = math.floor(-nominal * PER_MM) + 1
        self._grades = [grade for grade in self._step.tolerances if _FINENESS[grade] <= _FINENESS[finest]]
        self._both = basis == "either" and not fixed
        if fixed:
            self._known = [_member(fixed, iso286.zone(nominal, fixed))]
        else:
            features = ("hole", "shaft") if self._both else (basis,)
            basics = (self._step.basic(feature, grade) for feature in features for grade in self._grades)
            self._known = [basic for basic in basics if basic.lower >= self._lowest]

    def inside(self, window: Window, aim: int | None = None) -> list[Candidate]:
        """Every fit within `window`: usual ones, then cheap ones, then those whose mean is near `aim`."""
        twice_aim = window.low + window.high if aim is None else 2 * aim
        found: list[Candidate] = []
        for pairing in sorted(self._pairings(window.high - window.low), key=attrgetter("cost")):
            mates, start, end = self._mates(pairing, window)
            if start >= end:
                continue
            fits = self._fits(pairing.known, mates[start:end])
            if len(fits) > 1:
                fits.sort(key=lambda fit: (fit.has_rare_letter, abs(fit.smallest + fit.largest - twice_aim)))
            found += fits
        usual = usual_fits()
        ahead = [fit for fit in found if fit.name in usual]
        ahead.sort(key=lambda fit: _STANDINGS.index(fit.standing))
        return ahead + [fit for fit in found if fit.name not in usual]

    def nearest(self, window: Window, count: int) -> list[Candidate]:
        """The fits that stick out of `window` least. In a basis, their two grades differ by two at most."""
        best: list[Candidate] = []
        pairings = sorted(self._pairings(math.inf), key=lambda pairing: pairing.tolerance)
        for pairing in filter(_is_matched, pairings) if len(self._known) > 1 else pairings:
            if len(best) == count and pairing.tolerance - (window.high - window.low) > best[-1].miss(window):
                break
            mates, *ends = self._mates(pairing, window)
            around = mates[max(0, min(ends) - 1) : max(ends) + 1]
            best += [fit for fit in self._fits(pairing.known, around) if fit.miss(window)]
            best = sorted(best, key=lambda fit: _distance(fit, window))[:count]
        return best

    def _pairings(self, widest: float) -> Iterator[_Pairing]:
        for known in self._known:
            own, is_hole = known.tolerance_class.grade, known.name[0].isupper()
            for grade in self._grades:
                tolerance = known.upper - known.lower + self._step.tolerances[grade]
                if tolerance > widest:
                    break
                yield _Pairing(_cost(own, grade) if is_hole else _cost(grade, own), tolerance, known, grade)

    def _mates(self, pairing: _Pairing, window: Window) -> tuple[list[Member], int, int]:
        """The zones of the mate's grade, and the slice of them that keeps within the window."""
        known = pairing.known
        if known.name[0].isupper():
            feature, lowest, highest = "shaft", known.upper - window.high, known.lower - window.low
        else:
            feature, lowest, highest = "hole", known.upper + window.low, known.lower + window.high
        mates = self._step.members(feature, pairing.grade)
        if mates and mates[0].lower < self._lowest:
            mates = [mate for mate in mates if mate.lower >= self._lowest]
        return mates, bisect_left(mates, lowest, key=_LOWER), bisect_right(mates, highest, key=_UPPER)

    def _fits(self, known: Member, mates: Sequence[Member]) -> list[Candidate]:
        if known.name[0].isupper():
            return [_pair(known, mate) for mate in mates]
        if self._both and known.tolerance_class.letter == "h":
            # H/h is in both bases, and is listed with the holes.
            mates = [mate for mate in mates if mate.tolerance_class.letter != "H"]
        return [_pair(mate, known) for mate in mates]


def _distance(fit: Candidate, window: Window) -> tuple[int, int, bool, tuple[int, bool, int]]:
    """Of fits that miss equally, the one that shares the miss between both ends is nearer; then the usual one."""
    worse_end = max(window.low - fit.smallest, fit.largest - window.high)
    return fit.miss(window), worse_end, not fit.standing, _cost(fit.hole.grade, fit.shaft.grade)


def _is_matched(pairing: _Pairing) -> bool:
    return abs(_FINENESS[pairing.known.tolerance_class.grade] - _FINENESS[pairing.grade]) <= 2
