"""The axis file, in TOML."""

import os
import tomllib
from pathlib import Path
from typing import Any

from ballscrew_wb.errors import InputError, SettingError, nearest_hint
from ballscrew_wb.inputs.duty_table import checked_phases, read_duty_file
from ballscrew_wb.inputs.own_parts import read_own_parts
from ballscrew_wb.inputs.sections import section_values
from ballscrew_wb.inputs.text_file import read_text
from ballscrew_wb.sizing.axis import SECTIONS, Axis
from ballscrew_wb.sizing.load import Phase
from ballscrew_wb.sizing.shortlist import shortlist
from ballscrew_wb.text import tr


def read_axis(path: str | os.PathLike[str]) -> Axis:
    """Read an axis file. Raises `InputError`, which names the file and the key."""
    file = Path(path)
    text = read_text(file)
    try:
        axis = _axis(tomllib.loads(text), file.parent)
        shortlist(axis)  # an unknown part is a fault of the file too
    except tomllib.TOMLDecodeError as error:
        raise InputError(tr("{path}: not a TOML file ({cause})", path=file, cause=error)) from None
    except InputError as error:
        raise InputError(f"{file}: {error}") from None
    return axis


def _axis(document: dict[str, Any], folder: Path) -> Axis:
    known = ("axis", "duty", *SECTIONS)
    for name, table in document.items():
        if name not in known:
            raise InputError(tr("[{name}] is not a known table; {hint}", name=name, hint=nearest_hint(name, known)))
        if name != "duty" and not isinstance(table, dict):
            raise InputError(tr("{name} must be a table; write [{name}] above its keys", name=name))
    main = dict(document.get("axis", {}))
    duty_file = main.pop("duty_file", None)
    values = section_values(Axis, main)
    for name, section in SECTIONS.items():
        if name in document:
            values[name] = section(**section_values(section, document[name]))
    if duty_file is not None:
        if "duty" in document or "motion" in document:
            raise SettingError("axis", "duty_file", tr("is a second source of load; keep one of them"))
        values["duty"] = read_duty_file(folder / str(duty_file))
    elif "duty" in document:
        values["duty"] = _phases(document["duty"])
    parts_folder = values["select"].parts_folder if "select" in values else None
    return Axis(**values, own_parts=read_own_parts(folder / parts_folder if parts_folder else None))


def _phases(tables: Any) -> tuple[Phase, ...]:
    if not isinstance(tables, list) or not all(isinstance(table, dict) for table in tables):
        raise InputError(tr("duty must be a list of phases; write [[duty]] above each"))
    phases = []
    for number, table in enumerate(tables, start=1):
        try:
            phases.append(Phase(**section_values(Phase, table)))
        except SettingError as error:
            raise InputError(f"[[duty]] #{number}: {error.key} {error.problem}") from None
    return checked_phases(phases, "[[duty]]")
