"""The room that a spiral cover takes."""

from ballscrew_wb.geometry.stock import Body, turned
from ballscrew_wb.sizing.layout import OpenCover

_SPRING_BLUE = (0.25, 0.33, 0.50)
_WALL = 1.0  # on the diameter


def cover_bodies(opened: OpenCover) -> list[Body]:
    """A hollow cone, from the outer diameter at the support to the bore at the nut."""
    wide, narrow = opened.cover.outer_diameter, opened.cover.bore
    outline = [(wide - _WALL, 0), (wide, 0), (narrow + _WALL, opened.length), (narrow, opened.length)]
    return [Body("cover", turned(outline), _SPRING_BLUE)]
