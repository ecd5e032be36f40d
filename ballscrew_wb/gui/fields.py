"""Input widgets, each bound to one property of a document object."""

from collections.abc import Callable
from typing import Any

import FreeCAD
import FreeCADGui
from PySide import QtCore, QtGui

from ballscrew_wb.model.properties import AUTO, QUANTITIES
from ballscrew_wb.outputs.labels import choice_label
from ballscrew_wb.sizing.settings import LARGEST, Setting
from ballscrew_wb.text import tr

Edited = Callable[[], None]


class Field:
    """Writes each edit to its property. `load` shows the property again after something else changed it."""

    widget: Any

    def __init__(self, obj: Any, described: Setting, edited: Edited) -> None:
        self.obj, self.described, self._edited = obj, described, edited
        self._loading = True
        self._build()
        self.widget.setObjectName(described.prop)
        self.widget.setToolTip(str(described.help))
        self.widget.setSizePolicy(QtGui.QSizePolicy.Ignored, QtGui.QSizePolicy.Fixed)
        self.widget.setFocusPolicy(QtCore.Qt.StrongFocus)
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


class QuantityField(Field):
    """FreeCAD's own input, which follows the unit system and the locale and takes expressions."""

    def _build(self) -> None:
        unit = QUANTITIES[self.described.dimension][1]
        self.widget = FreeCADGui.UiLoader().createWidget("Gui::QuantitySpinBox")
        self.widget.setProperty("unit", unit)
        scale = FreeCAD.Units.Quantity(f"1 {unit}").Value
        self.widget.setProperty("minimum", self.described.low * scale)
        self.widget.setProperty("maximum", self.described.high * scale)
        self.widget.setProperty("keyboardTracking", True)
        self._binding = FreeCADGui.ExpressionBinding(self.widget)
        self._binding.bind(self.obj, self.described.prop)
        self.widget.valueChanged.connect(lambda *_: self._store(self.widget.property("rawValue")))

    def _show(self, value: Any) -> None:
        self.widget.setProperty("rawValue", value.Value)


class _NumberBox(QtGui.QDoubleSpinBox):
    """Shows as many digits as the number has, so that both 20000 and 0.00002 read well."""

    def textFromValue(self, value: float) -> str:
        locale = self.locale()
        return f"{value:.9f}".rstrip("0").rstrip(".").replace(".", locale.decimalPoint())


class NumberField(Field):
    """For the units that FreeCAD lacks or shows oddly, such as rpm and N m."""

    def _build(self) -> None:
        described = self.described
        self._scale = 100 if described.dimension == "share" else 1
        box = self.widget = _NumberBox()
        box.setDecimals(0 if described.dimension == "count" else 9)
        box.setRange(
            0 if described.default is None else described.low * self._scale,
            min(described.high * self._scale, LARGEST),
        )
        unit = "%" if described.dimension == "share" else described.unit
        box.setSuffix(f" {unit}" if unit else "")
        box.setSingleStep(0.1 if described.dimension == "number" else 1)
        if described.default is None:
            box.setSpecialValueText(tr("not given"))
        whole = described.dimension == "count"
        box.valueChanged.connect(lambda value: self._store(int(value) if whole else value / self._scale))

    def _show(self, value: Any) -> None:
        self.widget.setValue(value * self._scale)
        self._lock_if_driven()


class ChoiceField(Field):
    def _build(self) -> None:
        self.widget = QtGui.QComboBox()
        self._choices = self.obj.getEnumerationsOfProperty(self.described.prop)
        self.widget.addItems([tr("automatic") if c == AUTO else choice_label(c) for c in self._choices])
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
        if self.described.dimension != "text":
            try:
                self._store([float(item.replace(",", ".")) for item in items])
            except ValueError:
                QtGui.QToolTip.showText(self.widget.mapToGlobal(QtCore.QPoint()), tr("Type numbers, such as 16; 20"))
                self.load()
        else:
            self._store(items if self.described.many else text)

    def _show(self, value: Any) -> None:
        items = value if self.described.many else [value]
        self.widget.setText("; ".join(item if isinstance(item, str) else f"{item:g}" for item in items))
        self._lock_if_driven()


def make_field(obj: Any, described: Setting, edited: Edited) -> Field:
    kinds: dict[str, type[Field]] = {"text": TextField, "choice": ChoiceField, "flag": FlagField}
    kind = kinds.get(described.dimension, QuantityField if described.dimension in QUANTITIES else NumberField)
    return (TextField if described.many else kind)(obj, described, edited)
