import math
from dataclasses import replace

import cadquery as cq
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from ballscrew_wb.catalog.lookup import find_part
from ballscrew_wb.catalog.screws import screws
from ballscrew_wb.errors import InputError
from ballscrew_wb.geometry import build_assembly
from ballscrew_wb.geometry.parts import part_shape
from ballscrew_wb.geometry.threads.thread import MAX_TURNS
from ballscrew_wb.sizing.layout.shaft import Shaft
from tests.axes import design
from tests.proof import closed_form
from tests.proof.cases import layout_of
from tests.proof.measuring import vertex_radii
from tests.proof.parts import renumbered

TR16X4 = find_part("Lasiom HDL Tr16x4")


def bar(screw, length):
    return part_shape(Shaft(screw, length, None, None), "real")


def is_one_solid(shape):
    return shape.isValid() and len(shape.Solids()) == len(shape.Shells()) == 1


@settings(max_examples=40)
@given(
    st.sampled_from(screws()),
    st.sampled_from(["right", "left"]),
    st.one_of(st.floats(0.05, 4), st.sampled_from([0.5, 1, 2, 3])),
    st.sampled_from([0, 0.5, 1e-7]),
)
def test_any_screw_of_any_length_is_one_solid_of_the_right_volume(screw, hand, leads, more):
    shaft = Shaft(replace(screw, hand=hand), max(leads * screw.lead, 1.5) + more, None, None)
    solid = part_shape(shaft, "real")
    assert is_one_solid(solid)
    run_outs = 0.5 * math.pi / 4 * (screw.root_diameter - 0.1) ** 2
    wound = closed_form.volume(replace(shaft, threaded_length=shaft.threaded_length - 0.5))
    assert solid.Volume() == approx(wound + run_outs, rel=1e-4)


def test_tr16x4_has_the_diameters_of_iso_2904():
    def diameters(solid):
        return {round(2 * radius, 3) for radius in vertex_radii(solid)}

    assert {11.5, 16} <= diameters(bar(TR16X4.screw, 30))
    assert {12, 16.5} <= diameters(part_shape(TR16X4, "real"))


@pytest.mark.parametrize("hand", ["right", "left"])
@pytest.mark.parametrize("part", ["SFU1605", "SNR SE 01616-3", "NEFF KGF-N 2050", "Lasiom HDL Tr8x8(P2)"])
def test_flanks_follow_the_true_helix(part, hand):
    screw = replace(find_part(part).screw, hand=hand)
    assert closed_form.flank_error_mm(bar(screw, 53.1), screw) < 0.002


def test_a_right_hand_groove_climbs_anticlockwise():
    solid = bar(TR16X4.screw, 20)
    assert [solid.isInside(point) for point in ((7, 0, 8), (0, 7, 9), (0, 7, 11))] == [False, False, True]


def test_the_ball_of_the_table_fits_the_track_closely():
    """SNR gives a ball of 3.175 mm on a pitch circle of 26.08 mm. The arch's point is the root, so it is 2 % less."""
    nut = find_part("SNR SU 02505-4")
    centre = cq.Vertex.makeVertex(26.08 / 2, 0, 10)
    for solid in (bar(nut.screw, 20), part_shape(replace(nut, length=20), "real")):
        assert centre.distance(solid) == approx(0.98 * 3.175 / 2, rel=0.005)


@pytest.mark.parametrize(("shift", "collides"), [(0.0, False), (0.3, True)])
def test_a_sliding_nut_clears_its_screw_only_in_phase(shift, collides):
    custom = {"kind": "trapezoidal", "diameter": 16, "lead": 4, "nut_length": 7}
    screw, nut = build_assembly(design(19.3, custom=custom, mounting="fixed-free"), "real").children[:2]
    shared = screw.obj.moved(screw.loc).intersect(nut.obj.moved(nut.loc).translate((0, 0, shift)))
    assert (sum(solid.Volume() for solid in shared.Solids()) > 1) == collides


