"""Where straight lines pass through solids that are given as triangles."""

from collections.abc import Iterable, Sequence

import numpy as np

from ballscrew_wb.mechanics.arrays import Array

_OFF_EDGES = np.array([1.37e-8, 2.71e-8])  # moves a line off any edge between two triangles, where it would hit both

#: From and to, in mm along a direction.
Stretch = tuple[float, float]


def normals(triangles: Array) -> Array:
    """Each as long as twice its triangle's area."""
    return np.cross(triangles[:, 1] - triangles[:, 0], triangles[:, 2] - triangles[:, 0])


def stretches(solid: Array, origins: Sequence[Iterable[float]], direction: Iterable[float]) -> list[list[Stretch]]:
    """For each of some parallel lines, where it is within material, measured from its origin.

    `solid` is by triangle, corner and coordinate, anticlockwise as seen from outside.
    """
    rotation = _along(*direction)
    triangles = (solid.reshape(-1, 3) @ rotation).reshape(-1, 3, 3)
    starts = np.array([tuple(origin) for origin in origins]) @ rotation
    points, flat = starts[:, :2] + _OFF_EDGES, triangles[:, :, :2]
    low, high = np.minimum.reduce([*flat.swapaxes(0, 1)]), np.maximum.reduce([*flat.swapaxes(0, 1)])
    (x, y), (x0, y0), (x1, y1) = points.T[:, :, None], low.T, high.T
    some = np.flatnonzero((x0 <= x.max()) & (x.min() <= x1) & (y0 <= y.max()) & (y.min() <= y1))
    lines, near = np.nonzero((x0[some] <= x) & (x <= x1[some]) & (y0[some] <= y) & (y <= y1[some]))
    near = some[near]
    corners = flat[near] - points[lines, None]
    after, last = corners[:, (1, 2, 0)], corners[:, (2, 0, 1)]
    weights = after[..., 0] * last[..., 1] - after[..., 1] * last[..., 0]  # of each corner
    leaving = (weights > 0).all(axis=1)
    hit = leaving | (weights < 0).all(axis=1)
    along = (weights[hit] * triangles[near[hit], :, 2]).sum(axis=1) / weights[hit].sum(axis=1) - starts[lines[hit], 2]
    crossings: list[list[tuple[float, bool]]] = [[] for _ in origins]
    for line, distance, leaves in zip(lines[hit].tolist(), along.round(6).tolist(), leaving[hit].tolist(), strict=True):
        crossings[line].append((distance, leaves))
    return [_within(sorted(line)) for line in crossings]


def _within(crossings: list[tuple[float, bool]]) -> list[Stretch]:
    """From where a line enters and leaves solids, which may touch or overlap."""
    found: list[Stretch] = []
    depth, start = 0, 0.0
    for along, leaves in crossings:
        if not leaves:
            if not depth:
                start = found.pop()[0] if found and along - found[-1][1] < 1e-4 else along
            depth += 1
        elif depth:
            depth -= 1
            if not depth and along > start:
                found.append((start, along))
    return found


def _along(x: float, y: float, z: float) -> Array:
    """The columns are two directions square to this one, and then itself (Duff and others, 2017)."""
    length = (x * x + y * y + z * z) ** 0.5
    x, y, z = x / length, y / length, z / length
    sign = 1.0 if z >= 0 else -1.0
    a = -1 / (sign + z)
    return np.array(
        [(1 + sign * x * x * a, sign * x * y * a, -sign * x), (x * y * a, sign + y * y * a, -y), (x, y, z)]
    ).T
