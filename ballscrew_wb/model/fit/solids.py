"""The solids that the checks work on. All are in the coordinates of the axis's line, which no design changes."""

from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from itertools import pairwise
from typing import Any

import FreeCAD
import numpy as np
import Part
from FreeCAD import Vector

from ballscrew_wb.axis.position import MEASURED_WITHIN_MM
from ballscrew_wb.catalog.part import Record, Rod, Slab
from ballscrew_wb.mechanics.arrays import Array
from ballscrew_wb.model.frame.mesh import Mesh, mesh_of, unsound_shape

ALONG = Vector(0, 0, 1)
OUTWARDS = np.array([[-1.0], [1.0]])  # added to a box, it enlarges it


@dataclass(eq=False)
class Body:
    """One solid of the machine."""

    label: object
    solid: Any
    owner: Any = None  # the document object; None for a part of the drive
    role: str = ""  # of a part of the drive
    _shared: dict[tuple[float, ...], list[Any]] = field(default_factory=dict, init=False, repr=False)

    @cached_property
    def box(self) -> Array:
        return roomy_box(self.solid)

    @cached_property
    def mesh(self) -> Mesh:
        return mesh_of([self.solid], str(self.label))

    @cached_property
    def tight_box(self) -> Array:
        corners = self.mesh.triangles.reshape(-1, 3)
        return np.array([corners.min(axis=0), corners.max(axis=0)])

    def is_over(self, x: float, width: float) -> bool:
        """Whether it reaches into a strip along the screw."""
        return bool(self.box[0, 0] < x + width / 2 and self.box[1, 0] > x - width / 2)

    def moved(self, distance: float) -> "Body":
        """Along the screw."""
        if abs(distance) < 1e-9:
            return self
        solid = placed(self.solid, FreeCAD.Placement(ALONG * distance, FreeCAD.Rotation()))
        return Body(self.label, solid, self.owner, self.role)

    def overlaps(self, solid: Any, holes: Sequence[Any] = ()) -> list[Any]:
        """What it shares with `solid`, once the holes are cut. A sliver within the model's accuracy is nothing."""
        if not boxes_meet(self.box, roomy_box(solid)):
            return []
        # Most edits leave most parts of the drive as they were.
        key = solid.countElement("Face"), *(round(value, 5) for vertex in solid.Vertexes for value in vertex.Point)
        try:
            if (shared := self._shared.get(key)) is None:
                shared = self._shared[key] = [piece for piece in solid.common(self.solid).Solids if _is_deep(piece)]
            return [rest for piece in shared for rest in piece.cut(holes).Solids if _is_deep(rest)] if holes else shared
        except (Part.OCCError, ValueError):
            raise unsound_shape(str(self.label)) from None


def owners_of(bodies: Iterable[Body]) -> list[Any]:
    return [*dict.fromkeys(body.owner for body in bodies)]


def _is_deep(shared: Any) -> bool:
    return bool(2 * abs(shared.Volume) > MEASURED_WITHIN_MM * shared.Area)


def placed(shape: Any, placement: Any) -> Any:
    """The same geometry, moved without copying it, and without the names of its elements.

    FreeCAD 1.0 can crash in a boolean of shapes whose names come from different documents.
    """
    moved = Part.Shape(shape)
    if hasattr(moved, "ElementMap"):
        moved.ElementMap, moved.Hasher, moved.Tag = {}, None, 0
    moved.Placement = placement.multiply(shape.Placement)
    return moved.Solids[0] if moved.ShapeType == "Solid" else moved


def roomy_box(shape: Any) -> Array:
    """Its lowest and highest corner. The quick box goes by the view's triangles, which lie inside a curve."""
    box = shape.BoundBox
    spare = 0.5 + 0.002 * box.DiagonalLength
    return corners_of(box) + spare * OUTWARDS


def corners_of(box: Any) -> Array:
    return np.array([(box.XMin, box.YMin, box.ZMin), (box.XMax, box.YMax, box.ZMax)])


def exact_box(shape: Any) -> Any:
    """`BoundBox` goes by the view's triangles, or by a spline's poles."""
    return shape.copy().optimalBoundingBox()  # a copy has no triangles; FreeCAD 0.20 takes no arguments here


def boxes_meet(first: Array, second: Array, deeper_than: float | Array = 0.0) -> Any:
    """Either may be an array of boxes."""
    depths = np.minimum(first[..., 1, :], second[..., 1, :]) - np.maximum(first[..., 0, :], second[..., 0, :])
    return (depths > deeper_than).all(axis=-1)


def along_the_line(boxes: Iterable[Array]) -> Array:
    """All that the boxes would pass if they travelled for ever."""
    endless = np.array(list(boxes)).reshape(-1, 2, 3)
    endless[:, :, 2] = -np.inf, np.inf
    return endless


def outline_solids(record: Record) -> list[Any]:
    """They enclose the part, and need no CadQuery. What turns fills its whole circle, and a cover its widest one."""
    return [simple_solid(solid) for solid in record.outline() if solid.stop > solid.start]


@lru_cache(maxsize=512, typed=True)
def simple_solid(solid: Rod | Slab) -> Any:
    length = solid.stop - solid.start
    if isinstance(solid, Slab):
        corner = Vector(solid.x - solid.width / 2, solid.bottom, solid.start)
        return Part.makeBox(solid.width, solid.top - solid.bottom, length, corner)
    rod = Part.makeCylinder(solid.diameter / 2, length, ALONG * solid.start)
    if not 0 < solid.flats < solid.diameter:
        return rod
    between = Slab(
        solid.flats if solid.square else 2 * solid.diameter, -solid.flats / 2, solid.flats / 2, solid.start, solid.stop
    )
    return rod.common(simple_solid(between)).Solids[0]


def prisms(shape: Any) -> list[Any]:
    """A nut or a housing as a stack of prisms along Z, one for each step of its outside."""
    faces = [face for face in shape.Faces if isinstance(face.Surface, Part.Plane | Part.Cylinder | Part.Cone)]
    flat = [face for face in faces if isinstance(face.Surface, Part.Plane) and abs(face.Surface.Axis.z) > 1 - 1e-9]
    levels = sorted({round(face.Surface.Position.z, 6) for face in flat})
    skin = Part.makeCompound([face for face in faces if face not in flat])
    steps: list[tuple[Any, float, float]] = []
    for low, high in pairwise(levels):
        # A grease port or a bolt hole notches the outline at some heights.
        cuts = [face for share in (0.03, 0.5, 0.97) for face in _outlines(skin, low + share * (high - low))]
        face = max(cuts, key=lambda face: face.Area)
        if steps and abs(steps[-1][0].Area - face.Area) < 1e-6:
            face, low, _ = steps.pop()
        steps.append((face, low, high))
    return [
        face.translated(ALONG * (low - face.CenterOfMass.z)).extrude(ALONG * (high - low)) for face, low, high in steps
    ]


def _outlines(skin: Any, z: float) -> list[Any]:
    reach = skin.BoundBox.DiagonalLength
    edges = skin.section(Part.makePlane(2 * reach, 2 * reach, Vector(-reach, -reach, z))).Edges
    faces = []
    for run in Part.sortEdges(edges):
        with suppress(Part.OCCError):  # a cut that grazes a hole or the thread leaves loose ends
            if (wire := Part.Wire(run)).isClosed():
                faces.append(Part.Face(wire))
    return faces
