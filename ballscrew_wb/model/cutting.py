"""Finds the plates that carry an axis, and gives them their holes: all of them, or none."""

from collections.abc import Sequence
from typing import Any

import FreeCAD
import Part

from ballscrew_wb.errors import BallScrewError, InputError
from ballscrew_wb.model.axis_object import sizing_of
from ballscrew_wb.model.frame.drilling import carries, cutters
from ballscrew_wb.model.frame.plates import frame_in, own_holes, plate_of, seat_objects, to_drill, undrilled_plate
from ballscrew_wb.model.frame.readers import frame_kind
from ballscrew_wb.model.frame.references import containers
from ballscrew_wb.model.holes_object import MountingHoles
from ballscrew_wb.model.objects import AxisObject
from ballscrew_wb.model.part_object import all_pieces_of
from ballscrew_wb.model.patterns import parts_without_material, patterns_of
from ballscrew_wb.model.placing.carriage import Carriage, carrier_z, middle_z, moving_objects
from ballscrew_wb.model.proxy import update
from ballscrew_wb.sizing.layout.layout import ROLES, SLIDES
from ballscrew_wb.text import tr


def cut_holes(axis: AxisObject, plates: Sequence[Any]) -> list[Any]:
    """Drill each plate for the parts that it carries, and return the drilled objects.

    If `plates` is empty, they are those that the axis is seated on, and the carriage among its moving bodies.
    A hole that would miss the frame, break out of an edge or run along a plate raises `InputError`,
    and nothing is changed.
    """
    axis.Document.recompute()
    position = axis.NutPosition
    try:
        slid = not plates and _slide_nut(axis)
        mounted = _selected(axis, plates) if plates else _seated(axis)
        for plate, roles in mounted.items():
            _try_drilling(axis, plate, roles)
    except BallScrewError:
        update(axis, NutPosition=position)
        axis.Document.recompute()
        raise
    made = [_holes_in(axis, plate, roles) for plate, roles in mounted.items()]
    if slid:
        axis.NutHeldAt = [axis.NutPosition.Value]
    axis.Document.recompute()
    if not plates and (misfit := Carriage(axis, sizing_of(axis).nearest.layout).misfit()):
        FreeCAD.Console.PrintWarning(f"{axis.Label}: {misfit}\n")
    return made


def _selected(axis: AxisObject, plates: Sequence[Any]) -> dict[Any, list[str]]:
    mounted = {plate: _mounted_on(axis, plate) for plate in (to_drill(axis, plate) for plate in plates)}
    for plate, roles in mounted.items():
        if not roles:
            raise InputError(
                tr("{name} is neither under a support nor at the nut; select a plate that is", name=plate.Label)
            )
    return mounted


def can_drill(axis: AxisObject) -> bool:
    """Whether the axis knows its plates, so that none need be selected."""
    return any(Part.getShape(obj).Solids for obj in seat_objects(axis))


def _seated(axis: AxisObject) -> dict[Any, list[str]]:
    mounted = {}
    if frame_kind(axis).is_known:
        moving = [to_drill(axis, solid) for solid in moving_objects(axis)]
        plates = dict.fromkeys([*(to_drill(axis, obj) for obj in seat_objects(axis)), *moving])
        for fault in parts_without_material(axis, [undrilled_plate(axis, plate) for plate in plates]).values():
            raise InputError(fault)
        mounted = {plate: roles for plate in plates if (roles := _mounted_on(axis, plate))}
    if not mounted:
        raise InputError(tr("Select the plates that the supports and the nut are bolted to."))
    return mounted


def _slide_nut(axis: AxisObject) -> bool:
    """Until its flange lies on the carriage that the screw passes through, or its housing is under the carriage."""
    all_pieces_of(axis)  # raises where no design passes
    layout = sizing_of(axis).nearest.layout
    if "NutPosition" in dict(axis.ExpressionEngine):
        return False
    for body, z in Carriage(axis, layout).nut_positions():
        follows_the_nut = axis in undrilled_plate(axis, to_drill(axis, body)).OutListRecursive
        if not follows_the_nut and abs(position := z - layout.flange_z()) <= layout.stroke / 2:
            update(axis, NutPosition=round(position, 6))
            axis.Document.recompute()
            return True
    return False


def _mounted_on(axis: AxisObject, plate: Any) -> list[str]:
    blank = undrilled_plate(axis, plate)
    shape, patterns = Part.getShape(blank), patterns_of(axis, frame_in(blank, axis))
    return list(dict.fromkeys(role for role, pattern in patterns if shape.Solids and carries(shape, pattern)))


def _try_drilling(axis: AxisObject, plate: Any, roles: list[str]) -> None:
    """Raises `InputError` if it cannot be done."""
    upstream = axis.OutListRecursive
    holders = [plate] if plate.isDerivedFrom("PartDesign::Body") and not frame_kind(axis).is_known else []
    if whole := next((obj for obj in (*holders, *containers(plate)) if obj in upstream), None):
        raise InputError(
            tr(
                "{axis} is placed by the whole of {name}, so holes in it would place themselves; "
                "pick the axis on a face or sketch inside the Body",
                axis=axis.Label,
                name=whole.Label,
            )
        )
    blank, holes = undrilled_plate(axis, plate), own_holes(axis, plate)
    for role, pattern in patterns_of(axis, frame_in(blank, axis)):
        if role in roles:
            cutters(Part.getShape(blank), blank.Label, pattern, tapped=not holes or holes.HoleType == "tapped")


def _holes_in(axis: AxisObject, plate: Any, roles: list[str]) -> Any:
    if not (obj := own_holes(axis, plate)):
        # A Body that places the axis through a Link cannot depend on it, so a drilled copy stands in.
        if plate.isDerivedFrom("PartDesign::Body") and plate not in axis.OutListRecursive:
            obj = plate.newObject("PartDesign::FeaturePython", "MountingHoles")
            MountingHoles().attach_to(obj)
            obj.setEditorMode("Base", 2)
            obj.BaseFeature.Visibility = False
        else:
            obj = MountingHoles.create(axis.Document, "MountingHoles")
            if container := plate.getParentGeoFeatureGroup():
                container.addObject(obj)
            obj.Base, plate.Visibility = plate, False
        obj.Label = tr("{name} drilled", name=plate.Label)
    obj.Axis, obj.Mounted, obj.ThroughAll = axis, roles, False
    if any(ROLES[role].motion == SLIDES for role in roles):
        obj.NutAt = [carrier_z(axis) - middle_z(Part.getShape(plate_of(obj)), frame_in(obj, axis))]
    return obj
