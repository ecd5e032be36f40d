"""The units that people write, in English and in Spanish."""

import math
import re
import unicodedata
from functools import lru_cache

from ballscrew_wb.mechanics.gravity import GRAVITY_M_S2
from ballscrew_wb.text import Text, tr

_POUND_KG = 0.45359237
_POUND_N = _POUND_KG * GRAVITY_M_S2
_SECONDS = {
    "s sec secs second seconds seg segundo segundos": 1.0,
    "ms msec": 1e-3,
    "us": 1e-6,
    "min mins minute minutes minuto minutos": 60.0,
    "h hr hrs hour hours hora horas": 3600.0,
}

#: For each dimension, the plain spellings of each unit and its size in the unit of a bare number.
_SPELLINGS: dict[str, dict[str, float]] = {
    "length": {"mm": 1, "um": 1e-3, "cm": 10, "m": 1000, 'in inch inches " pulg': 25.4, "ft": 304.8},
    "force": {
        "n newton newtons": 1,
        "dan": 10,
        "kn": 1000,
        "kgf kp": GRAVITY_M_S2,
        "tf": 1000 * GRAVITY_M_S2,
        "lbf": _POUND_N,
    },
    "mass": {"kg kgs": 1, "g": 1e-3, "t": 1000, "lb lbs": _POUND_KG},
    "speed": {
        "mm/s mm/sec mm/seg mms1": 1,
        "cm/s": 10,
        "m/s m/sec m/seg": 1000,
        "mm/min": 1 / 60,
        "m/min": 1000 / 60,
        "in/s in/sec ips": 25.4,
        "in/min ipm": 25.4 / 60,
        "ft/min": 304.8 / 60,
    },
    "acceleration": {"mm/s2": 1, "m/s2": 1000, "in/s2": 25.4, "g": 1000 * GRAVITY_M_S2},
    "angle": {"° deg degree degrees grados": 1, "rad": 180 / math.pi},
    "hours": {names: seconds / 3600 for names, seconds in _SECONDS.items()},
    "seconds": _SECONDS,
    "rpm": {"rpm 1/min min1 rev/min r/min u/min": 1, "rev/s rps": 60, "rad/s": 30 / math.pi, "°/s deg/s": 1 / 6},
    "torque": {
        # Motor sellers leave out the f of a force, and write a stroke for the dot.
        "nm n/m": 1,
        "ncm n/cm cnm": 0.01,
        "nmm mnm": 1e-3,
        "danm": 10,
        "knm": 1000,
        "gfcm gcm gf/cm g/cm": GRAVITY_M_S2 / 1e5,
        "kgfmm kgmm": GRAVITY_M_S2 / 1000,
        "kgfcm kgcm kgf/cm kg/cm kpcm": GRAVITY_M_S2 / 100,
        "kgfm kgm kpm": GRAVITY_M_S2,
        "lbfin inlbf lbin inlb lbsin inlbs lb/in in/lb in/lbs": _POUND_N * 0.0254,
        "lbfft ftlbf lbft ftlb lbsft ftlbs lb/ft ft/lb ft/lbs": _POUND_N * 0.3048,
        "ozin ozfin inoz inozf oz/in in/oz ozinch": _POUND_N * 0.0254 / 16,
    },
    "inertia": {"kgm2": 1, "kgcm2": 1e-4, "kgmm2": 1e-6, "gcm2": 1e-7},
    "stiffness": {"n/um kn/mm": 1, "kn/um": 1000, "n/mm": 1e-3, "kgf/um": GRAVITY_M_S2},
    "stress": {"mpa n/mm2": 1, "psi": _POUND_N / 25.4**2},
    "temperature": {"°c c degc": 1},
    "kelvin": {"k °c": 1},
    "voltage": {"v vdc volt volts": 1},
    "current": {"a amp amps a/phase": 1, "ma": 1e-3},
    "resistance": {"ohm ohms ω": 1},
    "inductance": {"mh": 1, "uh": 1e-3},
    "frequency": {"khz": 1, "hz": 1e-3, "mhz": 1000},
    "dn": {"mm/min mmrpm": 1},
    "percent": {"% percent pct": 1},
    "share": {"% percent pct": 0.01},
}
_SIZES = {
    dimension: {name: float(size) for names, size in units.items() for name in names.split()}
    for dimension, units in _SPELLINGS.items()
}

_INCH_MARKS = dict.fromkeys(map(ord, "″”“"), '"')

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
    "inertia": Text('an inertia, such as "1.2 kg cm²"'),
    "stiffness": Text('a stiffness, such as "300 N/µm"'),
    "stress": Text('a stress, such as "300 MPa"'),
    "temperature": Text('a temperature, such as "20 °C"'),
    "kelvin": Text('a difference of temperature, such as "5 K"'),
    "voltage": Text('a voltage, such as "48 V"'),
    "current": Text('a current, such as "2.8 A"'),
    "resistance": Text('a resistance, such as "1.1 ohm"'),
    "inductance": Text('an inductance, such as "3.6 mH"'),
    "frequency": Text('a frequency, such as "200 kHz"'),
    "percent": Text('a percentage, such as "20 %"'),
    "share": Text('a share, such as 0.5 or "50 %"'),
}


@lru_cache(maxsize=256)
def unit_size(unit: str, dimension: str) -> float | None:
    """What a number in `unit` is multiplied by; None if it is no unit of the dimension."""
    return _SIZES.get(dimension, {}).get(_plain(unit)) if unit else 1.0


def is_unit(word: str) -> bool:
    plain = _plain(word)
    return any(plain in sizes for sizes in _SIZES.values())


def is_in_inches(unit: str) -> bool:
    return _plain(unit).partition("/")[0] in ("in", "inch", "inches", '"', "pulg", "ips", "ipm")


def expectation(dimension: str, unit: str = "") -> str:
    """What should stand where `unit` does."""
    if dimension == "force" and unit and unit_size(unit, "mass"):
        return tr('a force, such as "2 kN", and this is a mass; for its weight write kgf or lbf')
    return str(_EXPECTED.get(dimension) or tr("a number"))


def _plain(unit: str) -> str:
    # Spanish keyboards have º for the degree sign.
    unit = unicodedata.normalize("NFKC", unit.replace("º", "°").translate(_INCH_MARKS).replace("''", '"')).lower()
    return re.sub(r"[\s^·⋅•∙・×*.−–-]", "", unit).replace("μ", "u")
