"""The assembly behind the usual chain, for its page and its problems."""

from ...drawing import Canvas
from ...sheet import Voice


def shaft_in_housing(voice: Voice) -> Canvas:
    """Housing, two bearings, a hub and a spacer in section, with its gap drawn far too wide."""
    canvas = Canvas(voice)
    span, gap, radius = 256, 14, 14
    parts = [(5, 36, 37, 46), (4, 54, radius, 46), (3, 98, radius, 26), (2, 54, radius, 46)]
    for side in (1, -1):
        housing = [(-16, 30), (0, 30), (0, 46), (span, 46), (span, 30), (span + 16, 30), (span + 16, 60), (-16, 60)]
        canvas.shape([(x, side * y) for x, y in housing], hatch=1)
    canvas.rectangle((-26, -radius), (span + 26, radius))
    left = gap
    for link, width, inner, outer in parts:
        for side in (1, -1):
            corners = (left, side * inner), (left + width, side * outer)
            if link in (2, 4):
                canvas.rectangle(*corners, tone="orange", fill="tint")
                canvas.circle((left + width / 2, side * 30), 10, tone="orange", fill="paper")
            else:
                canvas.rectangle(*corners, tone="orange", hatch=-1)
        canvas.dimension((left, -46), (left + width, -46), -32, str(link), tone="orange")
        left += width
    canvas.centre_line((-26, 0), (span + 26, 0))
    canvas.dimension((0, 46), (span, 46), 30, "1", tone="blue")
    canvas.dimension((0, -46), (gap, -46), -54, voice.symbol("closing_size"), tone="red")
    return canvas
