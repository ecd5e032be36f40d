"""Keeps the window alive while another process works."""

import time
from collections.abc import Iterator
from contextlib import contextmanager

import FreeCADGui
from PySide import QtCore, QtGui

from ballscrew_wb.errors import Cancelled
from ballscrew_wb.model import session
from ballscrew_wb.text import tr
from ballscrew_wb.worker.waiting import Progress, Tick

_QUIET_S = 0.4  # a shorter wait shows no dialog


@contextmanager
def progress_dialog(title: str) -> Iterator[Tick]:
    started = time.monotonic()
    dialog = None

    def tick(detail: str) -> None:
        nonlocal dialog
        if dialog is None and time.monotonic() - started < _QUIET_S:
            return
        if dialog is None:
            # Modal, because a document must not be edited in the middle of its recompute.
            dialog = QtGui.QProgressDialog(title, tr("Cancel"), 0, 0, FreeCADGui.getMainWindow())
            dialog.setWindowTitle(tr("Ball Screw"))
            dialog.setWindowModality(QtCore.Qt.ApplicationModal)
            dialog.setMinimumWidth(420)
            dialog.findChild(QtGui.QLabel).setTextFormat(QtCore.Qt.PlainText)
            dialog.show()
        if detail:
            dialog.setLabelText(f"{title}\n{detail[:70]}")
            dialog.setMaximum(101 if isinstance(detail, Progress) else 0)  # at its maximum the dialog would close
            if isinstance(detail, Progress):
                dialog.setValue(round(100 * detail.share))
        QtGui.QApplication.processEvents()
        if dialog.wasCanceled():
            raise Cancelled(tr("cancelled"))

    try:
        yield tick
    finally:
        if dialog is not None:
            dialog.hide()
            dialog.deleteLater()


def show_waits() -> None:
    session.worker().watcher = progress_dialog
