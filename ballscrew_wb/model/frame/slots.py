"""Tells a face with T-slots from its section. Such a face takes T-nuts, and must not be drilled."""

from itertools import pairwise
from typing import Any

import FreeCAD

from ballscrew_wb.model.frame.mesh import Mesh, Stretch, stretches

_NEAR_MM = 30.0  # a slot further from a bolt than this is no concern of it
_MOUTHS_MM = (2.9, 23.0)  # from the smallest extrusion to a machine's table
_DEPTHS_MM = (0.2, 1.5, 2.5, 4.0, 6.0, 9.0, 13.0, 18.0, 24.0)  # at which the section is felt
_UNDERCUT_MM = 1.0  # on each side
_LONG_MM = 40.0


def has_t_slots(plate: Mesh, at: Any, into: Any, placement: Any) -> bool:
    """Near a point of its face. They are sought square to each axis of `placement` that lies in that face."""
    axes = (placement.Rotation.multVec(FreeCAD.Vector(*unit)) for unit in ((1, 0, 0), (0, 1, 0), (0, 0, 1)))
    for across in (axis for axis in axes if abs(axis.dot(into)) < 0.5):
        sections = [_gaps(line) for line in stretches(plate, [at + into * depth for depth in _DEPTHS_MM], across)]
        # The mouth may be stepped, so it need not be at the very face.
        for level, gaps in enumerate(sections[:3]):
            for mouth in gaps:
                is_mouth = _MOUTHS_MM[0] < mouth[1] - mouth[0] < _MOUTHS_MM[1] and min(map(abs, mouth)) < _NEAR_MM
                middle = at + across * (sum(mouth) / 2)
                if (
                    is_mouth
                    and _is_undercut(mouth, sections[level + 1 :])
                    and _is_slot(plate, middle, into, across, level)
                ):
                    return True
    return False


def _gaps(line: list[Stretch]) -> list[Stretch]:
    return [(before[1], after[0]) for before, after in pairwise(line)]


def _is_undercut(mouth: Stretch, below: list[list[Stretch]]) -> bool:
    for gaps in below:
        if not (gap := next((gap for gap in gaps if gap[0] < sum(mouth) / 2 < gap[1]), None)):
            return False  # the groove's floor
        if gap[0] <= mouth[0] - _UNDERCUT_MM and gap[1] >= mouth[1] + _UNDERCUT_MM:
            return True
    return False


def _is_slot(plate: Mesh, middle: Any, into: Any, across: Any, level: int) -> bool:
    """Whether it is long, and open to the face: neither a counterbore nor a closed chamber."""
    [down] = stretches(plate, [middle], into)
    if any(start < _DEPTHS_MM[level] and stop > 0 for start, stop in down):
        return False
    [along] = stretches(plate, [middle + into * _DEPTHS_MM[level]], across.cross(into))
    return not any(start < 0 < stop and stop - start < _LONG_MM for start, stop in _gaps(along))
