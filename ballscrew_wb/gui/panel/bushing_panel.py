"""The task panel of a locking bushing on any shaft."""

from typing import Any

from ballscrew_wb.axis.joint import Joint
from ballscrew_wb.errors import BallScrewError
from ballscrew_wb.gui.panel.check_list import CheckList
from ballscrew_wb.gui.panel.fields import Form, own_setting
from ballscrew_wb.gui.panel.figure_table import FigureTable
from ballscrew_wb.gui.panel.task import Task
from ballscrew_wb.gui.running import guarded
from ballscrew_wb.gui.units import in_user_units
from ballscrew_wb.gui.widgets import Banner, Fold, paragraph
from ballscrew_wb.model import session
from ballscrew_wb.model.bushing_object import joint_designs
from ballscrew_wb.outputs.facts import joint_lines
from ballscrew_wb.sizing.joint import JOINT_LABELS
from ballscrew_wb.sizing.limit import FAIL, overall_status
from ballscrew_wb.text import Text, tr

_FIRST = ("torque", "axial_force", "self_centring")


class BushingPanel(Task):
    def __init__(self, obj: Any) -> None:
        super().__init__(obj, "bushing")
        settings = Joint.settings()
        more = [described for key, described in settings.items() if key not in ("shaft", *_FIRST)]
        more.append(own_setting(obj, "length", "Offset", Text("Offset along the shaft")))
        more.append(own_setting(obj, "flag", "Reversed", Text("The screws face the other way")))
        self.verdict, self.checks, self.figures = (
            Banner(),
            CheckList(JOINT_LABELS, in_user_units),
            FigureTable("figures"),
        )
        shaft = paragraph("place")
        shaft.setText(tr("Shaft diameter {diameter}", diameter=obj.ShaftDiameter.UserString))
        for widget in (
            shaft,
            Form(obj, [settings[key] for key in _FIRST], self.edited),
            self.verdict,
            self.checks,
            self.figures,
            Fold(tr("Hub, series and position"), Form(obj, more, self.edited)),
        ):
            self.layout.addWidget(widget)
        self.refresh()

    def refresh(self) -> None:
        try:
            best, *others = joint_designs(self.obj)
        except BallScrewError as error:
            self.verdict.announce(str(error), FAIL)
            self.checks.show_checks({})
            self.figures.show_rows(())
            return
        self.verdict.announce(best.verdict, overall_status(best.checks))
        self.checks.show_checks(best.checks)
        lines = joint_lines(best)
        if passing := [other.bushing.part for other in others if other.passes and other.bushing.units == 1]:
            lines.append((tr("These pass too"), ", ".join(passing)))
        self.figures.show_rows(lines)

    def accept(self) -> bool:
        if not self.settled():
            return False
        # The panel stays open if there is no bushing to build, or no CadQuery to build it with.
        return guarded(lambda: session.worker().build(joint_designs(self.obj)[0].bushing)) and super().accept()
