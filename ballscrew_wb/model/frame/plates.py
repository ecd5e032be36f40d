"""The plates that carry an axis, and the objects that hold their holes."""

from typing import Any

import FreeCAD
import Part

from ballscrew_wb.model.frame.probe import extent
from ballscrew_wb.model.frame.readers import READERS
from ballscrew_wb.model.frame.references import (
    are_holes_of,
    container_placement,
    global_frame,
    linked_references,
)
from ballscrew_wb.model.objects import AxisObject, HolesObject


def seat_objects(axis: AxisObject) -> list[Any]:
    """Those that the axis is seated on. Bores and blocks that only mark its line are none."""
    return [obj for obj, _ in linked_references(axis, READERS[axis.Seat].carried_by)]


def holes_of_axis(axis: AxisObject) -> list[HolesObject]:
    return [obj for obj in dict.fromkeys(axis.InList) if are_holes_of(obj, axis)]


def plate_of(holes: HolesObject) -> Any:
    return getattr(holes, "BaseFeature", None) or holes.Base


def frame_in(obj: Any, axis: AxisObject) -> Any:
    """The axis's frame in the coordinates of the object's shape."""
    return container_placement(obj).inverse().multiply(global_frame(axis))


def middle_z(shape: Any, frame: Any) -> float:
    return sum(extent(shape, frame.Base, frame.Rotation.multVec(FreeCAD.Vector(0, 0, 1)))) / 2


def drilled_nut_z(axis: AxisObject, frame: Any) -> float | None:
    """About where a drilled carriage has its holes for the nut, along a global frame."""
    for holes in holes_of_axis(axis):
        if holes.NutAt and (plate := plate_of(holes)) and (shape := Part.getShape(plate)).Solids:
            return holes.NutAt[0] + middle_z(shape, container_placement(holes).inverse().multiply(frame))
    return None


def to_drill(axis: AxisObject, plate: Any) -> Any:
    """A feature's Body, and a plate as other axes have drilled it."""
    container = plate.getParentGeoFeatureGroup()
    if container and container.isDerivedFrom("PartDesign::Body"):
        plate = container
    while later := next((obj for obj in plate.InList if _are_holes(obj) and obj.Base is plate), None):
        if later.Axis is axis:
            return later
        plate = later
    return plate


def own_holes(axis: AxisObject, plate: Any) -> HolesObject | None:
    """Those that this axis has cut in it before."""
    features = plate.Group if plate.isDerivedFrom("PartDesign::Body") else [plate]
    return next((obj for obj in features if are_holes_of(obj, axis)), None)


def undrilled_plate(axis: AxisObject, plate: Any) -> Any:
    return plate_of(holes) if (holes := own_holes(axis, plate)) else plate


def _are_holes(obj: Any) -> bool:
    return getattr(obj, "BallScrewType", "") == "holes"
