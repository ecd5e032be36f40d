"""Hints on values that are legal but look like a slip of the unit."""

from collections.abc import Iterator

from ballscrew_wb.sizing.axis import Axis
from ballscrew_wb.text import tr


def unit_hints(axis: Axis) -> Iterator[str]:
    if axis.span < 20:
        yield tr('The span is only {span:g} mm. If you mean metres, write "{span:g} m".', span=axis.span)
