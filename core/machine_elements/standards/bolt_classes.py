"""Property classes of steel bolts. Strengths are in MPa."""

from typing import NamedTuple

from .tables import rows


class BoltClass(NamedTuple):
    name: str
    old_name: str
    preferred: bool
    tensile_min: int | None
    yield_min: int | None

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
    )
    for row in rows("bolt_classes")
}
OLD_NAMES = {each.old_name: name for name, each in CLASSES.items() if each.old_name}
SERIES = ("4.6", "5.6", "4.8", "5.8", "6.8", "8.8", "10.9", "12.9")
"""The classes to choose from, by rising yield strength. Class 3.6 is hardly sold."""
STRONGEST_YIELD = CLASSES[SERIES[-1]].yield_strength
