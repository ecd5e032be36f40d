"""The surface that one segment of a track sweeps in one turn."""

import math
from typing import Any, NamedTuple

import numpy as np
from OCP.Geom import Geom_Circle, Geom_CylindricalSurface
from OCP.gp import gp_Ax2, gp_Ax3, gp_Dir, gp_Pnt

from ballscrew_wb.geometry.threads import splines
from ballscrew_wb.geometry.threads.splines import STATIONS, Array
from ballscrew_wb.geometry.threads.track import Corner, Segment

Spot = tuple[float, float]  # u, the share of the turn, and v, the share of the segment


class Trace(NamedTuple):
    """A curve on a helicoid, in space and in the surface's parameters."""

    curve: Any
    flat: Any
    first: float
    last: float


class Helicoid:
    """The turn goes anticlockwise from the angle `seam` and climbs by `rise`, which is negative for a left hand.

    Its normal points away from the axis. A land is a true cylinder, so that it can be measured and mated.
    """

    def __init__(self, segment: Segment, rise: float, seam: float) -> None:
        self._rise, self._seam = rise, seam
        self._segment = Segment(
            tuple(Corner(radius, z + rise * seam / math.tau) for radius, z in segment.poles), segment.weights
        )
        self.start, self.stop = self._segment.poles[0], self._segment.poles[-1]
        self._is_land = self.start.radius == self.stop.radius
        rails = [self._helix(pole) for pole in self._segment.poles]
        #: The helix along v = 0, and the segment at u = 0.
        self.rail = splines.curve(rails[0])
        self.section = splines.curve([rail[0] for rail in rails], segment.weights)
        if self._is_land:
            self.surface = Geom_CylindricalSurface(gp_Ax3(self._frame(0.0)), self.start.radius)
        else:
            self.surface = splines.surface(rails, segment.weights)

    def flat_line(self, start: Spot, stop: Spot, first: float = 0.0, last: float = 1.0) -> Any:
        spots = [start, stop]
        if self._is_land:
            width = self.stop.z - self.start.z
            spots = [(math.tau * u, self.start.z + v * width + u * self._rise) for u, v in spots]
        return splines.flat_curve(spots, first, last)

    def share_at(self, z: float) -> float:
        """The v at which the segment has the height `z`."""
        terms = [weight * (pole.z - z) for pole, weight in zip(*self._segment, strict=True)]
        if len(terms) == 2:
            return terms[0] / (terms[0] - terms[1])
        below, middle, above = terms
        return -below / (middle - below + math.sqrt(middle**2 - below * above))

    def level(self, z: float, start: Spot, stop: Spot) -> Trace:
        """The curve between two spots at the height `z`; `start` has the smaller u."""
        if self._is_land:
            first, last = math.tau * start[0], math.tau * stop[0]
            circle = Geom_Circle(self._frame(z), self.start.radius)
            return Trace(circle, self.flat_line(start, stop, first, last), first, last)
        v = start[1] + (stop[1] - start[1]) * STATIONS
        radius, height = self._section_at(v)
        u = (z - height) / self._rise
        in_space = self._poles(radius, u, np.full_like(u, z))
        return Trace(splines.curve(in_space), splines.flat_curve(splines.poles_through(u, v)), 0.0, 1.0)

    def _section_at(self, v: Array) -> Array:
        blend = [1 - v, v] if len(self._segment.poles) == 2 else [(1 - v) ** 2, 2 * v * (1 - v), v**2]
        shares = np.array(blend) * np.array(self._segment.weights)[:, None]
        return np.array(self._segment.poles).T @ shares / shares.sum(axis=0)

    def _helix(self, corner: Corner) -> Array:
        return self._poles(corner.radius, STATIONS, corner.z + self._rise * STATIONS)

    def _poles(self, radius: Array | float, u: Array, z: Array) -> Array:
        angle = self._seam + math.tau * u
        # Digits beyond the nanometre would only make STEP files a fifth larger.
        return splines.poles_through(radius * np.cos(angle), radius * np.sin(angle), z).round(6)

    def _frame(self, z: float) -> Any:
        return gp_Ax2(gp_Pnt(0, 0, z), gp_Dir(0, 0, 1), gp_Dir(math.cos(self._seam), math.sin(self._seam), 0))
