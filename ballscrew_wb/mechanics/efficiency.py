"""A thread's friction and efficiency, and the drag of a preload."""

import math

#: Ground: Ipiranga's friction angle of 0.23°. Rolled: assumed; it gives NTN-SNR's "about 0.9" on a 16x5.
BALL_FRICTION = {"ground": math.tan(math.radians(0.23)), "rolled": 0.01}
#: Running and at break-away, by the nut's material (Lasiom). Zinc: THK's example. Brass: assumed as bronze.
SLIDING_FRICTION = {
    "bronze": (0.1, 0.2),
    "brass": (0.1, 0.2),
    "zinc": (0.2, 0.2),
    "FCS": (0.1, 0.15),
    "MPH": (0.1, 0.2),
}
PRELOAD_DRAG = 0.2  # Kp, the middle of the usual 0.1 to 0.3


def efficiencies(lead_angle_rad: float, friction: float) -> tuple[float, float]:
    """Turning into travel, and travel into turning, from the lead and friction angles (Ipiranga)."""
    slope = math.tan(lead_angle_rad)
    forward = (1 - friction * slope) / (1 + friction / slope)
    reverse = (1 - friction / slope) / (1 + friction * slope)
    return forward, reverse


def preload_drag_nm(preload_n: float, lead_mm: float) -> float:
    return PRELOAD_DRAG * preload_n * lead_mm / (2000 * math.pi)
