"""Judges one design on its frame: that every part is bolted to something, and that nothing collides."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import numpy as np
import Part

from ballscrew_wb.axis.position import MEASURED_WITHIN_MM
from ballscrew_wb.catalog.nuts import Nut
from ballscrew_wb.mechanics.mounting import MOUNTINGS
from ballscrew_wb.model.fit import nut_place
from ballscrew_wb.model.fit.bolts import SEARCH_MM, Fastening, bolts_of, fastening
from ballscrew_wb.model.fit.clashes import CARRIAGE, ClashSearch, marker
from ballscrew_wb.model.fit.drive import PlacedPart, placed_parts
from ballscrew_wb.model.fit.findings import Cure, Findings, Misfit
from ballscrew_wb.model.fit.moving import is_bolted
from ballscrew_wb.model.fit.solids import ALONG, Body, along_the_line, boxes_meet, placed
from ballscrew_wb.model.fit.travel import Machine
from ballscrew_wb.model.frame.plates import holes_of_axis, seat_objects, to_drill
from ballscrew_wb.model.frame.probe import TOUCH_MM
from ballscrew_wb.model.frame.references import REFERENCES, linked_references
from ballscrew_wb.sizing.design import Design
from ballscrew_wb.sizing.layout.layout import SLIDES
from ballscrew_wb.sizing.layout.travel import usable_mm
from ballscrew_wb.sizing.shortlist.housings import housing_for
from ballscrew_wb.text import Amount, Text
from ballscrew_wb.worker.waiting import Tick

_CAUGHT_MM = 2.0  # what stops the carriage within this may well be a part of it
_MOST_NAMED = 3


class Inspection:
    """With `drilled`, the plates count as they are; else as they will be once they are drilled for this design.

    `shapes` has the solids of the parts by their names. A part that lacks one counts with its outline.
    """

    def __init__(self, machine: Machine, design: Design, shapes: Mapping[str, Any], *, drilled: bool) -> None:
        self._machine, self._design, self._drilled = machine, design, drilled
        self._axis, self._room = machine.surroundings.axis, machine.room()
        self._parts = placed_parts(design.layout, machine.origin, self._room.z, shapes)
        self._carriage = machine.carriage(self._room.z, self._room.bolted, drilled=drilled)
        self._to_cut: dict[Any, list[Any]] = defaultdict(list)
        self._found = Findings()

    def on_frame(self, tick: Tick) -> Findings:
        found = self._found
        if self._supports_travel():
            return found
        self._look_for_missing_parts()
        for part in sorted(self._parts, key=lambda part: part.motion == SLIDES):
            tick(str(part.label))
            if part.piece.holes():
                self._look_at_bolts(part)
        self._look_at_holes()
        self._look_at_travel()
        found.owners = [*dict.fromkeys(body.owner for body in (*self._search(tick), *self._carriage))]
        self._offer_to_replace()
        return found

    def clashes_alone(self, tick: Tick) -> Findings:
        """For an axis without a frame."""
        self._search(tick)
        return self._found

    def _search(self, tick: Tick) -> list[Body]:
        search = ClashSearch(self._machine, self._room, self._parts, self._to_cut, tick)
        self._found.clashes = search.clashes(drilled=self._drilled)
        if guides := [*dict.fromkeys(body.owner for body in search.guides)]:
            self._found.remarks.append(
                Text("Taken to be guides, since they run through the carriage: {names}.", names=_names(guides))
            )
        return search.met

    def _fault(self, text: Text, shapes: Iterable[Any] = ()) -> None:
        shape = placed(Part.makeCompound(listed), self._machine.surroundings.line) if (listed := [*shapes]) else None
        self._found.faults.append(Misfit(text, shape))

    def _leave_open(self, text: Text) -> None:
        if text not in self._found.open_points:
            self._found.open_points.append(text)

    def _supports_travel(self) -> bool:
        moving = {body.owner for body in self._carriage}
        for plate in (plate for plate in seat_objects(self._axis) if to_drill(self._axis, plate) in moving):
            text = Text(
                "{name} carries the supports and is among the moving bodies. A screw that travels is not supported; "
                "pick the part that stands, or take this one out.",
                name=plate.Label,
            )
            self._fault(text)
            return True
        return False

    def _look_for_missing_parts(self) -> None:
        layout, far_end = self._design.layout, MOUNTINGS[self._design.axis.mounting].far_end
        if not layout.drive_support or (far_end != "free" and not layout.end_support):
            self._fault(Text("The catalogue has no support for an end of this screw; take another screw or mounting."))
        if self._axis.Replaces:
            self._found.remarks.append(Text("It takes the place of {names}.", names=_names(self._axis.Replaces)))
        if layout.drivetrain and not layout.drivetrain.is_modelled:
            self._leave_open(Text("The motor is not modelled, so its fit is not checked."))

    def _look_at_bolts(self, part: PlacedPart) -> None:
        slides = part.motion == SLIDES
        if slides and not self._carriage:
            self._leave_open(
                Text("No carriage is named, so the nut's bolts and the carriage's travel are not checked.")
            )
            return
        if not (bolts := bolts_of(part)):
            self._look_at_plain_nut(part)
            return
        ends = np.array([tuple(bolt.at + bolt.direction * depth) for bolt in bolts for depth in (-15, SEARCH_MM)])
        reach = np.array([[ends.min(axis=0) - 2 * bolts[0].diameter, ends.max(axis=0) + 2 * bolts[0].diameter]])
        if slides:
            bodies = [body for body in self._carriage if boxes_meet(body.box, reach).any()]
        else:
            bodies = self._machine.frame(reach, self._room.bolted, drilled=self._drilled)
        held = fastening(self._axis, part, bodies)
        has_no_place = slides and self._machine.surroundings.carriage and not self._room.is_on_carriage
        if has_no_place and held.loose and not held.gap:
            self._fault(self._why_nut_misses(part), (bolt.marker() for bolt in held.bolts))
            return
        for carrier in held.carriers:
            self._found.carriers.setdefault(carrier.owner, []).append(part.piece.role)
            self._to_cut[carrier.owner] += carrier.drilling.tools
            if fault := carrier.drilling.fault:
                self._fault(Text("{fault}.", fault=fault), (bolt.marker() for bolt in held.bolts))
        if held.loose:
            self._report_loose(part, held)

    def _look_at_plain_nut(self, part: PlacedPart) -> None:
        if any(is_bolted(body, part) for body in self._carriage):
            self._leave_open(Text("{part} has no flange: what holds it in its bore is not checked.", part=part.label))
        else:
            text = Text(
                "{part} has no flange to bolt on; take a flange nut, or draw a holder with its bore.", part=part.label
            )
            self._fault(text, part.solids)

    def _report_loose(self, part: PlacedPart, held: Fastening) -> None:
        markers = [bolt.marker() for bolt in held.loose]
        if held.gap:
            text = Text(
                "{part} lies {gap} from {other}; close that gap, or draw a spacer.",
                part=part.label,
                gap=Amount(round(held.gap[0], 2), "mm"),
                other=held.gap[1],
            )
            self._fault(text, markers)
        elif part.motion == SLIDES and not held.carriers:
            self._fault(self._why_nut_misses(part), markers)
        elif part.motion != SLIDES and not held.carriers and not self._frame_is_solid():
            self._leave_open(Text("No solid is picked to carry the drive, so its bolts are not checked."))
        else:
            text = Text(
                "{part}: {count} of its {total} bolts meet no material; "
                "enlarge what carries it, move the axis or take smaller parts.",
                part=part.label,
                count=len(held.loose),
                total=len(held.bolts),
            )
            self._fault(text, markers)

    def _why_nut_misses(self, part: PlacedPart) -> Text:
        """With a cure, where the other way of mounting it would meet the carriage."""
        mount, screw = self._design.layout.nut_mount, part.placement.Base
        meshes = [body.mesh for body in self._carriage if body.is_over(screw.x, mount.width)]
        if not isinstance(part.piece.record, Nut):
            if nut_place.flange_z(meshes, type(mount)(mount.nut), screw, None) is not None:
                self._offer(Text("the nut without a housing"), UseNutHousing=False)
            return Text("{part} is bolted to nothing: no moving body lies over it.", part=part.label)
        radius = mount.nut.body_diameter / 2 + TOUCH_MM
        if holder := next((b for b in self._carriage if nut_place.is_pierced(b.mesh, screw, radius)), None):
            return Text(
                "{part} is bolted to nothing: {other} has no flat face for its flange of {size}. "
                "Enlarge it, or take a smaller nut.",
                part=part.label,
                other=holder.label,
                size=Amount(mount.width, "mm"),
            )
        housing, height = housing_for(mount.nut), nut_place.height_above(meshes, screw)
        if height is None:
            return Text(
                "{part} is bolted to nothing: the screw passes through no moving body. "
                "Give the carriage a plate across the screw, or move the axis.",
                part=part.label,
            )
        if not housing:
            return Text(
                "{part} is bolted to nothing: the carriage lies {height} above the screw. "
                "Give it a plate across the screw, since no housing takes this nut.",
                part=part.label,
                height=Amount(round(height, 2), "mm"),
            )
        if abs(height - housing.centre_height) <= TOUCH_MM:
            self._offer(Text("a nut housing"), UseNutHousing=True)
        return Text(
            "{part} is bolted to nothing: the carriage lies {height} above the screw. "
            "Give it a plate across the screw, or take a nut housing, which reaches {reach}.",
            part=part.label,
            height=Amount(round(height, 2), "mm"),
            reach=Amount(housing.centre_height, "mm"),
        )

    def _frame_is_solid(self) -> bool:
        picked = linked_references(self._axis, (*REFERENCES, "StandFace"))
        return any(Part.getShape(obj).Solids and not obj.isDerivedFrom("Part::Datum") for obj, _ in picked)

    def _look_at_holes(self) -> None:
        """Until anything is drilled, holes that can be cut are no fault. From then on, all must be there."""
        found, lacking = self._found, [owner for owner, tools in self._to_cut.items() if tools]
        drilled = holes_of_axis(self._axis) if self._drilled else []
        if lacking and drilled:
            text = Text('Holes are missing in {names}; run "Cut mounting holes".', names=_names(lacking))
            self._fault(text, (tool for owner in lacking for tool in self._to_cut[owner]))
        elif lacking and not holes_of_axis(self._axis):
            found.remarks.append(Text("Still to be drilled: {names}.", names=_names(lacking)))
        for holes in drilled if not found.faults else ():
            if holes.Problem:
                self._fault(Text("{name}: {problem}", name=holes.Label, problem=holes.Problem))

    def _look_at_travel(self) -> None:
        room, axis = self._room, self._design.axis
        if room.is_on_carriage and not room.is_within_reach:
            beyond = max(room.own_range[0] - room.z, room.z - room.own_range[1])
            text = Text(
                "The carriage stands {distance} beyond where the nut can go; move it along the screw.",
                distance=Amount(round(beyond, 1), "mm"),
            )
            self._fault(text, (solid for part in self._parts if part.motion == SLIDES for solid in part.solids))
            return
        stops = [(stop, way) for stop, way in zip(room.stops, (-1, 1), strict=True) if stop]
        if not stops:
            return
        longest = usable_mm(room.travel, axis.overtravel)
        words = {"longest": Amount(max(longest, 0), "mm"), "stops": _Listed(stop.other.label for stop, _ in stops)}
        markers = (marker(stop, way) for stop, way in stops)
        if axis.asked_stroke and axis.asked_stroke > room.travel.length - 2 * axis.overtravel + MEASURED_WITHIN_MM:
            text = Text(
                "The stroke of {stroke} is too long: with the overtravel, there is room for {longest}. "
                "It ends at {stops}.",
                stroke=Amount(axis.asked_stroke, "mm"),
                **words,
            )
            self._fault(text, markers)
            if not axis.moves and not room.is_stuck(axis.overtravel):
                self._offer(Text("stroke {stroke}", stroke=words["longest"]), Stroke=longest)
        elif not axis.asked_stroke and room.is_stuck(axis.overtravel):
            self._fault(
                Text("The carriage has room for a stroke of only {longest}. It ends at {stops}.", **words), markers
            )
        elif not axis.asked_stroke:
            self._found.remarks.append(Text("The stroke of {longest} ends at {stops}.", **words))
        self._offer_to_carry()

    def _offer_to_carry(self) -> None:
        """Bolts and bearing blocks that travel with the carriage look like obstacles until they are named."""
        machine, room = self._machine, self._room
        if not self._found.faults or not any(stop and stop.gap < _CAUGHT_MM for stop in room.stops):
            return
        sliding = [body for part in self._parts if part.motion == SLIDES for body in part.outline]
        movers = [*machine.carriage(room.z, room.bolted, drilled=False), *sliding]
        frame = machine.frame(along_the_line(body.box for body in movers), room.bolted, drilled=False)
        stops = (stop for way in (-1, 1) for stop in machine.stops(movers, frame, way, _CAUGHT_MM))
        if caught := self._loose_objects(stop.other.owner for stop in stops):
            text = Text("{names} among the moving bodies", names=_names(caught))
            self._offer(text, MovingBodies=[*self._axis.MovingBodies, *caught])

    def _offer_to_replace(self) -> None:
        """Where something lies along much of the screw, it is likely an old drive."""
        clashes = [clash for clash in self._found.clashes if clash.role != CARRIAGE]
        along = self._machine.surroundings.line.Rotation.multVec(ALONG)
        lengths = (
            np.ptp([v.Point.dot(along) for v in clash.shape.Vertexes]) for clash in clashes if clash.role == "screw"
        )
        if max(lengths, default=0.0) < self._design.layout.span / 2:
            return
        moving = {body.owner for body in self._carriage} & self._found.carriers.keys()
        if old := self._loose_objects(clash.obstacle for clash in clashes if clash.obstacle not in moving):
            self._offer(Text("the drive in place of {names}", names=_names(old)), Replaces=[*self._axis.Replaces, *old])

    def _loose_objects(self, owners: Iterable[Any]) -> list[Any]:
        """Those that are not the frame that carries the drive."""
        frame = {*self._found.carriers, *(to_drill(self._axis, plate) for plate in seat_objects(self._axis))}
        return [owner for owner in dict.fromkeys(owners) if owner not in frame]

    def _offer(self, text: Text, **values: Any) -> None:
        if all(cure.text != text for cure in self._found.cures):
            self._found.cures.append(Cure(text, values))


class _Listed(tuple[object, ...]):
    """Labels in a sentence, each translated only when it is shown."""

    def __str__(self) -> str:
        return ", ".join(dict.fromkeys(map(str, self)))


def _names(objects: Sequence[Any]) -> object:
    named = ", ".join(obj.Label for obj in objects[:_MOST_NAMED])
    more = len(objects) - _MOST_NAMED
    return Text("{names} and {count} more", names=named, count=more) if more > 0 else named
