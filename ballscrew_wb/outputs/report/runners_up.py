"""The designs that came next, and why each lost."""

from collections.abc import Iterator

from ballscrew_wb.outputs.answer import Answer
from ballscrew_wb.outputs.labels import STATUS_LABELS
from ballscrew_wb.outputs.report.elements import Html, table, tag
from ballscrew_wb.sizing.check.registry import LABELS
from ballscrew_wb.sizing.design import Design
from ballscrew_wb.sizing.limit import FAIL, PASS
from ballscrew_wb.sizing.verdict import percent_figure
from ballscrew_wb.text import tr

_PASSING, _FAILING = 6, 4


def runners_up_chapter(sizing: Answer) -> Iterator[Html]:
    yield tag("h2", tr("Runners-up"))
    best = sizing.nearest
    others = [design for design in sizing.candidates if design is not best]
    if not others:
        yield tag("p", tr("None: only this part was checked."))
        return
    # Of the failing ones, those that would have won or tied by their size.
    failing = [d for d in others if not d.passes and (not best.passes or _diameter(d) <= _diameter(best))]
    shown = [d for d in others if d.passes][:_PASSING] + sorted(failing, key=lambda d: d.utilisation)[:_FAILING]
    passing = sum(design.passes for design in sizing.candidates)
    yield tag("p", tr("{passing} of {count} designs pass.", passing=passing, count=len(sizing.candidates)))
    rows = ((d.part, d.nut.screw.size, _status(d), _governing(d), sizing.why_not(d)) for d in shown)
    yield table(rows, "25 11 9 24 31", (tr("Part"), tr("Size"), "", tr("Governing"), tr("Why it lost")), id="rivals")


def _diameter(design: Design) -> float:
    return design.nut.screw.diameter


def _status(design: Design) -> Html:
    status = PASS if design.passes else FAIL
    return tag("b", STATUS_LABELS[status], css=status)


def _governing(design: Design) -> str:
    text = f"{LABELS[design.governing]}, {percent_figure(design.utilisation)} %"
    return f"{text} ({tr('partly rated')})" if design.unrated else text
