"""Meets all that moves with all that stands, over the whole stroke. Nothing is sampled, so nothing slips through."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np
import Part
from FreeCAD import Vector

from ballscrew_wb.axis.position import MEASURED_WITHIN_MM
from ballscrew_wb.model.fit.carriage import Stop
from ballscrew_wb.model.fit.drive import PlacedPart
from ballscrew_wb.model.fit.solids import Body, along_the_line, boxes_meet, corners_of, exact_box, placed, roomy_box
from ballscrew_wb.model.fit.travel import Machine, Room
from ballscrew_wb.sizing.layout.layout import ROLES, SLIDES, STRETCHES, TURNS
from ballscrew_wb.text import Text
from ballscrew_wb.worker.waiting import Tick

CARRIAGE = "carriage"  # the role of a clash between the carriage and the frame
_MARKED_MM = 10.0  # how much of an obstacle is shown where the carriage meets it


@dataclass(frozen=True)
class Clash:
    """One part of the drive, or the carriage, in one object, over one stretch of the stroke."""

    role: str
    obstacle: Any  # the document object; for a linked copy, the link
    start: float  # mm into the stroke, from the drive end
    stop: float
    shape: Any = field(repr=False, compare=False)  # what is in the way, in global coordinates
    sentence: Text = field(repr=False, compare=False)  # all of this, to be shown in any language

    @property
    def text(self) -> str:
        return str(self.sentence)


class _Pair(NamedTuple):
    role: str
    label: object
    obstacle: Any
    obstacle_label: object
    leaves: bool = False  # the obstacle is a rail, which ends
    somewhere: bool = False  # it is not known where in the stroke they meet


class _Hit(NamedTuple):
    start: float
    stop: float
    shape: Any


class ClashSearch:
    """`holes` has, for each object, those that are yet to be cut in it. They count as cut."""

    def __init__(
        self, machine: Machine, room: Room, parts: Sequence[PlacedPart], holes: Mapping[Any, list[Any]], tick: Tick
    ) -> None:
        self._machine, self._room, self._parts, self._holes, self._tick = machine, room, parts, holes, tick
        self._stroke, self._position = machine.layout.stroke, room.z - machine.layout.flange_z(0.0)
        self._hits: dict[_Pair, list[_Hit]] = defaultdict(list)
        self.met: list[Body] = []  # the standing solids that came near anything
        self.guides: list[Body] = []  # those that run through the carriage

    def clashes(self, *, drilled: bool) -> list[Clash]:
        machine, room = self._machine, self._room
        for part in self._parts:
            self._tick(str(part.label))
            self._drive_against_frame(part, drilled)
        carriage = machine.carriage(room.z, room.bolted, drilled=drilled)
        for part in self._parts:
            self._drive_against_carriage(part, carriage)
        # The holes of the drive change nothing at the front or the rear of a carriage.
        self._carriage_on_its_way(machine.carriage(room.z, room.bolted, drilled=False))
        found = [clash for pair, hits in self._hits.items() for clash in self._joined(pair, hits)]
        return sorted(found, key=lambda clash: ([*ROLES, CARRIAGE].index(clash.role), clash.start))

    def _drive_against_frame(self, part: PlacedPart, drilled: bool) -> None:
        # A built part is swept only if something is near its outline.
        reach = [body.box for body in part.outline]
        boxes = along_the_line(reach) if part.motion in (SLIDES, STRETCHES) else np.array(reach)
        near = self._machine.frame(boxes, self._room.bolted, drilled=drilled)
        near = [body for body in near if part.motion != TURNS or not self._machine.surroundings.turns(body.owner)]
        self.met += near
        for swept in part.swept(self._position, self._stroke) if near else ():
            for body, shared in self._overlaps(near, [swept.solid]):
                box = exact_box(shared)
                self._hits[_pair(part, body)].append(_Hit(*swept.blocked(box.ZMin, box.ZMax, self._stroke), shared))
        # The carriage may be drawn beyond its stroke, where the sweep does not reach.
        if near and part.motion == SLIDES and not 0 <= self._position <= self._stroke:
            for body, shared in self._overlaps(near, part.solids):
                self._hits[_pair(part, body)].append(self._here(shared))

    def _drive_against_carriage(self, part: PlacedPart, carriage: Sequence[Body]) -> None:
        """As they stand. What travels together, or along the screw, stays so over the whole stroke."""
        lasts = part.motion in (SLIDES, STRETCHES) or part.piece.role == "screw"
        stretches = part.motion == STRETCHES
        near = [body for body in carriage if stretches or any(boxes_meet(body.box, own.box) for own in part.outline)]
        for body, shared in self._overlaps(near, part.beside_carriage(self._position, self._stroke) if near else ()):
            hit = _Hit(0.0, self._stroke, shared) if lasts else self._here(shared)
            self._hits[_pair(part, body)._replace(somewhere=stretches)].append(hit)

    def _overlaps(self, bodies: Sequence[Body], solids: Iterable[Any]) -> Iterator[tuple[Body, Any]]:
        for solid in solids:
            for body in _near(bodies, solid):
                self._tick(str(body.label))
                for shared in body.overlaps(solid, self._holes.get(body.owner, ())):
                    yield body, shared

    def _carriage_on_its_way(self, carriage: Sequence[Body]) -> None:
        machine = self._machine
        frame = machine.frame(along_the_line(body.box for body in carriage), self._room.bolted, drilled=False)
        self.met += frame
        boxes = np.array([body.box for body in frame]).reshape(-1, 2, 3)
        for mover in carriage:
            self._tick(str(mover.label))
            for other in (frame[n] for n in np.flatnonzero(boxes_meet(mover.box, boxes))):
                if (overlap := machine.overlap(mover, other)) and overlap.is_guide:
                    self.guides.append(other)
                elif overlap:
                    self._hits[_Pair(CARRIAGE, mover.label, other.owner, other.label)].append(self._here(overlap.shape))
        others = [*frame, *(body for part in self._parts if part.is_in_the_way for body in part.with_fasteners)]
        rail_ends = machine.rail_ends(carriage, frame)
        for way, run in ((-1, self._position), (1, self._stroke - self._position)):
            within = run - MEASURED_WITHIN_MM
            for stop in (*machine.stops(carriage, others, way, within), *rail_ends[way]):
                self._tick(str(stop.other.label))
                if stop.gap < within:
                    self._add_stop(stop, way)

    def _add_stop(self, stop: Stop, way: int) -> None:
        mover, other = stop.mover, stop.other
        lengths = np.ptp(mover.tight_box[:, 2]) + np.ptp(other.tight_box[:, 2]) if stop.contact else np.inf
        ends = sorted(self._within_stroke(self._position + way * gap) for gap in (stop.gap, stop.gap + lengths))
        if other.role:
            pair = _Pair(other.role, other.label, mover.owner, mover.label)
        else:
            pair = _Pair(CARRIAGE, mover.label, other.owner, other.label, leaves=not stop.contact)
        self._hits[pair].append(_Hit(ends[0], ends[1], marker(stop, way)))

    def _here(self, shape: Any) -> _Hit:
        position = self._within_stroke(self._position)
        return _Hit(position, position, shape)

    def _within_stroke(self, position: float) -> float:
        return float(min(max(position, 0.0), self._stroke))

    def _joined(self, pair: _Pair, hits: list[_Hit]) -> Iterator[Clash]:
        """Hits that overlap along the stroke, as one."""
        groups: list[list[_Hit]] = []
        for hit in sorted(hits, key=lambda hit: hit.start):
            if groups and hit.start <= max(earlier.stop for earlier in groups[-1]) + 1e-4:
                groups[-1].append(hit)
            else:
                groups.append([hit])
        for group in groups:
            start, stop = round(group[0].start, 4), round(max(hit.stop for hit in group), 4)
            shape = placed(Part.makeCompound([hit.shape for hit in group]), self._machine.surroundings.line)
            yield Clash(pair.role, pair.obstacle, start, stop, shape, self._sentence(pair, start, stop))

    def _sentence(self, pair: _Pair, start: float, stop: float) -> Text:
        words = {"part": pair.label, "other": pair.obstacle_label, "start": start, "stop": stop}
        if pair.leaves:
            return Text("{part} runs off the end of {other} from {start:.1f} to {stop:.1f} mm of the stroke.", **words)
        if pair.somewhere:
            return Text("{part} meets {other} as the nut travels.", **words)
        if start == stop:
            return Text("{part} overlaps {other} as they are drawn.", **words)
        if start == 0 and stop == round(self._stroke, 4):
            return Text("{part} meets {other} wherever the nut is.", **words)
        return Text("{part} meets {other} from {start:.1f} to {stop:.1f} mm of the stroke.", **words)


def _pair(part: PlacedPart, body: Body) -> _Pair:
    return _Pair(part.piece.role, part.label, body.owner, body.label)


def marker(stop: Stop, way: int) -> Any:
    """A box where the carriage is stopped, for the 3D view."""
    low, high = (stop.contact.box if stop.contact else stop.other.tight_box).copy()
    z = low[2] if (way > 0) == bool(stop.contact) else high[2]
    low[2], high[2] = sorted((z, z + way * _MARKED_MM))
    return Part.makeBox(*np.maximum(high - low, 0.1).tolist(), Vector(*low.tolist()))


def _near(bodies: Sequence[Body], solid: Any) -> list[Body]:
    """A boolean is slow, so those that merely touch its box are passed over."""
    meet = boxes_meet(np.array([body.box for body in bodies]), roomy_box(solid))
    near = [body for body, meets in zip(bodies, meet, strict=True) if meets]
    if not near:
        return []
    box = corners_of(exact_box(solid))
    return [body for body in near if boxes_meet(body.tight_box, box, MEASURED_WITHIN_MM - body.mesh.error)]
