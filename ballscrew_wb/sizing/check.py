"""One comparison of a figure with its limit."""

import math
from typing import NamedTuple

from ballscrew_wb.text import Text

PASS, FAIL, UNRATED = "pass", "fail", "unrated"

LABELS = {
    "life": Text("Nut life"),
    "static": Text("Static load"),
    "critical_speed": Text("Critical speed"),
    "dn": Text("Ball speed (DN)"),
    "buckling": Text("Buckling"),
    "strength": Text("Shaft stress"),
    "length": Text("Screw length"),
    "stroke": Text("Stroke"),
    "support_load": Text("Support load"),
    "support_life": Text("Support life"),
    "bushing": Text("Bushing torque"),
    "motor_speed": Text("Motor speed"),
    "motor_torque": Text("Motor torque"),
}

_ROUNDING = 1e-9  # a value that equals its limit passes


class Check(NamedTuple):
    value: float | None
    limit: float | None
    unit: str
    utilisation: float | None  # 1 at the limit; None when unrated
    status: str
    note: Text | None = None  # what is compared, if that is not plain; when unrated, how to get it rated


def at_most(value: float | None, limit: float | None, unit: str, unrated: Text | None = None) -> Check:
    if value is None or limit is None:
        return Check(value, limit, unit, None, UNRATED, unrated)
    used = value / limit if limit > 0 else (math.inf if value > limit else 1.0)
    return Check(value, limit, unit, used, PASS if used <= 1 + _ROUNDING else FAIL)


def at_least(value: float | None, limit: float, unit: str, unrated: Text | None = None) -> Check:
    if value is None:
        return Check(value, limit, unit, None, UNRATED, unrated)
    used = limit / value if value > 0 else math.inf
    return Check(value, limit, unit, used, PASS if used <= 1 + _ROUNDING else FAIL)
