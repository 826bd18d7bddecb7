"""The cases that its page offers. Together they reach every step."""

from ...sheet.fields import Examples
from ..shared.section_inputs import UPN_100

EXAMPLES: Examples = {
    "push_rod": {
        "shape": "circle",
        "diameter": 40,
        "length": 1500,
        "supports": "pinned-pinned",
        "material": "St37",
        "force": "30 kN",
        "safety": 3.5,
    },
    "jack": {
        "shape": "circle",
        "diameter": 40,
        "length": 400,
        "supports": "fixed-free",
        "material": "St37",
        "force": "120 kN",
        "safety": 3,
    },
    "stocky": {
        "shape": "tube",
        "diameter": 60,
        "bore": 50,
        "length": 1200,
        "supports": "fixed-fixed",
        "material": "S235",
        "force": "140 kN",
    },
    "brace": {
        "shape": "angle",
        "width": 60,
        "height": 80,
        "thickness": 10,
        "length": 2400,
        "supports": "fixed-pinned",
        "material": "St37",
        "force": "35 kN",
    },
    "cast_column": {
        "shape": "tube",
        "diameter": 120,
        "bore": 90,
        "length": 2000,
        "supports": "pinned-pinned",
        "material": "cast-iron",
        "force": "300 kN",
    },
    "cross": {
        "shape": "composite",
        "parts": [
            {"width": 10, "height": 80, "x": 0, "y": 0},
            {"width": 30, "height": 10, "x": -20, "y": 0},
            {"width": 30, "height": 10, "x": 20, "y": 0},
        ],
        "length": 1200,
        "supports": "pinned-pinned",
        "material": "St50",
        "force": "120 kN",
    },
    "rolled": {
        **UPN_100,
        "length": 2000,
        "supports": "pinned-pinned",
        "material": "St37",
        "elastic_modulus": "200 GPa",
    },
}
