"""The simple solids that the builders start from and cut with. Z is the screw's axis."""

import math
from collections.abc import Iterable, Sequence
from functools import singledispatch
from typing import NamedTuple

import cadquery as cq

from ballscrew_wb.catalog.part import Point, Record

Colour = tuple[float, float, float]

STEEL: Colour = (0.80, 0.82, 0.85)
BRIGHT: Colour = (0.93, 0.93, 0.94)
GUNMETAL: Colour = (0.52, 0.64, 0.80)
BLACKENED: Colour = (0.36, 0.39, 0.44)
DARK: Colour = (0.25, 0.26, 0.29)


class Body(NamedTuple):
    """One solid of a part."""

    name: str
    solid: cq.Shape
    colour: Colour


@singledispatch
def bodies_of(record: Record, thread: str) -> list[Body]:
    """The solids of a part, in its own coordinates. Each module in `builders` registers one kind of record."""
    raise NotImplementedError(f"{type(record).__name__} has no builder")


def turned(outline: Iterable[tuple[float, float]]) -> cq.Solid:
    """The solid whose half section has these corners, each a diameter and a Z."""
    corners = list(dict.fromkeys((diameter / 2, 0.0, z) for diameter, z in outline))
    section = cq.Face.makeFromWires(cq.Wire.makePolygon(corners, close=True))
    return cq.Solid.revolve(section, 360, (0, 0, 0), (0, 0, 1))


def rod(diameter: float, start: float, stop: float, x: float = 0.0, y: float = 0.0) -> cq.Solid:
    return cq.Solid.makeCylinder(diameter / 2, stop - start, cq.Vector(x, y, start))


def ring(bore: float, diameter: float, start: float, stop: float) -> cq.Solid:
    return turned([(bore, start), (diameter, start), (diameter, stop), (bore, stop)])


def drill(diameter: float, start: Point, stop: Point) -> cq.Solid:
    path = cq.Vector(stop) - cq.Vector(start)
    return cq.Solid.makeCylinder(diameter / 2, path.Length, cq.Vector(start), path)


def prism(corners: Sequence[tuple[float, float]], start: float, stop: float) -> cq.Solid:
    outline = cq.Wire.makePolygon([(x, y, start) for x, y in corners], close=True)
    return cq.Solid.extrudeLinear(cq.Face.makeFromWires(outline), cq.Vector(0, 0, stop - start))


def bar(width: float, height: float, start: float, stop: float, x: float = 0.0, y: float = 0.0) -> cq.Solid:
    return cq.Solid.makeBox(width, height, stop - start, (x - width / 2, y - height / 2, start))


def hexagon(flats: float, start: float, stop: float, x: float = 0.0, y: float = 0.0) -> cq.Solid:
    corners = (polar(flats / math.cos(math.pi / 6), 60 * corner) for corner in range(6))
    return prism([(x + dx, y + dy) for dx, dy in corners], start, stop)


def keyway(width: float, depth: float, start: float, length: float, diameter: float) -> cq.Shape:
    """The cutter of a round-ended keyway in the top of a cylinder."""
    floor = cq.Workplane("XZ", origin=(0, diameter / 2 - depth, start + length / 2))
    return floor.slot2D(length, width, angle=90).extrude(-depth - 1).findSolid()


def polar(diameter: float, angle_deg: float) -> tuple[float, float]:
    angle = math.radians(angle_deg)
    return diameter / 2 * math.cos(angle), diameter / 2 * math.sin(angle)


def machined(blank: cq.Shape, cutters: Sequence[cq.Shape]) -> cq.Shape:
    """The one solid that is left of `blank`."""
    (solid,) = (blank.cut(*cutters) if cutters else blank).Solids()
    return solid


def cap_screw(size: float, tip: float, seat: float, head: float) -> cq.Shape:
    """A socket screw along Z, with its thread as a plain shank and its head standing on `seat`."""
    top, wide = seat + head, 1.5 * size
    blank = turned([(0, tip), (size, tip), (size, seat), (wide, seat), (wide, top), (0, top)])
    return machined(blank, [hexagon(0.8 * size, top - head / 2, top)])
