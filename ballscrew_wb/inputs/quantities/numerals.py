"""Numbers as people write them. "38.000" has two readings, and only the rest of its file can tell which is meant."""

import re
import unicodedata
from collections.abc import Iterable
from typing import NamedTuple

POINT, COMMA = ".", ","
#: What a user may call each decimal mark.
MARK_NAMES = {".": POINT, "point": POINT, "dot": POINT, "punto": POINT, ",": COMMA, "comma": COMMA, "coma": COMMA}

# Not Unicode's own folding, which would turn 10³ into 103.
_ASCII = {
    **{0xFF01 + offset: 0x21 + offset for offset in range(94)},  # full width
    **dict.fromkeys(map(ord, "\xa0\u2007\u2009\u202f\u3000"), ord(" ")),
    **dict.fromkeys(map(ord, "−–‐‑"), ord("-")),
    ord("’"): ord("'"),
}
_SIMPLE = re.compile(r"-?([0-9]+)(?:([.,])([0-9]+))?")
# An atomic group, since Python 3.11.2 gets a possessive one wrong, and would refuse "12 m/min".
_GENERAL = re.compile(
    r"(?P<sign>[+-]?) ?(?P<digits>(?=[.,]?[0-9])(?>(?:[0-9.,]|[ '][0-9]{3}(?![0-9]))+))"
    r"(?P<power>[eE][+-]?[0-9]+)?\s*+(?P<unit>.*)"
)
_FORMS = {
    mark: re.compile(rf"([0-9]*|[1-9][0-9]{{0,2}}([{other} '])[0-9]{{3}}(?:\2[0-9]{{3}})*)(?:[{mark}]([0-9]*))?")
    for mark, other in ((POINT, COMMA), (COMMA, POINT))
}
_FRACTION = re.compile(r"([+-]?)(?:([0-9]{1,4})(?: *- *| +))?([0-9]{1,3}) ?[/⁄] ?([1-9][0-9]{0,2})(?![0-9])\s*(.*)")
_LONGEST = 400


class Numeral(NamedTuple):
    """A number's value under each decimal mark; None under a mark with which it makes no sense."""

    point: float | None
    comma: float | None
    unit: str = ""

    @property
    def is_ambiguous(self) -> bool:
        return self.point is not None and self.comma is not None and self.point != self.comma

    def value(self, mark: str | None) -> float | None:
        """None if it is ambiguous and no mark is given."""
        point, comma, _ = self
        if point is None or comma is None or point == comma:
            return comma if point is None else point
        return point if mark == POINT else comma if mark == COMMA else None

    def without_thousands(self) -> "Numeral":
        """The reading of a figure that never reaches a thousand."""
        if self.point is None or self.comma is None or self.point == self.comma:
            return self
        return self._replace(comma=None) if abs(self.point) < abs(self.comma) else self._replace(point=None)


def read_numeral(text: str) -> Numeral | None:
    """The number with which `text` starts, and the rest as its unit."""
    if simple := _SIMPLE.fullmatch(text):  # nearly every cell of a long table
        whole, mark, decimals = simple.groups()
        value = float(text.replace(COMMA, POINT))
        if not mark:
            return Numeral(value, value)
        grouped = float(text.replace(mark, "")) if len(decimals) == 3 >= len(whole) and whole[0] != "0" else None
        return Numeral(value, grouped) if mark == POINT else Numeral(grouped, value)
    found = _GENERAL.fullmatch(text.translate(_ASCII).strip()) if len(text) < _LONGEST else None
    if not found:
        return None
    point, comma = (_value(found, mark) for mark in (POINT, COMMA))
    return None if point is None and comma is None else Numeral(point, comma, found["unit"])


def read_fraction(text: str) -> Numeral | None:
    """As inches are written: 3/8, 1 1/2, 1-1/2 or 1½."""
    spelt = re.sub("[¼-¾⅐-⅞]", lambda sign: " " + unicodedata.normalize("NFKC", sign[0]), text[:_LONGEST])
    if not (found := _FRACTION.fullmatch(spelt.translate(_ASCII).strip())) or int(found[3]) >= int(found[4]):
        return None  # 11/2 may be 1 1/2 without its space
    value = (int(found[2] or 0) + int(found[3]) / int(found[4])) * (-1 if found[1] == "-" else 1)
    return Numeral(value, value, found[5])


def marks_shown(numerals: Iterable[Numeral | None]) -> set[str]:
    """The decimal marks that these numbers prove."""
    return {
        POINT if numeral.comma is None else COMMA
        for numeral in numerals
        if numeral and (numeral.point is None or numeral.comma is None)
    }


def unmistakable(value: float) -> str:
    """The shortest text that reads back as exactly `value`, whatever else is in its file."""
    text = repr(float(value)).removesuffix(".0")
    return text + "0" if text[-4:-3] == POINT and (found := read_numeral(text)) and found.is_ambiguous else text


def _value(found: re.Match[str], mark: str) -> float | None:
    form = _FORMS[mark].fullmatch(found["digits"])
    if not form or (form[2] and found["power"]):
        return None
    whole = form[1].replace(form[2], "") if form[2] else form[1]
    return float(f"{found['sign']}0{whole}.{form[3] or 0}{found['power'] or ''}")
