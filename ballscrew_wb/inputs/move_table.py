"""Tables of moves: a position in each row, with how to get there."""

from collections.abc import Iterable, Sequence
from itertools import pairwise
from pathlib import Path
from typing import Any

from ballscrew_wb.axis.moves import MOST_MOVES, Move
from ballscrew_wb.errors import InputError, SettingError, excerpt, nearest_hint
from ballscrew_wb.inputs.quantities.numerals import MARK_NAMES, unmistakable
from ballscrew_wb.inputs.tables.csv_text import csv_sheet
from ballscrew_wb.inputs.tables.headers import Field, Vocabulary
from ballscrew_wb.inputs.tables.number_cells import Figures, read_figures
from ballscrew_wb.inputs.tables.sheet import Worksheet
from ballscrew_wb.inputs.tables.table import Table
from ballscrew_wb.inputs.tables.table_search import find_tables, read_sheets
from ballscrew_wb.text import tr

MOVES = Vocabulary(
    {
        "to": Field("length", "position, target, target position, go to, pos, x", "hasta, destino, posición"),
        "speed": Field("speed", "velocity, feed, feed rate, vel, v", "velocidad, avance"),
        "time": Field("seconds", "move time, duration, t", "tiempo, duración"),
        "acceleration": Field("acceleration", "accel, acc", "aceleración"),
        "force": Field(
            "force",
            "process force, load, axial force, axial load, thrust, F, Fa",
            "fuerza, fuerza de proceso, fuerza axial, empuje",
        ),
        "payload": Field("mass", "extra mass", "carga útil, masa adicional"),
        "dwell": Field("seconds", "dwell time, pause, wait, delay, hold", "pausa, espera"),
    },
    example="to [mm], speed [mm/s], force [N]",
    weighty="force fuerza load carga mass masa weight peso repeat repeats repetitions repeticiones cycles ciclos veces "
    "deceleration deceleración distance distancia thrust empuje",
)


def read_move_file(path: Path, *, sheet: str | None = None, decimal_mark: str | None = None) -> tuple[Move, ...]:
    """The moves of a CSV file or an xlsx workbook. `sheet` is needed if several hold a table."""
    sheets = read_sheets(path, MOVES)
    if sheet:
        names = [found.name for found in sheets if found.name]
        sheets = [found for found in sheets if found.name.strip().lower() == sheet.lower()]
        if not sheets:
            hint = nearest_hint(sheet, names) if names else tr("only a workbook has sheets")
            raise SettingError("axis", "move_sheet", tr('is "{value}"; {hint}', value=excerpt(sheet), hint=hint))
    return _moves(sheets, str(path), decimal_mark)


def parse_move_text(text: str, place: str) -> tuple[Move, ...]:
    """The moves of a table in CSV form."""
    return _moves([csv_sheet(text, place, MOVES)], place, None)


def parse_move_rows(rows: Iterable[Sequence[str]], place: str, decimal_mark: str | None = None) -> tuple[Move, ...]:
    """The moves of a spreadsheet's cells, given from A1 on."""
    stripped = ([cell.strip() for cell in row] for row in rows)
    filled = ((number, cells) for number, cells in enumerate(stripped, start=1) if any(cells))
    return _moves([Worksheet(place, filled)], place, decimal_mark)


def move_lines(moves: Sequence[Move]) -> list[str]:
    """The moves as lines of CSV from which `parse_move_text` reads exactly these."""
    settings = Move.settings()
    header = ",".join(f"{key} [{described.unit}]" for key, described in settings.items())
    rows = (
        ",".join("" if (v := getattr(move, key)) == s.default else unmistakable(v) for key, s in settings.items())
        for move in moves
    )
    return [header, *rows] if moves else []


def _moves(sheets: Iterable[Worksheet], place: str, decimal_mark: str | None) -> tuple[Move, ...]:
    tables = find_tables(sheets, MOVES, place, MOST_MOVES)
    table, *others = [found for found in tables if "to" in found.columns] or tables[:1]
    if others:
        raise InputError(
            tr(
                "{place}: several sheets hold moves ({names}); keep one, or name it with move_sheet under [axis]",
                place=place,
                names=", ".join(found.sheet.name for found in (table, *others)),
            )
        )
    table.require("to")
    table.pass_over_unknown(strict=True)
    if table.totals == [len(table.rows) - 1]:
        table.drop_last_row()
    if not table.rows:
        raise InputError(tr("{place}: there are no moves; add a position to go to", place=table.sheet.place))
    figures = read_figures(table, list(table.columns), decimal_mark and MARK_NAMES[decimal_mark])
    _refuse_a_clock(table, figures)
    rows = zip(*figures.values(), strict=True)
    return tuple(_move(table, n, dict(zip(figures, row, strict=True))) for n, row in enumerate(rows))


def _refuse_a_clock(table: Table, figures: Figures) -> None:
    """No move lasts no time, so times that rise from 0 tell when each position is reached."""
    times = [time for time in figures.get("time", ()) if time is not None]
    if len(times) == len(table.rows) > 2 and times[0] == 0 and all(a < b for a, b in pairwise(times)):
        cause = tr("the times rise from 0 like a clock's; give how long each move lasts, or read this as a duty table")
        raise table.fault(cause, 0, "time")


def _move(table: Table, position: int, cells: dict[str, float | None]) -> Move:
    # A formula in a sheet gives 0 for "none", which a speed, a time or an acceleration cannot be.
    values: dict[str, Any] = {
        k: v for k, v in cells.items() if v is not None and (v or not Move.settings()[k].positive)
    }
    try:
        if "to" not in values:
            raise SettingError("move", "to", tr("is empty; give it a value"))
        return Move(**values)
    except SettingError as error:
        raise table.fault(f"{error.key} {error.problem}", position, error.key) from None
