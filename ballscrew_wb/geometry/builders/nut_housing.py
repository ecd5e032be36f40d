"""A nut's housing. Z starts under the nut's flange, and the carriage's face is on top."""

from collections.abc import Iterator

import cadquery as cq

from ballscrew_wb.catalog.metric import tap_drill
from ballscrew_wb.catalog.nut_housings import NutHousing
from ballscrew_wb.geometry.stock import BLACKENED, STEEL, Body, bodies_of, drill, machined, polar, prism, rod


@bodies_of.register
def nut_housing_bodies(housing: NutHousing, thread: str = "plain") -> list[Body]:
    cutters = [rod(housing.bore, 0, housing.length), *_nut_holes(housing), *_carriage_holes(housing)]
    solid = machined(prism(_outline(housing), 0, housing.length), cutters)
    return [Body("nut_housing", solid, BLACKENED if housing.material == "steel" else STEEL)]


def _outline(housing: NutHousing) -> list[tuple[float, float]]:
    top, side = housing.centre_height, housing.width / 2
    bottom, foot, crown = top - housing.height, top - housing.foot_height, housing.crown_width / 2
    if housing.foot_height:
        half = [(side, top), (side, foot), (crown, foot), (crown, bottom)]
    else:
        half = [(side, top), (side, bottom + housing.chamfer), (side - housing.chamfer, bottom)]
    return half + [(-x, y) for x, y in reversed(half)]


def _nut_holes(housing: NutHousing) -> Iterator[cq.Shape]:
    for angle in housing.nut_angles:
        yield rod(tap_drill(housing.nut_thread), 0, housing.nut_depth, *polar(housing.nut_circle, angle))


def _carriage_holes(housing: NutHousing) -> Iterator[cq.Shape]:
    top, middle = housing.centre_height, housing.length / 2
    size = housing.bolt_hole if housing.foot_height else tap_drill(housing.bolt)
    floor = top - (housing.foot_height or housing.tapped_depth)
    for x, z in housing.bolt_positions():
        yield drill(size, (x, top, z), (x, floor, z))
    if housing.pin_hole:
        for x in (-housing.bolt_spacing / 2, housing.bolt_spacing / 2):
            yield drill(housing.pin_hole, (x, top, middle), (x, floor, middle))
