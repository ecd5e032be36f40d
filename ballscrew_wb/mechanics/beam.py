"""A round, stepped beam as Euler-Bernoulli finite elements, in mm, N, t and s."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ballscrew_wb.mechanics import steel
from ballscrew_wb.mechanics.arrays import Array
from ballscrew_wb.mechanics.gravity import GRAVITY_M_S2

_ELEMENTS = 24  # over the whole length, besides one for each step
_SHORTEST = 1 / 1500  # of the length: a shorter element adds nothing but rounding errors

# An element's matrices, for unit length; its unknowns are the deflection and the slope at each end.
_BENDING = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]])
_MASS = np.array([[156, 22, 54, -13], [22, 4, 13, -3], [54, 13, 156, -22], [-13, -3, -22, 4]]) / 420
_THRUST = np.array([[36, 3, -36, 3], [3, 4, -3, -1], [-36, -3, 36, -3], [3, -1, -3, 4]]) / 30


class Segment(NamedTuple):
    start: float
    stop: float
    diameter: float  # that bends
    mass_kg_m: float


class Hold(NamedTuple):
    z: float
    clamped: bool  # it holds the slope too


class Beam:
    """`marks` are further places that need a node, such as the nut's."""

    def __init__(self, segments: Sequence[Segment], holds: Sequence[Hold], marks: Sequence[float] = ()) -> None:
        self._z = _nodes(segments, [*(hold.z for hold in holds), *marks])
        self._lengths = np.diff(self._z)
        self._middles = self._z[:-1] + self._lengths / 2
        table = np.array(segments)
        diameter, mass = table[np.searchsorted(table[:, 1], self._middles), 2:].T
        stiffness = self._assembled(_BENDING, steel.YOUNG_MPA * math.pi / 64 * diameter**4 / self._lengths**3)
        self._mass = self._assembled(_MASS, mass * 1e-6 * self._lengths)
        self._free = np.ones(2 * len(self._z), dtype=bool)
        for hold in holds:
            first = 2 * int(np.abs(self._z - hold.z).argmin())
            self._free[first : first + 1 + hold.clamped] = False
        # With K = L·Lᵀ, the lowest mode is the largest eigenvalue of L⁻¹·M·L⁻ᵀ, which rounding spares.
        self._inverse_root = np.linalg.inv(np.linalg.cholesky(stiffness[np.ix_(self._free, self._free)]))

    def whirl_rpm(self) -> float:
        return 30 / math.pi / math.sqrt(self._largest_eigenvalue(self._mass))

    def buckling_n(self, start: float, stop: float) -> float:
        """The elastic buckling load, with the length from `start` to `stop` in compression."""
        pressed = (start < self._middles) & (self._middles < stop)
        largest = self._largest_eigenvalue(self._assembled(_THRUST, pressed / self._lengths))
        return 1 / largest if largest > 0 else math.inf

    def sag_mm(self) -> float:
        """The largest deflection under its own weight, lying level."""
        weight = self._mass[self._free, ::2].sum(axis=1) * GRAVITY_M_S2 * 1000
        movement = np.zeros(len(self._free))
        movement[self._free] = self._inverse_root.T @ (self._inverse_root @ weight)
        return float(np.abs(movement[::2]).max())

    def _largest_eigenvalue(self, matrix: Array) -> float:
        reduced = matrix[np.ix_(self._free, self._free)]
        return float(np.linalg.eigvalsh(self._inverse_root @ reduced @ self._inverse_root.T)[-1])

    def _assembled(self, unit: Array, factors: Array) -> Array:
        scales = np.ones((len(factors), 4))
        scales[:, 1::2] = self._lengths[:, None]
        elements = factors[:, None, None] * unit * scales[:, :, None] * scales[:, None, :]
        matrix = np.zeros((2 * len(self._z),) * 2)
        for number, element in enumerate(elements):
            matrix[2 * number : 2 * number + 4, 2 * number : 2 * number + 4] += element
        return matrix


def _nodes(segments: Sequence[Segment], marks: Sequence[float]) -> Array:
    start, stop = segments[0].start, segments[-1].stop
    length = stop - start
    nodes: list[float] = []
    exact = [start, stop, *marks, *(segment.stop for segment in segments)]
    even = np.linspace(start, stop, _ELEMENTS + 1).tolist()
    for places, gap in ((exact, length * _SHORTEST), (even, length / _ELEMENTS / 3)):
        for z in places:
            if all(abs(z - node) > gap for node in nodes):
                nodes.append(z)
    return np.array(sorted(nodes))
