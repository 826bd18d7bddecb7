"""The cases that its page offers. Together they reach every step."""

from ...sheet.fields import Examples
from ..shared.section_inputs import UPN_100

EXAMPLES: Examples = {
    "shaft": {
        "shape": "circle",
        "diameter": 40,
        "axial_force": "12 kN",
        "shear_force": "5 kN",
        "bending_moment": 400,
        "torque": 250,
        "material": "S235",
    },
    "drive": {"shape": "tube", "diameter": 60, "bore": 50, "power": 15, "speed": 145, "allowable_stress": 90},
    "cantilever": {
        "shape": "i-beam",
        "width": 100,
        "height": 160,
        "web_thickness": 8,
        "flange_thickness": 12,
        "shear_force": "25 kN",
        "lever_arm": 1000,
        "material": "S235",
        "safety": 1.5,
    },
    "press_frame": {
        "shape": "tee",
        "width": 80,
        "height": 100,
        "web_thickness": 10,
        "flange_thickness": 10,
        "axial_force": "-20 kN",
        "bending_moment": 2500,
        "material": "St37",
    },
    "two_planes": {
        "shape": "rectangle",
        "width": 30,
        "height": 50,
        "shear_force": "3 kN",
        "shear_force_x": "1 kN",
        "lever_arm": 300,
        "torque": 200,
        "material": "St50",
    },
    "angle": {"shape": "angle", "width": 60, "height": 80, "thickness": 10, "bending_moment": 1500},
    "zed": {
        "shape": "composite",
        "parts": [
            {"width": 50, "height": 8, "x": -21, "y": 46},
            {"width": 8, "height": 84, "x": 0, "y": 0},
            {"width": 50, "height": 8, "x": 21, "y": -46},
        ],
        "shear_force": "4 kN",
        "lever_arm": 500,
        "torque": 60,
        "material": "S235",
    },
    "rolled": {**UPN_100, "section_modulus_x": "41.2 cm³", "bending_moment": 5000, "material": "S235"},
}
