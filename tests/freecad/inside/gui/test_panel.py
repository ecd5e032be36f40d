import FreeCADGui
from hands import find, press, run, settle, type_into
from PySide import QtCore, QtGui


def column(number):
    rows = find("designs").model()
    return [rows.index(row, number).data() for row in range(rows.rowCount())]


def test_cancel_restores_everything(axis, doc):
    before = (axis.Load, axis.Mounting, axis.PartNumber, axis.Verdict)
    run("Size")
    type_into("Load", "9 kN")
    find("Mounting").setCurrentIndex(3)
    settle()
    assert axis.PartNumber != before[2] and column(1)[0] == axis.PartNumber
    press("Cancel")
    assert (axis.Load, axis.Mounting, axis.PartNumber, axis.Verdict) == before
    assert doc.UndoNames == [] and not FreeCADGui.Control.activeDialog()


def test_the_list_filters_sorts_and_pins(axis):
    run("Size")
    type_into("search", "snr su 025")
    find("designs").header().setSortIndicator(1, QtCore.Qt.DescendingOrder)
    assert column(1) == ["SNR SU 02510-4", "SNR SU 02505-4", "SNR SU 02504-4"]
    find("designs").setCurrentIndex(find("designs").model().index(1, 0))
    find("pin").click()
    assert (axis.PinnedPart, axis.PartNumber) == ("SNR SU 02505-4",) * 2
    assert find("checks").topLevelItemCount() == len(axis.Checks)
    find("pin").click()
    assert axis.PinnedPart == ""


def test_advice_applies_with_one_click(axis):
    axis.PinnedPart, axis.Speed = "SNR SU 02505-4", "260 mm/s"
    run("Size")
    assert "fails" in find("verdict").text()
    next(b for b in find("advice").findChildren(QtGui.QPushButton) if "speed at most" in b.text()).click()
    assert axis.Passes and find("Speed").text() == f"{axis.Speed.Value:g} mm/s" and axis.Speed.Value < 260


def test_looking_through_the_panel_rounds_nothing(axis):
    axis.Stroke, axis.Overtravel, axis.RotorInertia = 612.125, 0.004321, 1.25e-5
    run("Size")
    for fold in find("BallScrewPanel").findChildren(QtGui.QToolButton):
        fold.setChecked(fold.isCheckable())
    for name in ("Stroke", "Overtravel", "RotorInertia", "Mass"):
        for kind in (QtCore.QEvent.FocusIn, QtCore.QEvent.FocusOut):
            QtGui.QApplication.sendEvent(find(name), QtGui.QFocusEvent(kind))
    settle()
    press("Ok")
    assert (axis.Stroke.Value, axis.Overtravel.Value, axis.RotorInertia) == (612.125, 0.004321, 1.25e-5)
