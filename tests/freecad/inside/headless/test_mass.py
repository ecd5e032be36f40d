"""Each steel cube of 100 mm weighs 7.85 kg, however the tree holds it."""

import Draft
import pytest
from frames import box, carriage, end_plates
from FreeCAD import Vector
from pytest import approx

from ballscrew_wb import model

CUBE_KG = 7.85


@pytest.fixture
def cube(doc):
    return box(doc, "Cube", (100, 100, 100), (0, 200, 0))


def group(doc, kind, *members):
    holder = doc.addObject(kind, "Group")
    holder.addObjects(list(members))
    return holder


def mirror(doc, source):
    obj = doc.addObject("Part::Mirroring", "Mirror")
    obj.Source, obj.Normal = source, Vector(0, 1, 0)
    return obj


def link(doc, target, count=0):
    obj = doc.addObject("App::Link", "Link")
    obj.LinkedObject, obj.ElementCount = target, count
    return obj


def cubes(axis, *bodies):
    axis.Document.recompute()
    axis.MovingBodies = list(bodies)
    axis.Document.recompute()
    return approx(axis.BodiesMass.Value / CUBE_KG)


@pytest.mark.parametrize("kind", ["App::Part", "App::DocumentObjectGroup"])
@pytest.mark.parametrize(
    "copy", [mirror, link, lambda doc, cube: Draft.make_clone(cube)], ids=["mirror", "link", "clone"]
)
def test_a_copy_weighs_beside_its_original(axis, doc, cube, kind, copy):
    doc.recompute()
    assert cubes(axis, group(doc, kind, cube, copy(doc, cube))) == 2


@pytest.mark.parametrize("kind", ["App::Part", "App::DocumentObjectGroup"])
def test_a_member_weighs_once_beside_its_group(axis, doc, cube, kind):
    assert cubes(axis, cube, group(doc, kind, cube), cube) == 1


def test_what_a_cut_uses_up_does_not_weigh(axis, doc, cube):
    cut, tool = doc.addObject("Part::Cut", "Cut"), box(doc, "Tool", (50, 100, 100), (0, 200, 0))
    cut.Base, cut.Tool = cube, tool
    assert cubes(axis, group(doc, "App::Part", cube, tool, cut)) == 0.5
    assert cubes(axis, cube, cut) == 0.5


def test_arrays_and_scales_count(axis, doc, cube):
    half = link(doc, cube)
    half.Scale = 0.5
    assert cubes(axis, link(doc, group(doc, "App::Part", cube), 3), half) == 3.125


def test_hiding_an_original_changes_no_mass(axis, doc, cube):
    gantry = group(doc, "App::Part", cube, mirror(doc, cube))
    cube.Visibility = False
    assert cubes(axis, gantry) == 2


@pytest.mark.parametrize("kind", ["App::Part", "App::DocumentObjectGroup"])
def test_a_feature_outside_a_group_takes_nothing_from_it(axis, doc, cube, kind):
    gantry, window = group(doc, kind, cube), doc.addObject("Part::Cut", "Window")
    window.Base, window.Tool = doc.Left, cube
    assert cubes(axis, gantry) == cubes(axis, link(doc, gantry)) == 1


def test_a_carriage_in_a_folder_weighs_the_same_once_it_is_drilled(doc):
    axis = model.create_axis(doc, end_plates(doc), seat="auto")
    folder = group(doc, "App::DocumentObjectGroup", carriage(doc))
    assert cubes(axis, folder) == 0.135
    model.cut_holes(axis, [])
    assert cubes(axis, folder) == 0.135 and not axis.Problem


def test_scaling_a_link_is_noticed(axis, doc, cube):
    copy = link(doc, cube)
    assert cubes(axis, copy) == 1
    copy.Scale = 2
    doc.recompute()
    assert axis.BodiesMass.Value == approx(8 * CUBE_KG)
