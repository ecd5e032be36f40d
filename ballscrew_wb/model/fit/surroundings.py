"""The rest of the document as one axis sees it: what stands, and what travels with its nut."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import FreeCAD
import numpy as np
import Part

from ballscrew_wb.mechanics.arrays import Array
from ballscrew_wb.model.fit.moving import joined_to, named_as_carriage, placed_by, riding_axes, screw_travels
from ballscrew_wb.model.fit.solids import Body, boxes_meet, corners_of, outline_solids, placed, roomy_box
from ballscrew_wb.model.frame.plates import holes_of_axis, plate_of
from ballscrew_wb.model.frame.references import are_holes_of, container_placement, global_frame, same_place
from ballscrew_wb.model.frame.tree import Occurrence, contents, in_document, parts_within, within
from ballscrew_wb.model.members import is_part, name_of, parts_of
from ballscrew_wb.model.objects import AxisObject
from ballscrew_wb.model.placing.stand_ins import stand_ins
from ballscrew_wb.sizing.layout.layout import ROLES, SLIDES, TURNS


@dataclass(eq=False)
class Item:
    """One appearance of a finished object. Its solids are made only if something comes near it."""

    occurrence: Occurrence
    label: str
    shape: Any  # global, as it is
    surroundings: "Surroundings"

    @cached_property
    def as_it_is(self) -> list[Body]:
        return self._bodies(self.shape)

    @cached_property
    def undrilled(self) -> list[Body]:
        """Without the axis's own holes, which may be those of an earlier design or an earlier place."""
        return self.as_it_is if self.blank is None else self._bodies(self.blank)

    @cached_property
    def blank(self) -> Any:
        owner, axis = self.occurrence.owner, self.surroundings.axis
        if owner is not self.occurrence.source:
            return None
        is_body = owner.isDerivedFrom("PartDesign::Body")
        last = owner.Tip if is_body else owner
        while getattr(last, "BallScrewType", "") == "holes" and not are_holes_of(last, axis):
            last = plate_of(last)
        if not are_holes_of(last, axis) or not (plate := plate_of(last)) or (shape := Part.getShape(plate)).isNull():
            return None
        return placed(shape, global_frame(owner) if is_body else container_placement(owner))

    @property
    def is_open(self) -> bool:
        return not self.shape.countElement("Solid") and not self.as_it_is

    def bodies(self, *, drilled: bool) -> list[Body]:
        return self.as_it_is if drilled else self.undrilled

    def _bodies(self, shape: Any) -> list[Body]:
        shape, source = placed(shape, self.surroundings.inwards), self.occurrence.source
        # An import may leave a solid as its closed skin.
        solids = shape.Solids or [Part.Solid(shell) for shell in shape.Shells if shell.isClosed()]
        if not self.surroundings.own.isdisjoint(_made_of(source)):  # a compound may hold the drive itself
            solids = [solid for solid in solids if _mark(solid) not in self.surroundings.own_marks]
        if solids and is_part(source):
            solids = _without_thread(source, shape) or solids
        return [Body(self.label, solid, self.occurrence.owner) for solid in solids]


