"""The holes that an axis's parts need, and whether the frame has material for them."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

import FreeCAD
import Part

from ballscrew_wb.catalog.supports import FlangeUnit
from ballscrew_wb.model.frame.drilling import Pattern, bears
from ballscrew_wb.model.frame.plates import frame_in, holes_of_axis, plate_of, seat_objects
from ballscrew_wb.model.objects import AxisObject
from ballscrew_wb.model.part_object import all_pieces_of
from ballscrew_wb.model.placing.carriage import carrier_z
from ballscrew_wb.model.placing.datums import piece_placement
from ballscrew_wb.sizing.layout.layout import ROLES, SLIDES, STANDS
from ballscrew_wb.text import tr


def patterns_of(axis: AxisObject, frame: Any, nut_z: float | None = None) -> Iterator[tuple[str, Pattern]]:
    """By role. With `nut_z`, the nut's flange is taken to be there."""
    pieces = all_pieces_of(axis).values()
    shift = 0.0 if nut_z is None else nut_z - carrier_z(axis)
    for piece in pieces:
        role = ROLES[piece.role]
        if holes := piece.holes():
            piloted = isinstance(piece.record, FlangeUnit)
            placed = replace(piece, z=piece.z + shift) if role.motion == SLIDES else piece
            yield piece.role, Pattern(str(role.label), holes, frame.multiply(piece_placement(placed)), piloted)


def parts_without_material(axis: AxisObject, plates: Sequence[Any] = ()) -> dict[str, str]:
    """By role, what to say of each standing part that has a bolt in neither its seat, a drilled plate nor `plates`."""
    seats = [obj for obj in seat_objects(axis) if Part.getShape(obj).Solids]
    if not seats:
        return {}
    drilled = filter(None, map(plate_of, holes_of_axis(axis)))
    shapes = [
        Part.getShape(obj).transformed(frame_in(obj, axis).inverse().toMatrix())
        for obj in dict.fromkeys([*plates, *drilled, *seats])
        if Part.getShape(obj).Solids
    ]
    return {
        role: tr(
            "{part}: the frame has no material under its bolts; enlarge the plate, move the axis or take smaller parts",
            part=pattern.label,
        )
        for role, pattern in patterns_of(axis, FreeCAD.Placement())
        if ROLES[role].motion == STANDS
        and not all(any(bears(shape, pattern, hole) for shape in shapes) for hole in pattern.holes if hole.bolt)
    }
