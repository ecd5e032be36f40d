"""The one walk of a document's tree: each finished object, as often as it appears and where it appears.

The mass, the clashes and the parts list all rest on it.
"""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any, NamedTuple

import FreeCAD
import Part

from ballscrew_wb.model.frame.references import container_placement, containers

_USED_UP = ("Base", "Tool", "Shapes", "Links", "Source", "Objects", "Faces")
#: They show other objects' geometry, or have no end.
_AIDS = ("PartDesign::ShapeBinder", "PartDesign::SubShapeBinder", "Part::Datum", "Part::Part2DObject")
_SECTIONS = ("Part::Common", "Part::MultiCommon", "Part::Section")
_BOUGHT = ("part", "bushing", "catalogue_part")


class Occurrence(NamedTuple):
    """One appearance of a finished object."""

    path: tuple[Any, ...]  # from where the walk began, down to the object or link that has the shape
    subname: str  # the same, as FreeCAD spells it below the first

    @property
    def source(self) -> Any:
        """The object whose shape it is."""
        return self.path[-1].getLinkedObject()

    @property
    def own_path(self) -> tuple[Any, ...]:
        """As far as the first link and its element. What lies beyond is a copy."""
        for depth, obj in enumerate(self.path, start=1):
            if is_link(obj) and not any(below.isDerivedFrom("App::LinkElement") for below in self.path[depth:][:1]):
                return self.path[:depth]
        return self.path

    @property
    def owner(self) -> Any:
        """The object itself; for a linked copy, the link."""
        return self.own_path[-1]

    @property
    def label(self) -> str:
        return " / ".join(dict.fromkeys(obj.Label for obj in (self.owner, self.path[-1])))

    @property
    def is_pattern(self) -> bool:
        """It is hidden, and serves as the original of copies. Hiding any other leaves it in the machine."""
        shown = (obj for above, obj in zip((None, *self.path), self.path, strict=False) if not _is_link_array(above))
        return any(not obj.Visibility and has_copies(obj) for obj in shown)

    @property
    def is_tool(self) -> bool:
        """A feature has used it up, and holds nothing of it."""
        owner = self.owner
        return is_consumed(owner) and not any(owner in contents(user) for user in owner.InList)

    def shape(self) -> Any:
        """In global coordinates."""
        shape = Part.getShape(self.path[0], self.subname)
        if shape.isNull() or (outer := container_placement(self.path[0])).isIdentity():
            return shape
        return shape.transformed(outer.toMatrix())


def in_document(doc: Any) -> Iterator[Occurrence]:
    held = {member for obj in doc.Objects for member in _members(obj)}
    for obj in doc.Objects:
        if obj not in held and not is_consumed(obj):
            yield from _walk((obj,), "", None)


def within(objects: Iterable[Any]) -> Iterator[Occurrence]:
    """Of some objects. One that lies in another of them, or that another is made from, counts only there.

    A feature that is not among them takes nothing away from them.
    """
    listed = list(dict.fromkeys(objects))
    inner = {part for obj in listed for part in _parts_of(obj)}
    scope = {*listed, *inner}
    for obj in listed:
        if obj not in inner:
            yield from _walk((obj,), "", scope)


def parts_within(objects: Sequence[Any]) -> set[Any]:
    """The objects, with all that they hold or are made from. A feature stands for its Body."""
    bodies = (holder for obj in objects for holder in containers(obj)[:1] if holder.isDerivedFrom("PartDesign::Body"))
    return {part for obj in (*objects, *bodies) for part in (obj, *_parts_of(obj))}


def _walk(path: tuple[Any, ...], subname: str, scope: set[Any] | None) -> Iterator[Occurrence]:
    obj = path[-1]
    source, is_array = obj.getLinkedObject(), _is_link_array(obj)
    if source.isDerivedFrom("Part::Feature") and not is_array:
        if not any(map(source.isDerivedFrom, _AIDS)):
            yield Occurrence(path, subname)
        return
    members = {name: obj.getSubObject(name, retType=1) for name in obj.getSubObjects()}
    if scope is not None and is_link(obj):
        scope = set(_parts_of(source))
    # A Part also lists what lies in its folders.
    filed = {inner for member in members.values() if member and _is_folder(member) for inner in member.Group}
    for name, member in members.items():
        if member and member not in filed and (is_array or not is_consumed(member, scope)):
            yield from _walk((*path, member), subname + name, scope)


