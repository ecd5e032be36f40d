import FreeCAD
import FreeCADGui
from frames import box, move, plates
from hands import answering, find, press, run, select, settle, type_into
from PySide import QtCore, QtGui
from pytest import approx

from ballscrew_wb import model
from ballscrew_wb.gui.panel.preview import NODE_NAME
from ballscrew_wb.gui.preferences import PreferencesPage
from ballscrew_wb.model import session


def previewed():
    return [n for n in FreeCADGui.activeView().getSceneGraph().getChildren() if n.getName() == NODE_NAME]


def test_a_newcomer_needs_a_selection_and_two_numbers(doc):
    select(*plates(doc))
    run("Size")
    type_into("Mass", "60")
    type_into("Speed", "200")
    assert (find("Load").text(), find("Stroke").text()) == ("", "")
    type_into("Load", "350")
    type_into("Speed", "150")
    screen = FreeCADGui.getMainWindow().rect()
    for name in ("Mass", "Speed", "verdict", "reason"):
        assert screen.contains(find(name).mapTo(FreeCADGui.getMainWindow(), find(name).rect().bottomRight()))
    assert not find("Life").isVisible() and previewed()[0].getNumChildren() > 5
    press("Ok")
    motion = model.sizing_of(doc.ScrewAxis).axis.motion
    assert (motion.mass, motion.force, motion.speed, len(doc.UndoNames), previewed()) == (60, 350, 150, 1, [])


def test_cancel_also_takes_back_a_new_axis(doc):
    select(*plates(doc))
    run("Size")
    press("Cancel")
    assert len(doc.Objects) == 2


def test_fields_follow_the_unit_system_and_the_locale(axis):
    locale = QtCore.QLocale()
    FreeCAD.Units.setSchema(3)  # inches and pounds
    QtCore.QLocale.setDefault(QtCore.QLocale("de_DE"))
    FreeCADGui.getMainWindow().setLocale(QtCore.QLocale("de_DE"))
    try:
        run("Size")
        assert find("Mass").note.text() == "lb" and find("LoadFactor").line.placeholderText() == "1,2"
        type_into("Mass", "12,5 kg")
        type_into("LoadFactor", "1,5")
        press("Ok")
    finally:
        FreeCAD.Units.setSchema(0)
        QtCore.QLocale.setDefault(locale)
        FreeCADGui.getMainWindow().setLocale(locale)
    assert (axis.Mass.Value, axis.LoadFactor, axis.Load.Value) == approx((12.5, 1.5, 1e6))


def test_a_double_click_opens_the_panel_and_the_icon_shows_a_failure(axis, doc):
    assert axis.ViewObject.doubleClicked()
    settle()
    select((doc.Left, ""))
    find("weigh").click()
    type_into("Load", "900 kN")
    assert "1.57" in find("bodies").text() and "No design passes" in find("verdict").text()
    press("Ok")
    assert axis.ViewObject.Proxy.getIcon().endswith("axis_failing.svg") and len(doc.UndoNames) == 1


def test_closing_the_document_closes_the_panel(axis, doc):
    run("Size")
    FreeCAD.closeDocument(doc.Name)
    settle()
    assert not FreeCADGui.Control.activeDialog()


def test_deleting_the_axis_takes_its_parts_along_in_one_step(axis, doc):
    run("InsertParts")
    select((axis, ""))
    with answering("Yes"):
        FreeCADGui.runCommand("Std_Delete")
    assert [obj.Name for obj in doc.Objects] == ["Left", "Right"]
    doc.undo()
    assert len(doc.ScrewAxis.ViewObject.claimChildren()) == 9
    doc.ScrewAxis.FarOffset = 100
    doc.recompute()
    assert 700 < doc.FarBase.Placement.Base.x < 730


def test_a_long_build_can_be_cancelled(axis, doc):
    session.worker().stop()
    axis.FarOffset = 2.75  # a length that is in no cache
    with answering(cancel_progress=True) as messages:
        run("InsertParts")
    assert "Building" in messages[0] and len(doc.Objects) == 3 and session.worker().pid is None


