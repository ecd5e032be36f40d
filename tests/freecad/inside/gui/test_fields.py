import FreeCAD
import FreeCADGui
import pytest
from frames import plates
from hands import answering, find, press, run, select, settle, type_into
from PySide import QtCore, QtGui
from pytest import approx

from ballscrew_wb import model
from ballscrew_wb.gui.preferences import PreferencesPage
from ballscrew_wb.model import session


@pytest.fixture(autouse=True)
def german():
    before, window = QtCore.QLocale(), FreeCADGui.getMainWindow()
    QtCore.QLocale.setDefault(QtCore.QLocale("de_DE"))
    window.setLocale(QtCore.QLocale("de_DE"))
    yield
    QtCore.QLocale.setDefault(before)
    window.setLocale(before)


def enter(name, text):
    type_into(name, text)
    find(name).editingFinished.emit()


def shown(name):
    return [widget for widget in FreeCADGui.getMainWindow().findChildren(QtGui.QWidget, name) if widget.isVisible()]


def test_a_point_is_not_dropped(axis):
    run("Size")
    for name, text in (("Mass", "7.5"), ("LoadFactor", "1.5"), ("Utilisation", "0.5"), ("Leads", "2.5; 5")):
        type_into(name, text)
    press("Save")
    assert (axis.Mass.Value, axis.LoadFactor, axis.Utilisation, axis.Leads) == (7.5, 1.5, 0.5, [2.5, 5])


def test_ok_waits_for_the_answer_to_an_ambiguous_entry(axis):
    run("Size")
    type_into("Life", "12.000")
    press("Save")
    assert FreeCADGui.Control.activeDialog() and axis.Life == 20000
    assert [button.text() for button in shown("reading")] == ["12 h", "12000 h"]
    shown("reading")[1].click()
    press("Save")
    assert not FreeCADGui.Control.activeDialog() and axis.Life == 12000


def test_sums_and_freecads_other_units(axis):
    run("Size")
    for text, speed in (
        ("2*40,5", 81),
        ("0.9 km/h", 250),
        ("3 * 20 mm/s", 60),
        ("5 kg", 60),
        ("7 xyz", 60),
        ("16 20", 60),
        ("1 1/2", 60),
    ):
        enter("Speed", text)
        assert axis.Speed.Value == approx(speed), text
    assert "expected a speed" in shown("remark")[0].text()


def test_expressions(axis, doc):
    sheet = doc.addObject("Spreadsheet::Sheet", "Sheet")
    sheet.set("A1", "=12 kg")
    sheet.set("A2", "1.4")
    axis.setExpression("LoadFactor", "Sheet.A2")
    doc.recompute()
    run("Size")
    assert find("LoadFactor").text() == "=Sheet.A2"
    for wrong in ("=Sheet.Z9", "=3 mm", "=2 *", "=Mass * 2", "="):
        enter("Mass", wrong)
        assert "cannot take" in shown("remark")[0].text() and "Mass" not in dict(axis.ExpressionEngine), wrong
    enter("Mass", "=Sheet.A1 * 2")
    assert find("Mass").note.text() == "24 kg"
    enter("LoadFactor", "1,3")
    press("Save")
    sheet.set("A1", "=20 kg")
    doc.recompute()
    assert (axis.Mass.Value, axis.LoadFactor, list(dict(axis.ExpressionEngine))) == (40, 1.3, ["Mass"])


def test_an_optional_field_is_emptied(axis):
    axis.Stroke = 500
    run("Size")
    find("Stroke").selectAll()
    QtGui.QApplication.sendEvent(
        find("Stroke"), QtGui.QKeyEvent(QtCore.QEvent.KeyPress, QtCore.Qt.Key_Delete, QtCore.Qt.NoModifier)
    )
    press("Save")
    assert model.sizing_of(axis).axis.stroke is None


def test_the_bushing_and_the_preferences(doc):
    shaft = doc.addObject("Part::Cylinder", "Shaft")
    shaft.Radius, shaft.Height = 15, 100
    doc.recompute()
    select((shaft, "Face1"))
    run("Bushing")
    type_into("Torque", "12.5")
    assert doc.LockingBushing.Torque == 12.5
    press("Cancel")
    page = PreferencesPage()
    page.loadSettings()
    for text in ("1.000", "1,5"):
        type_into("CacheLimit", "700")
        page.saveSettings()
        type_into("CacheLimit", text)
        with answering() as messages:
            page.saveSettings()
        assert len(messages) == 1 and session.preferences().GetInt("CacheLimit") == 700
    session.preferences().RemInt("CacheLimit")


def test_cancel_takes_back_its_own_document_while_another_is_active(axis, doc):
    run("Size")
    type_into("Load", "3 kN")
    panel = find("BallScrewPanel")
    other = FreeCAD.newDocument("Other")
    plates(other)
    settle()
    if not panel.isVisible():  # where each document has its own panel
        FreeCAD.setActiveDocument(doc.Name)
        settle()
    press("Cancel")
    assert axis.Load.Value == 1e6 and not FreeCADGui.Control.activeDialog()


def test_typing_a_default_gives_it_and_emptying_the_field_takes_it_back(axis):
    def limit():
        return model.sizing_of(axis).nearest.checks["motor_speed"].limit

    axis.PinnedPart, axis.PinnedMotor = "SFU1605", "R88M-G40030"
    run("Size")
    assert (find("MaxRpm").text(), find("MaxRpm").line.placeholderText(), limit()) == ("", "5000 rpm", 5000)
    type_into("MaxRpm", "3000")
    assert limit() == 3000
    type_into("MaxRpm", "")
    assert limit() == 5000
    press("Ok")
