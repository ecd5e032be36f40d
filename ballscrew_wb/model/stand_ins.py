"""The links that show an axis's parts in an Assembly."""

from typing import Any

from ballscrew_wb.model.frame.references import container_placement


def stand_ins(part: Any) -> list[Any]:
    """The links that show a part in an assembly."""
    return [link for link in part.InList if link.isDerivedFrom("App::Link") and getattr(link, "StandsIn", False)]


def place_stand_ins(part: Any) -> None:
    """Move them to where the part is. An expression would do, but it would undo every drag of the nut."""
    for link in stand_ins(part):
        link.Placement = container_placement(link).inverse().multiply(part.getGlobalPlacement())
        for joint in link.InList:
            if {"ObjectToGround", "Placement"} <= set(joint.PropertiesList):
                joint.Placement = link.Placement  # FreeCAD 1.0 keeps a grounded part's place in its joint
