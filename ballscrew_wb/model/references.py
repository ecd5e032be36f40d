"""Reads what the user picked in the model, in global coordinates."""

from dataclasses import dataclass
from typing import Any

import FreeCAD
import Part

from ballscrew_wb.errors import InputError
from ballscrew_wb.text import tr

#: An object and the path to an element of it, such as (pad, "Face2") or (link, "Pad.Edge1").
Reference = tuple[Any, str]

_Z = FreeCAD.Vector(0, 0, 1)
_DATUM_POINTS = ("PartDesign::Point", "PartDesign::CoordinateSystem", "App::Origin", "App::Point")


@dataclass(frozen=True)
class Feature:
    """A picked element, reduced to what places an axis."""

    label: str
    kind: str  # "point", "edge", "plane", "circle", "cylinder" or "line"
    point: Any  # its middle
    direction: Any  # a plane's normal; the axis of a circle, cylinder, line or edge; None for a point
    ends: tuple[Any, ...]  # of an edge or a cylinder
    rotation: Any  # of the object that it belongs to
    in_sketch: bool = False


def containers(obj: Any) -> list[Any]:
    """The Bodies and Parts that `obj` lies in, from the innermost out."""
    found = []
    while obj := obj.getParentGeoFeatureGroup():
        found.append(obj)
    return found


def container_placement(obj: Any) -> Any:
    """From the coordinates of `obj.Placement` to global ones."""
    placement = FreeCAD.Placement()
    for container in containers(obj):
        placement = container.Placement.multiply(placement)
    return placement


def innermost(obj: Any, path: str) -> Reference:
    """The same element without the Parts and Bodies in front of it; a Link stays.

    An axis that depended on a whole Part could not cut holes into that Part's plates.
    """
    while "." in path and not path.startswith(";") and obj.hasExtension("App::GroupExtension"):
        name, rest = path.split(".", 1)
        child = obj.getSubObject(f"{name}.", retType=1)
        if child is None or child.Document is not obj.Document:
            break
        obj, path = child, rest
    return obj, path


def label_of(obj: Any, path: str) -> str:
    element = path.rpartition(".")[2].lstrip("?")
    return f"{obj.Label} ({element})" if element else obj.Label


def read_feature(obj: Any, path: str) -> Feature:
    label = label_of(obj, path)
    outer = container_placement(obj)
    owner = obj.getSubObject(path[: path.rfind(".") + 1].partition(";")[0], retType=1)
    if owner is None:
        raise InputError(tr("{reference} no longer exists; pick the reference again", reference=label))
    placement = outer.multiply(obj.getSubObject(path[: path.rfind(".") + 1].partition(";")[0], retType=3))
    owner = owner.getLinkedObject()
    if datum := _datum(owner, placement, label):
        return datum
    try:
        shape = Part.getShape(obj, path, needSubElement=True).copy()
    except (Part.OCCError, FreeCAD.Base.FreeCADError, IndexError, ValueError, RuntimeError):
        shape = Part.Shape()
    if shape.isNull():
        raise InputError(tr("{reference} no longer exists; pick the reference again", reference=label))
    shape.Placement = outer.multiply(shape.Placement)
    found = _geometry(shape)
    if found is None:
        raise InputError(
            tr(
                "{reference} gives no axis; pick a straight edge, a flat or round face, a circle, a vertex or a datum",
                reference=label,
            )
        )
    return Feature(label, *found, placement.Rotation, owner.isDerivedFrom("Part::Part2DObject"))


def _datum(owner: Any, placement: Any, label: str) -> Feature | None:
    """Datums are endless, so only their placement counts."""
    if any(map(owner.isDerivedFrom, _DATUM_POINTS)) or "CoordinateSystem" in owner.TypeId:
        kind, local = "point", None
    elif owner.isDerivedFrom("PartDesign::Plane") or owner.isDerivedFrom("App::Plane"):
        kind, local = "plane", _Z
    elif owner.isDerivedFrom("PartDesign::Line") or owner.TypeId == "Part::DatumLine":
        kind, local = "line", _Z
    elif owner.isDerivedFrom("App::Line"):
        kind, local = "line", FreeCAD.Vector(1, 0, 0)
    else:
        return None
    direction = None if local is None else placement.Rotation.multVec(local)
    return Feature(label, kind, placement.Base, direction, (), placement.Rotation)


def _geometry(shape: Any) -> tuple[str, Any, Any, tuple[Any, ...]] | None:
    if shape.Faces:
        return _face(shape.Faces[0]) if len(shape.Faces) == 1 else None
    if shape.Edges:
        return _edge(shape.Edges[0]) if len(shape.Edges) == 1 else None
    return ("point", shape.Vertexes[0].Point, None, ()) if len(shape.Vertexes) == 1 else None


def _edge(edge: Any) -> tuple[str, Any, Any, tuple[Any, ...]] | None:
    curve = edge.Curve
    if isinstance(curve, Part.Circle):
        return "circle", curve.Center, curve.Axis, ()
    first, last = edge.valueAt(edge.FirstParameter), edge.valueAt(edge.LastParameter)
    if edge.Length < 1e-6 or edge.Length - (last - first).Length > 1e-6:
        return None
    return "edge", (first + last) * 0.5, (last - first).normalize(), (first, last)


def _face(face: Any) -> tuple[str, Any, Any, tuple[Any, ...]] | None:
    surface = face.Surface
    if isinstance(surface, Part.Cylinder):
        low, high = face.ParameterRange[2:]
        ends = tuple(surface.Center + surface.Axis * along for along in (low, high))
        return "cylinder", (ends[0] + ends[1]) * 0.5, surface.Axis, ends
    if not face.findPlane():
        return None
    # The outline's middle, so that drilling the face does not move the axis.
    middle = Part.Face(face.OuterWire).CenterOfMass
    return "plane", middle, face.normalAt(*surface.parameter(middle)), ()
