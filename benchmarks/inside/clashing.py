"""Runs in FreeCAD, for benchmarks.clashes."""

import json
import os
import time
from collections.abc import Callable
from pathlib import Path

import FreeCAD
import Part
from frames import plates
from FreeCAD import Vector

from ballscrew_wb import model


def seconds(work: Callable[[], object], repeats: int) -> float:
    times = []
    for _ in range(repeats):
        started = time.process_time()
        work()
        times.append(time.process_time() - started)
    return min(times)


def test_measure() -> None:
    """Drilled brackets in 30 rows along the screw. One row is in the nut's way, and two more pass close by it."""
    doc = FreeCAD.newDocument()
    axis = model.create_axis(doc, plates(doc, 1000))
    axis.Load, axis.Speed, axis.PinnedPart, axis.PinnedMotor = "200 N", "20 mm/s", "SFU1605", "QSH5718-76-28-189"
    axis.DriveOffset, axis.FarOffset = 250, 50
    parts = model.insert_parts(axis)
    bracket = Part.makeBox(12, 10, 10).cut([Part.makeCylinder(1.5, 10, Vector(x, 5, 0)) for x in (3, 9)])
    rows = [(-5, 17), (18, 18), (-28, 18), *((60 + 20 * (n % 9), 20 * (n // 9)) for n in range(27))]
    solids = [bracket.translated(Vector(330 + 27 * n, y, z)) for y, z in rows for n in range(20)]
    for solid in solids:
        doc.addObject("Part::Feature", "Bracket").Shape = solid
    figures = {
        "booleans": seconds(lambda: [part.Shape.common(solid) for part in parts for solid in solids], 1),
        "plain": seconds(lambda: model.clashes(axis), 3),
        "clashes": len(model.clashes(axis)),
    }
    axis.Thread = "real"
    doc.recompute()
    Path(os.environ["FIGURES"]).write_text(json.dumps({**figures, "real": seconds(lambda: model.clashes(axis), 3)}))
