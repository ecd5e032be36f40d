"""Counts what a document holds: every axis and loose part, and every linked, mirrored or cloned copy of them."""

from collections import Counter
from collections.abc import Iterator
from typing import Any

import Part

from ballscrew_wb.errors import BallScrewError, InputError
from ballscrew_wb.model.axis_object import ScrewAxis, sizing_of
from ballscrew_wb.model.frame.lineage import is_mirrored, originals, stock
from ballscrew_wb.model.part_object import DrivePart, parts_of, pieces_of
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
        part, *bolts = record_rows(record, obj.Label, copies[obj])
        part = _same_hand(part) if record.threaded and obj in mirrored else part
        return [part if getattr(obj, "Passes", True) else failing(part), *bolts]
    roles, design = pieces_of(obj), sizing_of(obj).buildable
    assert design  # or else `pieces_of` has raised
    # Once the parts are inserted they are what counts, so a deleted one is not ordered.
    inserted = obj.InsertedRoles if parts_of(obj) else ()
    counts = Counter({role: copies[obj] * design.axis.screws for role in roles if role not in inserted})
    for part in parts_of(obj):
        counts[part.Role] += copies[part] if part.ScrewNumber <= design.axis.screws else 0
    rows = list(design_rows(design, obj.Label, counts))
    turned = {part.Role for part in parts_of(obj) if part in mirrored}
    turned |= {role for role in roles if role not in inserted and obj in mirrored}
    names = {piece.record.part for piece in design.layout.pieces() if piece.record.threaded and piece.role in turned}
    return [_same_hand(row) if row.part in names else row for row in rows]


def _same_hand(row: Row) -> Row:
    """A mirror shows the other hand, but who mirrors the side of a gantry buys the same screw twice."""
    note = tr("Mirrored copies are listed with the original's hand. For the other hand, add a part of that hand.")
    return row._replace(note=sentences(row.note, note))


def _copies_in(doc: Any) -> tuple[Counter[Any], set[Any]]:
    """How often each object appears, walking down from those that nothing holds; and those that appear mirrored."""
    known: dict[Any, Counter[tuple[Any, bool]]] = {}

    def within(obj: Any) -> Counter[tuple[Any, bool]]:
        if obj not in known:
            found = known[obj] = Counter({(obj, False): 1})
            flips = is_mirrored(obj)
            for target, times in (*_held(obj), *_linked(obj), *((original, 1) for original in originals(obj))):
                found.update({(inner, was != flips): n * times for (inner, was), n in within(target).items()})
        return known[obj]

    held = {target for obj in doc.Objects for target, _ in _held(obj)}
    total: Counter[Any] = Counter()
    mirrored = set()
    for obj in doc.Objects:
        for (inner, flipped), count in within(obj).items() if obj not in held else ():
            total[inner] += count
            mirrored |= {inner} if flipped else set()
    # A link that puts a part into an assembly is that part, and no copy of it.
    total.subtract({link.getLinkedObject() for link in total if getattr(link, "StandsIn", False)})
    return total, mirrored


def _held(obj: Any) -> Iterator[tuple[Any, int]]:
    """What appears only through `obj`, and how often."""
    if obj.isDerivedFrom("App::Link") or obj.isDerivedFrom("App::LinkGroup"):
        yield from ((element, 1) for element in obj.ElementList)
    elif obj.isDerivedFrom("App::LinkElement"):
        return  # a link shows its target's properties, which are not its own
    elif obj.hasExtension("App::GroupExtension"):
        # A Part also lists what lies in its folders, and what its compounds and arrays hold.
        folders = [member for member in obj.Group if member.isDerivedFrom("App::DocumentObjectGroup")]
        nested = {inner for folder in folders for inner in folder.Group}
        loose = [item for item in dict.fromkeys(obj.Group) if not any(item in _pieces(user) for user in item.InList)]
        yield from ((member, 1) for member in loose if member not in nested)
    yield from ((piece, _repeats(obj, piece)) for piece in _pieces(obj))


def _repeats(obj: Any, piece: Any) -> int:
    """More than once in an array of Draft. FreeCAD 0.20 gives a count only to those made of links."""
    if {"Base", "Count", "PlacementList"} <= set(obj.PropertiesList):
        return int(obj.Count)
    if "Array" in str(getattr(getattr(obj, "Proxy", None), "Type", "")):
        return max(len(obj.Shape.Solids) // max(len(Part.getShape(piece).Solids), 1), 1)
    return 1


def _pieces(obj: Any) -> list[Any]:
    """What is still there to buy in a compound, an array, a fusion or a reworked part."""
    is_section = any(map(obj.isDerivedFrom, ("Part::Common", "Part::MultiCommon", "Part::Section")))
    return [] if is_section else stock(obj)


def _linked(obj: Any) -> Iterator[tuple[Any, int]]:
    """What a link shows once more. An array with elements of its own shows it through them."""
    is_link = obj.isDerivedFrom("App::Link")
    if (is_link and not obj.ElementList) or obj.isDerivedFrom("App::LinkElement"):
        target = obj.LinkedObject
        if isinstance(target, tuple):
            path = target[1] if isinstance(target[1], str) else target[1][0]
            target = target[0].getSubObject(path, 1)
        if target:
            yield target, max(obj.ElementCount, 1) if is_link else 1
