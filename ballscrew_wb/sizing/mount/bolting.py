"""Suits the bolts of a placed part to the wall that they enter, and finds the room that they take beyond it."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import replace

from ballscrew_wb.catalog.drive.motors import Motor
from ballscrew_wb.catalog.fasteners import bolts_into, bolts_with_nuts
from ballscrew_wb.catalog.metric import major_diameter
from ballscrew_wb.catalog.part import Hole, Item, Point, Slab
from ballscrew_wb.sizing.layout.piece import Fixing, Piece
from ballscrew_wb.sizing.mount.faces import Face
from ballscrew_wb.sizing.mount.prisms import Prism, placed, run_among, run_past
from ballscrew_wb.sizing.mount.room import Room

_HEAD = 1.5  # diameters across, of a cap screw; half a millimetre more holds from M3 to M16
_TAPPED_DEPTH = 2.0  # diameters, assumed for a housing; a motor's holes are 1.5 deep
_WAY_IN_MM = 60.0  # a further wall of the same solid that is nearer shuts the bolt out, as in a tube


def bolted(piece: Piece, face: Face, origin: Point, room: Room, parts: Sequence[Prism]) -> Piece | None:
    """None if `room` or the drive's own `parts` leave none for their heads or nuts. `origin` is in the face's view."""
    holes = [hole for hole in piece.holes() if not hole.is_bore and not hole.in_slot]
    if not holes or not (bolts := next((item for item in piece.items() if item.grip_mm is not None), None)):
        return piece
    here = replace(piece, x=piece.x + origin[0], y=piece.y + origin[1], z=piece.z + origin[2])
    points, thread = [_on_face(hole, here) for hole in holes], bolts.part.split("x")[0]
    size, there = major_diameter(thread), min(face.hole_at(point) for point in points)
    wall = face.thickness(points[0], size)
    grip, head = (bolts.grip_mm or 0.0) + wall, _HEAD * size + 0.5

    def fixed(items: Sequence[Item], width: float, height: float) -> Piece:
        slabs = tuple(_beyond(hole, here, face, width, (wall, wall + height)) for hole in holes if height > 0.01)
        listed = tuple(item for own in piece.items() for item in (items if own == bolts else [own]))
        return replace(piece, fixing=Fixing(listed, tuple(piece.holes()), slabs))

    def met(found: Piece) -> set[int]:
        """The solids in the way of what stands out; -1 for the drive's own."""
        prisms = fastener_prisms([face.view.in_survey(replace(here, fixing=found.fixing))])
        blocked = (b for p in prisms for b in room.blocked(p.section) if not run_past(p.start, p.stop, [b]).is_clear)
        return {number for *_, number in blocked} | (set() if run_among(prisms, parts).is_clear else {-1})

    trusted = {face.number} if there else set()  # the owner has drawn that solid for such bolts
    if not holes[0].bolt:  # the part is tapped
        depth = size * (1.5 if isinstance(piece.record, Motor) or piece.role == "bracket" else _TAPPED_DEPTH)
        found = fixed([bolts_into(bolts.item, thread, grip, depth, len(holes))], head, size)
        if not (others := met(found) - trusted):
            return found if there or face.number not in met(fixed([], size, _WAY_IN_MM)) else None
        sunk = found.fixing and found.fixing._replace(beyond=(), must_be_sunk=True)
        return replace(piece, fixing=sunk) if there and -1 not in others else None
    if there > size + 0.05:
        items = bolts_with_nuts(bolts.item, thread, grip, len(holes))
        if not met(found := fixed(items, head, (items[0].length_mm or 0.0) - grip)) - trusted:
            return found
        return None if met(fixed([], size / 2, size)) else piece  # what lies behind has holes too, and may be tapped
    found = fixed([bolts], size, (bolts.length_mm or 0.0) - grip)
    return fixed([bolts_into(bolts.item, thread, grip - wall, wall, len(holes))], 0, 0) if met(found) else found


def fastener_prisms(pieces: Iterable[Piece]) -> list[Prism]:
    """Those along the screw are round."""
    return [
        prism._replace(section=prism.section._replace(radius=slab.width / 2)) if _lies_along(slab) else prism
        for piece in pieces
        for slab in (piece.fixing.beyond if piece.fixing else ())
        for prism in placed([slab], piece)
    ]


def _lies_along(slab: Slab) -> bool:
    """A cube could lie either way, and so stays a cube."""
    return math.isclose(slab.top - slab.bottom, slab.width) and not math.isclose(slab.stop - slab.start, slab.width)


def _on_face(hole: Hole, piece: Piece) -> tuple[float, float]:
    (x, y, z), angle = hole.at, math.radians(piece.turn_deg)
    x, y = x * math.cos(angle) - y * math.sin(angle), x * math.sin(angle) + y * math.cos(angle)
    return piece.x + x, (piece.z + z if hole.direction[1] else piece.y + y)


def _beyond(hole: Hole, piece: Piece, face: Face, width: float, depths: tuple[float, float]) -> Slab:
    """In the piece's coordinates."""
    (x, y, z), half, level = hole.at, width / 2, face.level - (piece.y if hole.direction[1] else piece.z)
    low, high = sorted(round(level - face.sign * depth, 4) for depth in depths)
    if hole.direction[1]:
        return Slab(width, low, high, z - half, z + half, x)
    return Slab(width, y - half, y + half, low, high, x)
