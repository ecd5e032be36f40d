"""The order of a part's faces, which decides their numbers and those of its edges and vertices.

References, attachments and joints hold on to these numbers. So the faces that do not depend on the thread come first,
in an order that depends neither on the screw's length nor on the way in which a boolean left them.
"""

from collections.abc import Callable

import cadquery as cq
from OCP.BRep import BRep_Tool
from OCP.TopAbs import TopAbs_VERTEX
from OCP.TopExp import TopExp
from OCP.TopoDS import TopoDS
from OCP.TopTools import TopTools_IndexedMapOfShape

from ballscrew_wb.catalog.part import Point


def ordered_faces(solid: cq.Shape, of_thread: Callable[[list[Point]], bool]) -> list[cq.Face]:
    """Along Z, with those last for whose vertices `of_thread` is true."""

    def place(face: cq.Face) -> tuple[bool, float, float, list[Point]]:
        corners = vertices(face)
        points = sorted((round(z, 4), round(x, 4), round(y, 4)) for x, y, z in corners)
        return of_thread(corners), points[0][0], points[-1][0], points

    return sorted(solid.Faces(), key=place)


def is_at_an_end(corners: list[Point], length: float) -> bool:
    """Whether a face lies flat at Z = 0 or at `length`."""
    return any(all(abs(z - end) < 1e-5 for _, _, z in corners) for end in (0.0, length))


def vertices(shape: cq.Shape) -> list[Point]:
    """Several times faster than CadQuery's own."""
    found = TopTools_IndexedMapOfShape()
    TopExp.MapShapes_s(shape.wrapped, TopAbs_VERTEX, found)
    return [BRep_Tool.Pnt_s(TopoDS.Vertex_s(found.FindKey(n))).Coord() for n in range(1, found.Extent() + 1)]
