"""Gives each screw the smallest motor that drives it well, with its coupling or belt.

The motors are tried in turn, each on all the screws that have none yet, so the work grows as screws times motors.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ballscrew_wb.axis.axis import Axis
from ballscrew_wb.mechanics.arrays import Array
from ballscrew_wb.sizing.arrange.cycle import Cycle
from ballscrew_wb.sizing.arrange.drivetrain import Drivetrain
from ballscrew_wb.sizing.arrange.joining import DriveEnd, join, transmission_check
from ballscrew_wb.sizing.arrange.motor_load import MotorLoad, motor_loads, torque_share
from ballscrew_wb.sizing.arrange.torque import Train, drops_unpowered, load_inertia_kgm2
from ballscrew_wb.sizing.limit import FAIL, UNRATED, Check
from ballscrew_wb.sizing.shortlist.motors import MotorOption, motor_options, with_brake

#: A motor that keeps to these is taken before a smaller one that merely passes. The ratio is THK's for servos.
EASY_TORQUE, EASY_INERTIA_RATIO = 0.9, 10.0

Rows = NDArray[np.intp]


class Motoring(NamedTuple):
    drivetrain: Drivetrain
    train: Train  # with the motor's and the transmission's inertia, and the belt's true ratio
    load: MotorLoad
    joint: Check  # of the coupling or the belt


class _Trial(NamedTuple):
    """Sorts the best first."""

    excess: float  # the most used limit, if one is passed; else 0
    is_unrated: bool
    is_strained: bool
    motoring: Motoring

    @property
    def rank(self) -> tuple[float, bool, bool]:
        return self.excess, self.is_unrated, self.is_strained


class Motorist:
    """For one batch of designs. A brake must hold `held_nm` at each screw, and `losses` multiplies their torque."""

    def __init__(
        self,
        axis: Axis,
        cycle: Cycle,
        trains: Sequence[Train],
        ends: Sequence[DriveEnd],
        held_nm: Sequence[float],
        losses: float,
    ) -> None:
        self._axis, self._cycle, self._trains, self._ends, self._losses = axis, cycle, trains, ends, losses
        self._held_nm = held_nm
        self._table = np.array(trains)
        self._inertias = np.array([load_inertia_kgm2(axis, train) for train in trains])
        self._drops = np.array([drops_unpowered(axis, train) for train in trains])

    def choose(self) -> list[Motoring]:
        best: dict[int, _Trial] = {}
        nearest: dict[int, tuple[float, MotorOption]] = {}
        for option, rows in self._options():
            rows = np.array([n for n in rows if n not in best or any(best[n].rank)], dtype=np.intp)
            if not len(rows):
                continue
            # The bare motor first: a transmission only adds inertia, and choosing one takes longer.
            loads, shares = self._bare(option, rows)
            for n, share in zip(rows.tolist(), shares.tolist(), strict=True):
                if n not in nearest or share < nearest[n][0]:
                    nearest[n] = share, option
            for n, trial in self._joined(option, rows[shares <= 1], loads[shares <= 1]):
                if n not in best or trial.rank < best[n].rank:
                    best[n] = trial
        for option, _ in self._options():
            if len(rows := np.array([n for n in nearest if n not in best and nearest[n][1] is option], dtype=np.intp)):
                best.update(self._joined(option, rows, self._bare(option, rows)[0]))
        return [best[n].motoring for n in range(len(self._trains))]

    def check(self, drivetrain: Drivetrain) -> list[Motoring]:
        """With parts that are given. One that has no transmission is told why, as when it was chosen."""
        rows = np.arange(len(self._trains))
        if not (drivetrain.coupling or drivetrain.belt):
            loads = self._bare(drivetrain.option, rows)[0]
            return [trial.motoring for _, trial in self._joined(drivetrain.option, rows, loads)]
        return [trial.motoring for _, trial in self._tried(rows, [(drivetrain, None)] * len(rows))]

    def _options(self) -> list[tuple[MotorOption, Rows]]:
        """Each motor with the designs that it is for. A load that would drop gets the version with a brake."""
        every, found = np.arange(len(self._trains)), []
        for option in motor_options(self._axis):
            if (braked := with_brake(option, self._axis)) is option:
                found.append((option, every))
            else:
                found += [(option, every[~self._drops]), (braked, every[self._drops])]
        return found

    def _bare(self, option: MotorOption, rows: Rows) -> tuple[Array, Array]:
        trains = self._table[rows]
        trains[:, 7] = option.rotor_kgm2
        loads = motor_loads(self._cycle.of_designs(rows), trains, option, self._losses)
        return loads, self._shares(option, loads, self._inertia_ratios(option, rows, trains))

    def _joined(self, option: MotorOption, rows: Rows, loads: Array) -> list[tuple[int, _Trial]]:
        # A twentieth more, for the transmission's own inertia.
        peaks = zip(rows.tolist(), (1.05 * loads[:, 5]).tolist(), loads[:, 6].tolist(), strict=True)
        return self._tried(rows, [join(self._axis, option, self._ends[n], torque, rpm) for n, torque, rpm in peaks])

    def _tried(self, rows: Rows, joined: Sequence[tuple[Drivetrain, Check | None]]) -> list[tuple[int, _Trial]]:
        if not joined:
            return []
        option, trains = joined[0][0].option, self._table[rows]
        trains[:, 6] = [part.belt.belt.ratio if part.belt else self._axis.drive.ratio for part, _ in joined]
        trains[:, 7] = [option.rotor_kgm2 + part.transmission_kgm2 for part, _ in joined]
        loads = motor_loads(self._cycle.of_designs(rows), trains, option, self._losses)
        ratios = self._inertia_ratios(option, rows, trains)
        shares = self._shares(option, loads, ratios).tolist()
        strained = ((torque_share(loads) > EASY_TORQUE) | (ratios > EASY_INERTIA_RATIO)).tolist()
        trials = []
        for k, (n, (part, refusal)) in enumerate(zip(rows.tolist(), joined, strict=True)):
            load = MotorLoad(*loads[k].tolist())
            joint = transmission_check(part, load.peak_nm, load.top_rpm) or refusal
            assert joint  # parts that are given have a transmission
            share = max(shares[k], joint.utilisation or 0.0, self._brake_share(option, n, trains[k, 6]))
            excess = min(share, 1e9) if share > 1 or joint.status == FAIL else 0.0
            motoring = Motoring(part, Train(*trains[k].tolist()), load, joint)
            trials.append((n, _Trial(excess, joint.status == UNRATED, strained[k], motoring)))
        return trials

    def _inertia_ratios(self, option: MotorOption, rows: Rows, trains: Array) -> Array:
        if not option.rotor_kgm2:
            return np.zeros(len(rows))
        return (self._inertias[rows] / trains[:, 6] ** 2 + trains[:, 7]) / option.rotor_kgm2 - 1

    def _shares(self, option: MotorOption, loads: Array, inertia_ratios: Array) -> Array:
        """The most used of the motor's limits."""
        top_rpm = option.top_rpm
        if option.motor.kind == "stepper" and option.pulses:
            top_rpm = min(top_rpm, 60_000 * self._axis.motor.max_step_rate / option.pulses)
        return np.maximum.reduce(
            [torque_share(loads), loads[:, 6] / top_rpm, inertia_ratios / (option.max_inertia_ratio or math.inf)]
        )

    def _brake_share(self, option: MotorOption, n: int, ratio: float) -> float:
        if not (option.motor.brake and option.motor.brake_torque and self._drops[n]):
            return 0.0
        return option.safety * self._held_nm[n] / ratio / option.motor.brake_torque
