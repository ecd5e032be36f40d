"""Size screw drives and model them.

FreeCAD imports this package at start-up, so it loads nothing until a name is used.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from ballscrew_wb.errors import BallScrewError
    from ballscrew_wb.inputs.axis_file import read_axis
    from ballscrew_wb.sizing.ranking import size

__version__ = "0.1.0"
__all__ = ["BallScrewError", "read_axis", "size"]

_HOMES = {"BallScrewError": "errors", "read_axis": "inputs.axis_file", "size": "sizing.ranking"}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"{__name__}.{_HOMES[name]}"), name)