def is_consumed(obj: Any, scope: set[Any] | None = None) -> bool:
    """Whether a later feature, of those in `scope`, has taken its place. A bought part outlasts its use as a tool."""
    is_bought = obj.TypeId == "Part::FeaturePython" and getattr(obj, "BallScrewType", "") in _BOUGHT
    made_from = contents if is_bought else inputs
    users = (user for user in dict.fromkeys(obj.InList) if not is_link(user) and (scope is None or user in scope))
    return any(obj in made_from(user) for user in users)


def _parts_of(obj: Any) -> Iterator[Any]:
    for part in dict.fromkeys([*_members(obj), *([] if is_link(obj) else stock(obj))]):
        yield part
        yield from _parts_of(part)


def _is_folder(obj: Any) -> bool:
    return bool(obj.isDerivedFrom("App::DocumentObjectGroup"))


def _is_link_array(obj: Any) -> bool:
    return bool(obj and is_link(obj) and getattr(obj, "ElementCount", None))


def _members(obj: Any) -> list[Any]:
    if is_link(obj) or obj.isDerivedFrom("App::LinkGroup"):
        return linked(obj, "ElementList")
    return linked(obj, "Group") if obj.hasExtension("App::GroupExtension") else []


def has_copies(obj: Any) -> bool:
    return any(obj in (linked(user, "LinkedObject") if is_link(user) else originals(user)) for user in obj.InList)


def linked(obj: Any, *names: str) -> list[Any]:
    """The objects in those of the named properties that `obj` has, without their elements' names."""

    def objects(value: Any) -> list[Any]:
        if isinstance(value, list | tuple):
            return [found for item in value for found in objects(item)]
        return [value] if isinstance(value, FreeCAD.DocumentObject) else []

    return objects([getattr(obj, name, None) for name in names])


def is_link(obj: Any) -> bool:
    """A link shows its target's properties, which are not its own."""
    return bool(obj.isDerivedFrom("App::Link") or obj.isDerivedFrom("App::LinkElement"))


def originals(obj: Any) -> list[Any]:
    """What a mirror or a clone shows once more."""
    if obj.isDerivedFrom("Part::Mirroring"):
        return linked(obj, "Source")
    if obj.isDerivedFrom("PartDesign::FeatureBase"):
        # Only its name tells a clone from the solid that a Body starts with.
        return [] if obj.Name.startswith("BaseFeature") else linked(obj, "BaseFeature")
    is_clone = obj.isDerivedFrom("Part::Feature") and hasattr(obj, "Objects") and hasattr(obj, "Scale")  # of Draft
    return linked(obj, "Objects") if is_clone else []


def inputs(obj: Any) -> list[Any]:
    """What a boolean, a fillet, a compound, an array or the like takes the place of."""
    if obj.isDerivedFrom("PartDesign::Body"):
        return [] if any(map(originals, obj.Group)) else linked(obj, "BaseFeature")
    if obj.isDerivedFrom("PartDesign::Boolean"):
        return linked(obj, "Group")
    if not obj.isDerivedFrom("Part::Feature") or obj.isDerivedFrom("PartDesign::Feature") or originals(obj):
        return []
    # A flat view of a solid, or a binder of its faces, leaves the solid in the model.
    if obj.isDerivedFrom("Part::Part2DObject") or (hasattr(obj, "Faces") and obj.TypeId != "Part::Thickness"):
        return []
    return linked(obj, *_USED_UP)


def stock(obj: Any) -> list[Any]:
    """The inputs that live on in `obj`: all but the tool of a cut."""
    if obj.isDerivedFrom("PartDesign::Boolean") and obj.Type != "Fuse":
        return []
    return linked(obj, "Base") if obj.isDerivedFrom("Part::Cut") else inputs(obj)


def contents(obj: Any) -> list[Any]:
    """What is still there to buy in a compound, an array, a fusion or a reworked part."""
    return [] if any(map(obj.isDerivedFrom, _SECTIONS)) else stock(obj)


def is_mirrored(obj: Any) -> bool:
    """Whether a mirror, or a clone or link with a negative scale, turns right into left."""
    scale = getattr(obj, "ScaleVector" if is_link(obj) else "Scale", None)
    if isinstance(scale, FreeCAD.Vector):
        return bool(scale.x * scale.y * scale.z < 0)
    return bool(obj.isDerivedFrom("Part::Mirroring"))
