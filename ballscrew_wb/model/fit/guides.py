"""Tells the guides that a carriage slides on from what is in its way."""

from typing import Any, NamedTuple

import numpy as np
import Part
from FreeCAD import Vector

from ballscrew_wb.axis.position import MEASURED_WITHIN_MM
from ballscrew_wb.mechanics.arrays import Array
from ballscrew_wb.model.fit.solids import ALONG, Body, boxes_meet, exact_box, roomy_box
from ballscrew_wb.model.frame.mesh import stretches

_LONGER = 1.5  # a guide than what slides on it
_THICKEST_RAIL_MM, _SLENDER = 90.0, 4.0  # and how many times as long as thick a rail is at least
PLAY_MM = 2.0  # at most, between a rail and the block that embraces it
_LEAST_HELD = 0.45  # the share of a rail's height that lies in its block
_PRESSED_MM = 0.5  # by which a wheel or a bush may be drawn into its rail
_WIDEST_FLAT_MM = 43.0  # of a flat rail, such as an MGW15
_SIDE_SLOPE = 0.3  # a face that leans more from the screw is an end


class Overlap(NamedTuple):
    """Of a travelling solid and a standing one, as they are drawn."""

    shape: Any
    is_guide: bool  # a block is often drawn solid, with its rail running through it

    @property
    def box(self) -> Array:
        return roomy_box(self.shape)


def overlap_of(mover: Body, other: Body) -> Overlap | None:
    if not boxes_meet(mover.box, other.box) or not boxes_meet(mover.tight_box, other.tight_box, MEASURED_WITHIN_MM):
        return None
    if not (shared := other.overlaps(mover.solid)):
        return None
    return Overlap(Part.makeCompound(shared), all(_is_guided(mover, other, piece) for piece in shared))


def _is_guided(mover: Body, other: Body, shared: Any) -> bool:
    """By a rail that is a shade too large for it, or that it has on both sides. A bore that is off its rod is not."""
    if not _runs_through(other, mover, shared) or _is_skew(other, shared):
        return False
    if is_rail(other) and 2 * shared.Volume < _PRESSED_MM * shared.Area:
        return True
    middle, box, holds = shared.CenterOfMass, exact_box(shared), []
    if max(box.XLength, box.YLength) > max(_WIDEST_FLAT_MM, _SLENDER * min(box.XLength, box.YLength)):
        return False  # it is sunk in a plate
    for way, width in ((Vector(1, 0, 0), box.XLength), (Vector(0, 1, 0), box.YLength)):
        [own], [theirs] = (stretches(body.mesh, [middle], way) for body in (mover, other))
        low, high = min(theirs, key=lambda stretch: max(stretch[0], -stretch[1]), default=(0.0, 0.0))
        if high - low > _THICKEST_RAIL_MM and low < -width / 2 - PLAY_MM and high > width / 2 + PLAY_MM:
            return False  # it stands in a floor or a wall
        if is_rail(other) and width < _LEAST_HELD * (high - low):
            return False  # it only clips the bar
        if own and own[0][0] < low and own[-1][1] > high:
            holds.append(all(any(a < side + PLAY_MM and b > side - PLAY_MM for a, b in own) for side in (low, high)))
    return bool(holds) and all(holds)


def is_rail(body: Body) -> bool:
    size = body.box[1] - body.box[0]
    return bool(max(size[:2]) <= _THICKEST_RAIL_MM and size[2] >= _SLENDER * max(size[:2]))


def _runs_through(guide: Body, mover: Body, shared: Any) -> bool:
    """Whether it goes on to both sides of the mover there, and is much the longer."""
    (low, high), (start, stop) = roomy_box(shared)[:, 2], guide.tight_box[:, 2]
    [own] = stretches(mover.mesh, [Vector(shared.CenterOfMass.x, shared.CenterOfMass.y, 0)], ALONG)
    ends = [end for stretch in own if stretch[0] < high and stretch[1] > low for end in stretch]
    first, last = (min(ends), max(ends)) if ends else (max(low, start), min(high, stop))
    is_within = start <= first + MEASURED_WITHIN_MM and stop >= last - MEASURED_WITHIN_MM
    return bool(is_within and stop - start > _LONGER * (last - first) + 20)


def _is_skew(guide: Body, shared: Any) -> bool:
    """Whether a side of it that passes through the mover drifts across the screw by more than a guide is pressed in."""
    corners, slopes = guide.mesh.triangles, np.abs(guide.mesh.slopes)
    boxes = np.stack([corners.min(axis=1), corners.max(axis=1)], axis=1)
    sides = boxes_meet(boxes, roomy_box(shared), -MEASURED_WITHIN_MM) & (slopes < _SIDE_SLOPE)
    lengths = np.ptp(corners[:, :, 2], axis=1)
    return bool((sides & (lengths > _LONGER * exact_box(shared).ZLength) & (slopes * lengths > _PRESSED_MM)).any())
