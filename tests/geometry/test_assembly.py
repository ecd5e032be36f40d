import math
from itertools import combinations

import cadquery as cq
import pytest
from pytest import approx

from ballscrew_wb.geometry import build_assembly
from tests.axes import design


def placed(found):
    return {child.name: child.obj.moved(child.loc) for child in build_assembly(found).children}


def holes(shape, diameter):
    """The centres of the round edges of one diameter."""
    edges = (edge for edge in shape.Edges() if edge.geomType() == "CIRCLE" and edge.radius() == approx(diameter / 2))
    return {tuple(round(value, 2) + 0.0 for value in edge.arcCenter().toTuple()) for edge in edges}


@pytest.mark.parametrize("family", ["BK", "PBUF"])
@pytest.mark.parametrize("mounting", ["fixed-free", "supported-supported", "fixed-supported", "fixed-fixed"])
def test_parts_sit_where_they_belong_and_none_overlap(mounting, family):
    parts = placed(design(500, "SNR SU 02505-4", mounting=mounting, select={"supports": family}))
    roles = ["screw", "nut", "drive_support", "end_support", "bushing"]
    assert list(parts) == [role for role in roles if role != "end_support" or mounting != "fixed-free"]
    boxes = {role: shape.BoundingBox() for role, shape in parts.items()}
    assert (boxes["drive_support"].zmax, boxes["drive_support"].ymin) == approx((0, -39), abs=1e-3)
    assert boxes["bushing"].zmin == approx(boxes["screw"].zmin, abs=1e-3)
    if mounting == "fixed-free":
        assert boxes["screw"].zmax == approx(500, abs=1e-3)
    else:
        assert (boxes["end_support"].zmin, boxes["end_support"].ymin) == approx((500, -39), abs=1e-3)
    for first, second in combinations(parts.values(), 2):
        assert first.isValid() and sum(first.intersect(solid).Volume() for solid in second.Solids()) < 1e-3


def test_the_screw_has_the_catalogues_ends():
    screw = placed(design(500, "SNR SU 02505-4", select={"supports": "BK", "bushing": False}))["screw"]
    steps = [(15, 23), (17, 53), (25, 505.5), (17, 16 - 1.15), (16.2, 1.15)]  # F2-17, thread to the bearing, S1-17
    keyway = 3 * (15 * 5 + math.pi / 4 * 5**2)
    assert screw.Volume() == approx(sum(math.pi / 4 * d**2 * length for d, length in steps) - keyway, abs=30)
    assert screw.BoundingBox().zlen == approx(76 + 505.5 + 16, abs=1e-3)
    assert holes(screw, 16.2) == {(0, 0, 517.35), (0, 0, 518.5)}


def test_a_machinist_can_drill_for_the_nut_and_the_block():
    parts = placed(design(500, "SNR SU 02505-4", select={"supports": "BK"}))
    corner = round(25.5 / math.sqrt(2), 2)
    pattern = {(25.5, 0), (-25.5, 0)} | {(x, y) for x in (corner, -corner) for y in (corner, -corner)}
    assert {centre[:2] for centre in holes(parts["nut"], 6.6)} == pattern
    box = parts["nut"].BoundingBox()
    assert (box.xlen, box.ylen, box.zlen) == approx((62, 48, 51), abs=1e-3)
    on_base = {centre for centre in holes(parts["drive_support"], 9) if centre[1] == -39}
    assert on_base == {(x, -39, z) for x in (-34, 34) for z in (-8, -27)}


@pytest.mark.parametrize(
    "part",
    [
        "SK 01004",
        "CI 02005-4",
        "SC 04010-3.8",
        "DC 01605-3.8",
        "DU 06320-4",
        "SE 02525-3",
        "SH 02505",
        "SH 0082.5",
    ],
)
def test_every_series_is_one_valid_solid_of_its_length(part):
    found = design(600, part)
    nut = placed(found)["nut"]
    assert nut.isValid() and len(nut.Solids()) == 1
    assert nut.BoundingBox().zlen == approx(found.nut.length, abs=1e-3)


def test_step_keeps_names_colours_and_volumes(cli, axis_file, tmp_path):
    source = axis_file('[axis]\nspan = 500\n[motion]\nforce = 500\nspeed = 50\n[select]\npart = "SU 02505"')
    assert cli("step", source, "-o", tmp_path / "out.step")[0] == 0
    expected = placed(design(500, "SU 02505"))
    read = cq.Assembly.load(str(tmp_path / "out.step"))
    assert [child.name for child in read.children] == list(expected)
    for child in read.children:
        assert child.toCompound().Volume() == approx(expected[child.name].Volume(), rel=1e-5)
    assert (tmp_path / "out.step").read_text().count("COLOUR_RGB") >= 4