def test_compare_and_take_the_other_kind(axis, doc):
    axis.Speed = "20 mm/s"
    run("Compare")
    find("use_trapezoidal").click()
    assert "Tr" in axis.PartNumber and doc.UndoNames == ["Change the kind of screw"]


def test_a_bushing_by_its_command(doc):
    shaft = doc.addObject("Part::Cylinder", "Shaft")
    shaft.Radius, shaft.Height = 15, 100
    doc.recompute()
    select((shaft, "Face1"))
    run("Bushing")
    type_into("Torque", "300")
    assert "BLK 133 30x55 passes" in find("verdict").text()
    press("Ok")
    assert len(doc.LockingBushing.Shape.Solids) == 2 + 6 and len(doc.UndoNames) == 1


def test_the_browser_inserts_a_part(doc):
    run("Catalogue")
    find("kind").setCurrentText("Supports")
    type_into("search", "bk12")
    find("insert").click()
    find("BallScrewBrowser").close()
    assert doc.CataloguePart.PartNumber == "SNR BK12" and len(doc.UndoNames) == 1


def test_holes_and_axis_files_by_their_commands(axis, doc, tmp_path):
    axis.PinnedPart = "SU 02505"
    select((box(doc, "Bed", (900, 120, 10), (-50, -60, -49)), ""))
    run("CutHoles")
    assert doc.MountingHoles.Mounted == ["drive_support", "end_support"] and not doc.Bed.Visibility
    select()
    with answering(path=tmp_path / "x.toml") as messages:
        run("ExportAxis")
        run("ImportAxis")
    assert not messages and doc.getObjectsByLabel("x")[0].PartNumber == "SNR SU 02505-4"


def test_add_to_assembly_by_its_command(axis, doc):
    with answering() as messages:
        run("AddToAssembly")
    if FreeCAD.Version()[0] == "0":
        assert "comes with FreeCAD 1" in messages[0] and not doc.UndoNames
    else:
        assert [joint.JointType for joint in doc.Joints.Group[2:]] == ["Revolute", "Slider", "Screw", "Fixed"]
        assert len(doc.UndoNames) == 1


def test_the_preferences_page_is_in_freecads_dialog_and_takes_effect(doc):
    found = []

    def look():
        for dialog in QtGui.QApplication.topLevelWidgets():
            if dialog.isVisible() and dialog.metaObject().className().endswith("DlgPreferencesImp"):
                found.append(dialog.findChild(QtGui.QWidget, "BallScrewPreferences") is not None)
                dialog.reject()

    timer = QtCore.QTimer(interval=100)
    timer.timeout.connect(look)
    timer.start()
    FreeCADGui.showPreferences("Ball Screw", 0)
    timer.stop()
    page = PreferencesPage()
    page.loadSettings()
    page.gravity.setCurrentText("-Y")
    page.saveSettings()
    select(*plates(doc))
    run("NewAxis")
    session.preferences().RemString("Gravity")
    assert found == [True] and doc.ScrewAxis.Gravity == "-Y"


def test_sizing_a_long_table_can_be_cancelled(axis, doc):
    axis.LoadSource, axis.Duty = "duty", ["force, rpm, duration", *(f"{900_000 + n}, 100, 1" for n in range(30_000))]
    with answering(cancel_progress=True) as messages:
        doc.recompute()
    assert (messages, axis.Problem, axis.Passes) == (["Sizing 30000 phases"], "cancelled", False)


def test_deleting_the_holes_gives_a_body_its_tip_back(axis, doc):
    body = doc.addObject("PartDesign::Body", "Bed")
    slab = body.newObject("PartDesign::AdditiveBox", "Slab")
    slab.Length, slab.Width, slab.Height = 900, 120, 10
    move(body, -50, -60, -49)
    axis.PinnedPart = "SU 02505"
    doc.recompute()
    select((body, "Slab.Face6"))
    run("CutHoles")
    assert body.Shape.Volume < 900 * 120 * 10 - 1000
    select((doc.MountingHoles, ""))
    with answering("Yes"):
        FreeCADGui.runCommand("Std_Delete")
    doc.recompute()
    assert body.Tip is slab and slab.Visibility and body.Shape.Volume == approx(900 * 120 * 10)