class Surroundings:
    """`line` is the global frame at the start of the axis's line. What the axis replaces is not here."""

    def __init__(self, axis: AxisObject, line: Any) -> None:
        self.axis, self.line, self.inwards = axis, line, line.inverse()
        self.own = {obj for part in parts_of(axis) for obj in (part, *stand_ins(part))}
        self.items = [
            Item(item, item.label, shape, self) for item in self._occurrences() if _has_faces(shape := item.shape())
        ]
        self._named, self._attached = named_as_carriage(axis), placed_by(axis, SLIDES)
        self._joined = joined_to(axis, SLIDES)
        self.screw_travels = screw_travels(axis)  # then, as the supports see it, all that stands is the carriage
        #: The carriage as the user has placed it, and what the nut has placed.
        self.carriage = [item for item in self.items if self._is_placed_by_user(item) != self.screw_travels]
        named = set(self.carriage)
        self.followers = [item for item in self.items if item not in named and self._follows_nut(item)]
        self.riders = [*riding_axes(axis, self._named), *riding_axes(axis, self._attached)]
        travelling = {*self.carriage, *self.followers}
        self.frame = [item for item in self.items if item not in travelling]
        self._boxes = np.array([self._box(item) for item in self.frame]).reshape(-1, 2, 3)
        self._looked_at: dict[bytes, Array] = {}  # every box that anything was sought in
        self.memo: dict[Any, Any] = {}  # for what is measured here, and holds while nothing changes

    def frame_near(self, boxes: Array, *, drilled: bool) -> list[Body]:
        """The standing solids that any of the boxes may reach."""
        self._looked_at |= {box.tobytes(): box for box in boxes}
        near = boxes_meet(self._boxes[:, None], boxes[None]).any(axis=1)
        bodies = bodies_of((self.frame[n] for n in np.flatnonzero(near)), drilled=drilled)
        own = np.array([body.box for body in bodies]).reshape(-1, 1, 2, 3)
        return [bodies[n] for n in np.flatnonzero(boxes_meet(own, boxes[None]).any(axis=1))]

    def items_near(self, box: Array) -> list[tuple[Item, Array]]:
        """The standing objects that it may reach, each with its roomy box. None of their solids is made."""
        self._looked_at[box.tobytes()] = box
        return [(self.frame[n], self._boxes[n]) for n in np.flatnonzero(boxes_meet(self._boxes, box))]

    def unread(self, boxes: Array) -> list[Any]:
        """The meshes and open surfaces that any of the boxes may reach."""
        near = np.flatnonzero(boxes_meet(self._boxes[:, None], boxes[None]).any(axis=1))
        found = [self.frame[n].occurrence.owner for n in near if self.frame[n].is_open]
        for mesh in self.axis.Document.findObjects("Mesh::Feature"):
            box = mesh.Mesh.BoundBox.transformed(self.inwards.multiply(container_placement(mesh)).toMatrix())
            found += [mesh] if mesh not in self.axis.Replaces and boxes_meet(corners_of(box), boxes).any() else []
        return found

    def drag_of(self, item: Item) -> float:
        """How far it has been dragged along the screw with the nut's link in an Assembly."""
        if not any(obj in self._joined for obj in item.occurrence.own_path):
            return 0.0
        nut = next(part for part in parts_of(self.axis) if ROLES[part.Role].motion == SLIDES)
        places = [container_placement(obj).multVec(obj.Placement.Base) for obj in (nut, *stand_ins(nut))]
        return float(self.inwards.Rotation.multVec(places[-1] - places[0]).z)

    def turns(self, owner: Any) -> bool:
        return any(owner in followers for followers in self._turning)

    def catch_up(self, later: "Surroundings") -> bool:
        """Takes over what has changed, if all that was measured here still holds; else says no."""
        if not same_place(self.line, later.line) or (self.own, self.riders) != (later.own, later.riders):
            return False
        for mine, theirs in ((self.carriage, later.carriage), (self.followers, later.followers)):
            if len(mine) != len(theirs) or not all(map(_is_same, mine, theirs)):
                return False
        before = {item.occurrence: item for item in self.frame}
        frame = [old if (old := before.get(new.occurrence)) and _is_same(old, new) else new for new in later.frame]
        changed = {*self.frame} ^ {*frame}
        boxes = [*zip(self.frame, self._boxes, strict=True), *zip(frame, later._boxes, strict=True)]
        looked_at = np.array([*self._looked_at.values()]).reshape(-1, 2, 3)
        if any(item in changed and boxes_meet(box, looked_at).any() for item, box in boxes):
            return False
        for item in changed:
            item.surroundings = self
        self.frame, self._boxes, self.items = frame, later._boxes, [*frame, *self.carriage, *self.followers]
        return True

    def shows(self, obj: Any) -> bool:
        """Whether it has the object just as it is now."""
        found = [item for item in self.items if item.occurrence.source is obj]
        return bool(found) and all(_is_same_shape(item.shape, item.occurrence.shape()) for item in found)

    @cached_property
    def own_marks(self) -> set[tuple[float, ...]]:
        shapes = (
            placed(part.Shape, self.inwards.multiply(container_placement(part)))
            for part in parts_of(self.axis)
            if part.ShapeKey
        )
        return {_mark(solid) for shape in shapes for solid in shape.Solids}

    @cached_property
    def _turning(self) -> Sequence[Any]:
        return placed_by(self.axis, TURNS), joined_to(self.axis, TURNS)

    def _occurrences(self) -> Iterator[Occurrence]:
        left_out = {*self.own, *parts_within(self.axis.Replaces)}
        found = [item for item in in_document(self.axis.Document) if not item.is_pattern]
        # A moving body that has served as a tool elsewhere still moves.
        tools = (item for item in within(self.axis.MovingBodies) if item.is_tool)
        for item in (*found, *tools):
            if left_out.isdisjoint(item.own_path) and not _is_drilled_from(item.owner, left_out):
                yield item

    def _is_placed_by_user(self, item: Item) -> bool:
        path = item.occurrence.own_path
        return any(obj in self._named for obj in path) and not any(obj in self._attached for obj in path)

    def _follows_nut(self, item: Item) -> bool:
        return any(obj in self._attached or obj in self._joined for obj in item.occurrence.own_path)

    def _box(self, item: Item) -> Array:
        box = roomy_box(placed(item.shape, self.inwards))
        if item.occurrence.owner in self._drilled and item.blank is not None:  # the plate may have changed since
            blank = roomy_box(placed(item.blank, self.inwards))
            return np.array([np.minimum(box[0], blank[0]), np.maximum(box[1], blank[1])])
        return box

    @cached_property
    def _drilled(self) -> set[Any]:
        return {obj for holes in holes_of_axis(self.axis) for obj in (holes, *holes.InListRecursive)}


