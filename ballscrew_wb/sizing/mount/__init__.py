"""Fits the parts of a design to a measured frame: the line, the mount at each end, and the nut's."""
