"""A design's calculation in symbols and numbers, which the checks continue and the report prints."""
