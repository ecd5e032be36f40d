"""Size screw drives and model them.

FreeCAD imports this package at start-up, so it loads nothing until a name is used.
"""

from typing import TYPE_CHECKING

from ballscrew_wb.lazy_names import lazy_names
from ballscrew_wb.version import __version__ as __version__

if TYPE_CHECKING:
    from ballscrew_wb.errors import BallScrewError
    from ballscrew_wb.inputs.axis_file import read_axis
    from ballscrew_wb.outputs.answer import size

__all__ = ["BallScrewError", "read_axis", "size"]


__getattr__ = lazy_names(
    __name__, {"errors": ("BallScrewError",), "inputs.axis_file": ("read_axis",), "outputs.answer": ("size",)}
)
