"""A belt and its pulleys. Z is 0 in the middle of the belt; each pulley is on Z, as is the belt's lower bend."""

import math

import cadquery as cq

from ballscrew_wb.catalog.drive.belts import FLANGE_MM, Belt, Pulley
from ballscrew_wb.geometry.stock import DARK, STEEL, Body, bodies_of, machined, polar, prism, ring, rod

_PLAY = 0.1  # on the diameter, so that the belt's inside and the tips of the teeth do not coincide


@bodies_of.register
def pulley_bodies(pulley: Pulley, thread: str = "plain") -> list[Body]:
    """The teeth have the right number, tips and roots, but straight flanks."""
    tip, root = pulley.profile.tip_diameter(pulley.teeth), pulley.profile.root_diameter(pulley.teeth)
    tooth = ((root, 0.0), (root, 0.3), (tip, 0.45), (tip, 0.85))
    corners = [polar(size, 360 * (n + at) / pulley.teeth) for n in range(pulley.teeth) for size, at in tooth]
    half = pulley.face / 2
    toothed = half - FLANGE_MM if pulley.on_motor else half
    bore = rod(pulley.bore, -half, half)
    teeth, rings = machined(prism(corners, -toothed, toothed), [bore]), []
    if pulley.on_motor:
        rings += [ring(pulley.bore, pulley.diameter, *ends) for ends in ((-half, -toothed), (toothed, half))]
    if pulley.hub_length:
        rings.append(ring(pulley.bore, pulley.hub_diameter, *pulley.hub_ends))
    return [Body("pulley", machined(teeth.fuse(*rings) if rings else teeth, []), STEEL)]


@bodies_of.register
def belt_bodies(belt: Belt, thread: str = "plain") -> list[Body]:
    """Only its back, so that the pulleys can turn in it."""
    profile, teeth = belt.profile, (belt.screw_teeth, belt.motor_teeth)
    outside = _loop(belt, *(profile.back_diameter(count) / 2 for count in teeth))
    inside = _loop(belt, *((profile.tip_diameter(count) + _PLAY) / 2 for count in teeth))
    return [Body("belt", cq.Solid.extrudeLinear(outside, [inside], cq.Vector(0, 0, belt.width)), DARK)]


def _loop(belt: Belt, low: float, high: float) -> cq.Wire:
    """Round two circles with these radii."""
    sine = (low - high) / belt.centres
    cosine, top = math.sqrt(1 - sine**2), belt.centres
    path = cq.Workplane(origin=(0, 0, -belt.width / 2)).moveTo(low * cosine, low * sine)
    path = path.lineTo(high * cosine, top + high * sine)
    path = path.threePointArc((0, top + high), (-high * cosine, top + high * sine)).lineTo(-low * cosine, low * sine)
    return path.threePointArc((0, -low), (low * cosine, low * sine)).close().wires().vals()[0]  # type: ignore[return-value]
