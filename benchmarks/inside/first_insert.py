"""Runs in FreeCAD's GUI, for benchmarks.first_insert."""

import json
import os
import time
from pathlib import Path

import FreeCAD
import FreeCADGui
from frames import plates
from hands import open_workbench, run, select, settle

from ballscrew_wb import model
from ballscrew_wb.model import session
from ballscrew_wb.worker.interpreters import private_install

_READING_S = 3  # less than anyone needs to type a load and read the answer


def test_measure() -> None:
    session.home().mkdir()
    private_install(session.home()).symlink_to(os.environ["LEAN"])
    open_workbench()
    doc = FreeCAD.newDocument()
    axis = model.create_axis(doc, plates(doc))
    axis.Mass, axis.Speed, axis.MotorKind = "80 kg", "250 mm/s", "servo"
    doc.recompute()
    select((axis, ""))
    run("Size")
    settle(_READING_S)
    assert session.worker().builds == 0
    started = time.perf_counter()
    parts = model.insert_parts(axis)
    seconds = time.perf_counter() - started
    FreeCADGui.Control.closeDialog()
    assert "private install" in session.worker().description
    assert "motor" in {part.Role for part in parts} and all(part.Shape.Solids for part in parts)
    Path(os.environ["FIGURES"]).write_text(json.dumps({"seconds": seconds, "builds": session.worker().builds}))
