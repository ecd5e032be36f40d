"""The machining drawing on an A3 sheet. Every view and table has a place of its own, so none meets another."""

from collections.abc import Iterator

from ballscrew_wb.outputs.drawing import legend, views
from ballscrew_wb.outputs.drawing.marks import Label, Mark, Sheet, box, fitted, line, wrapped
from ballscrew_wb.outputs.drawing.outline import scale_text
from ballscrew_wb.outputs.order_codes import screw_and_nut_codes
from ballscrew_wb.sizing.design import Design
from ballscrew_wb.text import figure, tr
from ballscrew_wb.version import __version__

WIDTH_MM, HEIGHT_MM = 420, 297
_LEFT, _BOTTOM, _RIGHT, _TOP = 20, 10, 410, 287
_WHOLE_ROOM_MM = 226
_NOTE_MM = 3.2


def machining_sheet(design: Design, name: str) -> Sheet:
    """`name` is what the user calls the axis."""
    shaft, runouts = design.layout.shaft, legend.runouts_of(design)
    marks: list[Mark] = [
        box(_LEFT, _BOTTOM, _RIGHT, _TOP, "outline"),
        *views.whole_view(shaft, (145, 263 if shaft.drive_end else 160), _WHOLE_ROOM_MM, runouts),
        *_data_table(design),
        *_notes(design),
        *_title_block(design, name),
    ]
    for end, block, way, title in (
        (shaft.drive_end, design.layout.drive_support, -1, tr("Drive end")),
        (shaft.far_end, design.layout.end_support, 1, tr("Far end")),
    ):
        if end and block:
            x = (_LEFT + _RIGHT) / 2 + way * 110
            marks += views.end_view(shaft, end, (x, 137), way, runouts)
            caption = f"{title} ({scale_text(views.end_scale(shaft, end))}), {block.part}"
            marks.append(fitted((x - way * 25, 216), caption, 90, 4.4, "middle"))
    if shaft.drive_end and shaft.drive_end.keyed:
        marks += views.keyway_section(shaft.drive_end, (198, 42))
    return Sheet(WIDTH_MM, HEIGHT_MM, marks)


def notice_sheet(text: str) -> Sheet:
    """What stands in for a drawing that cannot be made, so that nobody machines an outdated one."""
    rows = [tr("There is no drawing at present."), "", *wrapped(text, 340, 6)[:20]]
    labels = (Label((45, 220 - 9 * n), row, "start", 6) for n, row in enumerate(rows) if row)
    return Sheet(WIDTH_MM, HEIGHT_MM, [box(_LEFT, _BOTTOM, _RIGHT, _TOP, "outline"), *labels])


def _data_table(design: Design) -> Iterator[Mark]:
    left, split, y = 272, 344, float(_TOP)
    for label, value in legend.screw_data(design):
        y -= 6
        yield line((left, y), (_RIGHT, y))
        yield fitted((left + 2, y + 1.8), label, split - left - 4, _NOTE_MM)
        yield fitted((split + 2, y + 1.8), value, _RIGHT - split - 4, _NOTE_MM)
    yield from (line((x, _TOP), (x, y)) for x in (left, split))


def _notes(design: Design) -> Iterator[Mark]:
    notes, room = list(legend.notes(design)), 56
    for size in (_NOTE_MM, 2.8, 2.4):
        blocks = [wrapped(note, 142, size) for note in notes]
        if (height := 1.5 * size * sum(map(len, blocks))) <= room:
            break
    y = _BOTTOM + 3 + height
    for number, rows in enumerate(blocks, start=1):
        yield Label((_LEFT + 4, y - 1.5 * size), f"{number}.", "start", size)
        for row in rows:
            y -= 1.5 * size
            yield Label((_LEFT + 9.5, y), row, "start", size)


def _title_block(design: Design, name: str) -> Iterator[Mark]:
    """Rows of fields, each with its share of the width. Those without a value are for the user to sign."""
    shaft, left, height = design.layout.shaft, 240.0, 11
    scale = scale_text(views.whole_scale(shaft, _WHOLE_ROOM_MM))
    rows = (
        ((tr("Drawn"), "", 45), (tr("Checked"), "", 45), (tr("Date"), "", 35), (f"ballscrew {__version__}", "A3", 45)),
        (
            (tr("Material"), legend.material(design), 110),
            (tr("Mass, derived"), f"{figure(shaft.mass_kg)} kg", 35),
            (tr("Scale"), scale, 25),
        ),
        ((tr("Order code"), screw_and_nut_codes(design)["screw"], 170),),
        ((tr("Screw"), shaft.part, 95), (tr("Nut"), design.part, 75)),
        ((tr("Machining drawing of the screw"), name, 170),),
    )
    yield box(left, _BOTTOM, _RIGHT, _BOTTOM + height * len(rows), "outline")
    for number, fields in enumerate(rows):
        x, y = left, _BOTTOM + height * number
        for label, value, width in fields:
            yield box(x, y, x + width, y + height)
            yield fitted((x + 1.5, y + height - 3.1), label, width - 3, 2.4)
            if value:
                yield fitted((x + 1.5, y + 2), value, width - 3, 4.8 if fields is rows[-1] else 3.8)
            x += width
