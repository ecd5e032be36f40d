"""Reads a CSV table into records. A header is a field's name, then its unit in brackets."""

import csv
import math
from collections.abc import Callable, Iterable, Mapping
from dataclasses import MISSING, field, fields
from pathlib import Path
from typing import Any, TypeVar, get_args, get_origin

from ballscrew_wb.errors import InputError, nearest_hint
from ballscrew_wb.records import field_types
from ballscrew_wb.text import tr

T = TypeVar("T")
TABLES = Path(__file__).with_name("tables")

#: For a column that names a row of another table: the function from this row's cells to that record.
Links = Mapping[str, Callable[[Mapping[str, str]], Any]]


def column(unit: str, default: Any = MISSING) -> Any:
    """A dataclass field whose column is in `unit`."""
    return field(default=default, metadata={"unit": unit})


def read_folder(kind: type[T], folder: str, links: Links | None = None) -> tuple[T, ...]:
    """The rows of every table in one of the catalogue's folders."""
    records: list[T] = []
    for path in sorted((TABLES / folder).glob("*.csv")):
        with path.open(encoding="utf-8", newline="") as lines:
            records += read_rows(kind, csv.reader(lines), path.name, links)
    return tuple(records)


def read_rows(kind: type[T], rows: Iterable[list[str]], place: str, links: Links | None = None) -> list[T]:
    """One record for each row after the header. An empty cell takes the field's default."""
    lines = iter(rows)
    names = [_field_name(kind, header, place) for header in next(lines, [])]
    records = []
    for number, row in enumerate(lines, start=2):
        try:
            if len(row) != len(names):
                raise InputError(tr("{count} cells under {columns} columns", count=len(row), columns=len(names)))
            cells = {name: cell for name, cell in zip(names, row, strict=True) if cell}
            records.append(_record(kind, cells, links or {}))
        except InputError as error:
            raise InputError(tr("{place}, line {line}: {cause}", place=place, line=number, cause=error)) from None
    return records


def _field_name(kind: Any, header: str, place: str) -> str:
    headers = {
        f"{item.name} [{item.metadata['unit']}]" if item.metadata else item.name: item.name for item in fields(kind)
    }
    if header not in headers:
        hint = nearest_hint(header, headers)
        raise InputError(tr('{place}: unknown column "{name}"; {hint}', place=place, name=header, hint=hint))
    return headers[header]


def _record(kind: Any, cells: dict[str, str], links: Links) -> Any:
    types = field_types(kind)
    for item in fields(kind):
        if item.default is MISSING and item.name not in cells:
            raise InputError(tr("{name} is missing", name=item.name))
    return kind(
        **{
            name: links[name](cells) if name in links else _cell(types[name], name, cell)
            for name, cell in cells.items()
        }
    )


def _cell(hint: Any, name: str, cell: str) -> Any:
    if get_origin(hint) is tuple:
        return tuple(_cell(get_args(hint)[0], name, word) for word in cell.split())
    try:
        value = {"yes": True, "no": False}[cell] if hint is bool else hint(cell)
        if hint is not float or math.isfinite(value):
            return value
    except (KeyError, ValueError):
        pass
    expected = tr("yes or no") if hint is bool else tr("a number")
    raise InputError(tr('{name} is "{cell}"; expected {expected}', name=name, cell=cell, expected=expected))
