"""The sweep on triangles, against closed forms and against OCCT's booleans."""

import math
from random import Random

import Part
import pytest
from FreeCAD import Placement, Rotation, Vector
from pytest import approx

from ballscrew_wb.model.fit.contact import first_contact
from ballscrew_wb.model.frame.mesh import mesh_of, stretches

Z = Vector(0, 0, 1)


def gap(mover, obstacle, way=1):
    contact = first_contact(mesh_of([mover], "a"), mesh_of([obstacle], "b"), way, math.inf)
    return contact and contact.gap


def test_flat_faces_meet_exactly_and_only_ahead():
    block, wall = Part.makeBox(10, 10, 10), Part.makeBox(50, 50, 0.001, Vector(9, 9, 47.5))
    assert (gap(block, wall), gap(block, wall, -1), gap(wall, block, -1)) == (approx(37.5), None, approx(37.5))
    assert gap(block, wall.translated(Vector(1, 0, 0))) is None  # they only brush


def test_two_balls_meet_where_their_centres_are_two_radii_apart():
    assert gap(Part.makeSphere(10), Part.makeSphere(10, Vector(12, 0, 100))) == approx(100 - 16, abs=0.1)


def test_a_bush_slides_on_its_rod_as_far_as_the_collar():
    rod = Part.makeCylinder(6, 300).fuse(Part.makeCylinder(8, 5, Z * 200)).Solids[0]
    bush = Part.makeCylinder(12, 30, Z * 50).cut(rod).Solids[0]
    assert (gap(bush, rod), gap(bush, rod, -1)) == (approx(120), None)


@pytest.mark.parametrize("seed", range(15))
def test_tumbled_boxes_are_free_just_before_the_gap_and_overlap_just_after(seed):
    random = Random(seed)
    mover, obstacle = (Part.makeBox(*(random.uniform(20, 40) for _ in range(3)), Vector(-10, -10, -10)) for _ in "ab")
    for shape, z in ((mover, 0), (obstacle, 150)):
        shape.Placement = Placement(Z * z, Rotation(*(random.uniform(0, 360) for _ in range(3))))
    found = gap(mover, obstacle)
    assert mover.translated(Z * (found - 0.02)).distToShape(obstacle)[0] > 0
    assert mover.translated(Z * (found + 0.3)).common(obstacle).Volume > 0


def test_a_line_is_within_the_walls_of_a_tube_also_of_a_mirrored_one():
    tube = Part.makeBox(40, 40, 100).cut(Part.makeBox(34, 34, 100, Vector(3, 3, 0)))
    for shape in (tube, tube.mirror(Vector(20, 0, 0), Vector(1, 0, 0))):
        lines = stretches(mesh_of(shape.Solids, "tube"), [Vector(-5, 20, 50), Vector(-5, 50, 50)], Vector(1, 0, 0))
        assert lines == [[approx((5, 8)), approx((42, 45))], []]
