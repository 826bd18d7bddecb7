"""The cases that its page offers. Together they reach every step."""

from ...sheet.fields import Examples

EXAMPLES: Examples = {
    "shaft": {
        "material": "St50",
        "stress_kind": "bending",
        "mean_stress": "80 MPa",
        "amplitude": "45 MPa",
        "diameter": "40 mm",
        "surface": "finished",
        "notch_factor": 1.8,
        "safety": 1.5,
    },
    "specimen": {"material": "St37", "mean_stress": "180 MPa"},
    "known_limit": {
        "fatigue_limit": "200 MPa",
        "tensile_strength": "500 MPa",
        "yield_strength": "300 MPa",
        "mean_stress": "100 MPa",
    },
    "torsion_bar": {
        "material": "41Cr4",
        "stress_kind": "torsion",
        "stress_min": "0 MPa",
        "stress_max": "160 MPa",
        "diameter": "25 mm",
        "surface": "ground",
        "notch_factor": 1.4,
        "safety": 1.5,
    },
}
