"""The links that show an axis's parts in an Assembly."""

from contextlib import suppress
from typing import Any

from ballscrew_wb.model.frame.references import container_placement
from ballscrew_wb.model.objects import AxisObject, PartObject


def stand_ins(part: PartObject) -> list[Any]:
    """The links that show a part in an assembly."""
    return [link for link in part.InList if link.isDerivedFrom("App::Link") and getattr(link, "StandsIn", False)]


def place_stand_ins(part: PartObject) -> None:
    """Move them to where the part is. An expression would do, but it would undo every drag of the nut."""
    for link in stand_ins(part):
        placement = container_placement(part).multiply(part.Placement)
        link.Placement = container_placement(link).inverse().multiply(placement)
        for joint in link.InList:
            if {"ObjectToGround", "Placement"} <= set(joint.PropertiesList):
                joint.Placement = link.Placement  # FreeCAD 1.0 keeps a grounded part's place in its joint


def bind_pitch(joint: Any, axis: AxisObject) -> None:
    if joint.getTypeIdOfProperty("Distance") == "App::PropertyLength":
        with suppress(ValueError):  # a FreeCAD that does not know this status
            joint.setPropertyStatus("Distance", "AllowNegativeValues")
    joint.setExpression("Distance", f"-{axis.Name}.TravelPerTurn")
    joint.Distance = -axis.TravelPerTurn.Value


def mend_screw_joints(axis: AxisObject, part: PartObject) -> None:
    """On opening an older document, FreeCAD 1.1 drops a screw joint's expression, and makes a negative pitch 0."""
    for joint in part.InList if stand_ins(part) else ():  # only our joints name the parts, in their placements
        if getattr(joint, "JointType", "") == "Screw" and "Distance" not in dict(joint.ExpressionEngine):
            pitch = float(getattr(joint.Distance, "Value", joint.Distance))
            if pitch in (0, -axis.TravelPerTurn.Value):  # any other is the user's own
                bind_pitch(joint, axis)
