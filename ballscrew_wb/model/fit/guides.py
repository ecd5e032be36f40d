"""Tells the guides that a carriage slides on from what is in its way."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np
import Part
from FreeCAD import Vector

from ballscrew_wb.axis.position import MEASURED_WITHIN_MM
from ballscrew_wb.mechanics.arrays import Array
from ballscrew_wb.model.fit.solids import ALONG, Body, boxes_meet, exact_box, roomy_box
from ballscrew_wb.model.frame.mesh import Stretch, stretches

_LONGER = 1.5  # a guide than what slides on it
_THICKEST_RAIL_MM, _SLENDER = 90.0, 4.0  # and how many times as long as thick a rail is at least
_PLAY_MM = 2.0  # at most, between a rail and the block that embraces it
_LEAST_HELD = 0.45  # the share of a rail's height that lies in its block
_PRESSED_MM = 0.5  # by which a wheel or a bush may be drawn into its rail
_WHEELS_MM = (12.0, 90.0)
_LONGEST_BLOCK_MM, _FLUSH_MM = 200.0, 0.1
_JOINT_MM = 1.0  # at most, between two lengths of one rail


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
    if not _runs_through(other, mover, shared):
        return False
    if is_rail(other) and 2 * shared.Volume < _PRESSED_MM * shared.Area:
        return True
    middle, box, holds = shared.CenterOfMass, exact_box(shared), []
    for way, width in ((Vector(1, 0, 0), box.XLength), (Vector(0, 1, 0), box.YLength)):
        [own], [theirs] = (stretches(body.mesh, [middle], way) for body in (mover, other))
        low, high = min(theirs, key=lambda stretch: max(stretch[0], -stretch[1]), default=(0.0, 0.0))
        if high - low > _THICKEST_RAIL_MM and low < -width / 2 - _PLAY_MM and high > width / 2 + _PLAY_MM:
            return False  # it stands in a floor or a wall
        if is_rail(other) and width < _LEAST_HELD * (high - low):
            return False  # it only clips the bar
        if own and own[0][0] < low and own[-1][1] > high:
            holds.append(all(any(a < side + _PLAY_MM and b > side - _PLAY_MM for a, b in own) for side in (low, high)))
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


def runs_on_rails(mover: Body, frame: Sequence[Body]) -> Iterator[tuple[Body, float, float]]:
    """Each rail that the solid embraces or rolls on, and how far it can go back and forward without leaving it."""
    for rail in (body for body in frame if body is not mover and is_rail(body) and boxes_meet(mover.box, body.box)):
        if held := _embraced(mover, rail) or _rolled_on(mover, rail):
            (first, last), (start, stop) = held, _whole_rail(rail, frame)
            if start - MEASURED_WITHIN_MM <= first < last <= stop + MEASURED_WITHIN_MM:
                yield rail, max(first - start, 0.0), max(stop - last, 0.0)


def _embraced(mover: Body, rail: Body) -> Stretch | None:
    """From where to where along the screw."""
    low, high = rail.tight_box
    middle = (np.maximum(low, mover.tight_box[0]) + np.minimum(high, mover.tight_box[1])) / 2
    for side in (0, 1):
        points = np.array([middle, middle]) * (1, 1, 0)
        points[:, side] = low[side] - _PLAY_MM, high[side] + _PLAY_MM
        one, other = stretches(mover.mesh, [Vector(*point) for point in points.tolist()], ALONG)
        if one and other:
            return max(one[0][0], other[0][0]), min(one[-1][1], other[-1][1])
    return None


def _rolled_on(mover: Body, rail: Body) -> Stretch | None:
    """Where a wheel is along the screw."""
    (*across, diameter), centre = np.ptp(mover.tight_box, axis=0).tolist(), mover.tight_box.mean(axis=0)
    if not _WHEELS_MM[0] <= diameter <= _WHEELS_MM[1] or not (
        sides := [n for n in (0, 1) if abs(across[n] - diameter) < 0.2]
    ):
        return None
    corners = mover.mesh.triangles.reshape(-1, 3) - centre
    is_round = any(np.hypot(corners[:, side], corners[:, 2]).max() < diameter / 2 + 0.2 for side in sides)
    if is_round and _lies_on(mover, rail, _PLAY_MM / 2):
        return float(mover.tight_box[0, 2]), float(mover.tight_box[1, 2])
    return None


def is_block_of(block: Body, carriage: Sequence[Body], frame: Sequence[Body]) -> bool:
    """Whether it runs on a rail and has the carriage lying on its side, as a bearing block has."""
    beside = [body for body in carriage if boxes_meet(body.box, block.box)]
    if not beside or is_rail(block) or max(block.box[1] - block.box[0]) > _LONGEST_BLOCK_MM:
        return False
    beside = [
        body for body in beside if boxes_meet(body.tight_box, block.tight_box, np.array([-_FLUSH_MM, -_FLUSH_MM, 1.0]))
    ]
    if not beside or not (rails := [rail for rail, _, _ in runs_on_rails(block, frame)]):
        return False
    others = (body for body in frame if body is not block and body not in rails and boxes_meet(body.box, block.box))
    # A shaft's own support stands on the frame.
    large = (body for body in others if max(body.box[1] - body.box[0]) > _LONGEST_BLOCK_MM)
    return any(_lies_on(block, body, _FLUSH_MM) for body in beside) and not any(
        _lies_on(block, body, _FLUSH_MM) for body in large
    )


def _lies_on(small: Body, other: Body, within: float) -> bool:
    """With one of its sides, as lines across the screw find it. OCCT's distance takes a second on real parts."""
    if not boxes_meet(small.tight_box, other.tight_box, -within):
        return False
    low, high = small.tight_box
    shares = [(across, across, along) for across in np.linspace(0.03, 0.97, 11) for along in (0.15, 0.5, 0.85)]
    points = [Vector(*point) for point in (low + (high - low) * shares).tolist()]
    for way in (Vector(1, 0, 0), Vector(0, 1, 0)):
        for own, theirs in zip(stretches(small.mesh, points, way), stretches(other.mesh, points, way), strict=True):
            if any(a - within < stop and start < b + within for a, b in own for start, stop in theirs):
                return True
    return False


def _whole_rail(rail: Body, frame: Sequence[Body]) -> tuple[float, float]:
    """With any further lengths that butt against it."""
    alike = [other for other in frame if np.abs(other.box - rail.box)[:, :2].max() < 10]
    lengths = [o.tight_box[:, 2] for o in alike if np.abs(o.tight_box - rail.tight_box)[:, :2].max() < _JOINT_MM]
    start, stop = rail.tight_box[:, 2].tolist()
    for _ in lengths:
        for low, high in lengths:
            if low <= stop + _JOINT_MM and high >= start - _JOINT_MM:
                start, stop = min(start, low), max(stop, high)
    return float(start), float(stop)
