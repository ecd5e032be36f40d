"""Chooses and checks the bearing blocks."""

from functools import lru_cache
from typing import NamedTuple

from ballscrew_wb.catalog.screws import Screw
from ballscrew_wb.catalog.supports import Support, supports
from ballscrew_wb.sizing import life
from ballscrew_wb.sizing.axis import RELIABILITY_FACTORS, Axis
from ballscrew_wb.sizing.check import FAIL, UNRATED, Check, at_least, at_most
from ballscrew_wb.sizing.mounting import MOUNTINGS
from ballscrew_wb.text import Text

#: The least that the root stands above the bearing seat, on the diameter; the makers' own pairings keep it.
SHOULDER_MM = 0.4

_NO_LOAD = Text("no permissible load is published for this support; give [bearing] permissible_load")
_NO_RATING = Text("no dynamic rating is published for this support; give [bearing] dynamic_rating")


class Bearings(NamedTuple):
    drive: Support | None
    far: Support | None
    load: Check
    life: Check

    @property
    def rated(self) -> bool:
        return self.load.status != UNRATED and self.life.status != UNRATED

    @property
    def passes(self) -> bool:
        return self.load.status != FAIL and self.life.status != FAIL


def fitting_blocks(screw: Screw, family: str) -> tuple[Support, ...]:
    """The fixed blocks to try: the maker's own pairing, if it makes both, then the largest that the root allows."""
    return _fitting_blocks(screw.maker, screw.diameter, screw.lead, screw.root_diameter, family)


@lru_cache(maxsize=2048)
def _fitting_blocks(maker: str, diameter: float, lead: float, root: float, family: str) -> tuple[Support, ...]:
    blocks = [block for block in supports().values() if block.fixed and block.family == family]
    if diameter > max(float(size.split("x")[0]) for block in blocks for size in block.listed_for):
        return ()
    blocks = [block for block in blocks if block.end.seat_diameter <= root - SHOULDER_MM]
    listed = [block for block in blocks if block.maker == maker and f"{diameter:g}x{lead:g}" in block.listed_for]
    largest = sorted(blocks, key=lambda block: block.end.seat_diameter)[-1:]
    return tuple(listed + [block for block in largest if block not in listed])


def far_block(drive: Support, mounting: str) -> Support | None:
    far_end = MOUNTINGS[mounting].far_end
    return drive if far_end == "fixed" else supports().get(drive.partner) if far_end == "floating" else None


def can_be_held(axis: Axis, screw: Screw) -> bool:
    """Whether the catalogue has blocks for every end that the mounting holds."""
    return any(
        axis.mounting == "fixed-free" or far_block(block, axis.mounting)
        for family in axis.support_families
        for block in fitting_blocks(screw, family)
    )


def choose_bearings(axis: Axis, screw: Screw, loads: life.Loads) -> Bearings:
    """The first blocks that are rated and pass. An unrated block never stands in for one that fails."""
    firsts = []
    for family in axis.support_families:
        blocks = fitting_blocks(screw, family)
        for block in blocks:
            option = _checked(axis, block, loads)
            if option.passes and option.rated:
                return option
            if block is blocks[0]:
                firsts.append(option)
                if option.passes:
                    break
    if not firsts:
        return _checked(axis, None, loads)
    return min(firsts, key=lambda o: (not o.rated, max(o.load.utilisation or 0, o.life.utilisation or 0)))


def permissible_load_n(axis: Axis, block: Support | None) -> float | None:
    """The lower of the maker's permissible load and the static rating over the safety factor."""
    if block and block.static_rating:
        static = block.static_rating / axis.static_safety
        return min(block.permissible_load or static, static)
    return (block and block.permissible_load) or axis.bearing.permissible_load


def _checked(axis: Axis, block: Support | None, loads: life.Loads) -> Bearings:
    # One block takes the whole thrust, also between two fixed ones: the nut comes close to each.
    rating = (block and block.dynamic_rating) or axis.bearing.dynamic_rating
    hours = None
    if rating:
        turns = RELIABILITY_FACTORS[axis.reliability] * life.rated_life_rev(rating, loads.bearing_n)
        hours = life.life_hours(turns, loads.mean_rpm, axis.utilisation)
    return Bearings(
        block,
        block and far_block(block, axis.mounting),
        at_most(loads.bearing_peak_n, permissible_load_n(axis, block), "N", _NO_LOAD),
        at_least(hours, axis.life, "h", _NO_RATING),
    )
