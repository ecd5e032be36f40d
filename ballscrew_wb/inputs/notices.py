"""What a reader passes over or assumes without stopping. It goes to standard error, or FreeCAD's report view."""

import logging
from functools import lru_cache


@lru_cache(maxsize=64)
def notify(message: str) -> None:
    """Tell the user once: a document reads its tables again on every recompute."""
    logging.getLogger("ballscrew_wb").warning(message)
