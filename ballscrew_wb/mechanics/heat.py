"""What the screw's warming does."""

import math

from ballscrew_wb.mechanics import steel

BALL_SCREW_LIMIT_C = 80.0  # NTN-SNR


def growth_um(length_mm: float, rise_k: float) -> float:
    return steel.EXPANSION_PER_K * rise_k * length_mm * 1000


def stretching_force_n(root_mm: float, rise_k: float) -> float:
    """The pull that stretches a bar by as much as it grows."""
    return steel.YOUNG_MPA * math.pi / 4 * root_mm**2 * steel.EXPANSION_PER_K * rise_k
