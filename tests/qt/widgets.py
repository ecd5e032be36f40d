"""Run by test_pyside6.py."""

import sys
from dataclasses import replace
from pathlib import Path

import pytest
from PySide6.QtTest import QTest

sys.path.insert(0, str(Path(__file__).parent))

from PySide import QtCore, QtGui

from ballscrew_wb import size
from ballscrew_wb.axis.axis import SECTIONS, Axis
from ballscrew_wb.axis.settings import UNITS, Setting
from ballscrew_wb.gui.entry import NumberEntry, unsettled
from ballscrew_wb.gui.handover_pdf import write_pdf
from ballscrew_wb.gui.panel.check_list import CheckList
from ballscrew_wb.gui.panel.design_list import DesignList
from ballscrew_wb.gui.panel.move_editor import MoveEditor
from ballscrew_wb.gui.panel.picker import Picker
from ballscrew_wb.gui.panel.plot_view import PlotView
from ballscrew_wb.gui.widgets import Fold, flag_value, run_modal, unfold_to
from ballscrew_wb.inputs.quantities.typed import Notation
from ballscrew_wb.sizing.check.registry import LABELS
from ballscrew_wb.text import Text
from tests.axes import axis

APP = QtGui.QApplication([])
MASS = Setting("mass", "Mass", Text("Mass"), Text("Mass"), 0.0)
LEADS = replace(MASS, dimension="length", many=True, default=())
SHARE = replace(MASS, dimension="share", high=1)


@pytest.fixture(autouse=True, params=["en_US"])
def locale(request, monkeypatch):
    """Qt only prints what a slot raises."""
    raised = []
    monkeypatch.setattr(sys, "excepthook", lambda *error: raised.append(error))
    QtCore.QLocale.setDefault(QtCore.QLocale(request.param))
    yield request.param
    assert not raised


everywhere = pytest.mark.parametrize("locale", ["en_US", "de_DE", "es_ES", "fr_FR", "de_CH"], indirect=True)


def typed(text, described=MASS, unit=None, start=3.0):
    stored = [start]
    entry = NumberEntry(Notation(described, unit or described.unit), stored.append)
    entry.show_value(start)
    entry.show()
    entry.box.selectAll()
    QTest.keyClick(entry.box, QtCore.Qt.Key_Delete)
    QTest.keyClicks(entry.box, text)
    return entry, stored


def choices(entry):
    return [button for button in entry.findChildren(QtGui.QPushButton) if button.isVisible()]


@everywhere
@pytest.mark.parametrize("text", ["7.5", "7,5", "7,5 kg", "7500 g", "7.50", "0,0075 t"])
def test_either_mark_works(text, locale):
    entry, stored = typed(text)
    assert stored[-1] == 7.5 and entry.settle()
    assert entry.box.text() == ("7.5 kg" if locale in ("en_US", "de_CH") else "7,5 kg")


@everywhere
@pytest.mark.parametrize("text", ["1.500", "1,500"])
def test_two_readings_are_asked_about_and_neither_is_taken(text):
    entry, stored = typed(text)
    assert not entry.settle() and stored[-1] == 3 and entry.remark.isVisible()
    assert [button.text().replace(",", ".") for button in choices(entry)] == ["1.5 kg", "1500 kg"]
    choices(entry)[1].click()
    assert entry.settle() and stored[-1] == 1500 and not entry.remark.isVisible()


def test_a_bare_number_shows_its_unit_while_it_is_typed():
    entry, stored = typed("10", unit="lb")
    assert entry.box.note.text() == "= 10 lb" and stored[-1] == 4.5359237
    QTest.keyClick(entry.box, QtCore.Qt.Key_Up)
    assert entry.box.text() == "11 lb"


@pytest.mark.parametrize("text", ["0.5", "0,5", "50", "50 %", "50,000"])
def test_a_share(text):
    entry, stored = typed(text, SHARE, "%", 1.0)
    assert entry.settle() and (entry.box.text(), stored[-1]) == ("50 %", 0.5)


@pytest.mark.parametrize(
    ("text", "cause"), [("80 N", "expected a mass"), ("-4", "at least 0"), ("1.2.3", "expected"), ("1e999", "finite")]
)
def test_a_refused_entry_says_why_and_leaves_the_value(text, cause):
    entry, stored = typed(text)
    fold = Fold("More", entry)
    unfold_to(entry)
    assert unsettled(fold) == [entry] and cause in entry.remark.text() and stored[-1] == 3


