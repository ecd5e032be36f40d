"""Dimensions, datums and run-out frames (ISO 129-1, ISO 1101). Each is given in paper coordinates."""

import math

from ballscrew_wb.outputs.drawing.marks import Dimension, Label, Mark, Point, Stroke, box, line, mm, text_width

ROW_MM = 8.0  # between dimension lines
FRAME_MM = 6.0  # the height of a run-out frame or a datum's box
_ARROW_MM = 2.8


def arrow(tip: Point, tail: Point) -> Stroke:
    """A head at `tip` that points away from `tail`."""
    scale = _ARROW_MM / math.dist(tip, tail)
    dx, dy = (tail[0] - tip[0]) * scale, (tail[1] - tip[1]) * scale
    x, y = tip[0] + dx, tip[1] + dy
    return Stroke((tip, (x - dy / 6, y + dx / 6), (x + dy / 6, y - dx / 6)), filled=True)


def length(first: Point, second: Point, y: float, value: float, text: str = "", gap: float = 1.5) -> Dimension:
    """Along X, at the height `y`. A figure that does not fit between the points stands `gap` beyond `second`."""
    (a, _), (b, _), text = first, second, text or mm(value)
    way, room = math.copysign(1, b - a), abs(b - a)
    out = 0.0 if room > 2 * _ARROW_MM + 1 else _ARROW_MM + 1
    inwards = -way if out else way
    x, end = (a + b) / 2, b + way * out
    if room < text_width(text) + 1.5:
        x, end = b + way * (gap + text_width(text) / 2), b + way * (gap + max(text_width(text), out))
    strokes = (
        *(line(point, (point[0], y + math.copysign(1.5, y - point[1]))) for point in (first, second)),
        line((a - way * out, y), (end, y)),
        arrow((a, y), (a + inwards, y)),
        arrow((b, y), (b - inwards, y)),
    )
    return Dimension(first, second, (a, y), False, value, Label((x, y + 1.35), text), strokes)


def across(
    edge: Point, half: float, x: float, shelf: float, way: int, value: float, text: str | None = None
) -> Dimension:
    """Of what is `half` above and below `edge`. Its line, at `x`, rises to a shelf that runs in the direction `way`."""
    text = text or mm(value)
    low, high = edge[1] - half, edge[1] + half
    out = 0.0 if half > _ARROW_MM + 0.5 else _ARROW_MM + 1
    inwards = -1 if out else 1
    beyond = x + math.copysign(1.5, x - edge[0])
    strokes = (
        *(line((edge[0], y), (beyond, y)) for y in (low, high) if x != edge[0]),
        line((x, low - out), (x, shelf), (x + way * (text_width(text) + 2), shelf)),
        arrow((x, low), (x, low + inwards)),
        arrow((x, high), (x, high - inwards)),
    )
    label = Label((x + way * 1.2, shelf + 1.2), text, "start" if way > 0 else "end")
    return Dimension((edge[0], low), (edge[0], high), (x, low), True, value, label, strokes)


def datum(at: Point, letter: str) -> list[Mark]:
    """It hangs below `at`."""
    x, y = at
    top = y - 4
    return [
        Stroke(((x - 1.5, y), (x + 1.5, y), (x, y - 2.5)), filled=True),
        line(at, (x, top)),
        box(x - FRAME_MM / 2, top - FRAME_MM, x + FRAME_MM / 2, top),
        Label((x, top - FRAME_MM + 1.6), letter),
    ]


def runout(corner: Point, way: int, tolerance_um: float, letter: str) -> list[Mark]:
    """A frame that runs from its lower `corner` in the direction `way`."""
    text = f"{tolerance_um / 1000:g}"
    middle = text_width(text) + 2
    left, y = corner[0] if way > 0 else corner[0] - 2 * FRAME_MM - middle, corner[1]
    first, second, right, top = left + FRAME_MM, left + FRAME_MM + middle, left + 2 * FRAME_MM + middle, y + FRAME_MM
    tail, tip = (left + 1.4, y + 1), (first - 1.4, top - 1)
    return [
        box(left, y, right, top),
        *(line((x, y), (x, top)) for x in (first, second)),
        line(tail, tip),
        arrow(tip, tail),
        Label(((first + second) / 2, y + 1.6), text),
        Label(((second + right) / 2, y + 1.6), letter),
    ]