def bodies_of(items: Iterable[Item], *, drilled: bool) -> list[Body]:
    return [body for item in items for body in item.bodies(drilled=drilled)]


def _has_faces(shape: Any) -> bool:
    return not shape.isNull() and shape.countElement("Face") > 0


def _is_same(one: Item, other: Item) -> bool:
    return (one.label, one.occurrence) == (other.label, other.occurrence) and _is_same_shape(one.shape, other.shape)


def _is_same_shape(one: Any, other: Any) -> bool:
    return bool(not other.isNull() and one.isPartner(other) and same_place(one.Placement, other.Placement))


def _is_drilled_from(obj: Any, plates: set[Any]) -> bool:
    while getattr(obj, "BallScrewType", "") == "holes" and (obj := obj.Base):
        if obj in plates:
            return True
    return False


def _made_of(obj: Any) -> Iterator[Any]:
    yield obj
    for piece in contents(obj):
        yield from _made_of(piece.getLinkedObject())


def _without_thread(part: Any, shape: Any) -> list[Any]:
    """Another axis's screw or nut, if it has a real thread. Booleans on those take many seconds."""
    sizing = part.Axis and part.Axis.Thread == "real" and part.Axis.Proxy and part.Axis.Proxy.sizing_alone(part.Axis)
    pieces = sizing.nearest.layout.all_pieces() if sizing else ()
    record = next((piece.record for piece in pieces if piece.name == name_of(part) and piece.record.threaded), None)
    return [placed(solid, shape.Placement) for solid in outline_solids(record)] if record else []


def _mark(solid: Any) -> tuple[float, ...]:
    corners = [vertex.Point for vertex in solid.Vertexes]
    return len(corners), *(round(value, 2) for value in sum(corners, FreeCAD.Vector()))
