"""Problems on reading the tables of steels."""

from ...author import Dice, Problem, Typed
from .problem_drawings import plate

_STRENGTHS = ("yield_strength", "tensile_strength")


def _old_drawing(dice: Dice) -> dict[str, Typed]:
    material = dice.pick(("St34", "St37", "St42", "St46", "St52", "St50", "St60", "St70", "Ck22", "Ck35", "Ck45"))
    return {"material": material, "thickness": dice.pick((5, 6, 8, 10, 12, 14, 15, 16))}


def _base_plate(dice: Dice) -> dict[str, Typed]:
    thickness = dice.pick((8, 10, 12, 14, 15, 16, 18, 20, 22, *range(25, 65, 5), *range(70, 160, 10)))
    return {"material": dice.pick(("S235", "S275", "S355")), "thickness": thickness}


def _boiler(dice: Dice) -> dict[str, Typed]:
    return {
        "material": dice.pick(("HI", "HII", "17Mn4", "19Mn5")),
        "thickness": dice.pick((8, 10, 12, 15, 20, 25)),
        "temperature": dice.pick((200, 250, 300)) + dice.pick((10, 20, 25, 30, 40)),
    }


PROBLEMS = (
    Problem(
        "old_drawing",
        _old_drawing,
        (*_STRENGTHS, "weldable"),
        plate,
        looks_up=("tensile_strength_max", "elongation"),
        omits=("form",),
        conventions="course",
        units="technical",
    ),
    Problem("base_plate", _base_plate, _STRENGTHS, plate, omits=("form",)),
    Problem(
        "boiler", _boiler, ("yield_cooler", "yield_hotter", "yield_strength"), plate, omits=("form",), may_warn=True
    ),
)
