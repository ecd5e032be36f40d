"""How far the nut can travel. The free span is the part of the span that lies outside the end plates."""

import math

from ballscrew_wb.axis.axis import Axis
from ballscrew_wb.axis.position import MEASURED_WITHIN_MM, Travel
from ballscrew_wb.catalog.covers import Cover
from ballscrew_wb.sizing.layout.nut_mount import NutMount

MIN_STROKE_MM = 1.0  # with less travel than this, the nut does not fit


def taken_mm(axis: Axis, nut: NutMount, cover: Cover | None) -> float:
    """The part of the free span that the nut cannot travel."""
    return nut.length + 2 * (axis.overtravel + (cover.shortest if cover else 0.0))


def stroke_mm(axis: Axis, free_span: float, nut: NutMount, cover: Cover | None) -> float:
    longest = free_span - taken_mm(axis, nut, cover)
    if axis.travel:
        longest = min(longest, usable_mm(axis.travel, axis.overtravel))
    return axis.asked_stroke or max(longest, MIN_STROKE_MM)


def usable_mm(travel: Travel, overtravel: float) -> float:
    """The longest stroke in whole millimetres."""
    return float(math.floor(travel.length - 2 * overtravel + MEASURED_WITHIN_MM))


def offset_mm(axis: Axis, free_span: float, nut: NutMount, cover: Cover | None) -> float:
    """Of mid-stroke from the middle of the free span. The stroke lies in the middle of the carriage's travel."""
    if not axis.travel:
        return 0.0
    spare = max(free_span - taken_mm(axis, nut, cover) - stroke_mm(axis, free_span, nut, cover), 0.0)
    return min(max(axis.travel.offset, -spare / 2), spare / 2)


def reach_mm(axis: Axis, free_span: float, nut: NutMount, cover: Cover | None) -> float:
    """How far a cover must open, with the nut at the end of its overtravel."""
    centred = (free_span - nut.length + stroke_mm(axis, free_span, nut, cover)) / 2 + axis.overtravel
    return centred + abs(offset_mm(axis, free_span, nut, cover))
