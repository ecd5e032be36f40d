"""The motor bracket's drawing on an A3 sheet: the plate from the motor's side, and a bar from the side and the end."""

from collections.abc import Callable, Iterator

from ballscrew_wb.catalog.drive.brackets import CLEARANCE_HOLES, Bracket
from ballscrew_wb.catalog.metric import major_diameter
from ballscrew_wb.outputs.drawing.dimensions import ROW_MM, length
from ballscrew_wb.outputs.drawing.marks import (
    Mark,
    Point,
    Sheet,
    box,
    fitted,
    line,
    mm,
)
from ballscrew_wb.outputs.drawing.sheet import HEIGHT_MM, WIDTH_MM
from ballscrew_wb.outputs.drawing.workshop import height, hidden_box, notes, round_hole, tapped_hole, title_block
from ballscrew_wb.text import tr

_COLUMN_MM = 15.0  # between upright dimensions, whose figures lie level

Paper = Callable[[float, float], Point]


def bracket_sheet(bracket: Bracket, name: str) -> Sheet:
    """`name` is what the user calls the axis."""
    bottom, top = bracket.plate_heights
    scale = next(
        (s for s in (1.0, 0.5) if s * bracket.width <= 125 and s * (top - bottom) <= 150 and s * bracket.reach <= 100),
        0.2,
    )
    base = 170 - scale * (top - bottom) / 2

    def view(x: float) -> Paper:
        return lambda across, up: (x + scale * across, base + scale * (up - bottom))

    marks: list[Mark] = [
        box(20, 10, 410, 287, "outline"),
        fitted((135, 276), tr("Plate, {thickness:g} thick, 1 piece", thickness=bracket.plate), 150, 4.4, "middle"),
        fitted((320, 276), tr("Bar, 2 pieces"), 150, 4.4, "middle"),
        *_plate(bracket, view(135), scale),
        *_bar_side(bracket, view(340 - scale * bracket.reach)),
        *_bar_end(bracket, view(358), scale),
        *_notes(bracket),
        *title_block(tr("Motor bracket"), bracket.part, name, scale),
    ]
    return Sheet(WIDTH_MM, HEIGHT_MM, marks)


def _plate(bracket: Bracket, at: Paper, scale: float) -> Iterator[Mark]:
    flange, (bottom, top), half = bracket.flange, bracket.plate_heights, bracket.width / 2
    yield box(*at(-half, bottom), *at(half, top), "outline")
    yield from round_hole(at(0, bracket.offset), scale * flange.pilot_diameter)
    holes = [(x, bracket.offset + y) for x, y in flange.hole_positions()]
    clear = CLEARANCE_HOLES[flange.bolt]
    for hole in holes:
        yield from round_hole(at(*hole), scale * clear) if flange.tapped else tapped_hole(at(*hole), flange.bolt, scale)
    bolts = bracket.plate_bolts()
    for bolt in bolts:
        yield from round_hole(at(*bolt), scale * bracket.bolt_hole, scale * bracket.take_up)
    right, high = holes[0]
    floor, roof = at(0, bottom)[1], at(0, top)[1]
    yield length(at(-right, high), at(right, high), roof + ROW_MM, 2 * right, f"□{mm(2 * right)}")
    yield length(at(*bolts[0]), at(*bolts[1]), floor - ROW_MM, bracket.bar_spacing)
    yield length(at(-half, bottom), at(half, bottom), floor - 2 * ROW_MM, bracket.width)
    # Heights from the lower edge: the bolts' on the left, the motor's on the right.
    corner = at(-half, bottom)
    for column, (x, y) in enumerate((bolts[0], bolts[2], (-half, top)), start=1):
        yield height(corner, at(x, y), corner[0] - column * _COLUMN_MM, y - bottom)
    corner = at(half, bottom)
    yield height(corner, at(0, bracket.offset), corner[0] + 1.2 * _COLUMN_MM, bracket.offset - bottom)
    slot = f" × {mm(bracket.bolt_hole + 2 * bracket.take_up)}" if bracket.take_up else ""
    calls = (
        tr("Pilot bore Ø{size} +0.05/+0.10", size=mm(flange.pilot_diameter)),
        tr("For the motor: {holes}", holes=f"{flange.holes} × " + (f"Ø{clear:g}" if flange.tapped else flange.bolt)),
        tr("For the bars: {holes}", holes=f"4 × Ø{bracket.bolt_hole:g}{slot}"),
    )
    for row, call in enumerate(calls):
        yield fitted((135, floor - 2 * ROW_MM - 8 - 5.5 * row), call, 150, anchor="middle")


def _bar_side(bracket: Bracket, at: Paper) -> Iterator[Mark]:
    (bottom, top), end = bracket.bar_heights, bracket.reach
    yield box(*at(0, bottom), *at(end, top), "outline")
    start = end - bracket.tapped_depth if bracket.centre_height else 0.0
    radius = (major_diameter(bracket.bolt) if bracket.centre_height else bracket.bolt_hole) / 2
    for _, y in bracket.plate_bolts()[::2]:
        yield from hidden_box(*at(start, y - radius), *at(end, y + radius))
        yield line(at(start - 2, y), at(end + 2, y), pen="centre")
    floor = at(0, bottom)[1]
    rows = [z for _, z in bracket.bed_bolts()[::2]]
    for z in rows:
        yield from hidden_box(*at(z - bracket.bolt_hole / 2, bottom), *at(z + bracket.bolt_hole / 2, top))
        yield line(at(z, bottom - 2), at(z, top + 2), pen="centre")
    for row, z in enumerate((*reversed(rows), 0.0), start=1):
        yield length(at(z, bottom), at(end, bottom), floor - row * ROW_MM, end - z)
    calls = [tr("Along: 2 × Ø{size:g}, through", size=bracket.bolt_hole)]
    if rows:
        calls = [
            tr("Upright: 2 × Ø{size:g}, through", size=bracket.bolt_hole),
            tr("In the end: 2 × {thread}, {depth:g} deep", thread=bracket.bolt, depth=bracket.tapped_depth),
        ]
    for row, call in enumerate(calls):
        yield fitted((325, floor - (len(rows) + 2) * ROW_MM - 5.5 * row), call, 130, anchor="middle")


def _bar_end(bracket: Bracket, at: Paper, scale: float) -> Iterator[Mark]:
    (bottom, top), half = bracket.bar_heights, bracket.bar / 2
    yield box(*at(-half, bottom), *at(half, top), "outline")
    heights = [y for _, y in bracket.plate_bolts()[::2]]
    for y in heights:
        centre = at(0, y)
        yield from (
            tapped_hole(centre, bracket.bolt, scale)
            if bracket.centre_height
            else round_hole(centre, scale * bracket.bolt_hole)
        )
    yield length(at(-half, top), at(half, top), at(0, top)[1] + ROW_MM, bracket.bar)
    corner = at(half, bottom)
    for column, (x, y) in enumerate(((0, heights[0]), (0, heights[1]), (half, top)), start=1):
        yield height(corner, at(x, y), corner[0] + column * 12, y - bottom)


def _notes(bracket: Bracket) -> Iterator[Mark]:
    own = [
        tr("Machine both bars together, to the same length. The plate is symmetrical about its upright centre line."),
        tr("To tension the belt, slide the plate in its slots.")
        if bracket.take_up
        else tr("Align the motor with the screw before tightening the bolts."),
    ]
    if bracket.overhangs:
        own.append(tr("The plate reaches below the bed, so the bed must end where the bars do."))
    return notes(own)
