"""The cases that its page offers. Together they reach every step."""

from ...sheet.fields import Examples

EXAMPLES: Examples = {
    "lap": {
        "force": "40 kN",
        "loading": "static",
        "shank_diameter": "13 mm",
        "property_class": "8.8",
        "count": "2",
        "shear_planes": "1",
        "thickness": "8 mm",
        "cover_thickness": "10 mm",
        "plate_material": "St37",
        "width": "80 mm",
        "holes": "2",
    },
    "clevis": {
        "force": "45 kN",
        "loading": "alternating",
        "shank_diameter": "17 mm",
        "property_class": "5.6",
        "shear_planes": "2",
        "thickness": "20 mm",
        "cover_thickness": "8 mm",
        "plate_material": "St37",
    },
    "sleeve": {
        "force": "10 kN",
        "loading": "pulsating",
        "fastener": "sleeve",
        "sleeve_diameter": "10",
        "thickness": "10 mm",
        "cover_thickness": "12 mm",
        "plate_material": "St37",
    },
    "splice": {
        "force": "180 kN",
        "loading": "static",
        "shank_diameter": "17 mm",
        "property_class": "5.6",
        "count": "4",
        "shear_planes": "2",
        "thickness": "12 mm",
        "cover_thickness": "8 mm",
        "plate_material": "S235",
        "width": "120 mm",
        "holes": "2",
    },
}
