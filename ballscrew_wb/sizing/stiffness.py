"""Axial stiffness, in N/µm."""

import math

from ballscrew_wb.catalog.nuts import Nut
from ballscrew_wb.sizing import steel
from ballscrew_wb.sizing.axis import Axis


def shaft_n_um(root_mm: float, length_mm: float) -> float:
    return steel.YOUNG_MPA * math.pi / 4 * root_mm**2 / length_mm / 1000


def nut_n_um(axis: Axis, nut: Nut, preload_n: float, load_n: float) -> float | None:
    """From the table's value (HIWIN). A nut with play is only as stiff as its load makes it."""
    table = nut.stiffness or axis.screw.stiffness
    if not table or not nut.dynamic_rating:
        return table
    share = preload_n / (0.1 * nut.dynamic_rating) if preload_n else load_n / (0.28 * nut.dynamic_rating)
    return 0.8 * table * math.cbrt(share) or None


def to_frame_n_um(axis: Axis, root_mm: float, z_mm: float, bearing_n_um: float | None) -> float:
    """From the screw at `z_mm` to the frame, through the shaft and, if their figure is known, the bearings."""
    bearing = 1 / bearing_n_um if bearing_n_um else 0.0
    lengths = (z_mm, axis.span - z_mm) if axis.mounting == "fixed-fixed" else (z_mm,)
    return sum(1 / (1 / shaft_n_um(root_mm, max(length, 1e-6)) + bearing) for length in lengths)


def softest_z_mm(axis: Axis) -> float:
    """As in the handbooks: mid-span between two fixed supports, else the whole span from the drive end."""
    return axis.span / 2 if axis.mounting == "fixed-fixed" else axis.span


def in_series(first_n_um: float, second_n_um: float) -> float:
    return 1 / (1 / first_n_um + 1 / second_n_um)
