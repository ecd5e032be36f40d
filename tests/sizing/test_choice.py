"""Ranking, supports, bushings and the answer when nothing passes."""

import json
import math

import pytest

from ballscrew_wb import size
from ballscrew_wb.errors import InputError
from ballscrew_wb.outputs.notes.design_notes import design_notes
from tests.axes import axis, design


def test_ranking_is_passing_then_smallest_then_simplest():
    candidates = size(axis(motion={"force": 2000, "speed": 100}, select={"prefer": "smallest"})).candidates
    keys = [(not d.passes, d.nut.screw.diameter, d.nut.style != "flange", d.nut.double) for d in candidates]
    assert keys == sorted(keys)
    assert candidates[0].passes and not candidates[-1].passes
    for found in candidates:
        assert found.passes == (not found.failed)
        assert found.checks[found.governing].utilisation == max(c.utilisation or 0 for c in found.checks.values())


@pytest.mark.parametrize(
    ("part", "family", "blocks"),
    [
        ("SNR SU 01605-4", "BK", ("BK10", "BF10")),
        ("SNR SU 02505-4", "BK", ("BK17", "BF17")),
        ("SNR SU 03210-4", "PBUF", ("PBUF20", "PBUL20")),
        ("SNR SC 01620-1.8", "BK", ("BK12", "BF12")),  # not listed: its 12.89 root allows a 12 seat
        ("SNR SU 06310-4", None, ("PBUF50", "PBUL50")),
        ("SNR SK 01202", None, ("EK08", "EF08")),
    ],
)
def test_supports_match_the_screw(part, family, blocks):
    layout = design(300, part, motion={"force": 100, "speed": 10}, select={"supports": family}).layout
    assert (layout.drive_support.name, layout.end_support.name) == blocks


def test_a_bk_block_can_be_the_weakest_part():
    load = {"duty": [(4500, 10, 100)]}
    weak = design(500, "SNR SU 02505-4", select={"supports": "BK"}, **load)
    assert (weak.failed, weak.checks["support_load"].limit) == (["support_load"], 4050)
    strong = design(500, "SNR SU 02505-4", **load)
    assert strong.passes and strong.layout.drive_support.name == "PBUF17"


def test_a_check_without_data_is_unrated_until_the_user_gives_the_figure():
    unheld = {"diameter": 120, "lead": 20, "root_diameter": 100, "dynamic_rating": 1e5, "static_rating": 3e5}
    sizing = size(axis(custom=unheld, screw={"dn_limit": 1e5}))
    assert sizing.selected.unrated == ["support_load", "support_life"]
    assert "Not rated: Support load, Support life" in sizing.verdict
    rated = design(custom=unheld, screw={"dn_limit": 1e5}, bearing={"permissible_load": 4000, "dynamic_rating": 30_000})
    assert (rated.unrated, rated.checks["support_load"].limit) == ([], 4000)


def test_a_custom_screw_rates_only_what_is_given():
    assert design(custom={"diameter": 20, "lead": 5}).unrated[:6] == [
        "life",
        "static",
        "dn",
        "critical_speed",
        "buckling",
        "strength",
    ]


def test_a_screw_without_blocks_is_checked_when_pinned_but_never_chosen():
    light = {"motion": {"force": 5, "speed": 5}}
    assert all(found.layout.end_support for found in size(axis(100, **light)).candidates)
    pinned = design(100, "SNR SK 00601", **light)
    assert pinned.layout.end_support is None
    assert any("No floating block" in note for note in design_notes(pinned))
    assert any("No locking bushing fits" in note for note in design_notes(pinned))


@pytest.mark.parametrize(
    ("part", "family", "diameter", "length", "per_drawing"),
    [
        ("SNR SU 03205-4", "BK", 20, 30, False),
        ("SNR SU 01610-3", "BK", 10, 15, False),  # the bushing stands out by 0.5 mm
        ("SNR SU 01605-4", "BK", 8, 23, True),  # 15 mm is too short for a bushing of 22
        ("SNR SE 05050-3", "PBUF", 35, 60, True),  # no bushing has a 36 mm bore
    ],
)
def test_the_journal_suits_its_bushing(part, family, diameter, length, per_drawing):
    layout = design(part=part, select={"supports": family}).layout
    end = layout.shaft.drive_end
    assert (end.journal_diameter, end.journal_length, end.per_drawing) == (diameter, length, per_drawing)
    assert layout.bushing.bore == diameter and layout.bushing.length <= length + 0.5


