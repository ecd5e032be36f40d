"""A bearing block's housing. Z starts at the inboard face and points outwards; Y is up."""

from collections.abc import Iterator

import cadquery as cq

from ballscrew_wb.catalog.metric import major_diameter, tap_drill
from ballscrew_wb.catalog.supports import Support
from ballscrew_wb.geometry.stock import drill, machined, polar, prism, rod, turned


def housing(block: Support) -> cq.Shape:
    cutters = [_bore(block), *_base_holes(block), *_face_holes(block)]
    return machined(prism(_outline(block), 0, block.thickness), cutters)


def bearing_end(block: Support) -> float:
    return block.bearing_position + block.bearing_width


def outer_bore(block: Support) -> float:
    """The bore outboard of the bearing."""
    return major_diameter(block.ring_thread) if block.ring_thread else block.bearing_diameter


def _outline(block: Support) -> list[tuple[float, float]]:
    base = -block.centre_height
    shoulder, top = base + block.shoulder_height, base + block.height
    side, crown = block.width / 2, block.crown_width / 2
    half = [(side, base), (side, shoulder), (crown, shoulder), (crown, top)]
    return half + [(-x, y) for x, y in reversed(half)]


def _bore(block: Support) -> cq.Shape:
    seat, end = block.bearing_diameter, block.thickness
    if not block.fixed:  # the bearing floats in a plain bore
        return rod(seat, 0, end)
    throat = block.throat_diameter or seat - (seat - block.end.seat_diameter) / 4
    start, stop, outer = block.bearing_position, bearing_end(block), outer_bore(block)
    steps = [(throat, 0.0), (throat, start), (seat, start)]
    if outer != seat:
        steps += [(seat, stop), (outer, stop)]
    return turned([(0, 0), *steps, (outer, end), (0, end)])


def _base_holes(block: Support) -> Iterator[cq.Shape]:
    base = -block.centre_height
    top = base + block.shoulder_height
    for x, z in block.bolt_positions():
        yield drill(block.bolt_hole, (x, base, z), (x, top, z))
        if block.counterbore_diameter:
            yield drill(block.counterbore_diameter, (x, top - block.counterbore_depth, z), (x, top, z))
    if block.pin_hole:
        for x in (-block.bolt_spacing / 2, block.bolt_spacing / 2):
            yield drill(block.pin_hole, (x, base, block.thickness / 2), (x, top, block.thickness / 2))


def _face_holes(block: Support) -> Iterator[cq.Shape]:
    if block.face_hole:
        for x in (-block.bolt_spacing / 2, block.bolt_spacing / 2):
            for y in (0.0, -block.face_hole_drop):
                yield rod(block.face_hole, 0, block.thickness, x, y)
    if block.motor_circle:
        angle, floor = block.motor_angle, block.thickness - block.motor_depth
        for turn in (angle, 180 - angle, 180 + angle, -angle):
            yield rod(tap_drill(block.motor_thread), floor, block.thickness, *polar(block.motor_circle, turn))
