"""One comparison of a figure with its limit."""

import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ballscrew_wb.text import Text, figure, tr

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
    "inertia_ratio": Text("Inertia ratio"),
    "cover": Text("Cover length"),
    "lead_accuracy": Text("Lead accuracy"),
    "backlash": Text("Backlash"),
    "stiffness": Text("Stiffness"),
    "temperature": Text("Temperature"),
    "pv": Text("Heat of sliding (p·v)"),
    "wear": Text("Wear life"),
    "self_locking": Text("Self-locking"),
    "hub": Text("Hub diameter"),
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
    used = value / limit if limit > 0 else (math.inf if value > limit else 0.0)
    return Check(value, limit, unit, used, PASS if used <= 1 + _ROUNDING else FAIL)


def at_least(value: float | None, limit: float, unit: str, unrated: Text | None = None) -> Check:
    if value is None:
        return Check(value, limit, unit, None, UNRATED, unrated)
    used = limit / value if value > 0 else math.inf
    return Check(value, limit, unit, used, PASS if used <= 1 + _ROUNDING else FAIL)


def noted(check: Check, note: Text) -> Check:
    """The check with a word on what it compares. An unrated one keeps its word on how to get it rated."""
    return check if check.note else Check(*check[:5], note)


def worst(*checks: Check) -> Check:
    """Of several limits under one name: a failed one, else an unrated one, else the most used."""
    return max(checks, key=lambda check: (check.status == FAIL, check.status == UNRATED, check.utilisation or 0.0))


def overall_status(checks: Mapping[str, Check]) -> str:
    """A whole part's status: it is a plain pass only if every check is rated and passes."""
    return worst(*checks.values()).status


def verdict_text(part: str, passes: bool, governing: str, check: Check, unrated: Sequence[str]) -> str:
    """A part's result in a sentence, with every check that could not be rated."""
    label, percent = LABELS[governing], percent_figure(check.utilisation or 0.0)
    if passes:
        text = tr(
            "{part} passes. Closest to its limit: {check}, at {percent} %.", part=part, check=label, percent=percent
        )
    else:
        text = tr(
            "{part} fails. Furthest past its limit: {check}, at {percent} %.", part=part, check=label, percent=percent
        )
    if unrated:
        text += " " + tr("Not rated: {checks}.", checks=", ".join(str(LABELS[name]) for name in unrated))
    return text


def percent_figure(utilisation: float) -> str:
    """Whole percent, rounded up, so that a failure never reads 100."""
    return figure(math.ceil(100 * utilisation - 1e-6) if math.isfinite(utilisation) else utilisation)
