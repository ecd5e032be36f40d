"""Walks through the tutorial and takes its pictures. See scripts/screenshots."""

import os
from pathlib import Path

import FreeCAD
import FreeCADGui
from frames import box
from hands import find, open_workbench, press, run, screenshot, select, settle, type_into
from PySide import QtGui

IMAGES = Path(os.environ["IMAGES"])


def look_at_all():
    view = FreeCADGui.activeView()
    view.setAnimationEnabled(False)
    view.viewIsometric()
    view.fitAll()
    view.zoomIn()


def unfold(title):
    fold = next(b for b in find("BallScrewPanel").findChildren(QtGui.QToolButton) if b.text() == title)
    fold.setChecked(True)
    settle()


def test_tutorial():
    doc = FreeCAD.newDocument("Router")
    open_workbench()
    bed = box(doc, "Bed", (700, 220, 20), (0, -110, -20))
    rails = [box(doc, "Rail", (700, 20, 20), (0, y, 0)) for y in (-100, 80)]
    for obj in (bed, *rails):
        obj.ViewObject.ShapeColor = (0.85, 0.85, 0.82)
    doc.recompute()
    look_at_all()
    select((bed, "Edge2"), (bed, "Edge6"))
    run("NewAxis")
    run("Size")
    for name, text in (("Mass", "80 kg"), ("Load", "600 N"), ("Speed", "200 mm/s")):
        type_into(name, text)
    unfold("Position in the model")
    find("OnMountingFace").click()
    type_into("DriveOffset", "70 mm")
    type_into("FarOffset", "40 mm")
    find("Mass").setFocus()
    for area in FreeCADGui.getMainWindow().findChildren(QtGui.QScrollArea):
        area.verticalScrollBar().setValue(0)
    screenshot(IMAGES / "panel.png")
    press("Ok")

    doc.ScrewAxis.Thread = "real"
    run("InsertParts")
    select((bed, ""))
    run("CutHoles")
    select()
    for tree in FreeCADGui.getMainWindow().findChildren(QtGui.QTreeWidget):
        tree.expandAll()
    find("Model").raise_()
    screenshot(IMAGES / "parts.png")

    doc.ScrewAxis.PinnedPart = doc.ScrewAxis.PartNumber
    doc.ScrewAxis.Load = "1.5 kN"
    doc.recompute()
    themes = [path for path in Path(FreeCAD.getResourceDir()).rglob("*.qss") if path.stem == "FreeCAD Dark"]
    FreeCAD.ParamGet("User parameter:BaseApp/Preferences/MainWindow").SetString("StyleSheet", themes[0].name)
    settle(2)
    run("Size")
    screenshot(IMAGES / "advice.png")
    assert "fails" in find("verdict").text()
