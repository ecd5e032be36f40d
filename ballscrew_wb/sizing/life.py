"""Fatigue life after ISO 3408-5: each load direction on its own, preload included."""

import math
from typing import NamedTuple

import numpy as np

from ballscrew_wb.sizing.cycle import Array, Cycle

LIFT_OFF = 2**1.5  # the load, in preloads, at which the unloaded side loses contact


class Loads(NamedTuple):
    """What the cycle asks of one design."""

    mean_rpm: float
    top_rpm: float
    peak_n: float  # from outside
    peak_contact_n: float  # on the nut's balls, preload included
    mean_n: float  # of the heavier direction, before the load factor
    nut_n: float  # the steady load that wears the nut as fast, load factor included
    bearing_n: float  # the same for the fixed support
    bearing_peak_n: float  # pretension included
    outside_n: float  # the cubic mean of the load from outside, whichever way it points
    peak_n_rpm: float  # the largest product of force and speed, which heats a sliding nut
    mean_n_rpm: float  # its mean over the cycle, which wears one
    running_share: float


def side_loads_n(force_n: Array, preload_n: Array) -> tuple[Array, Array]:
    """The loads on the flanks that carry positive and negative force."""
    size = np.abs(force_n)
    lift_off = LIFT_OFF * preload_n
    loaded = size
    if preload_n.any():
        shared = preload_n * (1 + size / np.where(lift_off > 0, lift_off, 1.0)) ** 1.5
        loaded = np.where(size < lift_off, shared, size)
    other = loaded - size
    return np.where(force_n >= 0, loaded, other), np.where(force_n >= 0, other, loaded)


def cycle_loads(cycle: Cycle, preload_n: Array, pretension_n: Array, load_factor: float) -> list[Loads]:
    turns = cycle.rpm * cycle.share
    mean_rpm = turns.sum(axis=1)
    weights = turns / np.where(mean_rpm > 0, mean_rpm, 1.0)[:, None]

    def means(force_n: Array, preload: Array) -> list[Array]:
        return [np.cbrt((side * side * side * weights).sum(axis=1)) for side in side_loads_n(force_n, preload)]

    outside = means(cycle.force, np.zeros((1, 1)))
    bearing_n = load_factor * _both_directions(*outside)
    mean_n, nut_n = np.maximum(*outside), bearing_n
    if preload_n.any():
        mean_n = np.maximum(*means(cycle.force, preload_n))
        nut_n = _both_directions(*means(cycle.force * load_factor, preload_n))
    size = np.abs(cycle.force)
    if pretension_n.any():  # a cold screw pulls with all of it, and the load may add to it in every phase
        bearing_n = means(pretension_n + load_factor * size, np.zeros((1, 1)))[0]
    peak = size.max(axis=1) + np.zeros_like(mean_rpm)
    columns = (
        mean_rpm,
        cycle.top_rpm.max(axis=1),
        peak,
        side_loads_n(peak[:, None], preload_n)[0][:, 0],
        mean_n,
        nut_n,
        bearing_n,
        peak + pretension_n[:, 0],
        np.cbrt(outside[0] ** 3 + outside[1] ** 3),
        (size * cycle.top_rpm).max(axis=1),
        (size * turns).sum(axis=1),
        ((cycle.rpm > 0) * cycle.share).sum(axis=1),
    )
    return [Loads(*row) for row in np.stack(columns, axis=1).tolist()]


def _both_directions(first_n: Array, second_n: Array) -> Array:
    """The one load whose life is (L1^(-10/9) + L2^(-10/9))^(-9/10)."""
    return (first_n ** (10 / 3) + second_n ** (10 / 3)) ** 0.3


def rated_life_rev(dynamic_rating_n: float, mean_load_n: float) -> float:
    """Turns that 90 % of identical screws survive."""
    return (dynamic_rating_n / mean_load_n) ** 3 * 1e6 if mean_load_n > 1e-30 else math.inf


def life_hours(life_rev: float, mean_rpm: float, utilisation: float) -> float:
    """Hours of machine time."""
    return life_rev / (60 * mean_rpm * utilisation) if mean_rpm else math.inf


def required_rating_n(mean_load_n: float, life_rev: float) -> float:
    """The dynamic rating that lasts `life_rev` turns."""
    return mean_load_n * math.cbrt(life_rev / 1e6)
