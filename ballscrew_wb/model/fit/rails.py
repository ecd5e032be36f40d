"""Finds what a carriage slides or rolls on, and how far that goes."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import product
from statistics import median_high, median_low
from typing import NamedTuple

import numpy as np
from FreeCAD import Vector

from ballscrew_wb.mechanics.arrays import Array
from ballscrew_wb.mechanics.rays import Stretch
from ballscrew_wb.model.fit.guides import PLAY_MM, is_rail
from ballscrew_wb.model.fit.solids import ALONG, Body, along_the_line, boxes_meet
from ballscrew_wb.model.frame.mesh import Mesh, joined, stretches

_FLUSH_MM, _LINER_MM, _SNUG_MM = 0.1, 0.3, 0.6  # gaps: of what is bolted on, of a flat way, of a block
_SKIN_MM = 0.3  # how far under a face it is followed
_WHEELS_MM = (12.0, 90.0)
_LONGEST_BLOCK_MM = 200.0  # with a longer slide, half of it or of its way may overhang
_SHORTEST_BLOCK_MM, _SHORTEST_WAY_MM, _SHORTEST_RAIL_MM = 20.0, 60.0, 80.0
_HOLE_MM, _POCKET_MM = 30.0, 60.0  # a longer gap ends a rail, and a flat way
_JOINT_MM = 2.0  # at most, between two lengths of one rail
_MOST_POINTS = 60
_SHARES = [(across, across, along) for across in np.linspace(0.02, 0.98, 37) for along in (0.08, 0.3, 0.5, 0.7, 0.92)]


class Run(NamedTuple):
    """How far a solid can go back and forward on a guide. Less than nothing where it is drawn over the end."""

    guide: Body
    back: float
    forward: float
    is_firm: bool  # a rail in its block or under its wheel, and not merely something that it brushes


class _Touch(NamedTuple):
    gap: float
    at: Vector  # on the face of the standing solid
    out: tuple[float, ...]  # of that face


def guiding(runs: Mapping[Body, Sequence[Run]]) -> list[tuple[Body, Run]]:
    """Of each mover's runs, those that count. A carriage on rails may leave a cover or a cam that it touches."""
    every = [(mover, run) for mover, own in runs.items() for run in own]
    firm = [item for item in every if item[1].is_firm]
    for (block, run), twin in product(firm.copy(), (mover for mover, own in runs.items() if not own)):
        apart = twin.tight_box - block.tight_box
        if np.abs(apart - (0, 0, apart[0, 2])).max() < _FLUSH_MM:  # a like block, drawn beyond the end of that rail
            firm.append(
                (twin, run._replace(back=run.back + float(apart[0, 2]), forward=run.forward - float(apart[0, 2])))
            )
    return firm or every


def runs_of(mover: Body, frame: Sequence[Body]) -> Iterator[Run]:
    """On each solid that it has on both sides, lies against, or rolls on. The rail may be the one that travels."""
    shortest = _SHORTEST_BLOCK_MM if is_rail(mover) else _SHORTEST_WAY_MM
    for other in frame:
        if other is mover or other.box[1, 2] - other.box[0, 2] < shortest or not boxes_meet(mover.box, other.box):
            continue
        touches = list(_touches(mover, other))
        rolling = [t for t in touches if t.gap <= PLAY_MM / 2] if touches and _is_wheel(mover) else []
        firm = _on_both_sides([t for t in touches if t.gap <= _SNUG_MM]) or rolling
        if found := firm or _on_both_sides(touches) or [t for t in touches if t.gap <= _LINER_MM]:
            yield _run(mover, other, found, bool(firm), frame)


def _on_both_sides(touches: Sequence[_Touch]) -> list[_Touch]:
    sides = {touch.out for touch in touches}
    return [touch for touch in touches if tuple(-value for value in touch.out) in sides]


def _run(mover: Body, other: Body, touches: Sequence[_Touch], is_snug: bool, frame: Sequence[Body]) -> Run:
    lands = [t.at + Vector(*t.out) * (t.gap + _SKIN_MM) for t in touches]
    starts, stops = _extents(mover.mesh, lands, np.inf)
    first, last = median_low(starts), median_high(stops)
    under = {out: [t.at - Vector(*out) * _SKIN_MM for t in touches if t.out == out] for out in {t.out for t in touches}}
    if is_snug or _on_both_sides(touches):  # it is held only as far as each side goes
        sides = [_whole_rail(other, points, frame) for points in under.values()]
        start, stop = max(start for start, _ in sides), min(stop for _, stop in sides)
    else:
        start, stop = _whole_way([point for points in under.values() for point in points], frame)
    shorter, longer = sorted((last - first, stop - start))
    back, forward = (first - start, stop - last) if stop - start >= last - first else (last - stop, start - first)
    is_slide = (
        last - first > _LONGEST_BLOCK_MM and shorter > _SHORTEST_RAIL_MM and not any(map(is_rail, (mover, other)))
    )
    if is_slide and max(np.subtract(*_extents(mover.mesh, lands, _POCKET_MM)[::-1])) > last - first - _JOINT_MM:
        back, forward = back + shorter / 2, forward + shorter / 2
    if is_snug and longer >= _SHORTEST_RAIL_MM:
        return Run(other, back, forward, True)
    return Run(other, max(back, 0.0), max(forward, 0.0), False)


