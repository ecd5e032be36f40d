"""Locking bushings. Z starts at the end that goes on first; the screws' heads are at the other."""

from collections.abc import Callable

import cadquery as cq

from ballscrew_wb.catalog.bushings import Bushing
from ballscrew_wb.catalog.metric import major_diameter
from ballscrew_wb.geometry.stock import (
    BRIGHT,
    DARK,
    STEEL,
    Body,
    bar,
    cap_screw,
    hexagon,
    machined,
    polar,
    rod,
    turned,
)

_GENERIC_SCREWS = 4  # where the table gives none


def bushing_bodies(bushing: Bushing) -> list[Body]:
    return _BUILDERS[bushing.style](bushing)


def _across(bushing: Bushing, share: float) -> float:
    """The diameter that lies `share` of the way from the bore to the outside."""
    return bushing.bore + share * (bushing.outer_diameter - bushing.bore)


def _slit(bushing: Bushing) -> cq.Shape:
    size = bushing.outer_diameter
    return bar(2 * size, min(1.0, bushing.bore / 16), -1, bushing.length + 1, x=size)


def _screws(
    count: int, circle: float, size: float, tip: float, seat: float, top: float
) -> tuple[list[Body], list[cq.Shape]]:
    """The screws, none of them on the slit, and their holes."""
    places = [polar(circle, 360 * (number + 0.5) / count) for number in range(count)]
    screw = cap_screw(size, tip, seat, top - seat)
    bodies = [
        Body(f"screw_{number}", screw.translate(cq.Vector(x, y, 0)), DARK)
        for number, (x, y) in enumerate(places, start=1)
    ]
    return bodies, [rod(size, tip, seat, x, y) for x, y in places]


def _rings(bushing: Bushing) -> list[Body]:
    """Two slit rings, forced apart by two cones that the screws draw together."""
    bore, outer, width = bushing.bore, bushing.outer_diameter, bushing.body_length
    start, middle = (width - bushing.grip_length) / 2, width / 2
    stop, gap = width - start, width / 16
    size = major_diameter(bushing.screw_thread)
    waist = min(0.22, 0.5 - 1.15 * size / (outer - bore))  # leaves the cones a wall round the screws

    def flank(z: float) -> float:
        return waist - (waist - 0.06) * abs(z - middle) / middle

    def slit_ring(face: float, side: Callable[[float], float]) -> cq.Shape:
        back = [(_across(bushing, side(flank(z))), z) for z in (stop, middle, start)]
        return machined(turned([(face, start), (face, stop), *back]), [_slit(bushing)])

    def cone(wide: float, narrow: float) -> cq.Shape:
        shares = [
            (flank(wide), wide),
            (1 - flank(wide), wide),
            (1 - flank(narrow), narrow),
            (flank(narrow), narrow),
        ]
        return machined(turned((_across(bushing, share), z) for share, z in shares), holes)

    screws, holes = _screws(bushing.screw_count, _across(bushing, 0.5), size, 0, width, bushing.length)
    return [
        Body("inner_ring", slit_ring(bore, lambda share: share), STEEL),
        Body("outer_ring", slit_ring(outer, lambda share: 1 - share), STEEL),
        Body("rear_cone", cone(0, middle - gap), BRIGHT),
        Body("front_cone", cone(width, middle + gap), BRIGHT),
        *screws,
    ]


def _cone(bushing: Bushing) -> list[Body]:
    """A slit sleeve with a collar, drawn into a tapered outer ring by screws through the collar."""
    bore, outer = bushing.bore, bushing.outer_diameter
    size = 0.2 * (outer - bore)
    face = bushing.length - size
    grip, collar = 0.66 * face, 0.74 * face
    thin, thick = _across(bushing, 0.1), _across(bushing, 0.3)
    screws, holes = _screws(_GENERIC_SCREWS, _across(bushing, 0.64), size, grip / 3, face, bushing.length)
    sleeve = [
        (bore, 0),
        (thin, 0),
        (thick, grip),
        (thick, collar),
        (outer, collar),
        (outer, face),
        (bore, face),
    ]
    return [
        Body("inner_ring", machined(turned(sleeve), [_slit(bushing), *holes]), BRIGHT),
        Body(
            "outer_ring",
            machined(turned([(thin, 0), (outer, 0), (outer, grip), (thick, grip)]), [_slit(bushing), *holes]),
            STEEL,
        ),
        *screws,
    ]


def _collet(bushing: Bushing) -> list[Body]:
    """A slit collet in a tapered sleeve, tightened by one hexagon nut."""
    bore, outer, length = bushing.bore, bushing.outer_diameter, bushing.length
    grip, thin, thick = 0.6 * length, _across(bushing, 0.35), _across(bushing, 0.7)
    collet = turned([(bore, 0), (thick, 0), (thin, grip), (thin, length), (bore, length)])
    sleeve = turned([(thick, 0), (outer, 0), (outer, grip), (thin, grip)])
    nut = machined(hexagon(0.86 * outer, grip, length), [rod(thin, grip, length)])
    return [
        Body("inner_ring", machined(collet, [_slit(bushing)]), BRIGHT),
        Body("outer_ring", machined(sleeve, [_slit(bushing)]), STEEL),
        Body("nut", nut, DARK),
    ]


_BUILDERS = {"rings": _rings, "cone": _cone, "collet": _collet}
