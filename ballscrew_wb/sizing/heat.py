"""What the screw's warming does."""

import math

from ballscrew_wb.sizing import steel
from ballscrew_wb.sizing.axis import Axis

BALL_SCREW_LIMIT_C = 80.0  # NTN-SNR


def growth_um(length_mm: float, rise_k: float) -> float:
    return steel.EXPANSION_PER_K * rise_k * length_mm * 1000


def pretension_n(axis: Axis, root_mm: float) -> float:
    """The pull that stretches a screw between two fixed supports by as much as it will grow."""
    if axis.mounting != "fixed-fixed":
        return 0.0
    return steel.YOUNG_MPA * math.pi / 4 * root_mm**2 * steel.EXPANSION_PER_K * axis.conditions.rise
