"""The page in FreeCAD's preferences. It is registered at start-up, so it loads the rest only when shown."""

from typing import Any

from PySide import QtGui

from ballscrew_wb.text import tr


class PreferencesPage:
    def __init__(self, parent: Any = None) -> None:
        from ballscrew_wb.model import session
        from ballscrew_wb.model.axis_object import GRAVITY

        self._session = session
        self.form = QtGui.QWidget(parent, objectName="BallScrewPreferences", windowTitle=tr("General"))
        self.python = QtGui.QLineEdit(objectName="Python", placeholderText=tr("the workbench's own install"))
        self.python.setToolTip(tr("A Python 3.11 or newer that has CadQuery. BALLSCREW_PYTHON goes before it."))
        browse = QtGui.QToolButton(text="…")
        browse.clicked.connect(lambda: self._browse())
        self.cache = QtGui.QSpinBox(objectName="CacheLimit", minimum=0, maximum=100_000, suffix=" MB")
        self.gravity = QtGui.QComboBox(objectName="Gravity")
        self.gravity.addItems(list(GRAVITY))
        python = QtGui.QHBoxLayout()
        python.addWidget(self.python)
        python.addWidget(browse)
        layout = QtGui.QFormLayout(self.form)
        layout.addRow(tr("Gravity of new axes"), self.gravity)
        layout.addRow(tr("Python with CadQuery"), python)
        layout.addRow(tr("Cache of built parts"), self.cache)

    def loadSettings(self) -> None:
        stored = self._session.preferences()
        self.python.setText(stored.GetString("Python", ""))
        self.cache.setValue(round(self._session.worker().cache.limit_mb))
        self.gravity.setCurrentText(stored.GetString("Gravity", "-Z"))

    def saveSettings(self) -> None:
        stored, worker = self._session.preferences(), self._session.worker()
        if self.python.text().strip() != stored.GetString("Python", ""):
            stored.SetString("Python", self.python.text().strip())
            worker.stop()
        stored.SetInt("CacheLimit", self.cache.value())
        stored.SetString("Gravity", self.gravity.currentText())
        worker.cache.limit_mb = self.cache.value()

    def _browse(self) -> None:
        if path := QtGui.QFileDialog.getOpenFileName(self.form, tr("Python with CadQuery"))[0]:
            self.python.setText(path)
