"""From an axis to ranked designs. Pure functions, in mm, N, kg, s and rpm unless a name says otherwise."""
