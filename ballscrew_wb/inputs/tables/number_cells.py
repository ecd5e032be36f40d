"""The numbers of a table, read under the one decimal mark that the whole table shows."""

import re
from collections.abc import Collection
from datetime import UTC, datetime

from ballscrew_wb.axis.settings import SMALLEST
from ballscrew_wb.errors import InputError, excerpt
from ballscrew_wb.inputs.quantities.numerals import COMMA, POINT, Numeral, marks_shown, read_numeral
from ballscrew_wb.inputs.quantities.quantity import (
    AmbiguousNumber,
    has_three_true_decimals,
    quantity_of,
    reaches_thousands,
)
from ballscrew_wb.inputs.quantities.units import expectation, unit_size
from ballscrew_wb.inputs.tables.sheet import Disguised, cell_text
from ballscrew_wb.inputs.tables.table import Column, Table
from ballscrew_wb.text import tr

Figures = dict[str, list[float | None]]  # by column; None for an empty cell

_CLOCK = re.compile(r"([0-9]{1,4}):([0-5][0-9]):([0-5][0-9](?:[.,][0-9]{1,9})?)")
_DATE_AND_TIME = re.compile(r"[0-9]{4}-[0-9-]{5}[T ][0-9]{2}:")


def read_figures(table: Table, keys: Collection[str], decimal_mark: str | None = None) -> Figures:
    """The columns `keys` in the units of bare numbers. A mark that the table states comes before `decimal_mark`."""
    stated = table.stated_mark or decimal_mark
    numerals = {key: _numerals(table, table.columns[key]) for key in keys}
    shown = {key: marks_shown(column) for key, column in numerals.items()}
    if stated:
        _check_against(stated, table, numerals, shown)
    everywhere = set().union(*shown.values())
    marks = {key: stated or _mark(table, numerals[key], shown[key], everywhere) for key in keys}
    return {key: _values(table, table.columns[key], numerals.pop(key), marks[key]) for key in keys}


def _numerals(table: Table, column: Column) -> list[Numeral | None]:
    field = table.vocabulary.fields[column.key]
    if unit_size(column.unit, field.dimension) is None:
        cause = tr(
            '"{name}" is in {unit}; expected {expected}',
            name=column.title,
            unit=column.unit,
            expected=expectation(field.dimension, column.unit),
        )
        raise table.sheet.header_fault(cause, table.header_row, column.index)
    timed = field.dimension == "seconds"
    numerals = [
        cell if not isinstance(cell, str) else _clock_time(cell) if timed and ":" in cell else read_numeral(cell)
        for cell in column.cells
    ]
    if reaches_thousands(column.unit, field.dimension, field.high):
        return numerals
    return [
        numeral.without_thousands()
        if numeral and not reaches_thousands(numeral.unit or column.unit, field.dimension, field.high)
        else numeral
        for numeral in numerals
    ]


def _clock_time(text: str) -> Numeral | None:
    if clock := _CLOCK.fullmatch(text):
        seconds = int(clock[1]) * 3600 + int(clock[2]) * 60 + float(clock[3].replace(COMMA, POINT))
        return Numeral(seconds, seconds, "s")
    try:
        moment = datetime.fromisoformat(text if _DATE_AND_TIME.match(text) else "")
        seconds = moment.replace(tzinfo=moment.tzinfo or UTC).timestamp()
    except (ValueError, OverflowError):
        return None
    return Numeral(seconds, seconds, "s")


def _check_against(
    stated: str, table: Table, numerals: dict[str, list[Numeral | None]], shown: dict[str, set[str]]
) -> None:
    for key, marks in shown.items():
        if marks - {stated}:
            position = next(at for at, numeral in enumerate(numerals[key]) if marks_shown([numeral]) - {stated})
            cause = tr(
                '{name} is "{value}", but the decimal mark is given as "{mark}"; change one of them',
                name=key,
                value=excerpt(cell_text(table.columns[key].cells[position])),
                mark=stated,
            )
            raise table.fault(cause, position, key)


def _mark(table: Table, numerals: list[Numeral | None], own: set[str], everywhere: set[str]) -> str | None:
    """The decimal mark of one column, from what it and the whole table show; None if the user must say."""
    separator = table.sheet.separator
    if len(everywhere) > 1:
        return None
    if everywhere:
        # People who group thousands with points may still type 2.5, so there only the column itself counts.
        doubtful = table.is_spanish and separator != "," and everywhere == {POINT} and not own
        return None if doubtful else next(iter(everywhere))
    if table.is_spanish:
        return COMMA if separator == ";" else None
    ambiguous = (numeral for numeral in numerals if numeral and numeral.is_ambiguous)
    plainly_english = separator == "," and all(_has_comma(n) or has_three_true_decimals(n) for n in ambiguous)
    return POINT if plainly_english else None


def _has_comma(ambiguous: Numeral) -> bool:
    return ambiguous.without_thousands().point is None


def _values(table: Table, column: Column, numerals: list[Numeral | None], mark: str | None) -> list[float | None]:
    dimension = table.vocabulary.fields[column.key].dimension
    values: list[float | None] = []
    try:
        for cell, numeral in zip(column.cells, numerals, strict=True):
            if cell == "":
                values.append(None)
            else:
                value = quantity_of(numeral, cell_text(cell), dimension, column.unit, mark)
                values.append(value if abs(value) >= SMALLEST else 0.0)  # what a formula leaves of zero
    except InputError as error:
        problem = str(error)
        if isinstance(error, AmbiguousNumber):
            problem = tr(
                '{problem}, or put a line "decimal mark: point" or "decimal mark: comma" above the column names',
                problem=problem,
            )
        elif isinstance(column.cells[len(values)], Disguised):
            problem = tr(
                'is "{value}", and that format shows another number; give the cell a plain format, or one with a unit',
                value=column.cells[len(values)],
            )
        elif str(column.cells[len(values)]).startswith("="):
            problem = tr("is a formula without a saved result; open the workbook in a spreadsheet and save it")
        raise table.fault(f"{column.key} {problem}", len(values), column.key) from None
    return values
