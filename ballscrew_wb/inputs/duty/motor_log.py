"""The force on the nut of an existing axis, from the torque of its motor. In doubt, the larger force is taken."""

import math

import numpy as np

from ballscrew_wb.axis.settings import SMALLEST
from ballscrew_wb.inputs.duty.log_settings import LogSettings
from ballscrew_wb.inputs.duty.slopes import slopes
from ballscrew_wb.mechanics.arrays import Array
from ballscrew_wb.text import tr

#: Assumed: a ball screw behind a belt or a gear, driven backwards.
_BACKWARDS = 0.8
#: Below this share of the top speed, friction may act either way.
_STILL = 0.002


def nut_force(time: Array, torque: Array, speed: Array, travel_mm: float, old: LogSettings) -> tuple[Array, list[str]]:
    """The force at each sample, and what was assumed. `travel_mm` is the nut's in one turn of the motor."""
    forwards, backwards = (old.efficiency, 2 - 1 / old.efficiency) if old.efficiency else (1.0, _BACKWARDS)
    radians_per_mm = 2 * math.pi / travel_mm
    notes = [
        tr(
            "The torque is converted through a lead of {lead:g} mm and a ratio of {ratio:g}, at an efficiency of "
            "{forwards:.0f} % while the motor drives and {backwards:.0f} % while it brakes or holds. "
            "That does not fit a screw that locks itself.",
            lead=old.lead,
            ratio=old.ratio,
            forwards=100 * forwards,
            backwards=100 * backwards,
        )
    ]
    work = torque * speed * np.diff(time, append=time[-1])
    if work.sum() < -0.01 * np.abs(work).sum():
        # Over whole cycles a motor does work. This one is part of a cycle, or its torque counts the other way.
        notes.append(tr("The motor takes in more work than it gives, so all of its torque counts as braking."))
        forwards = 1 / backwards
    elif old.inertia:
        acceleration = np.interp(time, (time[:-1] + time[1:]) / 2, slopes(time, speed))
        torque = torque - old.inertia * acceleration * radians_per_mm
    if not old.inertia or forwards > 1:
        notes.append(
            tr(
                "The rotating inertia is not taken off: the force is too high in most ramps, "
                "and too low where the axis slows down against a load."
            )
        )
    # Friction takes from the motor's torque while that drives, and helps it while it brakes or holds.
    drives = (torque * speed > 0) & (np.abs(speed) > _STILL * np.abs(speed).max())
    force = torque * 1000 * radians_per_mm * np.where(drives, forwards, 1 / backwards)
    return np.where(np.abs(force) < SMALLEST, 0.0, force), notes
