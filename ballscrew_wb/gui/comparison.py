"""The best ball screw beside the best trapezoidal screw, with a button to take either."""

from functools import partial

import FreeCADGui
from PySide import QtCore, QtGui

from ballscrew_wb.gui.running import guarded, undo_step
from ballscrew_wb.gui.widgets import button
from ballscrew_wb.model.axis_object import sizing_of
from ballscrew_wb.model.objects import AxisObject
from ballscrew_wb.model.settings.properties import write_axis
from ballscrew_wb.outputs.answer import Answer, compare
from ballscrew_wb.outputs.facts import comparison_rows
from ballscrew_wb.text import tr


class ComparisonDialog(QtGui.QDialog):
    def __init__(self, axis: AxisObject) -> None:
        axis.Document.recompute()
        sizings = compare(sizing_of(axis).axis)
        super().__init__(FreeCADGui.getMainWindow(), objectName="BallScrewComparison", modal=True)
        self.setWindowTitle(tr("Ball or trapezoidal screw"))
        self.setAttribute(QtCore.Qt.WA_DeleteOnClose)
        self._axis = axis
        grid = QtGui.QGridLayout(self)
        grid.setHorizontalSpacing(24)
        rows = comparison_rows(sizings)
        for y, row in enumerate(rows):
            for x, text in enumerate(row):
                label = QtGui.QLabel(text, textFormat=QtCore.Qt.PlainText)
                label.setStyleSheet("font-weight: bold" if y < 2 and x else "")
                grid.addWidget(label, y, x)
        grid.addWidget(button("close", tr("Close"), self.close), len(rows), 0)
        for x, (kind, sizing) in enumerate(sizings.items(), start=1):
            take = button(f"use_{kind}", tr("Use this kind"), partial(self._take, sizing))
            take.setEnabled(bool(sizing.selected))
            grid.addWidget(take, len(rows), x)
            grid.setColumnMinimumWidth(x, take.sizeHint().width())

    def _take(self, sizing: Answer) -> None:
        def change() -> None:
            with undo_step(self._axis.Document, tr("Change the kind of screw")):
                write_axis(self._axis, sizing.axis, sizing_of(self._axis).axis)
                self._axis.Document.recompute()

        self.close()
        guarded(change)
