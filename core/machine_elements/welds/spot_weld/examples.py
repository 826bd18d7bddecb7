"""The cases that its page offers. Together they reach every step."""

from ...sheet.fields import Examples

EXAMPLES: Examples = {
    "lap": {"force": "9 kN", "spots": 4, "thickness": "2 mm", "cover_thickness": "3 mm", "material": "St37"},
    "how_many": {
        "force": "12 kN",
        "thickness": "1.5 mm",
        "cover_thickness": "1.5 mm",
        "material": "St37",
        "layout": "staggered",
    },
    "double_shear": {
        "force": "30 kN",
        "spots": 6,
        "shear_planes": 2,
        "thickness": "3 mm",
        "cover_thickness": "2 mm",
        "material": "St52",
        "layout": "inline",
        "width": "90 mm",
        "pitch": "30 mm",
        "row_spacing": "25 mm",
        "overlap": "50 mm",
    },
    "capacity": {"spots": 3, "thickness": "1 mm", "material": "St37", "load_case": "HZ", "buckling_risk": "no"},
}
