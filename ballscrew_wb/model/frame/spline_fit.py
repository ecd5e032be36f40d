"""Finds the plane, circle or cylinder in an edge or a face that an exporter stored as a B-spline."""

from typing import Any, NamedTuple

import FreeCAD
import numpy as np

from ballscrew_wb.mechanics.arrays import Array

TOLERANCE_MM = 0.01  # exporters approximate to a few µm

_STEPS = np.linspace(0.02, 0.98, 11)


class Round(NamedTuple):
    centre: Any
    axis: Any
    radius: float


def fit_circle(edge: Any) -> Round | None:
    points = _array(edge.discretize(24))
    centred = points - points.mean(axis=0)
    across, along, axis = np.linalg.svd(centred)[2]
    return _fit(points, across, along, axis) if np.abs(centred @ axis).max() < TOLERANCE_MM else None


def is_flat(face: Any) -> bool:
    points = _array([face.valueAt(*at) for at in _grid(face)])
    centred = points - points.mean(axis=0)
    return bool(np.abs(centred @ np.linalg.svd(centred, full_matrices=False)[2][2]).max() < TOLERANCE_MM)


def middle_of(outline: Any) -> Any:
    """The centroid of the area inside a flat wire. OCCT's own is some µm off for a B-spline."""
    points = _array(outline.discretize(2001))
    first, second = points[:-1] - points[0], points[1:] - points[0]
    triangles = np.cross(first, second)
    areas = triangles @ triangles.sum(axis=0)
    return FreeCAD.Vector(*(points[0] + areas @ (first + second) / (3 * areas.sum())).tolist())


def fit_cylinder(face: Any) -> Round | None:
    grid = _grid(face)
    points = _array([face.valueAt(*at) for at in grid])
    # Every normal is square to the axis.
    across, along, axis = np.linalg.svd(_array([face.normalAt(*at) for at in grid]), full_matrices=False)[2]
    return _fit(points, across, along, axis if (points[-1] - points[0]) @ axis > 0 else -axis)


def _fit(points: Array, across: Array, along: Array, axis: Array) -> Round | None:
    """The least-squares circle through the points as seen along the axis, if they all lie on it."""
    middle = points.mean(axis=0)
    flat = (points - middle) @ np.column_stack([across, along])
    centre = np.linalg.lstsq(np.column_stack([2 * flat, np.ones(len(flat))]), (flat**2).sum(axis=1), rcond=None)[0][:2]
    radii = np.linalg.norm(flat - centre, axis=1)
    # Any curve is round over a short stretch, so the arc must be about 60° or more.
    if np.ptp(radii) > 2 * TOLERANCE_MM or np.ptp(flat, axis=0).max() < 0.9 * radii.mean():
        return None
    at = middle + centre[0] * across + centre[1] * along
    return Round(FreeCAD.Vector(*at.tolist()), FreeCAD.Vector(*axis.tolist()), round(2 * float(radii.mean()), 2) / 2)


def _grid(face: Any) -> list[tuple[float, float]]:
    u0, u1, v0, v1 = face.ParameterRange
    return [(u0 + (u1 - u0) * u, v0 + (v1 - v0) * v) for u in _STEPS for v in _STEPS]


def _array(vectors: list[Any]) -> Array:
    return np.array([tuple(vector) for vector in vectors])
