"""The working from the deviations of a hole and a shaft to their clearances."""

from typing import NamedTuple

from ...sheet import Sheet, Term
from ...sheet.kinds import MICRONS
from ..shared.deviations import Deviations


class Clearances(NamedTuple):
    """A negative clearance is an interference, and the other way round."""

    smallest: Term
    largest: Term
    interference_min: Term
    interference_max: Term

    @property
    def kind(self) -> str:
        """From the numbers, never the letters: H7/p6 is a transition fit at 3 mm and tight at 5 mm."""
        return "clearance" if self.smallest >= 0 else "interference" if self.largest <= 0 else "transition"


def work_clearances(sheet: Sheet, hole: Deviations, shaft: Deviations) -> Clearances:
    """An interference that cannot occur gets no step of its own."""
    smallest = sheet.step("clearance_min", hole.lower - shaft.upper, MICRONS)
    largest = sheet.step("clearance_max", hole.upper - shaft.lower, MICRONS)
    unseen = sheet.scratch()
    tightest = (sheet if smallest < 0 else unseen).step("interference_max", -smallest, MICRONS)
    loosest = (sheet if smallest < 0 and largest <= 0 else unseen).step("interference_min", -largest, MICRONS)
    return Clearances(smallest, largest, loosest, tightest)
