"""The screw with its machined ends."""

import cadquery as cq

from ballscrew_wb.geometry.stock import STEEL, Body, keyway, machined, turned
from ballscrew_wb.sizing.layout import Shaft, Step


def screw_bodies(shaft: Shaft) -> list[Body]:
    return [Body("screw", machined(turned(_outline(shaft.steps())), _keyways(shaft)), STEEL)]


def _outline(steps: list[Step]) -> list[tuple[float, float]]:
    """Each step is a face of its own, and the two tips are chamfered."""
    corners = [(step.diameter, z) for step in steps for z in (step.start, step.stop)]
    first, last = steps[0], steps[-1]
    near, far = _chamfer(first), _chamfer(last)
    return [
        (0, first.start),
        (first.diameter - 2 * near, first.start),
        (first.diameter, first.start + near),
        *corners[1:-1],
        (last.diameter, last.stop - far),
        (last.diameter - 2 * far, last.stop),
        (0, last.stop),
    ]


def _chamfer(step: Step) -> float:
    return min(0.5 if step.diameter < 20 else 1.0, step.diameter / 12, (step.stop - step.start) / 3)


def _keyways(shaft: Shaft) -> list[cq.Shape]:
    end = shaft.drive_end
    if not end or not end.keyed:
        return []
    start = -end.key_start - end.key_length
    return [keyway(end.key_width, end.key_depth, start, end.key_length, end.journal_diameter)]
