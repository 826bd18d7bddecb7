"""The cases that its page offers. Together they reach every step."""

from ...sheet.fields import Examples

EXAMPLES: Examples = {
    "cover": {
        "thread": "M12",
        "property_class": "8.8",
        "grip": "40 mm",
        "parts_material": "St50",
        "axial_force": "10 kN",
        "transverse_force": "600 N",
    },
    "given_torque": {
        "thread": "M16",
        "property_class": "10.9",
        "head": "socket",
        "grip": "70 mm",
        "parts_material": "GG25",
        "parts_diameter": "36 mm",
        "axial_force": "24 kN",
        "axial_force_min": "6 kN",
        "load_position": "eccentric",
        "tightening_torque": "180 N·m",
    },
    "washers": {
        "thread": "M10",
        "property_class": "8.8",
        "grip": "30 mm",
        "parts_material": "aluminium-6082",
        "washers": "both",
        "axial_force": "4 kN",
        "sealing_force": "5 kN",
    },
    "spanner": {
        "thread": "M12",
        "property_class": "8.8",
        "grip": "36 mm",
        "parts_material": "St50",
        "axial_force": "600 kp",
        "tightening": "spanner",
        "load_factor": "0.2",
        "conventions": "course",
        "units": "technical",
    },
    "soft_nut": {
        "thread": "M12",
        "grip": "60 mm",
        "parts_material": "St50",
        "axial_force": "8 kN",
        "spacing": "32 mm",
        "tightening": "angle",
        "nut": "aluminium",
    },
    "too_loose": {
        "thread": "M12",
        "property_class": "8.8",
        "grip": "40 mm",
        "parts_material": "St50",
        "axial_force": "10 kN",
        "tightening_torque": "15 N·m",
    },
}
