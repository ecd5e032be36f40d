"""Brings objects from older documents up to date."""
