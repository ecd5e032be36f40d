"""The pad under a block."""

from ballscrew_wb.catalog.pads import Pad
from ballscrew_wb.geometry.stock import GUNMETAL, Body, bar, bodies_of, drill, machined


@bodies_of.register
def pad_bodies(pad: Pad, thread: str = "plain") -> list[Body]:
    [(width, bottom, top, start, stop, _)] = pad.outline()
    holes = [drill(pad.block.bolt_hole, (x, bottom, z), (x, top, z)) for x, z in pad.block.bolt_positions()]
    return [Body("pad", machined(bar(width, pad.height, start, stop, y=(top + bottom) / 2), holes), GUNMETAL)]
