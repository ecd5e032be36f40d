"""Torque and power over the cycle, at the screw and at the motor."""

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from ballscrew_wb.axis.axis import Axis
from ballscrew_wb.catalog.nuts import Nut
from ballscrew_wb.catalog.screws import Screw
from ballscrew_wb.errors import SettingError
from ballscrew_wb.mechanics.arrays import Array
from ballscrew_wb.mechanics.efficiency import (
    BALL_FRICTION,
    SLIDING_FRICTION,
    efficiencies,
    preload_drag_nm,
)
from ballscrew_wb.sizing.arrange.cycle import Cycle
from ballscrew_wb.text import tr


class Train(NamedTuple):
    """What the torque of one design depends on, besides its cycle."""

    lead_mm: float
    efficiency: float
    starting_efficiency: float
    reverse_efficiency: float  # negative where the screw must be driven even to lower its load
    drag_nm: float
    screw_inertia_kgm2: float
    ratio: float  # turns of the motor for one of the screw
    rotor_kgm2: float  # of all that turns at the motor's speed


class Torques(NamedTuple):
    """At the motor, except for `screw_nm`."""

    screw_nm: float  # the peak through the drive journal
    peak_nm: float  # break-away included
    running_nm: float  # the peak once the screw turns
    rms_nm: float
    holding_nm: float
    power_kw: float
    starting_kw: float  # with the friction of break-away at full speed, as Lasiom rates a motor


def friction_of(axis: Axis, nut: Nut) -> tuple[float, float]:
    """The thread's friction coefficient when it runs and when it breaks away."""
    if axis.custom and axis.custom.friction:
        return axis.custom.friction, axis.custom.friction
    return SLIDING_FRICTION.get(nut.material) or (BALL_FRICTION[nut.screw.make],) * 2


def train_of(axis: Axis, nut: Nut, preload_n: float, screw_inertia_kgm2: float) -> Train:
    running, starting = friction_of(axis, nut)
    angle, lead, given = nut.screw.lead_angle_rad, nut.screw.lead, axis.drive.efficiency
    forward, reverse = efficiencies(angle, running)
    from_rest = efficiencies(angle, starting)[0]
    if from_rest <= 0:
        raise SettingError("custom", "lead", tr("is so steep that the screw jams; check the lead and the friction"))
    drag = preload_drag_nm(preload_n, lead) + axis.drive.drag_torque
    return Train(
        lead,
        given or forward,
        given or from_rest,
        reverse,
        drag,
        screw_inertia_kgm2,
        axis.drive.ratio,
        axis.drive.rotor_inertia,
    )


def phase_torques_nm(cycle: Cycle, trains: Sequence[Train] | Array) -> tuple[Array, Array]:
    """The torque in each phase at the screw and at the motor."""
    lead, forward, _, reverse, drag, inertia, ratio, rotor = np.array(trains).T[:, :, None]
    # The load's mass is already in the force. At rest the motor holds what the screw drives back.
    back = np.where(cycle.direction == 0, np.maximum(reverse, 0.0), reverse)
    gain = np.where(cycle.force * cycle.direction > 0, 1 / forward, back)
    screw = cycle.force * lead / (2000 * math.pi) * gain + drag * cycle.direction + inertia * cycle.acceleration
    return screw, screw / ratio + rotor * ratio * cycle.acceleration


def reaching_torque_nm(
    force_n: Array | float, lead_mm: Array | float, efficiency: Array | float, drag_nm: Array | float
) -> Any:
    """What the screw needs to build up a force that it then holds, as in a clamp."""
    return (force_n * lead_mm / (2000 * math.pi * efficiency) + drag_nm) * (force_n > 0)


def cycle_torques(cycle: Cycle, trains: list[Train], axis: Axis) -> list[Torques]:
    lead, forward, from_rest, _, drag, _, ratio, _ = np.array(trains).T
    screw, motor = phase_torques_nm(cycle, trains)
    size = np.abs(motor)
    starting = size
    if any(train.starting_efficiency != train.efficiency for train in trains):
        stuck = [train._replace(efficiency=train.starting_efficiency) for train in trains]
        screw, starting = np.abs(phase_torques_nm(cycle, stuck))
    kw = cycle.top_rpm * (ratio[:, None] * math.pi / 30_000)
    holding = (size * (cycle.direction == 0)).max(axis=1)
    # An inclined axis needs holding whenever it stops, whether or not its cycle has a dwell.
    arms = np.array([train.lead_mm * max(train.reverse_efficiency, 0.0) for train in trains]) / (2000 * math.pi)
    holding = np.maximum(holding, abs(axis.held_force) * arms / ratio)
    at_rest = (np.abs(cycle.force) * (cycle.direction == 0)).max(axis=1)
    reaching = reaching_torque_nm(at_rest, lead, from_rest, drag)
    columns = (
        np.maximum(np.abs(screw).max(axis=1), reaching),
        np.maximum(starting.max(axis=1), reaching / ratio),
        np.maximum(size.max(axis=1), reaching_torque_nm(at_rest, lead, forward, drag) / ratio),
        np.sqrt((size * size * cycle.share).sum(axis=1)),
        holding,
        (size * kw).max(axis=1),
        (starting * kw).max(axis=1),
    )
    return [Torques(*row) for row in np.stack(columns, axis=1).tolist()]


def load_inertia_kgm2(axis: Axis, train: Train) -> float:
    """Of the screw and what it moves, at the screw."""
    return train.screw_inertia_kgm2 + axis.mass_per_screw * (train.lead_mm / (2000 * math.pi)) ** 2


def slides_down(axis: Axis) -> bool:
    """The incline is steeper than the guides' friction holds."""
    motion = axis.motion
    if axis.is_unloaded:
        return False
    return abs(math.tan(math.radians(axis.incline))) > (motion.friction if motion else 0.0)


def drops_unpowered(axis: Axis, train: Train) -> bool:
    return train.reverse_efficiency > 0 and slides_down(axis)


def braking_torque_nm(axis: Axis, train: Train, peak_load_n: float) -> float:
    """At the screw, for the weight. A duty table does not tell its weight from the rest, so its peak counts."""
    force = abs(axis.held_force) if axis.motion else peak_load_n
    return force * train.lead_mm * max(train.reverse_efficiency, 0.0) / (2000 * math.pi)


def loss_factor(axis: Axis, screw: Screw) -> float:
    """Lasiom's allowance on a sliding nut's torque."""
    return axis.trapezoidal.loss_allowance if screw.kind == "trapezoidal" else 1.0
