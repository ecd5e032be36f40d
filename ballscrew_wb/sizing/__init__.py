"""From an axis to ranked designs: shortlist, arrange, check, rank, advise. All of it is pure."""
