"""The sizing task panel. Edits go straight into the axis, inside one undo step that Cancel takes back."""

from typing import Any

import FreeCAD
import FreeCADGui
from PySide import QtCore, QtGui

from ballscrew_wb.errors import BallScrewError
from ballscrew_wb.gui.axis_form import AxisForm
from ballscrew_wb.gui.check_list import CheckList
from ballscrew_wb.gui.design_list import DesignList
from ballscrew_wb.gui.resources import icon
from ballscrew_wb.gui.widgets import Banner, Fold, column, make_room, paragraph
from ballscrew_wb.model.axis_object import sizing_of
from ballscrew_wb.model.properties import write_axis
from ballscrew_wb.outputs.facts import fact_lines, part_lines
from ballscrew_wb.sizing.advice import Change
from ballscrew_wb.sizing.check import FAIL, PASS, UNRATED
from ballscrew_wb.sizing.design import Design
from ballscrew_wb.sizing.notes import design_notes
from ballscrew_wb.sizing.ranking import Sizing, size
from ballscrew_wb.text import tr

_TYPING_PAUSE_MS = 120


def open_panel(obj: Any) -> "SizePanel":
    FreeCAD.setActiveTransaction(tr("Size screw axis"), True)
    panel = SizePanel(obj)
    FreeCADGui.Control.showDialog(panel)
    make_room(panel.form)
    return panel


class SizePanel:
    def __init__(self, obj: Any) -> None:
        self.obj = obj
        self.design: Design | None = None
        self.form = QtGui.QWidget(objectName="BallScrewPanel", windowTitle=obj.Label)
        self.form.setWindowIcon(QtGui.QIcon(icon("axis")))
        self._timer = QtCore.QTimer(self.form, singleShot=True, interval=_TYPING_PAUSE_MS)
        self._timer.timeout.connect(self.refresh)
        self.inputs = AxisForm(obj, self._timer.start)
        self.place, self.notes, self.figures = paragraph("place"), paragraph("notes"), paragraph("figures")
        self.verdict = Banner()
        self.advice = QtGui.QWidget(objectName="advice")
        column(self.advice)
        self.designs = DesignList(self._view)
        self.pin = QtGui.QPushButton(objectName="pin", autoDefault=False)
        self.pin.clicked.connect(self._toggle_pin)
        self.checks = CheckList()
        layout = column(self.form)
        layout.setContentsMargins(4, 4, 4, 4)
        for widget in (
            self.place,
            self.inputs.first,
            self.verdict,
            self.advice,
            self.designs,
            self.pin,
            Fold(tr("Checks"), self.checks, unfolded=True),
            self.notes,
            Fold(tr("Parts and figures"), self.figures),
            *self.inputs.folds.values(),
        ):
            layout.addWidget(widget)
        self.refresh()

    def refresh(self) -> None:
        """Size again. The parts are rebuilt only on OK."""
        self._timer.stop()
        obj = self.obj
        obj.touch()
        obj.recompute()
        self.inputs.show_what_applies()
        self.place.setText(
            tr("Span {span}, incline {incline}", span=obj.Span.UserString, incline=obj.Incline.UserString)
        )
        sizing = None if obj.Problem else sizing_of(obj)
        unrated = sizing and sizing.nearest.unrated
        self.verdict.announce(obj.Verdict, FAIL if not obj.Passes else UNRATED if unrated else PASS)
        self._show_advice(sizing.advice if sizing else ())
        self.designs.show_designs(self._alternatives(sizing) if sizing else (), sizing.nearest.part if sizing else "")
        self._view(sizing.nearest if sizing else None)

    def accept(self) -> bool:
        self.refresh()
        self.obj.touch()
        self.obj.Document.recompute()
        self._close(abort=False)
        return True

    def reject(self) -> bool:
        self._close(abort=True)
        return True

    def isAllowedAlterDocument(self) -> bool:
        return False

    def _close(self, abort: bool) -> None:
        self._timer.stop()
        self._timer.timeout.disconnect()
        FreeCADGui.Control.closeDialog()
        FreeCAD.closeActiveTransaction(abort)

    def _alternatives(self, sizing: Sizing) -> tuple[Design, ...]:
        """With a part pinned, the others are still listed, so that the user can change their mind."""
        if not sizing.axis.select.part:
            return sizing.candidates
        try:
            others = size(sizing.axis.changed("select", part=None, kind=sizing.nearest.nut.screw.kind)).candidates
        except BallScrewError:
            others = ()
        return others if any(design.part == sizing.nearest.part for design in others) else sizing.candidates + others

    def _view(self, design: Design | None) -> None:
        self.design = design
        self.checks.show_checks(design.checks if design else {})
        self.notes.setText("\n".join(f"• {note}" for note in design_notes(design)) if design else "")
        self.notes.setVisible(bool(self.notes.text()))
        self.figures.setText("\n".join(_figures(design)) if design else "")
        self.pin.setVisible(not self.obj.UseCustom and bool(design or self.obj.PinnedPart))
        if design and not self._viewing_pinned():
            self.pin.setText(tr("Use and pin {part}", part=design.part))
        else:
            self.pin.setText(tr("Unpin, and choose automatically"))

    def _viewing_pinned(self) -> bool:
        return bool(self.obj.PinnedPart) and (not self.design or self.design.part == self.obj.PartNumber)

    def _toggle_pin(self) -> None:
        self.obj.PinnedPart = self.design.part if self.design and not self._viewing_pinned() else ""
        self.inputs.load()
        self.refresh()

    def _show_advice(self, changes: tuple[Change, ...]) -> None:
        layout = self.advice.layout()
        while item := layout.takeAt(0):
            item.widget().hide()
            item.widget().deleteLater()
        for change in changes:
            button = QtGui.QPushButton(tr("Apply: {change}", change=change.text), autoDefault=False)
            button.setSizePolicy(QtGui.QSizePolicy.Ignored, QtGui.QSizePolicy.Fixed)
            button.setToolTip(str(change.text))
            if change.axis.span != self.obj.Span.Value and self.obj.ReferenceCount:
                button.setText(tr("Change the frame: {change}", change=change.text))
                button.setEnabled(False)
            button.clicked.connect(lambda checked=False, change=change: self._apply(change))
            layout.addWidget(button)
        self.advice.setVisible(bool(changes))

    def _apply(self, change: Change) -> None:
        write_axis(self.obj, change.axis)
        self.obj.Span = change.axis.span
        self.inputs.load()
        self.refresh()


def _figures(design: Design) -> list[str]:
    parts = [f"{role}: {code or name}" for role, name, code in part_lines(design)]
    return parts + [f"{label}: {value}" for label, value in fact_lines(design)]
