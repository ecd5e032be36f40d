"""What the panel says and does about the frame."""

from collections.abc import Callable
from typing import Any

from PySide import QtGui

from ballscrew_wb.gui.running import guarded, selected_references
from ballscrew_wb.gui.units import user_figure
from ballscrew_wb.gui.widgets import button, column, paragraph
from ballscrew_wb.model.actions import fit_supports_inside, set_references
from ballscrew_wb.sizing.design import Design
from ballscrew_wb.text import tr


class MountingView(QtGui.QWidget):
    def __init__(self, obj: Any, changed: Callable[[], None]) -> None:
        super().__init__()
        self.obj, self._changed = obj, changed
        self.place, self.references = paragraph("place"), QtGui.QWidget()
        self._inside = self._action("inside", tr("Keep the parts between the references"), fit_supports_inside)
        self._inside.setToolTip(tr("Sets the offsets to what the present design needs beyond its span"))
        pick = self._action(
            "pick", tr("Use the selection as references"), lambda obj: set_references(obj, selected_references())
        )
        layout = column(self.references)
        layout.addWidget(self._inside)
        layout.addWidget(pick)

    def show_design(self, design: Design | None) -> None:
        obj = self.obj
        span, incline = user_figure(obj.Span.Value, "mm"), user_figure(obj.Incline.Value, "°")
        self.place.setText(tr("Span {span}, incline {incline}", span=span, incline=incline))
        for widget in (self.place, self._inside):
            widget.setVisible(bool(obj.ReferenceCount))

    def finish(self) -> None:
        """After the parts are inserted."""

    def _action(self, name: str, text: str, action: Callable[[Any], object]) -> Any:
        def run() -> None:
            guarded(lambda: action(self.obj))
            self._changed()

        return button(name, text, run)
