"""Input widgets, each bound to one property of a document object."""

import re
from collections.abc import Callable, Iterable, Mapping
from typing import Any

import FreeCAD
from PySide import QtCore, QtGui

from ballscrew_wb.axis.settings import LARGEST, Setting
from ballscrew_wb.errors import InputError
from ballscrew_wb.gui.entry import NumberEntry
from ballscrew_wb.inputs.quantities.typed import Notation, Value
from ballscrew_wb.inputs.quantities.units import unit_size
from ballscrew_wb.model.properties import AUTO, QUANTITIES, read_setting, stored_value
from ballscrew_wb.outputs.labels import choice_label
from ballscrew_wb.text import Text, tr

Edited = Callable[[], None]


class Field:
    """Writes each edit to its property. `load` shows the property again after something else changed it."""

    widget: Any

    def __init__(self, obj: Any, described: Setting, edited: Edited) -> None:
        self.obj, self.described, self._edited = obj, described, edited
        self._loading = True
        self._build()
        control = self.widget.focusProxy() or self.widget
        control.setObjectName(described.prop)
        control.setFocusPolicy(QtCore.Qt.StrongFocus)
        self.widget.setToolTip(str(described.help))
        self.widget.setSizePolicy(QtGui.QSizePolicy.Ignored, QtGui.QSizePolicy.Preferred)
        self.load()

    def load(self) -> None:
        self._loading = True
        self._show(getattr(self.obj, self.described.prop))
        self._loading = False

    def _store(self, value: Any) -> None:
        if not self._loading:
            setattr(self.obj, self.described.prop, value)
            self._edited()

    def _lock_if_driven(self) -> None:
        expression = dict(self.obj.ExpressionEngine).get(self.described.prop)
        self.widget.setEnabled(not expression)
        if expression:
            self.widget.setToolTip(tr("Set by the expression {expression}", expression=expression))

    def _build(self) -> None:
        raise NotImplementedError

    def _show(self, value: Any) -> None:
        raise NotImplementedError


class NumberField(Field):
    """A number or a list of numbers, in FreeCAD's unit system. "=" starts an expression."""

    def _build(self) -> None:
        described = self.described
        self._base = None  # the unit of the setting's bare number, if the property is a quantity
        unit = "%" if described.dimension == "share" else described.unit
        if described.dimension in QUANTITIES and not described.many:
            self._base = FreeCAD.Units.Quantity(f"1 {QUANTITIES[described.dimension][1]}")
            # One unit whatever the value. FreeCAD's changes with it, so that a bare 60 might be 60 µg or 60 kN.
            preferred = (self._base * 100).getUserPreferred()[2].replace('"', "in")
            unit = preferred if unit_size(preferred, described.dimension) not in (None, 1) else unit
        self.widget = NumberEntry(Notation(described, unit, self._calculate), self._take, self._bind)
        if described.many or described.default is None:
            self.widget.box.line.setPlaceholderText(tr("all, or a list: a; b") if described.many else tr("not given"))

    def _show(self, value: Any) -> None:
        expression = dict(self.obj.ExpressionEngine).get(self.described.prop, "")
        self.widget.show_value(read_setting(self.obj, self.described), expression)

    def _take(self, value: Value) -> None:
        self.obj.setExpression(self.described.prop, None)
        whole = self.described.dimension == "count" and isinstance(value, float)
        self._store(stored_value(self.described, round(value) if whole else value))  # type: ignore[arg-type]

    def _bind(self, expression: str) -> Value:
        obj, prop = self.obj, self.described.prop
        before = getattr(obj, prop)
        try:
            setattr(obj, prop, obj.evalExpression(expression))
            obj.setExpression(prop, expression)
        except Exception as error:  # noqa: BLE001 - FreeCAD raises a different kind for each fault and version
            setattr(obj, prop, before)
            cause = error.args[0].get("sErrMsg") if error.args and isinstance(error.args[0], dict) else error
            raise InputError(tr("cannot take this expression: {cause}", cause=str(cause).partition("\n")[0])) from None
        self._edited()
        return read_setting(obj, self.described)

    def _calculate(self, text: str) -> float | None:
        try:
            result = FreeCAD.Units.Quantity(text)
        except (ValueError, TypeError, ArithmeticError, RuntimeError):
            return None
        if re.fullmatch(r"[0-9 .+*/^()-]+", text):
            return result.Value * self.widget.notation.size
        return result.Value / self._base.Value if self._base is not None and result.Unit == self._base.Unit else None


