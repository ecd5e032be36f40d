"""Run by scripts/demo, inside FreeCAD: a machine bed whose screw drive is read from the model."""

import os
from pathlib import Path

import FreeCAD

from ballscrew_wb import model
from ballscrew_wb.outputs.terminal import sizing_text

OUTPUT = Path(os.environ.get("BALLSCREW_DEMO_OUTPUT", "."))
DOCUMENT = OUTPUT / "machine.FCStd"


def box(frame, name, size, corner, **expressions):
    obj = frame.newObject("Part::Box", name)
    obj.Length, obj.Width, obj.Height = size
    obj.Placement.Base = FreeCAD.Vector(*corner)
    for path, expression in expressions.items():
        obj.setExpression(path, expression)
    return obj


def build():
    doc = FreeCAD.newDocument("Machine")
    frame = doc.addObject("App::Part", "Frame")
    # Change the bed's length and recompute: the rails, the far pad and the screw drive follow.
    box(frame, "Bed", (900, 260, 20), (0, -130, -20))
    for side in (-110, 90):
        box(frame, "Rail", (1, 20, 20), (0, side, 0), Length="Bed.Length")
    near = box(frame, "DrivePad", (60, 110, 12), (40, -55, 0))
    far = box(frame, "FarPad", (60, 110, 12), (0, -55, 0), **{".Placement.Base.x": "Bed.Length - 70 mm"})
    doc.recompute()

    # The pads' inner top edges.
    axis = model.create_axis(doc, [(near, "Edge6"), (far, "Edge2")])
    axis.OnMountingFace = True
    axis.Mass, axis.Load, axis.Speed, axis.Acceleration = "120 kg", "1.2 kN", "200 mm/s", "2 m/s^2"
    axis.Utilisation = 0.5
    model.insert_parts(axis)

    step = OUTPUT / "screw_drive.step"
    model.export_step(axis, step)
    doc.saveAs(str(DOCUMENT))
    text = sizing_text(model.sizing_of(axis))
    summary = f"Span, read from the frame: {axis.Span.Value:g} mm\n{text}\n\nWrote {DOCUMENT}\nWrote {step}\n"
    (OUTPUT / "verdict.txt").write_text(summary, encoding="utf-8")


def show():
    import FreeCADGui

    FreeCADGui.activateWorkbench("BallScrewWorkbench")
    # A document that was saved without the GUI opens with everything hidden.
    for obj in FreeCAD.openDocument(str(DOCUMENT)).Objects:
        if obj.TypeId in ("App::Part", "Part::Box", "Part::FeaturePython"):
            obj.ViewObject.show()
    FreeCADGui.activeView().viewIsometric()
    FreeCADGui.activeView().fitAll()


if FreeCAD.GuiUp:
    from PySide import QtCore

    QtCore.QTimer.singleShot(0, show)
else:
    build()