@pytest.mark.parametrize("text", ["", "0"])
def test_an_optional_value_is_empty_when_not_given(text):
    entry, stored = typed(text, replace(MASS, default=None, positive=True))
    assert entry.settle() and (entry.box.text(), entry.box.note.text(), stored[-1]) == ("", "kg", None)


@everywhere
def test_lists():
    for text in ("2,5; 10", "2.5;10 mm", "2.5, 10", "2.5 10", "2,5 mm; 1 cm;"):
        entry, stored = typed(text, LEADS, start=())
        assert entry.settle() and stored[-1] == (2.5, 10), text
    entry, stored = typed("16,20", LEADS, start=())
    assert [button.text().replace(",", ".") for button in choices(entry)] == ["16.2 mm", "16 mm; 20 mm"]


@everywhere
def test_every_setting_reads_back_what_it_shows():
    for section in (Axis, *SECTIONS.values()):
        for described in section.settings().values():
            if described.dimension in UNITS and isinstance(described.default, int | float):
                notation = Notation(described, "%" if described.dimension == "share" else described.unit)
                text = notation.text(described.default, QtCore.QLocale().decimalPoint())
                assert notation.readings(text) == [pytest.approx(described.default)], text


def test_the_lists_plots_and_report_show_a_design(tmp_path):
    sizing, viewed = size(axis()), []
    checks, designs, plots = (
        CheckList(LABELS, lambda value, unit: (f"{value}", unit)),
        DesignList(viewed.append),
        PlotView(),
    )
    checks.show_checks(sizing.nearest.checks)
    designs.show_designs(sizing.candidates, sizing.nearest.part)
    plots.show_design(sizing.nearest)
    for widget in (checks, designs, plots):
        widget.resize(400, 300)
        widget.show()
        assert not widget.grab().isNull()
    designs.table.setCurrentIndex(designs.table.model().index(1, 0))
    assert checks.topLevelItemCount() == len(sizing.nearest.checks) and viewed[-1].part != sizing.nearest.part
    picture = plots.findChild(QtGui.QLabel, "plot_picture")
    for _ in range(100):
        if picture.pixmap().isNull():
            QTest.qWait(50)
    assert picture.pixmap().width() > 200
    write_pdf(sizing, "X", tmp_path / "x.pdf", "en")
    assert (tmp_path / "x.pdf").read_bytes().count(b"/Type /Page\n") > 4


@pytest.mark.parametrize(("many", "expected"), [(False, "HIWIN"), (True, "TBI; HIWIN")])
def test_a_name_is_picked_by_searching(many, expected):
    picked = []
    picker = Picker(lambda: [("TBI", "ball"), ("HIWIN", "ball"), ("THK", "ball")], many, lambda: picked.append(1))
    picker.line.setText("TBI")
    picker.show()
    picker.arrow.click()
    search = picker.findChild(QtGui.QLineEdit, "pick_search")
    QTest.keyClicks(search, "ball win")
    QTest.keyClick(search, QtCore.Qt.Key_Return)
    assert picker.line.text() == expected and picked


def test_a_question_gives_its_answer():
    box = QtGui.QMessageBox(QtGui.QMessageBox.Question, "", "?", QtGui.QMessageBox.Yes | QtGui.QMessageBox.No)
    QtCore.QTimer.singleShot(0, box.button(QtGui.QMessageBox.Yes).click)
    assert run_modal(box) == QtGui.QMessageBox.Yes


def test_a_panels_button_is_known_by_its_flag_and_by_its_number():
    save = 0x800  # QDialogButtonBox::Save, in Qt's reference
    assert flag_value(QtGui.QDialogButtonBox.Save) == flag_value(save) == save


def test_the_move_editor():
    editor, shown = MoveEditor(), axis(moves=[{"to": 200, "speed": 50}])
    editor.set_moves(shown.moves)
    editor.show_cycle(shown)
    editor.show()
    editor.table.setCurrentCell(0, 0)
    editor.table.editItem(editor.table.currentItem())
    editor.table.indexWidget(editor.table.currentIndex()).setText("0,3 m")
    assert editor.error() == "" and editor.moves()[0].to == 300
    assert max(position for _, position in editor.plot.curves[0]) == 300 and not editor.grab().isNull()
