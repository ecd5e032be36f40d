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
    bodies_of,
    cap_screw,
    hexagon,
    machined,
    polar,
    rod,
    turned,
)

_GENERIC_SCREWS = 4  # where the table gives none


@bodies_of.register
def bushing_bodies(bushing: Bushing, thread: str = "plain") -> list[Body]:
    one = _BUILDERS[bushing.style](bushing)
    return one + [
        Body(
            f"{body.name}_of_unit_{unit + 1}", body.solid.translate(cq.Vector(0, 0, unit * bushing.length)), body.colour
        )
        for unit in range(1, bushing.units)
        for body in one
    ]


def _across(bushing: Bushing, share: float) -> float:
    """The diameter that lies `share` of the way from the bore to the outside."""
    return bushing.bore + share * (bushing.outer_diameter - bushing.bore)


def _screw_circle(bushing: Bushing, share: float, size: float) -> float:
    """Drawn in where the heads would not enter the hub's bore."""
    return min(_across(bushing, share), bushing.outer_diameter - 1.55 * size)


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
    size = major_diameter(bushing.screw_thread) if bushing.screw_thread else 0.2 * (outer - bore)
    face = bushing.body_length or bushing.length - size
    grip = bushing.grip_length or 0.66 * face
    collar = grip + (face - grip) / 4
    thin, thick = _across(bushing, 0.08), _across(bushing, 0.24)
    # A collar that stops against the hub is as wide as the ring; the other kind enters the hub's bore.
    rim = outer if bushing.style == "collared_cone" else _across(bushing, 0.94)
    count = bushing.screw_count or _GENERIC_SCREWS
    screws, holes = _screws(count, _screw_circle(bushing, 0.58, size), size, grip / 3, face, bushing.length)
    sleeve = [(bore, 0), (thin, 0), (thick, grip), (thick, collar), (rim, collar), (rim, face), (bore, face)]
    ring = [(thin, 0), (outer, 0), (outer, grip), (thick, grip)]
    return [
        Body("inner_ring", machined(turned(sleeve), [_slit(bushing), *holes]), BRIGHT),
        Body("outer_ring", machined(turned(ring), [_slit(bushing), *holes]), STEEL),
        *screws,
    ]


def _double_cone(bushing: Bushing) -> list[Body]:
    """A long slit sleeve, thickest in the middle, onto which the screws draw two tapered outer rings."""
    bore, outer, width = bushing.bore, bushing.outer_diameter, bushing.body_length
    middle, gap = width / 2, (width - bushing.grip_length) / 2
    size = major_diameter(bushing.screw_thread)
    circle = _screw_circle(bushing, 0.6, size)
    thin, thick = _across(bushing, 0.08), min(_across(bushing, 0.24), circle - 1.05 * size)  # the screws pass it
    screws, holes = _screws(bushing.screw_count, circle, size, 0, width, bushing.length)
    sleeve = [(bore, 0), (thin, 0), (thick, middle - gap), (thick, middle + gap), (thin, width), (bore, width)]

    def ring(face: float, inner: float) -> cq.Shape:
        return machined(turned([(thin, face), (outer, face), (outer, inner), (thick, inner)]), [_slit(bushing), *holes])

    return [
        Body("inner_ring", machined(turned(sleeve), [_slit(bushing)]), BRIGHT),
        Body("rear_ring", ring(0, middle - gap), STEEL),
        Body("front_ring", ring(width, middle + gap), STEEL),
        *screws,
    ]


def _disc(bushing: Bushing) -> list[Body]:
    """A shrink disc: hexagon screws draw two discs up a double cone, which squeezes a hollow hub."""
    bore, outer, width = bushing.sleeve_diameter, bushing.outer_diameter, bushing.body_length
    size, middle = major_diameter(bushing.screw_thread), width / 2
    start, gap = (width - bushing.grip_length) / 2, width / 16
    room = bushing.screw_circle - size - bore  # on the diameter, between the bore and the screws
    thin, thick = bore + 0.15 * room, bore + 0.55 * room
    places = [polar(bushing.screw_circle, 360 * (n + 0.5) / bushing.screw_count) for n in range(bushing.screw_count)]
    holes = [rod(size, 0, width, x, y) for x, y in places]
    screw = hexagon(1.5 * size, width, bushing.length).fuse(rod(size, 0, width)).Solids()[0]
    cone = [
        (bore, start),
        (thin, start),
        (thick, middle - gap),
        (thick, middle + gap),
        (thin, width - start),
        (bore, width - start),
    ]

    def disc(face: float, foot: float, inner: float) -> cq.Shape:
        return machined(turned([(thin, face), (outer, face), (outer, inner), (thick, inner), (thin, foot)]), holes)

    return [
        Body("inner_ring", machined(turned(cone), [_slit(bushing)]), BRIGHT),
        Body("rear_disc", disc(0, start, middle - gap), STEEL),
        Body("front_disc", disc(width, width - start, middle + gap), STEEL),
        *(Body(f"screw_{n}", screw.translate(cq.Vector(x, y, 0)), DARK) for n, (x, y) in enumerate(places, start=1)),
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


_BUILDERS = {
    "rings": _rings,
    "cone": _cone,
    "collared_cone": _cone,
    "double_cone": _double_cone,
    "collet": _collet,
    "disc": _disc,
}
