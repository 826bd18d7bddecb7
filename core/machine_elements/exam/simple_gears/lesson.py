"""The table of its lesson."""

from ...author import Grid, Text, Voice
from ...standards.gear_modules import modules


def series(voice: Voice) -> Grid:
    return [Text("series"), Text("sizes")], [
        [name, "; ".join(voice.number(size) for size in modules(name) if size <= 20)] for name in ("I", "II")
    ]
