"""The free room along the screw, against OCCT's booleans."""

from random import Random

import cadquery as cq
import pytest

from ballscrew_wb.sizing.mount.prisms import SIDE_MM, Section, disc
from ballscrew_wb.sizing.mount.room import Room
from tests.surveys import block, bore, solid, upright_holes


@pytest.mark.parametrize("seed", range(12))
def test_it_is_blocked_just_where_a_boolean_finds_material(seed):
    between = Random(seed).uniform
    pockets = [
        block(between(20, 60), between(-30, 10), 50, z, z + between(10, 40), between(-20, 20)) for z in (20, 110)
    ]
    shape = block(100, -40, 40, 0, 200).cut(*pockets, bore(30, between(-20, 20), -10), *upright_holes(12, (5, 80)))
    room = Room([solid(shape)])
    for _ in range(6):
        x, y, size = between(-50, 50), between(-40, 50), between(4, 30)
        for section in (disc(x, y, size), Section(x, y, size / 2, size / 3)):
            if section.radius:
                probe = bore(size - 2 * SIDE_MM, x, y)
            else:
                probe = block(size - 2 * SIDE_MM, y - size / 3 + SIDE_MM, y + size / 3 - SIDE_MM, -50, 250, x)
            found = [z for start, stop, _ in room.blocked(section) for z in (start, stop)]
            assert found == pytest.approx(_ends(shape.intersect(probe)), abs=0.35)  # where a drilled hole is grazed


def _ends(shared: cq.Shape):
    ends = []
    for low, high in sorted((box.zmin, box.zmax) for box in (piece.BoundingBox() for piece in shared.Solids())):
        ends = [*ends[:-1], max(high, ends[-1])] if ends and low <= ends[-1] + 1e-3 else [*ends, low, high]
    return ends
