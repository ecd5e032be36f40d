"""Whether a nut's real track meets its screw's, measured along lines through both solids where they are placed."""

import math
from collections.abc import Iterator
from itertools import pairwise

import cadquery as cq

from ballscrew_wb.geometry.assembly import location
from ballscrew_wb.sizing.layout.piece import Piece
from tests.proof.closed_form import ball_centre
from tests.proof.measuring import Probe

PHASE_MM = 0.005
_ANGLES = (2.0, 3.5)  # in radians; two tell the hands apart, and no grease duct lies at either


def mesh_faults(screw: Piece, nut: Piece, screw_probe: Probe, nut_probe: Probe) -> Iterator[str]:
    """A ball nut's groove faces the screw's. A sliding nut's tooth lies in the groove's middle, with a little play."""
    bar = nut.record.screw
    root, crest, rolls = bar.root_diameter / 2, bar.outer_diameter / 2, bar.kind == "ball"
    start, length = nut.z + 0.5, nut.record.length - 1

    def fault(angle: float, in_screw: float, in_nut: float) -> str:
        grooves = _stretches(screw, screw_probe, in_screw, angle, start - 0.5, length + 1, solid=False)
        tracks = _stretches(nut, nut_probe, in_nut, angle, start, length, solid=not rolls)
        for middle, width in tracks:
            near, room = min(grooves, key=lambda groove: abs(groove[0] - middle), default=(math.inf, 0.0))
            if abs(near - middle) > PHASE_MM:
                return "the nut's track is out of phase"
            if not (-PHASE_MM if rolls else PHASE_MM) < room - width < 0.03 * bar.pitch:
                return "the nut's track does not match the screw's width"
        return "" if tracks else "the nut has no track"

    if rolls:
        radii = [((root + crest) / 2, 2 * ball_centre(bar) - (root + crest) / 2)] * 2
    else:  # the flanks are straight, so clearing at both ends of their overlap is clearing all along
        radii = [(radius, radius) for radius in (crest - 0.49 * bar.pitch, crest - 0.01 * bar.pitch)]
    for angle, pair in zip(_ANGLES, radii, strict=True):
        # OCCT now and then misses a face on one line, and a short nut may have no whole groove there.
        if all(fault(angle + nudge, *pair) for nudge in (0.0, 0.3, 0.6)):
            yield fault(angle, *pair)


def _stretches(
    piece: Piece, probe: Probe, radius: float, angle: float, start: float, length: float, *, solid: bool
) -> list[tuple[float, float]]:
    """The middle and the width of each whole stretch of a line along Z that lies inside the part, or outside."""
    inward = location(piece).inverse.wrapped.Transformation()
    origin = cq.Vector(radius * math.cos(angle), radius * math.sin(angle), start).toPnt().Transformed(inward)
    hits = probe.hits(cq.Vector(origin), cq.Vector(0, 0, 1), length)
    return [
        (start + (first + last) / 2, last - first)
        for (first, enters), (last, enters_again) in pairwise(hits)
        if enters == solid and enters_again != solid
    ]
