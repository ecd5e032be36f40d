"""The dimensioned views: the whole screw, each end enlarged, and a section through the keyway."""

import math
from collections.abc import Iterator, Mapping

from ballscrew_wb.catalog.ends import End
from ballscrew_wb.outputs.drawing.dimensions import FRAME_MM, ROW_MM, across, arrow, datum, length, runout
from ballscrew_wb.outputs.drawing.marks import Arc, Label, Mark, Point, line, mm, text_width
from ballscrew_wb.outputs.drawing.outline import View, end_outline, largest_scale, scale_text, thread_outline
from ballscrew_wb.sizing.analysis.lead_accuracy import Tolerance
from ballscrew_wb.sizing.layout.shaft import Shaft

Runouts = Mapping[str, Tolerance]

END_ROOM_MM = 156.0
_STUB_MM = 14.0  # of thread, beside an enlarged end
_BREAK_MM = 4.0


def whole_scale(shaft: Shaft, room: float) -> float:
    ends = shaft.length - shaft.threaded_length
    return largest_scale((ends, room - 70), (shaft.screw.outer_diameter, 26), (1, 2))


def whole_view(shaft: Shaft, middle: Point, room: float, runouts: Runouts) -> Iterator[Mark]:
    """With the drive end on the left, and the thread broken where it is too long for `room`."""
    screw, scale, y = shaft.screw, whole_scale(shaft, room), middle[1]
    outer, ends = screw.outer_diameter, (shaft.drive_end, shaft.far_end)
    near, far = (end.length * scale if end else 0.0 for end in ends)
    thread = min(shaft.threaded_length * scale, room - near - far)
    broken = thread < shaft.threaded_length * scale
    left = middle[0] - (near + thread + far) / 2 + near
    views = (View((left, y), -1, scale), View((left + thread, y), 1, scale))
    half = (thread - _BREAK_MM * broken) / 2 / scale
    tips = []
    for view, end in zip(views, ends, strict=True):
        yield from thread_outline(view, half, outer, screw.root_diameter, broken=broken)
        yield from end_outline(end, view) if end else ()
        tips.append(view.at(end.length, -end.steps()[-1][1]) if end else view.at(0, -outer))
    yield line((tips[0][0] - 3, y), (tips[1][0] + 3, y), pen="centre")
    x, radius = left + thread / 4, outer / 2 * scale
    yield across((x, y), radius, x, y + radius + 3, 1, outer, f"(Ø{mm(outer)})")
    if runouts:
        yield from datum((x, y - radius), "A")
    row = y - radius - (16.5 if runouts else ROW_MM)
    if any(ends):
        yield length(views[0].at(0, -outer), views[1].at(0, -outer), row, shaft.threaded_length)
        row -= ROW_MM
    yield length(tips[0], tips[1], row, shaft.length)


def end_scale(shaft: Shaft, end: End) -> float:
    return largest_scale((end.length, END_ROOM_MM), (shaft.screw.outer_diameter, 80))


def end_view(shaft: Shaft, end: End, middle: Point, way: int, runouts: Runouts) -> Iterator[Mark]:
    """Diameters stand above the end, each on a shelf of its own, and lengths below it."""
    screw, scale = shaft.screw, end_scale(shaft, end)
    view = View((middle[0] - way * end.length * scale / 2, middle[1]), way, scale)
    yield from thread_outline(view, _STUB_MM / scale, screw.outer_diameter, screw.root_diameter, broken=True)
    yield from end_outline(end, view)
    yield line(view.at(-(_STUB_MM + 3) / scale), view.at(end.length + 3 / scale), pen="centre")
    radius = screw.outer_diameter / 2 * scale
    # Only the journal that is driven has a run-out, so only the drive end's seat is a datum.
    own = {name: value for name, value in runouts.items() if name != "journal" or way < 0}
    yield from _diameters(end, view, middle[1] + radius + 4, own)
    row = middle[1] - max(radius + ROW_MM + 1, end.seat_diameter / 2 * scale + 18)
    yield from _lengths(end, view, row, view.at(0, -screw.outer_diameter))
    if shoulder := runouts.get("shoulder"):
        tip, tail = (view.shoulder[0], row), (view.shoulder[0] - way * 4.5, row)
        yield from (line(tip, tail), arrow(tip, tail))
        yield from runout((tail[0], row - FRAME_MM / 2), -way, shoulder.tolerance_um, "A")


