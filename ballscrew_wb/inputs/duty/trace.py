"""Turns a drive's recording into phases, keeping its time, its travel and its peaks."""

import numpy as np
from numpy.typing import NDArray

from ballscrew_wb.axis.settings import SMALLEST
from ballscrew_wb.inputs.duty.slopes import slopes
from ballscrew_wb.mechanics.arrays import Array

#: Below this share of the top speed, a stretch is a dwell if it also goes nowhere.
_CREEP = 0.02
#: How far the nut may wander in a dwell: 0.1 mm, or 0.02 turns, as the speed's unit times seconds.
_WANDER = {"speed": 0.1, "rpm": 0.02 * 60}
#: The two halves around a sample are one phase if their speeds are within this share of the top speed.
_STEADY = 0.01

Columns = tuple[Array, Array, Array]  # the force, speed and duration of each phase


def phases_from_speeds(time: Array, force: Array, speed: Array, key: str) -> Columns:
    """Each sample lasts from halfway to the one before until halfway to the next. `key` is "speed" or "rpm"."""
    halves = np.diff(time, prepend=time[0], append=time[-1]) / 2
    return _tidied(force, speed, halves[:-1] + halves[1:], key)


def phases_from_positions(time: Array, force: Array, position: Array) -> Columns:
    return phases_from_intervals(time, force, slopes(time, position))


def phases_from_intervals(time: Array, force: Array, speed: Array) -> Columns:
    """Each interval has one speed, and each of its halves has the force of the nearer sample."""
    speeds, halves = np.pad(speed, 1), np.pad(np.diff(time) / 2, 1)
    before, after, early, late = speeds[:-1], speeds[1:], halves[:-1], halves[1:]
    steady = (before * after > 0) & (np.abs(before - after) <= _STEADY * np.abs(speed).max())
    mean = (before * early + after * late) / np.maximum(early + late, SMALLEST)
    pairs_of_speeds = np.column_stack([np.where(steady, mean, before), np.where(steady, mean, after)])
    return _tidied(np.repeat(force, 2), pairs_of_speeds.ravel(), np.column_stack([early, late]).ravel(), "speed")


def _tidied(force: Array, speed: Array, duration: Array, key: str) -> Columns:
    """With dwells at rest, and with equal neighbours joined."""
    lasting = duration >= SMALLEST
    if not lasting.any():
        return force[lasting], speed[lasting], duration[lasting]
    force, speed, duration = force[lasting], speed[lasting], duration[lasting]
    speed[_dwells(speed, duration, _WANDER[key])] = 0.0
    speed.round(6, out=speed)  # rounding errors must not part equal neighbours
    starts = _starts((np.diff(force) != 0) | (np.diff(speed) != 0))
    joined: Array = np.add.reduceat(duration, starts)
    return force[starts], speed[starts], joined.round(9)


def _dwells(speed: Array, duration: Array, wander: float) -> NDArray[np.bool_]:
    """Slowness alone is no dwell: a press does its work at a crawl."""
    slow = np.abs(speed) < _CREEP * np.abs(speed).max()
    starts = _starts(slow[1:] != slow[:-1])
    after = np.cumsum(speed * duration)
    before = after - speed * duration
    reach = np.maximum.reduceat(np.maximum(before, after), starts) - np.minimum.reduceat(
        np.minimum(before, after), starts
    )
    return slow & np.repeat(reach <= wander, np.diff(starts, append=len(speed)))


def _starts(changes: NDArray[np.bool_]) -> NDArray[np.intp]:
    return np.flatnonzero(np.concatenate([[True], changes]))
