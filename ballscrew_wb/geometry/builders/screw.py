"""The screw with its machined ends."""

import cadquery as cq

from ballscrew_wb.catalog.part import Point
from ballscrew_wb.geometry.stock import STEEL, Body, bodies_of, keyway, machined, turned
from ballscrew_wb.geometry.threads.numbering import is_at_an_end, ordered_faces
from ballscrew_wb.geometry.threads.thread import CORE_CLEARANCE, check_turns, core_corners, solid_of, threaded
from ballscrew_wb.geometry.threads.track import screw_track
from ballscrew_wb.sizing.layout.shaft import TIP_CHAMFER_MM, Shaft, Step


@bodies_of.register
def screw_bodies(shaft: Shaft, thread: str = "plain") -> list[Body]:
    screw, real = shaft.screw, thread == "real"
    length = next(step.stop for step in shaft.steps() if step.name == "thread")
    if real:
        check_turns(shaft.part, screw, length)

    def of_thread(corners: list[Point]) -> bool:
        return all(-1e-5 < z < length + 1e-5 for _, _, z in corners) and not is_at_an_end(corners, length)

    faces = ordered_faces(machined(turned(_outline(shaft, real)), _keyways(shaft)), of_thread)
    if real:
        return [Body("screw", threaded(faces, screw, screw_track(screw), length, inside=False), STEEL)]
    return [Body("screw", solid_of(face.wrapped for face in faces), STEEL)]


def _outline(shaft: Shaft, real: bool) -> list[tuple[float, float]]:
    """Each step is a face of its own, and the two tips are chamfered."""
    steps = shaft.steps()
    corners = [(0.0, steps[0].start)]
    for step in steps:
        if real and step.name == "thread":
            corners += core_corners(shaft.screw.root_diameter - CORE_CLEARANCE, step.stop)
            continue
        near, far = (_chamfer(step) if step is tip else 0.0 for tip in (steps[0], steps[-1]))
        corners += [(step.diameter - 2 * near, step.start), (step.diameter, step.start + near)]
        corners += [(step.diameter, step.stop - far), (step.diameter - 2 * far, step.stop)]
    return [*corners, (0.0, steps[-1].stop)]


def _chamfer(step: Step) -> float:
    return min(TIP_CHAMFER_MM, step.diameter / 8, (step.stop - step.start) / 2)


def _keyways(shaft: Shaft) -> list[cq.Shape]:
    end = shaft.drive_end
    if not end or not end.keyed:
        return []
    start = -end.key_start - end.key_length
    return [keyway(end.key_width, end.key_depth, start, end.key_length, end.journal_diameter)]
