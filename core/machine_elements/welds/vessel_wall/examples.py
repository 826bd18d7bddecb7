"""The cases that its page offers. Together they reach every step."""

from ...sheet.fields import Examples

EXAMPLES: Examples = {
    "boiler": {
        "outer_diameter": "1200 mm",
        "pressure": "16 bar",
        "thickness": "12 mm",
        "temperature": "275 °C",
        "material": "HII",
        "inspection": "flawless",
    },
    "which_plate": {
        "outer_diameter": "1400 mm",
        "pressure": "70 bar",
        "temperature": "250 °C",
        "material": "P355GH",
        "inspection": "radiographed",
        "certified": "no",
    },
    "which_pressure": {
        "outer_diameter": "219.1 mm",
        "thickness": "6.3 mm",
        "construction": "seamless",
        "material": "P235GH",
    },
    "cast": {
        "outer_diameter": "400 mm",
        "pressure": "40 bar",
        "thickness": "14 mm",
        "construction": "cast",
        "yield_strength": "200 MPa",
        "corrosion_allowance": "2 mm",
    },
}
