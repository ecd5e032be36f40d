"""A coupling. Z runs from the screw's end of it (0) to the motor's."""

import cadquery as cq

from ballscrew_wb.catalog.drive.couplings import Coupling
from ballscrew_wb.geometry.stock import BRIGHT, STEEL, Body, bar, bodies_of, drill, machined, ring, turned

_SPIDER_RED = (0.75, 0.16, 0.14)


@bodies_of.register
def coupling_bodies(coupling: Coupling, thread: str = "plain") -> list[Body]:
    """Two slit hubs, and the bellows between them; or a ring that stands for the jaws and their spider."""
    start, stop, size = coupling.hub_length, coupling.length - coupling.hub_length, coupling.diameter
    bores = [bore or coupling.grip_bores[0] for bore in (coupling.screw_bore, coupling.motor_bore)]
    inside = max(bores) + 0.5
    if coupling.style == "bellows":
        crest, root = 0.95 * size, max(0.75 * size, inside + 1)
        folds = [(crest if n % 2 else root, start + (stop - start) * n / 8) for n in range(9)]
        middle = Body("bellows", turned([(inside, start), *folds, (inside, stop)]), BRIGHT)
    else:
        middle = Body("spider", ring(inside, size, start, stop), _SPIDER_RED)
    motor_hub = _hub(coupling, bores[1]).rotate((0, 0, coupling.length / 2), (0, 1, coupling.length / 2), 180)
    return [Body("screw_hub", _hub(coupling, bores[0]), STEEL), middle, Body("motor_hub", motor_hub, STEEL)]


def _hub(coupling: Coupling, bore: float) -> cq.Shape:
    size, z = coupling.diameter, coupling.screw_position
    wall, y = (size - bore) / 2, (size + bore) / 4
    slit = bar(size / 30, size, 0, min(coupling.clamp_length, coupling.hub_length - 1), y=size / 2)
    screw = drill(min(0.5 * wall, size / 8), (-size, y, z), (size, y, z))
    return machined(ring(bore, size, 0, coupling.hub_length), [slit, screw])
