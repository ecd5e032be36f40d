"""A support's housing. Z starts at the inboard face and points outwards; Y is up."""

from collections.abc import Iterator

import cadquery as cq

from ballscrew_wb.catalog.metric import major_diameter, tap_drill
from ballscrew_wb.catalog.supports import Block, FlangeUnit, Support
from ballscrew_wb.geometry.stock import bar, drill, machined, polar, prism, rod, turned


def block_housing(block: Block) -> cq.Shape:
    face_holes = [rod(block.face_hole, 0, block.thickness, x, y) for x, y in block.face_positions()]
    motor_holes = _motor_holes(block, block.thickness - block.motor_depth)
    cutters = [_bore(block), *_base_holes(block), *face_holes, *motor_holes]
    return machined(prism(_outline(block), 0, block.thickness), cutters)


def flange_housing(unit: FlangeUnit) -> cq.Shape:
    start, face, back = unit.pilot_start, unit.mounting_z, unit.flange_end
    pilot, rim = unit.pilot_diameter, unit.flange_diameter
    stop = unit.thickness - unit.cover_length
    neck = [(unit.cover_diameter, back), (unit.cover_diameter, stop)] if stop > back else []
    blank = turned([(0, start), (pilot, start), (pilot, face), (rim, face), (rim, back), *neck, (0, stop)])
    flats = [(0.0, 1), (0.0, -1), *([(1.0, 0), (-1.0, 0)] if unit.square else [])]
    away = (unit.flats + rim) / 2
    cutters = [_bore(unit), *(bar(rim, rim, start, back, x * away, y * away) for x, y in flats)]
    for x, y in unit.bolt_positions():
        cutters += [rod(unit.bolt_hole, face, back, x, y)]
        cutters += [rod(unit.counterbore_diameter, back - unit.counterbore_depth, back, x, y)]
    return machined(blank, [*cutters, *end_cutters(unit, outboard=False)])


def end_cutters(unit: FlangeUnit, outboard: bool) -> Iterator[cq.Shape]:
    """The recess and the tapped holes that a WBK has at each end."""
    if unit.recess_diameter:
        start = unit.thickness - unit.recess_depth if outboard else unit.pilot_start
        yield rod(unit.recess_diameter, start, start + unit.recess_depth)
    yield from _motor_holes(unit, unit.thickness - unit.motor_depth if outboard else unit.pilot_start)


def bearing_end(support: Support) -> float:
    return support.bearing_position + support.bearing_width


def outer_bore(support: Support) -> float:
    """The bore outboard of the bearing."""
    return major_diameter(support.ring_thread) if support.ring_thread else support.bearing_diameter


def _outline(block: Block) -> list[tuple[float, float]]:
    base = -block.centre_height
    shoulder, top = base + block.shoulder_height, base + block.height
    side, crown = block.width / 2, block.crown_width / 2
    half = [(side, base), (side, shoulder), (crown, shoulder), (crown, top)]
    return half + [(-x, y) for x, y in reversed(half)]


def _bore(support: Support) -> cq.Shape:
    seat, end = support.bearing_diameter, support.thickness
    if not support.fixed:  # the bearing floats in a plain bore
        return rod(seat, 0, end)
    start, stop, outer = support.bearing_position, bearing_end(support), outer_bore(support)
    steps = [(support.throat, 0.0), (support.throat, start), (seat, start)]
    if outer != seat:
        steps += [(seat, stop), (outer, stop)]
    return turned([(0, 0), *steps, (outer, end), (0, end)])


def _base_holes(block: Block) -> Iterator[cq.Shape]:
    base = -block.centre_height
    top = base + block.shoulder_height
    for x, z in block.bolt_positions():
        yield drill(block.bolt_hole, (x, base, z), (x, top, z))
        if block.counterbore_diameter:
            yield drill(block.counterbore_diameter, (x, top - block.counterbore_depth, z), (x, top, z))
    if block.pin_hole:
        for x in (-block.bolt_spacing / 2, block.bolt_spacing / 2):
            yield drill(block.pin_hole, (x, base, block.thickness / 2), (x, top, block.thickness / 2))


def _motor_holes(support: Support, start: float) -> Iterator[cq.Shape]:
    if support.motor_circle:
        angle, size = support.motor_angle, tap_drill(support.motor_thread)
        for turn in (angle, 180 - angle, 180 + angle, -angle):
            yield rod(size, start, start + support.motor_depth, *polar(support.motor_circle, turn))
