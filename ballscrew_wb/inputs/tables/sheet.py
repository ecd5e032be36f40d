"""Rows of cells, wherever they come from, and how a message names one."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from ballscrew_wb.errors import InputError
from ballscrew_wb.inputs.quantities.numerals import Numeral
from ballscrew_wb.text import tr

#: Text without spaces around it, or a workbook's true number, which needs no reading.
Cell = str | Numeral
Row = tuple[int, Sequence[Cell]]  # with its number, from 1


class Disguised(str):
    """A workbook's number whose format shows another, with no unit to tell which of them is meant."""


class HeaderError(InputError):
    """The names or units of the columns are not understood. The figures may be sound."""


@dataclass(frozen=True)
class Worksheet:
    place: str
    rows: Iterator[Row]  # those that hold anything
    separator: str = ""  # of a text file
    name: str = ""  # in a workbook

    def fault(self, cause: object, row: int, column: int | None = None) -> InputError:
        """`column` counts from 0."""
        if self.separator:
            place = tr("{place}, line {line}", place=self.place, line=row)
        else:
            place = tr("{place}, row {row}", place=self.place, row=row)
        if column is not None:
            place = tr("{place}, column {column}", place=place, column=_letters(column))
        return InputError(f"{place}: {cause}")

    def header_fault(self, cause: object, row: int, column: int | None = None) -> HeaderError:
        return HeaderError(str(self.fault(cause, row, column)))


def cell_text(cell: Cell) -> str:
    return cell if isinstance(cell, str) else f"{cell.point:.15g} {cell.unit}".strip()


def _letters(column: int) -> str:
    return (_letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)
