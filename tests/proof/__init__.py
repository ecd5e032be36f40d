"""Proof that the catalogue's parts are modelled as tabled and fit together. scripts/sweep runs it; CI, a sample."""