def _diameters(end: End, view: View, shelf: float, runouts: Runouts) -> Iterator[Mark]:
    """From the shoulder outwards the shelves rise, and all run inwards, so that none crosses another."""
    texts = {
        "seat": f"Ø{mm(end.seat_diameter)} {end.seat_fit}",
        "lock_thread": end.thread.replace("x", "×"),
        "journal": f"Ø{mm(end.journal_diameter)} {end.journal_fit}",
        "groove": f"Ø{mm(end.groove_diameter)} {end.groove_fit}",
    }
    stop = 0.0
    for name, diameter, span in end.steps():
        stop += span
        if name not in texts:
            continue
        edge = view.at(stop if name == "journal" else stop - span / 2)  # the keyway takes the journal's middle
        x = edge[0] + view.way * 5 * (name == "journal")
        yield across(edge, diameter / 2 * view.scale, x, shelf, -view.way, diameter, texts[name])
        if name == "seat" and "journal" in runouts:
            yield from datum(view.at(span / 2, -diameter), "B")
        if tolerance := runouts.get(name):
            shelf += FRAME_MM
            yield line((x, shelf - FRAME_MM), (x, shelf))
            yield from runout((x, shelf), -view.way, tolerance.tolerance_um, "A" if name == "seat" else "B")
            shelf += 1
        shelf += ROW_MM - 0.5


def _lengths(end: End, view: View, row: float, shoulder: Point) -> Iterator[Mark]:
    seat = -end.seat_diameter
    tip = view.at(end.length, -end.steps()[-1][1] + 1)
    if end.groove_width:
        inner, flank = (view.at(end.groove_end - back, seat) for back in (end.groove_width, 0))
        if abs(inner[0] - shoulder[0]) > text_width(mm(end.groove_width)) + 3:
            yield length(flank, inner, row, end.groove_width)
        else:
            yield length(inner, flank, row, end.groove_width, gap=abs(tip[0] - flank[0]) + 1.5)
        yield length(shoulder, flank, row - ROW_MM, end.groove_end)
        yield length(shoulder, tip, row - 2 * ROW_MM, end.length)
        return
    if end.keyed:
        inner, outer = view.at(end.key_start), view.at(end.key_start + end.key_length)
        yield length(outer, inner, row, end.key_length)
        yield from _cutting_plane(end, view)
        yield length(outer, tip, row, end.length - end.key_start - end.key_length)
        row -= ROW_MM
    corners = (shoulder, view.at(end.seat_length, seat), view.at(end.seat_length + end.thread_length, seat), tip)
    for first, second, (_, _, span) in zip(corners, corners[1:], end.steps(), strict=False):
        yield length(first, second, row, span)
    yield length(shoulder, tip, row - ROW_MM, end.length, f"({mm(end.length)})")


def _cutting_plane(end: End, view: View) -> Iterator[Mark]:
    for side in (1, -1):
        x, edge = view.at(end.key_start + end.key_length / 2, side * end.journal_diameter)
        y = edge + side * 4.5
        yield line((x, edge + side * 1.5), (x, y + side * 2), pen="outline")
        yield from (line((x - 5, y), (x, y)), arrow((x, y), (x - 5, y)))
        yield Label((x + 1.2, y - 1.4), "C", "start")


def keyway_section(end: End, centre: Point) -> Iterator[Mark]:
    """Seen from the tip, so the keyway is on the right."""
    scale = largest_scale((end.journal_diameter, 40))
    (x, y), radius, half = centre, end.journal_diameter / 2 * scale, end.key_width / 2 * scale
    floor, mouth = radius - end.key_depth * scale, math.sqrt(radius**2 - half**2)
    angle = math.degrees(math.asin(half / radius))
    yield Label((x, y + radius + 4.5), f"C–C ({scale_text(scale)})")
    yield Arc(centre, radius, angle, 360 - angle)
    yield line(
        (x + mouth, y + half), (x + floor, y + half), (x + floor, y - half), (x + mouth, y - half), pen="outline"
    )
    yield line((x - radius - 2, y), (x + radius + 2, y), pen="centre")
    yield line((x, y - radius - 2), (x, y + radius + 2), pen="centre")
    for first, second in _hatching(radius, floor, half):
        yield line((x + first[0], y + first[1]), (x + second[0], y + second[1]))
    yield across((x + mouth, y), half, x + radius + 6, y + half + 5, 1, end.key_width)
    yield length((x - radius, y), (x + floor, y - half), y - radius - ROW_MM, end.journal_core)


def _hatching(radius: float, floor: float, half: float) -> Iterator[tuple[Point, Point]]:
    """The lines y = x + offset, within the circle and outside the keyway."""
    count = int(radius * math.sqrt(2) / 3.5)
    for offset in (3.5 * n for n in range(-count, count + 1)):
        reach = math.sqrt(max(2 * radius**2 - offset**2, 0.0))
        start, stop = (-offset - reach) / 2, (-offset + reach) / 2
        enters, leaves = max(floor, -half - offset), half - offset
        spans = ((start, min(enters, stop)), (max(leaves, start), stop)) if enters < leaves else ((start, stop),)
        yield from (((a, a + offset), (b, b + offset)) for a, b in spans if a < b)
