"""What a feature of FreeCAD's is made from: what it uses up, and what it copies."""

from typing import Any

import FreeCAD

_USED_UP = ("Base", "Tool", "Shapes", "Links", "Source", "Objects", "Faces")


def linked(obj: Any, *names: str) -> list[Any]:
    """The objects in those of the named properties that `obj` has, without their elements' names."""

    def objects(value: Any) -> list[Any]:
        if isinstance(value, list | tuple):
            return [found for item in value for found in objects(item)]
        return [value] if isinstance(value, FreeCAD.DocumentObject) else []

    return objects([getattr(obj, name, None) for name in names])


def is_link(obj: Any) -> bool:
    """A link shows its target's properties, which are not its own."""
    return bool(obj.isDerivedFrom("App::Link") or obj.isDerivedFrom("App::LinkElement"))


def originals(obj: Any) -> list[Any]:
    """What a mirror or a clone shows once more."""
    if obj.isDerivedFrom("Part::Mirroring"):
        return linked(obj, "Source")
    if obj.isDerivedFrom("PartDesign::FeatureBase"):
        # Only its name tells a clone from the solid that a Body starts with.
        return [] if obj.Name.startswith("BaseFeature") else linked(obj, "BaseFeature")
    is_clone = obj.isDerivedFrom("Part::Feature") and hasattr(obj, "Objects") and hasattr(obj, "Scale")  # of Draft
    return linked(obj, "Objects") if is_clone else []


def inputs(obj: Any) -> list[Any]:
    """What a boolean, a fillet, a compound, an array or the like takes the place of."""
    if obj.isDerivedFrom("PartDesign::Body"):
        return [] if any(map(originals, obj.Group)) else linked(obj, "BaseFeature")
    if obj.isDerivedFrom("PartDesign::Boolean"):
        return linked(obj, "Group")
    if not obj.isDerivedFrom("Part::Feature") or obj.isDerivedFrom("PartDesign::Feature") or originals(obj):
        return []
    # A flat view of a solid, or a binder of its faces, leaves the solid in the model.
    if obj.isDerivedFrom("Part::Part2DObject") or (hasattr(obj, "Faces") and obj.TypeId != "Part::Thickness"):
        return []
    return linked(obj, *_USED_UP)


def stock(obj: Any) -> list[Any]:
    """The inputs that live on in `obj`: all but the tool of a cut."""
    if obj.isDerivedFrom("PartDesign::Boolean") and obj.Type != "Fuse":
        return []
    return linked(obj, "Base") if obj.isDerivedFrom("Part::Cut") else inputs(obj)


def is_mirrored(obj: Any) -> bool:
    """Whether a mirror, or a clone or link with a negative scale, turns right into left."""
    scale = getattr(obj, "ScaleVector" if is_link(obj) else "Scale", None)
    if isinstance(scale, FreeCAD.Vector):
        return bool(scale.x * scale.y * scale.z < 0)
    return bool(obj.isDerivedFrom("Part::Mirroring"))
