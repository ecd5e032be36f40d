"""What the drawings of the parts to make have in common: holes, heights, notes and the title block."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from ballscrew_wb.catalog.made import MATERIAL, STRENGTH_NOTE
from ballscrew_wb.catalog.metric import major_diameter, tap_drill
from ballscrew_wb.outputs.drawing.dimensions import arrow
from ballscrew_wb.outputs.drawing.marks import Arc, Dimension, Label, Mark, Point, box, fitted, line, mm, wrapped
from ballscrew_wb.outputs.drawing.outline import scale_text
from ballscrew_wb.text import tr
from ballscrew_wb.version import __version__

_NOTE_MM = 3.2


def round_hole(centre: Point, diameter: float, take_up: float = 0.0) -> Iterator[Mark]:
    """With a take-up, an upright slot."""
    (x, y), radius = centre, diameter / 2
    yield Arc((x, y + take_up), radius, 0, 180)
    yield Arc((x, y - take_up), radius, 180, 360)
    if take_up:
        yield from (line((side, y - take_up), (side, y + take_up), pen="outline") for side in (x - radius, x + radius))
    yield line((x - radius - 1, y), (x + radius + 1, y), pen="centre")
    yield line((x, y - radius - take_up - 1), (x, y + radius + take_up + 1), pen="centre")


def hidden_box(left: float, bottom: float, right: float, top: float) -> Iterator[Mark]:
    """A dashed box."""
    for (x0, y0), (x1, y1) in pairwise(box(left, bottom, right, top).points):
        steps = 2 * max(round((abs(x1 - x0) + abs(y1 - y0)) / 3.5), 1) + 1
        points = [(x0 + (x1 - x0) * n / steps, y0 + (y1 - y0) * n / steps) for n in range(steps + 1)]
        yield from (line(*dash) for dash in zip(points[::2], points[1::2], strict=True))


def tapped_hole(centre: Point, thread: str, scale: float) -> Iterator[Mark]:
    yield from round_hole(centre, scale * tap_drill(thread))
    yield Arc(centre, scale * major_diameter(thread) / 2, 80, 350, "thin")


def height(low: Point, high: Point, x: float, value: float) -> Dimension:
    """An upright dimension at `x`. Its figure stands beside it, towards the part, or above it if it is short."""
    way = 1 if x > high[0] else -1
    label = Label((x - way * 1.2, (low[1] + high[1]) / 2 - 1.2), mm(value), "end" if way > 0 else "start")
    if high[1] - low[1] < 7:
        label = Label((x, high[1] + 1.4), mm(value))
    strokes = (
        *(line(point, (x + way * 1.5, point[1])) for point in (low, high)),
        line((x, low[1]), (x, high[1])),
        arrow((x, low[1]), (x, high[1])),
        arrow((x, high[1]), (x, low[1])),
    )
    return Dimension(low, high, (x, low[1]), True, value, label, strokes)


def notes(own: Sequence[str]) -> Iterator[Mark]:
    first = tr("Dimensions in mm. Unless stated: ISO 2768-m. Break sharp edges.")
    y = 48.0
    for number, note in enumerate((first, *own, str(STRENGTH_NOTE)), start=1):
        yield Label((24, y - 4.8), f"{number}.", "start", _NOTE_MM)
        for row in wrapped(note, 200, _NOTE_MM):
            y -= 4.8
            yield Label((29.5, y), row, "start", _NOTE_MM)


def title_block(kind: str, part: str, name: str, scale: float) -> Iterator[Mark]:
    rows = (
        ((tr("Drawn"), ""), (tr("Checked"), ""), (tr("Date"), ""), (f"ballscrew {__version__}", "A3")),
        ((tr("Material"), MATERIAL), (tr("Scale"), scale_text(scale))),
        ((kind, part), (tr("Axis"), name)),
    )
    yield box(240, 10, 410, 10 + 11 * len(rows), "outline")
    for number, fields in enumerate(rows):
        y, width = 10 + 11 * number, 170 / len(fields)
        for column, (label, value) in enumerate(fields):
            x = 240 + column * width
            yield box(x, y, x + width, y + 11)
            yield fitted((x + 1.5, y + 7.9), label, width - 3, 2.4)
            if value:
                yield fitted((x + 1.5, y + 2), value, width - 3)
