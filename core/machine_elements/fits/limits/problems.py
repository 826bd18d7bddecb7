"""Problems on the limits of a size."""

from fractions import Fraction

from ...author import VERDICT, Dice, Problem, Typed, amount
from ...standards import iso286
from ..shared.problems import FROM_THE_TABLES, SIZES, one_part


def _bore(dice: Dice) -> dict[str, Typed]:
    return {"size": f"{dice.pick(SIZES)} {dice.pick(('D9', 'E9', 'F8', 'G7', 'H7', 'H8', 'K7', 'N7', 'P7'))}"}


def _journal(dice: Dice) -> dict[str, Typed]:
    nominal, name = dice.pick(SIZES), dice.pick(("d9", "e8", "f7", "g6", "h6", "h9", "k6", "m6", "p6"))
    zone = iso286.zone(Fraction(nominal), iso286.ToleranceClass(name[0], name[1]))
    microns = round(float(zone.lower) + float(zone.tolerance) * dice.between(-0.4, 1.4, 0.1))
    return {"size": f"{nominal} {name}", "measured": amount(nominal + microns / 1000, "mm")}


PROBLEMS = (
    Problem("bore", _bore, ("size_max", "size_min", "target_size"), one_part, looks_up=FROM_THE_TABLES),
    Problem("journal", _journal, ("size_max", "size_min", VERDICT), one_part, looks_up=FROM_THE_TABLES),
)
