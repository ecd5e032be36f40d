"""Shapes and placements in the plain forms that pass to and from FreeCAD."""

import io
from collections.abc import Sequence

import cadquery as cq

CADQUERY_VERSION: str = cq.__version__


def brep_text(shape: cq.Shape) -> str:
    stream = io.BytesIO()
    shape.exportBrep(stream)
    return stream.getvalue().decode("ascii")


def frame_location(origin: Sequence[float], x_axis: Sequence[float], z_axis: Sequence[float]) -> cq.Location:
    return cq.Location(cq.Plane(cq.Vector(*origin), cq.Vector(*x_axis), cq.Vector(*z_axis)))
