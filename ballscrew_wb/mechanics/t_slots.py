"""Finds the T-slots in a face from the section below it. Such a face takes T-nuts, and must not be drilled."""

from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ballscrew_wb.mechanics.arrays import Array
from ballscrew_wb.mechanics.rays import Stretch, stretches

_MOUTHS_MM = (2.9, 23.0)  # from the smallest extrusion to a machine's table
_DEPTHS_MM = (0.2, 1.5, 2.5, 4.0, 6.0, 9.0, 13.0, 18.0, 24.0)  # at which the section is felt
_UNDERCUT_MM = 1.0  # on each side
_LONG_MM = 40.0


class Slot(NamedTuple):
    middle: float  # across, from the point at which the face was felt
    opening: float  # between its lips


def t_slots(solid: Array, at: Array, into: Array, across: Array) -> list[Slot]:
    """Those that cross a line through a point of the face."""
    sections = [_gaps(line) for line in stretches(solid, [at + into * depth for depth in _DEPTHS_MM], across)]
    found: dict[float, Slot] = {}
    # The mouth may be stepped, so it need not be at the very face.
    for level, gaps in enumerate(sections[:3]):
        for mouth in (gap for gap in gaps if _MOUTHS_MM[0] < gap[1] - gap[0] < _MOUTHS_MM[1]):
            slot = Slot(round(sum(mouth) / 2, 3), mouth[1] - mouth[0])
            if _is_undercut(mouth, sections[level + 1 :]) and _is_slot(
                solid, at + across * slot.middle, into, across, level
            ):
                found[round(slot.middle, 1)] = min(
                    slot, found.get(round(slot.middle, 1), slot), key=lambda s: s.opening
                )
    return sorted(found.values())


def _gaps(line: list[Stretch]) -> list[Stretch]:
    return [(before[1], after[0]) for before, after in pairwise(line)]


def _is_undercut(mouth: Stretch, below: list[list[Stretch]]) -> bool:
    for gaps in below:
        if not (gap := next((gap for gap in gaps if gap[0] < sum(mouth) / 2 < gap[1]), None)):
            return False  # the groove's floor
        if gap[0] <= mouth[0] - _UNDERCUT_MM and gap[1] >= mouth[1] + _UNDERCUT_MM:
            return True
    return False


def _is_slot(solid: Array, middle: Array, into: Array, across: Array, level: int) -> bool:
    """Whether it is long, and open to the face: neither a counterbore nor a closed chamber."""
    [down] = stretches(solid, [middle], into)
    if any(start < _DEPTHS_MM[level] and stop > 0 for start, stop in down):
        return False
    [along] = stretches(solid, [middle + into * _DEPTHS_MM[level]], np.cross(across, into))
    return not any(start < 0 < stop and stop - start < _LONG_MM for start, stop in _gaps(along))
