"""What the panel says and does about the frame."""

from collections.abc import Callable, Sequence
from typing import Any

import FreeCADGui
from PySide import QtGui

from ballscrew_wb.axis.axis import Axis
from ballscrew_wb.errors import DoesNotFit, InputError
from ballscrew_wb.gui import dialogs
from ballscrew_wb.gui.running import guarded, selected_references
from ballscrew_wb.gui.units import user_figure
from ballscrew_wb.gui.widgets import button, column, paragraph
from ballscrew_wb.model.actions import fit_supports_inside, set_references, set_stand_face
from ballscrew_wb.model.axis_object import ScrewAxis
from ballscrew_wb.model.cutting import can_drill, cut_holes
from ballscrew_wb.model.frame.readers import frame_kind
from ballscrew_wb.model.objects import AxisObject
from ballscrew_wb.sizing.design import Design
from ballscrew_wb.text import tr

_MOST_LISTED = 6


class MountingView(QtGui.QWidget):
    def __init__(self, obj: AxisObject, changed: Callable[[], None], inserts: bool) -> None:
        super().__init__()
        self.obj, self._changed, self._inserts = obj, changed, inserts
        self._drills = QtGui.QCheckBox(tr("Drill the frame and the carriage"), objectName="drill", checked=True)
        self._drills.setToolTip(tr("The carriage is among the bodies that you have weighed"))
        self._replace = self._action("replace", tr("Leave out the selected old drive"), _replace_selection)
        self._replace.setToolTip(
            tr("An old drive that is still in the model is then no obstacle. Select nothing to clear.")
        )
        self._replaced = paragraph("replaced")
        own = column(self)
        for widget in (self._drills, self._replace, self._replaced):
            own.addWidget(widget)
        self._stand = self._action("stand", tr("Stand on the selected face"), stand_on_selection)
        self.place, self.references = paragraph("place"), QtGui.QWidget()
        self._inside = self._action("inside", tr("Keep the parts between the references"), fit_supports_inside)
        self._inside.setToolTip(tr("Sets the offsets to what the present design needs beyond its span"))
        pick = self._action(
            "pick", tr("Use the selection as references"), lambda obj: set_references(obj, selected_references())
        )
        layout = column(self.references)
        for widget in (self._inside, self._stand, pick):
            layout.addWidget(widget)

    def show_design(self, design: Design | None) -> None:
        obj = self.obj
        span, incline = (
            user_figure(design.layout.span if design else obj.Span.Value, "mm"),
            f"{obj.Incline.Value + 0.0:.3g}°",
        )
        self.place.setText(tr("Span {span}, incline {incline}", span=span, incline=incline))
        for widget in (self.place, self._stand):
            widget.setVisible(bool(obj.ReferenceCount))
        self._inside.setVisible(
            bool(obj.ReferenceCount) and not frame_kind(obj).decides_span and not (design and design.axis.site)
        )
        self._drills.setVisible(self._inserts and can_drill(obj))
        self._replace.setVisible(bool(obj.ReferenceCount))
        self._replaced.setText(tr("It takes the place of {names}.", names=", ".join(old.Label for old in obj.Replaces)))
        self._replaced.setVisible(bool(obj.Replaces))

    def needs_another_frame(self, before: Axis, after: Axis) -> bool:
        """Whether a change is of something that the references measure."""
        keys = list(before.frame.figures)
        if not before.span_follows or before.site:
            keys.append("span")
        if self.obj.ReferenceCount > 2:
            keys.append("spacing")
        return bool(self.obj.ReferenceCount) and any(getattr(before, key) != getattr(after, key) for key in keys)

    def drill(self) -> None:
        """Holes that are refused leave the parts in, so that the reason can be seen."""
        if self._drills.isChecked() and can_drill(self.obj):
            guarded(lambda: drill_or_ask(self.obj))

    def _action(self, name: str, text: str, action: Callable[[Any], object]) -> Any:
        def run() -> None:
            guarded(lambda: action(self.obj))
            self._changed()

        return button(name, text, run)


def drill_or_ask(axis: AxisObject) -> None:
    """Drill the frame and the carriage. For a drive that does not fit, the user decides."""
    try:
        cut_holes(axis, [])
    except DoesNotFit as refusal:
        if _drills_anyway(refusal.faults):
            cut_holes(axis, [], anyway=True)


def drill_selected(axis: AxisObject, plates: Sequence[Any]) -> None:
    axis.Document.recompute()
    if not axis.Misfits or _drills_anyway(axis.Misfits):
        cut_holes(axis, plates)


def _drills_anyway(faults: Sequence[str]) -> bool:
    listed = [f"• {fault}" for fault in faults[:_MOST_LISTED]]
    if len(faults) > _MOST_LISTED:
        listed.append(tr("Further faults: {count}.", count=len(faults) - _MOST_LISTED))
    question = tr("Cut the holes that are sound all the same?")
    return dialogs.confirm("\n\n".join((tr("The drive does not fit."), "\n".join(listed), question)), usual=False)


def _replace_selection(axis: AxisObject) -> None:
    selected = [obj for obj in FreeCADGui.Selection.getSelection() if not ScrewAxis.describes(obj)]
    FreeCADGui.Selection.clearSelection()
    axis.Replaces = [obj for obj in selected if getattr(obj, "Axis", None) is not axis]


def stand_on_selection(axis: AxisObject) -> None:
    faces = [reference for reference in selected_references() if not ScrewAxis.describes(reference[0])]
    if len(faces) != 1:
        raise InputError(tr("Select one flat face for the supports to stand on."))
    set_stand_face(axis, faces[0])
