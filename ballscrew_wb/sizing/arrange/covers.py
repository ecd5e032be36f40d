"""Chooses the pair of spiral covers. Each runs from a support to the nut."""

from functools import lru_cache

from ballscrew_wb.axis.axis import Axis
from ballscrew_wb.catalog.covers import Cover, covers
from ballscrew_wb.sizing.layout.nut_mount import NutMount
from ballscrew_wb.sizing.layout.travel import reach_mm


def choose_cover(axis: Axis, free_span: float, nut: NutMount) -> Cover | None:
    """The cover that closes shortest among those that reach; if none reaches, the longest."""
    if not axis.select.covers:
        return None
    offered = _covers_for(nut.nut.screw.diameter)
    reaching = (cover for cover in offered if reach_mm(axis, free_span, nut, cover) <= cover.longest)
    return next(reaching, None) or max(offered, key=lambda cover: cover.longest, default=None)


@lru_cache(maxsize=128)
def _covers_for(diameter: float) -> tuple[Cover, ...]:
    """The covers made for this size of screw, from the one that closes shortest."""
    size = min((cover.max_screw for cover in covers() if cover.max_screw >= diameter), default=None)
    found = (cover for cover in covers() if cover.max_screw == size)
    return tuple(sorted(found, key=lambda cover: (cover.shortest, cover.outer_diameter, cover.bore)))
