import FreeCAD
import FreeCADGui
from frames import plates
from hands import answering, find, press, run, select, settle, type_into
from PySide import QtGui

from ballscrew_wb.model import session


def test_the_toolbar_has_the_commands_with_their_icons():
    toolbar = FreeCADGui.getMainWindow().findChild(QtGui.QToolBar, "Ball Screw")
    actions = {action.objectName(): action for action in toolbar.actions() if not action.isSeparator()}
    assert {f"BallScrew_{name}" for name in ("NewAxis", "Size", "InsertParts", "ExportStep")} <= set(actions)
    assert not any(action.icon().pixmap(32).isNull() for action in actions.values())


def test_the_main_job_by_its_commands_each_one_undo_step(doc, tmp_path):
    select(*plates(doc))
    run("NewAxis")
    run("Size")
    type_into("Mass", "80 kg")
    type_into("Speed", "250 mm/s")
    settle()
    assert "passes" in find("verdict").text()
    press("Save")
    assert len(doc.Objects) == 3
    run("InsertParts")
    axis = doc.ScrewAxis
    assert (axis.Mass.Value, axis.Speed.Value, axis.Passes) == (80, 250, True)
    assert [part.Role for part in axis.ViewObject.claimChildren()[:2]] == ["screw", "nut"]
    assert len(set(doc.DriveSupport.ViewObject.DiffuseColor)) > 2
    with answering(path=tmp_path / "out") as messages:
        run("ExportStep")
    assert not messages and "drive_support" in (tmp_path / "out.step").read_text()
    assert doc.UndoNames == ["Insert parts", "Size screw axis", "New screw axis"]
    for left in (3, 3, 2):
        doc.undo()
        assert len(doc.Objects) == left
    for _ in range(3):
        doc.redo()
    assert doc.Screw.Shape.Solids and doc.ScrewAxis.Mass.Value == 80


def test_no_selection_is_explained(doc):
    select()
    with answering() as messages:
        run("NewAxis")
        run("InsertParts")
    assert "Select one straight edge" in messages[0] and "no screw axis yet" in messages[1]
    assert (doc.Objects, doc.UndoNames) == ([], [])


def test_without_cadquery_inserting_offers_the_set_up(axis, doc, monkeypatch):
    session.worker().stop()
    monkeypatch.delenv("BALLSCREW_PYTHON")
    axis.FarOffset = 1.25
    with answering("No") as messages:
        run("InsertParts")
    assert "85 MB" in messages[0] and len(doc.Objects) == 3
    with answering("Yes", cancel_progress=True) as messages:
        run("SetupCadQuery")
    assert "Setting up CadQuery" in messages[1]
    assert [path.name for path in session.home().iterdir() if path.name != "cache"] == []


def test_a_reopened_document_keeps_its_looks(axis, doc, tmp_path):
    run("InsertParts")
    colours = doc.DriveSupport.ViewObject.DiffuseColor
    doc.saveAs(str(tmp_path / "a.FCStd"))
    FreeCAD.closeDocument(doc.Name)
    doc = FreeCAD.openDocument(str(tmp_path / "a.FCStd"))
    assert len(doc.ScrewAxis.ViewObject.claimChildren()) == 5 + 4
    assert len(doc.DriveSupport.ViewObject.DiffuseColor) == len(colours)
    assert not any("Touched" in obj.State for obj in doc.Objects)
