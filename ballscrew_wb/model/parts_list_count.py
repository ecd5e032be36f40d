"""Counts what a document holds: every axis and loose part, and every linked copy of them."""

from collections import Counter
from collections.abc import Iterator
from typing import Any

from ballscrew_wb.errors import BallScrewError, InputError
from ballscrew_wb.model.axis_object import ScrewAxis, sizing_of
from ballscrew_wb.model.part_object import DrivePart, parts_of, pieces_of
from ballscrew_wb.outputs.parts_list import Row, design_rows, failing, record_rows, summed
from ballscrew_wb.text import tr

_LOOSE = ("bushing", "catalogue_part")


def document_rows(doc: Any) -> tuple[list[Row], list[str]]:
    """The summed rows, and why any axis or part is not among them."""
    copies = _copies_in(doc)
    rows: list[Row] = []
    problems = []
    for obj in _orderable(copies):
        try:
            rows += _rows_of(obj, copies)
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
    return _orderable(_copies_in(doc))


def _orderable(copies: Counter[Any]) -> list[Any]:
    owners = dict.fromkeys(obj.Axis if DrivePart.describes(obj) else obj for obj in copies)
    return [obj for obj in owners if obj and (ScrewAxis.describes(obj) or _is_loose(obj))]


def _is_loose(obj: Any) -> bool:
    return obj.TypeId == "Part::FeaturePython" and getattr(obj, "BallScrewType", "") in _LOOSE


def _rows_of(obj: Any, copies: Counter[Any]) -> list[Row]:
    if _is_loose(obj):
        part, *bolts = record_rows(obj.Proxy.record(obj), obj.Label, copies[obj])
        return [part if getattr(obj, "Passes", True) else failing(part), *bolts]
    roles, design = pieces_of(obj), sizing_of(obj).buildable
    assert design  # or else `pieces_of` has raised
    # Once the parts are inserted they are what counts, so a deleted one is not ordered.
    inserted = obj.InsertedRoles if parts_of(obj) else ()
    counts = Counter({role: copies[obj] for role in roles if role not in inserted})
    for part in parts_of(obj):
        counts[part.Role] += copies[part]
    return list(design_rows(design, obj.Label, counts))


def _copies_in(doc: Any) -> Counter[Any]:
    """How often each object appears, walking down from those that nothing holds."""
    known: dict[Any, Counter[Any]] = {}

    def within(obj: Any) -> Counter[Any]:
        if obj not in known:
            found = known[obj] = Counter({obj: 1})
            for target, times in (*_held(obj), *_linked(obj)):
                found.update({inner: count * times for inner, count in within(target).items()})
        return known[obj]

    held = {target for obj in doc.Objects for target, _ in _held(obj)}
    total: Counter[Any] = Counter()
    for obj in doc.Objects:
        if obj not in held:
            total.update(within(obj))
    # A link that puts a part into an assembly is that part, and no copy of it.
    total.subtract({link.getLinkedObject() for link in total if getattr(link, "StandsIn", False)})
    return total


def _held(obj: Any) -> Iterator[tuple[Any, int]]:
    """What appears only through `obj`, and how often."""
    if obj.isDerivedFrom("App::Link") or obj.isDerivedFrom("App::LinkGroup"):
        yield from ((element, 1) for element in obj.ElementList)
    elif obj.isDerivedFrom("App::LinkElement"):
        return  # a link shows its target's properties, which are not its own
    elif obj.hasExtension("App::GroupExtension"):
        # A Part also lists what lies in its folders.
        folders = [member for member in obj.Group if member.isDerivedFrom("App::DocumentObjectGroup")]
        nested = {inner for folder in folders for inner in folder.Group}
        yield from ((member, 1) for member in obj.Group if member not in nested)
    elif {"Base", "Count", "PlacementList"} <= set(obj.PropertiesList) and obj.Base:  # an array of Draft
        yield obj.Base, obj.Count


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
