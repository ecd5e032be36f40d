"""What is typed into a field. No file stands around it to show its decimal mark, and the locale proves nothing."""

import re
from collections.abc import Callable
from contextlib import suppress
from dataclasses import MISSING, dataclass
from itertools import islice, product

from ballscrew_wb.axis.settings import Setting
from ballscrew_wb.errors import InputError, excerpt
from ballscrew_wb.inputs.quantities.numerals import COMMA, POINT, read_numeral
from ballscrew_wb.inputs.quantities.quantity import quantity_of
from ballscrew_wb.inputs.quantities.units import unit_size
from ballscrew_wb.text import tr

#: In the unit of the setting's bare number. None is "not given".
Value = float | tuple[float, ...] | None

#: How people part a list that has no semicolons.
_GAPS = (";", r",\s+", r"\s+", r"[,\s]+")
_NUMBER = re.compile(r"[.,]?[0-9][0-9.,]*")
_MOST_READINGS = 4


@dataclass(frozen=True)
class Notation:
    """How one field reads and writes its setting."""

    described: Setting
    unit: str  # which it shows, and in which it takes a bare number
    #: Works out what is more than a number with a unit, such as "2 * 40 kg", or gives None.
    calculate: Callable[[str], float | None] = lambda text: None

    @property
    def size(self) -> float:
        return unit_size(self.unit, self.described.dimension) or 1.0

    def text(self, value: Value, mark: str = POINT) -> str:
        if value is None:
            return ""
        if isinstance(value, tuple):
            return "; ".join(self.text(item, mark) for item in value)
        digits = f"{value / self.size + 0.0:.{10 if self.unit == self.described.unit else 6}g}"
        return f"{digits.replace(POINT, mark)} {self.unit}".strip()

    def readings(self, text: str) -> list[Value]:
        """All that `text` may mean and the setting allows. Raises if there is nothing."""
        described, text = self.described, text.strip()
        if not text and described.default is MISSING:
            raise InputError(tr("is empty; give it a value"))
        if not text:
            return [described.default]
        if not described.many:
            return [value if value or described.default is not None else None for value in self._numbers(text)]
        lists: list[Value] = []
        errors = []
        for gap in _GAPS[: 1 if ";" in text else None]:
            try:
                items = [self._numbers(item.strip()) for item in re.split(gap, text) if item.strip()]
                lists += islice(product(*items), _MOST_READINGS)
            except InputError as error:
                errors.append(error)
        if not lists:
            raise errors[0]
        return list(dict.fromkeys(lists))[:_MOST_READINGS]

    def _numbers(self, text: str) -> list[float]:
        values = sorted({self._number(text, mark) for mark in (POINT, COMMA)}, key=abs)
        if allowed := [value for value in values if not self._problem(value)]:
            return allowed
        raise InputError(str(self._problem(values[0])))

    def _number(self, text: str, mark: str) -> float:
        dimension, numeral = self.described.dimension, read_numeral(text)
        if numeral and numeral.unit.lower() in ("", self.unit.lower()):
            value = numeral.value(mark) or 0.0
            is_fraction = dimension == "share" and not numeral.unit and value <= 1  # as in the axis file
            return value if is_fraction or self.size == 1 else float(f"{value * self.size:.15g}")
        try:
            return quantity_of(numeral, text, dimension, self.unit if self.size != 1 else "", mark)
        except InputError:
            with suppress(InputError):
                plain = _NUMBER.sub(lambda n: repr(quantity_of(read_numeral(n[0]), n[0], "", "", mark)), text)
                if (result := self.calculate(re.sub(r"\.0\b", "", plain))) is not None:
                    return result
            raise

    def _problem(self, value: float) -> str | None:
        if value == 0 and self.described.default is None:
            return None
        problem = self.described.problem(value)
        if not problem and self.described.dimension == "count" and value % 1:
            return tr('is "{value}"; expected a whole number', value=excerpt(f"{value:g}"))
        return problem
