"""Chooses what joins a motor to the screw, and places it. It knows no axis."""
