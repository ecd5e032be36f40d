"""The ranked designs, as a table that sorts and filters."""

import math
from collections.abc import Callable, Sequence
from typing import Any

from PySide import QtCore, QtGui

from ballscrew_wb.gui.panel.picker import matches
from ballscrew_wb.gui.widgets import STATUS, UTILISATION, column, plain_table
from ballscrew_wb.outputs.answer import verdict
from ballscrew_wb.sizing.design import Design
from ballscrew_wb.sizing.limit import overall_status
from ballscrew_wb.sizing.verdict import percent_figure
from ballscrew_wb.text import tr

_VISIBLE_ROWS = 9


class _Model(QtCore.QAbstractTableModel):
    def __init__(self) -> None:
        super().__init__()
        self.rows: list[tuple[int, Design]] = []
        self.current = ""

    def rowCount(self, parent: Any = None) -> int:
        return 0 if parent is not None and parent.isValid() else len(self.rows)

    def columnCount(self, parent: Any = None) -> int:
        return 4

    def headerData(self, section: int, orientation: Any, role: Any = QtCore.Qt.DisplayRole) -> Any:
        return ("#", tr("Part"), tr("Size"), tr("Used"))[section] if role == QtCore.Qt.DisplayRole else None

    def data(self, index: Any, role: Any = QtCore.Qt.DisplayRole) -> Any:
        rank, design = self.rows[index.row()]
        if role == QtCore.Qt.DisplayRole:
            mark = "✗ " if not design.passes else "? " if design.unrated else ""
            used = mark + (f"{percent_figure(design.utilisation)} %" if math.isfinite(design.utilisation) else "")
            return (str(rank), design.part, design.nut.screw.size, used)[index.column()]
        if role == QtCore.Qt.ToolTipRole:
            return verdict(design)
        if role == QtCore.Qt.FontRole and design.part == self.current:  # a dark theme's selection is hard to see
            font = QtGui.QFont()
            font.setUnderline(True)
            return font
        if role == UTILISATION:
            return design.utilisation
        if role == STATUS:
            return overall_status(design.checks)
        return None


_SORT_KEYS: tuple[Callable[[tuple[int, Design]], Any], ...] = (
    lambda row: row[0],
    lambda row: row[1].part,
    lambda row: (row[1].nut.screw.diameter, row[1].nut.screw.lead),
    lambda row: row[1].utilisation,
)


class DesignList(QtGui.QWidget):
    def __init__(self, viewed: Callable[[Design], None]) -> None:
        super().__init__()
        self._designs: Sequence[Design] = ()
        self._viewed = viewed
        self._model = _Model()
        self.search = QtGui.QLineEdit(objectName="search", placeholderText=tr("Filter"), clearButtonEnabled=True)
        self.passing = QtGui.QCheckBox(tr("Passing only"), objectName="passing")
        self.table = QtGui.QTreeView(objectName="designs")
        self.table.setModel(self._model)
        plain_table(self.table, 3)
        self.table.setHorizontalScrollBarPolicy(QtCore.Qt.ScrollBarAsNeeded)
        header = self.table.header()
        header.setSectionsClickable(True)
        header.setSortIndicatorShown(True)
        header.setSortIndicator(0, QtCore.Qt.AscendingOrder)
        self.table.setFixedHeight((self.table.fontMetrics().height() + 6) * (_VISIBLE_ROWS + 1) + 8)

        filters = QtGui.QHBoxLayout()
        filters.addWidget(self.search)
        filters.addWidget(self.passing)
        layout = column(self)
        layout.addLayout(filters)
        layout.addWidget(self.table)
        for signal in (self.search.textChanged, self.passing.toggled, header.sortIndicatorChanged):
            signal.connect(lambda *_: self._fill())
        self.table.selectionModel().currentRowChanged.connect(self._picked)

    def show_designs(self, designs: Sequence[Design], current: str) -> None:
        self._designs, self._model.current = designs, current
        widest = self.table.fontMetrics().horizontalAdvance
        texts = (["888"], [d.part for d in designs], [d.nut.screw.size for d in designs], ["✗ 888 %"])
        for number, column_texts in enumerate(texts):
            self.table.header().resizeSection(number, max(map(widest, set(column_texts)), default=40) + 12)
        self._fill()

    def _fill(self) -> None:
        search = self.search.text()
        rows = [
            (rank, design)
            for rank, design in enumerate(self._designs, start=1)
            if (design.passes or not self.passing.isChecked())
            and matches(search, f"{design.part}|{design.nut.screw.size}")
        ]
        header = self.table.header()
        descending = header.sortIndicatorOrder() == QtCore.Qt.DescendingOrder
        self._model.beginResetModel()
        self._model.rows = sorted(rows, key=_SORT_KEYS[header.sortIndicatorSection()], reverse=descending)
        self._model.endResetModel()
        for row, (_, design) in enumerate(self._model.rows):
            if design.part == self._model.current:
                self.table.setCurrentIndex(self._model.index(row, 0))

    def _picked(self, index: Any, previous: Any) -> None:
        if index.isValid() and (design := self._model.rows[index.row()][1]).part != self._model.current:
            self._model.current = design.part
            self._viewed(design)
