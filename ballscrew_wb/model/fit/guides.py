"""Tells the guides that a carriage slides on from what is in its way."""

from collections.abc import Iterator, Sequence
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
_PLAY_MM = 2.0  # at most, between a rail and the block that embraces it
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
    is_guide = all(
        _runs_through(other, mover, piece)
        and (_is_rail(other) or (_embraces(mover, piece) and not _embraces(other, piece)))
        for piece in shared
    )
    return Overlap(Part.makeCompound(shared), is_guide)


def _is_rail(body: Body) -> bool:
    size = body.box[1] - body.box[0]
    return bool(max(size[:2]) <= _THICKEST_RAIL_MM and size[2] >= _SLENDER * max(size[:2]))


def _embraces(body: Body, shared: Any) -> bool:
    """Whether it has material on two opposite sides of it. A block has round its rail, and a floor round a foot."""
    box, middle = exact_box(shared), shared.CenterOfMass
    for way, low, high in ((Vector(1, 0, 0), box.XMin, box.XMax), (Vector(0, 1, 0), box.YMin, box.YMax)):
        [line] = stretches(body.mesh, [middle - way * middle.dot(way)], way)
        if all(any(start < side < stop for start, stop in line) for side in (low - _PLAY_MM, high + _PLAY_MM)):
            return True
    return False


def _runs_through(guide: Body, mover: Body, shared: Any) -> bool:
    """Whether it goes on to both sides of the mover there, and is much the longer."""
    (low, high), (start, stop) = roomy_box(shared)[:, 2], guide.tight_box[:, 2]
    [own] = stretches(mover.mesh, [Vector(shared.CenterOfMass.x, shared.CenterOfMass.y, 0)], ALONG)
    ends = [end for stretch in own if stretch[0] < high and stretch[1] > low for end in stretch]
    first, last = (min(ends), max(ends)) if ends else (max(low, start), min(high, stop))
    is_within = start <= first + MEASURED_WITHIN_MM and stop >= last - MEASURED_WITHIN_MM
    return bool(is_within and stop - start > _LONGER * (last - first) + 20)


def runs_on_rails(mover: Body, frame: Sequence[Body]) -> Iterator[tuple[Body, float, float]]:
    """Each rail that the solid embraces, and how far it can go back and forward before it begins to leave it."""
    for rail in frame:
        if not _is_rail(rail) or not boxes_meet(mover.box, rail.box):
            continue
        low, high = rail.tight_box
        middle = (np.maximum(low, mover.tight_box[0]) + np.minimum(high, mover.tight_box[1])) / 2
        for side in (0, 1):
            points = np.array([middle, middle]) * (1, 1, 0)
            points[:, side] = low[side] - _PLAY_MM, high[side] + _PLAY_MM
            one, other = stretches(mover.mesh, [Vector(*point) for point in points.tolist()], ALONG)
            if one and other:
                first, last = max(one[0][0], other[0][0]), min(one[-1][1], other[-1][1])
                start, stop = _whole_rail(rail, frame)
                if start - MEASURED_WITHIN_MM <= first < last <= stop + MEASURED_WITHIN_MM:
                    yield rail, max(first - start, 0.0), max(stop - last, 0.0)
                break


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
