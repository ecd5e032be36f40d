"""A table of moves above a plot of their cycle. It needs Qt but not FreeCAD."""

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import Any

from PySide import QtCore, QtGui

from ballscrew_wb.axis.axis import Axis
from ballscrew_wb.axis.moves import MOST_MOVES, Move, MoveError
from ballscrew_wb.errors import InputError
from ballscrew_wb.gui.panel.move_plot import MovePlot
from ballscrew_wb.gui.widgets import Banner, ask_open_path, button, column, status_colour
from ballscrew_wb.inputs.move_table import read_move_file
from ballscrew_wb.inputs.quantities.numerals import unmistakable
from ballscrew_wb.inputs.quantities.typed import Notation
from ballscrew_wb.sizing.limit import FAIL, UNRATED
from ballscrew_wb.sizing.loads.move_phases import move_cycle
from ballscrew_wb.text import Text, tr

_SETTINGS = Move.settings()
_KEYS = list(_SETTINGS)
_SHORT_LABELS = {"acceleration": Text("Accel.")}
_RIVALS = {"speed": "time", "time": "speed"}  # typing one clears the other
_FEWEST_ROWS, _MOST_ROWS = 3, 8  # in view
_FIRST_MM = 100.0


class MoveEditor(QtGui.QWidget):
    """`changed` follows each edit by the user. A cell that cannot be read keeps its text, and its move the old value.

    After `show_cycle`, the plot follows the edits by itself, and a move that cannot be made is explained.
    """

    changed = QtCore.Signal()

    def __init__(self, unit_of: Callable[[str], str] = lambda dimension: "") -> None:
        """`unit_of` gives the unit in which a dimension is shown, if that is not its usual one."""
        super().__init__(objectName="MoveEditor")
        self._units = {key: unit_of(described.dimension) or described.unit for key, described in _SETTINGS.items()}
        self._moves: list[Move] = []
        self._unread: dict[tuple[int, str], tuple[str, str]] = {}  # the text and its fault, by row and key
        self._axis: Axis | None = None
        self.table, self.remark, self.plot = _table(self._units), Banner(), MovePlot()
        self.remark.setObjectName("MoveRemark")
        self.setStyleSheet("QPushButton { min-width: 0; }")  # a theme's own would make five of them overlap
        self.table.itemChanged.connect(self._typed)
        self.table.currentCellChanged.connect(lambda row, *_: self.plot.mark(row))
        buttons = QtGui.QHBoxLayout()
        for name, text, pressed in (
            ("AddMove", tr("Add"), self._add),
            ("RemoveMove", tr("Remove"), self._remove),
            ("MoveUp", tr("Up"), lambda: self._shift(-1)),
            ("MoveDown", tr("Down"), lambda: self._shift(1)),
            ("ImportMoves", tr("Import…"), self._ask_for_file),
        ):
            buttons.addWidget(button(name, text, pressed))
        layout = column(self)
        layout.addWidget(self.table)
        layout.addLayout(buttons)
        layout.addWidget(self.remark)
        layout.addWidget(self.plot)
        self._show()

    def moves(self) -> tuple[Move, ...]:
        return tuple(self._moves)

    def set_moves(self, moves: tuple[Move, ...]) -> None:
        """Without a signal. The moves that it already has change nothing, so an edit is not disturbed."""
        if moves != self.moves():
            self._moves, self._unread = list(moves), {}
            self._show()

    def show_cycle(self, axis: Axis | None) -> None:
        """The table's moves with this axis's mass, incline, travel and defaults."""
        self._axis = axis if axis and axis.motion else None
        self._show_cycle()

    def error(self) -> str:
        """End any edit, and say what is wrong with the first cell that cannot be read; empty if there is none."""
        if self.table.state() == QtGui.QAbstractItemView.EditingState:
            editor = self.table.indexWidget(self.table.currentIndex())
            self.table.commitData(editor)
        return self._first_fault()

    def import_file(self, path: Path) -> None:
        """In place of the moves. A file that cannot be read leaves them, and is explained."""
        try:
            moves = read_move_file(path)
        except InputError as error:
            self._say(str(error), FAIL)
        else:
            self._moves, self._unread = list(moves), {}
            self._edited(0)

    def _ask_for_file(self) -> None:
        if path := ask_open_path(tr("Import moves"), tr("Tables") + " (*.csv *.tsv *.txt *.xlsx)"):
            self.import_file(path)

    def _typed(self, item: Any) -> None:
        row, key, text, before = item.row(), _KEYS[item.column()], item.text().strip(), self.moves()
        try:
            values: dict[str, Any] = {key: self._read(key, text)}
        except InputError as error:
            self._unread[row, key] = text, f"{_SETTINGS[key].label} {error}"
        else:
            if values[key] and key in _RIVALS:
                values[_RIVALS[key]] = None
            self._moves[row] = replace(self._moves[row], **values)
            self._unread = {
                cell: kept for cell, kept in self._unread.items() if cell[0] != row or cell[1] not in values
            }
        self._show_row(row)
        self._show_cycle()
        if self.moves() != before:
            self.changed.emit()

    def _read(self, key: str, text: str) -> Any:
        described = _SETTINGS[key]
        if text and described.default is None and not described.positive:
            described = replace(described, default=0.0)  # a force of 0 is not the same as none given
        notation = Notation(described, self._units[key])
        first, *others = notation.readings(text)
        if others:
            one, other = (notation.text(value, self.locale().decimalPoint()) for value in (first, others[0]))
            raise InputError(tr('is "{text}", which may mean {one} or {other}', text=text, one=one, other=other))
        return first

    def _add(self) -> None:
        """Below the current move, and back to where that one came from."""
        if len(self._moves) >= MOST_MOVES:
            return
        row = self.table.currentRow() + 1 or len(self._moves)
        if row:
            like = self._moves[row - 1]
            to = self._moves[row - 2].to if row > 1 else 0.0
            move = Move(to=to, speed=like.speed, time=like.time, acceleration=like.acceleration)
        else:
            move = Move(to=(self._axis.stroke or min(_FIRST_MM, self._axis.span / 2)) if self._axis else _FIRST_MM)
        self._moves.append(move)
        last = len(self._moves) - 1
        self._reorder([*range(row), last, *range(row, last)], row)

    def _remove(self) -> None:
        if (row := self.table.currentRow()) >= 0:
            self._reorder([n for n in range(len(self._moves)) if n != row], min(row, len(self._moves) - 2))

    def _shift(self, step: int) -> None:
        row, order = self.table.currentRow(), list(range(len(self._moves)))
        if row in order and row + step in order:
            order[row], order[row + step] = row + step, row
            self._reorder(order, row + step)

    def _reorder(self, order: list[int], current: int) -> None:
        self.error()
        self._moves = [self._moves[n] for n in order]
        self._unread = {(order.index(row), key): kept for (row, key), kept in self._unread.items() if row in order}
        self._edited(current)

    def _edited(self, current: int) -> None:
        self._show()
        self.table.setCurrentCell(current, max(self.table.currentColumn(), 0))
        self.changed.emit()

    def _show(self) -> None:
        self.table.setRowCount(len(self._moves))
        for row in range(len(self._moves)):
            self._show_row(row)
        self._fit_table()
        self._show_cycle()

    def _fit_table(self) -> None:
        rows = min(max(len(self._moves), _FEWEST_ROWS), _MOST_ROWS) * self.table.verticalHeader().defaultSectionSize()
        self.table.setFixedHeight(
            rows + self.table.horizontalHeader().sizeHint().height() + 2 * self.table.frameWidth()
        )

    def showEvent(self, event: Any) -> None:
        """Only now are the theme and the locale of the panel known."""
        self._show()

    def _show_row(self, row: int) -> None:
        red = status_colour(FAIL)
        red.setAlpha(110)
        self.table.blockSignals(True)
        for at, (key, described) in enumerate(_SETTINGS.items()):
            value, size = getattr(self._moves[row], key), Notation(described, self._units[key]).size
            if value and size != 1:
                value = float(f"{value / size:.5g}")
            shown = "" if value == described.default else unmistakable(value).replace(".", self.locale().decimalPoint())
            text, fault = self._unread.get((row, key), (shown, ""))
            if not (item := self.table.item(row, at)):
                self.table.setItem(row, at, item := QtGui.QTableWidgetItem())
                item.setTextAlignment(QtCore.Qt.AlignCenter)
            item.setText(text)
            item.setToolTip(fault or (text and f"{text} {self._units[key]}"))
            item.setData(QtCore.Qt.BackgroundRole, QtGui.QBrush(red) if fault else None)
        self.table.blockSignals(False)

    def _show_cycle(self) -> None:
        axis, remark, status = None, "", FAIL
        try:
            axis = replace(self._axis, moves=self.moves()) if self._axis and self._moves else None
        except MoveError as error:
            remark = _in_move(error.number, f"{_SETTINGS[error.key].label} {error.problem}")
        if axis and axis.legs[-1].is_return:
            remark, status = tr("A return to 0 is added, to close the cycle."), UNRATED
        self.plot.show_phases(move_cycle(axis).phases if axis else ())
        self.plot.setVisible(bool(self._axis and self._moves))
        fault = self._first_fault()
        self._say(fault or remark, FAIL if fault else status)

    def _first_fault(self) -> str:
        return next((_in_move(row + 1, fault) for (row, _), (_, fault) in sorted(self._unread.items())), "")

    def _say(self, text: str, status: str) -> None:
        if text and text != self.remark.text():
            self.remark.announce(text, status)
        self.remark.setVisible(bool(text))


