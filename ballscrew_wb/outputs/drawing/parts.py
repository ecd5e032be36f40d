"""The parts that have a drawing, because they are machined to order."""

from ballscrew_wb.catalog.drive.brackets import Bracket
from ballscrew_wb.catalog.made import Made
from ballscrew_wb.catalog.pads import Pad
from ballscrew_wb.errors import InputError
from ballscrew_wb.outputs.drawing.bracket import bracket_sheet
from ballscrew_wb.outputs.drawing.made import made_sheet
from ballscrew_wb.outputs.drawing.marks import Sheet
from ballscrew_wb.outputs.drawing.sheet import machining_sheet
from ballscrew_wb.sizing.design import Design
from ballscrew_wb.sizing.layout.layout import ROLES
from ballscrew_wb.sizing.mount.making import riser
from ballscrew_wb.text import tr

DRAWN = ("screw", "bracket", "drive_pad", "end_pad", "nut_spacer", "nut_angle")


def part_sheet(design: Design, role: str, name: str) -> Sheet:
    if role == "screw":
        return machining_sheet(design, name)
    record = next((piece.record for piece in design.layout.pieces() if piece.role == role), None)
    if isinstance(record, Bracket):
        return bracket_sheet(record, name)
    if isinstance(record, Made | Pad):
        return made_sheet(riser(record.block, record.height) if isinstance(record, Pad) else record, name)
    if role == "bracket" and not design.layout.drivetrain:
        raise InputError(tr("{name} has no motor bracket; give it a motor from the catalogue", name=name))
    raise InputError(tr("{name} needs no such part: {part}", name=name, part=ROLES[role].label))
