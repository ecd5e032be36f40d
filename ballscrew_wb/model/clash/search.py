"""Meets the room that the drive takes with the rest of the document. Nothing is sampled, so nothing slips through."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

import FreeCAD
import Part

from ballscrew_wb.errors import BallScrewError, InputError
from ballscrew_wb.model import session
from ballscrew_wb.model.axis_object import ScrewAxis
from ballscrew_wb.model.clash.envelopes import Envelope, envelopes, exact_box, layout_of, placed, plain_solids
from ballscrew_wb.model.clash.moving import MovingObjects, is_bolted
from ballscrew_wb.model.frame.references import global_frame
from ballscrew_wb.model.frame.tree import Occurrence, in_document
from ballscrew_wb.model.objects import AxisObject
from ballscrew_wb.model.part_object import DrivePart, parts_of
from ballscrew_wb.model.placing.stand_ins import stand_ins
from ballscrew_wb.sizing.layout.layout import ROLES, SLIDES, TURNS
from ballscrew_wb.text import tr
from ballscrew_wb.worker.waiting import Tick

_TOUCH_MM = 0.002  # a thinner overlap is the rounding of an imported model


@dataclass(frozen=True)
class Clash:
    """One part of the drive in one object, over one stretch of the stroke."""

    role: str
    obstacle: Any  # the document object; for a linked copy, the link
    start: float  # mm into the stroke, from the drive end
    stop: float
    text: str  # all of this as a sentence
    shape: Any = field(repr=False, compare=False)  # what is in the way, in global coordinates


def clashes(axis: AxisObject) -> list[Clash]:
    """The drive's collisions with the rest of its document over the whole stroke, part by part.

    Raises `InputError` if the axis has no design.
    """
    if not ScrewAxis.describes(axis):
        raise InputError(tr("{name} is not a screw axis; select one", name=axis.Label))
    axis.Document.recompute()
    search = _Search(axis)
    found: list[Clash] = []
    with session.worker().watcher(tr("Checking {name} for clashes", name=axis.Label)) as tick:
        for obstacle in (item for item in in_document(axis.Document) if not item.is_pattern):
            try:
                found += search.against(obstacle, tick)
            except (Part.OCCError, ValueError):
                problem = tr("{name} cannot be checked for clashes; mend its shape", name=obstacle.label)
                raise InputError(problem) from None
    return sorted(found, key=lambda clash: (list(ROLES).index(clash.role), clash.start))


class _Search:
    def __init__(self, axis: AxisObject) -> None:
        self._frame, self._stroke = global_frame(axis), layout_of(axis).stroke
        self._parts = list(envelopes(axis))
        self._boxes = [[_roomy_box(room.solid) for room in part.rooms] for part in self._parts]
        self._own = {obj for part in parts_of(axis) for obj in (part, *stand_ins(part))}
        self._sliding, self._turning = MovingObjects(axis, SLIDES), MovingObjects(axis, TURNS)

    def against(self, obstacle: Occurrence, tick: Tick) -> Iterator[Clash]:
        tick(label := obstacle.label)
        owner = obstacle.owner
        if owner in self._own or not (solids := self._near_solids(obstacle)):
            return
        if any(obj in self._sliding for obj in obstacle.own_path):
            return
        turns = any(obj in self._turning for obj in obstacle.own_path)
        sliders = [part for part in self._parts if ROLES[part.role].motion == SLIDES]
        solids = [(solid, box) for solid, box in solids if not any(is_bolted(solid, part) for part in sliders)]
        for part, boxes in zip(self._parts, self._boxes, strict=True):
            if turns and ROLES[part.role].motion == TURNS:
                continue
            hits = []
            for room, reach in zip(part.rooms, boxes, strict=True):
                for solid in (solid for solid, box in solids if box.intersect(reach)):
                    tick(label)
                    for shared in filter(_is_deep, room.solid.common(solid).Solids):
                        box = exact_box(shared)
                        hits.append((*room.blocked(box.ZMin, box.ZMax, self._stroke), shared))
            for start, stop, shared in _stretches(hits):
                text = self._sentence(part, label, start, stop)
                yield Clash(part.role, owner, start, stop, text, placed(Part.makeCompound(shared), self._frame))

    def _near_solids(self, obstacle: Occurrence) -> list[tuple[Any, Any]]:
        """Those that a part may reach, in the axis's coordinates, with their boxes."""

        def is_near(box: Any) -> bool:
            return any(box.intersect(reach) for boxes in self._boxes for reach in boxes)

        if (shape := obstacle.shape()).isNull():
            return []
        shape, source = placed(shape, self._frame.inverse()), obstacle.source
        if not is_near(_roomy_box(shape)):
            return []
        # An import may leave a solid as its closed skin.
        solids = shape.Solids or [Part.Solid(shell) for shell in shape.Shells if shell.isClosed()]
        if not self._own.isdisjoint([source, *source.OutListRecursive]):  # a compound may hold the drive itself
            own = {_mark(solid) for part in self._parts for solid in part.shape.Solids}
            solids = [solid for solid in solids if _mark(solid) not in own]
        if solids and DrivePart.describes(source):
            solids = _without_thread(source, shape) or solids
        return [(solid, box) for solid in solids if is_near(box := _roomy_box(solid))]

    def _sentence(self, part: Envelope, other: str, start: float, stop: float) -> str:
        if start == 0 and stop == round(self._stroke, 4):
            return tr("{part} meets {other} wherever the nut is.", part=part.label, other=other)
        return tr(
            "{part} meets {other} from {start:.1f} to {stop:.1f} mm of the stroke.",
            part=part.label,
            other=other,
            start=start,
            stop=stop,
        )


def _without_thread(part: Any, shape: Any) -> list[Any]:
    """Another axis's screw or nut, if it has a real thread. Booleans on those take many seconds."""
    if not part.Axis or part.Axis.Thread != "real":
        return []
    try:
        records = [piece.record for piece in layout_of(part.Axis).pieces() if piece.role == part.Role]
    except BallScrewError:
        return []
    return plain_solids(shape, records[0], ROLES[part.Role].motion) if records and records[0].threaded else []


def _roomy_box(shape: Any) -> Any:
    """The quick box goes by the view's triangles, which lie inside a curve."""
    box = shape.BoundBox
    if box.isValid():
        box.enlarge(0.5 + 0.002 * box.DiagonalLength)
    return box


def _mark(solid: Any) -> tuple[float, ...]:
    corners = [vertex.Point for vertex in solid.Vertexes]
    return len(corners), *(round(value, 2) for value in sum(corners, FreeCAD.Vector()))


def _is_deep(shared: Any) -> bool:
    return bool(2 * abs(shared.Volume) > _TOUCH_MM * shared.Area)


def _stretches(hits: list[tuple[float, float, Any]]) -> list[tuple[float, float, list[Any]]]:
    """Hits that overlap along the stroke, as one."""
    found: list[tuple[float, float, list[Any]]] = []
    for start, stop, shape in sorted(hits, key=lambda hit: hit[0]):
        start, stop, shapes = round(start, 4), round(stop, 4), [shape]
        if found and start <= found[-1][1]:
            start, before, earlier = found.pop()
            stop, shapes = max(stop, before), [*earlier, shape]
        found.append((start, stop, shapes))
    return found
