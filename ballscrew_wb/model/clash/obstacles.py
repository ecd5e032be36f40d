"""The finished objects of a document, each as often as it appears and where it appears."""

from collections.abc import Iterator
from functools import cache
from typing import Any, NamedTuple

import Part

from ballscrew_wb.model.frame.lineage import inputs, is_link, linked, originals
from ballscrew_wb.model.part_object import Solid

#: They show other objects' geometry, or have no end.
_AIDS = ("PartDesign::ShapeBinder", "PartDesign::SubShapeBinder", "Part::Datum", "Part::Part2DObject")


class Obstacle(NamedTuple):
    path: tuple[Any, ...]  # from the top of the tree down to the object or link that has the shape
    subname: str  # the same, as FreeCAD spells it below the top

    @property
    def own_path(self) -> tuple[Any, ...]:
        """As far as the first link and its element. What lies beyond is a copy."""
        for depth, obj in enumerate(self.path, start=1):
            if is_link(obj) and not any(below.isDerivedFrom("App::LinkElement") for below in self.path[depth:][:1]):
                return self.path[:depth]
        return self.path

    @property
    def label(self) -> str:
        return " / ".join(dict.fromkeys(obj.Label for obj in (self.own_path[-1], self.path[-1])))

    def shape(self) -> Any:
        """In global coordinates."""
        return Part.getShape(self.path[0], self.subname)


def obstacles(doc: Any) -> Iterator[Obstacle]:
    """Hiding an object does not take it out of the machine, unless it is only the pattern for copies."""

    @cache
    def is_spent(obj: Any) -> bool:
        users = obj.InList
        if not isinstance(getattr(obj, "Proxy", None), Solid) and any(obj in made_of(user) for user in users):
            return True
        return not obj.Visibility and any(obj in _copied_by(user) for user in users)

    def walk(path: tuple[Any, ...], subname: str) -> Iterator[Obstacle]:
        obj = path[-1]
        source = obj.getLinkedObject()
        is_array = is_link(obj) and getattr(obj, "ElementCount", None)
        if source.isDerivedFrom("Part::Feature") and not is_array:
            if not any(map(source.isDerivedFrom, _AIDS)):
                yield Obstacle(path, subname)
            return
        members = {name: obj.getSubObject(name, retType=1) for name in obj.getSubObjects()}
        # A Part also lists what lies in its folders.
        filed = {inner for member in members.values() if member and _is_folder(member) for inner in member.Group}
        for name, member in members.items():
            if member and member not in filed and (is_array or not is_spent(member)):
                yield from walk((*path, member), subname + name)

    made_of = cache(lambda obj: set(inputs(obj)))
    held = {member for obj in doc.Objects for member in _members(obj)}
    for obj in doc.Objects:
        if obj not in held and not is_spent(obj):
            yield from walk((obj,), "")


def _is_folder(obj: Any) -> bool:
    return bool(obj.isDerivedFrom("App::DocumentObjectGroup"))


def _members(obj: Any) -> list[Any]:
    if is_link(obj) or obj.isDerivedFrom("App::LinkGroup"):
        return linked(obj, "ElementList")
    return linked(obj, "Group") if obj.hasExtension("App::GroupExtension") else []


def _copied_by(obj: Any) -> list[Any]:
    return linked(obj, "LinkedObject") if is_link(obj) else originals(obj)
