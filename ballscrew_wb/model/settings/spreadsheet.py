"""Reads a duty table or moves from a Spreadsheet."""

import re
from collections.abc import Iterator
from typing import Any

import FreeCAD

from ballscrew_wb.axis.motion import Phase
from ballscrew_wb.axis.moves import Move
from ballscrew_wb.errors import InputError
from ballscrew_wb.inputs.duty.duty_table import parse_duty_rows
from ballscrew_wb.inputs.move_table import parse_move_rows
from ballscrew_wb.text import tr

_ADDRESS = re.compile(r"([A-Z]{1,2})([0-9]+)")
_UNITS = ("N", "mm/s", "s", "1/min", "mm")
MOVE_UNITS = (*_UNITS, "kg", "mm/s^2")  # apart, since saved documents remember their duty sheet by its text


def sheet_phases(sheet: Any) -> tuple[Phase, ...]:
    return parse_duty_rows(_rows(sheet_cells(sheet)), sheet.Label, decimal_mark=".")


def sheet_moves(sheet: Any) -> tuple[Move, ...]:
    return parse_move_rows(_rows(sheet_cells(sheet, MOVE_UNITS)), sheet.Label, decimal_mark=".")


def _rows(cells: dict[tuple[int, int], str]) -> Iterator[list[str]]:
    height, width = (max((place[side] for place in cells), default=0) for side in (0, 1))
    return ([cells.get((row, column), "") for column in range(1, width + 1)] for row in range(1, height + 1))


def sheet_cells(sheet: Any, units: tuple[str, ...] = _UNITS) -> dict[tuple[int, int], str]:
    """The text of each filled cell, by its row and column, which count from 1."""
    if sheet is None or not sheet.isDerivedFrom("Spreadsheet::Sheet"):
        raise InputError(tr("DutySheet is no Spreadsheet; choose the one that holds the duty table"))
    cells = {}
    for name in sheet.PropertiesList:  # each filled cell is a property
        if address := _ADDRESS.fullmatch(name):
            column = sum(26**power * (ord(letter) - 64) for power, letter in enumerate(reversed(address[1])))
            cells[int(address[2]), column] = _text(getattr(sheet, name), units)
    return cells


def _text(value: Any, units: tuple[str, ...]) -> str:
    if not isinstance(value, FreeCAD.Units.Quantity):
        return "" if value is None else str(value)
    for unit in units:
        if value.Unit == FreeCAD.Units.Quantity(unit).Unit:
            return f"{value.getValueAs(unit).Value!r} {unit}"
    return repr(value.Value) if value.Unit == FreeCAD.Units.Unit() else str(value)
