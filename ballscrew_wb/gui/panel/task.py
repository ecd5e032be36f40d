"""What the task panels share. Edits go straight into the object, inside one undo step that Cancel takes back."""

from collections.abc import Callable
from typing import Any

import FreeCAD
import FreeCADGui
from PySide import QtCore, QtGui

from ballscrew_wb.gui.resources import icon
from ballscrew_wb.gui.widgets import column, make_room

_TYPING_PAUSE_MS = 120


def open_task(undo_name: str, make: Callable[[], "Task"]) -> None:
    """`make` may create the panel's object too; that is then part of the undo step."""
    FreeCAD.setActiveTransaction(undo_name, True)
    try:
        task = make()
    except BaseException:
        FreeCAD.closeActiveTransaction(True)
        raise
    FreeCAD.addDocumentObserver(task)
    FreeCADGui.Control.showDialog(task)
    make_room(task.form)


class Task:
    def __init__(self, obj: Any, icon_name: str) -> None:
        self.obj = obj
        self.form = QtGui.QWidget(objectName="BallScrewPanel", windowTitle=obj.Label)
        self.form.setWindowIcon(QtGui.QIcon(icon(icon_name)))
        self.layout = column(self.form)
        self.layout.setContentsMargins(4, 4, 4, 4)
        self._timer = QtCore.QTimer(self.form, singleShot=True, interval=_TYPING_PAUSE_MS)
        self._timer.timeout.connect(self.refresh)
        self._open = True
        self.form.destroyed.connect(lambda *_: self._closed_by_another())

    def edited(self) -> None:
        if self._open:
            self._timer.start()

    def refresh(self) -> None:
        raise NotImplementedError

    def closing(self) -> None:
        """Undo what the panel did to the view."""

    def accept(self) -> bool:
        self._stop()
        self.obj.touch()
        self.obj.Document.recompute()
        self._close(abort=False)
        return True

    def reject(self) -> bool:
        self._stop()
        self._close(abort=True)
        return True

    def isAllowedAlterDocument(self) -> bool:
        return False

    def slotDeletedObject(self, obj: Any) -> None:
        if obj is self.obj:
            self._abandon()

    def slotDeletedDocument(self, doc: Any) -> None:
        if self._open and doc is self.obj.Document:
            self._abandon()

    def _abandon(self) -> None:
        """The object is going. FreeCAD is in the middle of that, so the panel closes afterwards."""
        if self._open:
            self._stop()
            self.form.hide()  # a quantity input crashes if it is painted after its object is gone
            QtCore.QTimer.singleShot(0, lambda: self._close(abort=False))

    def _stop(self) -> None:
        self._open = False
        self._timer.stop()
        self.closing()

    def _closed_by_another(self) -> None:
        """Another command or a macro may close the panel without OK or Cancel. Its edits then stand."""
        if self._open:
            self._open = False
            self.closing()
            FreeCAD.removeDocumentObserver(self)
            FreeCAD.closeActiveTransaction()

    def _close(self, abort: bool) -> None:
        FreeCAD.removeDocumentObserver(self)
        FreeCADGui.Control.closeDialog()
        FreeCAD.closeActiveTransaction(abort)
