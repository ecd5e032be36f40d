"""Gives each screw the smallest motor that drives it well, with its coupling or belt.

The motors are tried in turn, each on all the screws that have none yet, so the work grows as screws times motors.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ballscrew_wb.axis.axis import Axis
from ballscrew_wb.mechanics.arrays import Array
from ballscrew_wb.sizing.arrange.transmission import DriveEnd, choose_transmission, transmission_check
from ballscrew_wb.sizing.layout.drivetrain import Drivetrain
from ballscrew_wb.sizing.limit import FAIL, UNRATED, Check
from ballscrew_wb.sizing.loads.columns import Rows, of_rows, per_design, stacked, unstacked
from ballscrew_wb.sizing.loads.cycle import Cycle
from ballscrew_wb.sizing.loads.motor_load import MotorLoad, ScrewDemand, motor_loads, torque_share
from ballscrew_wb.sizing.loads.torque import TorqueModel, drops_unpowered, load_inertia_kgm2
from ballscrew_wb.sizing.shortlist.motors import MotorOption, motor_options, with_brake

#: A motor that keeps to these is taken before a smaller one that merely passes. The ratio is THK's for servos.
EASY_TORQUE, EASY_INERTIA_RATIO = 0.9, 10.0
_FOR_THE_TRANSMISSION = 1.05  # on the bare motor's torque, for the inertia of a transmission that is not yet chosen


class DrivenScrew(NamedTuple):
    """What a motor must suit."""

    model: TorqueModel[float]
    end: DriveEnd
    braking_nm: float  # that a brake must hold, at the screw


class MotorFit(NamedTuple):
    drivetrain: Drivetrain
    model: TorqueModel[float]  # with the motor's and the transmission's inertia, and the belt's true ratio
    load: MotorLoad[float]
    transmission: Check  # of the coupling or the belt


class _Rank(NamedTuple):
    """The lower is the better, and one that is all zero cannot be bettered."""

    excess: float  # the most used limit, if one is passed; else 0
    is_unrated: bool
    is_strained: bool


class _Trial(NamedTuple):
    rank: _Rank
    fit: MotorFit


class _Usage(NamedTuple):
    """Of one motor by some screws, in columns."""

    load: MotorLoad[Array]
    inertia_ratio: Array
    share: Array  # of the most used of its limits


class MotorSelector:
    """For one batch of designs. `losses` multiplies their torque."""

    def __init__(self, axis: Axis, cycle: Cycle, screws: Sequence[DrivenScrew], losses: float) -> None:
        self._axis, self._screws, self._losses = axis, screws, losses
        models: TorqueModel[Array] = stacked([screw.model for screw in screws])
        self._demand = ScrewDemand.of(cycle, models)
        self._inertias = load_inertia_kgm2(axis, models)
        self._drops = np.array([drops_unpowered(axis, screw.model) for screw in screws])

    def choose(self) -> list[MotorFit]:
        best: dict[int, _Trial] = {}
        nearest: dict[int, tuple[float, MotorOption]] = {}
        options = self._options()
        for option, suited in options:
            rows = np.array([n for n in suited.tolist() if n not in best or any(best[n].rank)], dtype=np.intp)
            if not len(rows):
                continue
            # The bare motor first: a transmission only adds inertia, and choosing one takes longer.
            bare = self._bare(option, rows)
            for n, share in zip(rows.tolist(), bare.share.ravel().tolist(), strict=True):
                if n not in nearest or share < nearest[n][0]:
                    nearest[n] = share, option
            holds = bare.share.ravel() <= 1
            for n, trial in self._with_transmission(option, rows[holds], of_rows(bare.load, holds)).items():
                if n not in best or trial.rank < best[n].rank:
                    best[n] = trial
        for option, _ in options:
            rows = np.array([n for n in nearest if n not in best and nearest[n][1] is option], dtype=np.intp)
            if len(rows):
                best |= self._with_transmission(option, rows, self._bare(option, rows).load)
        return [best[n].fit for n in range(len(self._screws))]

    def check(self, drivetrain: Drivetrain) -> list[MotorFit]:
        """With parts that are given. One that has no transmission is told why, as when it was chosen."""
        rows, option = np.arange(len(self._screws)), drivetrain.option
        if drivetrain.coupling or drivetrain.belt:
            trials = self._tried(option, rows, [(drivetrain, None)] * len(rows))
        else:
            trials = self._with_transmission(option, rows, self._bare(option, rows).load)
        return [trial.fit for trial in trials.values()]

    def _options(self) -> list[tuple[MotorOption, Rows]]:
        """Each motor with the designs that it is for. A load that would drop gets the version with a brake."""
        every, found = np.arange(len(self._screws)), []
        for option in motor_options(self._axis):
            if (braked := with_brake(option, self._axis)) is option:
                found.append((option, every))
            else:
                found += [(option, every[~self._drops]), (braked, every[self._drops])]
        return found

    def _bare(self, option: MotorOption, rows: Rows) -> _Usage:
        return self._usage(option, rows, per_design([self._axis.drive.ratio]), per_design([option.rotor_kgm2]))

    def _with_transmission(self, option: MotorOption, rows: Rows, bare: MotorLoad[Array]) -> dict[int, _Trial]:
        chosen = [
            choose_transmission(
                self._axis, option, self._screws[n].end, _FOR_THE_TRANSMISSION * load.peak_nm, load.top_rpm
            )
            for n, load in zip(rows.tolist(), unstacked(bare), strict=True)
        ]
        return self._tried(option, rows, chosen) if chosen else {}

    def _tried(
        self, option: MotorOption, rows: Rows, chosen: Sequence[tuple[Drivetrain, Check | None]]
    ) -> dict[int, _Trial]:
        """Each drivetrain comes with the reason why it has no transmission, if it has none."""
        ratios = [part.belt.belt.ratio if part.belt else self._axis.drive.ratio for part, _ in chosen]
        rotors = [option.rotor_kgm2 + part.transmission_kgm2 for part, _ in chosen]
        usage = self._usage(option, rows, per_design(ratios), per_design(rotors))
        loads, shares = unstacked(usage.load), usage.share.ravel().tolist()
        strained = (torque_share(usage.load) > EASY_TORQUE) | (usage.inertia_ratio > EASY_INERTIA_RATIO)
        trials = {}
        for k, (n, (part, refusal)) in enumerate(zip(rows.tolist(), chosen, strict=True)):
            check = transmission_check(part, loads[k].peak_nm, loads[k].top_rpm) or refusal
            assert check  # parts that are given have a transmission
            share = max(shares[k], check.utilisation or 0.0, self._brake_share(option, n, ratios[k]))
            excess = min(share, 1e9) if share > 1 or check.status == FAIL else 0.0
            model = self._screws[n].model._replace(ratio=ratios[k], rotor_kgm2=rotors[k])
            rank = _Rank(excess, check.status == UNRATED, bool(strained[k, 0]))
            trials[n] = _Trial(rank, MotorFit(part, model, loads[k], check))
        return trials

    def _usage(self, option: MotorOption, rows: Rows, ratio: Array, rotor_kgm2: Array) -> _Usage:
        load = motor_loads(of_rows(self._demand, rows), ratio, rotor_kgm2, option, self._losses)
        inertia_ratio = np.zeros((len(rows), 1))
        if option.rotor_kgm2:
            inertia_ratio = (self._inertias[rows] / ratio**2 + rotor_kgm2) / option.rotor_kgm2 - 1
        top_rpm = option.top_rpm
        if option.motor.kind == "stepper" and option.pulses:
            top_rpm = min(top_rpm, 60_000 * self._axis.motor.max_step_rate / option.pulses)
        shares = [torque_share(load), load.top_rpm / top_rpm, inertia_ratio / (option.max_inertia_ratio or math.inf)]
        return _Usage(load, inertia_ratio, np.maximum.reduce(shares))

    def _brake_share(self, option: MotorOption, n: int, ratio: float) -> float:
        if not (option.motor.brake and option.motor.brake_torque and self._drops[n]):
            return 0.0
        return option.safety * self._screws[n].braking_nm / ratio / option.motor.brake_torque
