"""Finds what a carriage slides or rolls on, and how far that goes."""

from collections.abc import Callable, Iterator, Sequence
from statistics import median_high, median_low
from typing import NamedTuple

import numpy as np
from FreeCAD import Vector

from ballscrew_wb.mechanics.arrays import Array
from ballscrew_wb.model.fit.guides import PLAY_MM, is_rail
from ballscrew_wb.model.fit.solids import ALONG, Body, along_the_line, boxes_meet
from ballscrew_wb.model.frame.mesh import Stretch, stretches

_FLUSH_MM = 0.1
_SKIN_MM = 0.3  # how far under a face it is followed
_WHEELS_MM = (12.0, 90.0)
_LONGEST_BLOCK_MM = 200.0  # a longer slide may overhang its way by half
_LEAST_RUN_MM = 20.0  # by which a guide is longer than what runs on it
_HOLE_MM = 30.0  # a longer gap in a guide is its end
_JOINT_MM = 1.0  # at most, between two lengths of one rail
_SHARES = [(across, across, along) for across in np.linspace(0.03, 0.97, 13) for along in (0.08, 0.3, 0.5, 0.7, 0.92)]


class Run(NamedTuple):
    """How far a solid can go back and forward on a guide."""

    guide: Body
    back: float
    forward: float
    is_embraced: bool


class _Touch(NamedTuple):
    gap: float
    at: Vector  # on the face of the standing solid
    out: tuple[float, ...]  # of that face


def runs_of(mover: Body, frame: Sequence[Body]) -> Iterator[Run]:
    """On each solid that it has on both sides, lies against, or rolls on."""
    for other in frame:
        if other is mover or other.box[1, 2] - other.box[0, 2] < 3 * _LEAST_RUN_MM:
            continue
        if not boxes_meet(mover.box, other.box):
            continue
        touches = list(_touches(mover, other))
        sides = {touch.out for touch in touches}
        held = [touch for touch in touches if tuple(-value for value in touch.out) in sides]
        within = PLAY_MM / 2 if touches and _is_wheel(mover) else _FLUSH_MM
        if guiding := held or [touch for touch in touches if touch.gap <= within]:
            first, last = _extent(mover, [t.at + Vector(*t.out) * (t.gap + _SKIN_MM) for t in guiding], np.inf)
            start, stop = _whole_guide(other, [t.at - Vector(*t.out) * _SKIN_MM for t in guiding], frame)
            overhang = (last - first) / 2 if last - first > _LONGEST_BLOCK_MM and not is_rail(other) else 0.0
            if stop - start > last - first + _LEAST_RUN_MM:
                yield Run(other, max(first - start + overhang, 0.0), max(stop - last + overhang, 0.0), bool(held))


def is_block_of(block: Body, carriage: Sequence[Body], frame_near: Callable[[Array], Sequence[Body]]) -> bool:
    """Whether it embraces a rail and has the carriage lying on its side, as a bearing block has."""
    beside = [body for body in carriage if boxes_meet(body.box, block.box)]
    if not beside or is_rail(block) or _is_large(block) or not any(_lies_on(block, body) for body in beside):
        return False
    frame = frame_near(along_the_line([block.box]))
    rails = [run.guide for run in runs_of(block, frame) if run.is_embraced]
    others = (body for body in frame if body not in rails and _is_large(body) and boxes_meet(body.box, block.box))
    return bool(rails) and not any(_lies_on(block, body) for body in others)  # as a shaft's own support does


def _is_large(body: Body) -> bool:
    return bool(max(body.box[1] - body.box[0]) > _LONGEST_BLOCK_MM)


def _lies_on(one: Body, other: Body) -> bool:
    return any(touch.gap <= _FLUSH_MM for touch in _touches(one, other))


def _touches(mover: Body, other: Body) -> Iterator[_Touch]:
    """Where their sides are within the play, as lines across the screw find it. OCCT's distance takes far longer."""
    if not boxes_meet(mover.tight_box, other.tight_box, np.array([-PLAY_MM, -PLAY_MM, _FLUSH_MM])):
        return
    low, high = np.maximum(mover.tight_box[0], other.tight_box[0]), np.minimum(mover.tight_box[1], other.tight_box[1])
    points = [Vector(*point) for point in (low + (high - low) * _SHARES).tolist()]
    for way in (Vector(1, 0, 0), Vector(0, 1, 0)):
        lines = zip(points, stretches(mover.mesh, points, way), stretches(other.mesh, points, way), strict=True)
        for point, own, theirs in lines:
            for sign, face in ((sign, face) for ends in theirs for sign, face in zip((-1, 1), ends, strict=True)):
                beyond = (sorted((sign * (start - face), sign * (stop - face))) for start, stop in own)
                gap = min((max(near, 0.0) for near, far in beyond if far > _SKIN_MM), default=np.inf)
                if gap <= PLAY_MM:
                    yield _Touch(gap, point + way * face, tuple(way * sign))


def _is_wheel(body: Body) -> bool:
    diameter, corners = np.ptp(body.tight_box[:, 2]), body.mesh.triangles.reshape(-1, 3) - body.tight_box.mean(axis=0)
    reaches = (np.hypot(corners[:, side], corners[:, 2]).max() for side in (0, 1))
    return bool(_WHEELS_MM[0] <= diameter <= _WHEELS_MM[1] and min(reaches) < diameter / 2 + 0.2)


def _extent(body: Body, points: Sequence[Vector], bridged: float) -> Stretch:
    """From where to where its material goes on along the screw, for most of the points. Gaps up to `bridged` count."""
    found = []
    for point, line in zip(points, stretches(body.mesh, points, ALONG), strict=True):
        start = stop = 0.0
        for low, high in sorted(line, key=lambda stretch: max(stretch[0], -stretch[1])):
            if low <= stop + bridged and high >= start - bridged:
                start, stop = min(start, low), max(stop, high)
        found.append((point.z + start, point.z + stop))
    return median_low(start for start, _ in found), median_high(stop for _, stop in found)


def _whole_guide(guide: Body, points: Sequence[Vector], frame: Sequence[Body]) -> Stretch:
    """With any further lengths that butt against it."""
    start, stop = _extent(guide, points, _HOLE_MM)
    alike = [other for other in frame if other is not guide and np.abs(other.box - guide.box)[:, :2].max() < 10]
    lengths = [o.tight_box[:, 2] for o in alike if np.abs(o.tight_box - guide.tight_box)[:, :2].max() < _JOINT_MM]
    for _ in lengths:
        for low, high in lengths:
            if low <= stop + _JOINT_MM and high >= start - _JOINT_MM:
                start, stop = min(start, low), max(stop, high)
    return float(start), float(stop)
