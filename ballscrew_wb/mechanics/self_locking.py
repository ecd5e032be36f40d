"""Whether a load can drive the screw backwards."""

import math

from ballscrew_wb.catalog.screws import Screw

#: "full" holds under vibration too. "partial" holds at rest, but may creep under vibration.
GRADES = ("full", "partial")
_FULL_DEG = 2.5  # Lasiom


def largest_lead_angle_deg(grade: str, friction: float) -> float:
    """No screw holds above its friction angle, where its backward efficiency and its holding torque begin."""
    friction_deg = math.degrees(math.atan(friction))
    return min(_FULL_DEG, friction_deg) if grade == "full" else friction_deg


def grade_of(screw: Screw, friction: float) -> str:
    angle = math.degrees(screw.lead_angle_rad)
    grades = GRADES if screw.kind == "trapezoidal" else ()
    return next((grade for grade in grades if angle <= largest_lead_angle_deg(grade, friction)), "none")