def bearing_block(block: Body, carriage: Sequence[Body], frame_near: Callable[[Array], Sequence[Body]]) -> list[Body]:
    """It and the bushes in it, if they embrace a rail and the carriage lies on its side; else nothing."""
    beside = [body for body in carriage if boxes_meet(body.box, block.box)]
    if not beside or is_rail(block) or _is_large(block) or not any(_lies_on(block, body) for body in beside):
        return []
    frame = frame_near(along_the_line([block.box]))
    inner = [body for body in frame if _lies_in(body, block) and not _is_large(body)]
    runs = {body: [run.guide for run in runs_of(body, frame) if run.is_firm] for body in (block, *inner)}
    rails = [rail for own in runs.values() for rail in own if rail not in runs]
    others = (body for body in frame if body not in rails and _is_large(body) and boxes_meet(body.box, block.box))
    if not rails or any(_lies_on(block, body) for body in others):  # as a shaft's own support does
        return []
    return [body for body, own in runs.items() if own or body is block]


def _lies_in(inner: Body, outer: Body) -> bool:
    low, high = (inner.box - outer.box)[:, :2]
    return inner is not outer and bool((low > 0).all() and (high < 0).all() and boxes_meet(inner.box, outer.box))


def _is_large(body: Body) -> bool:
    return bool(max(body.box[1] - body.box[0]) > _LONGEST_BLOCK_MM)


def _lies_on(one: Body, other: Body) -> bool:
    return any(touch.gap <= _FLUSH_MM for touch in _touches(one, other))


def _touches(mover: Body, other: Body) -> Iterator[_Touch]:
    """Where their sides are within the play, as lines across the screw find it. OCCT's distance takes far longer."""
    if not boxes_meet(mover.tight_box, other.tight_box, np.array([-PLAY_MM, -PLAY_MM, _FLUSH_MM])):
        return
    low, high = np.maximum(mover.tight_box[0], other.tight_box[0]), np.minimum(mover.tight_box[1], other.tight_box[1])
    points = [Vector(*point) for point in [*(low + (high - low) * _SHARES).tolist(), *_nearest_points(mover, other)]]
    for way in (Vector(1, 0, 0), Vector(0, 1, 0)):
        lines = zip(points, stretches(mover.mesh, points, way), stretches(other.mesh, points, way), strict=True)
        for point, own, theirs in lines:
            for sign, face in ((sign, face) for ends in theirs for sign, face in zip((-1, 1), ends, strict=True)):
                beyond = (sorted((sign * (start - face), sign * (stop - face))) for start, stop in own)
                gap = min((max(near, 0.0) for near, far in beyond if far > _SKIN_MM), default=np.inf)
                if gap <= PLAY_MM:
                    yield _Touch(gap, point + way * face, tuple(way * sign))


def _nearest_points(mover: Body, other: Body) -> list[list[float]]:
    """Of the curved faces that reach the other's box. A wheel touches too little of its rail for a grid to find."""
    if not mover.mesh.error:
        return []
    points = mover.mesh.triangles.mean(axis=1)
    near = points[((points > other.tight_box[0] - _SNUG_MM) & (points < other.tight_box[1] + _SNUG_MM)).all(axis=1)]
    return list(near[:: len(near) // _MOST_POINTS + 1].tolist())


def _is_wheel(body: Body) -> bool:
    diameter, corners = np.ptp(body.tight_box[:, 2]), body.mesh.triangles.reshape(-1, 3) - body.tight_box.mean(axis=0)
    reaches = (np.hypot(corners[:, side], corners[:, 2]).max() for side in (0, 1))
    return bool(_WHEELS_MM[0] <= diameter <= _WHEELS_MM[1] and min(reaches) < diameter / 2 + 0.2)


def _extents(mesh: Mesh, points: Sequence[Vector], bridged: float) -> tuple[list[float], list[float]]:
    """From where and to where the material at each point goes on along the screw, over gaps up to `bridged`."""
    starts, stops = [], []
    for point, line in zip(points, stretches(mesh, points, ALONG), strict=True):
        start = stop = 0.0
        for low, high in sorted(line, key=lambda stretch: max(stretch[0], -stretch[1])):
            if low <= stop + bridged and high >= start - bridged:
                start, stop = min(start, low), max(stop, high)
        starts.append(point.z + start)
        stops.append(point.z + stop)
    return starts, stops


def _whole_way(points: Sequence[Vector], frame: Sequence[Body]) -> Stretch:
    """As far as any land of it goes, in whichever solid."""
    lines = along_the_line(np.array([tuple(point), tuple(point)]) for point in points)
    mesh = joined([body.mesh for body in frame if boxes_meet(body.box, lines, -_FLUSH_MM).any()])
    starts, stops = _extents(mesh, points, _POCKET_MM)
    return min(starts), max(stops)


def _whole_rail(guide: Body, points: Sequence[Vector], frame: Sequence[Body]) -> Stretch:
    """With any further lengths that butt against it."""
    starts, stops = _extents(guide.mesh, points, _HOLE_MM)
    start, stop = median_low(starts), median_high(stops)
    alike = [other for other in frame if other is not guide and np.abs(other.box - guide.box)[:, :2].max() < 10]
    lengths = [o.tight_box[:, 2] for o in alike if np.abs(o.tight_box - guide.tight_box)[:, :2].max() < _JOINT_MM]
    for _ in lengths:
        for low, high in lengths:
            if low <= stop + _JOINT_MM and high >= start - _JOINT_MM:
                start, stop = min(start, low), max(stop, high)
    return float(start), float(stop)
