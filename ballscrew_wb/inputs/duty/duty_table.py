"""Duty tables: a force, a speed and a duration in each row, or a drive's recording."""

from collections.abc import Iterable, Sequence
from contextlib import suppress
from itertools import islice
from pathlib import Path

from ballscrew_wb.axis.motion import Phase
from ballscrew_wb.errors import InputError, SettingError, excerpt, nearest_hint
from ballscrew_wb.inputs import limits
from ballscrew_wb.inputs.duty.duty_columns import DUTY
from ballscrew_wb.inputs.duty.duty_rows import phases_of
from ballscrew_wb.inputs.duty.log_layouts import Log, find_log, is_scope_log, text_sheet
from ballscrew_wb.inputs.duty.log_phases import read_log
from ballscrew_wb.inputs.duty.log_settings import LogSettings
from ballscrew_wb.inputs.notices import notify
from ballscrew_wb.inputs.quantities.numerals import MARK_NAMES, unmistakable
from ballscrew_wb.inputs.tables.csv_text import csv_sheet
from ballscrew_wb.inputs.tables.sheet import HeaderError, Worksheet
from ballscrew_wb.inputs.tables.table import Table
from ballscrew_wb.inputs.tables.table_search import find_tables, text_or_sheets
from ballscrew_wb.text import sentences, tr

_FEW_SAMPLES = 10


def read_duty_file(
    path: Path, *, sheet: str | None = None, decimal_mark: str | None = None, log: LogSettings | None = None
) -> tuple[Phase, ...]:
    """The phases of a text file or an xlsx workbook. `sheet` is needed if several hold a table."""
    content, place = text_or_sheets(path), str(path)
    if sheet:
        sheets = [] if isinstance(content, str) else content
        names = [found.name for found in sheets]
        content = [found for found in sheets if found.name.strip().lower() == sheet.lower()]
        if not content:
            hint = nearest_hint(sheet, names) if names else tr("only a workbook has sheets")
            raise SettingError("axis", "duty_sheet", tr('is "{value}"; {hint}', value=excerpt(sheet), hint=hint))
    if log or _is_scope_log(content, place):
        return _logged(_log(content, place), log, decimal_mark)
    try:
        return _duty(_table(content, place), decimal_mark)
    except HeaderError as error:
        raise InputError(tr("{error} (for a log, say which column is which under [log])", error=error)) from None


def phases_or_log(path: Path) -> tuple[Phase, ...] | Log:
    """The phases of a file that leaves no doubt, or else the log whose columns and units the user must confirm."""
    content, place = text_or_sheets(path), str(path)
    if _is_scope_log(content, place):
        log = _log(content, place)
        with suppress(SettingError):
            if not (reading := read_log(log, LogSettings())).notes:
                return reading.phases
        return log
    try:
        table = _table(content, place)
        phases = _duty(table, None)
        if not table.lacks_units:
            return phases
    except HeaderError:
        log = _log(text_or_sheets(path), place)  # a workbook's rows can be read only once
        keys = {heading.key for channel in log.channels if (heading := DUTY.heading(channel.title))}
        if len(log.rows) < _FEW_SAMPLES or keys & {"duration", "share"}:  # a list of phases
            raise
        return log
    return _log(text_or_sheets(path), place)


def parse_duty_text(text: str, place: str, *, decimal_mark: str | None = None) -> tuple[Phase, ...]:
    """The phases of a table in CSV form."""
    if _is_scope_log(text, place):
        return _logged(_log(text, place), None, decimal_mark)
    return _duty(_table(text, place), decimal_mark)


def parse_duty_rows(rows: Iterable[Sequence[str]], place: str, decimal_mark: str | None = None) -> tuple[Phase, ...]:
    """The phases of a spreadsheet's cells, given from A1 on. `decimal_mark` is "." or ",", if it is known."""
    stripped = ([cell.strip() for cell in row] for row in rows)
    filled = ((number, cells) for number, cells in enumerate(stripped, start=1) if any(cells))
    return _duty(_table([Worksheet(place, filled)], place), decimal_mark)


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


def _table(content: str | list[Worksheet], place: str) -> Table:
    sheets = [csv_sheet(content, place, DUTY)] if isinstance(content, str) else content
    table, *others = find_tables(sheets, DUTY, place, limits.DUTY_ROWS)
    if others:
        raise _several([found.sheet for found in (table, *others)], place)
    return table


def _duty(table: Table, decimal_mark: str | None) -> tuple[Phase, ...]:
    return checked_phases(phases_of(table, decimal_mark and MARK_NAMES[decimal_mark]), table.sheet.place)


def _is_scope_log(content: str | list[Worksheet], place: str) -> bool:
    """A table with times of its own is read by those, whatever a remark above it says."""
    if not isinstance(content, str) or not is_scope_log(content):
        return False
    for _, cells in islice(csv_sheet(content, place, DUTY).rows, limits.TITLE_ROWS + 1):
        keys = {heading.key for cell in cells if (heading := DUTY.heading(cell))}
        if "force" in keys and keys & {"time", "timestamp", "duration", "share"} and cells[0] != "Name":
            return False
    return True


def _log(content: str | list[Worksheet], place: str) -> Log:
    logs = list(filter(None, map(find_log, [text_sheet(content, place)] if isinstance(content, str) else content)))
    if not logs:
        raise InputError(tr("{place}: it has no rows of figures; is it the right file?", place=place))
    if len(logs) > 1:
        raise _several([log.sheet for log in logs], place)
    return logs[0]


def _logged(log: Log, given: LogSettings | None, decimal_mark: str | None) -> tuple[Phase, ...]:
    reading = read_log(log, given, decimal_mark)
    notify(sentences(f"{log.sheet.place}:", reading.summary, *reading.notes))
    return reading.phases


def _several(sheets: list[Worksheet], place: str) -> InputError:
    return InputError(
        tr(
            "{place}: several sheets hold a duty table ({names}); name one with duty_sheet under [axis]",
            place=place,
            names=", ".join(sheet.name for sheet in sheets),
        )
    )