class ChoiceField(Field):
    def _build(self) -> None:
        self.widget = QtGui.QComboBox()
        self._choices = self.obj.getEnumerationsOfProperty(self.described.prop)
        self.widget.addItems(
            [
                (tr("automatic") if self.described.prop in ("Kind", "Supports") else tr("not given"))
                if c == AUTO
                else choice_label(c)
                for c in self._choices
            ]
        )
        self.widget.currentIndexChanged.connect(lambda index: self._store(self._choices[index]))

    def _show(self, value: Any) -> None:
        self.widget.setCurrentIndex(self._choices.index(value))
        self._lock_if_driven()


class FlagField(Field):
    def _build(self) -> None:
        self.widget = QtGui.QCheckBox(str(self.described.label))
        self.widget.toggled.connect(self._store)

    def _show(self, value: Any) -> None:
        self.widget.setChecked(value)
        self._lock_if_driven()


class TextField(Field):
    """One text, or a list whose items are parted by semicolons."""

    def _build(self) -> None:
        self.widget = QtGui.QLineEdit()
        self.widget.setPlaceholderText(tr("all, or a list: a; b") if self.described.many else tr("none"))
        self.widget.editingFinished.connect(self._read)

    def _read(self) -> None:
        text = self.widget.text()
        items = [item.strip() for item in text.split(";") if item.strip()]
        self._store(items if self.described.many else text)

    def _show(self, value: Any) -> None:
        self.widget.setText("; ".join(value) if self.described.many else value)
        self._lock_if_driven()


def _make_field(obj: Any, described: Setting, edited: Edited) -> Field:
    kinds: dict[str, type[Field]] = {"text": TextField, "curve": TextField, "choice": ChoiceField, "flag": FlagField}
    kind = TextField if described.many and described.choices else kinds.get(described.dimension, NumberField)
    return kind(obj, described, edited)


def own_setting(obj: Any, dimension: str, prop: str, label: Text) -> Setting:
    """Describes a property that is no setting of an axis file, so that it gets a field like one."""
    declared = next(declared for declared in obj.Proxy.properties() if declared.name == prop)
    low = 0 if prop in ("Span", "Density") else -LARGEST
    return Setting(dimension, prop, label, declared.tip, declared.start or 0, low=low)


class Form(QtGui.QWidget):
    """A labelled field for each setting."""

    def __init__(self, obj: Any, settings: Iterable[Setting], edited: Edited) -> None:
        super().__init__()
        self._fields = {described.prop: _make_field(obj, described, edited) for described in settings}
        rows = QtGui.QFormLayout(self)
        rows.setContentsMargins(0, 0, 0, 2)
        rows.setVerticalSpacing(3)
        rows.setFieldGrowthPolicy(QtGui.QFormLayout.AllNonFixedFieldsGrow)
        for field in self._fields.values():
            if isinstance(field, ChoiceField):
                field.widget.installEventFilter(self)
            if isinstance(field, FlagField):
                rows.addRow(field.widget)
            else:
                rows.addRow(str(field.described.label), field.widget)

    def eventFilter(self, watched: Any, event: Any) -> bool:
        """Scrolling the panel must not change a choice that the pointer passes over."""
        if event.type() == QtCore.QEvent.Wheel and not watched.hasFocus():
            event.ignore()
            return True
        return False

    def load(self) -> None:
        for field in self._fields.values():
            field.load()

    def show_rows(self, shown: Mapping[str, bool]) -> None:
        for prop in shown.keys() & self._fields.keys():
            widget = self._fields[prop].widget
            for part in filter(None, (widget, self.layout().labelForField(widget))):
                part.setVisible(shown[prop])
