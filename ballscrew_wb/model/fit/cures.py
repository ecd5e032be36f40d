"""Offers to name objects as moving or as replaced. Either hides an obstacle, so only plain cases are offered."""

from collections.abc import Iterable
from typing import Any

import numpy as np
import Part

from ballscrew_wb.model.fit.findings import names_of
from ballscrew_wb.model.fit.guides import is_rail
from ballscrew_wb.model.fit.scene import Scene
from ballscrew_wb.model.fit.solids import Body, along_the_line, boxes_meet, owners_of
from ballscrew_wb.model.frame.probe import TOUCH_MM
from ballscrew_wb.text import Text

_CAUGHT_MM = 2.0  # what stops the carriage within this may well be a part of it
_SMALL_MM = 100.0
_IN_LINE_MM = 2.0


def offer_to_carry(scene: Scene) -> None:
    """Its own bolts and seals look like obstacles until they are named. They are small, and not on the frame."""
    machine, room = scene.machine, scene.room
    if not scene.found.faults or not any(stop and stop.gap < _CAUGHT_MM for stop in room.stops):
        return
    movers = machine.carriage(room.z, room.bolted, drilled=False)
    frame = machine.frame(along_the_line(body.box for body in movers), room.bolted, drilled=False)
    small = [body for body in frame if max(body.box[1] - body.box[0]) < _SMALL_MM]
    guides = {stop.other for stop in machine.rail_ends(movers, frame)[1]}
    fixed = np.array([body.tight_box for body in frame if body not in {*small, *guides}]).reshape(-1, 2, 3)
    caught = (stop.other for way in (-1, 1) for stop in machine.stops(movers, small, way, _CAUGHT_MM))
    free = (body for body in caught if not boxes_meet(body.tight_box, fixed, -TOUCH_MM).any())
    if loose := _loose_objects(scene, free):
        text = Text("{names} among the moving bodies", names=names_of(loose))
        scene.found.offer(text, MovingBodies=[*scene.axis.MovingBodies, *loose])


def offer_to_replace(scene: Scene) -> None:
    """A rod that lies along much of the screw is an old one. What else is old, only the user can tell."""
    screws = [body for part in scene.parts if part.piece.role == "screw" for body in part.outline]
    met = {clash.obstacle for clash in scene.found.clashes if clash.role == "screw"}
    near = scene.machine.frame(np.array([body.box for body in screws]), scene.room.bolted, drilled=scene.drilled)
    middles = np.array([body.tight_box.mean(axis=0)[:2] for body in screws])
    rods = (
        body
        for body in near
        if body.owner in met
        and is_rail(body)
        and np.abs(middles - body.tight_box.mean(axis=0)[:2]).max(axis=1).min() < _IN_LINE_MM
    )
    if old := _loose_objects(
        scene, (body for body in rods if np.ptp(body.tight_box[:, 2]) > scene.design.layout.span / 2)
    ):
        scene.found.offer(
            Text("the drive in place of {names}", names=names_of(old)), Replaces=[*scene.axis.Replaces, *old]
        )


def _loose_objects(scene: Scene, bodies: Iterable[Body]) -> list[Any]:
    """Their objects, if they are no more than that and do not carry the drive."""
    frame = {*scene.found.carriers, *scene.picked}
    return [owner for owner in owners_of(bodies) if owner not in frame and len(Part.getShape(owner).Solids) <= 1]
