"""How far one solid can slide along the screw before it meets another. Nothing is sampled, so a foil is found too.

Only a face that looks ahead can meet one that looks back. So the faces of a guide, which run along it, never count.
"""

import math
from typing import NamedTuple

import numpy as np

from ballscrew_wb.axis.position import MEASURED_WITHIN_MM
from ballscrew_wb.mechanics.arrays import Array
from ballscrew_wb.model.frame.mesh import Mesh

_EDGE_ON = 1e-4  # a face whose normal has less than this along the screw runs along it
_FIRST_PAIRS, _PAIRS_AT_ONCE, _STRIP = 32, 2048, 256


class Contact(NamedTuple):
    gap: float  # that the solid travels first
    box: Array  # round the place where it then meets the other


def first_contact(mover: Mesh, obstacle: Mesh, way: int, within: float, ignored: Array | None = None) -> Contact | None:
    """With `way` +1 or -1 along Z; None if it is no nearer than `within`.

    The obstacle's faces within the box `ignored`, as seen along the screw, do not count.
    """
    ahead, back = _facing(mover, way, 1), _facing(obstacle, way, -1)
    if ignored is not None:
        flat = back[:, :, :2]
        back = back[~((flat >= ignored[0, :2]) & (flat <= ignored[1, :2])).all(axis=(1, 2))]
    ahead = _in_line_with(ahead, back)
    back = _in_line_with(back, ahead)
    overlap = MEASURED_WITHIN_MM + mover.error + obstacle.error
    first, second, least = _likely_pairs(ahead, back, overlap, within)
    best, start, count = None, 0, _FIRST_PAIRS
    while start < len(least) and least[start] < (best.gap - 1e-7 if best else within):
        a, b = ahead[first[start : start + count]], back[second[start : start + count]]
        start, count = start + count, min(4 * count, _PAIRS_AT_ONCE)
        meet = _overlap_depth(a[:, :, :2], b[:, :, :2]) > overlap
        a, b = a[meet], b[meet]
        gaps = _gaps(a, b)
        if len(gaps) and (gap := float(gaps.min())) < (best.gap if best else within):
            nearest = gaps <= gap + MEASURED_WITHIN_MM
            best = Contact(gap, _shared_box(a[nearest], b[nearest], way))
    return best


def _facing(mesh: Mesh, way: int, sign: int) -> Array:
    """The triangles that look ahead, or back; with Z turned so that the travel is towards +Z."""
    return mesh.triangles[way * sign * mesh.slopes > _EDGE_ON] * (1, 1, way)


def _in_line_with(these: Array, others: Array) -> Array:
    """Those that reach into the box round the others, as seen along the screw."""
    low, high = (
        others[:, :, :2].min(axis=(0, 1), initial=math.inf),
        others[:, :, :2].max(axis=(0, 1), initial=-math.inf),
    )
    return these[((these[:, :, :2].max(axis=1) > low) & (these[:, :, :2].min(axis=1) < high)).all(axis=1)]


def _likely_pairs(ahead: Array, back: Array, overlap: float, within: float) -> tuple[np.ndarray, np.ndarray, Array]:
    """Whose boxes are in each other's way, the nearest first: the numbers of the two, and the least gap."""
    low_a, high_a, low_b, high_b = ahead.min(axis=1), ahead.max(axis=1), back.min(axis=1), back.max(axis=1)
    pairs = [np.empty((0, 2), dtype=np.intp)]
    across = low_a[:, np.ptp(low_a[:, :2], axis=0).argmax() if len(ahead) else 0].argsort()
    for start in range(0, len(ahead), _STRIP):  # a strip of neighbours is near few of the others
        some = across[start : start + _STRIP]
        low, high = low_a[some, None], high_a[some, None]
        near = np.flatnonzero(((high_b > low.min(axis=0)) & (low_b < high.max(axis=0)))[:, :2].all(axis=1))
        start_b, stop_b = low_b[near], high_b[near]
        likely = (stop_b[:, 2] - low[..., 2] > -MEASURED_WITHIN_MM) & (start_b[:, 2] - high[..., 2] < within)
        for side in (0, 1):
            likely &= (high[..., side] - start_b[:, side] > overlap) & (stop_b[:, side] - low[..., side] > overlap)
        rows, columns = np.nonzero(likely)
        pairs.append(np.column_stack([some[rows], near[columns]]))
    first, second = np.concatenate(pairs).T
    least = np.maximum(low_b[second, 2] - high_a[first, 2], 0.0)
    order = least.argsort()
    return first[order], second[order], least[order]


def _overlap_depth(a: Array, b: Array) -> Array:
    """By how much each pair of flat triangles would have to move to come apart."""
    sides = np.concatenate([np.roll(a, -1, axis=1) - a, np.roll(b, -1, axis=1) - b], axis=1)
    across = sides[..., ::-1] * (1, -1) / np.linalg.norm(sides, axis=2, keepdims=True)
    on_a, on_b = np.einsum("kij,kcj->kic", across, a), np.einsum("kij,kcj->kic", across, b)
    return np.minimum(on_a.max(axis=2) - on_b.min(axis=2), on_b.max(axis=2) - on_a.min(axis=2)).min(axis=1)


def _gaps(a: Array, b: Array) -> Array:
    """Along Z, for each pair; endless where `b` lies behind. The least is at a corner of what the two share."""
    corners = np.concatenate([a[:, :, :2], b[:, :, :2], _crossings(a[:, :, :2], b[:, :, :2])], axis=1)
    (in_a, height_a), (in_b, height_b) = _heights(a, corners), _heights(b, corners)
    shared, gaps = in_a & in_b, height_b - height_a
    is_ahead = np.where(shared, gaps, -math.inf).max(axis=1, initial=-math.inf) > -MEASURED_WITHIN_MM
    return np.where(is_ahead, np.where(shared, gaps, math.inf).min(axis=1, initial=math.inf).clip(min=0.0), math.inf)


def _crossings(a: Array, b: Array) -> Array:
    """Of the lines through their sides. Parallel ones give a corner of `a`."""
    start, side = a[:, :, None], (np.roll(a, -1, axis=1) - a)[:, :, None]
    other, other_side = b[:, None], (np.roll(b, -1, axis=1) - b)[:, None]
    slant = _cross(side, other_side)
    share = np.divide(_cross(other - start, other_side), slant, out=np.zeros_like(slant), where=np.abs(slant) > 1e-12)
    return (start + side * share[..., None]).reshape(len(a), 9, 2)


def _heights(triangles: Array, points: Array) -> tuple[np.ndarray, Array]:
    """Whether each point lies in its triangle, and the triangle's Z there."""
    corners = triangles[:, None, :, :2] - points[:, :, None, :]
    weights = _cross(np.roll(corners, -1, axis=2), np.roll(corners, -2, axis=2))
    flat = triangles[:, :, :2]
    weights /= _cross(flat[:, 1] - flat[:, 0], flat[:, 2] - flat[:, 0])[:, None, None]
    return np.asarray((weights > -1e-7).all(axis=2)), (weights * triangles[:, None, :, 2]).sum(axis=2)


def _cross(first: Array, second: Array) -> Array:
    return first[..., 0] * second[..., 1] - first[..., 1] * second[..., 0]


def _shared_box(a: Array, b: Array, way: int) -> Array:
    low = np.maximum(a.min(axis=1), b.min(axis=1)).min(axis=0)
    high = np.minimum(a.max(axis=1), b.max(axis=1)).max(axis=0)
    low[2], high[2] = sorted((way * b[:, :, 2].min(), way * b[:, :, 2].max()))
    return np.array([low, high])
