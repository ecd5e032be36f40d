"""A calculation as a reviewer follows it. A formula is written once, and printed with symbols and with numbers.

The notation: `F_max` has a subscript, `x^3` and `x^(1/3)` are powers, and `Σ[...]` sums over the cycle's phases.
Nothing is evaluated here: each result comes from `sizing`.
"""

import math
import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ballscrew_wb.text import Text

MOST_TERMS = 12  # a longer sum is not written out

_NAME = re.compile(r"[^\W\d]\w*")
_SUM = re.compile(r"Σ\[([^\]]*)\]")
_NO_SYMBOLS = {"π", "Σ", "sin", "cos", "tan", "atan", "min", "max", "abs"}


class Term(NamedTuple):
    symbol: str
    label: str
    value: float | None
    unit: str
    formula: str = ""
    numbers: str = ""  # the formula with its numbers; empty where one is unknown


class Comparison(NamedTuple):
    """The symbols of a check's value and limit."""

    value: str
    relation: str
    limit: str
    source: Text


class Passage(NamedTuple):
    steps: list[Term]
    givens: list[Term]  # what the steps use, and do not derive
    remarks: list[str]


class Calculation:
    """Gathers the steps of one passage after another. What a passage derives, the later ones can use."""

    def __init__(self) -> None:
        self._known: dict[str, Term] = {}
        self._passage = Passage([], [], [])

    def __getitem__(self, symbol: str) -> float | None:
        return self._known[symbol].value

    def given(self, symbol: str, label: object, value: float | None, unit: str = "") -> None:
        self._known[symbol] = Term(symbol, str(label), value, unit)

    def step(
        self,
        symbol: str,
        label: object,
        formula: str,
        value: float | None,
        unit: str = "",
        over: Sequence[Mapping[str, float]] = (),
    ) -> None:
        """`over` holds the symbols that differ from phase to phase, for a sum."""
        names = [name for name in _NAME.findall(_SUM.sub("", formula)) if name not in _NO_SYMBOLS]
        summed = [name for part in _SUM.findall(formula) for name in _NAME.findall(part) if name not in _NO_SYMBOLS]
        names += [name for name in summed if over and name not in over[0]]
        self._use(names)
        values = [value, *(self[name] for name in names)]
        numbers = ""
        if len(over) <= MOST_TERMS and all(item is not None and math.isfinite(item) for item in values):
            written = _SUM.sub(lambda m: f"({' + '.join(self._filled(m[1], row) for row in over) or 0})", formula)
            numbers = self._filled(written, {})
        self._known[symbol] = Term(symbol, str(label), value, unit, formula, numbers)
        self._passage.steps.append(self._known[symbol])

    def remark(self, text: str, *symbols: str) -> None:
        self._use(symbols)
        self._passage.remarks.append(text)

    def finish(self, *also_used: str) -> Passage:
        self._use(also_used)
        passage, self._passage = self._passage, Passage([], [], [])
        return passage

    def _use(self, symbols: Sequence[str]) -> None:
        for term in (self._known[symbol] for symbol in symbols):
            if term not in self._passage.steps and term not in self._passage.givens:
                self._passage.givens.append(term)

    def _filled(self, formula: str, own: Mapping[str, float]) -> str:
        def operand(match: re.Match[str]) -> str:
            name = match[0]
            if name in _NO_SYMBOLS:
                return name
            text = number(own[name] if name in own else self[name])
            if name not in own and self._known[name].unit == "°":
                return f"{text}°"
            enclosed = formula[: match.start()].endswith("(") and formula[match.end() :].startswith(")")
            return f"({text})" if ("−" in text or "^" in text) and not enclosed else text

        return _NAME.sub(operand, formula)


def signed(sign: float, term: str) -> str:
    """`term` as it is added to a formula; nothing for a sign of 0."""
    return f" {'+' if sign > 0 else '−'} {term}" if sign else ""


def number(value: float | None) -> str:
    """Five digits, which keep a cube within 0.02 %."""
    if value is None:
        return "?"
    if math.isinf(value):
        return "∞"
    if value and not 1e-4 <= abs(value) < 1e7:
        digits, power = f"{value:.4e}".split("e")
        return f"{float(digits):g}·10^{int(power)}".replace("-", "−")
    return (f"{value:.0f}" if abs(value) >= 1e4 else f"{value + 0.0:.5g}").replace("-", "−")
