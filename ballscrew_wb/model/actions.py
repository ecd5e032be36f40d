"""What a user does with an axis. Each action checks everything first, so a failure changes nothing."""

import os
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import FreeCAD

from ballscrew_wb.errors import InputError
from ballscrew_wb.model import session
from ballscrew_wb.model.axis_object import REFERENCES, ScrewAxis, global_frame
from ballscrew_wb.model.centreline import line_between
from ballscrew_wb.model.part_object import add_part, built, forget_answers, parts_of, pieces_of
from ballscrew_wb.model.references import Reference, innermost, read_feature
from ballscrew_wb.text import tr


def create_axis(doc: Any, references: Sequence[Reference]) -> Any:
    """Add an axis along one straight edge, or between two faces, circles, vertices or datums.

    Each reference is an object and an element's name, and the first is the drive end.
    Raises `InputError` if they define no line.
    """
    checked = _checked(doc, references)
    obj = ScrewAxis.create(doc, "ScrewAxis")
    obj.Label = tr("Screw axis")
    _link(obj, checked)
    obj.recompute()
    return obj


def set_references(obj: Any, references: Sequence[Reference]) -> None:
    _link(obj, _checked(obj.Document, references))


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
    obj.Document.recompute()
    return [part for part in parts_of(obj) if part.Role in pieces]


def export_step(obj: Any, path: str | os.PathLike[str], *, split: bool = False) -> list[Path]:
    """Write the axis's parts where they are in the model: one assembly, or with `split` a file for each."""
    _recompute(obj)
    frame = global_frame(obj)
    axes = [frame.Rotation.multVec(FreeCAD.Vector(*unit)) for unit in ((1, 0, 0), (0, 0, 1))]
    vectors = [tuple(vector) for vector in (frame.Base, *axes)]
    pieces = list(pieces_of(obj).values())
    return session.worker().write_step(pieces, Path(path), obj.Label, obj.Thread, split, vectors)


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
    links = [(target, [path] if path else []) for target, path in references]
    for name, link in zip(REFERENCES, [*links, None], strict=False):
        setattr(obj, name, link)
    obj.ReferenceCount = len(references)
