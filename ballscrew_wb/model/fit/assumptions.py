"""What the verdict takes for granted of the model, and what it leaves out."""

from collections.abc import Sequence

import numpy as np

from ballscrew_wb.model.fit.findings import names_of
from ballscrew_wb.model.fit.scene import Scene
from ballscrew_wb.model.fit.solids import Body, along_the_line, boxes_meet, owners_of
from ballscrew_wb.text import Text


def name_assumptions(scene: Scene) -> None:
    """Names what is assumed of it, and what is left out."""
    around = scene.machine.surroundings
    if blocks := owners_of(scene.machine.blocks()):
        scene.found.remarks.append(
            Text("Taken to travel with the carriage, but not weighed: {names}.", names=names_of(blocks))
        )
    if around.riders:
        scene.found.leave_open(
            Text("{names} rides on it, and is checked only where it stands.", names=names_of(around.riders))
        )
    held = [body for body in scene.carriage if body.owner in scene.found.carriers]
    if held and (apart := owners_of(_apart_from(held, scene.carriage))):
        scene.found.leave_open(Text("Nothing joins {names} to what holds the nut.", names=names_of(apart)))
    own = [body.box for part in scene.parts for body in part.outline]
    moving = [body.box for body in (*scene.carriage, *scene.sliding)]
    if unread := around.unread(np.concatenate([np.array(own), along_the_line(moving)])):
        scene.found.leave_open(Text("Meshes and open surfaces are not checked: {names}.", names=names_of(unread)))


def _apart_from(held: Sequence[Body], carriage: Sequence[Body]) -> list[Body]:
    """Those that no chain of touching boxes joins to the held ones."""
    boxes, joined = np.array([body.box for body in carriage]), np.array([body in held for body in carriage])
    touching = boxes_meet(boxes[:, None], boxes[None])
    while (more := touching[joined].any(axis=0)).sum() > joined.sum():
        joined = more
    return [body for body, is_joined in zip(carriage, joined, strict=True) if not is_joined]
