"""Whether a load can drive the screw backwards."""

import math

from ballscrew_wb.catalog.screws import Screw

#: The largest lead angle of each grade of a trapezoidal screw, in degrees (Lasiom).
#: "partial" holds at rest, but may creep under vibration.
GRADES = {"full": 2.5, "partial": 5.0}


def grade_of(screw: Screw) -> str:
    angle = math.degrees(screw.lead_angle_rad)
    return next((name for name, top in GRADES.items() if screw.kind == "trapezoidal" and angle <= top), "none")
