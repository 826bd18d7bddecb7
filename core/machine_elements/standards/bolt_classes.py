"""Property classes of steel bolts, and the SAE and stainless grades. Strengths are in MPa unless a unit is given."""

from typing import NamedTuple, cast

from ..sheet.record import Status
from .tables import rows


class BoltClass(NamedTuple):
    name: str
    old_name: str
    preferred: bool
    tensile_min: int | None
    yield_min: int | None
    proof: int | None

    @property
    def tensile_strength(self) -> int:
        """Nominal: a hundred times the first number."""
        return 100 * int(self.name.partition(".")[0])

    @property
    def yield_strength(self) -> int:
        """Nominal: the second number is its share of the tensile strength, in tenths."""
        return self.tensile_strength * int(self.name.partition(".")[2]) // 10

    @property
    def withdrawn(self) -> bool:
        return self.yield_min is None


CLASSES = {
    row["name"]: BoltClass(
        row["name"],
        row["old_name"],
        row["preferred"] == "yes",
        int(row["tensile_min"]) if row["tensile_min"] else None,
        int(row["yield_min"]) if row["yield_min"] else None,
        int(row["proof"]) if row["proof"] else None,
    )
    for row in rows("bolt_classes")
}
OLD_NAMES = {each.old_name: name for name, each in CLASSES.items() if each.old_name}
SERIES = ("4.6", "5.6", "4.8", "5.8", "6.8", "8.8", "10.9", "12.9")
"""The classes to choose from, by rising yield strength. Class 3.6 is hardly sold."""
STRONGEST_YIELD = CLASSES[SERIES[-1]].yield_strength
LARGEST_SIZE = {"9.8": 16}
"""In mm, for a class that is not made in every size."""
_PROOF_OF_LARGE_8_8, _LARGE_FROM = 600, 16


class Grade(NamedTuple):
    """The strengths of a class or grade over a range of diameters in mm."""

    name: str
    family: str
    """``iso``, ``sae`` or ``stainless``."""
    smallest: float
    largest: float
    unit: str
    proof: int | None
    yield_strength: int
    tensile_strength: int
    shear_share: float | None = None
    status: Status = "confirmed"


def _bands(each: BoltClass) -> tuple[Grade, ...]:
    largest = LARGEST_SIZE.get(each.name, float("inf"))
    band = Grade(each.name, "iso", 0, largest, "MPa", each.proof, each.yield_strength, each.tensile_strength)
    if each.name != "8.8":
        return (band,)
    return band._replace(largest=_LARGE_FROM), band._replace(smallest=_LARGE_FROM, proof=_PROOF_OF_LARGE_8_8)


def _grades() -> dict[str, tuple[Grade, ...]]:
    grades = {name: _bands(each) for name, each in CLASSES.items()}
    for row in rows("bolt_grades"):
        band = Grade(
            row["name"],
            row["family"],
            float(row["smallest"]),
            float(row["largest"]),
            row["unit"],
            int(row["proof"]) if row["proof"] else None,
            int(row["yield"]),
            int(row["tensile"]),
            float(row["shear"]) if row["shear"] else None,
            cast(Status, row["status"]),
        )
        grades[band.name] = (*grades.get(band.name, ()), band)
    return grades


GRADES = _grades()
"""Every class and grade, with its ranges of size in rising order."""
FAMILY_SERIES = {"iso": SERIES, "sae": ("SAE 2", "SAE 5", "SAE 8"), "stainless": ("A2-50", "A2-70", "A2-80")}


def family(name: str) -> str:
    return GRADES[name][0].family


def grade_at(name: str, diameter: float) -> Grade | None:
    """None if the grade is not made in that size."""
    for band in GRADES[name]:
        if band.smallest - 1e-9 <= diameter <= band.largest + 1e-9:
            return band
    return None
