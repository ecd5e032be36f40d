"""The phases of a list of moves, with their places. None of it depends on the screw."""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ballscrew_wb.axis.axis import Axis
from ballscrew_wb.axis.motion import Motion
from ballscrew_wb.axis.moves import Leg
from ballscrew_wb.mechanics.arrays import Array
from ballscrew_wb.mechanics.gravity import GRAVITY_M_S2
from ballscrew_wb.mechanics.life import both_directions_n


class MovePhase(NamedTuple):
    """Positive is away from the drive end."""

    leg: int  # which of `Axis.legs`
    start: float  # mm into the stroke
    stop: float
    force: float  # N, with which one screw pushes its nut
    top: float  # mm/s
    direction: int
    acceleration: float  # mm/s²
    time: float


class Compression(NamedTuple):
    """A move's greatest compression, which is taken to act at the far end of that move."""

    leg: int
    force: float
    position: float


class MoveCycle(NamedTuple):
    phases: tuple[MovePhase, ...]  # those that last some time
    columns: Array  # force, top, direction, acceleration and time; equal phases are one, which keeps sizing quick
    compressions: tuple[Compression, ...]  # the farthest first, without those that a farther one outweighs
    ends: Array  # of the move that each phase belongs to
    wear: Array  # force³ · travel of each phase, on either flank


def move_cycle(axis: Axis) -> MoveCycle:
    assert axis.motion and axis.moves
    motion = (
        replace(axis.motion, mass=axis.motion.mass + axis.screws * axis.drive_mass) if axis.drive_mass else axis.motion
    )
    return _cycle(axis.legs, motion, axis.incline, axis.screws)


def free_length_mm(axis: Axis, position: float) -> float:
    """From the drive end to the nut. The end of the stroke counts as the whole span, as it does in the handbooks.

    Two fixed ends always count the span: either side may be pressed, and the nut clamps less than a support does.
    """
    if axis.mounting == "fixed-fixed":
        return axis.span
    return max(axis.span - (axis.asked_stroke or 0.0) + position, axis.span / 100)


def share_over_moves(axis: Axis, stroke_mm: float) -> float:
    """For the harder worked of two fixed supports. Each move loads them as its two ends do, by turns."""
    cycle = move_cycle(axis)
    far = np.clip(0.5 + (cycle.ends - stroke_mm / 2) / axis.span, 0.0, 1.0)
    cubes = np.stack([(far**3).mean(axis=1), ((1 - far) ** 3).mean(axis=1), np.ones(len(far))], axis=1)
    *each, whole = both_directions_n(*np.cbrt(cycle.wear @ cubes)).tolist()
    return float(max(each) / whole) if whole else 1.0


@lru_cache(maxsize=16)
def _cycle(legs: tuple[Leg, ...], motion: Motion, incline: float, screws: int) -> MoveCycle:
    phases = tuple(p for p in _phases(legs, motion, incline, screws) if p.time > 0)
    times: dict[tuple[float, ...], float] = {}
    for phase in phases:
        key = (phase.force, phase.top, phase.direction, phase.acceleration)
        times[key] = times.get(key, 0.0) + phase.time
    ends = [(legs[phase.leg].start, legs[phase.leg].move.to) for phase in phases]
    compressions: list[Compression] = []
    every = (Compression(phase.leg, phase.force, max(pair)) for phase, pair in zip(phases, ends, strict=True))
    for compression in sorted(every, key=lambda item: (-item.position, -item.force)):
        if compression.force > (compressions[-1].force if compressions else 0.0):
            compressions.append(compression)
    wear = np.array([phase.force**3 * abs(phase.stop - phase.start) for phase in phases])
    columns = np.array([(*key, time) for key, time in times.items()]).T.copy()
    return MoveCycle(phases, columns, tuple(compressions), np.array(ends), np.stack([wear, -wear]).clip(min=0.0))


def _phases(legs: tuple[Leg, ...], motion: Motion, incline: float, screws: int) -> Iterator[MovePhase]:
    angle = math.radians(incline)
    way = -1  # in which the cycle before has ended
    for n, leg in enumerate(legs):
        mass, to = (motion.mass + leg.move.payload) / screws, leg.move.to
        held, way = mass * GRAVITY_M_S2 * math.sin(angle), leg.direction or way
        if not leg.direction:  # it keeps pressing on what the move before has met
            yield MovePhase(n, to, to, held + way * leg.force / screws, 0.0, 0, 0.0, leg.dwell)
            continue
        steady = held + way * (leg.force / screws + motion.friction * mass * GRAVITY_M_S2 * math.cos(angle))
        top, ramp_s, spin_up = leg.top, leg.ramp_s, way * leg.acceleration
        ramp, inertia = way * top * ramp_s / 2, mass * spin_up / 1000
        yield MovePhase(n, leg.start, leg.start + ramp, steady + inertia, top, way, spin_up, ramp_s)
        yield MovePhase(n, leg.start + ramp, to - ramp, steady, top, way, 0.0, leg.run_s)
        yield MovePhase(n, to - ramp, to, steady - inertia, top, way, -spin_up, ramp_s)
        yield MovePhase(n, to, to, held, 0.0, 0, 0.0, leg.dwell)
