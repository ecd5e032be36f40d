"""How much of a motor each design uses, phase by phase, for many designs at once."""

from typing import NamedTuple

import numpy as np

from ballscrew_wb.mechanics.arrays import Array
from ballscrew_wb.sizing.arrange.cycle import Cycle
from ballscrew_wb.sizing.arrange.torque import phase_torques_nm, reaching_torque_nm
from ballscrew_wb.sizing.shortlist.motors import MotorOption

_NOTHING_NM = 1e-12


class MotorLoad(NamedTuple):
    """Each torque that is needed includes the safety factor."""

    needed_nm: float  # in the phase that comes nearest to the curve
    available_nm: float  # in that phase
    at_rpm: float  # its speed
    rms_nm: float
    continuous_nm: float  # at the cycle's mean speed; infinite where that is not checked
    peak_nm: float  # without the safety factor; it sizes the coupling or the belt
    top_rpm: float


def needed_and_available_nm(cycle: Cycle, trains: Array, option: MotorOption) -> tuple[Array, Array]:
    """For each design and phase. A ramp passes all speeds below its top, so it gets the least torque among them."""
    stuck = trains.copy()
    stuck[:, 1] = trains[:, 2]  # every phase is taken to break away
    lead, from_rest, drag, ratio = (trains[:, [column]] for column in (0, 2, 4, 6))
    reaching = reaching_torque_nm(np.abs(cycle.force) * (cycle.direction == 0), lead, from_rest, drag) / ratio
    needed = np.maximum(np.abs(phase_torques_nm(cycle, stuck)[1]), reaching)
    # Only a motion says where its ramps are. A table's phases are reached by ramps too, so it is always the least.
    return needed, option.peak.least_up_to(cycle.top_rpm * ratio)


def motor_loads(cycle: Cycle, trains: Array, option: MotorOption, losses: float) -> Array:
    """A row of `MotorLoad` for each train. `losses` multiplies the torque, as the safety factor does."""
    needed, available = needed_and_available_nm(cycle, trains, option)
    rpm, rows = cycle.top_rpm * trains[:, [6]], np.arange(len(trains))
    worst = (needed / np.maximum(available, _NOTHING_NM)).argmax(axis=1)
    running = phase_torques_nm(cycle, trains)[1]
    mean_rpm = (cycle.rpm * cycle.share).sum(axis=1) * trains[:, 6]
    factor = losses * option.safety
    columns = (
        factor * needed[rows, worst],
        available[rows, worst],
        rpm[rows, worst],
        factor * np.sqrt((running * running * cycle.share).sum(axis=1)),
        option.continuous.at(mean_rpm) if option.continuous else np.full(len(trains), np.inf),
        losses * needed.max(axis=1),
        rpm.max(axis=1),
    )
    return np.stack(columns, axis=1)


def torque_share(loads: Array) -> Array:
    """Of the curves, by peak or by RMS, whichever is more."""
    return np.maximum(
        loads[:, 0] / np.maximum(loads[:, 1], _NOTHING_NM), loads[:, 3] / np.maximum(loads[:, 4], _NOTHING_NM)
    )
