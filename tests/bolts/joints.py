"""A joint that is first sized, then checked in full."""

COVER = {
    "axial_force": "10000 N",
    "transverse_force": "1000 N",
    "interface_friction": 0.12,
    "slip_safety": 1.1,
    "clamp_ratio": 0.5,
    "grip": "40 mm",
    "property_class": "8.8",
    "tightening_factor": 1.6,
    "embedding": "11 um",
}
