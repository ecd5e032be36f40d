"""A drive as masses on a spring: its first natural frequencies."""

import math

from ballscrew_wb.mechanics import steel

_SHEAR_MPA = steel.YOUNG_MPA / (2 * 1.3)  # with Poisson's ratio 0.3


def axial_frequency_hz(stiffness_n_um: float, mass_kg: float) -> float:
    """Of the carriage on the screw, the nut and the bearings in series."""
    return math.sqrt(stiffness_n_um * 1e6 / mass_kg) / (2 * math.pi)


def shaft_twist_nm_rad(diameter_mm: float, length_mm: float) -> float:
    return _SHEAR_MPA * math.pi / 32 * diameter_mm**4 / length_mm / 1000


def torsional_frequency_hz(stiffness_nm_rad: float, motor_kgm2: float, load_kgm2: float) -> float:
    """Of the rotor against the load. Half of a coupling's inertia counts on each side (R+W)."""
    return math.sqrt(stiffness_nm_rad * (1 / motor_kgm2 + 1 / load_kgm2)) / (2 * math.pi)
