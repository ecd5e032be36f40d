"""The parts that have a drawing, because they are machined to order."""

from ballscrew_wb.catalog.drive.brackets import Bracket
from ballscrew_wb.errors import InputError
from ballscrew_wb.outputs.drawing.bracket import bracket_sheet
from ballscrew_wb.outputs.drawing.marks import Sheet
from ballscrew_wb.outputs.drawing.sheet import machining_sheet
from ballscrew_wb.sizing.design import Design
from ballscrew_wb.text import tr

DRAWN = ("screw", "bracket")


def part_sheet(design: Design, role: str, name: str) -> Sheet:
    if role == "screw":
        return machining_sheet(design, name)
    for piece in design.layout.pieces():
        if isinstance(piece.record, Bracket):
            return bracket_sheet(piece.record, name)
    raise InputError(tr("{name} has no motor bracket; give it a motor from the catalogue", name=name))
