"""The verdict, as properties of the axis."""

import FreeCAD

from ballscrew_wb.model.objects import AxisObject
from ballscrew_wb.model.proxy import update
from ballscrew_wb.outputs.answer import Answer
from ballscrew_wb.outputs.fit import MISFITS, OUT_OF_DATE
from ballscrew_wb.text import figure

VERDICT = ("Fit", "Misfits", "Passes", "Verdict")


def show_verdict(obj: AxisObject, sizing: Answer) -> None:
    design, fit = sizing.buildable, sizing.fit
    is_news = sizing.verdict not in (obj.Verdict, obj.Proxy.warned) and fit is not OUT_OF_DATE
    if is_news and sizing.keeps and (sizing.offer or not sizing.selected):
        obj.Proxy.warned = sizing.verdict
        FreeCAD.Console.PrintWarning(f"{obj.Label}: {sizing.verdict}\n")
    misfits = list(map(str, fit.faults)) if fit and fit.state == MISFITS else []
    _set_verdict(obj, fit.state if fit else "", misfits, sizing.passes, sizing.verdict)
    update(
        obj,
        PartNumber=design.part if design else "",
        Checks=[
            f"{name}: {check.status}, {figure(check.value)} / {figure(check.limit)} {check.unit}"
            for name, check in sizing.nearest.checks.items()
        ],
    )


def show_problem(obj: AxisObject, problem: str) -> None:
    _set_verdict(obj, "", [], False, problem)


def show_out_of_date(obj: AxisObject) -> None:
    _set_verdict(obj, OUT_OF_DATE.state, [], False, str(OUT_OF_DATE.faults[0]))


def _set_verdict(obj: AxisObject, *values: object) -> None:
    """All of them or none, so that an undo never brings back a part of a verdict."""
    if values != tuple(getattr(obj, name) for name in VERDICT):
        for name, value in zip(VERDICT, values, strict=True):
            setattr(obj, name, value)
