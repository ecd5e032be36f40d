"""Counts what a document holds: every axis and loose part, and every linked, mirrored or cloned copy of them."""

from collections import Counter
from collections.abc import Iterator
from typing import Any

import Part

from ballscrew_wb.errors import BallScrewError, InputError
from ballscrew_wb.model.axis_object import ScrewAxis, sizing_of
from ballscrew_wb.model.frame.tree import Occurrence, contents, in_document, is_mirrored, originals, within
from ballscrew_wb.model.members import parts_of
from ballscrew_wb.model.part_object import DrivePart, pieces_of
from ballscrew_wb.outputs.ordering import ordered_parts
from ballscrew_wb.outputs.parts_list import Row, design_rows, failing, record_rows, summed
from ballscrew_wb.text import sentences, tr

_LOOSE = ("bushing", "catalogue_part")


def document_rows(doc: Any) -> tuple[list[Row], list[str]]:
    """The summed rows, and why any axis or part is not among them."""
    copies, mirrored = _copies_in(doc)
    rows: list[Row] = []
    problems = []
    for obj in _orderable(copies):
        try:
            rows += _rows_of(obj, copies, mirrored)
        except BallScrewError as error:
            problems.append(str(error) if str(error).startswith(obj.Label) else f"{obj.Label}: {error}")
    return summed(rows), problems


def checked_rows(doc: Any) -> list[Row]:
    """The rows to order by. Raises `InputError` rather than leave anything out."""
    rows, problems = document_rows(doc)
    if problems:
        raise InputError(tr("The parts list would be incomplete. {problem}", problem=problems[0]))
    if not rows:
        raise InputError(tr("The document has no screw axis, bushing or catalogue part to list. Add one first."))
    return rows


def orderable_in(doc: Any) -> list[Any]:
    """The axes and loose parts that the document holds or links to."""
    return _orderable(_copies_in(doc)[0])


def _orderable(copies: Counter[Any]) -> list[Any]:
    owners = dict.fromkeys(obj.Axis if DrivePart.describes(obj) else obj for obj in copies)
    return [obj for obj in owners if obj and (ScrewAxis.describes(obj) or _is_loose(obj))]


def _is_loose(obj: Any) -> bool:
    return obj.TypeId == "Part::FeaturePython" and getattr(obj, "BallScrewType", "") in _LOOSE


def _rows_of(obj: Any, copies: Counter[Any], mirrored: set[Any]) -> list[Row]:
    if _is_loose(obj):
        record = obj.Proxy.record(obj)
        row, *bolts = record_rows(record, obj.Label, copies[obj])
        row = _same_hand(row) if record.threaded and obj in mirrored else row
        return [row if getattr(obj, "Passes", True) else failing(row), *bolts]
    roles, design = pieces_of(obj), sizing_of(obj).buildable
    assert design  # or else `pieces_of` has raised
    # Once the parts are inserted they are what counts, so a deleted one is not ordered.
    inserted = obj.InsertedRoles if parts_of(obj) else ()
    counts = Counter({p.role: 0 if p.role in inserted else copies[obj] * p.quantity for p in ordered_parts(design)})
    for part in parts_of(obj):
        counts[part.Role] += copies[part] if part.ScrewNumber <= design.axis.screws else 0
    rows = list(design_rows(design, obj.Label, counts, sizing_of(obj).fit))
    turned = {part.Role for part in parts_of(obj) if part in mirrored}
    turned |= {role for role in roles if role not in inserted and obj in mirrored}
    names = {piece.record.part for piece in design.layout.pieces() if piece.record.threaded and piece.role in turned}
    return [_same_hand(row) if row.part in names else row for row in rows]


def _same_hand(row: Row) -> Row:
    """A mirror shows the other hand, but who mirrors the side of a gantry buys the same screw twice."""
    note = tr("Mirrored copies are listed with the original's hand. For the other hand, add a part of that hand.")
    return row._replace(note=sentences(row.note, note))


def _copies_in(doc: Any) -> tuple[Counter[Any], set[Any]]:
    """How often each finished object appears, also within compounds and copies; and those that appear mirrored."""
    total: Counter[Any] = Counter()
    mirrored, stood_in = set(), set()

    def count(item: Occurrence, times: int, flipped: bool) -> None:
        source = item.source
        for obj in {link for step in item.path for link in _link_chain(step)}:
            flipped = flipped != is_mirrored(obj)
        total[source] += times
        if flipped:
            mirrored.add(source)
        if getattr(item.path[-1], "StandsIn", False):
            stood_in.add(source)
        features = source.Group if source.isDerivedFrom("PartDesign::Body") else [source]
        repeats = {piece: _repeats(feature, piece) for feature in {source, *features} for piece in contents(feature)}
        repeats |= {original: 1 for feature in features for original in originals(feature)}
        for piece, repeat in repeats.items():
            for inner in within([piece]):
                count(inner, times * repeat, flipped)

    for item in in_document(doc):
        count(item, 1, False)
    total.subtract(stood_in)  # a link that puts a part into an assembly is that part, and no copy of it
    return total, mirrored


def _link_chain(obj: Any) -> Iterator[Any]:
    yield obj
    if (target := obj.getLinkedObject(False)) is not obj:
        yield from _link_chain(target)


def _repeats(obj: Any, piece: Any) -> int:
    """More than once in an array of Draft. FreeCAD 0.20 gives a count only to those made of links."""
    if {"Base", "Count", "PlacementList"} <= set(obj.PropertiesList):
        return int(obj.Count)
    if "Array" in str(getattr(getattr(obj, "Proxy", None), "Type", "")):
        return max(len(obj.Shape.Solids) // max(len(Part.getShape(piece).Solids), 1), 1)
    return 1
