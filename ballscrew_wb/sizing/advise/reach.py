"""The top speed and acceleration that a design's own parts can reach. Each is found by checking the faster axis."""

import math
from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

from ballscrew_wb.axis.axis import Axis
from ballscrew_wb.errors import InputError
from ballscrew_wb.sizing.advise.changes import rounded
from ballscrew_wb.sizing.arrange.kept import KeptParts
from ballscrew_wb.sizing.check.evaluate import evaluate
from ballscrew_wb.sizing.check.registry import LABELS
from ballscrew_wb.sizing.design import Design
from ballscrew_wb.sizing.figures.shaft_model import whirl_and_sag
from ballscrew_wb.text import Text

_LIVES = ("life", "support_life", "wear")  # these depend on how much it runs, and stop no single move
_WIDEST = 1e4  # of the search, as a factor on what is asked
_RAMPS_FILL_STROKE = Text("the ramps, which fill the stroke")
_RAMPS_FILL_MOVE = Text("the ramps, which fill the fastest move")
_REAL_SHAFT = Text("whirl of the real shaft")


class Reach(NamedTuple):
    value: float
    limit: Text  # what stops it there


def top_speed(design: Design) -> Reach | None:
    """In mm/s, at the axis's acceleration; moves all speed up in proportion. None for a load that is only held."""
    axis = design.axis
    asked = (design.results["max_speed_rpm"] or 0.0) * design.nut.screw.lead / 60

    def at(speed: float) -> Axis:
        if axis.moves:
            return replace(axis, moves=tuple(leg.stated(speed=leg.top * speed / asked) for leg in axis.legs))
        if axis.motion:
            return axis.changed("motion", speed=speed, acceleration=axis.motion.ramp)
        factor = speed / asked
        duty = (replace(p, rpm=p.rpm and p.rpm * factor, speed=p.speed and p.speed * factor) for p in axis.duty)
        return replace(axis, duty=tuple(duty))

    if not asked:
        return None
    ramp = axis.motion.ramp if axis.motion else None
    filled = Reach(math.sqrt(ramp * design.layout.stroke) if ramp else math.inf, _RAMPS_FILL_STROKE)
    if axis.moves:
        filled = Reach(max(leg.fastest for leg in axis.legs if math.isclose(leg.top, asked)), _RAMPS_FILL_MOVE)
    whirl_rpm = whirl_and_sag(design)[0] if axis.root_is_known else math.inf
    ceiling = min(
        filled,
        Reach(whirl_rpm * design.nut.screw.lead / 60, _REAL_SHAFT),
        Reach(_WIDEST * asked, LABELS["motor_speed"]),
        key=lambda reach: reach.value,
    )
    return _highest(design, at, ceiling)


def top_acceleration(design: Design) -> Reach | None:
    """In mm/s², up to the axis's speed; moves all quicken in proportion. None where the cycle has no ramps."""
    axis = design.axis
    if axis.moves:
        asked = max(leg.acceleration for leg in axis.legs) or 1000.0

        def at(value: float) -> Axis:
            moves = (leg.stated(acceleration=value * (leg.acceleration or asked) / asked) for leg in axis.legs)
            return replace(axis, moves=tuple(moves))

        return _highest(design, at, Reach(_WIDEST * asked, LABELS["motor_torque"]))
    if not axis.motion or not axis.motion.speed:
        return None
    ceiling = Reach(_WIDEST * (axis.motion.ramp or 1000.0), LABELS["motor_torque"])
    return _highest(design, lambda value: axis.changed("motion", acceleration=value), ceiling)


def controller_limits(design: Design) -> tuple[float | None, float | None]:
    """A top speed and an acceleration that were checked together. A controller has one acceleration for all moves."""
    axis, results = design.axis, design.results
    if not axis.moves:
        return results["top_speed_mm_s"], axis.motion.ramp if axis.motion else None
    asked = Reach(max(leg.acceleration for leg in axis.legs), LABELS["motor_torque"])
    if not asked.value or not (ramp := _highest(design, lambda value: _at_one_ramp(axis, value), asked)):
        return None, None
    [alike] = evaluate(_at_one_ramp(axis, ramp.value), [design.nut], KeptParts.of(design.layout))
    speed = top_speed(alike)
    return speed.value if speed else None, ramp.value


def _at_one_ramp(axis: Axis, acceleration: float) -> Axis:
    return replace(axis, moves=tuple(leg.stated(acceleration=acceleration) for leg in axis.legs))


def _highest(design: Design, at: Callable[[float], Axis], ceiling: Reach) -> Reach | None:
    """None if it fails however gently it runs."""
    kept = KeptParts.of(design.layout)

    def stopped_by(value: float) -> str | None:
        try:
            [tried] = evaluate(at(value), [design.nut], kept)
        except InputError:  # beyond the range of the setting
            return "motor_speed"
        failed = (name for name in tried.failed if name not in _LIVES)
        return max(failed, key=lambda name: tried.checks[name].utilisation or 0.0, default=None)

    if not (name := stopped_by(ceiling.value)):
        return Reach(rounded(ceiling.value), ceiling.limit)
    high = ceiling.value
    while (stop := stopped_by(low := high / 8)) and high > ceiling.value / _WIDEST**2:
        high, name = low, stop
    if stop:
        return None
    while high / low > 1.003:
        middle = math.sqrt(low * high)
        if stop := stopped_by(middle):
            high, name = middle, stop
        else:
            low = middle
    # The rounded figure above `low` may pass too, as an asked speed at exactly its limit does.
    best = rounded(high) if rounded(high) <= low or not stopped_by(rounded(high)) else rounded(low)
    return Reach(best, LABELS[name])
