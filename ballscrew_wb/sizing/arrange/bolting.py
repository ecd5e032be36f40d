"""The bolts and holes of a part in its seat. A block's differ on a pad and on an end plate."""

import math
from collections.abc import Iterator

from ballscrew_wb.catalog.fasteners import mounting_bolts
from ballscrew_wb.catalog.part import Hole, Item
from ballscrew_wb.catalog.supports import Block
from ballscrew_wb.sizing.arrange.layout import Layout, Piece
from ballscrew_wb.sizing.transmission.stack import GAP_MM


def items_of(layout: Layout, piece: Piece) -> Iterator[Item]:
    """The part, then what fastens it."""
    block = piece.record
    if isinstance(block, Block) and layout.seating.on_plates:
        yield from block.plate_items(layout.seating.kind == "inside")
    elif isinstance(block, Block) and layout.pad_height:
        yield next(block.items())
        grip = block.shoulder_height - block.counterbore_depth + layout.pad_height
        yield mounting_bolts(block.bolt, grip, len(block.bolt_positions()))
    else:
        yield from block.items()


def holes_of(layout: Layout, piece: Piece) -> list[Hole]:
    """What the frame or the carriage needs for the part, in the part's coordinates."""
    block = piece.record
    if piece.role == "nut" and layout.nut_housing:
        return []
    if not isinstance(block, Block):
        return list(block.frame_holes())
    if not layout.seating.on_plates:
        return [
            hole._replace(at=(hole.at[0], hole.at[1] - layout.pad_height, hole.at[2])) for hole in block.frame_holes()
        ]
    bore, *bolts = block.plate_holes(layout.seating.kind == "inside")
    turning = _turning_in_plate_mm(layout) if piece.role == "drive_support" else 0.0
    return [bore._replace(diameter=max(bore.diameter, math.ceil(turning + 2 * GAP_MM))), *bolts]


def _turning_in_plate_mm(layout: Layout) -> float:
    """The diameter of what sits on the journal, if that begins within the plate."""
    seat, drive = layout.seat, layout.drivetrain
    if not seat or seat.face + GAP_MM <= seat.tip - seat.journal_length:
        return 0.0
    return (
        drive.coupling.swing if drive and drive.coupling else layout.bushing.outer_diameter if layout.bushing else 0.0
    )
