"""A timing belt on two pulleys. Diameters are pitch diameters."""

import math
from bisect import bisect_left
from functools import cache

import numpy as np

from ballscrew_wb.catalog.drive.belts import FLANGE_MM, Belt, Pulley, powers, tooth_strength
from ballscrew_wb.mechanics.arrays import Array

_ALUMINIUM_KG_M3 = 2700.0
_MOST_TEETH_THAT_CARRY = 12  # of a T or AT belt


def length_mm(first_mm: float, second_mm: float, centres_mm: float) -> float:
    slope = math.asin(abs(first_mm - second_mm) / 2 / centres_mm)
    return 2 * centres_mm * math.cos(slope) + math.pi / 2 * (first_mm + second_mm) + slope * abs(first_mm - second_mm)


def centres_mm(first_mm: float, second_mm: float, belt_mm: float) -> float:
    """For a belt that is long enough to keep the pulleys apart. By Newton's method, from above."""
    centres = (belt_mm - math.pi / 2 * (first_mm + second_mm)) / 2
    for _ in range(4):
        cosine = math.sqrt(1 - ((first_mm - second_mm) / 2 / centres) ** 2)
        centres -= (length_mm(first_mm, second_mm, centres) - belt_mm) / (2 * cosine)
    return centres


def teeth_in_mesh(small_teeth: int, small_mm: float, large_mm: float, centres_mm: float) -> float:
    """On the small pulley (Optibelt)."""
    return small_teeth / 6 * (3 - (large_mm - small_mm) / centres_mm)


def pull_n(torque_nm: float, diameter_mm: float) -> float:
    """The circumferential force."""
    return 2000 * torque_nm / diameter_mm


def shaft_load_n(torque_nm: float, diameter_mm: float) -> float:
    """On each shaft, from a belt that is tensioned for this torque (Optibelt's least static load)."""
    return 1.1 * pull_n(torque_nm, diameter_mm)


def htd_factor(width_factor: float, in_mesh: float, length_factor: float) -> float:
    """What multiplies the table's power (Optibelt). Fewer than six teeth in mesh lose a fifth each."""
    return width_factor * min(1.0, max(0.2 * (math.floor(in_mesh) - 1), 0.0)) * length_factor


def capacity_nm(belt: Belt, motor_rpm: Array) -> Array:
    """The torque at the motor that the belt carries, before any service factor; 0 beyond the maker's speeds."""
    profile = belt.profile
    teeth, more = sorted((belt.motor_teeth, belt.screw_teeth))
    small = profile.pitch_diameter(teeth)
    in_mesh = teeth_in_mesh(teeth, small, profile.pitch_diameter(more), belt.centres)
    gear, width = belt.motor_teeth / teeth, profile.widths.index(belt.width)
    if profile.family == "HTD":
        length_factor = 0.8 + 0.1 * bisect_left(profile.length_steps, belt.length)
        torque = np.interp(motor_rpm * gear, *_htd_torques(profile.name, teeth), right=0.0)
        return np.asarray(gear * torque * htd_factor(profile.width_factors[width], in_mesh, length_factor))
    tooth = tooth_strength(profile.name)
    carrying = min(math.floor(in_mesh), _MOST_TEETH_THAT_CARRY)
    force = np.interp(motor_rpm * gear, tooth.rpm, tooth.force, right=0.0) * carrying * belt.width / 10
    return gear * np.minimum(force, profile.tensions[width]) * small / 2000


@cache
def _htd_torques(profile: str, teeth: int) -> tuple[Array, Array]:
    """Speeds and torques, between the table's columns. A ramp passes the lower speeds, so the torque never rises."""
    rows = powers(profile)
    rpm, listed = np.array(rows[0].rpm), [row.teeth for row in rows]
    power = [np.interp(teeth, listed, at_speed) for at_speed in zip(*(row.power for row in rows), strict=True)]
    return rpm, np.minimum.accumulate(np.array(power) / (rpm * math.pi / 30))


def pulley_inertia_kgm2(pulley: Pulley) -> float:
    """As solid to the tips of its teeth and without a bore, which stands in for the shaft or the bushing."""
    tip = pulley.profile.tip_diameter(pulley.teeth)
    fourth_powers = tip**4 * pulley.face + pulley.hub_diameter**4 * pulley.hub_length
    fourth_powers += (pulley.diameter**4 - tip**4) * 2 * FLANGE_MM
    return _ALUMINIUM_KG_M3 * math.pi / 32 * fourth_powers * 1e-15
