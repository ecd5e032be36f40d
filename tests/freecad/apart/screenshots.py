"""Walks through the tutorial and takes its pictures. See scripts/screenshots."""

import os
import runpy
from pathlib import Path

import FreeCAD
import FreeCADGui
from hands import find, open_workbench, press, run, screenshot, select, settle, type_into
from PySide import QtGui

from tests.checkout import ROOT

IMAGES = Path(os.environ["IMAGES"])


def look(at, height):
    """From above the motor's end."""
    view, turn = FreeCADGui.activeView(), FreeCAD.Rotation(FreeCAD.Vector(0, 0, 1), -24)
    turn = turn.multiply(FreeCAD.Rotation(FreeCAD.Vector(1, 0, 0), 48))
    view.setAnimationEnabled(False)
    camera = view.getCameraNode()
    camera.orientation.setValue(*turn.Q)
    camera.position.setValue(*(FreeCAD.Vector(*at) + turn.multVec(FreeCAD.Vector(0, 0, 1500))))
    camera.height, camera.focalDistance, camera.nearDistance, camera.farDistance = height, 1500, 500, 3000
    settle()
    return view


def test_tutorial():
    doc = runpy.run_path(str(ROOT / "examples" / "frame.py"))["build"]()
    open_workbench()
    look((310, 0, 0), 720)
    select((doc.MotorPlate, "Face2"), (doc.FarPlate, "Face1"))
    run("Size")
    for name, text in (("Mass", "25 kg"), ("Speed", "80 mm/s"), ("Load", "200 N")):
        type_into(name, text)
    select((doc.Carriage, ""))
    find("weigh").click()
    select()
    settle()
    find("pages").setCurrentIndex(2)
    find("MotorKind_stepper").click()
    settle(2)
    screenshot(IMAGES / "panel.png")
    press("Ok")

    doc.ScrewAxis.Thread = "real"
    doc.recompute()
    select()
    docks = FreeCADGui.getMainWindow().findChildren(QtGui.QDockWidget)
    next(dock for dock in docks if dock.objectName() == "Model").raise_()
    settle()
    FreeCADGui.ActiveDocument.toggleTreeItem(doc.ScrewAxis, 2)
    screenshot(IMAGES / "parts.png")
    look((85, 0, -5), 290).saveImage(str(IMAGES / "drive.png"), 1400, 760, "White")

    look((310, 0, 0), 720)
    axis = doc.ScrewAxis
    axis.PinnedPart, axis.PinnedMotor, axis.Speed = axis.PartNumber, doc.Motor.PartNumber, "150 mm/s"
    doc.recompute()
    themes = [path for path in Path(FreeCAD.getResourceDir()).rglob("*.qss") if path.stem == "FreeCAD Dark"]
    FreeCAD.ParamGet("User parameter:BaseApp/Preferences/MainWindow").SetString("StyleSheet", themes[0].name)
    settle(2)
    run("Size")
    screenshot(IMAGES / "advice.png")
    assert "fails" in find("verdict").text()