def test_without_a_bushing_the_journal_has_its_keyway():
    found = design(part="SNR SU 02505-4", select={"bushing": False})
    assert (found.layout.shaft.drive_end.form, found.layout.bushing) == ("F2", None)
    assert "bushing" not in found.checks


@pytest.mark.parametrize(
    ("values", "check"),
    [
        ({"span": 3200, "part": "SNR SU 01605-4", "motion": {"speed": 1}}, "length"),
        ({"span": 300, "stroke": 290, "part": "SNR SU 01605-4"}, "stroke"),
        ({"span": 40, "part": "SNR SU 01605-4"}, "stroke"),
        ({"span": 300, "part": "SNR SU 02505-4", "motion": {"speed": 260}}, "motor_speed"),
        ({"span": 300, "part": "SNR SU 04005-4", "motion": {"speed": 200}}, "dn"),
        ({"span": 2000, "part": "SNR SU 01605-4", "duty": [(1500, 1, 100)]}, "buckling"),
        ({"part": "SNR SU 02505-4", "drive": {"max_torque": 0.3}}, "motor_torque"),
    ],
)
def test_each_limit_stops_a_design_and_the_advice_cures_it(values, check):
    sizing = size(axis(**values))
    assert sizing.selected is None and sizing.nearest.failed == [check]
    assert sizing.advice and all(size(change.axis).selected for change in sizing.advice)


def test_advice_gives_the_highest_speed_that_passes():
    sizing = size(axis(1500, "SNR SU 02505-4", motion={"speed": 170}))
    limit = int(0.8 * 30 / math.pi * (3.9266 / 1500) ** 2 * 22.9 / 4 * math.sqrt(206e15 / 7850) * 5 / 60)
    assert [str(change.text) for change in sizing.advice][:2] == [
        "fixed-fixed mounting",
        f"speed at most {limit} mm/s",
    ]


def test_when_nothing_passes_the_nearest_is_named():
    sizing = size(axis(5000, motion={"force": 500, "speed": 1500}))
    assert sizing.nearest.utilisation == pytest.approx(min(found.utilisation for found in sizing.candidates))
    assert sizing.verdict.startswith(f"No design passes. The nearest: {sizing.nearest.part} fails")


def test_filters_narrow_the_list():
    candidates = size(axis(select={"series": ("su",), "diameters": (25,), "hand": "left"})).candidates
    assert [(found.part, found.layout.shaft.screw.hand) for found in candidates] == [("SNR SU 02505-4", "left")]
    with pytest.raises(InputError, match="leads leaves no part"):
        size(axis(select={"series": ("SK",), "leads": (20,)}))


@pytest.mark.parametrize(
    "values",
    [
        {"motion": {"speed": 100}},
        {"motion": {"speed": 0, "mass": 100}, "incline": 90},
        {"duty": [(1000, 0, 100)]},
        {"motion": {"speed": 100, "mass": 50}, "incline": -30},
    ],
)
def test_legal_extremes_give_valid_json(values):
    assert json.loads(json.dumps(size(axis(**values)).to_json(), allow_nan=False))["selected"]["passes"]


def test_advice_never_cures_a_speed_by_not_reaching_it():
    sizing = size(axis(800, "SNR SU 01605-4", motion={"mass": 80, "speed": 300}))
    assert [str(change.text) for change in sizing.advice] == ["speed at most 250 mm/s"]


def test_a_setting_without_effect_is_named():
    found = design(part="SU 02505", select={"leads": (10,)}, trapezoidal={"fc": 2}, screw={"dn_limit": 1e6})
    expected = "These settings have no effect on this design: [select] leads, [trapezoidal] fc, [screw] dn_limit."
    assert expected in design_notes(found)
    assert not any("no effect" in note for note in design_notes(design(part="SFU2505", screw={"dn_limit": 1e6})))


def test_a_filter_may_name_a_family_of_series_or_imply_the_kind():
    assert {found.nut.series for found in size(axis(select={"series": ("KGF",)})).candidates} == {"KGF-N", "KGF-D"}
    assert size(axis(select={"makers": ("FLI",)})).nearest.nut.screw.kind == "trapezoidal"
    assert {found.nut.screw.size for found in size(axis(part="Tr20x4")).candidates} == {"20×4 P4"}
