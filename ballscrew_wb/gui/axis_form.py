"""The inputs of an axis: a few in plain sight, and the rest folded away."""

from collections.abc import Iterable
from typing import Any

from PySide import QtGui

from ballscrew_wb.gui.fields import Edited, Field, FlagField, make_field
from ballscrew_wb.gui.widgets import Fold
from ballscrew_wb.model.properties import bound_settings
from ballscrew_wb.sizing.settings import LARGEST, Setting
from ballscrew_wb.text import Text, tr

_FIRST = ("Mass", "Load", "Speed", "Mounting")
_FOLDS = {
    "motion": Text("Motion and duty cycle"),
    "axis": Text("Stroke, life and safety"),
    "position": Text("Position in the model"),
    "drive": Text("Motor"),
    "select": Text("Choice of parts"),
    "accuracy": Text("Accuracy and stiffness"),
    "conditions": Text("Heat and lubrication"),
    "trapezoidal": Text("Trapezoidal screw"),
    "screw": Text("Own screw figures"),
    "bearing": Text("Own bearing figures"),
    "custom": Text("Custom screw"),
}


def _own_settings(obj: Any) -> Iterable[tuple[str, Setting]]:
    """Properties that only the model has, described like the axis's settings."""
    for fold, dimension, prop, label in (
        ("custom", "flag", "UseCustom", Text("Check a custom screw")),
        ("motion", "choice", "LoadSource", Text("Load from")),
        ("position", "length", "DriveOffset", Text("Drive end offset")),
        ("position", "length", "FarOffset", Text("Far end offset")),
        ("position", "angle", "Roll", Text("Roll")),
        ("position", "flag", "OnMountingFace", Text("The references lie on the mounting face")),
        ("position", "flag", "Reversed", Text("Drive at the other end")),
        ("position", "choice", "Thread", Text("Thread")),
    ):
        yield (
            fold,
            Setting(dimension, prop, label, Text("{tip}", tip=obj.getDocumentationOfProperty(prop)), 0, low=-LARGEST),
        )


class AxisForm:
    def __init__(self, obj: Any, edited: Edited) -> None:
        self.obj, self._edited = obj, edited
        self.fields: dict[str, Field] = {}
        settings = [
            *_own_settings(obj),
            *((section, described) for section, _, described in bound_settings()),
        ]
        by_prop = {described.prop: described for _, described in settings}
        self.first = self._form(by_prop[prop] for prop in _FIRST)
        self.folds = {
            name: Fold(str(title), self._form(d for fold, d in settings if fold == name and d.prop not in _FIRST))
            for name, title in _FOLDS.items()
        }
        self.duty = QtGui.QPlainTextEdit(objectName="Duty")
        self.duty.setPlaceholderText("force [N], speed [mm/s], time [s]\n2000, 50, 4\n-300, 250, 1")
        self.duty.setToolTip(tr("Type the duty table, or paste it from a spreadsheet"))
        self.duty.setFixedHeight(90)
        self.duty.textChanged.connect(self._duty_edited)
        self.folds["motion"].body.layout().insertRow(1, self.duty)
        self.load()

    def load(self) -> None:
        for field in self.fields.values():
            field.load()
        self.duty.blockSignals(True)
        self.duty.setPlainText("\n".join(self.obj.Duty))
        self.duty.blockSignals(False)
        self.show_what_applies()

    def show_what_applies(self) -> None:
        moving = self.obj.LoadSource == "motion"
        self.duty.setVisible(not moving)
        for section, _, described in bound_settings():
            if section in ("motion", "custom"):
                widget = self.fields[described.prop].widget
                for shown in filter(None, (widget, widget.parentWidget().layout().labelForField(widget))):
                    shown.setVisible(moving if section == "motion" else self.obj.UseCustom)

    def _form(self, settings: Iterable[Setting]) -> Any:
        body = QtGui.QWidget()
        form = QtGui.QFormLayout(body)
        form.setContentsMargins(0, 0, 0, 2)
        form.setVerticalSpacing(3)
        form.setFieldGrowthPolicy(QtGui.QFormLayout.AllNonFixedFieldsGrow)
        for described in settings:
            field = self.fields[described.prop] = make_field(self.obj, described, self._edited)
            if isinstance(field, FlagField):
                form.addRow(field.widget)
            else:
                form.addRow(str(described.label), field.widget)
        return body

    def _duty_edited(self) -> None:
        self.obj.Duty = self.duty.toPlainText().splitlines()
        self._edited()
