"""Quantities as people write them: "10 m/min", "3,5 kN"."""

import math
import re

from ballscrew_wb.errors import InputError
from ballscrew_wb.sizing.axis import GRAVITY_M_S2
from ballscrew_wb.text import Text, tr

_POUND_KG = 0.45359237

#: For each dimension, its units and their size in the unit of a bare number.
_UNITS: dict[str, dict[str, float]] = {
    "length": {"mm": 1, "um": 1e-3, "cm": 10, "m": 1000, "in": 25.4},
    "force": {"n": 1, "kn": 1000, "kgf": GRAVITY_M_S2, "lbf": _POUND_KG * GRAVITY_M_S2},
    "mass": {"kg": 1, "g": 1e-3, "t": 1000, "lb": _POUND_KG},
    "speed": {
        "mm/s": 1,
        "m/s": 1000,
        "mm/min": 1 / 60,
        "m/min": 1000 / 60,
        "in/s": 25.4,
        "in/min": 25.4 / 60,
    },
    "acceleration": {"mm/s2": 1, "m/s2": 1000, "g": 1000 * GRAVITY_M_S2},
    "angle": {"°": 1, "deg": 1, "rad": 180 / math.pi},
    "hours": {"h": 1},
    "seconds": {"s": 1, "ms": 1e-3, "min": 60, "h": 3600},
    "rpm": {"rpm": 1, "1/min": 1},
    "torque": {"nm": 1, "ncm": 0.01},
    "inertia": {"kgm2": 1, "kgcm2": 1e-4},
    "stiffness": {"n/um": 1, "kgf/um": GRAVITY_M_S2},
    "stress": {"mpa": 1, "n/mm2": 1},
    "temperature": {"°c": 1},
    "kelvin": {"k": 1},
    "percent": {"%": 1},
    "share": {"%": 0.01},
}

_EXPECTED = {
    "length": Text('a length, such as "1000 mm"'),
    "force": Text('a force, such as "2 kN"'),
    "mass": Text('a mass, such as "80 kg"'),
    "speed": Text('a speed, such as "250 mm/s"'),
    "acceleration": Text('an acceleration, such as "2 m/s²"'),
    "angle": Text('an angle, such as "30 deg"'),
    "hours": Text('a time, such as "20000 h"'),
    "seconds": Text('a time, such as "2 s"'),
    "rpm": Text('a speed of rotation, such as "3000 rpm"'),
    "torque": Text('a torque, such as "5 Nm"'),
}

_QUANTITY = re.compile(r"([+-]?(?:[0-9]+(?:[.,][0-9]*)?|[.,][0-9]+)(?:[eE][+-]?[0-9]+)?)\s*(.*)")
_THOUSANDS_OR_DECIMAL = re.compile(r"[+-]?[1-9][0-9]{0,2},[0-9]{3}")


def parse_quantity(text: str, dimension: str, default_unit: str = "") -> float:
    """The value in the unit of a bare number. The error's message continues a sentence about the value."""
    found = _QUANTITY.fullmatch(text.strip())
    unit = _plain_unit(found[2] or default_unit) if found else ""
    scale = _UNITS.get(dimension, {}).get(unit) if unit else 1.0
    if not found or scale is None:
        expected = _EXPECTED.get(dimension) or tr("a number")
        raise InputError(tr('is "{value}"; expected {expected}', value=text, expected=expected))
    if _THOUSANDS_OR_DECIMAL.fullmatch(found[1]):
        raise InputError(
            tr('is "{value}", where the comma may mark thousands or decimals; write it without', value=text)
        )
    return float(found[1].replace(",", ".")) * scale


def _plain_unit(unit: str) -> str:
    return re.sub(r"[\s^·*]", "", unit).lower().replace("²", "2").replace("µ", "u")
