"""The examples of the weld calculator."""

from collections.abc import Mapping

from ..sheet.fields import Typed

_ST37: dict[str, Typed] = {"material": "St37", "inspection": "flawless"}

EXAMPLES: Mapping[str, Mapping[str, Typed]] = {
    "bracket": {
        "pattern": "double-vertical",
        "width": "12 mm",
        "height": "120 mm",
        "throat": "4 mm",
        "force": "10 kN",
        "lever": "200 mm",
        **_ST37,
    },
    "stub_shaft": {
        "pattern": "ring",
        "diameter": "50 mm",
        "throat": "5 mm",
        "axial_force": "-8 kN",
        "shear_force": "6 kN",
        "bending_moment": "720 N·m",
        "torque": "500 N·m",
        **_ST37,
    },
    "gusset": {
        "pattern": "three-sides",
        "width": "80 mm",
        "height": "140 mm",
        "throat": "5 mm",
        "force": "30 kN",
        "offset": "180 mm",
        "material": "S235",
        "inspection": "flawless",
    },
    "lap": {"pattern": "double-vertical", "width": "80 mm", "height": "100 mm", "shear_force": "95 kN"}
    | {"material": "St37", "inspection": "good"},
    "beam": {
        "pattern": "i-outline",
        "width": "100 mm",
        "height": "200 mm",
        "throat": "4 mm",
        "web_thickness": "5.6 mm",
        "flange_thickness": "8.5 mm",
        "force": "40 kN",
        "lever": "500 mm",
        "rule": "steelwork",
        "material": "St37",
    },
    "tie": {
        "pattern": "butt",
        "height": "120 mm",
        "throat": "10 mm",
        "axial_force": "60 kN",
        "loading": "pulsating",
        "seam_shape": "v-rewelded",
        "material": "St37",
        "inspection": "radiographed",
    },
    "rotating_shaft": {
        "pattern": "ring",
        "diameter": "60 mm",
        "throat": "5 mm",
        "bending_moment": "180 N·m",
        "torque": "600 N·m",
        "loading": "range",
        "bending_moment_min": "-180 N·m",
        "seam_shape": "ring-concave",
        **_ST37,
    },
    "arm": {
        "pattern": "box",
        "width": "50 mm",
        "height": "80 mm",
        "throat": "5 mm",
        "axial_force": "2 kN",
        "force": "1.2 kN",
        "lever": "250 mm",
        "offset": "100 mm",
        "loading": "alternating",
        "seam_shape": "t-flat",
        **_ST37,
    },
    "angle": {
        "pattern": "angle",
        "width": "80 mm",
        "height": "120 mm",
        "throat": "5 mm",
        "shear_force": "8 kN",
        "shear_force_x": "3 kN",
        "bending_moment": "800 N·m",
        **_ST37,
    },
    "own_seams": {
        "pattern": "segments",
        "segments": [
            {"x1": "0 mm", "y1": "0 mm", "x2": "0 mm", "y2": "120 mm", "side": "left"},
            {"x1": "0 mm", "y1": "120 mm", "x2": "90 mm", "y2": "120 mm", "side": "left"},
            {"x1": "0 mm", "y1": "0 mm", "x2": "90 mm", "y2": "50 mm", "side": "right"},
        ],
        "throat": "4 mm",
        "force": "20 kN",
        "offset": "150 mm",
        **_ST37,
    },
}
