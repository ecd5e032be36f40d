"""What a column's heading means: its name in English or Spanish, and its unit."""

import re
import unicodedata
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from difflib import get_close_matches
from functools import cached_property
from typing import NamedTuple

from ballscrew_wb.axis.settings import LARGEST
from ballscrew_wb.inputs.quantities.units import is_unit, unit_size
from ballscrew_wb.inputs.tables.sheet import Cell

_BRACKETED = re.compile(r"(.*?)[\[({]([^\[\](){}]*)[\])}][\s:*]*", re.DOTALL)
_GAP = re.compile(r"[\s_,/:]+|(?=%)")
_FILLERS = {"de", "del", "la", "of", "the", "in", "en"}
_ROW_NUMBERS = ("N", "N°", "n°", "N.")  # and not the symbol n
_LONGEST = 80
_MOST_COLUMNS = 1024


class Field(NamedTuple):
    """A kind of column. Its key is a name too; `english` and `spanish` list more, with commas between."""

    dimension: str  # or "text"
    english: str = ""
    spanish: str = ""
    high: float = LARGEST
    twin: str = ""  # the column that it is if it has that one's unit: "Speed [rpm]", "Tiempo (%)"


class Heading(NamedTuple):
    key: str
    unit: str
    is_spanish: bool


@dataclass(frozen=True)
class Vocabulary:
    """The columns of one kind of table."""

    fields: Mapping[str, Field]
    example: str  # of a header, for messages
    #: Words that mark a column as one that would change the result, so it is never passed over.
    weighty: str = ""

    @cached_property
    def _names(self) -> dict[str, tuple[str, bool]]:
        names: dict[str, tuple[str, bool]] = {}
        for key, field in self.fields.items():
            names |= {plain_name(name): (key, True) for name in field.spanish.split(",")}
            names |= {plain_name(name): (key, False) for name in (key, *field.english.split(","))}
        names.pop("", None)
        return names

    def heading(self, cell: Cell) -> Heading | None:
        if not isinstance(cell, str) or not 0 < len(cell) <= _LONGEST or cell[0].isdigit() or cell in _ROW_NUMBERS:
            return None
        for name, unit in _splits(cell.strip()):
            if known := self._names.get(plain_name(name or unit)):
                return Heading(self.key_for(known[0], unit), unit, known[1])
        return None

    def key_for(self, key: str, unit: str) -> str:
        twin = self.fields[key].twin
        return twin if twin and unit and unit_size(unit, self.fields[twin].dimension) else key

    def score(self, cells: Sequence[Cell]) -> int:
        """How many kinds of column a row names."""
        return len({heading.key for cell in cells[:_MOST_COLUMNS] if (heading := self.heading(cell))})

    def nearest(self, text: str, cutoff: float) -> str | None:
        """The key of the column that an unknown heading may be a slip for."""
        name = plain_name(name_and_unit(text[:_LONGEST])[0])
        near = get_close_matches(name, [known for known in self._names if len(known) > 2], n=1, cutoff=cutoff)
        return self._names[near[0]][0] if near else None

    def is_weighty(self, text: str) -> bool:
        return not set(self.weighty.split()).isdisjoint(words(text))


def words(text: str) -> list[str]:
    """In lower case and without accents."""
    letters = unicodedata.normalize("NFKD", text[:_LONGEST].replace("Ø", " diameter ").lower())
    return re.findall(r"[^\W_]+|%", "".join(letter for letter in letters if not unicodedata.combining(letter)))


def plain_name(text: str) -> str:
    return "".join(word for word in words(text) if word not in _FILLERS)


def name_and_unit(text: str) -> tuple[str, str]:
    found = _BRACKETED.fullmatch(text)
    return (found[1], found[2].strip()) if found else (text, "")


def _splits(text: str) -> list[tuple[str, str]]:
    """The ways to take a heading as a name and a unit: "Force [kN]", "Force in kN", "speed_mm_s", "Force"."""
    name, unit = name_and_unit(text)
    if name != text:
        unit = re.sub(r"^(in|en) +(?=\S)", "", unit)
        return [(name, "" if unit == "-" else unit)]
    tails = [(text[: gap.start()], text[gap.end() :].replace("_", "/")) for gap in _GAP.finditer(text)]
    return [*((name, unit) for name, unit in tails if name and is_unit(unit)), (text, "")]
