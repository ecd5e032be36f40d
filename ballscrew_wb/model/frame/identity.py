"""Remembers what each picked element was. FreeCAD may give its name to another one when the object changes."""

import json
from collections.abc import Iterator
from contextlib import suppress
from typing import Any, NamedTuple

import FreeCAD
import Part

from ballscrew_wb.errors import InputError
from ballscrew_wb.model.frame.probe import TOUCH_MM, is_parallel
from ballscrew_wb.model.frame.references import REFERENCES, element_geometry, label_of, linked_references, path_to_owner
from ballscrew_wb.text import tr

_LINKS = (*REFERENCES, "StandFace", "ShaftFace", "MotorEndFace", "FarEndFace", "NutFace")
_ELEMENTS = {"Face": "Faces", "Edge": "Edges", "Vertex": "Vertexes"}


class _Mark(NamedTuple):
    """An element in the coordinates of its own object, so that moving the object changes nothing."""

    link: str  # the object's name and the path
    siblings: int  # how many such elements the object has
    kind: str
    point: list[float]
    direction: list[float]  # zero for a vertex

    def is_like(self, other: "_Mark") -> bool:
        """A flat face has a side. An edge or a bore may be drawn either way."""
        mine, theirs = FreeCAD.Vector(*self.direction), FreeCAD.Vector(*other.direction)
        in_line = not mine.Length or is_parallel(mine, theirs)
        return self.kind == other.kind and in_line and (self.kind != "plane" or mine.dot(theirs) > 0)

    def distance(self, other: "_Mark") -> float:
        return float((FreeCAD.Vector(*self.point) - FreeCAD.Vector(*other.point)).Length)

    def is_level_with(self, other: "_Mark") -> bool:
        """In the same plane, or on the same line."""
        apart, direction = FreeCAD.Vector(*self.point) - FreeCAD.Vector(*other.point), FreeCAD.Vector(*self.direction)
        if self.kind == "point":
            return bool(apart.Length < TOUCH_MM)
        return bool(
            abs(apart.dot(direction)) < TOUCH_MM if self.kind == "plane" else apart.cross(direction).Length < TOUCH_MM
        )


def confirm_references(obj: Any) -> None:
    """Point each reference at what it was, and note that anew. Raises `InputError` for one that is not to be found."""
    before, now = _remembered(obj), {}
    for name in _LINKS:
        for target, path in linked_references(obj, (name,)):
            known = before.get(name)
            if known and known.link != _link(target, path):  # it was picked again
                known = None
            if mark := _found(target, path, known):
                now[name] = mark
                if mark.link != _link(target, path):
                    setattr(obj, name, (target, [mark.link.partition(" ")[2]]))
    if now != before:
        obj.ReferenceMarks = json.dumps(now)


def _remembered(obj: Any) -> dict[str, _Mark]:
    with suppress(ValueError, TypeError, AttributeError):  # there is none yet
        return {name: _Mark(*values) for name, values in json.loads(obj.ReferenceMarks).items()}
    return {}


def _link(target: Any, path: str) -> str:
    """FreeCAD 1.0 puts a question mark before an element that it has lost."""
    return f"{target.Name} {path.replace('?', '')}"


def _found(target: Any, path: str, known: _Mark | None) -> _Mark | None:
    """None for what has no elements to confuse, such as a datum."""
    is_lost = "?" in path
    named = None if is_lost else next(_marks(target, path, only_named=True), None)
    if not known or (
        named and named.is_like(known) and (named.siblings == known.siblings or named.distance(known) < TOUCH_MM)
    ):
        return named
    alike = sorted((mark for mark in _marks(target, path) if mark.is_like(known)), key=known.distance)
    if alike and alike[0].distance(known) < TOUCH_MM:
        return alike[0]
    if named and (named.kind, named.siblings) == (known.kind, known.siblings) and not _is_reversed(named, known):
        return named  # it has turned, as a line of a sketch does
    level = [mark for mark in alike if mark.is_level_with(known)]
    if level and known.kind != "circle":
        return level[0]
    if len(level) == 1 or (len(alike) == 1 and known.kind == "plane"):
        return (level or alike)[0]
    raise InputError(
        tr("{reference} is no longer what was picked; pick the reference again", reference=label_of(target, path))
    )


def _is_reversed(mark: _Mark, known: _Mark) -> bool:
    """Whether a flat face points so far elsewhere that it is another one."""
    return bool(mark.kind == "plane" and FreeCAD.Vector(*mark.direction).dot(FreeCAD.Vector(*known.direction)) < 0.7)


def _marks(target: Any, path: str, *, only_named: bool = False) -> Iterator[_Mark]:
    """Of every element of the same type as the one that `path` names."""
    owner_path, element = path_to_owner(path), path.rpartition(".")[2].lstrip("?")
    kind = element.rstrip("0123456789")
    owner = target.getSubObject(owner_path, retType=1)
    if kind not in _ELEMENTS or not owner or owner.getLinkedObject().isDerivedFrom("Part::Datum"):
        return
    shape = Part.getShape(owner.getLinkedObject(), transform=False)
    elements = [] if shape.isNull() else getattr(shape, _ELEMENTS[kind])
    for number, item in enumerate(elements, start=1):
        if (not only_named or f"{kind}{number}" == element) and (geometry := element_geometry(item)):
            what, point, direction, _ = geometry
            link = _link(target, f"{owner_path}{kind}{number}")
            yield _Mark(link, len(elements), what, _rounded(point), _rounded(direction or FreeCAD.Vector()))


def _rounded(vector: Any) -> list[float]:
    return [round(value, 5) for value in vector]
