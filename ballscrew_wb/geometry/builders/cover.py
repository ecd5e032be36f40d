"""The room that a spiral cover takes."""

from ballscrew_wb.catalog.covers import OpenCover
from ballscrew_wb.geometry.stock import Body, bodies_of, turned

_SPRING_BLUE = (0.25, 0.33, 0.50)
_WALL = 1.0  # on the diameter


@bodies_of.register
def cover_bodies(opened: OpenCover, thread: str = "plain") -> list[Body]:
    """A hollow cone, from the outer diameter at the support to the bore at the nut."""
    wide, narrow = opened.cover.outer_diameter, opened.cover.bore
    outline = [(wide - _WALL, 0), (wide, 0), (narrow + _WALL, opened.length), (narrow, opened.length)]
    return [Body("cover", turned(outline), _SPRING_BLUE)]
