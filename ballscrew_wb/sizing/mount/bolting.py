"""Suits the bolts of a placed part to the wall that they enter, and finds the room that they take beyond it."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from ballscrew_wb.catalog.drive.motors import Motor
from ballscrew_wb.catalog.fasteners import bolts_into, bolts_with_nuts
from ballscrew_wb.catalog.metric import major_diameter
from ballscrew_wb.catalog.part import Hole, Item, Point, Rod, Slab
from ballscrew_wb.sizing.layout.piece import Fixing, Piece
from ballscrew_wb.sizing.mount.faces import Face
from ballscrew_wb.sizing.mount.prisms import Prism, placed, run_among
from ballscrew_wb.sizing.mount.room import Room

_HEAD = 1.5  # diameters across, of a cap screw; half a millimetre more holds from M3 to M16
_TAPPED_DEPTH = 2.0  # diameters, assumed for a housing; a motor's holes are 1.5 deep


class Bolted(NamedTuple):
    piece: Piece
    beyond: Sequence[Prism] = ()  # heads or nuts, in the survey's coordinates


def bolted(piece: Piece, face: Face, origin: Point, room: Room, parts: Sequence[Prism]) -> Bolted | None:
    """None if `room` or the drive's own `parts` leave none for their heads or nuts. `origin` is in the face's view.

    Where the holes are there already, the owner is trusted to have left room in the frame.
    """
    holes = [hole for hole in piece.holes() if not hole.is_bore and not hole.in_slot]
    if not holes or not (bolts := next((item for item in piece.items() if item.grip_mm is not None), None)):
        return Bolted(piece)
    points = [_on_face(hole, piece, origin) for hole in holes]
    thread, grip = bolts.part.split("x")[0], bolts.grip_mm or 0.0
    size, there = major_diameter(thread), min(face.hole_at(point) for point in points)
    wall = face.thickness(points[0], size)

    def beyond(width: float, height: float) -> list[Prism]:
        return [prism for point in points for prism in _beyond(face, piece, point, width, (wall, wall + height))]

    items: Sequence[Item]
    if not holes[0].bolt:  # the part is tapped
        depth = size * (1.5 if isinstance(piece.record, Motor) or piece.role == "bracket" else _TAPPED_DEPTH)
        items = [bolts_into(bolts.item, thread, grip + wall, depth, bolts.quantity)]
    elif there > size + 0.05:
        items = bolts_with_nuts(bolts.item, thread, grip + wall, bolts.quantity)
    else:
        tips = beyond(size, (bolts.length_mm or 0.0) - grip - wall)
        is_free = (run_among(tips, parts) & room.run(tips)).is_clear
        return Bolted(
            piece if is_free else _with(piece, bolts, [bolts_into(bolts.item, thread, grip, wall, len(holes))])
        )
    heads = beyond(_HEAD * size + 0.5, size)
    if not run_among(heads, parts).is_clear or not (there or room.run(heads).is_clear):
        return None
    return Bolted(_with(piece, bolts, items), () if there else heads)


def _on_face(hole: Hole, piece: Piece, origin: Point) -> tuple[float, float]:
    (x, y, z), angle = hole.at, math.radians(piece.turn_deg)
    x, y = x * math.cos(angle) - y * math.sin(angle), x * math.sin(angle) + y * math.cos(angle)
    return origin[0] + piece.x + x, (origin[2] + piece.z + z if hole.direction[1] else origin[1] + piece.y + y)


def _beyond(face: Face, piece: Piece, at: tuple[float, float], width: float, depths: Sequence[float]) -> list[Prism]:
    low, high = (face.level - face.sign * depth for depth in depths[:: -face.sign])
    if high - low < 0.01:
        return []
    solid = Rod(width, low, high) if face.is_across else Slab(width, low, high, at[1] - width / 2, at[1] + width / 2)
    place = Piece("", piece.record, x=round(at[0], 4), y=round(at[1], 4) if face.is_across else 0.0)
    return list(placed([solid], face.view.in_survey(place)))


def _with(piece: Piece, old: Item, new: Sequence[Item]) -> Piece:
    items = (item for own in piece.items() for item in (new if own == old else [own]))
    return replace(piece, fixing=Fixing(tuple(items), tuple(piece.holes())))
