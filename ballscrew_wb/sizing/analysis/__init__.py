"""Figures of one design that take too long to work out for every design."""
