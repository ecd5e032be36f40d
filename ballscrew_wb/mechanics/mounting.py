"""The four ways to hold a screw, from the softest to the stiffest."""

from typing import NamedTuple


class Mounting(NamedTuple):
    eigenvalue: float  # λ of a uniform beam's first bending mode
    euler_factor: float  # buckling load over that of a pinned column
    far_end: str  # "free", "floating" or "fixed"


MOUNTINGS = {
    "fixed-free": Mounting(1.8751, 0.25, "free"),
    "supported-supported": Mounting(3.14159, 1.0, "floating"),
    "fixed-supported": Mounting(3.9266, 2.0457, "floating"),
    "fixed-fixed": Mounting(4.7300, 4.0, "fixed"),
}
