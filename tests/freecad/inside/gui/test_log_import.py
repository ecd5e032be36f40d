import math
import os
import time

import FreeCADGui
import pytest
from hands import answering, find, screenshot, settle, type_into
from PySide import QtCore, QtGui

from ballscrew_wb.gui.log_import import import_log


def imported(path, work):
    """What `import_log` returns when `work` fills in its dialog."""
    faults = []

    def answer():
        dialog = QtGui.QApplication.activeModalWidget()
        if dialog and dialog.objectName() == "log_dialog":
            timer.stop()
            try:
                work(dialog)
            except Exception as fault:  # noqa: BLE001  (Qt would swallow it)
                faults.append(fault)
                dialog.reject()

    timer = QtCore.QTimer(interval=50)
    timer.timeout.connect(answer)
    timer.start()
    phases = import_log(FreeCADGui.getMainWindow(), path)
    timer.stop()
    if faults:
        raise faults[0]
    return phases


def choose(column, meaning, unit=None):
    box = find(f"log_meaning_{column}")
    box.setCurrentIndex(box.findData(meaning))
    if unit:
        type_into(f"log_unit_{column}", unit)


def says(text):
    end = time.monotonic() + 20
    while text not in find("log_summary").text() and time.monotonic() < end:
        settle(0.05)
    assert text in find("log_summary").text()
    if folder := os.environ.get("SCREENSHOTS"):
        screenshot(f"{folder}/log_{text[:8]}.png")


def ok(dialog):
    return dialog.findChild(QtGui.QDialogButtonBox).button(QtGui.QDialogButtonBox.Ok)


@pytest.mark.parametrize("text", ["force,speed,duration\n5,10,2", "Time,Extension,Load\n(s),(mm),(N)\n0,0,5\n2,20,5"])
def test_a_file_that_leaves_no_doubt_needs_no_dialog(tmp_path, text):
    (tmp_path / "a.csv").write_text(text)
    (phase,) = imported(tmp_path / "a.csv", lambda dialog: dialog.reject())
    assert (phase.force, phase.speed, phase.time) == (5, 10, 2)


def test_a_log_of_torque_without_names(tmp_path):
    (tmp_path / "sampler.txt").write_text("600.000000 1 50.000000 \n" * 2001)

    def work(dialog):
        says("Choose one column")
        choose(0, "speed", "rpm")
        choose(2, "torque")
        says("unit of each")
        type_into("log_unit_2", "0.02 Nm")
        type_into("log_period", "1")
        says("needs a unit")
        type_into("log_period", "1 ms")
        says("Lead is missing")
        assert not ok(dialog).isEnabled()
        type_into("log_lead", "10")
        type_into("log_ratio", "2")
        says("Duration 2 s, peak force 1257 N, top speed 50 mm/s")
        assert "efficiency of 100 %" in find("log_notes").text()
        ok(dialog).click()

    (phase,) = imported(tmp_path / "sampler.txt", work)
    assert (phase.force, phase.speed, phase.time) == pytest.approx((400 * math.pi, 50, 2))


def test_known_names_are_filled_in_but_their_units_are_asked(tmp_path):
    (tmp_path / "scope.csv").write_text(
        "# Sampling period is 500000000 ns\nposition;joint.0.f-error;force\n0;0;5\n1;0;5"
    )

    def work(dialog):
        says("unit of each")
        assert not ok(dialog).isEnabled() and not find("log_lead").isVisible()
        type_into("log_unit_0", "m")
        type_into("log_unit_2", "kN")
        says("peak force 5000 N, top speed 2000 mm/s")
        dialog.reject()

    assert imported(tmp_path / "scope.csv", work) is None


def test_a_file_that_cannot_be_read_is_explained(tmp_path):
    (tmp_path / "a.csv").write_text("force,speed,duration\n5,fast,2")
    with answering() as texts:
        assert import_log(None, tmp_path / "a.csv") is None
    assert 'line 2, column B: speed is "fast"' in texts[0]
