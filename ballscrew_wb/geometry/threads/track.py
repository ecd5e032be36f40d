"""The axial section of a screw's thread and of its nut's, over one pitch. Z = 0 is the middle of the screw's groove."""

import math
from typing import NamedTuple

from ballscrew_wb.catalog.screws import Screw

BORE_CLEARANCE = 0.2  # on the diameter, between the screw and the bore of its nut
_CONFORMITY = 1.08  # a flank's radius over the ball's
_CONTACT_ANGLE = math.radians(45)
_FLANK_SLOPE = math.tan(math.radians(15))
_FLANK_PLAY = 0.01  # of the pitch, at each flank of a sliding nut
_LEAST_LAND = 0.08  # of the pitch


class Corner(NamedTuple):
    radius: float
    z: float


class Segment(NamedTuple):
    """A line, or with three poles a conic arc. Z rises along it."""

    poles: tuple[Corner, ...]
    weights: tuple[float, ...] = (1.0, 1.0)


Track = tuple[Segment, ...]


def screw_track(screw: Screw) -> Track:
    root, crest = screw.root_diameter / 2, screw.outer_diameter / 2
    return _gothic_arch(screw, root, crest) if screw.kind == "ball" else _trapezoid(screw, root, crest, 0.0)


def nut_track(screw: Screw) -> Track:
    root, crest, gap = screw.root_diameter / 2, screw.outer_diameter / 2, BORE_CLEARANCE / 2
    if screw.kind == "ball":
        centre = _ball_centre(screw)
        return _gothic_arch(screw, 2 * centre - root, centre + min(gap, (centre - root) / 4))
    # ISO 2904 leaves the same clearance at crest and root: D1 = d - P, D4 = d + 2 ac.
    depth = crest - root
    clearance = min(max(depth - screw.pitch / 2, min(gap, depth / 4)), 1.0)
    bore = max(crest - screw.pitch / 2, root + clearance)
    return _trapezoid(screw, bore, crest + clearance, _FLANK_PLAY * screw.pitch)


def radii(track: Track) -> tuple[float, float]:
    """The smallest and the largest."""
    found = [segment.poles[0].radius for segment in track]
    return min(found), max(found)


def _trapezoid(screw: Screw, inner: float, outer: float, play: float) -> Track:
    """The groove is half a pitch wide at a quarter of a pitch under the screw's crest."""
    pitch = screw.pitch

    def flank(radius: float) -> float:
        half_width = pitch / 4 + (radius - screw.outer_diameter / 2 + pitch / 4) * _FLANK_SLOPE - play
        return min(max(half_width, _LEAST_LAND * pitch / 2), (1 - _LEAST_LAND) * pitch / 2)

    low, high = flank(inner), flank(outer)
    corners = [(inner, -low), (inner, low), (outer, high), (outer, pitch - high), (inner, pitch - low)]
    return tuple(Segment((Corner(*corners[n]), Corner(*corners[n + 1]))) for n in range(4))


def _ball_centre(screw: Screw) -> float:
    """On the pitch circle, but never under the screw's surface, where the groove would close over the ball."""
    root, crest = screw.root_diameter / 2, screw.outer_diameter / 2
    return min(max(screw.pitch_diameter / 2, crest), root + 3 * (crest - root))


def _gothic_arch(screw: Screw, apex: float, land: float) -> Track:
    """Two arcs that meet at the radius `apex`, and the land between the grooves."""
    centre = _ball_centre(screw)
    # For a ball of radius 1, each arc's centre lies `offset` across the groove and `offset` out of it.
    offset = (_CONFORMITY - 1) * math.sin(_CONTACT_ANGLE)
    rise = math.sqrt(_CONFORMITY**2 - offset**2)
    ball = (centre - apex) / (rise - offset)  # negative in a nut, whose groove opens inwards
    start, stop = math.asin(offset / _CONFORMITY), math.acos((rise - (land - apex) / ball) / _CONFORMITY)
    weight = math.cos((stop - start) / 2)

    def pole(angle: float, reach: float) -> tuple[float, float]:
        return apex + ball * (rise - reach * math.cos(angle)), abs(ball) * (reach * math.sin(angle) - offset)

    (knee, knee_width), (_, half_width) = pole((start + stop) / 2, _CONFORMITY / weight), pole(stop, _CONFORMITY)
    # The arch lies square to the helix, so it is wider along the axis; it narrows if the pitch has no room for it.
    slant = math.hypot(1, screw.lead / (2 * math.pi * centre))
    stretch = min(slant, (1 - _LEAST_LAND) * screw.pitch / (2 * half_width))
    flank = (Corner(apex, 0.0), Corner(knee, stretch * knee_width), Corner(land, stretch * half_width))
    facing = tuple(Corner(radius, screw.pitch - z) for radius, z in reversed(flank))
    weights = (1.0, weight, 1.0)
    return Segment(flank, weights), Segment((flank[-1], facing[0])), Segment(facing, weights)
