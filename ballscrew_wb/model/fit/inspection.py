"""Judges one design on its frame: that every part is bolted to something, and that nothing collides."""

from ballscrew_wb.axis.position import MEASURED_WITHIN_MM
from ballscrew_wb.mechanics.mounting import MOUNTINGS
from ballscrew_wb.model.fit.assumptions import name_assumptions
from ballscrew_wb.model.fit.clashes import ClashSearch, marker
from ballscrew_wb.model.fit.cures import offer_to_carry, offer_to_replace
from ballscrew_wb.model.fit.findings import Findings, names_of
from ballscrew_wb.model.fit.fixing import look_at_bolts, look_at_holes
from ballscrew_wb.model.fit.scene import Scene
from ballscrew_wb.model.fit.solids import Body, owners_of
from ballscrew_wb.model.frame.plates import seat_objects, to_drill
from ballscrew_wb.sizing.layout.fitted import FittedLayout
from ballscrew_wb.sizing.layout.layout import SLIDES
from ballscrew_wb.sizing.layout.travel import usable_mm
from ballscrew_wb.sizing.on_frame import leaves_the_drawn_line
from ballscrew_wb.text import Amount, Text
from ballscrew_wb.worker.waiting import Tick


def on_frame(scene: Scene, tick: Tick) -> Findings:
    found = scene.found
    if _supports_travel(scene):
        return found
    _look_for_missing_parts(scene)
    for part in sorted(scene.parts, key=lambda part: part.motion == SLIDES):
        tick(str(part.label))
        if part.piece.holes():
            look_at_bolts(scene, part)
    look_at_holes(scene)
    _look_at_travel(scene)
    found.owners = owners_of((*_search(scene, tick), *scene.carriage))
    name_assumptions(scene)
    offer_to_replace(scene)
    return found


def clashes_alone(scene: Scene, tick: Tick) -> Findings:
    """For an axis without a frame."""
    _search(scene, tick)
    return scene.found


def _search(scene: Scene, tick: Tick) -> list[Body]:
    search = ClashSearch(scene.machine, scene.room, scene.parts, scene.to_cut, tick)
    scene.found.clashes = search.clashes(drilled=scene.drilled)
    if guides := owners_of(search.guides):
        scene.found.leave_open(
            Text("Taken to be guides, since they run through the carriage: {names}.", names=names_of(guides))
        )
    return search.met


def _supports_travel(scene: Scene) -> bool:
    moving = {body.owner for body in scene.carriage}
    for plate in (plate for plate in seat_objects(scene.axis) if to_drill(scene.axis, plate) in moving):
        text = Text(
            "{name} carries the supports and is among the moving bodies. "
            "Tick FitToFrame for a screw that travels, or take this one out.",
            name=plate.Label,
        )
        scene.fault(text)
        return True
    return False


def _look_for_missing_parts(scene: Scene) -> None:
    layout, far_end = scene.design.layout, MOUNTINGS[scene.design.axis.mounting].far_end
    is_held = layout.drive_support or isinstance(layout, FittedLayout)  # or else the motor holds it
    if not is_held or (far_end != "free" and not layout.end_support):
        scene.fault(Text("The catalogue has no support for an end of this screw; take another screw or mounting."))
    if leaves_the_drawn_line(scene.design):
        scene.found.remarks.append(
            Text("It leaves the line of the frame's own bores and holes, where it does not fit.")
        )
    if scene.axis.Replaces:
        scene.found.remarks.append(Text("It takes the place of {names}.", names=names_of(scene.axis.Replaces)))
    if layout.drivetrain and not layout.drivetrain.is_modelled:
        scene.found.leave_open(Text("The motor is not modelled, so its fit is not checked."))


def _look_at_travel(scene: Scene) -> None:
    room, axis = scene.room, scene.design.axis
    if room.is_on_carriage and not room.is_within_reach:
        beyond = max(room.own_range[0] - room.z, room.z - room.own_range[1])
        text = Text(
            "The carriage stands {distance} beyond where the nut can go; move it along the screw.",
            distance=Amount(round(beyond, 1), "mm"),
        )
        scene.fault(text, (solid for part in scene.parts if part.motion == SLIDES for solid in part.solids))
        return
    stops = [(stop, way) for stop, way in zip(room.stops, (-1, 1), strict=True) if stop]
    if not stops:
        return
    longest = usable_mm(room.travel, axis.overtravel)
    words = {"longest": Amount(max(longest, 0), "mm"), "stops": _Listed(stop.other.label for stop, _ in stops)}
    markers = (marker(stop, way) for stop, way in stops)
    if axis.asked_stroke and axis.asked_stroke > room.travel.length - 2 * axis.overtravel + MEASURED_WITHIN_MM:
        text = Text(
            "The stroke of {stroke} is too long: with the overtravel, there is room for {longest}. It ends at {stops}.",
            stroke=Amount(axis.asked_stroke, "mm"),
            **words,
        )
        scene.fault(text, markers)
        if not axis.moves and not room.is_stuck(axis.overtravel):
            scene.found.offer(Text("stroke {stroke}", stroke=words["longest"]), Stroke=longest)
    elif not axis.asked_stroke and room.is_stuck(axis.overtravel):
        scene.fault(Text("The carriage has room for a stroke of only {longest}. It ends at {stops}.", **words), markers)
    elif not axis.asked_stroke:
        scene.found.remarks.append(Text("The stroke of {longest} ends at {stops}.", **words))
    offer_to_carry(scene)


class _Listed(tuple[object, ...]):
    """Labels in a sentence, each translated only when it is shown."""

    def __str__(self) -> str:
        return ", ".join(dict.fromkeys(map(str, self)))
