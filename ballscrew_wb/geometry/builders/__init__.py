"""A builder for each kind of part."""
