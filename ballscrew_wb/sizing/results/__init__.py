"""The figures that the checks compare, and that a design reports. Each key has its unit in its name."""
