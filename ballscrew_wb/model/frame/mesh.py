"""Solids as triangles, on which lines and sweeps are worked out far faster than by booleans. Flat faces stay exact."""

from collections import deque
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import MeshPart
import numpy as np
import Part

from ballscrew_wb.errors import InputError
from ballscrew_wb.mechanics import rays
from ballscrew_wb.mechanics.arrays import Array
from ballscrew_wb.mechanics.rays import Stretch
from ballscrew_wb.text import tr

CURVE_ERROR_MM = 0.02  # by which the triangles may miss a curved face


@dataclass(eq=False)
class Mesh:
    triangles: Array  # by triangle, corner and coordinate; anticlockwise as seen from outside
    error: float

    @cached_property
    def slopes(self) -> Array:
        """The Z of each triangle's unit normal."""
        normal = rays.normals(self.triangles)
        return np.asarray(normal[:, 2] / (np.linalg.norm(normal, axis=1) + 1e-8))


class _Known(NamedTuple):
    solid: Any
    corner: Any  # of its vertices the last, which tells a scaled copy from its original
    mesh: Mesh  # without the solid's placement


_known: deque[_Known] = deque(maxlen=400)


def mesh_of(solids: Iterable[Any], name: str) -> Mesh:
    """Raises `InputError`, with the name, for a solid whose faces do not close."""
    try:
        return joined([_placed(solid) for solid in solids])
    except (ValueError, TypeError, RuntimeError, Part.OCCError):
        raise unsound_shape(name) from None


def unsound_shape(name: str) -> InputError:
    return InputError(tr("{name} cannot be checked for clashes; mend its shape", name=name))


def joined(meshes: Sequence[Mesh]) -> Mesh:
    triangles = np.concatenate([np.empty((0, 3, 3)), *(mesh.triangles for mesh in meshes)])
    return Mesh(triangles, max((mesh.error for mesh in meshes), default=0.0))


def stretches(mesh: Mesh, origins: Sequence[Any], direction: Any) -> list[list[Stretch]]:
    return rays.stretches(mesh.triangles, origins, direction)


def _placed(solid: Any) -> Mesh:
    """A solid that is only moved, or shown again by a link, is meshed once."""
    placement = solid.Placement
    matrix = np.array(placement.toMatrix().A).reshape(4, 4)
    corner = placement.inverse().multVec(solid.Vertexes[-1].Point)
    known = next((item for item in _known if item.solid.isPartner(solid) and item.corner.isEqual(corner, 1e-6)), None)
    if not known:
        try:
            mesh = _tessellated(solid)
        except ValueError:  # OCCT gives up on some sound faces, and takes them as splines
            mesh = _tessellated(solid.toNurbs())
        known = _Known(solid, corner, Mesh((mesh.triangles - matrix[:3, 3]) @ matrix[:3, :3], mesh.error))
        _known.appendleft(known)
    return Mesh(
        (known.mesh.triangles.reshape(-1, 3) @ matrix[:3, :3].T + matrix[:3, 3]).reshape(-1, 3, 3), known.mesh.error
    )


def _tessellated(solid: Any) -> Mesh:
    copy = solid.copy()  # so that the view keeps its own triangles
    is_flat = all(isinstance(face.Surface, Part.Plane) for face in solid.Faces)
    if not is_flat:
        # This leaves its triangles on the copy, in double precision. `tessellate` would cut every small hole in 126.
        MeshPart.meshFromShape(Shape=copy, LinearDeflection=0.9 * CURVE_ERROR_MM, AngularDeflection=1.0)
    points, corners = copy.tessellate(1.0)  # so coarse that it keeps those
    if not corners:
        raise ValueError("the solid has no faces")
    triangles = np.array([(point.x, point.y, point.z) for point in points])[np.array(corners)]
    areas = rays.normals(triangles)
    if np.linalg.norm(areas.sum(axis=0)) > 1e-4 * np.linalg.norm(areas, axis=1).sum():
        raise ValueError("the solid's faces do not close")
    if ((triangles[:, 0] - triangles[0, 0]) * areas).sum() < 0:  # a mirror turns it inside out
        triangles = triangles[:, ::-1]
    return Mesh(triangles, 0.0 if is_flat else CURVE_ERROR_MM)
