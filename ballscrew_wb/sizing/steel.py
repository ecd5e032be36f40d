"""The screw's material."""

import math

YOUNG_MPA = 206_000.0
DENSITY_KG_M3 = 7850.0
#: Assumed: no catalogue states it. Only the track is hardened, and this is normalised C55, as in the core.
YIELD_MPA = 330.0


def bar_mass_kg(diameter_mm: float, length_mm: float) -> float:
    return DENSITY_KG_M3 * math.pi / 4 * diameter_mm**2 * length_mm * 1e-9


def bar_inertia_kgm2(diameter_mm: float, length_mm: float) -> float:
    return bar_mass_kg(diameter_mm, length_mm) * diameter_mm**2 / 8 * 1e-6
