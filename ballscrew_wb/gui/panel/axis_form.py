"""The inputs of an axis: a few in plain sight, and the rest folded away."""

from collections.abc import Callable
from typing import Any

import FreeCADGui
from PySide import QtGui

from ballscrew_wb.axis.settings import Setting
from ballscrew_wb.errors import InputError
from ballscrew_wb.gui.panel.fields import Edited, Form, own_setting
from ballscrew_wb.gui.running import guarded, selected_references
from ballscrew_wb.gui.widgets import Fold, button, paragraph
from ballscrew_wb.model.actions import fit_supports_inside, set_references
from ballscrew_wb.model.frame.mass import solid_objects
from ballscrew_wb.model.properties import bound_settings
from ballscrew_wb.text import Text, tr

_FIRST = ("Mass", "Load", "Speed", "Mounting")
_FOLDS = {
    "motion": Text("Motion and duty cycle"),
    "axis": Text("Stroke, life and safety"),
    "position": Text("Position in the model"),
    "motor": Text("Motor"),
    "transmission": Text("Transmission"),
    "drive": Text("Limits of the drive"),
    "select": Text("Choice of parts"),
    "accuracy": Text("Accuracy and stiffness"),
    "conditions": Text("Heat and lubrication"),
    "trapezoidal": Text("Trapezoidal screw"),
    "screw": Text("Own screw figures"),
    "bearing": Text("Own bearing figures"),
    "custom": Text("Custom screw"),
}

#: The properties that only the model has: the fold, the dimension, the name and the label of each.
_OWN = (
    ("custom", "flag", "UseCustom", Text("Check a custom screw")),
    ("motion", "choice", "LoadSource", Text("Load from")),
    ("motion", "count", "Density", Text("Density, kg/m³")),
    ("position", "length", "Span", Text("Span")),
    ("position", "angle", "Incline", Text("Incline")),
    ("position", "length", "DriveOffset", Text("Drive end offset")),
    ("position", "length", "FarOffset", Text("Far end offset")),
    ("position", "angle", "Roll", Text("Roll")),
    ("position", "flag", "OnMountingFace", Text("The references lie on the mounting face")),
    ("position", "flag", "Reversed", Text("Drive at the other end")),
    ("position", "choice", "Gravity", Text("Gravity")),
    ("position", "length", "NutPosition", Text("Nut from mid-stroke")),
    ("position", "choice", "Thread", Text("Thread")),
)
_NEED_REFERENCES = ("DriveOffset", "FarOffset", "Roll", "OnMountingFace", "Reversed", "Gravity")


class AxisForm:
    def __init__(self, obj: Any, edited: Edited) -> None:
        self.obj, self._edited = obj, edited
        settings: list[tuple[str, Setting]] = [(fold, own_setting(obj, *rest)) for fold, *rest in _OWN]  # type: ignore[arg-type]
        settings += [(section, described) for section, _, described in bound_settings()]
        by_prop = {described.prop: described for _, described in settings}
        self.first = Form(obj, [by_prop[prop] for prop in _FIRST], edited)
        self.forms = {
            name: Form(obj, [d for fold, d in settings if fold == name and d.prop not in _FIRST], edited)
            for name in _FOLDS
        }
        self.folds = [Fold(str(title), self.forms[name]) for name, title in _FOLDS.items()]

        self.duty = QtGui.QPlainTextEdit(objectName="Duty")
        self.duty.setPlaceholderText("force [N], speed [mm/s], duration [s]\n2000, 50, 4\n-300, 250, 1")
        self.duty.setToolTip(tr("Type the duty table, or paste it from a spreadsheet"))
        self.duty.setFixedHeight(90)
        self.duty.textChanged.connect(lambda: self._set("Duty", self.duty.toPlainText().splitlines()))
        self._sheets = [None, *obj.Document.findObjects("Spreadsheet::Sheet")]
        self.sheet = QtGui.QComboBox(objectName="DutySheet")
        self.sheet.addItems([sheet.Label if sheet else tr("Choose a spreadsheet") for sheet in self._sheets])
        self.sheet.activated.connect(lambda index: self._set("DutySheet", self._sheets[index]))
        self.bodies = paragraph("bodies")
        self.weigh = self._action("weigh", tr("Weigh the selected bodies"), self._weigh)
        self.weigh.setToolTip(
            tr("Their mass adds to the moving mass and follows later edits. Select nothing to clear.")
        )
        for row, widget in enumerate((self.duty, self.sheet, self.weigh, self.bodies), start=1):
            self.forms["motion"].layout().insertRow(row, widget)
        self.inside = self._action(
            "inside", tr("Keep the parts between the references"), lambda: fit_supports_inside(obj)
        )
        self.inside.setToolTip(tr("Sets the offsets to what the present design needs beyond its span"))
        pick = self._action(
            "pick", tr("Use the selection as references"), lambda: set_references(obj, selected_references())
        )
        for widget in (self.inside, pick):
            self.forms["position"].layout().addRow(widget)
        self.load()

    def load(self) -> None:
        for form in (self.first, *self.forms.values()):
            form.load()
        self.duty.blockSignals(True)
        self.duty.setPlainText("\n".join(self.obj.Duty))
        self.duty.blockSignals(False)
        self.sheet.setCurrentIndex(self._sheets.index(self.obj.DutySheet) if self.obj.DutySheet in self._sheets else 0)

    def show_what_applies(self) -> None:
        obj = self.obj
        moving, placed = obj.LoadSource == "motion", bool(obj.ReferenceCount)
        applies = {"motion": moving, "custom": obj.UseCustom}
        shown = {described.prop: applies[section] for section, _, described in bound_settings() if section in applies}
        shown |= dict.fromkeys(_NEED_REFERENCES, placed)
        shown |= {"Span": not placed, "Incline": not placed, "Density": moving and bool(obj.MovingBodies)}
        for form in (self.first, *self.forms.values()):
            form.show_rows(shown)
        names = ", ".join(body.Label for body in obj.MovingBodies)
        self.bodies.setText(tr("Plus {mass} of {names}", mass=obj.BodiesMass.UserString, names=names))
        self.duty.setVisible(obj.LoadSource == "duty")
        self.sheet.setVisible(obj.LoadSource == "spreadsheet")
        self.weigh.setVisible(moving)
        self.bodies.setVisible(shown["Density"])
        self.inside.setVisible(placed)

    def _action(self, name: str, text: str, action: Callable[[], None]) -> Any:
        def run() -> None:
            guarded(action)
            self.load()
            self._edited()

        return button(name, text, run)

    def _set(self, prop: str, value: Any) -> None:
        setattr(self.obj, prop, value)
        self._edited()

    def _weigh(self) -> None:
        bodies = []
        for obj in FreeCADGui.Selection.getSelection():
            holder = obj.getParentGeoFeatureGroup()
            body = holder if holder and holder.isDerivedFrom("PartDesign::Body") else obj
            if not any(solid_objects(body)):
                raise InputError(tr("{name} has no solid, so it has no mass.", name=body.Label))
            bodies.append(body)
        self.obj.MovingBodies = list(dict.fromkeys(bodies))
