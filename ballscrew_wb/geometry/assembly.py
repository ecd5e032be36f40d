"""The parts of a design, each in its place."""

from collections.abc import Iterable

import cadquery as cq

from ballscrew_wb.errors import InputError
from ballscrew_wb.geometry.parts import part_bodies, part_shape
from ballscrew_wb.sizing.design import Design
from ballscrew_wb.sizing.layout.piece import Piece
from ballscrew_wb.text import tr


def build_assembly(design: Design, thread: str = "plain") -> cq.Assembly:
    """An assembly with one child for each part. The screw runs along Z, and Y is up."""
    if design is None:
        raise InputError(tr("no design passes, so there is nothing to build; see the sizing's advice"))
    return assembly_of(design.layout.all_pieces(), "screw_drive", thread)


def assembly_of(pieces: Iterable[Piece], name: str, thread: str, frame: cq.Location | None = None) -> cq.Assembly:
    assembly = cq.Assembly(name=name)
    for piece in pieces:
        bodies = part_bodies(piece.record, thread)
        child = cq.Assembly(
            part_shape(piece.record, thread),
            name=piece.name,
            loc=frame * location(piece) if frame else location(piece),
            color=cq.Color(*bodies[0].colour),
            metadata={"part": piece.record.part},
        )
        for body in bodies[1:]:
            child.addSubshape(body.solid, color=cq.Color(*body.colour))
        assembly.add(child)
    return assembly


def location(piece: Piece) -> cq.Location:
    along = cq.Location(cq.Vector(piece.x, piece.y, piece.z), cq.Vector(0, 0, 1), piece.turn_deg)
    return along * cq.Location(cq.Vector(), cq.Vector(0, 1, 0), 180) if piece.flipped else along
