"""A user's table as columns of cells, and what is said about columns that are missing or unknown."""

from dataclasses import dataclass, field

from ballscrew_wb.errors import InputError, excerpt
from ballscrew_wb.inputs.notices import notify
from ballscrew_wb.inputs.quantities.units import is_unit
from ballscrew_wb.inputs.tables.headers import Vocabulary, name_and_unit
from ballscrew_wb.inputs.tables.sheet import Cell, Worksheet
from ballscrew_wb.text import tr


@dataclass
class Column:
    key: str
    index: int
    title: str
    unit: str
    cells: list[Cell] = field(default_factory=list)


@dataclass
class Table:
    sheet: Worksheet
    vocabulary: Vocabulary
    header_row: int
    columns: dict[str, Column] = field(default_factory=dict)
    unknown: dict[int, str] = field(default_factory=dict)  # headings, by index
    with_units: set[int] = field(default_factory=set)  # those of `unknown` that have a figure with a unit
    rows: list[int] = field(default_factory=list)  # the number of each row on the sheet
    totals: list[int] = field(default_factory=list)  # which of `rows` are labelled as totals
    stated_mark: str | None = None
    is_spanish: bool = False
    lacks_units: bool = False  # it is a recording, and some of it was read in the units of bare numbers

    def fault(self, cause: object, position: int, key: str = "") -> InputError:
        """An error in one of `rows`."""
        return self.sheet.fault(cause, self.rows[position], self.columns[key].index if key in self.columns else None)

    def drop_last_row(self) -> None:
        self.rows.pop()
        for column in self.columns.values():
            column.cells.pop()

    def require(self, *keys: str) -> None:
        """One of these columns must be there."""
        if not self.columns.keys().isdisjoint(keys):
            return
        for index, title in self.unknown.items():
            if (near := self.vocabulary.nearest(title, 0.6)) in keys:
                raise self._misspelt(index, near)
        cause = tr("a column is missing; add one named {names}", names=" / ".join(f'"{key}"' for key in keys))
        raise self.sheet.header_fault(cause, self.header_row)

    def pass_over_unknown(self, *, strict: bool = False) -> None:
        """Say which columns are not read, and refuse one that may matter. With `strict`, a slip or a unit does."""
        for index, title in self.unknown.items():
            if strict and (near := self.vocabulary.nearest(title, 0.8)):
                raise self._misspelt(index, near)
            has_unit = index in self.with_units or is_unit(name_and_unit(excerpt(title))[1])
            if self.vocabulary.is_weighty(title) or (strict and has_unit):
                cause = tr(
                    'the column "{name}" cannot be used; name it one of {names}, '
                    'or start its name with "skip" to leave it out',
                    name=excerpt(title),
                    names=", ".join(self.vocabulary.fields),
                )
                raise self.sheet.header_fault(cause, self.header_row, index)
        if self.unknown:
            names = ", ".join(f'"{excerpt(title)}"' for title in self.unknown.values())
            notify(tr("{place}: these columns are not read: {names}", place=self.sheet.place, names=names))

    def _misspelt(self, index: int, near: str | None) -> InputError:
        hint = tr('did you mean "{name}"?', name=near)
        cause = tr('unknown column "{name}"; {hint}', name=excerpt(self.unknown[index]), hint=hint)
        return self.sheet.header_fault(cause, self.header_row, index)
