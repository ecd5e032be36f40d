from collections import Counter
from itertools import pairwise

import pytest

from ballscrew_wb.catalog.bushings import bushings
from ballscrew_wb.catalog.covers import covers
from ballscrew_wb.catalog.ends import ends
from ballscrew_wb.catalog.metric import major_diameter
from ballscrew_wb.catalog.supports import Block, FlangeUnit, supports
from ballscrew_wb.catalog.tolerances import CLASSES, lead_classes


def test_ends_step_down_and_hold_their_features():
    for end in ends():
        assert all(length > 0 for _, _, length in end.steps()), end.name
        if end.thread:
            assert end.journal_diameter < major_diameter(end.thread) == end.seat_diameter, end.name
            assert end.key_depth <= end.key_width and end.key_length < end.journal_length, end.name
        else:
            assert 0.9 * end.seat_diameter < end.groove_diameter < end.seat_diameter, end.name


def test_f3_lengths_include_the_journal_in_every_size():
    lengths = {end.name: end.length for end in ends()}
    assert (lengths["F3-12"], lengths["F3-15"], lengths["F3-30"], lengths["F3-35"]) == (
        60,
        42 + 25,
        61 + 38,
        110,
    )


def test_blocks_hold_their_bearings_and_bolts():
    for block in (support for support in supports().values() if isinstance(support, Block)):
        assert block.crown_width + block.bolt_hole < block.bolt_spacing < block.width - block.bolt_hole, block.name
        assert major_diameter(block.bolt) < block.bolt_hole, block.name
        assert block.bearing_position + block.bearing_width < block.thickness, block.name
        assert block.bearing_diameter / 2 < block.height - block.centre_height, block.name
        if block.partner:
            assert supports()[block.partner].centre_height == block.centre_height, block.name
        if block.lock_nut_end:
            assert block.end.seat_length < block.lock_nut_end <= block.end.seat_length + block.end.thread_length
        if not block.fixed:
            assert block.end.groove_end >= block.bearing_width + block.circlip_thickness - 1e-9, block.name
            assert block.end.groove_width >= block.circlip_thickness, block.name


def test_flange_units_hold_their_bearings_and_bolts():
    for unit in (support for support in supports().values() if isinstance(support, FlangeUnit)):
        assert unit.bearing_diameter < unit.pilot_diameter < unit.bolt_circle - unit.bolt_hole, unit.name
        assert unit.cover_diameter < unit.bolt_circle - unit.counterbore_diameter, unit.name
        assert unit.bolt_circle + unit.counterbore_diameter < unit.flange_diameter, unit.name
        assert all(abs(y) + unit.counterbore_diameter / 2 < unit.flats / 2 for _, y in unit.bolt_positions()), unit.name
        pilot, *bolts = unit.frame_holes()
        assert (pilot.diameter, pilot.bolt, len(bolts)) == (unit.pilot_diameter, "", len(unit.bolt_angles))
        if unit.fixed:  # the lock nut is wholly on its thread, and the thread begins before the nut clamps
            thread_start = unit.inset + unit.end.seat_length
            assert thread_start <= unit.lock_nut_end - unit.lock_nut_length, unit.name
            assert unit.lock_nut_end <= thread_start + unit.end.thread_length, unit.name
            assert unit.dynamic_rating and unit.permissible_load and unit.stiffness, unit.name
        else:
            assert unit.end.groove_end >= unit.bearing_width + unit.circlip_thickness - 1e-9, unit.name


def test_a_block_is_bolted_to_a_plate_by_either_face():
    block = supports()["BK12"]  # 25 thick, with a cover of 5, and holes of 5.5 at 46 by 18
    bore, *bolts = block.plate_holes(outboard=True)
    assert (bore.at, bore.direction) == ((0, 0, 30), (0, 0, 1)) and bore.diameter > 1.2 * block.lock_nut_flats
    assert {(hole.at[:2], hole.bolt) for hole in bolts} == {((x, y), "M5") for x in (-23, 23) for y in (0, -18)}
    assert {(hole.at[2], hole.direction) for hole in block.plate_holes(outboard=False)} == {(0, (0, 0, -1))}
    assert [(item.quantity, item.length_mm) for item in block.plate_items(outboard=True)] == [(1, 25), (4, 40), (4, 5)]
    assert not list(supports()["PBUF12"].plate_holes(outboard=False))


def test_support_ratings_are_the_lowest_published_and_none_is_invented():
    blocks = supports()
    assert (blocks["BK25"].dynamic_rating, blocks["BK25"].permissible_load) == (20200, 6953)  # THK's, and TPI's
    assert (blocks["BK30"].dynamic_rating, blocks["BK35"].permissible_load) == (27000, 21900)  # HIWIN's, and THK's
    for block in blocks.values():
        if block.fixed and block.family == "BK":
            assert block.dynamic_rating and block.permissible_load and block.stiffness, block.name
            assert "THK" in block.source and "THK" in block.note, block.name
    for name in ("BK35", "EK05", "EK06"):
        assert blocks[name].static_rating is None


def test_a_bushings_torque_is_its_axial_force_at_the_shafts_radius():
    for bushing in bushings():
        assert bushing.bore < bushing.outer_diameter
        assert bushing.grip_length <= bushing.body_length < bushing.length, bushing.part
        if bushing.thrust and bushing.torque:
            # A shrink disc first closes the hub's clearance, so its two ratings are less closely tied.
            tolerance = 0.4 if bushing.style == "disc" else 0.07 if "doubtful" in bushing.note else 0.05
            assert bushing.torque == pytest.approx(bushing.thrust * bushing.bore / 2000, rel=tolerance), bushing.part
    counts = Counter(bushing.series for bushing in bushings() if bushing.maker == "BLK")
    assert counts == {"132": 30, "133": 30, "200": 42, "450": 35, "603": 106}


def test_a_bushings_pressures_balance():
    for bushing in bushings():
        if bushing.maker == "BLK" and bushing.shaft_pressure:
            balanced = bushing.shaft_pressure * bushing.bore / bushing.outer_diameter
            assert bushing.hub_pressure == pytest.approx(balanced, rel=0.1), bushing.part


def test_covers_clear_their_screws_and_tolerances_tighten_with_the_class():
    for cover in covers():
        assert cover.max_screw < cover.bore < cover.outer_diameter and 4 * cover.shortest <= cover.longest, cover
    for coarse, fine in pairwise(CLASSES["ball"][2:]):
        for wide, narrow in zip(lead_classes(coarse), lead_classes(fine), strict=False):
            assert wide.up_to == narrow.up_to and wide.mean_error > narrow.mean_error >= narrow.variation
