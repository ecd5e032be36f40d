"""The free room along the screw among some solids. Nothing is sampled."""

from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ballscrew_wb.axis.survey import Solid
from ballscrew_wb.mechanics.arrays import Array
from ballscrew_wb.sizing.mount.prisms import SIDE_MM, TOUCH_MM, Prism, Run, Section, run_past

_BUNCH = 32  # triangles that share a box
_OFF_EDGES = (1.37e-6, 2.71e-6)

#: From and to along the screw, and the number of the solid.
Blocked = tuple[float, float, int]


class Opening(NamedTuple):
    """A bore that will be cut through a wall."""

    solid: int
    x: float
    y: float
    diameter: float
    start: float
    stop: float

    def frees(self, section: Section, blocked: Blocked) -> bool:
        is_within = (
            0 < section.radius <= self.diameter / 2 + SIDE_MM - abs(section.x - self.x) - abs(section.y - self.y)
        )
        return (
            is_within and blocked[2] == self.solid and self.start - 0.01 < blocked[0] and blocked[1] < self.stop + 0.01
        )


class Room:
    def __init__(self, solids: Sequence[Solid]) -> None:
        small = [n for n, solid in enumerate(solids) if solid.triangles is None]
        self._small, self._small_boxes = (
            np.array(small),
            np.array([solids[n].box for n in small]).reshape(-1, 2, 3).transpose(1, 2, 0),
        )
        bunches, owners = [np.empty((0, _BUNCH, 3, 3))], []
        for number, solid in enumerate(solids):
            if solid.triangles is not None:
                padded = np.pad(solid.triangles, ((0, -len(solid.triangles) % _BUNCH), (0, 0), (0, 0)), mode="edge")
                bunches.append(padded.reshape(-1, _BUNCH, 3, 3))
                owners += [number] * len(bunches[-1])
        triangles, self._owners = np.concatenate(bunches), np.array(owners, dtype=np.intp)
        # Coordinates and corners come first, since numpy is slow along a short last axis.
        self._corners = np.ascontiguousarray(triangles.transpose(3, 2, 0, 1))
        self._boxes = np.stack([self._corners.min(axis=1), self._corners.max(axis=1)])
        self._bunch_boxes = np.stack([self._boxes[0].min(axis=2), self._boxes[1].max(axis=2)])
        self._known: dict[Section, list[Blocked]] = {}

    def run(self, prisms: Iterable[Prism], openings: Sequence[Opening] = ()) -> Run:
        """How far they can travel together."""
        run = Run()
        for section, start, stop in prisms:
            blocked = self.blocked(section)
            if section.radius and openings:
                blocked = [item for item in blocked if not any(opening.frees(section, item) for opening in openings)]
            if not (run := run & run_past(start, stop, blocked)).is_clear:
                break
        return run

    def barred(self, prisms: Iterable[Prism], way: int) -> list[list[float]]:
        """The shifts along the screw, towards `way`, at which they would meet material."""
        return [
            sorted((way * (low - stop + TOUCH_MM), way * (high - start - TOUCH_MM)))
            for section, start, stop in prisms
            for low, high, _ in self.blocked(section)
        ]

    def blocked(self, section: Section) -> list[Blocked]:
        """Where a prism with this section would meet material."""
        if section not in self._known:
            self._known[section] = self._blocked(section)
        return self._known[section]

    def _blocked(self, section: Section) -> list[Blocked]:
        inner = Section(*section[:2], *(size and size - SIDE_MM for size in section[2:]))
        small = _near(self._small_boxes, inner)
        ends, numbers = self._small_boxes[:, 2, small].T.tolist(), self._small[small].tolist()
        found = [(start, stop, number) for (start, stop), number in zip(ends, numbers, strict=True)]
        bunches = np.flatnonzero(_near(self._bunch_boxes, inner))
        rows, columns = np.nonzero(_near(self._boxes[:, :2, bunches], inner))
        if not len(rows):
            return found
        x, y, z = self._corners.reshape(3, 3, -1).take(bunches[rows] * _BUNCH + columns, axis=2)
        x, y, owners = x - section.x, y - section.y, self._owners[bunches[rows]]
        starts, stops = z.min(axis=0), z.max(axis=0)
        is_out = (np.abs(x) > inner.half_width) | (np.abs(y) > inner.half_height)
        crossing = np.flatnonzero((is_out | (x * x + y * y > inner.radius**2) if inner.radius else is_out).any(axis=0))
        starts[crossing], stops[crossing] = _clipped(x[:, crossing], y[:, crossing], z[:, crossing], inner)
        cut = np.column_stack([starts, stops, owners])[starts <= stops]
        return found + _joined(np.concatenate([cut, _filled(x, y, z, owners)]))


