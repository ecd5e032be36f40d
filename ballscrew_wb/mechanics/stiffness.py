"""Axial stiffness, in N/µm."""

import math

from ballscrew_wb.mechanics import steel


def shaft_n_um(root_mm: float, length_mm: float) -> float:
    return steel.YOUNG_MPA * math.pi / 4 * root_mm**2 / length_mm / 1000


def in_series(first_n_um: float, second_n_um: float) -> float:
    return 1 / (1 / first_n_um + 1 / second_n_um)


def nut_n_um(table_n_um: float, dynamic_rating_n: float, preload_n: float, load_n: float) -> float:
    """From the table's value (HIWIN). A nut with play is only as stiff as its load makes it."""
    share = preload_n / (0.1 * dynamic_rating_n) if preload_n else load_n / (0.28 * dynamic_rating_n)
    return 0.8 * table_n_um * math.cbrt(share)
