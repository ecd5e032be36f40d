"""The first page: the verdict, the parts, a sketch and how much of each limit is used."""

from collections.abc import Iterator

from ballscrew_wb.outputs.answer import Answer
from ballscrew_wb.outputs.drawing.svg import sheet_svg
from ballscrew_wb.outputs.facts import choice_lines, counted
from ballscrew_wb.outputs.labels import STATUS_LABELS
from ballscrew_wb.outputs.ordering import ordered_parts
from ballscrew_wb.outputs.report.elements import Html, image, join, table, tag
from ballscrew_wb.outputs.report.sketch import axis_sketch
from ballscrew_wb.sizing.check.registry import LABELS
from ballscrew_wb.sizing.design import Design
from ballscrew_wb.sizing.limit import FAIL, Check
from ballscrew_wb.sizing.verdict import percent_figure
from ballscrew_wb.text import figure, tr
from ballscrew_wb.version import __version__

PAGE_PX = 670  # the printed width on A4
_BAR_PX, _LIMIT_PX = 120, 100


def first_page(sizing: Answer, name: str) -> Iterator[Html]:
    design = sizing.nearest
    yield tag("p", tr("Calculation report of a screw drive"), f" · ballscrew {__version__}", css="small")
    yield tag("h1", name)
    yield table([[tag("b", sizing.verdict, css=sizing.status)]], "100", id="verdict", css="verdict")
    if lines := choice_lines(sizing):
        yield tag("p", " ".join(lines), id="reason")
    yield tag("h2", tr("Parts") if sizing.passes else tr("Parts of this design: not for ordering"))
    yield table(_parts(design), "20 34 46", ("", tr("Part"), tr("Order code")), id="parts")
    sketch = axis_sketch(design.layout)
    size = (PAGE_PX - 30, round((PAGE_PX - 30) * sketch.height / sketch.width))
    caption = tr("Sketch in mm, not to scale. The drive end is on the left.")
    yield tag("p", image(sheet_svg(sketch).encode(), "svg", caption, *size), tag("br"), caption, css="sketch")
    yield tag("h2", tr("Checks"))
    header = (tr("Check"), tr("Value"), tr("Limit"), "", tr("Used"), "", "")
    yield table(_checks(design), "31 >9 >9 11 >9 20 11", header, id="checks")


def _parts(design: Design) -> Iterator[tuple[object, ...]]:
    for part in ordered_parts(design):
        yield counted(part.quantity, part.label), part.record.part, part.how_to_get


def _checks(design: Design) -> Iterator[tuple[object, ...]]:
    for name, check in design.checks.items():
        label = tag("a", LABELS[name], href=f"#check-{name}")
        used = "-" if check.utilisation is None else f"{percent_figure(check.utilisation)} %"
        label = tag("b", label) if name == design.governing else label
        yield (
            join([label, tag("span", f" ({check.note})", css="small")]) if check.note and used != "-" else label,
            figure(check.value),
            figure(check.limit),
            check.unit,
            used,
            "" if check.utilisation is None else image(_bar(check).encode(), "svg", used, _BAR_PX, 9),
            tag("b", STATUS_LABELS[check.status], css=check.status),
        )


def _bar(check: Check) -> str:
    """An image, because a browser prints no backgrounds."""
    width = min((check.utilisation or 0.0) * _LIMIT_PX, _BAR_PX)
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {_BAR_PX} 9">'
        f'<rect y="1" width="{_LIMIT_PX}" height="7" fill="#e6e9ed"/>'
        f'<rect y="1" width="{width:.1f}" height="7" fill="{"#b3261e" if check.status == FAIL else "#1f5fa8"}"/>'
        f'<rect x="{_LIMIT_PX}" width="1" height="9"/></svg>'
    )
