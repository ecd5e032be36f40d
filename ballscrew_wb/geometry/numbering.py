"""The order of a part's faces, which decides their numbers and those of its edges and vertices.

References, attachments and joints hold on to these numbers. So the faces that do not depend on the thread come first,
in an order that depends neither on the screw's length nor on the way in which a boolean left them.
"""

from collections.abc import Callable

import cadquery as cq


def ordered_faces(solid: cq.Shape, of_thread: Callable[[list[cq.Vector]], bool]) -> list[cq.Face]:
    """Along Z, with those last for whose corners `of_thread` is true."""

    def place(face: cq.Face) -> tuple[bool, float, float, list[tuple[float, ...]]]:
        corners = [cq.Vector(vertex.X, vertex.Y, vertex.Z) for vertex in face.Vertices()]
        points = sorted((round(corner.z, 4), round(corner.x, 4), round(corner.y, 4)) for corner in corners)
        return of_thread(corners), points[0][0], points[-1][0], list(points)

    return sorted(solid.Faces(), key=place)


def is_at_an_end(corners: list[cq.Vector], length: float) -> bool:
    """Whether a face lies flat at Z = 0 or at `length`."""
    return any(all(abs(corner.z - end) < 1e-5 for corner in corners) for end in (0.0, length))
