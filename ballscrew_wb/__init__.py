"""Size screw drives and model them.

FreeCAD imports this package at start-up, so it loads nothing until a name is used.
"""

from collections.abc import Callable
from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from ballscrew_wb.errors import BallScrewError
    from ballscrew_wb.inputs.axis_file import read_axis
    from ballscrew_wb.sizing.ranking import size

__version__ = "0.1.0"
__all__ = ["BallScrewError", "read_axis", "size"]


def lazy_names(package: str, homes: dict[str, tuple[str, ...]]) -> Callable[[str], Any]:
    """A package's `__getattr__`, which imports each name's module when the name is first used."""

    def look_up(name: str) -> Any:
        for module, names in homes.items():
            if name in names:
                return getattr(import_module(f"{package}.{module}"), name)
        raise AttributeError(f"module {package!r} has no attribute {name!r}")

    return look_up


__getattr__ = lazy_names(
    __name__, {"errors": ("BallScrewError",), "inputs.axis_file": ("read_axis",), "sizing.ranking": ("size",)}
)
