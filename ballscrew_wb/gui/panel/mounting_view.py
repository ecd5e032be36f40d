"""What the panel says and does about the frame."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from PySide import QtGui

from ballscrew_wb.axis.axis import Axis
from ballscrew_wb.errors import InputError
from ballscrew_wb.gui.running import guarded, selected_references
from ballscrew_wb.gui.units import user_figure
from ballscrew_wb.gui.widgets import button, column, paragraph
from ballscrew_wb.model.actions import fit_supports_inside, set_references, set_stand_face
from ballscrew_wb.model.axis_object import ScrewAxis
from ballscrew_wb.model.cutting import can_drill, cut_holes
from ballscrew_wb.model.frame.readers import frame_kind
from ballscrew_wb.model.objects import AxisObject
from ballscrew_wb.model.placing.carriage import Carriage
from ballscrew_wb.sizing.design import Design
from ballscrew_wb.sizing.layout.layout import Layout
from ballscrew_wb.text import Text, tr


class MountingView(QtGui.QWidget):
    def __init__(self, obj: AxisObject, changed: Callable[[], None], inserts: bool) -> None:
        super().__init__()
        self.obj, self._changed, self._inserts = obj, changed, inserts
        self._fit: tuple[object, tuple[int | None, Text | None]] = None, (None, None)
        self._drills = QtGui.QCheckBox(tr("Drill the frame and the carriage"), objectName="drill", checked=True)
        self._drills.setToolTip(tr("The carriage is among the bodies that you have weighed"))
        column(self).addWidget(self._drills)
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
        self._inside.setVisible(bool(obj.ReferenceCount) and not frame_kind(obj).decides_span)
        self._drills.setVisible(self._inserts and can_drill(obj))

    def carriage_fit(self, layout: Layout) -> tuple[int | None, Text | None]:
        """The stroke that the carriage leaves, and why it does not hold the nut. Most edits change neither."""
        obj = self.obj
        question = replace(layout, stroke=0.0), obj.MovingBodies, obj.Overtravel.Value, obj.Placement.toMatrix().A
        if self._fit[0] != question:
            carriage = Carriage(obj, layout)
            self._fit = question, (carriage.stroke_mm(), carriage.misfit())
        return self._fit[1]

    def needs_another_frame(self, before: Axis, after: Axis) -> bool:
        """Whether a change is of something that the references measure."""
        keys = list(before.frame.figures)
        if not before.span_follows:
            keys.append("span")
        if self.obj.ReferenceCount > 2:
            keys.append("spacing")
        return bool(self.obj.ReferenceCount) and any(getattr(before, key) != getattr(after, key) for key in keys)

    def drill(self) -> None:
        """A hole that is refused leaves the parts in, so that the reason can be seen."""
        if self._drills.isChecked() and can_drill(self.obj):
            guarded(lambda: cut_holes(self.obj, []))

    def _action(self, name: str, text: str, action: Callable[[Any], object]) -> Any:
        def run() -> None:
            guarded(lambda: action(self.obj))
            self._changed()

        return button(name, text, run)


def stand_on_selection(axis: AxisObject) -> None:
    faces = [reference for reference in selected_references() if not ScrewAxis.describes(reference[0])]
    if len(faces) != 1:
        raise InputError(tr("Select one flat face for the supports to stand on."))
    set_stand_face(axis, faces[0])
