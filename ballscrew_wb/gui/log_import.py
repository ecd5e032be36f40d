"""Reads a duty table or a log for the panel, and asks what its columns mean where the file does not say."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from PySide import QtCore, QtGui

from ballscrew_wb.axis.motion import Phase
from ballscrew_wb.errors import Cancelled, InputError, SettingError
from ballscrew_wb.gui import dialogs
from ballscrew_wb.gui.progress import progress_dialog
from ballscrew_wb.gui.running import guarded
from ballscrew_wb.gui.widgets import Banner, paragraph, run_modal
from ballscrew_wb.inputs.duty.duty_table import phases_or_log
from ballscrew_wb.inputs.duty.log_columns import label, named_channels
from ballscrew_wb.inputs.duty.log_layouts import Log
from ballscrew_wb.inputs.duty.log_phases import Reading, read_log
from ballscrew_wb.inputs.duty.log_settings import MEANINGS, LogSettings
from ballscrew_wb.inputs.quantities.numerals import read_numeral, unmistakable
from ballscrew_wb.inputs.quantities.units import unit_size
from ballscrew_wb.inputs.sections import section_values
from ballscrew_wb.inputs.tables.sheet import cell_text
from ballscrew_wb.sizing.limit import FAIL, PASS, UNRATED
from ballscrew_wb.text import sentences, tr
from ballscrew_wb.worker.waiting import Tick, in_background

_UNITS = {
    "time": ("s", "ms", "µs", "min"),
    "position": ("mm", "µm", "m", "in", "deg", "rad"),
    "speed": ("mm/s", "mm/min", "m/s", "m/min", "in/s", "in/min", "rpm", "rev/s", "rad/s", "deg/s"),
    "force": ("N", "kN", "kgf", "lbf"),
    "torque": ("Nm", "Ncm", "mNm", "lbf in", "oz in"),
}
_EXAMPLES = {"period": "1 ms", "lead": "10 mm", "ratio": "1", "efficiency": "90 %", "inertia": "2.5 kg cm²"}
_SHOWN_ROWS, _MOST_COLUMNS = 50, 200
_TYPING_MS = 250
_SETTINGS = LogSettings.settings()


def import_log(parent: Any, path: str | Path) -> tuple[Phase, ...] | None:
    """The phases of a duty table or a log. None if the user cancels, or has been told why it cannot be read."""
    file = Path(path)
    found: list[tuple[Phase, ...] | Log] = []
    title = tr("Reading {name}", name=file.name)
    if not guarded(lambda: found.append(in_background(lambda: phases_or_log(file), progress_dialog, title))):
        return None
    if not isinstance(found[0], Log):
        return found[0]
    dialog = _LogDialog(parent, found[0], file.name)
    reading = dialog.reading if run_modal(dialog) else None
    dialog.deleteLater()
    if reading:
        dialogs.say(sentences(f"{file.name}:", reading.summary, *reading.notes))
    return reading.phases if reading else None


class _LogDialog(QtGui.QDialog):
    def __init__(self, parent: Any, log: Log, name: str) -> None:
        super().__init__(parent, objectName="log_dialog", windowTitle=tr("Columns of {name}", name=name))
        self.reading: Reading | None = None
        self._log, self._channels, self._edits = log, log.channels[:_MOST_COLUMNS], 0
        self._timer = QtCore.QTimer(self, singleShot=True, interval=_TYPING_MS)
        self._timer.timeout.connect(self._read)
        self._meanings: list[Any] = []
        self._units: list[Any] = []
        self._fields = {key: QtGui.QLineEdit(objectName=f"log_{key}") for key in _EXAMPLES}
        self._form = QtGui.QFormLayout()
        self._old_axis = QtGui.QLabel(tr("The axis on which this was recorded"), styleSheet="font-weight: bold")
        for key, line in self._fields.items():
            if key == "lead":
                self._form.addRow(self._old_axis)
            line.setPlaceholderText(tr("such as {example}", example=_EXAMPLES[key]))
            line.setToolTip(str(_SETTINGS[key].help))
            line.textChanged.connect(self._edited)
            self._form.addRow(str(_SETTINGS[key].label), line)
        self._banner, self._notes = Banner(), paragraph("log_notes")
        self._banner.setObjectName("log_summary")
        buttons = QtGui.QDialogButtonBox(QtGui.QDialogButtonBox.Ok | QtGui.QDialogButtonBox.Cancel)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        self._ok = buttons.button(QtGui.QDialogButtonBox.Ok)

        lead_in = paragraph()
        lead_in.setText(
            tr(
                "Say what each column holds, and in what unit. For counts, amperes or percent, "
                'type what 1 stands for, such as "0.024 Nm".'
            )
        )
        layout = QtGui.QVBoxLayout(self)
        layout.addWidget(lead_in)
        layout.addWidget(self._table(), 1)
        layout.addLayout(self._form)
        for widget in (self._banner, self._notes, buttons):
            layout.addWidget(widget)
        self.resize(720, 600)
        self._fields["ratio"].setText("1")
        if log.period:
            self._fields["period"].setText(f"{unmistakable(round(log.period * 1000, 6))} ms")
        for meaning, (channel, unit) in named_channels(log).items():
            if channel in self._channels:
                column = self._channels.index(channel)
                self._meanings[column].setCurrentIndex(self._meanings[column].findData(meaning))
                self._units[column].setEditText(unit)
        self._edited()

    def _table(self) -> Any:
        rows = self._log.rows[:_SHOWN_ROWS]
        table = QtGui.QTableWidget(len(rows) + 2, len(self._channels))
        table.setHorizontalHeaderLabels([label(channel) for channel in self._channels])
        table.setVerticalHeaderLabels([tr("Meaning"), tr("Unit"), *(str(number) for number, _ in rows)])
        table.setEditTriggers(QtGui.QAbstractItemView.NoEditTriggers)
        table.setSelectionMode(QtGui.QAbstractItemView.NoSelection)
        table.setTabKeyNavigation(False)
        for column, channel in enumerate(self._channels):
            meaning = QtGui.QComboBox(objectName=f"log_meaning_{column}")
            meaning.addItem(tr("Not used"), "")
            for key in MEANINGS:
                if key != "time" or not self._log.has_clocks:
                    meaning.addItem(str(_SETTINGS[key].label), key)
            unit = QtGui.QComboBox(objectName=f"log_unit_{column}", editable=True, enabled=False)
            unit.setCompleter(None)  # it would make "mm" of "m"
            self._meanings.append(meaning)
            self._units.append(unit)
            meaning.currentIndexChanged.connect(lambda _, column=column: self._meant(column))
            unit.editTextChanged.connect(self._edited)
            table.setCellWidget(0, column, meaning)
            table.setCellWidget(1, column, unit)
            for row, (_, cells) in enumerate(rows, start=2):
                item = QtGui.QTableWidgetItem(
                    cell_text(cells[channel.index])[:40] if channel.index < len(cells) else ""
                )
                item.setTextAlignment(QtCore.Qt.AlignRight | QtCore.Qt.AlignVCenter)
                table.setItem(row, column, item)
            heading = table.horizontalHeader().sectionSizeHint(column)
            table.setColumnWidth(column, max(heading, meaning.sizeHint().width() + 20))
        return table

    def _meant(self, column: int) -> None:
        """No unit is chosen for the user: only the file's own is filled in."""
        meaning, unit = self._meanings[column].currentData(), self._units[column]
        unit.clear()
        unit.addItems(_UNITS.get(meaning, ()))
        unit.setCurrentIndex(-1)
        unit.setEditText(self._channels[column].unit if meaning else "")
        unit.setEnabled(bool(meaning))
        self._edited()

    def _columns(self) -> list[tuple[str, int, str]]:
        """The meaning, number and unit of those in use."""
        return [
            (meaning.currentData(), channel.index + 1, unit.currentText().strip())
            for meaning, channel, unit in zip(self._meanings, self._channels, self._units, strict=True)
            if meaning.currentData()
        ]

    def _asked(self) -> list[str]:
        """The fields that these columns need."""
        units = {meaning: unit for meaning, _, unit in self._columns()}
        moving = units.get("speed") or units.get("position") or "mm"
        spellings = filter(None, (moving, (numeral := read_numeral(moving)) and numeral.unit))
        turns = any(unit_size(unit, dimension) for unit in spellings for dimension in ("rpm", "angle"))
        asked = [] if "time" in units or self._log.has_clocks else ["period"]
        asked += ["lead", "ratio"] if turns or "torque" in units else []
        return asked + (["efficiency", "inertia"] if "torque" in units else [])

    def _edited(self, *_: object) -> None:
        self._edits += 1
        self.reading = None
        self._ok.setEnabled(False)
        asked = self._asked()
        self._old_axis.setVisible("lead" in asked)
        for key, line in self._fields.items():
            line.setVisible(key in asked)
            self._form.labelForField(line).setVisible(key in asked)
        self._timer.start()

    def _settings(self) -> LogSettings:
        columns = self._columns()
        meanings = [meaning for meaning, _, _ in columns]
        if any(sum(map(meanings.count, pair)) != 1 for pair in (("force", "torque"), ("position", "speed"))):
            raise InputError(tr("Choose one column of force or torque, and one of position or speed."))
        if meanings.count("time") > 1:
            raise InputError(tr("Choose only one column of time."))
        if not all(unit for _, _, unit in columns):
            raise InputError(tr("Choose the unit of each column that is used."))
        typed = {key: text for key in self._asked() if (text := self._fields[key].text().strip())}
        if "period" in self._asked() and "period" not in typed:
            raise InputError(tr("Choose a column of time, or give the sample period."))
        for key in typed.keys() & {"period", "inertia"}:  # which are seldom meant in s and kg m²
            if (numeral := read_numeral(typed[key])) and not numeral.unit:
                raise SettingError("log", key, tr("needs a unit, such as {example}", example=_EXAMPLES[key]))
        typed |= {meaning: f"{number} [{unit}]" for meaning, number, unit in columns}
        return LogSettings(**section_values(LogSettings, typed))

    def _read(self) -> None:
        edits, log = self._edits, self._log

        @contextmanager
        def watcher(title: str) -> Iterator[Tick]:
            def tick(_: str) -> None:
                self._banner.announce(title, UNRATED)
                QtGui.QApplication.processEvents()
                if edits != self._edits or not self.isVisible():
                    raise Cancelled

            yield tick

        def read(settings: LogSettings) -> tuple[Reading, str]:
            reading = read_log(log, settings)
            return reading, reading.summary

        self._notes.clear()
        try:
            settings = self._settings()
            self.reading, summary = in_background(lambda: read(settings), watcher, tr("Reading…"))
        except Cancelled:
            return
        except SettingError as error:
            name = _SETTINGS[error.key].label if error.key else ""
            self._banner.announce(f"{name} {error.problem}".strip(), UNRATED)
        except InputError as error:
            self._banner.announce(str(error), FAIL if log.sheet.place in str(error) else UNRATED)
        else:
            self._banner.announce(summary, PASS)
            self._notes.setText(sentences(*self.reading.notes))
            self._ok.setEnabled(True)
