"""The checks of one design, each with a bar."""

import math
from collections.abc import Callable, Mapping

from PySide import QtCore, QtGui

from ballscrew_wb.gui.widgets import STATUS, UTILISATION, plain_table
from ballscrew_wb.outputs.labels import STATUS_LABELS
from ballscrew_wb.sizing.limit import FAIL, Check
from ballscrew_wb.sizing.verdict import percent_figure
from ballscrew_wb.text import Text, tr

#: The digits and the unit that are shown for a value and its unit.
Shown = Callable[[float | None, str], tuple[str, str]]


class CheckList(QtGui.QTreeWidget):
    def __init__(self, labels: Mapping[str, Text], shown: Shown) -> None:
        super().__init__(objectName="checks")
        self._labels, self._shown = labels, shown
        self.setHeaderLabels([tr("Check"), tr("Used"), tr("Value / limit")])
        self.setSelectionMode(QtGui.QAbstractItemView.NoSelection)
        self.setVerticalScrollBarPolicy(QtCore.Qt.ScrollBarAlwaysOff)
        plain_table(self, 1)

    def show_checks(self, checks: Mapping[str, Check]) -> None:
        """Unrated checks first, so that they are never overlooked; then the most used."""
        self.clear()
        ordered = sorted(
            checks.items(), key=lambda item: (item[1].utilisation is not None, -(item[1].utilisation or 0))
        )
        for name, check in ordered:
            used = str(STATUS_LABELS[check.status])
            if check.utilisation is not None and math.isfinite(check.utilisation):
                used = f"{'✗ ' if check.status == FAIL else ''}{percent_figure(check.utilisation)} %"
            (value, unit), (limit, _) = (self._shown(number, check.unit) for number in (check.value, check.limit))
            figures = f"{value} / {limit} {unit}"
            item = QtGui.QTreeWidgetItem(self, [str(self._labels[name]), used, figures])
            item.setData(1, UTILISATION, check.utilisation)
            item.setData(1, STATUS, check.status)
            for number in range(3):
                item.setToolTip(number, f"{figures}\n{check.note}" if check.note else figures)
        self.resizeColumnToContents(0)
        self.setColumnWidth(1, max(self.sizeHintForColumn(1), 64))
        rows = self.sizeHintForRow(0) * len(checks) if checks else 0
        self.setFixedHeight(rows + self.header().sizeHint().height() + 2 * self.frameWidth() + 4)
