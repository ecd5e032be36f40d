"""The page in FreeCAD's preferences. It is registered at start-up, so it loads the rest only when shown."""

from typing import Any

import FreeCADGui
from PySide import QtGui

from ballscrew_wb.text import Text, tr


class PreferencesPage:
    def __init__(self, parent: Any = None) -> None:
        from ballscrew_wb.axis.settings import Setting
        from ballscrew_wb.gui.entry import NumberEntry
        from ballscrew_wb.inputs.quantities.typed import Notation
        from ballscrew_wb.model import session
        from ballscrew_wb.model.placing.axis_line import GRAVITY
        from ballscrew_wb.worker.cache import DEFAULT_LIMIT_MB

        self._session = session
        parent = parent or FreeCADGui.getMainWindow()  # PySide6 may crash at exit over a page without one
        self.form = QtGui.QWidget(parent, objectName="BallScrewPreferences", windowTitle=tr("General"))
        self.python = QtGui.QLineEdit(objectName="Python", placeholderText=tr("the workbench's own install"))
        self.python.setToolTip(tr("A Python 3.11 or newer that has CadQuery. BALLSCREW_PYTHON goes before it."))
        browse = QtGui.QToolButton(text="…")
        browse.clicked.connect(lambda: self._browse())
        label = Text("Cache of built parts")
        limit = Setting("count", "CacheLimit", label, label, DEFAULT_LIMIT_MB, high=100_000)
        self.cache = NumberEntry(Notation(limit, "MB"), lambda value: None)
        self.gravity = QtGui.QComboBox(objectName="Gravity")
        self.gravity.addItems(list(GRAVITY))
        python = QtGui.QHBoxLayout()
        python.addWidget(self.python)
        python.addWidget(browse)
        layout = QtGui.QFormLayout(self.form)
        layout.addRow(tr("Gravity of new axes"), self.gravity)
        layout.addRow(tr("Python with CadQuery"), python)
        layout.addRow(str(label), self.cache)

    def loadSettings(self) -> None:
        stored = self._session.preferences()
        self.python.setText(stored.GetString("Python", ""))
        self.cache.show_value(round(self._session.worker().cache.limit_mb))
        self.gravity.setCurrentText(stored.GetString("Gravity", "-Z"))

    def saveSettings(self) -> None:
        from ballscrew_wb.gui import dialogs

        if not self.cache.settle():  # a page cannot keep the preferences open
            dialogs.warn(tr("The size of the cache stays as it was. {cause}", cause=self.cache.remark.text()))
        stored, worker = self._session.preferences(), self._session.worker()
        if self.python.text().strip() != stored.GetString("Python", ""):
            stored.SetString("Python", self.python.text().strip())
            worker.stop()
        stored.SetString("Gravity", self.gravity.currentText())
        worker.cache.limit_mb = round(self.cache.value)  # type: ignore[arg-type]
        stored.SetInt("CacheLimit", worker.cache.limit_mb)

    def _browse(self) -> None:
        if path := QtGui.QFileDialog.getOpenFileName(self.form, tr("Python with CadQuery"))[0]:
            self.python.setText(path)
