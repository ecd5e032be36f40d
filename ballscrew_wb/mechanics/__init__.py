"""Handbook formulas on numbers and arrays. Nothing here knows an axis."""
