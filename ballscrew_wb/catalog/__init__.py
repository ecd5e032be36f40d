"""Typed records of the makers' parts, read from the CSV tables beside them."""
