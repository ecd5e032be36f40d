"""Duty tables: a force, a speed and a duration in each row, or a drive's recording."""

from collections.abc import Iterable, Sequence
from pathlib import Path

from ballscrew_wb.axis.motion import Phase
from ballscrew_wb.errors import InputError, SettingError, excerpt, nearest_hint
from ballscrew_wb.inputs import limits
from ballscrew_wb.inputs.duty.duty_columns import DUTY
from ballscrew_wb.inputs.duty.duty_rows import phases_of
from ballscrew_wb.inputs.quantities.numerals import MARK_NAMES, unmistakable
from ballscrew_wb.inputs.tables.csv_text import csv_sheet
from ballscrew_wb.inputs.tables.sheet import Sheet
from ballscrew_wb.inputs.tables.table_search import find_tables, read_sheets
from ballscrew_wb.text import tr


def read_duty_file(path: Path, *, sheet: str | None = None, decimal_mark: str | None = None) -> tuple[Phase, ...]:
    """The phases of a CSV file or an xlsx workbook. `sheet` is needed if several hold a table."""
    sheets = read_sheets(path, DUTY)
    if sheet:
        names = [found.name for found in sheets if found.name]
        sheets = [found for found in sheets if found.name.strip().lower() == sheet.lower()]
        if not sheets:
            hint = nearest_hint(sheet, names) if names else tr("only a workbook has sheets")
            raise SettingError("axis", "duty_sheet", tr('is "{value}"; {hint}', value=excerpt(sheet), hint=hint))
    return _duty(sheets, str(path), decimal_mark)


def parse_duty_text(text: str, place: str, *, decimal_mark: str | None = None) -> tuple[Phase, ...]:
    """The phases of a table in CSV form."""
    return _duty([csv_sheet(text, place, DUTY)], place, decimal_mark)


def parse_duty_rows(rows: Iterable[Sequence[str]], place: str, decimal_mark: str | None = None) -> tuple[Phase, ...]:
    """The phases of a spreadsheet's cells, given from A1 on. `decimal_mark` is "." or ",", if it is known."""
    stripped = ([cell.strip() for cell in row] for row in rows)
    filled = ((number, cells) for number, cells in enumerate(stripped, start=1) if any(cells))
    return _duty([Sheet(place, filled)], place, decimal_mark)


def duty_text(phases: Sequence[Phase]) -> str:
    """The phases as CSV text from which `parse_duty_text` reads exactly these."""
    settings = Phase.settings()
    keys = [key for key in settings if any(getattr(phase, key) is not None for phase in phases)]
    header = ",".join(f"{'duration' if key == 'time' else key} [{settings[key].unit}]" for key in keys)
    rows = (",".join("" if (v := getattr(phase, key)) is None else unmistakable(v) for key in keys) for phase in phases)
    return "\n".join((header, *rows))


def checked_phases(phases: Sequence[Phase], place: str) -> tuple[Phase, ...]:
    """The phases, if together they make a cycle."""
    if not phases:
        raise InputError(tr("{place}: the duty table has no rows; add a force, a speed and a time", place=place))
    shares = [phase.share for phase in phases if phase.share is not None]
    if 0 < len(shares) < len(phases):
        raise InputError(tr("{place}: some phases have a share and some a time; use one of them", place=place))
    if shares and abs(sum(shares) - 1) < 0.011:
        raise InputError(tr("{place}: the shares add up to 1, not 100 %; write 20 for a fifth", place=place))
    if shares and abs(sum(shares) - 100) > 1.001:
        raise InputError(
            tr("{place}: the shares add up to {total:g} %; they must make 100 %", place=place, total=sum(shares))
        )
    return tuple(phases)


def _duty(sheets: Iterable[Sheet], place: str, decimal_mark: str | None) -> tuple[Phase, ...]:
    table, *others = find_tables(sheets, DUTY, place, limits.DUTY_ROWS)
    if others:
        raise InputError(
            tr(
                "{place}: several sheets hold a duty table ({names}); name one with duty_sheet under [axis]",
                place=place,
                names=", ".join(found.sheet.name for found in (table, *others)),
            )
        )
    return checked_phases(phases_of(table, decimal_mark and MARK_NAMES[decimal_mark]), table.sheet.place)
