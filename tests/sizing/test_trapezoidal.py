"""Lasiom's worked examples, and the rules around them."""

import json
import math

import pytest
from pytest import approx

from ballscrew_wb import size
from ballscrew_wb.catalog.lookup import find_part
from ballscrew_wb.errors import InputError
from ballscrew_wb.outputs.order_codes import screw_and_nut_codes
from tests.axes import axis, design
from tests.outputs.test_workings import redo


def moving(force, metres_a_minute, **more):
    return {"force": force, "speed": metres_a_minute * 1000 / 60, **more}


def tr30(**more):
    return {"kind": "trapezoidal", "diameter": 30, "lead": 6, **more}


@pytest.mark.parametrize(("length", "area", "pv", "status"), [(50, 2120, 22.5, "fail"), (90, 3816, 12.5, "pass")])
def test_bronze_example(length, area, pv, status):
    found = design(custom=tr30(nut_length=length), motion=moving(1200, 2.8), trapezoidal={"fi": 0.77})
    results = found.results
    assert (results["contact_area_mm2"], results["sliding_speed_m_min"]) == approx((area, 39.6), rel=0.005)
    assert (results["pv"], results["pv_limit"]) == approx((pv, 16.17), rel=0.005)
    assert found.checks["pv"].status == status and "life" not in found.checks


def test_plastic_example():
    found = design(part="FCS Tr40x7", motion=moving(1750, 10), conditions={"ambient": 50}, trapezoidal={"fc": 3.7})
    assert (found.results["pv"], found.results["pv_limit"]) == approx((41, 77.7), rel=0.02)
    assert (found.checks["pv"].status, found.checks["wear"].status) == ("pass", "unrated")


def test_wear_example():
    custom = {"diameter": 28, "lead": 10, "starts": 2, "nut_length": 90, "nut_material": "FCS"}
    found = design(2200, stroke=2000, custom=custom, motion=moving(450, 10, dwell=12), trapezoidal={"fc": 2})
    results = found.results
    assert (results["pressure_mpa"], results["sliding_speed_m_min"]) == approx((0.125, 80.7), rel=0.005)
    assert (results["pv_limit"], results["wear_running_h"], results["wear_life_h"]) == approx(
        (33.75, 800, 1600), rel=0.01
    )


def test_torque_and_power_example():
    duty = [(10_000, 600, 100)]
    given = design(custom=tr30(friction=0.2), duty=duty).results
    assert (given["efficiency"], given["peak_torque_nm"]) == approx((0.26, 36.7), rel=0.02)
    usual = design(part="HDL Tr30x6", duty=duty).results
    assert (usual["starting_torque_nm"], usual["design_torque_nm"], usual["design_power_kw"]) == approx(
        (36.7, 71.6, 4.5), rel=0.02
    )
    assert usual["running_torque_nm"] < 0.65 * usual["starting_torque_nm"]


def test_the_margins_of_the_chart_examples():
    """Lasiom allows 5.5 kN of 11 kN, and 454 rpm of 1000.

    The figures that show its mountings are lost, so the readings themselves cannot be compared. The margins are
    applied here to the closed forms of a pinned bar.
    """
    column = design(3000, "HDL Tr30x6", mounting="supported-supported").results
    euler_n = math.pi**2 * 206_000 * (math.pi / 64 * 23**4) / 3000**2
    assert column["permissible_compression_n"] == approx(euler_n * 5.5 / 11)
    whirl = design(3000, "HDL Tr40x7", mounting="supported-supported").results
    critical_rpm = 30 * math.pi / 3**2 * 0.032 / 4 * math.sqrt(206e9 / 7850)
    assert whirl["permissible_speed_rpm"] == approx(critical_rpm * 454 / 1000, abs=0.5)


@pytest.mark.parametrize(("zone", "limit"), [("A", 21), ("B", 80), ("C", 250)])
def test_zones(zone, limit):
    assert design(part="HDL Tr30x6", trapezoidal={"zone": zone, "fi": 0.5}).results["pv_limit"] == limit / 2


@pytest.mark.parametrize(
    ("part", "values", "cure"),
    [
        ("MPH Tr20x4", {}, {"pv_max": 30}),
        ("FCS Tr20x4", {"motion": {"force": 2000, "speed": 1}}, {"pv_max": 30}),  # 1.2 MPa is off the chart
        ("FCS Tr40x7", {"conditions": {"ambient": 60}, "motion": {"force": 500, "speed": 10}}, {"ft": 0.6}),
    ],
)
def test_a_lost_chart_leaves_the_check_unrated_until_the_figure_is_given(part, values, cure):
    check = design(part=part, **values).checks["pv"]
    assert check.status == "unrated" and next(iter(cure)) in str(check.note)
    assert design(part=part, trapezoidal=cure, **values).checks["pv"].status != "unrated"


