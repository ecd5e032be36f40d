"""Whether a drive can be built on its frame: its bolts, its travel, and its clashes with all that moves."""
