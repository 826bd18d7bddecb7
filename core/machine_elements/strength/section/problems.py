"""Problems on the properties of a section."""

from ...author import Dice, Problem, Typed
from .problem_drawings import section

_IN_BENDING = ("second_moment_x", "section_modulus_x")


def _tee(dice: Dice) -> dict[str, Typed]:
    height, web = dice.between(60, 160, 20), dice.pick((6, 8, 10))
    sizes = {"width": height + dice.pick((-20, 0, 20)), "height": height}
    return {"shape": "tee", **sizes, "web_thickness": web, "flange_thickness": web + dice.pick((0, 2, 4))}


def _boom(dice: Dice) -> dict[str, Typed]:
    width, web = dice.between(60, 140, 20), dice.pick((4, 5, 6))
    sizes = {"width": width, "height": width + dice.between(20, 80, 20)}
    return {"shape": "box", **sizes, "web_thickness": web, "flange_thickness": dice.pick((6, 8, 10))}


def _hollow_shaft(dice: Dice) -> dict[str, Typed]:
    diameter = dice.between(40, 140, 5)
    return {"shape": "tube", "diameter": diameter, "bore": diameter - dice.between(10, diameter / 2, 5)}


def _angle(dice: Dice) -> dict[str, Typed]:
    width = dice.between(40, 100, 10)
    sizes = {"width": width, "height": width + dice.between(0, 40, 10)}
    return {"shape": "angle", **sizes, "thickness": dice.pick((6, 8, 10))}


PROBLEMS = (
    Problem("tee", _tee, ("area", "centroid_y", *_IN_BENDING), section, omits=("shape",)),
    Problem("boom", _boom, ("area", *_IN_BENDING, "torsion_modulus"), section, omits=("shape",)),
    Problem(
        "hollow_shaft",
        _hollow_shaft,
        ("area", *_IN_BENDING, "torsion_modulus"),
        section,
        omits=("shape",),
        conventions="course",
        units="school",
    ),
    Problem(
        "angle",
        _angle,
        ("second_moment_x", "second_moment_y", "second_moment_min", "gyration_radius_min"),
        section,
        omits=("shape",),
        may_warn=True,
    ),
)
