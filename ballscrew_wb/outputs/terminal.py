"""Plain-text tables for the command line."""

from collections.abc import Iterable, Mapping, Sequence

from ballscrew_wb.catalog.nuts import Nut
from ballscrew_wb.outputs.answer import Answer
from ballscrew_wb.outputs.facts import (
    choice_lines,
    comparison_rows,
    fact_lines,
    fastener_lines,
    joint_lines,
    order_lines,
    part_lines,
)
from ballscrew_wb.outputs.key_figures import key_lines, motor_lines, reach_lines
from ballscrew_wb.outputs.labels import STATUS_LABELS
from ballscrew_wb.outputs.notes.design_notes import design_notes
from ballscrew_wb.sizing.analysis.phases import phases
from ballscrew_wb.sizing.check.registry import LABELS
from ballscrew_wb.sizing.design import Design
from ballscrew_wb.sizing.joint import JOINT_LABELS, JointDesign
from ballscrew_wb.sizing.limit import Check, overall_status
from ballscrew_wb.sizing.results.labels import PHASE_LABELS
from ballscrew_wb.sizing.verdict import percent_figure
from ballscrew_wb.text import Text, figure, tr


def table(rows: Iterable[Sequence[object]], align: str) -> str:
    """Columns aligned left or right, by a `<` or `>` for each."""
    cells = [[str(cell) for cell in row] for row in rows]
    widths = [max(len(cell) for cell in column) for column in zip(*cells, strict=True)]
    return "\n".join(
        "  " + "  ".join(f"{cell:{side}{width}}" for cell, side, width in zip(row, align, widths, strict=True)).rstrip()
        for row in cells
    )


def sizing_text(sizing: Answer, *, everything: bool = False) -> str:
    """The answer on one screen. With `everything`, also each check, figure, phase and candidate."""
    design = sizing.nearest
    remarks = [
        _bullets(title, items)
        for title, items in (
            (tr("It passes with any one of these:"), [change.text for change in sizing.advice]),
            (tr("Simpler with:"), [change.text for change in sizing.suggestions]),
            (tr("Notes:"), design_notes(design)),
        )
        if items
    ]
    blocks = ["\n".join((sizing.verdict, *choice_lines(sizing))), "\n".join(remarks)]
    if everything:
        blocks += [
            table(part_lines(design), "<<<"),
            table(fastener_lines(design), "<<<"),
            _checks(design.checks, LABELS),
            table([*fact_lines(design), *reach_lines(sizing)], "<<"),
        ]
        blocks += [_phases(design), _ranking(sizing) if len(sizing.candidates) > 1 else ""]
    else:
        if sizing.buildable:
            blocks.append(table(order_lines(design), "<<"))
        key = [*key_lines(design), *motor_lines(design), *reach_lines(sizing)]
        failed = {name: design.checks[name] for name in design.failed}
        blocks.append(_checks(failed, LABELS) if failed else table(key, "<<"))
        blocks[-1] += "\n" + tr("--all shows every check, figure and design.")
    return "\n\n".join(filter(None, blocks))


def comparison_text(sizings: Mapping[str, Answer]) -> str:
    verdicts = "\n".join(sizing.verdict for sizing in sizings.values())
    return f"{verdicts}\n\n{table(comparison_rows(sizings), '<<<')}"


def joint_text(designs: Sequence[JointDesign]) -> str:
    best = designs[0]
    rows = (
        (
            d.bushing.part,
            figure(d.min_hub_diameter),
            STATUS_LABELS[overall_status(d.checks)],
            JOINT_LABELS[d.governing],
            _percent(d.checks[d.governing].utilisation),
        )
        for d in designs
    )
    ranking = table([(tr("Part"), tr("Hub mm"), "", tr("Governing"), tr("Used")), *rows], "<><<>")
    return "\n\n".join((best.verdict, _checks(best.checks, JOINT_LABELS), table(joint_lines(best), "<<"), ranking))


def catalog_text(nuts: Iterable[Nut]) -> str:
    header = (
        tr("Part"),
        tr("Kind"),
        "d mm",
        tr("Lead mm"),
        tr("Pitch mm"),
        tr("Root mm"),
        "C N",
        "C0 N",
        "N/µm",
        tr("Nut mm"),
    )
    rows = (
        (
            nut.part,
            nut.screw.kind,
            f"{nut.screw.diameter:g}",
            f"{nut.screw.lead:g}",
            f"{nut.screw.pitch:g}",
            f"{nut.screw.root_diameter:g}",
            *map(figure, (nut.dynamic_rating, nut.static_rating, nut.stiffness, nut.length)),
        )
        for nut in nuts
    )
    return table([header, *rows], "<<>>>>>>>>")


def _bullets(title: str, items: Iterable[object]) -> str:
    return "\n".join((title, *(f"  - {item}" for item in items)))


def _percent(share: float | None) -> str:
    return "-" if share is None else f"{percent_figure(share)} %"


def _checks(checks: Mapping[str, Check], labels: Mapping[str, Text]) -> str:
    rows = (
        (
            labels[name],
            figure(check.value),
            figure(check.limit),
            check.unit,
            _percent(check.utilisation),
            STATUS_LABELS[check.status],
            check.note or "",
        )
        for name, check in checks.items()
    )
    return table([(tr("Check"), tr("Value"), tr("Limit"), "", tr("Used"), "", ""), *rows], "<>><><<")


def _phases(design: Design, most: int = 12) -> str:
    found = phases(design)
    rows = (
        (PHASE_LABELS[p.name], figure(100 * p.share), *map(figure, (p.top_rpm, p.force_n, p.torque_nm)))
        for p in found[:most]
    )
    text = table([(tr("Phase"), tr("Time %"), "rpm", tr("Force N"), tr("Torque N m")), *rows], "<>>>>")
    return text + ("\n  " + tr("and {count} more", count=len(found) - most) if len(found) > most else "")


def _ranking(sizing: Answer) -> str:
    passing = sum(design.passes for design in sizing.candidates)
    designs = sizing.candidates if passing else sorted(sizing.candidates, key=lambda design: design.utilisation)
    rows = (
        (
            design.part,
            design.nut.screw.size,
            design.layout.drive_support.name if design.layout.drive_support else "-",
            STATUS_LABELS["pass" if design.passes else "fail"],
            LABELS[design.governing],
            _percent(design.utilisation),
            ", ".join(str(LABELS[name]) for name in design.unrated),
        )
        for design in designs
    )
    header = (tr("Part"), tr("Size"), tr("Support"), "", tr("Governing"), tr("Used"), tr("Not rated"))
    title = tr("{passing} of {count} designs pass:", passing=passing, count=len(designs))
    return title + "\n" + table([header, *rows], "<<<<<><")
