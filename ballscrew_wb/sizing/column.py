"""The screw as a uniform bar of its root diameter: whirl, buckling and stress."""

import math

from ballscrew_wb.sizing import steel
from ballscrew_wb.sizing.mounting import MOUNTINGS

WHIRL_MARGIN = 0.8
BUCKLING_MARGIN = 0.5
STRESS_MARGIN = 0.5

_SOUND_MM_S = math.sqrt(steel.YOUNG_MPA * 1e6 / steel.DENSITY_KG_M3) * 1000


def critical_speed_rpm(root_mm: float, span_mm: float, mounting: str) -> float:
    """The first bending frequency of a uniform beam (Euler-Bernoulli)."""
    return 30 / math.pi * (MOUNTINGS[mounting].eigenvalue / span_mm) ** 2 * root_mm / 4 * _SOUND_MM_S


def buckling_load_n(root_mm: float, span_mm: float, mounting: str, yield_mpa: float = steel.YIELD_MPA) -> float:
    """Euler's load, and Johnson's parabola where Euler's stress would pass half the yield strength."""
    euler_mpa = MOUNTINGS[mounting].euler_factor * steel.YOUNG_MPA * (math.pi * root_mm / 4 / span_mm) ** 2
    stress_mpa = euler_mpa if euler_mpa <= yield_mpa / 2 else yield_mpa * (1 - yield_mpa / (4 * euler_mpa))
    return stress_mpa * math.pi / 4 * root_mm**2


def equivalent_stress_mpa(diameter_mm: float, force_n: float, torque_nm: float) -> float:
    """Von Mises stress in a round bar under axial force and torque."""
    normal = force_n / (math.pi / 4 * diameter_mm**2)
    shear = torque_nm * 1000 / (math.pi / 16 * diameter_mm**3)
    return math.sqrt(normal**2 + 3 * shear**2)
