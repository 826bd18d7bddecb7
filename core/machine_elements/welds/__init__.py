"""Welds."""

TITLE = {"en": "Welds", "el": "Συγκολλήσεις"}
CALCULATORS = (
    "weld",
    "vessel-wall",
    "spot-weld",
)
