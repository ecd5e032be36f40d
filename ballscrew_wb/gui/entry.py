"""The input for numbers, in every panel. It needs Qt but not FreeCAD.

Qt's and FreeCAD's own inputs drop the decimal mark that is not the locale's, so that 7.5 becomes 75.
"""

from collections.abc import Callable
from functools import partial
from typing import Any

from PySide import QtCore, QtGui

from ballscrew_wb.errors import InputError
from ballscrew_wb.gui.widgets import Banner, button, column
from ballscrew_wb.inputs.quantities.typed import Notation, Value
from ballscrew_wb.sizing.limit import FAIL, UNRATED
from ballscrew_wb.text import tr


class _Box(QtGui.QAbstractSpinBox):
    """Takes any text. A note in grey at its right says how that is read."""

    def __init__(self, step: Callable[[int], None]) -> None:
        super().__init__()
        self._step = step
        self.setButtonSymbols(QtGui.QAbstractSpinBox.NoButtons)
        self.setFocusPolicy(QtCore.Qt.StrongFocus)
        self.line = self.lineEdit()
        self.note = QtGui.QLabel(textFormat=QtCore.Qt.PlainText)
        self.note.setStyleSheet("background: transparent; color: gray")
        self.note.setAttribute(QtCore.Qt.WA_TransparentForMouseEvents)
        row = QtGui.QHBoxLayout(self.line)
        row.setContentsMargins(0, 0, 3, 0)
        row.addStretch()
        row.addWidget(self.note)

    def show_note(self, text: str) -> None:
        self.note.setText(text)
        self.line.setTextMargins(0, 0, self.note.sizeHint().width() + 4 if text else 0, 0)

    def stepEnabled(self) -> Any:
        return QtGui.QAbstractSpinBox.StepUpEnabled | QtGui.QAbstractSpinBox.StepDownEnabled

    def stepBy(self, steps: int) -> None:
        self._step(steps)

    def wheelEvent(self, event: Any) -> None:
        """Scrolling the panel must not change a number that the pointer passes over."""
        if self.hasFocus():
            super().wheelEvent(event)
        else:
            event.ignore()


class NumberEntry(QtGui.QWidget):
    """A number with its unit, or a list of them; empty where an optional one is not given.

    `store` gets each value as it is typed. Text with no reading or with several leaves the value from before, and a
    remark under the field says so. `bind` gets what follows a "=" and returns its value, or raises `InputError`.
    """

    def __init__(
        self, notation: Notation, store: Callable[[Value], None], bind: Callable[[str], Value] | None = None
    ) -> None:
        super().__init__()
        self.notation, self._store, self._bind = notation, store, bind
        self.box, self.remark, self.choices = _Box(self._step), Banner(), QtGui.QWidget()
        self.box.setObjectName(notation.described.prop)
        self.remark.setObjectName("remark")
        self.setFocusProxy(self.box)
        column(self.choices)
        layout = column(self)
        for widget in (self.box, self.remark, self.choices):
            layout.addWidget(widget)
        self.box.line.textEdited.connect(lambda *_: self._typed())
        self.box.editingFinished.connect(lambda: self.settle())
        self.can_be_empty = False  # an empty field then gives None, and not the setting's default
        self.default = 0.0  # from which the arrows step in an empty field
        self.show_value(None)

    def show_value(self, value: Value, expression: str = "") -> None:
        self.value = self._before = value
        self._expression, self._pending = expression, False
        nothing = value == 0 == self.notation.described.default and not self.can_be_empty
        self.box.line.setText(f"={expression}" if expression else "" if nothing else self.text_of(value))
        self.box.line.setCursorPosition(0)
        self.box.show_note(self.text_of(value) if expression else "" if self.box.text() else self.notation.unit)
        self._say("")

    def settle(self) -> bool:
        """End the edit. False if the text is refused or asked about. Text that was only shown is never read back."""
        if not self._pending:
            return True
        text = self.box.text().strip()
        try:
            if self._bind and text.startswith("="):
                self.show_value(self._bind(text[1:].strip()), text[1:].strip())
            elif len(readings := self._readings(text)) == 1:
                self._take(readings[0])
        except InputError as error:
            self._say(f"{self.notation.described.label} {error}")
        return not self._pending

    def _typed(self) -> None:
        self._pending, text = True, self.box.text().strip()
        try:
            readings = self._readings(text) if text[:1] != "=" else []
        except InputError:
            readings = []  # it may be half typed
        is_clear = len(readings) == 1
        reading = self.text_of(readings[0]) if is_clear else ""
        self.box.show_note(f"= {reading}" if reading not in ("", text) else "" if text else self.notation.unit)
        if len(readings) > 1:
            self._say(tr('"{text}" can be read in more than one way. Which do you mean?', text=text), readings)
        else:
            self._say("")
        value = readings[0] if is_clear else self._before
        if value != self.value and not self._expression:  # a stray key must not end an expression
            self.value = value
            self._store(value)

    def _take(self, value: Value) -> None:
        if value != self.value or self._expression:
            self._store(value)
        self.show_value(value)

    def _step(self, steps: int) -> None:
        described = self.notation.described
        if self.settle() and not self._expression and not isinstance(self.value, tuple):
            step = 0.1 if described.dimension == "number" else self.notation.size
            value = round((self.default if self.value is None else self.value) + steps * step, 9)
            if not described.problem(value):
                self._take(value if value or described.default is not None else None)

    def _readings(self, text: str) -> list[Value]:
        return [None] if self.can_be_empty and not text else self.notation.readings(text)

    def text_of(self, value: Value) -> str:
        return self.notation.text(value, self.locale().decimalPoint())

    def _say(self, remark: str, readings: list[Value] | None = None) -> None:
        layout = self.choices.layout()
        while item := layout.takeAt(0):
            item.widget().hide()
            item.widget().deleteLater()
        for value in readings or ():
            choice = button("reading", self.text_of(value), partial(self._take, value))
            layout.addWidget(choice)
            choice.show()
        self.choices.setVisible(bool(readings))
        self.remark.announce(remark, UNRATED if readings else FAIL)
        self.remark.setVisible(bool(remark))


def unsettled(form: Any) -> list[NumberEntry]:
    """End the edits in all of a form's entries, and return those that still want an answer."""
    entries = [widget for widget in form.findChildren(QtGui.QWidget) if isinstance(widget, NumberEntry)]
    return [entry for entry in entries if not entry.isHidden() and not entry.settle()]
