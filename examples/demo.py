"""Run by scripts/demo, inside FreeCAD: a stage gets its whole drive, mounted and drilled."""

import os
import runpy
from pathlib import Path

import FreeCAD

from ballscrew_wb import model
from ballscrew_wb.outputs.terminal import sizing_text

OUTPUT = Path(os.environ.get("BALLSCREW_DEMO_OUTPUT", "."))
DOCUMENT = OUTPUT / "machine.FCStd"


def build():
    doc = runpy.run_path("examples/frame.py")["build"]()
    axis = model.create_axis(doc, [(doc.MotorPlate, "Face2"), (doc.FarPlate, "Face1")], seat="auto")
    axis.Mass, axis.Load, axis.Speed, axis.Acceleration = "25 kg", "200 N", "80 mm/s", "1 m/s^2"
    axis.MovingBodies, axis.Density, axis.MotorKind = [doc.Carriage], 2700, "stepper"
    model.insert_parts(axis)
    model.cut_holes(axis, [])
    clashes = "\n".join(clash.text for clash in model.clashes(axis)) or "The drive clashes with nothing."

    step = OUTPUT / "screw_drive.step"
    model.export_step(axis, step)
    doc.saveAs(str(DOCUMENT))
    text = sizing_text(model.sizing_of(axis))
    summary = f"{text}\n\n{clashes}\nWrote {DOCUMENT}\nWrote {step}\n"
    (OUTPUT / "verdict.txt").write_text(summary, encoding="utf-8")


def show():
    import FreeCADGui

    FreeCADGui.activateWorkbench("BallScrewWorkbench")
    # A document that was saved without the GUI opens with everything hidden.
    doc = FreeCAD.openDocument(str(DOCUMENT))
    undrilled = [obj.Base for obj in doc.Objects if hasattr(obj, "HoleType")]
    for obj in doc.Objects:
        if obj.TypeId.startswith("Part::") and obj not in undrilled:
            obj.ViewObject.show()
    FreeCADGui.activeView().viewIsometric()
    FreeCADGui.activeView().fitAll()


if FreeCAD.GuiUp:
    from PySide import QtCore

    QtCore.QTimer.singleShot(0, show)
else:
    build()
