"""A plate of the user's, with the holes for an axis's supports and nut."""

import math
from collections.abc import Iterator, Sequence
from typing import Any

import FreeCAD
import Part

from ballscrew_wb.catalog.metric import tap_drill
from ballscrew_wb.errors import BallScrewError, InputError
from ballscrew_wb.model.axis_object import global_frame
from ballscrew_wb.model.datums import piece_placement
from ballscrew_wb.model.frame.references import container_placement
from ballscrew_wb.model.part_object import pieces_of
from ballscrew_wb.model.proxy import INTERNAL, Property, Proxy, report, update
from ballscrew_wb.sizing.arrange.layout import Piece
from ballscrew_wb.text import Text, tr


class MountingHoles(Proxy):
    """In a Body it is a feature after the tip; elsewhere it stands in for its `Base`."""

    type_name = "holes"

    def properties(self) -> Iterator[Property]:
        yield Property("Axis", "App::PropertyLinkGlobal", "Holes", Text("The axis whose parts are mounted here"))
        yield Property("Base", "App::PropertyLink", "Holes", Text("The plate, unless this is in a Body"))
        yield Property(
            "Mounted", "App::PropertyStringList", "Holes", Text("The roles of the parts that are mounted here")
        )
        yield Property(
            "HoleType",
            "App::PropertyEnumeration",
            "Holes",
            Text("Tapped holes have the tap drill's size; clearance holes match the part's"),
            "tapped",
            ("tapped", "clearance"),
        )
        yield Property(
            "DrilledFor", "App::PropertyFloatList", "Holes", Text("The plate and the axis as they were"), flags=INTERNAL
        )

    def matches_model(self, obj: Any) -> bool:
        if not (plate := getattr(obj, "BaseFeature", None) or obj.Base) or not obj.Axis:
            return False
        now = _measures(obj, Part.getShape(plate))  # an older document has none to compare
        return all(math.isclose(a, b, rel_tol=1e-6, abs_tol=1e-4) for a, b in zip(obj.DrilledFor, now, strict=False))

    def execute(self, obj: Any) -> None:
        try:
            plate = getattr(obj, "BaseFeature", None) or obj.Base
            if not plate or not obj.Axis:
                raise InputError(tr("its plate or its axis was deleted; undo that, or delete these holes"))
            shape = Part.getShape(plate)
            pieces = [piece for role, piece in pieces_of(obj.Axis).items() if role in obj.Mounted]
            frame = container_placement(obj).inverse().multiply(global_frame(obj.Axis))
            # Far enough to pass through the plate, wherever it is.
            depth = shape.BoundBox.DiagonalLength + (shape.BoundBox.Center - frame.Base).Length + obj.Axis.Span.Value
            tools = [tool for piece in pieces for tool in _drills(piece, frame, depth, obj.HoleType == "tapped")]
            drilled = shape.cut(tools) if tools else Part.makeCompound([shape])
        except (BallScrewError, Part.OCCError) as error:
            report(obj, tr("out of date: {cause}", cause=error))
            return
        report(obj, "")
        update(obj, DrilledFor=_measures(obj, shape))
        obj.Shape = (
            drilled.Solids[0] if len(drilled.Solids) == 1 and drilled.Solids[0].Placement.isIdentity() else drilled
        )


def _measures(obj: Any, plate: Any) -> list[float]:
    """Figures of which one changes with any change of the plate, or of its place beside the axis."""
    frame = container_placement(obj).inverse().multiply(global_frame(obj.Axis))
    corners = [vertex.Point for vertex in plate.Vertexes]
    return [*frame.toMatrix().A[:12], *sum(corners, FreeCAD.Vector()), sum(corner.Length for corner in corners)]


def cut_holes(axis: Any, plates: Sequence[Any]) -> list[Any]:
    """Drill each plate for the supports that stand on it and for a nut that sits in it. Returns the new objects."""
    if not plates:
        raise InputError(tr("Select the plates that the supports and the nut are bolted to."))
    axis.Document.recompute()
    targets = {target.Name: target for target in map(_target, plates)}
    mounted = {name: _mounted_on(axis, target) for name, target in targets.items()}
    made = []
    for name, plate in targets.items():
        if plate.isDerivedFrom("PartDesign::Body"):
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
        obj.Axis, obj.Mounted = axis, mounted[name]
        made.append(obj)
    axis.Document.recompute()
    return made


def _target(plate: Any) -> Any:
    container = plate.getParentGeoFeatureGroup()
    return container if container and container.isDerivedFrom("PartDesign::Body") else plate


def _mounted_on(axis: Any, plate: Any) -> list[str]:
    if plate.isDerivedFrom("PartDesign::Body") and plate in axis.OutListRecursive:
        raise InputError(
            tr(
                "{axis} is placed by the whole of {name}, so holes in it would place themselves; "
                "pick the axis on a face or sketch inside the Body",
                axis=axis.Label,
                name=plate.Label,
            )
        )
    shape, frame = Part.getShape(plate), container_placement(plate).inverse().multiply(global_frame(axis))
    roles = [
        role
        for role, piece in pieces_of(axis).items()
        if shape.Solids and (tools := _drills(piece, frame, None, False)) and shape.common(tools).Volume > 1e-3
    ]
    if not roles:
        raise InputError(
            tr("{name} is neither under a support nor at the nut; select a plate that is", name=plate.Label)
        )
    return roles


def _drills(piece: Piece, frame: Any, depth: float | None, tapped: bool) -> list[Any]:
    """The holes of one part. Without a `depth` they reach only just beyond it."""
    tools = []
    for hole in piece.record.frame_holes():
        size = tap_drill(hole.bolt) if tapped and hole.bolt else hole.diameter
        behind, direction = min(hole.behind, depth or 0.0), FreeCAD.Vector(hole.direction)
        start = FreeCAD.Vector(hole.at) - direction * behind
        tool = Part.makeCylinder(size / 2, behind + (depth or hole.reach), start, direction)
        tool.Placement = frame.multiply(piece_placement(piece))
        tools.append(tool)
    return tools
