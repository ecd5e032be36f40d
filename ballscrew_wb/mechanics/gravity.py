"""The acceleration of gravity."""

GRAVITY_M_S2 = 9.80665
