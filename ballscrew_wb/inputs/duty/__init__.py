"""Duty tables and recordings."""
