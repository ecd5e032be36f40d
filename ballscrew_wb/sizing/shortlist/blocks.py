"""Which bearing blocks fit a screw."""

from functools import lru_cache

from ballscrew_wb.axis.axis import Axis
from ballscrew_wb.catalog.screws import Screw
from ballscrew_wb.catalog.supports import Support, supports
from ballscrew_wb.mechanics.mounting import MOUNTINGS

#: The least that the root stands above the bearing seat, on the diameter; the makers' own pairings keep it.
SHOULDER_MM = 0.4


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


def drive_supports(axis: Axis, screw: Screw) -> list[tuple[Support, ...]]:
    """The fixed blocks that the axis allows on this screw: for each family, in the order in which to try them."""
    return [blocks for family in axis.support_families if (blocks := fitting_blocks(screw, family))]


def far_support(axis: Axis, drive: Support) -> Support | None:
    return far_block(drive, axis.mounting)


def can_be_held(axis: Axis, screw: Screw) -> bool:
    """Whether the catalogue has blocks for every end that the mounting holds."""
    return any(
        axis.mounting == "fixed-free" or far_support(axis, block)
        for blocks in drive_supports(axis, screw)
        for block in blocks
    )
