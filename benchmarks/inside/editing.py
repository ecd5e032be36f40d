"""Runs in FreeCAD's GUI, for benchmarks.panel."""

import json
import os
import time
from pathlib import Path

import FreeCAD
from frames import box, end_plates
from hands import open_workbench, reach

from ballscrew_wb import model
from ballscrew_wb.gui.panel.size_panel import SizePanel
from ballscrew_wb.gui.panel.task import open_task


def test_measure() -> None:
    doc = FreeCAD.newDocument()
    open_workbench()
    axis = model.create_axis(doc, end_plates(doc, 800), seat="auto")
    axis.MovingBodies = [box(doc, "Carriage", (120, 100, 90), (200, -50, -45))]
    doc.recompute()
    axis.Mass, axis.Speed = "60 kg", "120 mm/s"
    panel = SizePanel(axis)
    open_task("Benchmark", lambda: panel)
    reach("designs")

    def edit() -> float:
        started = time.perf_counter()
        axis.Mass = axis.Mass * 1.01
        panel.refresh()
        return time.perf_counter() - started

    figures = {}
    for kind, name in (("auto", "without a motor"), ("stepper", "with a stepper"), ("servo", "with a servo")):
        axis.MotorKind = kind
        figures[name] = min(edit() for _ in range(15))
    Path(os.environ["FIGURES"]).write_text(json.dumps(figures))
