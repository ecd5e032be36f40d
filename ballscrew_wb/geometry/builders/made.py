"""The parts to make."""

from collections.abc import Iterator

import cadquery as cq

from ballscrew_wb.catalog.made import Cut, Made
from ballscrew_wb.catalog.part import Slab
from ballscrew_wb.geometry.stock import GUNMETAL, Body, bar, bodies_of, machined, ring


@bodies_of.register
def made_bodies(made: Made, thread: str = "plain") -> list[Body]:
    if made.is_turned:
        sleeves = (
            ring(cut.diameter, block.width, block.start, block.stop).translate(cq.Vector(*cut.at[:2], 0))
            for block, cut in zip(made.blocks, made.cuts, strict=True)
        )
        return [Body(f"stand_off_{number}", sleeve, GUNMETAL) for number, sleeve in enumerate(sleeves, start=1)]
    first, *others = map(box_of, made.blocks)
    blank = first.fuse(*others).clean() if others else first
    return [
        Body(made.kind.replace(" ", "_"), machined(blank, [c for cut in made.cuts for c in _cutters(cut)]), GUNMETAL)
    ]


def box_of(slab: Slab) -> cq.Solid:
    return bar(slab.width, slab.top - slab.bottom, slab.start, slab.stop, slab.x, (slab.top + slab.bottom) / 2)


def _cutters(cut: Cut) -> Iterator[cq.Shape]:
    if cut.take_up:
        slot = cq.Workplane(origin=cut.at).slot2D(cut.diameter + 2 * cut.take_up, cut.diameter, 90)
        yield slot.extrude(cut.depth * cut.direction[2]).findSolid()
        return
    for diameter, depth in ((cut.diameter, cut.depth), (cut.counterbore, cut.counterbore_depth)):
        if diameter:
            yield cq.Solid.makeCylinder(diameter / 2, depth, cq.Vector(cut.at), cq.Vector(cut.direction))
