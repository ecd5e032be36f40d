"""Finds the plates that carry an axis, and gives them their holes: all of them, or none."""

from collections.abc import Sequence
from typing import Any

import FreeCAD
import Part

from ballscrew_wb.errors import BallScrewError, InputError
from ballscrew_wb.model.axis_object import global_frame, sizing_of, stroke_position
from ballscrew_wb.model.frame.drilling import carries, cutters
from ballscrew_wb.model.frame.mass import placed_solids
from ballscrew_wb.model.frame.probe import around, global_shape, stretches
from ballscrew_wb.model.frame.references import REFERENCES, containers, linked_references
from ballscrew_wb.model.holes_object import MountingHoles, carrier_z, frame_in, middle_z, patterns_of, plate_of
from ballscrew_wb.model.part_object import all_pieces_of
from ballscrew_wb.model.proxy import update
from ballscrew_wb.sizing.arrange.layout import ROLES, SLIDES
from ballscrew_wb.text import tr


def cut_holes(axis: Any, plates: Sequence[Any]) -> list[Any]:
    """Drill each plate for the parts that it carries, and return the drilled objects.

    If `plates` is empty, they are those that the axis is seated on, and the carriage among its moving bodies.
    A hole that would break out of an edge or run along a plate raises `InputError`, and nothing is changed.
    """
    axis.Document.recompute()
    position = axis.NutPosition
    try:
        mounted = _selected(axis, plates) if plates else _seated(axis)
        for plate, roles in mounted.items():
            _try_drilling(axis, plate, roles)
    except BallScrewError:
        update(axis, NutPosition=position)
        axis.Document.recompute()
        raise
    made = [_holes_in(axis, plate, roles) for plate, roles in mounted.items()]
    axis.Document.recompute()
    return made


def _selected(axis: Any, plates: Sequence[Any]) -> dict[Any, list[str]]:
    mounted = {plate: _mounted_on(axis, plate) for plate in (_target(axis, plate) for plate in plates)}
    for plate, roles in mounted.items():
        if not roles:
            raise InputError(
                tr("{name} is neither under a support nor at the nut; select a plate that is", name=plate.Label)
            )
    return mounted


def can_drill(axis: Any) -> bool:
    """Whether the axis knows its plates, so that none need be selected."""
    return any(Part.getShape(obj).Solids for obj in _seats(axis))


def _seats(axis: Any) -> list[Any]:
    """The objects that the axis is seated on. Bores and blocks that only mark its line are none."""
    names = {"none": (), "between": ("StandFace",)}.get(axis.Seat, (*REFERENCES, "StandFace"))
    return [obj for obj, _ in linked_references(axis, names)]


def _seated(axis: Any) -> dict[Any, list[str]]:
    mounted = {}
    if axis.Seat != "none":
        moving = [_target(axis, solid) for body in axis.MovingBodies for solid in placed_solids(body)]
        _slide_nut(axis, [body for body in moving if axis not in _undrilled(axis, body).OutListRecursive])
        plates = dict.fromkeys([*(_target(axis, obj) for obj in _seats(axis)), *moving])
        mounted = {plate: roles for plate in plates if (roles := _mounted_on(axis, plate))}
    if not mounted:
        raise InputError(tr("Select the plates that the supports and the nut are bolted to."))
    return mounted


def _slide_nut(axis: Any, bodies: Sequence[Any]) -> None:
    """Until its flange lies on the carriage that the screw passes through, or its housing is under the carriage."""
    all_pieces_of(axis)  # raises where no design passes
    layout = sizing_of(axis).nearest.layout
    if "NutPosition" in dict(axis.ExpressionEngine):
        return
    frame, housing, now = global_frame(axis), layout.nut_housing, carrier_z(axis)
    way, radius = (
        frame.Rotation.multVec(FreeCAD.Vector(0, 0, 1)),
        (layout.nut.bolt_circle or layout.nut.body_diameter + 4) / 2,
    )
    centre = frame.multVec(FreeCAD.Vector(-layout.spacing / 2, housing.centre_height + 0.5 if housing else 0, 0))
    probes = [centre] if housing else around(centre, way, radius, 8)
    for body in bodies:
        lines = stretches(global_shape(_undrilled(axis, body)), probes, way)
        if sum(map(bool, lines)) > len(probes) / 2:
            start, stop = min(line[0][0] for line in lines if line), max(line[-1][1] for line in lines if line)
            if housing and start <= now <= stop - housing.length:
                return
            target = (start + stop - housing.length) / 2 if housing else start
            position = stroke_position(axis, layout) + target - now
            if 0 <= position <= layout.stroke:
                axis.NutPosition = round(position - layout.stroke / 2, 6)
                axis.Document.recompute()
                return


def _target(axis: Any, plate: Any) -> Any:
    """What is to be drilled: a feature's Body, and a plate as other axes have drilled it."""
    container = plate.getParentGeoFeatureGroup()
    if container and container.isDerivedFrom("PartDesign::Body"):
        plate = container
    while later := next((obj for obj in plate.InList if MountingHoles.describes(obj) and obj.Base is plate), None):
        if later.Axis is axis:
            return later
        plate = later
    return plate


def _own_holes(axis: Any, plate: Any) -> Any:
    """Those that this axis has cut in it before."""
    features = plate.Group if plate.isDerivedFrom("PartDesign::Body") else [plate]
    return next((obj for obj in features if MountingHoles.describes(obj) and obj.Axis is axis), None)


def _undrilled(axis: Any, plate: Any) -> Any:
    return plate_of(holes) if (holes := _own_holes(axis, plate)) else plate


def _mounted_on(axis: Any, plate: Any) -> list[str]:
    blank = _undrilled(axis, plate)
    shape, patterns = Part.getShape(blank), patterns_of(axis, frame_in(blank, axis))
    return list(dict.fromkeys(role for role, pattern in patterns if shape.Solids and carries(shape, pattern)))


def _try_drilling(axis: Any, plate: Any, roles: list[str]) -> None:
    """Raises `InputError` if it cannot be done."""
    upstream = axis.OutListRecursive
    holders = [plate] if plate.isDerivedFrom("PartDesign::Body") and axis.Seat == "none" else []
    if whole := next((obj for obj in (*holders, *containers(plate)) if obj in upstream), None):
        raise InputError(
            tr(
                "{axis} is placed by the whole of {name}, so holes in it would place themselves; "
                "pick the axis on a face or sketch inside the Body",
                axis=axis.Label,
                name=whole.Label,
            )
        )
    blank, holes = _undrilled(axis, plate), _own_holes(axis, plate)
    for role, pattern in patterns_of(axis, frame_in(blank, axis)):
        if role in roles:
            cutters(Part.getShape(blank), blank.Label, pattern, tapped=not holes or holes.HoleType == "tapped")


def _holes_in(axis: Any, plate: Any, roles: list[str]) -> Any:
    if not (obj := _own_holes(axis, plate)):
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
