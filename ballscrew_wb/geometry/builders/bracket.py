"""The motor's bracket. Z is 0 where the bars begin and runs outwards to the plate; the screw is on Z, and Y is up."""

import cadquery as cq

from ballscrew_wb.catalog.drive.brackets import CLEARANCE_HOLES, Bracket
from ballscrew_wb.catalog.metric import tap_drill
from ballscrew_wb.geometry.stock import GUNMETAL, Body, bar, bodies_of, drill, machined, rod

_SIDES = (("left_bar", -1), ("right_bar", 1))


@bodies_of.register
def bracket_bodies(bracket: Bracket, thread: str = "plain") -> list[Body]:
    bars = [Body(name, _bar(bracket, side * bracket.bar_spacing / 2), GUNMETAL) for name, side in _SIDES]
    return [Body("plate", _plate(bracket), GUNMETAL), *bars]


def _plate(bracket: Bracket) -> cq.Shape:
    flange, (bottom, top) = bracket.flange, bracket.plate_heights
    start, stop = bracket.reach, bracket.reach + bracket.plate
    hole = CLEARANCE_HOLES[flange.bolt] if flange.tapped else tap_drill(flange.bolt)
    cutters: list[cq.Shape] = [rod(flange.pilot_diameter, start, stop, y=bracket.offset)]
    cutters += [rod(hole, start, stop, x, bracket.offset + y) for x, y in flange.hole_positions()]
    for x, y in bracket.plate_bolts():
        if bracket.take_up:
            slot = cq.Workplane(origin=(x, y, start)).slot2D(
                bracket.bolt_hole + 2 * bracket.take_up, bracket.bolt_hole, 90
            )
            cutters.append(slot.extrude(bracket.plate).findSolid())
        else:
            cutters.append(rod(bracket.bolt_hole, start, stop, x, y))
    return machined(bar(bracket.width, top - bottom, start, stop, y=(top + bottom) / 2), cutters)


def _bar(bracket: Bracket, x: float) -> cq.Shape:
    (bottom, top), end = bracket.bar_heights, bracket.reach
    size, start = (
        (tap_drill(bracket.bolt), end - bracket.tapped_depth) if bracket.centre_height else (bracket.bolt_hole, 0)
    )
    cutters = [rod(size, start, end, x, y) for at, y in bracket.plate_bolts() if at == x]
    cutters += [drill(bracket.bolt_hole, (x, bottom, z), (x, top, z)) for at, z in bracket.bed_bolts() if at == x]
    return machined(bar(bracket.bar, top - bottom, 0, end, x, (top + bottom) / 2), cutters)
