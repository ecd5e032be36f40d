"""Real helical threads, built from faces."""
