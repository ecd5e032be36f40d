"""The clashes of an axis: listed, marked in the 3D view, and with the stroke that is free."""

from typing import Any

import FreeCAD
import FreeCADGui
from PySide import QtCore, QtGui

from ballscrew_wb.gui import dialogs
from ballscrew_wb.gui.clash_marks import ClashMarks
from ballscrew_wb.gui.running import guarded, selected_axis, undo_step
from ballscrew_wb.gui.widgets import Banner, button, paragraph
from ballscrew_wb.model.clash.free_stroke import free_stretch, free_stroke, position_dependent, shorten_stroke
from ballscrew_wb.model.clash.search import Clash, clashes
from ballscrew_wb.model.objects import AxisObject
from ballscrew_wb.sizing.limit import FAIL, PASS
from ballscrew_wb.text import sentences, tr

_NAME = "BallScrewClashList"


def check_clashes() -> None:
    axis = selected_axis()
    if not _show(axis):
        dialogs.inform(_all_clear(axis))


def show_any_clashes(axis: AxisObject) -> None:
    """For the end of a command, after its undo step. It is quiet if there is none, and raises nothing."""
    guarded(lambda: _show(axis))


def _show(axis: AxisObject) -> bool:
    for earlier in FreeCADGui.getMainWindow().findChildren(QtGui.QDialog, _NAME):
        earlier.close()
    if found := clashes(axis):
        ClashList(axis, found).show()
    return bool(found)


def _all_clear(axis: AxisObject) -> str:
    return tr("{name} clashes with nothing over its whole stroke.", name=axis.Label)


class ClashList(QtGui.QDialog):
    """It is not modal, so that the user can turn the view and mend the frame."""

    def __init__(self, axis: AxisObject, found: list[Clash]) -> None:
        window = FreeCADGui.getMainWindow()
        super().__init__(window, objectName=_NAME, windowTitle=tr("Clashes of {name}", name=axis.Label))
        self.setAttribute(QtCore.Qt.WA_DeleteOnClose)
        self._axis, self._marks = axis, ClashMarks(axis)
        self._banner, self._advice = Banner(), paragraph("free_stroke")
        self._list = QtGui.QListWidget(objectName="clashes", wordWrap=True)
        self._list.currentRowChanged.connect(self._marks.single_out)
        self._take = button("shorten", "", lambda: guarded(self._shorten))
        buttons = QtGui.QHBoxLayout()
        buttons.addWidget(button("check_again", tr("Check again"), lambda: guarded(self._check)))
        buttons.addWidget(button("close", tr("Close"), self.close))
        layout = QtGui.QVBoxLayout(self)
        for widget in (self._banner, self._list, self._advice, self._take):
            layout.addWidget(widget)
        layout.addLayout(buttons)
        self._fill(found)
        self.resize(400, 380)
        self.move(window.geometry().bottomLeft() + QtCore.QPoint(10, -430))  # clear of the 3D view
        self.finished.connect(lambda *_: self._clean_up())
        FreeCAD.addDocumentObserver(self)

    def slotDeletedObject(self, obj: Any) -> None:
        if obj is self._axis:
            self.close()

    def slotDeletedDocument(self, doc: Any) -> None:
        if doc is self._axis.Document:
            self.close()

    def _clean_up(self) -> None:
        FreeCAD.removeDocumentObserver(self)
        self._marks.remove()

    def _check(self) -> None:
        self._fill(clashes(self._axis))

    def _shorten(self) -> None:
        if FreeCADGui.Control.activeDialog():  # its undo step is open
            dialogs.warn(tr("Close the task panel first."))
            return
        with undo_step(self._axis.Document, tr("Shorten the stroke")):
            left = shorten_stroke(self._axis)
        self._fill(left)
        dialogs.say(self._axis.Verdict)

    def _fill(self, found: list[Clash]) -> None:
        axis = self._axis
        self._list.clear()
        self._list.addItems([clash.text for clash in found])
        self._marks.show([clash.shape for clash in found])
        headline = tr("Clashes: {count}. They are red in the 3D view.", count=len(found))
        self._banner.announce(*((headline, FAIL) if found else (_all_clear(axis), PASS)))
        stroke = free_stroke(axis, found)
        self._advice.setText(_advice(axis, found, stroke))
        self._take.setText(tr("Shorten the stroke to {stroke} mm", stroke=stroke) if stroke else "")
        self._take.setVisible(bool(stroke))


def _advice(axis: AxisObject, found: list[Clash], stroke: int | None) -> str:
    passing = position_dependent(axis, found)
    said = []
    if passing:
        start, stop = free_stretch(axis, found)
        if stop > start:
            said.append(tr("The nut is free from {start:.1f} to {stop:.1f} mm.", start=start, stop=stop))
        said.append(
            tr("A stroke is centred in the span, so {stroke} mm fit, with the overtravel.", stroke=stroke)
            if stroke
            else tr("A stroke is centred in the span, and its middle is blocked: move the obstacle or the supports.")
        )
        said.append(tr("If an object travels with the nut, add it to the axis's MovingBodies."))
    if len(passing) < len(found):
        said.append(tr("The stroke has no say in a clash that is there wherever the nut is."))
    return sentences(*said)
