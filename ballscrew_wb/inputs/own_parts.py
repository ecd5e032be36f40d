"""The user's own parts: tables with a screw and its nut in each row."""

import os
import re
import sys
from collections.abc import Iterator, Mapping
from dataclasses import MISSING, fields
from pathlib import Path
from typing import Any

from ballscrew_wb.axis.select import KINDS
from ballscrew_wb.catalog.lookup import plain
from ballscrew_wb.catalog.nuts import MATERIALS, Nut, nuts
from ballscrew_wb.errors import InputError, excerpt, nearest_hint
from ballscrew_wb.inputs import limits
from ballscrew_wb.inputs.notices import notify
from ballscrew_wb.inputs.own_part_columns import PARTS, OwnPart
from ballscrew_wb.inputs.quantities.quantity import parse_quantity
from ballscrew_wb.inputs.tables.headers import plain_name
from ballscrew_wb.inputs.tables.number_cells import read_figures
from ballscrew_wb.inputs.tables.sheet import cell_text
from ballscrew_wb.inputs.tables.table import Table
from ballscrew_wb.inputs.tables.table_search import find_tables, read_sheets
from ballscrew_wb.text import tr

_SUFFIXES = (".csv", ".tsv", ".xlsx")
_DEFAULTS = {item.name: item.default for item in fields(OwnPart)}
_CHOICES = {"kind": KINDS, "material": MATERIALS, "hands": ("right", "left")}
_OTHER_WORDS = {
    **dict.fromkeys(("bolas", "bola", "ballscrew"), "ball"),
    **dict.fromkeys(("derecha", "rh"), "right"),
    **dict.fromkeys(("izquierda", "lh"), "left"),
    "bronce": "bronze",
}
_NOT_GIVEN = ("-", "–", "—")


def default_folder() -> Path:
    """Read on every sizing, if it exists. BALLSCREW_PARTS names another."""
    if chosen := os.environ.get("BALLSCREW_PARTS"):
        return Path(chosen)
    settings = os.environ.get("APPDATA" if sys.platform == "win32" else "XDG_CONFIG_HOME")
    return Path(settings or os.path.expanduser("~/.config"), "ballscrew", "parts")


def read_own_parts(folder: Path | None = None) -> tuple[Nut, ...]:
    """The parts of the default folder and of `folder`."""
    if folder and not os.path.isdir(folder):
        raise InputError(tr("{path}: there is no such folder of parts", path=folder))
    paths = {path for place in (default_folder(), folder) if place and os.path.isdir(place) for path in _files(place)}
    found: list[Nut] = []
    taken = {plain(nut.part) for nut in nuts()} if paths else set()
    for path in sorted(paths):
        for table in find_tables(read_sheets(path, PARTS), PARTS, str(path), limits.PART_ROWS):
            for position, nut in enumerate(_nuts(table)):
                if plain(nut.part) in taken:
                    raise table.fault(tr('"{part}" is in the catalogue already; rename it', part=nut.part), position)
                taken.add(plain(nut.part))
                found.append(nut)
        if len(found) > limits.PART_ROWS:
            raise limits.too_many_rows(str(path.parent), limits.PART_ROWS)
    return tuple(found)


def _files(folder: Path) -> Iterator[Path]:
    try:
        paths = list(folder.iterdir())
    except OSError as error:
        raise InputError(tr("{path}: cannot be read ({cause})", path=folder, cause=error.strerror)) from None
    for path in paths:
        if path.name.startswith((".", "~$")):  # the lock of an open workbook, or the like
            continue
        if path.suffix.lower() in _SUFFIXES:
            yield Path(os.path.realpath(path))
        elif path.suffix.lower() in (".xls", ".ods"):
            notify(tr("{path}: is not read; save it as xlsx or CSV", path=path))


def _nuts(table: Table) -> Iterator[Nut]:
    for key, default in _DEFAULTS.items():
        if default is MISSING:
            table.require(key)
    table.pass_over_unknown(strict=True)
    if table.totals == [len(table.rows) - 1] and not all(table.columns[key].cells[-1] for key in ("maker", "size")):
        table.drop_last_row()
    for column in table.columns.values():
        column.cells = ["" if cell in _NOT_GIVEN else cell for cell in column.cells]
    figures = read_figures(table, [key for key in table.columns if PARTS.fields[key].dimension != "text"])
    for position in range(len(table.rows)):
        values = _values(table, figures, position)
        try:
            yield OwnPart(**values).as_nut()
        except InputError as error:
            raise table.fault(error, position) from None


def _values(table: Table, figures: Mapping[str, list[Any]], position: int) -> dict[str, Any]:
    values = {}
    for key, column in table.columns.items():
        try:
            if text := " ".join(cell_text(column.cells[position]).split()):
                values[key] = _figure(key, figures[key][position]) if key in figures else _words(key, text, column.unit)
            elif _DEFAULTS[key] is MISSING:
                raise InputError(tr("is empty; every part needs it"))
        except InputError as error:
            raise table.fault(f"{key} {error}", position, key) from None
    return values


def _figure(key: str, value: float) -> float:
    shown, high = f"{value:g}", PARTS.fields[key].high
    low = 0 if key == "backlash" or _DEFAULTS[key] == 0 else 0.1
    if value < low:
        raise InputError(tr("is {value}; it must be at least {low:g}", value=shown, low=low))
    if value > high:
        raise InputError(tr("is {value}; it must be at most {high:g}", value=shown, high=high))
    if key == "starts" and not value.is_integer():
        raise InputError(tr('is "{value}"; expected a whole number', value=shown))
    return int(value) if key == "starts" else value


def _words(key: str, text: str, unit: str) -> Any:
    if key == "hole_angles":
        # A comma is decimal only before one last digit, as in 22,5.
        angles = filter(None, re.split(r"[\s;/]+|,(?![1-9]\b)", text))
        return tuple(parse_quantity(angle, "angle", unit, high=360) for angle in angles)
    if key == "hands":
        return tuple(_choice(key, word) for word in re.split(r"[\s,;/]+", text) if word not in ("", "and", "y"))
    if key == "material" and plain_name(text) in ("steel", "acero"):
        return "steel"
    if any(letter < " " for letter in text):
        raise InputError(tr('is "{value}", with a control character in it; type it again', value=excerpt(text)))
    return _choice(key, text) if key in _CHOICES else text


def _choice(key: str, text: str) -> str:
    known = {choice.lower(): choice for choice in _CHOICES[key]}
    word = plain_name(text)
    if not (choice := known.get(_OTHER_WORDS.get(word, word))):
        raise InputError(tr('is "{value}"; {hint}', value=excerpt(text), hint=nearest_hint(text, _CHOICES[key])))
    return choice
