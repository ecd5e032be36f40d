"""The mass of bodies in the model."""

from collections.abc import Iterator
from typing import Any

import Part

from ballscrew_wb.errors import InputError
from ballscrew_wb.model.frame.references import are_holes_of
from ballscrew_wb.text import tr

# The properties by which a feature uses up another one, which then is no part of its own.
_CONSUMING = ("Base", "Tool", "Shapes", "Source", "Objects", "Links", "BaseFeature")


def bodies_mass_kg(axis: Any) -> float:
    if axis.LoadSource in ("duty", "spreadsheet"):
        return 0.0
    return mass_kg(axis.MovingBodies, axis.Density, axis if axis.Seat != "none" else None)


def mass_kg(bodies: list[Any], density_kg_m3: float, axis: Any = None) -> float:
    """Each body weighs by its material; one without a material weighs by the given density.

    The holes that `axis` has cut do not count, or drilling a carriage would size its drive anew.
    """
    total = 0.0
    for body in bodies:
        if any(
            other is not body and other.isDerivedFrom("App::Part") and other.hasObject(body, True) for other in bodies
        ):
            continue  # it is counted with its Part
        leaves = list(solid_objects(body))
        if not leaves:
            raise InputError(tr("{name} has no solid, so it has no mass; take it out of MovingBodies", name=body.Label))
        for leaf in leaves:
            leaf = leaf.Base if _are_holes_of(leaf, axis) and leaf.Base else leaf
            blank = leaf.Tip.BaseFeature if _are_holes_of(getattr(leaf, "Tip", None), axis) else leaf
            density = material_density_kg_m3(leaf) or density_kg_m3
            if density <= 0:
                raise InputError(tr("{name} has no material; give it one, or give a Density", name=leaf.Label))
            total += density * sum(solid.Volume for solid in Part.getShape(blank).Solids) * 1e-9
    return round(total, 6)


def _are_holes_of(obj: Any, axis: Any) -> bool:
    return bool(axis) and are_holes_of(obj, axis)


def placed_solids(obj: Any) -> Iterator[Any]:
    """The objects that make up `obj` where it is. A Link stands for all that it shows."""
    if obj.isDerivedFrom("App::Part") or obj.isDerivedFrom("App::DocumentObjectGroup"):
        for member in _members(obj):
            yield from placed_solids(member)
    elif any(solid_objects(obj)):
        yield obj


def _members(group: Any) -> list[Any]:
    """Without those that another one uses up, or that a folder in the group holds."""
    members = group.Group
    grouped = [
        inner for member in members if member.isDerivedFrom("App::DocumentObjectGroup") for inner in member.Group
    ]
    used = [item for member in members for name in _CONSUMING for item in _as_list(getattr(member, name, None))]
    return [member for member in members if member not in used and member not in grouped]


def solid_objects(obj: Any) -> Iterator[Any]:
    """The objects that make up `obj`, each once for every copy of it."""
    source = obj.getLinkedObject()
    if getattr(obj, "ElementCount", 0) and obj.isDerivedFrom("App::Link"):
        yield from list(solid_objects(obj.LinkedObject)) * obj.ElementCount
    elif source.isDerivedFrom("App::Part") or source.isDerivedFrom("App::DocumentObjectGroup"):
        for member in _members(source):
            yield from solid_objects(member)
    elif source.isDerivedFrom("Part::Feature") and source.Shape.Solids:
        yield source


def material_density_kg_m3(obj: Any) -> float | None:
    """FreeCAD has materials from 1.0 on. Its default one is a placeholder of 1 kg/m³."""
    material = getattr(obj, "ShapeMaterial", None)
    if material is None or material.Name == "Default" or not material.hasPhysicalProperty("Density"):
        return None
    density = material.getPhysicalValue("Density")
    value: float = density.Value * 1e9 if density is not None else 0.0
    return value if value > 0 else None


def _as_list(value: Any) -> list[Any]:
    return value if isinstance(value, list) else [value]
