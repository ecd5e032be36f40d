"""The holes that an axis's parts need."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from ballscrew_wb.model.fit.drive import PlacedPart
from ballscrew_wb.model.frame.drilling import Pattern
from ballscrew_wb.model.objects import AxisObject
from ballscrew_wb.model.part_object import all_pieces_of
from ballscrew_wb.model.placing.datums import piece_placement
from ballscrew_wb.sizing.layout.layout import ROLES, SLIDES


def patterns_of(axis: AxisObject, frame: Any, nut_z: float | None = None) -> Iterator[tuple[str, Pattern]]:
    """By role. With `nut_z`, the nut's flange is taken to be there."""
    shift = 0.0 if nut_z is None else nut_z - flange_z(axis)
    for piece in all_pieces_of(axis).values():
        if piece.holes():
            moved = replace(piece, z=piece.z + shift) if ROLES[piece.role].motion == SLIDES else piece
            yield piece.role, PlacedPart(moved, frame.multiply(piece_placement(moved))).pattern


def flange_z(axis: AxisObject) -> float:
    """Where the nut's flange now meets its housing, or a plate."""
    return float(axis.Placement.inverse().multVec(axis.NutFlange.Base).z)
