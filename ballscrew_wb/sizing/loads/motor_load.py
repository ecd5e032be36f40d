"""How much of a motor each design uses, phase by phase, for many designs at once."""

from typing import Generic, NamedTuple

import numpy as np

from ballscrew_wb.mechanics.arrays import Array, Figure
from ballscrew_wb.sizing.loads.cycle import Cycle
from ballscrew_wb.sizing.loads.torque import TorqueModel, breaking_away, phase_torques_nm, reaching_torque_nm, rms
from ballscrew_wb.sizing.shortlist.motors import MotorOption

_NOTHING_NM = 1e-12


class MotorLoad(NamedTuple, Generic[Figure]):
    """Each torque that is needed includes the safety factor."""

    needed_nm: Figure  # in the phase that comes nearest to the curve
    available_nm: Figure  # in that phase
    at_rpm: Figure  # its speed
    rms_nm: Figure
    continuous_nm: Figure  # at the cycle's mean speed; infinite where that is not checked
    peak_nm: Figure  # without the safety factor; it sizes the coupling or the belt
    top_rpm: Figure


class ScrewDemand(NamedTuple):
    """What each design's screw asks in each phase. It is the same for every motor, so it is worked out once."""

    starting_nm: Array  # every phase is taken to break away
    running_nm: Array
    reaching_nm: Array  # to build up a force that is then held
    acceleration: Array  # rad/s²
    top_rpm: Array
    share: Array  # of the cycle's time
    mean_rpm: Array  # a column

    @classmethod
    def of(cls, cycle: Cycle, model: TorqueModel[Array]) -> "ScrewDemand":
        def for_each_design(values: Array) -> Array:
            return np.broadcast_to(values, cycle.rpm.shape)

        at_rest_n = np.abs(cycle.force) * (cycle.direction == 0)
        return cls(
            starting_nm=phase_torques_nm(cycle, breaking_away(model)).screw,
            running_nm=phase_torques_nm(cycle, model).screw,
            reaching_nm=reaching_torque_nm(at_rest_n, breaking_away(model)),
            acceleration=for_each_design(cycle.acceleration),
            top_rpm=cycle.top_rpm,
            share=for_each_design(cycle.share),
            mean_rpm=(cycle.rpm * cycle.share).sum(axis=1, keepdims=True),
        )


def motor_loads(
    demand: ScrewDemand, ratio: Array, rotor_kgm2: Array, option: MotorOption, losses: float
) -> MotorLoad[Array]:
    """`rotor_kgm2` is all that turns at the motor's speed. `losses` multiplies the torque."""
    of_rotor = rotor_kgm2 * ratio * demand.acceleration
    needed = np.maximum(np.abs(demand.starting_nm / ratio + of_rotor), demand.reaching_nm / ratio)
    rpm = demand.top_rpm * ratio
    # A ramp passes all speeds below its top, and ramps also lead to the phases of a table. So it is the least torque.
    available = option.peak.least_up_to(rpm)
    worst = (needed / np.maximum(available, _NOTHING_NM)).argmax(axis=1, keepdims=True)
    factor, mean_rpm = losses * option.safety, demand.mean_rpm * ratio
    return MotorLoad(
        needed_nm=factor * np.take_along_axis(needed, worst, axis=1),
        available_nm=np.take_along_axis(available, worst, axis=1),
        at_rpm=np.take_along_axis(rpm, worst, axis=1),
        rms_nm=factor * rms(demand.running_nm / ratio + of_rotor, demand.share),
        continuous_nm=option.continuous.at(mean_rpm) if option.continuous else np.full_like(mean_rpm, np.inf),
        peak_nm=losses * needed.max(axis=1, keepdims=True),
        top_rpm=rpm.max(axis=1, keepdims=True),
    )


def torque_share(load: MotorLoad[Array]) -> Array:
    """Of the curves, by peak or by RMS, whichever is more."""
    by_peak = load.needed_nm / np.maximum(load.available_nm, _NOTHING_NM)
    return np.maximum(by_peak, load.rms_nm / np.maximum(load.continuous_nm, _NOTHING_NM))