def _in_move(number: int, fault: str) -> str:
    return tr("Move {number}: {fault}", number=number, fault=fault)


def _table(units: dict[str, str]) -> Any:
    table = QtGui.QTableWidget(0, len(_KEYS), objectName="MoveTable")
    for at, (key, described) in enumerate(_SETTINGS.items()):
        item = QtGui.QTableWidgetItem(f"{_SHORT_LABELS.get(key, described.label)}\n{units[key]}")
        item.setToolTip(f"{described.label}. {described.help}")
        table.setHorizontalHeaderItem(at, item)
    table.setStyleSheet("QHeaderView { font-size: 8pt; } QHeaderView::section { padding: 0; font-weight: normal; }")
    table.setSelectionMode(QtGui.QAbstractItemView.SingleSelection)
    table.setHorizontalScrollBarPolicy(QtCore.Qt.ScrollBarAlwaysOff)
    table.setWordWrap(False)
    across, down = table.horizontalHeader(), table.verticalHeader()
    across.setMinimumSectionSize(20)
    across.setSectionResizeMode(QtGui.QHeaderView.Stretch)
    across.setHighlightSections(False)
    down.setDefaultSectionSize(table.fontMetrics().height() + 6)
    down.setSectionResizeMode(QtGui.QHeaderView.Fixed)
    return table
