"""Reads what people write: axis files, duty tables and quantities with units."""
