"""The parts of an axis in a document."""

from collections.abc import Iterator
from contextlib import suppress
from typing import Any

import Part

from ballscrew_wb.catalog.part import Record
from ballscrew_wb.errors import BallScrewError, InputError
from ballscrew_wb.model.axis_object import sizing_of
from ballscrew_wb.model.builds import built, shape_key
from ballscrew_wb.model.frame.references import container_placement, global_frame
from ballscrew_wb.model.members import name_of, parts_of, piece_label
from ballscrew_wb.model.migrations.steps import check_format
from ballscrew_wb.model.objects import AxisObject, PartObject
from ballscrew_wb.model.placing.datums import piece_placement
from ballscrew_wb.model.placing.nut import stroke_position
from ballscrew_wb.model.placing.stand_ins import mend_screw_joints, place_stand_ins
from ballscrew_wb.model.proxy import INTERNAL, READ_ONLY, RESULT, Property, Proxy, report, update
from ballscrew_wb.sizing.layout.piece import Piece
from ballscrew_wb.text import Text, tr


class Solid(Proxy):
    """An object whose shape comes from the worker."""

    def properties(self) -> Iterator[Property]:
        yield Property("PartNumber", "App::PropertyString", "Result", Text("The part that is shown"), flags=RESULT)
        yield Property("ShapeKey", "App::PropertyString", "Base", Text("What the shape was built from"), flags=INTERNAL)
        yield Property(
            "SolidColours", "App::PropertyColorList", "Base", Text("The colour of each solid"), flags=INTERNAL
        )
        yield Property(
            "BuildFailed", "App::PropertyBool", "Base", Text("The next recompute tries again"), flags=INTERNAL
        )

    def mustExecute(self, obj: Any) -> bool:
        return bool(getattr(obj, "BuildFailed", False)) or super().mustExecute(obj)

    def execute(self, obj: Any) -> None:
        try:
            check_format(obj)
            self.refresh(obj)
        except BallScrewError as error:
            report(obj, tr("out of date: {cause}", cause=error))
            update(obj, BuildFailed=not isinstance(error, InputError))
        else:
            report(obj, "")
            update(obj, BuildFailed=False)

    def refresh(self, obj: Any) -> None:
        """Bring the object up to date, or raise and leave it as it was."""
        raise NotImplementedError


class DrivePart(Solid):
    type_name = "part"

    def properties(self) -> Iterator[Property]:
        yield from super().properties()
        yield Property("Axis", "App::PropertyLinkGlobal", "Part", Text("The axis that this part belongs to"))
        yield Property("Role", "App::PropertyString", "Part", Text("What this part is in its axis"), flags=READ_ONLY)
        yield Property(
            "ScrewNumber",
            "App::PropertyInteger",
            "Part",
            Text("Which screw of its axis it belongs to"),
            1,
            flags=READ_ONLY,
        )

    def attach_to(self, obj: Any) -> None:
        super().attach_to(obj)
        obj.setEditorMode("Placement", 1)

    def onChanged(self, obj: PartObject, name: str) -> None:
        if name == "Placement" and self.is_attached and not obj.Document.Restoring and not obj.Document.Transacting:
            place_stand_ins(obj)

    def document_ready(self, obj: PartObject) -> None:
        if obj.Axis:
            mend_screw_joints(obj.Axis, obj)

    def document_recomputed(self, obj: PartObject) -> None:
        """The first of an axis's parts adds any that its design needs for the first time."""
        if not (axis := obj.Axis) or parts_of(axis)[0] is not obj:
            return
        with suppress(BallScrewError):  # the parts say why there is no design
            for name, piece in all_pieces_of(axis).items():
                if name not in axis.InsertedRoles:
                    part = add_part(axis, piece)
                    part.Proxy.execute(part)
                    part.purgeTouched()

    def refresh(self, obj: PartObject) -> None:
        axis = obj.Axis
        if not axis:
            raise InputError(tr("its axis was deleted; undo that, or delete this part"))
        pieces = all_pieces_of(axis)
        # All or none, so that old and new parts are never mixed.
        for part in parts_of(axis):
            if (piece := pieces.get(name_of(part))) and part.ShapeKey != shape_key(piece.record, axis.Thread):
                built(piece.record, axis.Thread)
        if piece := pieces.get(name_of(obj)):
            show(obj, piece.record, axis.Thread)
            local = container_placement(obj).inverse().multiply(global_frame(axis))
            update(obj, Placement=local.multiply(piece_placement(piece)))
        elif obj.ShapeKey:
            obj.Shape = Part.Shape()
            update(obj, ShapeKey="", PartNumber="")


def pieces_of(axis: AxisObject) -> dict[str, Piece]:
    """Those of the first screw, by role."""
    return {name: piece for name, piece in all_pieces_of(axis).items() if piece.screw == 1}


def all_pieces_of(axis: AxisObject) -> dict[str, Piece]:
    """By name. Raises `InputError`, with advice, if no design can be built."""
    sizing = sizing_of(axis)
    if not sizing.buildable:
        cure = "; ".join(str(change.text) for change in sizing.advice)
        raise InputError(f"{axis.Label}: {sizing.verdict}" + (" " + tr("Try: {cure}.", cure=cure) if cure else ""))
    layout = sizing.buildable.layout
    return {piece.name: piece for piece in layout.all_pieces(stroke_position(axis, layout))}


def add_part(axis: AxisObject, piece: Piece) -> PartObject:
    obj = DrivePart.create(axis.Document, piece.name.title().replace("_", ""))
    obj.Label = str(piece_label(piece))
    obj.Axis, obj.Role, obj.ScrewNumber = axis, piece.role, piece.screw
    axis.InsertedRoles = sorted({*axis.InsertedRoles, piece.name})
    if container := axis.getParentGeoFeatureGroup():
        container.addObject(obj)
    return obj


def show(obj: Any, record: Record, thread: str) -> None:
    """Give the object the record's shape, unless it has it."""
    key = shape_key(record, thread)
    if obj.ShapeKey != key:
        result = built(record, thread)
        shape = Part.Shape()
        shape.importBrepFromString(result.brep, False)
        shape.Placement = obj.Placement
        obj.Shape = shape
        obj.SolidColours = [tuple(colour) for colour in result.colours]
        update(obj, ShapeKey=key, PartNumber=record.part)