@pytest.mark.parametrize(
    "custom",
    [
        {"diameter": 16, "lead": 2},  # the groove is narrowed to the pitch
        {"diameter": 12, "lead": 100},
        {"diameter": 20, "lead": 40, "starts": 8, "root_diameter": 19.9},
        {"diameter": 20, "lead": 5, "root_diameter": 17, "pitch_diameter": 10},
        {"diameter": 500, "lead": 50, "nut_length": 60},
        {"kind": "trapezoidal", "diameter": 2, "lead": 0.2},
        {"kind": "trapezoidal", "diameter": 20, "lead": 2, "root_diameter": 10},
        {"kind": "trapezoidal", "diameter": 20, "lead": 6, "root_diameter": 19.5},
    ],
    ids=str,
)
def test_odd_custom_screws_and_their_nuts_are_solid(custom):
    found = design(70, custom={"nut_length": 9, **custom}, mounting="fixed-free")
    for piece in found.layout.pieces()[:2]:
        assert is_one_solid(part_shape(piece.record, "real"))


def test_a_grease_duct_that_grazes_the_grooves_point_is_cut_through():
    solid = part_shape(find_part("HIWIN FSIDIN R63-10T6"), "real")
    assert is_one_solid(solid) and 2 * min(vertex_radii(solid)) == approx(63.3, abs=1e-3)
    assert not solid.isInside((36, 0, 9)) and solid.isInside((36, 0, 11))


def test_a_track_that_leaves_no_wall_is_refused():
    nut = design(100, custom={"diameter": 20, "lead": 20, "root_diameter": 2}).nut
    with pytest.raises(InputError, match="leaves the nut no wall"):
        part_shape(nut, "real")
    assert part_shape(nut).isValid()


def test_the_limit_on_turns_is_above_the_catalogue_and_is_refused(cli, axis_file, tmp_path):
    assert max(screw.max_length / screw.pitch for screw in screws() if screw.max_length) < MAX_TURNS
    source = axis_file(
        '[axis]\nspan = 2500\nmounting = "fixed-fixed"\n[motion]\nforce = 1\nspeed = 0.01\n'
        '[custom]\nkind = "trapezoidal"\ndiameter = 40\nlead = 0.2'
    )
    status, _, said = cli("step", source, "-o", tmp_path / "out.step", "--thread", "real")
    assert status == 2 and "turns of thread" in said and "2000 mm" in said and not (tmp_path / "out.step").exists()


@pytest.mark.parametrize("mounting", ["fixed-free", "fixed-supported", "fixed-fixed"])
def test_numbers_of_faces_and_edges_depend_on_neither_thread_nor_length(mounting):
    short, long = (layout_of(TR16X4, span, mounting, keyway=True).shaft for span in (61.3, 140))
    for shaft in (short, long):
        assert renumbered(shaft, part_shape(shaft), part_shape(shaft, "real")) == []

    def places(shaft):
        """Each element's centre, from the nearest of the shoulders and the middle."""
        solid, length = part_shape(shaft), shaft.threaded_length
        centres = [element.Center() for element in (*solid.Faces(), *solid.Edges())]
        return [
            (round(c.x, 3), round(c.y, 3), round(c.z - length * round(2 * min(max(c.z / length, 0), 1)) / 2, 3))
            for c in centres
        ]

    assert places(short) == places(long)


def test_the_mesh_of_a_threaded_screw_is_closed():
    points, triangles = part_shape(layout_of(TR16X4, 50, "fixed-free").shaft, "real").tessellate(0.05, 0.5)
    welded = [tuple(round(value, 3) for value in point.toTuple()) for point in points]
    sides = {(welded[triangle[n - 1]], welded[triangle[n]]) for triangle in triangles for n in range(3)}
    assert sides == {(b, a) for a, b in sides}
