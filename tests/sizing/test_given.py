"""A setting that is given is not the same as one that is left out, even at its default."""

from dataclasses import replace

import pytest

from ballscrew_wb import read_axis
from ballscrew_wb.inputs.axis_writer import write_axis_file
from ballscrew_wb.outputs.answer import compare
from ballscrew_wb.outputs.facts import comparison_rows
from ballscrew_wb.outputs.notes.unused_settings import unused_settings
from ballscrew_wb.sizing.rank.practice import unproven
from tests.axes import axis, design

FAST = {
    "span": 500,
    "stroke": 400,
    "part": "SC 01605",
    "motion": {"mass": 10, "speed": 350},
    "motor": {"kind": "servo"},
}


@pytest.mark.parametrize("limit", [2999, 3000, 3001])
def test_a_stated_top_speed_binds_a_servo(limit):
    check = design(**FAST, drive={"max_rpm": limit}).checks["motor_speed"]
    assert (check.value, check.limit, check.status) == (350 * 60 / 5, limit, "fail")


def test_without_it_the_servo_has_its_own():
    found = design(**FAST)
    assert found.checks["motor_speed"].limit == found.layout.drivetrain.motor.max_rpm > 4200


@pytest.mark.parametrize("life", [{}, {"life": 20_000}, {"life": 19_999}])
def test_a_stated_life_needs_a_rated_support(life):
    """No support fits a screw of 4 mm."""
    found = design(150, custom={"diameter": 4, "lead": 1}, motion={"force": 20, "speed": 10}, **life)
    assert "support_life" in found.unrated and unproven(found) == (["support_life"] if life else [])


def test_a_file_keeps_the_difference(tmp_path):
    for asked in (axis(), axis(life=20_000, drive={"max_rpm": 3000, "drag_torque": 0})):
        write_axis_file(asked, tmp_path / "x.toml")
        assert read_axis(tmp_path / "x.toml") == asked
        assert ("max_rpm = 3000" in (tmp_path / "x.toml").read_text()) == asked.drive.is_given("max_rpm")


def test_a_copy_keeps_it_too():
    plain = axis()
    assert not plain.changed("axis", span=900).is_given("life")
    assert plain.changed("axis", life=20_000).is_given("life") and replace(plain, life=5).is_given("life")
    assert plain.changed("axis", life=5).without("life") == plain


@pytest.mark.parametrize(
    ("values", "unused"),
    [
        ({"motor": {"kind": "servo", "supply": 48}}, ["[motor] supply"]),
        ({"motor": {"kind": "stepper", "steps": 200}}, ["[motor] steps"]),
        ({"select": {"kind": "trapezoidal"}, "trapezoidal": {"ft": 1, "zone": "A"}}, ["[trapezoidal] ft"]),
        ({"spacing": 200, "drive_plate": 12}, ["[axis] spacing", "[axis] drive_plate"]),
        ({"part": "SC 01605", "screw": {"dn_limit": 1}, "motor_on_bed": False}, ["[screw] dn_limit"]),
    ],
)
def test_a_given_setting_without_effect_is_named(values, unused):
    assert unused_settings(design(400, **values)) == unused


def test_the_other_kind_keeps_all_that_it_can():
    wishes = {"prefer": "smallest", "drive_support": "BK12", "keyway": True, "parts_folder": "mine"}
    sizings = compare(axis(500, motion={"force": 200, "speed": 10}, select={**wishes, "makers": ("SNR",)}))
    other = sizings["trapezoidal"].axis.select
    assert {key: getattr(other, key) for key in wishes} == wishes and not other.makers
    assert ("Settings that are given up", "-", "Makers") in comparison_rows(sizings)


def test_a_wish_that_the_other_kind_cannot_meet_is_given_up_alone():
    sizings = compare(axis(500, select={"diameters": (63.0,), "prefer": "smallest", "hand": "right"}))
    other = sizings["trapezoidal"].axis.select
    assert (other.diameters, other.prefer, other.is_given("hand")) == ((), "smallest", True)
