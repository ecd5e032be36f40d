"""The sizing task panel."""

from functools import partial
from typing import Any

from PySide import QtGui

from ballscrew_wb.errors import BallScrewError
from ballscrew_wb.gui.panel.axis_form import AxisForm
from ballscrew_wb.gui.panel.check_list import CheckList
from ballscrew_wb.gui.panel.design_list import DesignList
from ballscrew_wb.gui.panel.plot_view import PlotView
from ballscrew_wb.gui.panel.preview import Preview
from ballscrew_wb.gui.panel.task import Task
from ballscrew_wb.gui.widgets import Banner, Fold, button, column, paragraph
from ballscrew_wb.model.axis_object import size_patiently, sizing_of
from ballscrew_wb.model.properties import write_axis
from ballscrew_wb.outputs.facts import choice_lines, fact_lines, part_lines
from ballscrew_wb.outputs.notes.design_notes import design_notes
from ballscrew_wb.sizing.advise.changes import Change
from ballscrew_wb.sizing.arrange.kept import differences
from ballscrew_wb.sizing.check.registry import LABELS
from ballscrew_wb.sizing.design import Design
from ballscrew_wb.sizing.limit import FAIL, overall_status
from ballscrew_wb.sizing.pipeline import Sizing, verdict
from ballscrew_wb.text import tr


class SizePanel(Task):
    def __init__(self, obj: Any) -> None:
        super().__init__(obj, "axis")
        self.design: Design | None = None
        self.inputs = AxisForm(obj, self.edited)
        self.place, self.notes, self.figures = paragraph("place"), paragraph("notes"), paragraph("figures")
        self.verdict = Banner()
        self.advice = QtGui.QWidget(objectName="advice")
        column(self.advice)
        self.designs = DesignList(self._view)
        self.pin = button("pin", "", self._toggle_pin)
        self.offer = button("offer", "", self._take_offer)
        self.checks, self.plots = CheckList(LABELS), PlotView()
        self.preview = Preview(obj)
        for widget in (
            self.place,
            self.inputs.first,
            self.verdict,
            self.offer,
            self.advice,
            self.designs,
            self.pin,
            Fold(tr("Checks"), self.checks, unfolded=True),
            self.notes,
            Fold(tr("Parts and figures"), self.figures),
            Fold(tr("Plots"), self.plots),
            *self.inputs.folds,
        ):
            self.layout.addWidget(widget)
        self.refresh()

    def refresh(self) -> None:
        """Size again. The parts are rebuilt only on OK."""
        obj = self.obj
        obj.touch()
        obj.recompute()
        self.inputs.show_what_applies()
        place = tr("Span {span}, incline {incline}", span=obj.Span.UserString, incline=obj.Incline.UserString)
        self.place.setText(f"{place}\n{self.inputs.bodies.text()}" if obj.BodiesMass.Value else place)
        sizing = None if obj.Problem else sizing_of(obj)
        self._show_advice((*sizing.advice, *sizing.suggestions) if sizing else ())
        self._show_offer(sizing)
        self.designs.show_designs(_alternatives(sizing) if sizing else (), sizing.nearest.part if sizing else "")
        self._view(sizing.nearest if sizing else None)

    def closing(self) -> None:
        self.preview.remove()

    def _view(self, design: Design | None) -> None:
        self.design = design
        text = self.obj.Verdict
        if design and design.part != sizing_of(self.obj).nearest.part:
            text = tr("In view, not chosen: {verdict}", verdict=verdict(design))
            if not self.obj.PinnedPart:
                text += " " + sizing_of(self.obj).why_not(design)
        elif design:
            text = " ".join((text, *choice_lines(sizing_of(self.obj))))
        usable = design and (sizing_of(self.obj).buildable or design.part != sizing_of(self.obj).nearest.part)
        self.verdict.announce(text, overall_status(design.checks) if design and usable else FAIL)
        self.checks.show_checks(design.checks if design else {})
        self.notes.setText("\n".join(f"• {note}" for note in design_notes(design)) if design else "")
        self.notes.setVisible(bool(self.notes.text()))
        self.figures.setText("\n".join(_figures(design)) if design else "")
        self.plots.show_design(design)
        self.preview.show(design)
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

    def _show_offer(self, sizing: Sizing | None) -> None:
        self.offer.setVisible(bool(sizing and sizing.offer))
        if sizing and sizing.offer:
            parts = ", ".join(differences(sizing.offer.layout, sizing.nearest.layout))
            self.offer.setText(tr("Change to {parts}", parts=parts))
            self.offer.setToolTip(self.offer.text())

    def _take_offer(self) -> None:
        self.obj.KeptParts = ""
        self.refresh()

    def _show_advice(self, changes: tuple[Change, ...]) -> None:
        layout = self.advice.layout()
        while item := layout.takeAt(0):
            item.widget().hide()
            item.widget().deleteLater()
        for change in changes:
            if change.axis.span != self.obj.Span.Value and self.obj.ReferenceCount:
                widget = paragraph()
                widget.setText(tr("Or change the frame: {change}", change=change.text))
            else:
                widget = button("", tr("Apply: {change}", change=change.text), partial(self._apply, change))
            layout.addWidget(widget)
        self.advice.setVisible(bool(changes))

    def _apply(self, change: Change) -> None:
        write_axis(self.obj, change.axis, sizing_of(self.obj).axis)
        self.obj.Span = change.axis.span
        self.inputs.load()
        self.refresh()


def _alternatives(sizing: Sizing) -> tuple[Design, ...]:
    """With a part pinned, the others are still listed, so that the user can change their mind."""
    if not sizing.axis.select.part or not sizing.axis.pinned:
        return sizing.candidates
    try:
        others = size_patiently(sizing.axis.changed("select", part=None, kind=sizing.nearest.nut.screw.kind)).candidates
    except BallScrewError:
        others = ()
    return others if any(design.part == sizing.nearest.part for design in others) else sizing.candidates + others


def _figures(design: Design) -> list[str]:
    parts = [f"{role}: {code or name}" for role, name, code in part_lines(design)]
    return parts + [f"{label}: {value}" for label, value in fact_lines(design)]
