"""Two units as the two edges of one ruler."""

from ...drawing import Canvas
from ...drawing.canvas import Tone
from ...drawing.labels import Side
from ...drawing.plot import round_numbers
from ...sheet import Quantity, Voice, quantity

_WIDTH = 270


def scales(voice: Voice, amount: Quantity, source: str, target: str) -> Canvas:
    canvas = Canvas(voice)
    value = float(amount.value)
    unit_length = float(quantity(1.0, source, amount.kind, amount.conventions).value)
    reach = 1.3 * value or abs(unit_length)
    low, high = sorted((0, reach))
    at = (value - low) / (high - low) * _WIDTH
    edges: list[tuple[str, int, Side, Tone]] = [(source, 1, "above", "blue"), (target, -1, "below", "orange")]
    for unit, way, side, tone in edges:
        first, last = (Quantity(end, amount.kind, amount.conventions).to(unit) for end in (low, high))
        for tick in round_numbers(first, last, 6):
            x = (tick - first) / ((last - first) or 1) * _WIDTH
            canvas.line((x, 0), (x, 9 * way), style="thin", tone=tone)
            canvas.label((x, 10 * way), voice.number(float(f"{tick:.6g}")), side=side, tone=tone, droppable=True)
        canvas.arrow((at, 46 * way), (at, 27 * way), tone=tone)
        number = voice._replace(digits=7).number(float(f"{amount.to(unit):.7g}"))
        canvas.label((at, 47 * way), f"{number} {unit}", side=side, tone=tone, bold=True)
    canvas.line((0, 0), (_WIDTH, 0))
    canvas.dot((at, 0), "red")
    return canvas
