"""A threaded screw's shape from the definitions in docs/geometry.md, without the builders' code."""

import math

import cadquery as cq
import numpy as np

from ballscrew_wb.catalog.screws import Screw
from ballscrew_wb.sizing.layout.shaft import Shaft


def groove_width(screw: Screw, radius: np.ndarray | float) -> np.ndarray:
    """Along the axis, at a radius between root and crest."""
    if screw.kind == "trapezoidal":
        return screw.pitch / 2 + 2 * (radius - screw.pitch_diameter / 2) * np.tan(np.radians(15))
    centre = ball_centre(screw)
    # A ball of radius 1 touches at 45° arcs of radius 1.08, whose centres lie `aside` across and above its own.
    aside = 0.08 / math.sqrt(2)
    ball = (centre - screw.root_diameter / 2) / (math.sqrt(1.08**2 - aside**2) - aside)
    square_to_helix = 2 * (np.sqrt((1.08 * ball) ** 2 - (centre + aside * ball - radius) ** 2) - aside * ball)
    return square_to_helix / math.cos(math.atan(screw.lead / (2 * math.pi * centre)))


def ball_centre(screw: Screw) -> float:
    return max(screw.pitch_diameter, screw.outer_diameter) / 2


def volume(shaft: Shaft) -> float:
    """The turned steps, less the groove (by Pappus's rule) and the keyway."""
    screw, end = shaft.screw, shaft.drive_end
    bounds = np.linspace(screw.root_diameter / 2, screw.outer_diameter / 2, 201)
    radii = (bounds[1:] + bounds[:-1]) / 2
    groove = np.sum(2 * math.pi * radii * np.diff(bounds) * groove_width(screw, radii)) / screw.pitch
    keyway = 0.0
    if end and end.keyed:
        keyway = end.key_depth * end.key_width * (end.key_length - end.key_width * (1 - math.pi / 4))
    turned = sum(math.pi / 4 * step.diameter**2 * (step.stop - step.start) for step in shaft.steps())
    return turned - float(groove) * shaft.threaded_length - keyway


def flank_error_mm(solid: cq.Shape, screw: Screw) -> float:
    """How far, along the axis, points all over a screw's flanks lie from the true helical surface at most."""
    points = []
    for face in solid.Faces():
        if face.geomType() == "BSPLINE":
            u0, u1, v0, v1 = face.uvBounds()
            spots = [(u, v) for u in np.linspace(u0, u1, 14) for v in np.linspace(v0, v1, 4)]
            points += [point.toTuple() for point in face.positions(spots)]
    x, y, z = np.array(points).T
    middle = np.arctan2(y, x) / math.tau * (screw.lead if screw.hand == "right" else -screw.lead)
    from_middle = np.abs((z - middle + screw.pitch / 2) % screw.pitch - screw.pitch / 2)
    return float(np.abs(from_middle - groove_width(screw, np.hypot(x, y)) / 2).max())
