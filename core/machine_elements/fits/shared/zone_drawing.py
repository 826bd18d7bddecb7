"""The zero line and the bars that every diagram of tolerance zones is made of."""

from collections.abc import Iterable
from typing import SupportsFloat

from ...drawing import Canvas
from ...drawing.canvas import Tone
from ...sheet import Term

WIDTH = 290
_LABEL_HEIGHT = 15
TONES: dict[str, Tone] = {"hole": "blue", "shaft": "orange"}


class ZeroLine:
    """Scales `deviations`, in mm, and zero to `height`. Call it with a deviation to get its y."""

    def __init__(self, canvas: Canvas, deviations: Iterable[SupportsFloat], height: float = 150) -> None:
        values = [0.0, *map(float, deviations)]
        self.canvas = canvas
        self.scale = height / ((max(values) - min(values)) or 1)
        self.top, self.bottom = self(max(values)), self(min(values))

    def __call__(self, deviation: SupportsFloat) -> float:
        return float(deviation) * self.scale

    def draw(self, nominal: Term | None = None, width: float = WIDTH) -> None:
        """The line itself with its signs, and the nominal size that reaches up to it."""
        canvas = self.canvas
        canvas.line((0, 0), (width, 0))
        canvas.label((0, 0), "0", side="left")
        canvas.label((0, 15), "+", side="left", tone="muted")
        canvas.label((0, -15), "−", side="left", tone="muted")
        if nominal:
            canvas.arrow((22, -78), (22, 0), style="thin")
            canvas.label((22, -46), nominal, side="left", upright=True)

    def bar(self, left: float, right: float, upper: SupportsFloat, lower: SupportsFloat, feature: str | None) -> None:
        tone = TONES.get(feature or "", "muted")
        hatch = {"hole": 1, "shaft": -1}.get(feature or "", 0)
        self.canvas.rectangle((left, self(lower)), (right, self(upper)), tone=tone, fill="tint", hatch=hatch)

    def ends(self, x: float, upper: tuple[SupportsFloat, object], lower: tuple[SupportsFloat, object]) -> None:
        """Labels above and below a bar, each given with its deviation."""
        top, bottom = self(upper[0]), self(lower[0])
        # A label steps over the zero line rather than break it, and its subscript clears the bar.
        self.canvas.label((x, (0 if -_LABEL_HEIGHT - 3 < top < 0 else top) + 3), upper[1], side="above")
        self.canvas.label((x, 0 if 0 < bottom < _LABEL_HEIGHT else bottom), lower[1], side="below")
