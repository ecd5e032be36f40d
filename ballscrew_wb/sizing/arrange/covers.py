"""Chooses the pair of spiral covers. Each runs from a support to the nut."""

from functools import lru_cache

from ballscrew_wb.axis.axis import Axis
from ballscrew_wb.catalog.covers import Cover, covers
from ballscrew_wb.catalog.nut_housings import NutHousing, housed_length
from ballscrew_wb.catalog.nuts import Nut

MIN_STROKE_MM = 1.0  # with less travel than this, the nut does not fit


def choose_cover(axis: Axis, nut: Nut, housing: NutHousing | None = None) -> Cover | None:
    """The cover that closes shortest among those that reach; if none reaches, the longest."""
    fitting = _fitting(nut.screw.diameter) if axis.select.covers else ()
    reaching = (cover for cover in fitting if reach_mm(axis, nut, cover, housing) <= cover.longest)
    return next(reaching, None) or max(fitting, key=lambda cover: cover.longest, default=None)


def taken_mm(axis: Axis, nut: Nut, cover: Cover | None, housing: NutHousing | None = None) -> float:
    """The part of the span that the nut cannot travel."""
    return axis.in_plates + housed_length(nut, housing) + 2 * (axis.overtravel + (cover.shortest if cover else 0.0))


def stroke_mm(axis: Axis, nut: Nut, cover: Cover | None, housing: NutHousing | None = None) -> float:
    return axis.asked_stroke or max(axis.span - taken_mm(axis, nut, cover, housing), MIN_STROKE_MM)


def reach_mm(axis: Axis, nut: Nut, cover: Cover | None, housing: NutHousing | None = None) -> float:
    """How far a cover must open, with the nut at the end of its overtravel."""
    free = axis.span - axis.in_plates
    return (free - housed_length(nut, housing) + stroke_mm(axis, nut, cover, housing)) / 2 + axis.overtravel


@lru_cache(maxsize=128)
def _fitting(diameter: float) -> tuple[Cover, ...]:
    """The covers made for this size of screw, from the one that closes shortest."""
    size = min((cover.max_screw for cover in covers() if cover.max_screw >= diameter), default=None)
    found = (cover for cover in covers() if cover.max_screw == size)
    return tuple(sorted(found, key=lambda cover: (cover.shortest, cover.outer_diameter, cover.bore)))
