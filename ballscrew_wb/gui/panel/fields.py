"""Input widgets, each bound to one property of a document object."""

from collections.abc import Callable, Iterable, Mapping
from typing import Any

import FreeCAD
import FreeCADGui
from PySide import QtCore, QtGui

from ballscrew_wb.axis.settings import LARGEST, Setting
from ballscrew_wb.model.properties import AUTO, QUANTITIES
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
        self.widget.valueChanged.connect(lambda *_: self._changed())
        self._typical = 100 * scale
        self._line = self.widget.findChild(QtGui.QLineEdit)
        self._mend = QtCore.QTimer(self.widget, singleShot=True, interval=0)
        self._mend.timeout.connect(self._show_zero_sensibly)
        self._line.textChanged.connect(lambda *_: self._loading or self._mend.start())

    def _changed(self) -> None:
        """The input also reports when it merely rounds what it shows. That must not reach the property."""
        stored, value = getattr(self.obj, self.described.prop), self.widget.property("rawValue")
        if self._line.isModified() or FreeCAD.Units.Quantity(value, stored.Unit).UserString != stored.UserString:
            self._store(value)

    def _show_zero_sensibly(self) -> None:
        """FreeCAD shows zero in its smallest unit and reads a bare number in the unit shown: 60 would be 60 µg."""
        if self._line.isModified() or self._line.isReadOnly() or self.widget.property("rawValue"):
            return
        self._loading, selected = True, self._line.hasSelectedText()
        self.widget.setProperty("rawValue", self._typical)
        self._line.setText("0 " + self._line.text().rpartition(" ")[2])
        if selected:
            self._line.setSelection(0, 1)
        self._loading = False

    def _show(self, value: Any) -> None:
        self.widget.setProperty("rawValue", value.Value)
        self._mend.start()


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


def _make_field(obj: Any, described: Setting, edited: Edited) -> Field:
    kinds: dict[str, type[Field]] = {"text": TextField, "choice": ChoiceField, "flag": FlagField}
    kind = kinds.get(described.dimension, QuantityField if described.dimension in QUANTITIES else NumberField)
    return (TextField if described.many else kind)(obj, described, edited)


def own_setting(obj: Any, dimension: str, prop: str, label: Text) -> Setting:
    """Describes a property that is no setting of an axis file, so that it gets a field like one."""
    tip = next(declared.tip for declared in obj.Proxy.properties() if declared.name == prop)
    return Setting(dimension, prop, label, tip, 0, low=0 if prop in ("Span", "Density") else -LARGEST)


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
            field.widget.installEventFilter(self)
            if isinstance(field, FlagField):
                rows.addRow(field.widget)
            else:
                # FreeCAD's input cannot be empty, so there 0 stands for "not given".
                optional = isinstance(field, QuantityField) and field.described.default is None
                label = field.described.label
                rows.addRow(tr("{label}\n(0: not given)", label=label) if optional else str(label), field.widget)

    def eventFilter(self, watched: Any, event: Any) -> bool:
        """Scrolling the panel must not change a number that the pointer passes over."""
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
