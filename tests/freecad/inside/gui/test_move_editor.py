import FreeCADGui
import pytest
from hands import answering, find, settle
from PySide import QtCore, QtGui
from pytest import approx

from ballscrew_wb import read_axis
from ballscrew_wb.axis.moves import Move
from ballscrew_wb.gui.panel.move_editor import MoveEditor
from tests.checkout import ROOT

PRESS = read_axis(ROOT / "examples" / "press.toml")
TO, SPEED, TIME, ACCELERATION, FORCE, PAYLOAD, DWELL = range(7)


@pytest.fixture
def editor():
    widget = MoveEditor()
    widget.form, widget.heard = widget, []
    widget.setLocale(QtCore.QLocale("de_DE"))
    widget.changed.connect(lambda: widget.heard.append(widget.moves()))
    widget.set_moves(PRESS.moves)
    widget.show_cycle(PRESS)
    FreeCADGui.Control.showDialog(widget)
    settle(0.1)
    return widget


def type_in(editor, row, column, text, enter=True):
    editor.table.setCurrentCell(row, column)
    editor.table.editItem(editor.table.currentItem())
    line = editor.table.indexWidget(editor.table.currentIndex())
    line.setText(text)
    if enter:
        QtGui.QApplication.sendEvent(
            line, QtGui.QKeyEvent(QtCore.QEvent.KeyPress, QtCore.Qt.Key_Return, QtCore.Qt.NoModifier)
        )
        settle(0.05)


def test_it_shows_the_moves_in_the_locale_and_fits_the_panel(editor):
    assert editor.table.item(2, DWELL).text() == "0,5" and not editor.heard
    assert editor.minimumSizeHint().width() < 380
    position, speed, force = ([value for _, value in curve] for curve in editor.plot.curves)
    assert (max(position), position[-1], min(speed), max(speed)) == approx((150, 0, -120, 120))
    assert max(force) == approx(12_000 - 25 * 9.81 + 25 * 0.2, rel=1e-4)


def test_numbers_take_units_and_either_mark(editor):
    for column, text in ((TO, "0,1 m"), (TIME, "2.5"), (FORCE, "0"), (PAYLOAD, "500 g")):
        type_in(editor, 0, column, text)
    assert editor.moves()[0] == Move(to=100, time=2.5, force=0, payload=0.5) and len(editor.heard) == 4
    assert [editor.table.item(0, column).text() for column in range(7)] == ["100", "", "2,5", "", "0", "0,5", ""]


def test_a_cell_that_cannot_be_read_is_explained_and_follows_its_row(editor):
    type_in(editor, 1, FORCE, "12.000")
    assert editor.error() == 'Move 2: Force is "12.000", which may mean 12 N or 12000 N' == editor.remark.text()
    assert editor.moves() == PRESS.moves and not editor.heard
    find("MoveUp").click()
    assert editor.error().startswith("Move 1") and editor.table.item(0, FORCE).text() == "12.000"
    type_in(editor, 0, FORCE, "9 kN", enter=False)
    assert editor.error() == "" and editor.moves()[0].force == 9000


def test_a_move_that_cannot_be_made_is_explained(editor):
    type_in(editor, 0, TIME, "0,2")
    assert "Move 1: Time is 0.2 s" in editor.remark.text() and "allow 0.6 s" in editor.remark.text()


def test_rows_are_added_removed_and_reordered(editor):
    editor.table.setCurrentCell(3, 0)
    find("RemoveMove").click()
    assert editor.moves() == PRESS.moves[:3] and "return" in editor.remark.text()
    editor.table.setCurrentCell(0, 0)
    find("AddMove").click()
    find("MoveDown").click()
    assert [move.to for move in editor.moves()] == [135, 150, 0, 150]
    for _ in range(5):
        find("RemoveMove").click()
    find("AddMove").click()
    assert editor.heard[-2:] == [(), (Move(to=100),)]


def test_a_table_is_imported_whole_or_not_at_all(editor, tmp_path):
    for text in ("to;speed\n80;2,5\n5;fast", "to;speed\n80;2,5"):
        assert editor.moves() == PRESS.moves
        (tmp_path / "moves.csv").write_text(text)
        with answering(path=tmp_path / "moves.csv"):
            find("ImportMoves").click()
        assert ("line 3" in editor.remark.text()) == ("fast" in text)
    assert editor.heard == [(Move(to=80, speed=2.5),)]
