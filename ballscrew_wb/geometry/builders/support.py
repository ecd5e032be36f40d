"""Supports, with all that sits in them."""

from collections.abc import Iterator
from typing import cast

import cadquery as cq

from ballscrew_wb.catalog.metric import tap_drill
from ballscrew_wb.catalog.special_supports import MotorBlock, PlainBearing, TurnedUnit
from ballscrew_wb.catalog.supports import Block, FlangeUnit, Support, supports
from ballscrew_wb.geometry.builders.housing import bearing_end, block_housing, end_cutters, flange_housing, outer_bore
from ballscrew_wb.geometry.builders.made import box_of
from ballscrew_wb.geometry.stock import (
    BLACKENED,
    BRIGHT,
    DARK,
    GUNMETAL,
    STEEL,
    Body,
    bar,
    bodies_of,
    drill,
    machined,
    polar,
    prism,
    ring,
    rod,
    turned,
)

_RUNNING_GAP = 0.5  # on the diameter, between what turns and what stands still


@bodies_of.register
def block_bodies(block: Block, thread: str = "plain") -> list[Body]:
    return _filled(block, block_housing(block))


@bodies_of.register
def flange_unit_bodies(unit: FlangeUnit, thread: str = "plain") -> list[Body]:
    return _filled(unit, flange_housing(unit))


@bodies_of.register
def turned_unit_bodies(unit: TurnedUnit, thread: str = "plain") -> list[Body]:
    """Its bearing lies in the middle, so only the housing is turned."""
    housing = flange_housing(cast(FlangeUnit, supports()[unit.name]))
    return _filled(unit, housing.rotate((0, 0, unit.thickness / 2), (0, 1, unit.thickness / 2), 180))


@bodies_of.register
def plain_bearing_bodies(bearing: PlainBearing, thread: str = "plain") -> list[Body]:
    return [Body("bearing", _bearing(bearing), BRIGHT), *(() if bearing.on_thread else _floating_parts(bearing))]


@bodies_of.register
def motor_block_bodies(block: MotorBlock, thread: str = "plain") -> list[Body]:
    (base, wall), flange = block.additions, block.flange
    cutters = [rod(flange.pilot_diameter, wall.start, wall.stop)]
    cutters += [rod(tap_drill(flange.bolt), wall.start, wall.stop, x, y) for x, y in flange.hole_positions()]
    cutters += [drill(block.bolt_hole, (x, base.bottom, z), (x, base.top, z)) for x, z in block.bolt_positions()]
    return _filled(block, machined(block_housing(block).fuse(box_of(base), box_of(wall)).clean(), cutters))


def _filled(block: Support, housing: cq.Shape) -> list[Body]:
    inner = _fixed_parts(block) if block.fixed else _floating_parts(block)
    return [Body("housing", housing, BLACKENED), Body("bearing", _bearing(block), BRIGHT), *inner]


def _bearing(block: Support) -> cq.Shape:
    """One solid, with the seals set back between the rings."""
    bore, outer = block.end.seat_diameter, block.bearing_diameter
    start, stop = block.bearing_position, bearing_end(block)
    low, high = bore + 0.3 * (outer - bore), bore + 0.7 * (outer - bore)

    def face(z: float, seal: float) -> list[tuple[float, float]]:
        return [(bore, z), (low, z), (low, seal), (high, seal), (high, z), (outer, z)]

    return turned([*face(start, start + 0.5), *reversed(face(stop, stop - 0.5))])


def _fixed_parts(block: Support) -> Iterator[Body]:
    seat = block.end.seat_diameter
    collar = seat + 0.3 * (block.bearing_diameter - seat)
    thread_start = block.inset + block.end.seat_length
    nut_start = max(bearing_end(block), thread_start)
    if block.lock_nut_length:
        nut_start = block.lock_nut_end - block.lock_nut_length
    if block.bearing_position > block.inset:
        yield Body("inner_collar", ring(seat, collar, block.inset, block.bearing_position), STEEL)
    if nut_start > bearing_end(block):
        yield Body("outer_collar", ring(seat, collar, bearing_end(block), nut_start), STEEL)
    if block.lock_nut_flats:
        corners = min(1.2 * block.lock_nut_flats, block.bearing_diameter - 1.5)
        nut = _square_nut(block, corners, nut_start)
    else:
        corners = block.lock_nut_diameter or seat + 0.6 * (block.bearing_diameter - seat)
        nut = _slotted_nut(seat, corners, nut_start, block.lock_nut_end or thread_start + block.end.thread_length - 2)
    yield Body("lock_nut", nut, GUNMETAL)
    yield Body("cover", _cover(block, corners + _RUNNING_GAP), DARK)


def _square_nut(block: Support, corners: float, start: float) -> cq.Shape:
    flats, stop = block.lock_nut_flats, block.lock_nut_end
    return machined(ring(block.end.seat_diameter, corners, start, stop).intersect(bar(flats, flats, start, stop)), [])


def _slotted_nut(bore: float, diameter: float, start: float, stop: float) -> cq.Shape:
    slot = (diameter - bore) / 4
    slots = [bar(slot, slot, start, stop, *polar(diameter, angle)) for angle in (0, 90, 180, 270)]
    return machined(ring(bore, diameter, start, stop), slots)


def _cover(block: Support, opening: float) -> cq.Shape:
    """It presses on the bearing's outer ring. A BK's has a square plate, with a screw at each corner."""
    face = block.thickness
    if isinstance(block, FlangeUnit) and block.cover_diameter:
        return _round_cover(block, opening)
    spigot = ring(opening, outer_bore(block), bearing_end(block), face)
    if not isinstance(block, Block) or not block.cover_projection:
        return spigot
    stop = face + block.cover_projection
    half = min(block.crown_width / 2, block.height - block.centre_height)
    cut = half / 8
    edge = [(half, cut - half), (half, half - cut), (half - cut, half), (cut - half, half)]
    plate = prism(edge + [(-x, -y) for x, y in edge], face, stop)
    at = 0.74 * half
    heads = [rod(half / 4, stop - 2, stop, x, y) for x in (-at, at) for y in (-at, at)]
    return machined(machined(plate, [rod(opening, face, stop), *heads]).fuse(spigot).clean(), [])


def _round_cover(unit: FlangeUnit, opening: float) -> cq.Shape:
    start, back, face = bearing_end(unit), unit.thickness - unit.cover_length, unit.thickness
    spigot, rim = unit.bearing_diameter, unit.cover_diameter
    blank = turned([(opening, start), (spigot, start), (spigot, back), (rim, back), (rim, face), (opening, face)])
    return machined(blank, list(end_cutters(unit, outboard=True)))


def _floating_parts(block: Support) -> Iterator[Body]:
    end = block.end
    stop = block.inset + end.groove_end
    start = stop - block.circlip_thickness
    outer = end.seat_diameter + 0.3 * (block.bearing_diameter - end.seat_diameter)
    gap = bar(end.seat_diameter / 6, outer, start, stop, y=outer / 2)
    yield Body("circlip", machined(ring(end.groove_diameter, outer, start, stop), [gap]), DARK)
    if block.cap_depth:
        rim, face, bore = block.thickness - block.cap_depth, block.thickness, block.bearing_diameter
        cup = [(0, face), (bore, face), (bore, rim), (bore - 3, rim), (bore - 3, face - 1.5), (0, face - 1.5)]
        yield Body("cover", turned(cup), DARK)
