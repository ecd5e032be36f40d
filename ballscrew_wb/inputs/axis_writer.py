"""Writes an axis as the file that `read_axis` reads."""

import json
import os
from collections.abc import Iterator
from typing import Any

from ballscrew_wb.axis.axis import SECTIONS, Axis
from ballscrew_wb.axis.settings import Section
from ballscrew_wb.files import replacing


def write_axis_file(axis: Axis, path: str | os.PathLike[str]) -> None:
    """Only what differs from the defaults is written."""
    tables: list[tuple[str, Section]] = [("[axis]", axis)]
    tables += [(f"[{name}]", table) for name in SECTIONS if (table := getattr(axis, name))]
    tables += [("[[move]]", move) for move in axis.moves]
    tables += [("[[duty]]", phase) for phase in axis.duty]
    blocks = ("\n".join((header, *lines)) for header, table in tables if (lines := list(_lines(table))))
    with replacing(path) as scratch:
        scratch.write_text("\n\n".join(blocks) + "\n", encoding="utf-8")


def _lines(table: Section) -> Iterator[str]:
    for key, described in table.settings().items():
        if (value := getattr(table, key)) != described.default:
            yield f"{key} = {_toml(value)}" + (f"  # {described.unit}" if described.unit else "")


def _toml(value: Any) -> str:
    if isinstance(value, tuple):
        return f"[{', '.join(map(_toml, value))}]"
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    text = json.dumps(value, ensure_ascii=False)
    # A further zero keeps three decimals from looking like a thousands separator.
    return text + "0" if isinstance(value, float) and len(text.partition(".")[2]) == 3 and "e" not in text else text
