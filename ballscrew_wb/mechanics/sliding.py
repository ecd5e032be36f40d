"""A sliding nut on a trapezoidal thread, after Lasiom, THK and ISO 2904. p·v is in MPa m/min."""

import math

from ballscrew_wb.catalog.nuts import Nut

BRONZE_ZONES = {"A": 21.0, "B": 80.0, "C": 250.0}
WEAR_CONSTANTS = {"FCS": 2.5e-5, "MPH": 10.5e-5}  # mm of play in an hour, for each unit of p·v

THRUST_PRESSURE_MPA = 9.8  # on the flanks, under THK's permissible thrust

#: What is known of a limit curve: up to each pressure in MPa, the sliding speed in m/min.
#: The curve falls, so each speed is safe for every lower pressure.
Curve = tuple[tuple[float, float], ...]
FCS_CURVE: Curve = ((0.125, 180.0), (0.25, 140.0))
THK_CURVE: Curve = ((0.5, 47.0),)


def limit_curve(nut: Nut) -> Curve:
    """Empty where none is known. THK's holds for its own alloy, not for any nut of zinc."""
    return FCS_CURVE if nut.material == "FCS" else THK_CURVE if nut.permissible_thrust else ()


def contact_area_mm2(nut: Nut) -> float:
    """π·dm·Z·H1, for Z turns of height P/2, unless the maker prints less."""
    if nut.permissible_thrust:
        return nut.permissible_thrust / THRUST_PRESSURE_MPA
    return nut.contact_area or math.pi * nut.screw.pitch_diameter * nut.length / 2


def iso_root_mm(diameter: float, pitch: float) -> float:
    """d3 of ISO 2904."""
    clearance = 0.15 if pitch <= 1.5 else 0.25 if pitch <= 5 else 0.5 if pitch <= 12 else 1.0
    return diameter - pitch - 2 * clearance
