"""What a workbook's number format (ECMA-376, 18.8.31) makes of the number in a cell."""

import operator
import re
from datetime import datetime, timedelta
from typing import NamedTuple

from ballscrew_wb.inputs.quantities.numerals import Numeral
from ballscrew_wb.inputs.quantities.units import is_unit
from ballscrew_wb.inputs.tables.sheet import Cell, Disguised

#: The formats that a workbook names only by number, as far as they change what a number means.
BUILT_IN = {
    **dict.fromkeys(("9", "10"), "0%"),
    **dict.fromkeys(map(str, (*range(14, 18), 22, *range(27, 32), 36, *range(50, 59))), "yyyy"),
    **dict.fromkeys(map(str, (*range(18, 22), *range(32, 36), *range(45, 48))), "h:mm:ss"),
}

_TOKEN = re.compile(r'"[^"]*"?|[\\_*].|\[[^\]]*\]|general|e[+-]|am/pm|a/p|.', re.IGNORECASE | re.DOTALL)
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=) *(-?[0-9]+\.?[0-9]*(?:[eE][+-]?[0-9]+)?)\]")
_COMPARE = {
    **{"<": operator.lt, "<=": operator.le, "=": operator.eq},
    **{">": operator.gt, ">=": operator.ge, "<>": operator.ne},
}
_DIGITS = ("0", "#", "?", "general")
_THOUSANDS = {"k": 1, "K": 1, "mil": 1, "M": 2}  # which only abbreviate the number
_DATE, _CLOCK, _DISGUISE = "date", "clock", "disguise"


class _Section(NamedTuple):
    condition: tuple[str, float] | None
    kind: str = ""
    factor: float = 1.0  # from the number that is held to the one that is shown
    unit: str = ""


class NumberFormat:
    def __init__(self, code: str) -> None:
        groups: list[list[str]] = [[]]
        for token in _TOKEN.findall(code[:255]):
            if token == ";":
                groups.append([])
            else:
                groups[-1].append(token)
        self._code = code
        self._sections = [_section(tokens) for tokens in groups[:3] if "@" not in tokens] or [_Section(None)]

    def cell(self, value: float) -> Cell:
        """What the user sees: a workbook keeps 20 % as 0.2, times and dates as days, and may show 2500 as 2.5 kN."""
        _, kind, factor, unit = self._section_for(value)
        if kind == _DATE and 0 <= value < 2e6:
            return (datetime(1899, 12, 30) + timedelta(days=value)).isoformat(" ")
        if kind == _DISGUISE and value:
            return Disguised(f"{value:.15g} [{self._code[:40]}]")
        if kind == _CLOCK:
            value, unit = round(value * 86400, 6), "s"
        elif factor != 1:
            value = float(f"{value * factor:.15g}")
        return Numeral(value, value, unit)

    def _section_for(self, value: float) -> _Section:
        """Without conditions, the sections are for positive numbers, negative ones and zero."""
        sections = self._sections
        if not any(section.condition for section in sections):
            own = sections[1] if value < 0 and len(sections) > 1 else sections[0]  # zero is zero in any unit
            return sections[0] if own == _Section(None) else own  # people leave the unit out of the second
        for at, section in enumerate(sections):
            sign, bound = section.condition or (("<", 0) if (at, len(sections)) == (1, 3) else ("", 0))
            if not sign or _COMPARE[sign](value, bound):
                return section
        return _Section(None)


def _section(tokens: list[str]) -> _Section:
    found = next(filter(None, map(_CONDITION.fullmatch, tokens)), None)
    condition = (found[1], float(found[2])) if found else None
    codes = [token.lower() for token in tokens]
    timed = any(re.fullmatch(r"[hs]|\[(h+|m+|s+)\]", code) for code in codes)
    places = [at for at, code in enumerate(codes) if code in _DIGITS]
    if "d" in codes or "y" in codes or ("m" in codes and not timed and not places):
        return _Section(condition, _DATE)
    if timed:
        return _Section(condition, _CLOCK)
    if not places:
        return _Section(condition)
    first, last = places[0], places[-1]
    before, within, after = (
        "".join(map(_literal, t)) for t in (tokens[:first], tokens[first:last], tokens[last + 1 :])
    )
    # A comma between digits groups them. One after the digits, or before the point, divides by a thousand.
    shape = "".join("0" if code in _DIGITS else code for code in codes[first:] if code in (*_DIGITS, ",", "."))
    thousands = sum(map(len, re.findall(r",+(?![0,])", shape)))
    unit, percents = after.strip(" \xa0()[]+-"), codes.count("%")
    if not re.search(r'[^\W\d]|[%°"″]', unit):
        unit = before.strip() if is_unit(before) and before.strip() != "M" else ""  # M8 is a thread
    if thousands and _THOUSANDS.get(unit) == thousands:
        unit, thousands = "", 0
    adds_digits = re.search("[0-9]", before) or re.match(r"[.,]?[0-9]", after) or re.search("[0-9.]", within)
    is_fraction = "/" in codes  # whose denominator may be written out
    if (adds_digits and not is_fraction) or (thousands and not unit) or percents + bool(thousands) > 1:
        return _Section(condition, _DISGUISE)
    if percents:
        return _Section(condition, "", 100, "%")
    return _Section(condition, "", 1000.0**-thousands, unit.lstrip("/0123456789 ") if is_fraction else unit)


def _literal(token: str) -> str:
    """The text that a token prints as it stands."""
    if token[0] in '"\\':
        return token[1:].removesuffix('"') if token[0] == '"' else token[1:]
    if token.startswith("[$"):  # a currency, which may be any text, and its locale
        return token[2:-1].partition("-")[0]
    return token if len(token) == 1 and token not in "0#?.,%" else ""
