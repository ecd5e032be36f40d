"""Fatigue life after ISO 3408-5: each load direction on its own, preload included."""

import math

import numpy as np

from ballscrew_wb.mechanics.arrays import Array

#: What each reliability, in percent, leaves of the rated life (ISO 3408-5).
RELIABILITY_FACTORS = {90.0: 1.0, 95.0: 0.63, 96.0: 0.53, 97.0: 0.44, 98.0: 0.33, 99.0: 0.21}

LIFT_OFF = 2**1.5  # the load, in preloads, at which the unloaded side loses contact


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


def both_directions_n(first_n: Array, second_n: Array) -> Array:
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
