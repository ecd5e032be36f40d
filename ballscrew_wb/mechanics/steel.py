"""The screw's material."""

import math

YOUNG_MPA = 206_000.0
DENSITY_KG_M3 = 7850.0
EXPANSION_PER_K = 11.6e-6
#: Assumed, since no catalogue states it: normalised C55 for a ball screw's core and ends, C15 for a trapezoidal screw.
YIELD_MPA = {"ball": 330.0, "trapezoidal": 230.0}


def bar_mass_kg(diameter_mm: float, length_mm: float) -> float:
    return DENSITY_KG_M3 * math.pi / 4 * diameter_mm**2 * length_mm * 1e-9


def bar_inertia_kgm2(diameter_mm: float, length_mm: float) -> float:
    return bar_mass_kg(diameter_mm, length_mm) * diameter_mm**2 / 8 * 1e-6
