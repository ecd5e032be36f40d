"""Runs in FreeCAD's GUI, for benchmarks.step."""

import json
import os
import time
from pathlib import Path

import FreeCAD
import FreeCADGui
import Part


def read_and_draw(path: str) -> tuple[float, float]:
    """In processor seconds of all threads."""
    doc = FreeCAD.newDocument()
    feature = doc.addObject("Part::Feature")
    FreeCADGui.updateGui()
    started = time.process_time()
    shape = Part.read(path)
    read = time.process_time()
    feature.Shape = shape
    doc.recompute()
    FreeCADGui.ActiveDocument.ActiveView.redraw()
    FreeCADGui.updateGui()
    drawn = time.process_time()
    FreeCAD.closeDocument(doc.Name)
    return read - started, drawn - read


def test_measure() -> None:
    figures = {}
    for kind in ("BREP", "STEP"):
        reads, draws = zip(*(read_and_draw(os.environ[kind]) for _ in range(3)), strict=True)
        figures |= {f"{kind} read": min(reads), f"{kind} draw": min(draws)}
    Path(os.environ["FIGURES"]).write_text(json.dumps(figures))