@pytest.mark.parametrize(
    ("size_", "pitch", "lead", "root", "flank"),
    [
        ("Tr8x8(P2)", 2, 8, 5.5, 7),
        ("Tr8x1.5", 1.5, 1.5, 6.2, 7.25),
        ("Tr20x8(P4)", 4, 8, 15.5, 18),
        ("Tr40x40(P8)", 8, 40, 31, 36),
        ("Tr60x9", 9, 9, 50, 55.5),
    ],
)
def test_iso_2904_sizes(size_, pitch, lead, root, flank):
    screw = find_part(f"HDL {size_}").screw
    assert (screw.pitch, screw.lead, screw.root_diameter, screw.pitch_diameter) == (pitch, lead, root, flank)


def test_the_printed_contact_area_stands_where_it_is_lower():
    assert design(part="FLI flange Tr30x6").results["contact_area_mm2"] == 1370


@pytest.mark.parametrize(
    ("part", "grade"), [("HDL Tr30x6", "partial"), ("HDL Tr20x8(P4)", "none"), ("SNR SU 08010-4", "none")]
)
def test_self_locking(part, grade):
    found = design(part=part, select={"self_locking": "partial"})
    assert found.to_json()["self_locking"] == grade
    assert ("self_locking" in found.failed) == (grade == "none")
    assert "self_locking" in design(part=part, select={"self_locking": "full"}).failed


def test_a_fine_pitch_locks_fully_and_needs_no_holding_torque():
    found = design(custom=tr30(lead=3), select={"self_locking": "full"}, incline=90, motion={"mass": 50, "speed": 5})
    assert found.passes and found.results["holding_torque_nm"] == 0


def test_order_codes_where_the_letters_are_known():
    codes = screw_and_nut_codes(design(part="HDL Tr40x40(P8)", select={"hand": "left"}))
    assert codes["screw"].startswith("KQX 40 E L ") and codes["nut"] == "HDL 40 E L"
    fine = screw_and_nut_codes(design(part="HDL Tr30x6", accuracy={"positioning": 0.2}))["screw"]
    assert fine.startswith("Tr30x6 x ") and "class 50" in fine
    assert "KQX" not in screw_and_nut_codes(design(part="HDL Tr16x4"))["screw"]


def test_the_choice_is_bronze_unless_plastic_is_asked_for():
    for select, material in (({"kind": "trapezoidal"}, "bronze"), ({"nut_material": "FCS"}, "FCS")):
        assert {found.nut.material for found in size(axis(select=select)).candidates} == {material}
    with pytest.raises(InputError, match="ball nuts only"):
        size(axis(select={"kind": "trapezoidal", "preload": 0.03}))


def test_thks_example_of_a_zinc_nut():
    """P. A-835: 1080 N at 3 m/min on a DCM32 gives 0.50 N/mm², 45.6 m/min and a safety factor of 19.5."""
    found = design(400, "DCM32", duty=[(1080, 500, 100)], static_safety=1)
    assert (found.results["pressure_mpa"], found.results["sliding_speed_m_min"]) == approx((0.50, 45.6), rel=5e-3)
    assert 1 / found.checks["static"].utilisation == approx(19.5, rel=5e-3)
    assert found.checks["pv"].status == "pass" and "wear" not in found.checks


@pytest.mark.parametrize(
    ("name", "force", "rpm", "more", "pv", "static"),
    [
        ("DCM32", 1080, 600, {}, "fail", "pass"),
        ("DCM32", 10_000, 20, {}, "unrated", "pass"),  # the chart is not known at this pressure
        ("DCM32", 11_000, 20, {}, "unrated", "fail"),  # over half the permissible thrust
        ("DCM32", 10_000, 20, {"conditions": {"ambient": 60}}, "unrated", "unrated"),
        ("DCM32", 10_000, 20, {"conditions": {"ambient": 60}, "trapezoidal": {"ft": 0.5}}, "unrated", "fail"),
        ("DCM32", 10_000, 20, {"trapezoidal": {"max_pressure": 3}}, "unrated", "fail"),
        ("T8x2", 50, 150, {}, "unrated", "unrated"),
        ("T8x2", 500, 600, {}, "fail", "unrated"),  # it would fail in bronze too
    ],
)
def test_zinc_and_brass_pass_only_what_is_published(name, force, rpm, more, pv, static):
    found = design(300, name, duty=[(force, rpm, 100)], **more)
    assert (found.checks["pv"].status, found.checks["static"].status) == (pv, static)
    redo(found)


@pytest.mark.parametrize(
    "select", [{"nut_material": "zinc"}, {"series": ("DCM",)}, {"kind": "trapezoidal", "makers": ("THK",)}]
)
def test_zinc_nuts_can_be_asked_for(select):
    assert {found.nut.series for found in size(axis(select=select)).candidates} == {"DCM"}


def test_compare(cli, axis_file):
    source = axis_file('[axis]\nspan = 600\n[motion]\nforce = 500\nspeed = 20\n[select]\npart = "SU 02505"')
    status, out, _ = cli("compare", source, "--json")
    ball, sliding = (json.loads(out)[kind] for kind in ("ball", "trapezoidal"))
    assert (status, ball["part"], sliding["kind"], sliding["passes"]) == (0, "SNR SU 02505-4", "trapezoidal", True)
    assert sliding["part"] in cli("compare", source)[1]
