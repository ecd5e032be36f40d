"""The mass of bodies in the model."""

from typing import Any

import Part

from ballscrew_wb.errors import InputError
from ballscrew_wb.model.frame.plates import plate_of
from ballscrew_wb.model.frame.readers import frame_kind
from ballscrew_wb.model.frame.references import are_holes_of
from ballscrew_wb.model.frame.tree import Occurrence, linked, originals, parts_within, within
from ballscrew_wb.model.objects import AxisObject
from ballscrew_wb.text import tr


def bodies_mass_kg(axis: AxisObject) -> float:
    """Each body weighs by its material; one without a material weighs by the axis's Density."""
    if axis.LoadSource in ("duty", "spreadsheet"):
        return 0.0
    for body in axis.MovingBodies:
        if not has_solid(body):
            raise InputError(tr("{name} has no solid, so it has no mass; take it out of MovingBodies", name=body.Label))
    total, replaced = 0.0, parts_within(axis.Replaces)
    for item in within(axis.MovingBodies):
        if replaced.isdisjoint(item.own_path) and (volume := _volume_mm3(item, axis)):
            density = _density_kg_m3(item.source) or axis.Density
            if density <= 0:
                raise InputError(tr("{name} has no material; give it one, or give a Density", name=item.source.Label))
            total += density * volume * 1e-9
    return round(total, 6)


def has_solid(body: Any) -> bool:
    return any(item.source.Shape.Solids for item in within([body]))


def needs_density(axis: AxisObject) -> bool:
    """Whether any of its moving bodies lacks a material."""
    return any(item.source.Shape.Solids and not _density_kg_m3(item.source) for item in within(axis.MovingBodies))


def _volume_mm3(item: Occurrence, axis: AxisObject) -> float:
    """The holes that the axis has cut do not count, or drilling a carriage would size its drive anew."""
    holes = getattr(item.source, "Tip", None) or item.source
    blank = plate_of(holes) if are_holes_of(holes, axis) and frame_kind(axis).is_known else None
    return sum(abs(solid.Volume) for solid in (Part.getShape(blank) if blank else item.shape()).Solids)


def _density_kg_m3(obj: Any) -> float | None:
    """A mirror, a clone or a drilled plate without a material has that of its original."""
    sources = linked(obj, "Base") if getattr(obj, "BallScrewType", "") == "holes" else originals(obj)
    inherited = (_density_kg_m3(source.getLinkedObject()) for source in sources)
    return material_density_kg_m3(obj) or next(filter(None, inherited), None)


def material_density_kg_m3(obj: Any) -> float | None:
    """FreeCAD has materials from 1.0 on. Its default one is a placeholder of 1 kg/m³."""
    material = getattr(obj, "ShapeMaterial", None)
    if material is None or material.Name == "Default" or not material.hasPhysicalProperty("Density"):
        return None
    density = material.getPhysicalValue("Density")
    value: float = density.Value * 1e9 if density is not None else 0.0
    return value if value > 0 else None