def _near(boxes: Array, section: Section) -> np.ndarray:
    """`boxes` is by corner and coordinate first."""
    x = np.maximum(np.maximum(boxes[0, 0] - section.x, section.x - boxes[1, 0]), 0.0)
    y = np.maximum(np.maximum(boxes[0, 1] - section.y, section.y - boxes[1, 1]), 0.0)
    found = (x < section.half_width) & (y < section.half_height)
    return np.asarray(found & (x * x + y * y < section.radius**2) if section.radius else found)


def _clipped(x: Array, y: Array, z: Array, section: Section) -> tuple[Array, Array]:
    """The least and the greatest Z of each triangle's sides within a section that is moved to the origin."""
    dx, dy, dz = (values[[1, 2, 0]] - values for values in (x, y, z))
    dx[np.abs(dx) < 1e-9], dy[np.abs(dy) < 1e-9] = 1e-12, 1e-12
    first, last = np.zeros_like(x), np.ones_like(x)
    for start, step, half in ((x, dx, section.half_width), (y, dy, section.half_height)):
        middle, spread = -start / step, half / np.abs(step)
        first, last = np.maximum(first, middle - spread), np.minimum(last, middle + spread)
    if section.radius:
        square, along = dx * dx + dy * dy, x * dx + y * dy
        spread = along**2 - square * (x * x + y * y - section.radius**2)
        root = np.sqrt(np.maximum(spread, 0.0))
        first = np.maximum(first, (-along - root) / square)
        last = np.where(spread > 0, np.minimum(last, (root - along) / square), -1.0)
    one, other, within = z + dz * first, z + dz * last, first <= last
    starts, stops = np.where(within, np.minimum(one, other), np.inf), np.where(within, np.maximum(one, other), -np.inf)
    return starts.min(axis=0), stops.max(axis=0)


def _filled(x: Array, y: Array, z: Array, owners: np.ndarray) -> Array:
    """Where the Z axis itself lies within material."""
    x, y = x - _OFF_EDGES[0], y - _OFF_EDGES[1]
    weights = x[[1, 2, 0]] * y[[2, 0, 1]] - y[[1, 2, 0]] * x[[2, 0, 1]]
    leaving = np.asarray(weights.min(axis=0) > 0)
    hit = leaving | (weights.max(axis=0) < 0)
    heights = (weights[:, hit] * z[:, hit]).sum(axis=0) / weights[:, hit].sum(axis=0)
    crossings = sorted({*zip(owners[hit].tolist(), heights.round(6).tolist(), leaving[hit].tolist(), strict=True)})
    return np.array([(a[1], b[1], a[0]) for a, b in pairwise(crossings) if a[0] == b[0] and not a[2]]).reshape(-1, 3)


def _joined(rows: Array) -> list[Blocked]:
    """Those of one solid that touch, as one."""
    if not len(rows):
        return []
    rows = rows[np.lexsort((rows[:, 0], rows[:, 2]))]
    apart = 1e6 * rows[:, 2]
    reach = np.maximum.accumulate(rows[:, 1] + apart)
    firsts = np.flatnonzero(np.concatenate([[True], (rows[:, 0] + apart)[1:] > reach[:-1] + 1e-3]))
    stops = np.maximum.reduceat(rows[:, 1], firsts).tolist()
    return [(start, stop, int(solid)) for (start, _, solid), stop in zip(rows[firsts].tolist(), stops, strict=True)]
