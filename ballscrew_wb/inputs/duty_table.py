"""Duty tables: a force, a speed and a duration in each row."""

import csv
import re
from collections.abc import Iterable, Sequence
from pathlib import Path

from ballscrew_wb.errors import InputError, SettingError, nearest_hint
from ballscrew_wb.inputs.quantity import parse_quantity
from ballscrew_wb.inputs.sections import section_values
from ballscrew_wb.inputs.text_file import read_text
from ballscrew_wb.sizing.load import Phase
from ballscrew_wb.text import tr

_HEADER = re.compile(r"\s*(.*?)\s*(?:[\[(](.*)[\])])?\s*")


def read_duty_file(path: Path) -> tuple[Phase, ...]:
    return parse_duty_text(read_text(path), str(path))


def parse_duty_text(text: str, place: str) -> tuple[Phase, ...]:
    """The phases of a table in CSV form."""
    lines = text.splitlines()
    delimiter = max(",;\t", key=lines[0].count) if lines else ","
    try:
        return parse_duty_rows(csv.reader(lines, delimiter=delimiter), place)
    except csv.Error as error:
        raise InputError(tr("{place}: not a CSV table ({cause})", place=place, cause=error)) from None


def parse_duty_rows(rows: Iterable[Sequence[str]], place: str) -> tuple[Phase, ...]:
    """The phases of a table whose first row names the columns, each perhaps with its unit."""
    lines = iter(rows)
    columns = [_column(header, place) for header in next(lines, [])]
    phases = []
    for number, row in enumerate(lines, start=2):
        try:
            if any(cell.strip() for cell in row):
                phases.append(_phase(columns, row))
        except InputError as error:
            cause = f"{error.key} {error.problem}" if isinstance(error, SettingError) else error
            raise InputError(tr("{place}, line {line}: {cause}", place=place, line=number, cause=cause)) from None
    return checked_phases(phases, place)


def duty_text(phases: Sequence[Phase]) -> str:
    """The phases as the CSV text that `parse_duty_text` reads."""
    settings = Phase.settings()
    keys = [key for key in settings if any(getattr(phase, key) is not None for phase in phases)]
    header = ",".join(f"{key} [{settings[key].unit}]" for key in keys)
    rows = (",".join("" if (v := getattr(phase, key)) is None else f"{v:.12g}" for key in keys) for phase in phases)
    return "\n".join((header, *rows))


def checked_phases(phases: Sequence[Phase], place: str) -> tuple[Phase, ...]:
    """The phases, if together they make a cycle."""
    if not phases:
        raise InputError(tr("{place}: the duty table has no rows; add a force, a speed and a time", place=place))
    shares = [phase.share for phase in phases if phase.share is not None]
    if 0 < len(shares) < len(phases):
        raise InputError(tr("{place}: some phases have a share and some a time; use one of them", place=place))
    if shares and abs(sum(shares) - 100) > 1.001:
        raise InputError(
            tr(
                "{place}: the shares add up to {total:g} %; they must make 100 %",
                place=place,
                total=sum(shares),
            )
        )
    return tuple(phases)


def _column(header: str, place: str) -> tuple[str, str]:
    found = _HEADER.fullmatch(header)
    name, unit = (found[1].lower(), found[2] or "") if found else (header, "")
    if name not in Phase.settings():
        hint = nearest_hint(name, Phase.settings())
        raise InputError(tr('{place}: unknown column "{name}"; {hint}', place=place, name=header, hint=hint))
    return name, unit


def _phase(columns: list[tuple[str, str]], row: Sequence[str]) -> Phase:
    if len(row) != len(columns):
        raise InputError(tr("{count} cells under {columns} columns", count=len(row), columns=len(columns)))
    values = {}
    for (name, unit), cell in zip(columns, row, strict=True):
        try:
            if cell.strip():
                values[name] = parse_quantity(cell, Phase.settings()[name].dimension, unit)
        except InputError as error:
            raise SettingError(Phase.name, name, str(error)) from None
    return Phase(**section_values(Phase, values))
