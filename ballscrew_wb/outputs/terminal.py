"""Plain-text tables for the command line."""

from collections.abc import Iterable, Sequence

from ballscrew_wb.catalog.nuts import Nut
from ballscrew_wb.outputs.labels import RESULTS, ROLE_LABELS, STATUS_LABELS
from ballscrew_wb.sizing.check import LABELS
from ballscrew_wb.sizing.design import Design
from ballscrew_wb.sizing.ranking import Sizing
from ballscrew_wb.text import figure, tr


def table(rows: Iterable[Sequence[object]], align: str) -> str:
    """Columns aligned left or right, by a `<` or `>` for each."""
    cells = [[str(cell) for cell in row] for row in rows]
    widths = [max(len(cell) for cell in column) for column in zip(*cells, strict=True)]
    return "\n".join(
        "  " + "  ".join(f"{cell:{side}{width}}" for cell, side, width in zip(row, align, widths, strict=True)).rstrip()
        for row in cells
    )


def sizing_text(sizing: Sizing, most: int = 10) -> str:
    """The verdict, the design that it speaks of, and the first `most` of the ranking."""
    design = sizing.nearest
    blocks = [sizing.verdict]
    if sizing.advice:
        blocks.append(_bullets(tr("It passes with any one of these:"), (change.text for change in sizing.advice)))
    blocks += [_parts(design), _checks(design), _results(design)]
    if design.notes:
        blocks.append(_bullets(tr("Notes:"), design.notes))
    if len(sizing.candidates) > 1:
        blocks.append(_ranking(sizing, most))
    return "\n\n".join(blocks)


def catalog_text(nuts: Iterable[Nut]) -> str:
    header = (
        tr("Part"),
        tr("Kind"),
        "d mm",
        tr("Lead mm"),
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
            f"{nut.screw.root_diameter:g}",
            *map(figure, (nut.dynamic_rating, nut.static_rating, nut.stiffness, nut.length)),
        )
        for nut in nuts
    )
    return table([header, *rows], "<<>>>>>>>")


def _bullets(title: str, items: Iterable[object]) -> str:
    return "\n".join((title, *(f"  - {item}" for item in items)))


def _percent(share: float | None) -> str:
    return "-" if share is None else f"{100 * share:.0f} %"


def _parts(design: Design) -> str:
    return table(((ROLE_LABELS[piece.role], piece.record.part) for piece in design.layout.pieces()), "<<")


def _checks(design: Design) -> str:
    rows = (
        (
            LABELS[name],
            figure(check.value),
            figure(check.limit),
            check.unit,
            _percent(check.utilisation),
            STATUS_LABELS[check.status],
            check.note or "",
        )
        for name, check in design.checks.items()
    )
    return table([(tr("Check"), tr("Value"), tr("Limit"), "", tr("Used"), "", ""), *rows], "<>><><<")


def _results(design: Design) -> str:
    shown = ((RESULTS[key], value) for key, value in design.results.items() if value is not None)
    return table(((label, figure(value), unit) for (label, unit), value in shown), "<><")


def _ranking(sizing: Sizing, most: int) -> str:
    passing = sum(design.passes for design in sizing.candidates)
    designs = sizing.candidates if passing else sorted(sizing.candidates, key=lambda design: design.utilisation)
    rows = (
        (
            design.part,
            f"{design.nut.screw.diameter:g}x{design.nut.screw.lead:g}",
            design.layout.drive_support.name if design.layout.drive_support else "-",
            STATUS_LABELS["pass" if design.passes else "fail"],
            LABELS[design.governing],
            _percent(design.utilisation),
            ", ".join(str(LABELS[name]) for name in design.unrated),
        )
        for design in designs[:most]
    )
    header = (tr("Part"), tr("Size"), tr("Support"), "", tr("Governing"), tr("Used"), tr("Not rated"))
    title = tr("{passing} of {count} designs pass:", passing=passing, count=len(designs))
    return title + "\n" + table([header, *rows], "<<<<<><")
