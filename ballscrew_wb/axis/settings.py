"""Describes each input once. The axis file, the document's properties and the panel are built from this."""

import math
from dataclasses import MISSING, dataclass, field, fields
from functools import cache
from typing import Any, ClassVar

from ballscrew_wb.errors import SettingError, excerpt, nearest_hint
from ballscrew_wb.text import Text, tr

#: The unit of a bare number of each dimension. "text", "choice" and "flag" settings have none.
UNITS = {
    "length": "mm",
    "force": "N",
    "mass": "kg",
    "speed": "mm/s",
    "acceleration": "mm/s²",
    "angle": "°",
    "hours": "h",
    "seconds": "s",
    "rpm": "rpm",
    "torque": "N m",
    "inertia": "kg m²",
    "stiffness": "N/µm",
    "stress": "MPa",
    "temperature": "°C",
    "kelvin": "K",
    "voltage": "V",
    "current": "A",
    "resistance": "ohm",
    "inductance": "mH",
    "frequency": "kHz",
    "percent": "%",
    "share": "",  # 0 to 1, which people also write as a percentage
    "number": "",
    "count": "",
}

# Far outside any machine, yet their cubes and quotients stay finite.
LARGEST, SMALLEST = 1e9, 1e-9


@dataclass(frozen=True)
class Setting:
    dimension: str
    prop: str  # the FreeCAD property; empty where the model supplies the value
    label: Text
    help: Text
    default: Any
    low: float = 0.0
    high: float = LARGEST
    positive: bool = False
    choices: tuple[str, ...] = ()
    many: bool = False  # a list of values

    @property
    def unit(self) -> str:
        return UNITS.get(self.dimension, "")

    def problem(self, value: Any) -> str | None:
        """What is wrong with one value, as the rest of a sentence that starts with the setting's name."""
        if self.choices and value not in self.choices:
            return tr('is "{value}"; {hint}', value=excerpt(value), hint=nearest_hint(str(value), self.choices))
        if self.dimension not in UNITS:
            return None
        if self.low <= value <= self.high and (abs(value) >= SMALLEST or not (value or self.positive)):
            return None
        shown = f"{value:g} {self.unit}".strip()
        if not math.isfinite(value):
            return tr("is {value}; expected a finite number", value=value)
        if self.positive and value <= 0:
            return tr("is {value}; it must be greater than 0", value=shown)
        if value < self.low or 0 < abs(value) < SMALLEST:
            low = self.low if value < self.low else SMALLEST
            return tr("is {value}; it must be at least {low:g}", value=shown, low=low)
        if self.dimension == "share" and 1 < value <= 100 * self.high:
            return tr('is {value}; it must be at most {high:g}, or else "{value} %"', value=shown, high=self.high)
        return tr("is {value}; it must be at most {high:g}", value=shown, high=self.high)


def setting(dimension: str, prop: str, label: Text, help: Text, default: Any = MISSING, **rules: Any) -> Any:
    """A dataclass field that is an input of the axis."""
    return field(default=default, metadata={"setting": Setting(dimension, prop, label, help, default, **rules)})


@cache
def _settings(section: Any) -> dict[str, Setting]:
    return {item.name: item.metadata["setting"] for item in fields(section) if item.metadata}


class Section:
    """A table of the axis file. It checks its settings when it is made."""

    name: ClassVar[str]

    @classmethod
    def settings(cls) -> dict[str, Setting]:
        return _settings(cls)  # type: ignore[arg-type]

    def __post_init__(self) -> None:
        for key, described in self.settings().items():
            value = getattr(self, key)
            if value is described.default:
                continue
            for item in value if described.many else (value,):
                if problem := described.problem(item):
                    raise SettingError(self.name, key, problem)
        self._check()

    def _check(self) -> None:
        """Rules that involve several settings."""
