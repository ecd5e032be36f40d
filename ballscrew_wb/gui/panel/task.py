"""What the task panels share. Edits go straight into the object, inside one undo step that Cancel takes back."""

from collections.abc import Callable
from typing import Any

import FreeCAD
import FreeCADGui
from PySide import QtCore, QtGui

from ballscrew_wb.gui.entry import unsettled
from ballscrew_wb.gui.resources import icon
from ballscrew_wb.gui.widgets import column, make_room, unfold_to

_TYPING_PAUSE_MS = 30


def open_task(undo_name: str, make: Callable[[], "Task"]) -> None:
    """`make` may create the panel's object too; that is then part of the undo step."""
    undo_id = FreeCAD.setActiveTransaction(undo_name, True)
    try:
        task = make()
    except BaseException:
        FreeCAD.closeActiveTransaction(True, undo_id)
        raise
    task.show(undo_id)


class Task:
    def __init__(self, obj: Any, icon_name: str) -> None:
        self.obj = obj
        self.form = QtGui.QWidget(objectName="BallScrewPanel", windowTitle=obj.Label)
        self.form.setWindowIcon(QtGui.QIcon(icon(icon_name)))
        self.layout = column(self.form)
        self.layout.setContentsMargins(4, 4, 4, 4)
        self._timer = QtCore.QTimer(self.form, singleShot=True, interval=_TYPING_PAUSE_MS)
        self._timer.timeout.connect(self.refresh)
        self._open = self._shown = True
        self._undo_id = 0
        self.form.destroyed.connect(lambda *_: self._closed_by_another())

    def show(self, undo_id: int) -> None:
        """A newer FreeCAD has a panel and an undo step for each document, and means the active one unless told."""
        self._undo_id = undo_id
        self._owner: tuple[Any, ...] = (FreeCADGui.getDocument(self.obj.Document.Name),)
        try:
            FreeCADGui.Control.activeDialog(*self._owner)
        except TypeError:
            self._owner = ()
        FreeCAD.addDocumentObserver(self)
        dialog = FreeCADGui.Control.showDialog(self, *self._owner)
        if self._owner and hasattr(dialog, "setAutoCloseOnDeletedDocument"):
            dialog.setAutoCloseOnDeletedDocument(True)  # afterwards there is no document to name
        make_room(self.form)

    def settled(self) -> bool:
        """Whether every field holds what it shows. If not, the user is taken to the one that does not."""
        for entry in unsettled(self.form):
            unfold_to(entry)
            entry.setFocus()
            return False
        if self._timer.isActive():
            self._timer.stop()
            self.refresh()
        return True

    def edited(self) -> None:
        if self._open:
            self._timer.start()

    def refresh(self) -> None:
        raise NotImplementedError

    def closing(self) -> None:
        """Undo what the panel did to the view."""

    def accept(self) -> bool:
        if not self.settled():
            return False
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
            self.form.hide()
            QtCore.QTimer.singleShot(0, lambda: self._close(abort=False))

    def _stop(self) -> None:
        self._open = False
        self._timer.stop()
        self.closing()

    def _closed_by_another(self) -> None:
        """Another command or a macro may close the panel without OK or Cancel. Its edits then stand."""
        self._shown = False
        if self._open and self._undo_id:
            self._open = False
            self.closing()
            FreeCAD.removeDocumentObserver(self)
            FreeCAD.closeActiveTransaction(False, self._undo_id)

    def _close(self, abort: bool) -> None:
        FreeCAD.removeDocumentObserver(self)
        if self._shown:
            FreeCADGui.Control.closeDialog(*self._owner)
        FreeCAD.closeActiveTransaction(abort, self._undo_id)
