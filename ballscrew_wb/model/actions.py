"""What a user does with an axis. Each action checks everything first, so a failure changes nothing."""

import os
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import FreeCAD

from ballscrew_wb.errors import InputError
from ballscrew_wb.inputs.axis_file import read_axis
from ballscrew_wb.inputs.axis_writer import write_axis_file
from ballscrew_wb.model import session
from ballscrew_wb.model.axis_object import GRAVITY, REFERENCES, ScrewAxis, global_frame, sizing_of
from ballscrew_wb.model.datums import add_datums
from ballscrew_wb.model.frame.centreline import frame, line_between
from ballscrew_wb.model.frame.references import Reference, as_link, innermost, read_feature
from ballscrew_wb.model.part_object import add_part, built, forget_answers, parts_of, pieces_of
from ballscrew_wb.model.properties import parts_folder, write_axis
from ballscrew_wb.text import tr


def create_axis(doc: Any, references: Sequence[Reference]) -> Any:
    """Add an axis along one straight edge, or between two faces, circles, vertices or datums.

    Each reference is an object and an element's name, and the first is the drive end.
    Raises `InputError` if they define no line.
    """
    checked = _checked(doc, references)
    obj = _new_axis(doc, tr("Screw axis"))
    _link(obj, checked)
    obj.recompute()
    return obj


def import_axis(doc: Any, path: str | os.PathLike[str], references: Sequence[Reference] = ()) -> Any:
    """Add the axis of an axis file. With references, they give its span and incline; else it runs along X."""
    axis = read_axis(path)
    checked = _checked(doc, references) if references else []
    obj = _new_axis(doc, Path(path).stem)
    write_axis(obj, axis)
    if axis.select.parts_folder:
        obj.PartsFolder = str(Path(path).absolute().parent / axis.select.parts_folder)
    obj.Span, obj.Incline = axis.span, axis.incline
    direction = FreeCAD.Rotation(FreeCAD.Vector(0, -1, 0), axis.incline).multVec(FreeCAD.Vector(1, 0, 0))
    obj.Placement = frame(FreeCAD.Vector(), direction, direction.cross(FreeCAD.Vector(0, 1, 0)), 0)
    _link(obj, checked)
    obj.recompute()
    return obj


def export_axis(obj: Any, path: str | os.PathLike[str]) -> None:
    """Write the axis file that gives the same sizing, with the model's span, incline, mass and duty as numbers."""
    _recompute(obj)
    sizing, folder = sizing_of(obj), parts_folder(obj)
    axis = sizing.axis.changed("select", parts_folder=folder and str(folder))
    if sizing.keeps:  # a file keeps nothing, so it pins what it can
        block = sizing.nearest.layout.drive_support
        axis = axis.changed(
            "select",
            part=None if axis.custom else sizing.nearest.part,
            drive_support=axis.select.drive_support or (block and block.name),
        )
        drive = sizing.nearest.layout.drivetrain
        if drive and not drive.option.is_own:
            axis = axis.changed("motor", part=drive.motor.part)
    write_axis_file(axis, path)


def choose_again(obj: Any) -> None:
    """Give up the parts that the axis has kept since it was saved, and take those that are recommended now."""
    _recompute(obj)
    obj.KeptParts = ""
    obj.touch()
    obj.Document.recompute()


def set_references(obj: Any, references: Sequence[Reference]) -> None:
    _link(obj, _checked(obj.Document, references))


def fit_supports_inside(obj: Any) -> None:
    """Set the offsets so that the supports and the screw's ends lie between the references."""
    layout = sizing_of(obj).nearest.layout
    steps = layout.shaft.steps()
    near, far = (
        block.thickness + block.cover_projection if block else 0.0
        for block in (layout.drive_support, layout.end_support)
    )
    obj.DriveOffset = max(near, -layout.shaft_z - steps[0].start)
    obj.FarOffset = max(far, layout.shaft_z + steps[-1].stop - layout.span)


def insert_parts(obj: Any) -> list[Any]:
    """Put the axis's parts into its document and return them. Parts that it already has are kept."""
    _recompute(obj)
    pieces = pieces_of(obj)
    try:
        for piece in pieces.values():
            built(piece.record, obj.Thread)
    finally:
        forget_answers()
    present = {part.Role for part in parts_of(obj)}
    for role in pieces:
        if role not in present:
            add_part(obj, role)
    add_datums(obj)
    obj.Document.recompute()
    return [part for part in parts_of(obj) if part.Role in pieces]


def export_step(obj: Any, path: str | os.PathLike[str], *, split: bool = False) -> list[Path]:
    """Write the axis's parts where they are in the model: one assembly, or with `split` a file for each."""
    _recompute(obj)
    placement = global_frame(obj)
    axes = [placement.Rotation.multVec(FreeCAD.Vector(*unit)) for unit in ((1, 0, 0), (0, 0, 1))]
    vectors = [tuple(vector) for vector in (placement.Base, *axes)]
    pieces = list(pieces_of(obj).values())
    return session.worker().write_step(pieces, Path(path), obj.Label, obj.Thread, split, vectors)


def _new_axis(doc: Any, label: str) -> Any:
    obj = ScrewAxis.create(doc, "ScrewAxis")
    obj.Label = label
    if (gravity := session.preferences().GetString("Gravity", "")) in GRAVITY:
        obj.Gravity = gravity
    return obj


def _recompute(obj: Any) -> None:
    if not ScrewAxis.describes(obj):
        raise InputError(tr("{name} is not a screw axis; select one", name=obj.Label))
    obj.Document.recompute()


def _checked(doc: Any, references: Sequence[Reference]) -> list[Reference]:
    if len(references) not in (1, 2):
        raise InputError(
            tr(
                "{count} elements are selected. Select one straight edge, or two faces, circles, vertices "
                "or datums, the drive end first.",
                count=len(references),
            )
        )
    checked = [innermost(obj, path) for obj, path in references]
    for obj, _ in checked:
        if obj.Document is not doc:
            raise InputError(tr("{name} is in another document; make a Link to it in this one", name=obj.Label))
    line_between([read_feature(*reference) for reference in checked])
    return checked


def _link(obj: Any, references: Sequence[Reference]) -> None:
    for name, link in zip(REFERENCES, [*map(as_link, references), None, None], strict=False):
        setattr(obj, name, link)
    obj.ReferenceCount = len(references)
