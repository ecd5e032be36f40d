"""All that does not fit on an axis: listed, marked in the 3D view, and with what would cure it."""

from functools import partial
from typing import Any

import FreeCAD
import FreeCADGui
from PySide import QtCore, QtGui

from ballscrew_wb.gui import dialogs
from ballscrew_wb.gui.clash_marks import ClashMarks
from ballscrew_wb.gui.running import guarded, selected_axis, undo_step
from ballscrew_wb.gui.units import in_user_words
from ballscrew_wb.gui.widgets import Banner, button, column, paragraph
from ballscrew_wb.model.checking import apply_cure, cures_of, findings_of
from ballscrew_wb.model.fit.findings import Cure, Findings
from ballscrew_wb.model.fit.state import has_frame
from ballscrew_wb.model.objects import AxisObject
from ballscrew_wb.sizing.limit import FAIL, PASS
from ballscrew_wb.text import Text, sentences, tr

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
    if (found := findings_of(axis)).misfits:
        ClashList(axis, found).show()
    return bool(found.misfits)


def _all_clear(axis: AxisObject) -> str:
    clear = tr("{name} clashes with nothing over its whole stroke.", name=axis.Label)
    return sentences(clear, axis.Verdict if has_frame(axis) else "")


class ClashList(QtGui.QDialog):
    """It is not modal, so that the user can turn the view and mend the frame."""

    def __init__(self, axis: AxisObject, found: Findings) -> None:
        window = FreeCADGui.getMainWindow()
        super().__init__(window, objectName=_NAME, windowTitle=tr("What does not fit on {name}", name=axis.Label))
        self.setAttribute(QtCore.Qt.WA_DeleteOnClose)
        self._axis, self._marks = axis, ClashMarks(axis)
        self._banner, self._advice = Banner(), paragraph("clash_advice")
        self._list = QtGui.QListWidget(objectName="clashes", wordWrap=True)
        self._list.currentRowChanged.connect(self._marks.single_out)
        self._list.currentRowChanged.connect(lambda *_: self._offer_cures())
        self._cures = QtGui.QWidget()
        column(self._cures)
        buttons = QtGui.QHBoxLayout()
        buttons.addWidget(button("check_again", tr("Check again"), lambda: guarded(self._check)))
        buttons.addWidget(button("close", tr("Close"), self.close))
        layout = QtGui.QVBoxLayout(self)
        for widget in (self._banner, self._list, self._advice, self._cures):
            layout.addWidget(widget)
        layout.addLayout(buttons)
        self._fill(found)
        self.resize(440, 400)
        self.move(window.geometry().bottomLeft() + QtCore.QPoint(10, -450))  # clear of the 3D view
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
        self._fill(findings_of(self._axis))

    def _apply(self, cure: Cure) -> None:
        if FreeCADGui.Control.activeDialog():  # its undo step is open
            dialogs.warn(tr("Close the task panel first."))
            return
        with undo_step(self._axis.Document, tr("Apply: {change}", change=cure.text)):
            apply_cure(self._axis, cure)
            found = findings_of(self._axis)
        self._fill(found)
        dialogs.say(self._axis.Verdict)

    def _fill(self, found: Findings) -> None:
        self._found, misfits = found, found.misfits
        self._list.clear()
        self._list.addItems([in_user_words(misfit.text) for misfit in misfits])
        self._marks.show([misfit.shape for misfit in misfits])
        headline = tr("Faults: {count}. They are red in the 3D view.", count=len(misfits))
        self._banner.announce(*((headline, FAIL) if misfits else (_all_clear(self._axis), PASS)))
        self._advice.setText(
            tr(
                "Move or relieve what is in the way. "
                "Or select a line, if its object travels with the nut or is an old drive."
            )
        )
        self._advice.setVisible(bool(found.clashes))
        self._offer_cures()

    def _offer_cures(self) -> None:
        layout = self._cures.layout()
        while layout.count():
            old = layout.takeAt(0).widget()
            old.hide()
            old.deleteLater()
        for number, cure in enumerate((*cures_of(self._axis, self._found), *self._cures_of_selected())):
            text = tr("Apply: {change}", change=in_user_words(cure.text))
            layout.addWidget(button(f"cure_{number}", text, partial(guarded, partial(self._apply, cure))))

    def _cures_of_selected(self) -> list[Cure]:
        number, axis = self._list.currentRow() - len(self._found.faults), self._axis
        if (
            not 0 <= number < len(self._found.clashes)
            or (other := self._found.clashes[number].obstacle) in self._found.carriers
        ):
            return []
        cures = [Cure(Text("the drive in place of {names}", names=other.Label), {"Replaces": [*axis.Replaces, other]})]
        if other not in axis.MovingBodies:
            cures.append(
                Cure(
                    Text("{names} among the moving bodies", names=other.Label),
                    {"MovingBodies": [*axis.MovingBodies, other]},
                )
            )
        return cures
