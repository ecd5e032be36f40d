"""Reads the user's own model: what was picked, where it lies and what it weighs."""
