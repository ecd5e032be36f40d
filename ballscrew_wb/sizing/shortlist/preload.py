"""Preload and backlash of a ball nut."""

from ballscrew_wb.axis.axis import Axis
from ballscrew_wb.catalog.nuts import Nut

_MOST_SHARE = 0.1  # of the dynamic rating; more shortens life and adds little stiffness


def offers(nut: Nut, share: float) -> bool:
    """Whether the nut can be had with at least this preload."""
    return not share or share <= max(nut.preloads, default=_MOST_SHARE if nut.standard_preload else 0.0) + 1e-9


def preload_share(nut: Nut, asked: float) -> float:
    """The preload that would be delivered: the series' next class up, or its standard if none is asked for."""
    if not asked:
        return nut.standard_preload
    return min((share for share in nut.preloads if share >= asked - 1e-9), default=asked)


def recommended_preload_n(nut: Nut, mean_load_n: float) -> float | None:
    """A third of the mean load (NEFF and Ipiranga), at which the nut just stays closed."""
    return min(mean_load_n / 3, _MOST_SHARE * nut.dynamic_rating) if nut.dynamic_rating else None


def backlash_mm(axis: Axis, nut: Nut) -> float | None:
    """A series that is also sold without play is taken so where its standard play would be too much."""
    if nut.screw.kind == "ball" and preload_share(nut, axis.select.preload):
        return 0.0
    play = axis.screw.backlash if nut.backlash is None else nut.backlash
    limits = [limit for limit in (axis.accuracy.backlash, axis.accuracy.lost_motion) if limit is not None]
    if play and limits and play > min(limits) and 0 in nut.preloads:
        return 0.0
    return play
