"""Runs in FreeCAD, for benchmarks.clashes."""

import json
import os
import time
from collections.abc import Callable
from itertools import product
from pathlib import Path
from typing import Any

import FreeCAD
import Part
from frames import carriage, end_plates
from FreeCAD import Vector

from ballscrew_wb import model
from ballscrew_wb.model.fit.state import FitState
from ballscrew_wb.model.fit.surroundings import Surroundings
from ballscrew_wb.model.fit.survey import survey_of
from ballscrew_wb.model.frame import mesh
from ballscrew_wb.model.placing.axis_line import line_frame


def seconds(work: Callable[[], object], repeats: int) -> float:
    times = []
    for _ in range(repeats):
        started = time.process_time()
        work()
        times.append(time.process_time() - started)
    return min(times)


def test_measure() -> None:
    """Drilled brackets in 30 rows along the screw, and a carriage of 20 solids. One row is in the nut's way, one in
    the carriage's, and the others pass close by."""
    doc = FreeCAD.newDocument()
    axis = model.create_axis(doc, end_plates(doc, 1000), seat="auto")
    axis.FitToFrame = False  # or the drive would make way
    axis.Load, axis.Speed, axis.PinnedPart, axis.PinnedMotor = "200 N", "20 mm/s", "SFU1605", "QSH5718-76-28-189"
    bracket = Part.makeBox(12, 10, 10).cut([Part.makeCylinder(1.5, 10, Vector(x, 5, 0)) for x in (3, 9)])

    def add(solid: Any) -> Any:
        obj = doc.addObject("Part::Feature", "Bracket")
        obj.Shape = solid
        return obj

    riders = [add(bracket.translated(Vector(150 + 12 * (n % 5), 10 * (n // 5) - 20, 45))) for n in range(19)]
    axis.MovingBodies, axis.Stroke = [carriage(doc, 150), *riders], 850
    parts = model.insert_parts(axis)
    model.cut_holes(axis, [])
    rows = [(-5, 17), (-5, 50), (-61, 18), *((51 + 20 * (n % 9), 20 * (n // 9)) for n in range(27))]
    solids = [bracket.translated(Vector(330 + 27 * n, y, z)) for y, z in rows for n in range(20)]
    for solid in solids:
        add(solid)

    def from_scratch() -> list[Any]:
        axis.Proxy.fit = FitState()
        mesh._known.clear()
        return model.clashes(axis)

    def measure() -> None:
        mesh._known.clear()
        assert survey_of(Surroundings(axis, line_frame(axis)))

    def after_a_distant_edit() -> None:
        doc.Objects[-1].Placement.Base.z += 1
        doc.recompute()

    figures = {
        "booleans": seconds(lambda: [part.Shape.common(solid) for part in parts for solid in solids], 1),
        "plain": seconds(from_scratch, 3),
        "obstacles": len({clash.obstacle for clash in model.clashes(axis)}),
        "survey": seconds(measure, 3),
        "distant": seconds(after_a_distant_edit, 3),
    }
    axis.Thread = "real"
    doc.recompute()
    figures["real"] = seconds(from_scratch, 3)
    for layer, solid in product(range(1, 10), solids):
        add(solid.translated(Vector(0, 0, -12 * layer)))
    Path(os.environ["FIGURES"]).write_text(json.dumps({**figures, "survey_6000": seconds(measure, 1)}))
