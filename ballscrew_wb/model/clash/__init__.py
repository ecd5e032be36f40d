"""Finds where a drive collides with the rest of its document."""
