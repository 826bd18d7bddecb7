"""Fits and tolerances."""

TITLE = {"en": "Fits and tolerances", "el": "Ανοχές και συναρμογές"}
CALCULATORS = (
    "limits",
    "fit",
    "fit-finder",
    "tolerance-chain",
    "press-fit",
)
