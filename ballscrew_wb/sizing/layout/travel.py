"""How far the nut can travel. The free span is the part of the span that lies outside the end plates."""

from ballscrew_wb.axis.axis import Axis
from ballscrew_wb.catalog.covers import Cover
from ballscrew_wb.sizing.layout.nut_mount import NutMount

MIN_STROKE_MM = 1.0  # with less travel than this, the nut does not fit


def taken_mm(axis: Axis, nut: NutMount, cover: Cover | None) -> float:
    """The part of the free span that the nut cannot travel."""
    return nut.length + 2 * (axis.overtravel + (cover.shortest if cover else 0.0))


def stroke_mm(axis: Axis, free_span: float, nut: NutMount, cover: Cover | None) -> float:
    return axis.asked_stroke or max(free_span - taken_mm(axis, nut, cover), MIN_STROKE_MM)


def reach_mm(axis: Axis, free_span: float, nut: NutMount, cover: Cover | None) -> float:
    """How far a cover must open, with the nut at the end of its overtravel."""
    return (free_span - nut.length + stroke_mm(axis, free_span, nut, cover)) / 2 + axis.overtravel
