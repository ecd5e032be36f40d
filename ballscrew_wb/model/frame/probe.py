"""Feels the user's solids: what was picked, and how far a face reaches."""

import math
from typing import Any

import FreeCAD
import Part

from ballscrew_wb.mechanics.rays import Stretch
from ballscrew_wb.model.frame.references import container_placement, path_to_owner
from ballscrew_wb.model.frame.spline_fit import is_flat

TOUCH_MM = 0.05  # what is nearer than this touches


def global_shape(obj: Any, path: str = "") -> Any:
    shape = Part.getShape(obj, path)
    return shape if shape.isNull() else shape.transformed(container_placement(obj).toMatrix())


def picked_shapes(obj: Any, path: str) -> tuple[Any, Any]:
    """The picked element and the solid that it lies on, globally. Both are None for a sketch or a datum."""
    whole = global_shape(obj, path_to_owner(path))
    if whole.isNull() or not whole.Solids or not (name := path.rpartition(".")[2]):
        return None, None
    element = whole.getElement(name)
    return element, (whole.ancestorsOfType(element, Part.Solid) or whole.Solids)[0]


def around(centre: Any, direction: Any, radius: float, count: int) -> list[Any]:
    """Points on a circle about a line. They are off the right angles, where they would graze the faces of a frame."""
    turn = FreeCAD.Rotation(FreeCAD.Vector(0, 0, 1), direction)
    angles = (0.2 + 2 * math.pi * n / count for n in range(count))
    return [centre + turn.multVec(FreeCAD.Vector(math.cos(angle), math.sin(angle), 0)) * radius for angle in angles]


def extent(shape: Any, origin: Any, direction: Any) -> Stretch:
    along = [
        (point - origin).dot(direction)
        for edge in shape.Edges
        if not edge.Degenerated
        for point in edge.discretize(2 if isinstance(edge.Curve, Part.Line) else 17)
    ]
    return min(along), max(along)


def flat_normal(face: Any) -> Any:
    """Out of the material; None unless the face is flat."""
    surface = face.Surface
    if isinstance(surface, Part.Plane) or (isinstance(surface, Part.BSplineSurface) and is_flat(face)):
        return face.normalAt(*face.ParameterRange[::2])
    return None


def straight_edges(shape: Any) -> list[Any]:
    """Each as a vector from end to end, the longest first."""
    chords = ((edge.Vertexes[-1].Point - edge.Vertexes[0].Point, edge) for edge in shape.Edges if not edge.Degenerated)
    found = [chord for chord, edge in chords if chord.Length > max(edge.Length - 1e-4, TOUCH_MM)]
    return sorted(found, key=lambda chord: -round(chord.Length, 3))


def is_parallel(first: Any, second: Any) -> bool:
    return bool(first.cross(second).Length < 1e-3 * first.Length * second.Length)


def is_square(first: Any, second: Any) -> bool:
    return bool(abs(first.dot(second)) < 1e-3 * first.Length * second.Length)
