"""The catalogues' own examples, and closed forms."""

import math

import pytest
from pytest import approx

from tests.axes import design

CYCLE = [(38_000, 30, 20), (15_000, 80, 50), (8_000, 300, 30)]
MOUNTINGS = ("fixed-free", "supported-supported", "fixed-supported", "fixed-fixed")


def screw(diameter=63, root=57.8, **more):
    return {"diameter": diameter, "lead": 10, "root_diameter": root, **more}


def test_neff_life_example():
    results = design(duty=CYCLE, utilisation=0.5, load_factor=1, custom=screw(dynamic_rating=72_500)).results
    assert results["mean_speed_rpm"] == approx(136)
    assert results["mean_load_n"] == approx(15_540, rel=1e-3)
    assert results["required_rating_n"] == approx(67_400, rel=2e-3)
    assert results["life_rev"] == approx(101.54e6, rel=2e-3)
    assert results["life_h"] == approx(24_900, rel=2e-3)


def test_ipiranga_life_example():
    results = design(duty=CYCLE, utilisation=0.75, load_factor=1, custom=screw(dynamic_rating=88_000)).results
    assert results["required_rating_n"] == approx(77_200, rel=2e-3)
    assert results["life_h"] == approx(29_600, rel=3e-3)


@pytest.mark.parametrize(("mounting", "rpm"), list(zip(MOUNTINGS, (225, 630, 980, 1425), strict=True)))
def test_ipiranga_speed_chart(mounting, rpm):
    assert design(3000, mounting=mounting, custom=screw()).results["permissible_speed_rpm"] == approx(rpm, rel=0.04)


@pytest.mark.parametrize(
    ("mounting", "f", "m"), list(zip(MOUNTINGS, (3.4, 9.7, 15.1, 21.9), (1.3, 5.1, 10.2, 20.3), strict=True))
)
def test_ntn_snr_coefficients(mounting, f, m):
    results = design(2000, "SNR SU 02505-4", mounting=mounting).results
    assert results["permissible_speed_rpm"] == approx(f * 22.9 / 2000**2 * 1e7, rel=0.02)
    assert results["permissible_compression_n"] == approx(m * 22.9**4 / 2000**2 * 1e4, rel=0.05)


def test_a_short_screw_follows_johnson():
    area, slenderness = math.pi / 4 * 22.9**2, 300 / (22.9 / 4)
    johnson = area * (330 - (330 * slenderness / (2 * math.pi)) ** 2 / 206_000)
    results = design(300, "SNR SU 02505-4", mounting="supported-supported").results
    assert results["permissible_compression_n"] == approx(johnson / 2)


def test_the_load_factor_shortens_life_by_its_cube_and_touches_nothing_else():
    smooth, rough = (design(part="SNR SU 02505-4", load_factor=factor) for factor in (1, 2))
    assert rough.results["life_h"] == approx(smooth.results["life_h"] / 8)
    assert rough.results["mean_load_n"] == smooth.results["mean_load_n"]
    assert rough.checks["static"] == smooth.checks["static"]


def test_a_constant_load_wears_both_flanks():
    results = design(part="SNR SU 02505-4", load_factor=1, motion={"force": 2000, "speed": 100}).results
    one_flank = (16_910 / 2000) ** 3 * 1e6 * 2  # loaded for half of the turns
    assert results["life_rev"] == approx((2 * one_flank ** (-10 / 9)) ** -0.9)
    assert results["mean_speed_rpm"] == approx(1200)


@pytest.mark.parametrize("force", [0, 1000, 5000])
def test_preloaded_life_follows_iso_3408_5(force):
    rating, preload = 16_910, 0.05 * 16_910
    lift_off = 2**1.5 * preload
    loaded = preload * (1 + force / lift_off) ** 1.5 if force < lift_off else force
    lives = [(rating / load) ** 3 * 1e6 for load in (loaded, loaded - force) if load]
    found = design(part="SNR DU 02505-4", duty=[(force, 100, 100)], load_factor=1, select={"preload": 0.05})
    assert found.results["life_rev"] == approx(sum(life ** (-10 / 9) for life in lives) ** -0.9)


def test_thk_vertical_axis():
    motion = {"mass": 50, "speed": 300, "acceleration": 1500, "force": 20, "friction": 0}
    results = design(800, "SNR SC 01610-2.8", stroke=600, incline=90, motion=motion).results
    loads, travels = (585, 510, 435, 395, 470, 545), (30, 540, 30) * 2
    cubes = sum(load**3 * travel for load, travel in zip(loads, travels, strict=True))
    assert results["peak_load_n"] == approx(585, rel=1e-3)
    assert results["mean_load_n"] == approx((cubes / 1200) ** (1 / 3), rel=1e-3)
    assert results["mean_speed_rpm"] == approx(60 / 2.2 * 60)


def test_a_short_move_is_triangular():
    results = design(part="SNR SU 02505-4", stroke=50, motion={"mass": 10, "speed": 500, "acceleration": 2000}).results
    top_rpm = math.sqrt(2000 * 50) / 5 * 60
    assert (results["max_speed_rpm"], results["mean_speed_rpm"]) == approx((top_rpm, top_rpm / 2))


def test_torque_and_power_follow_the_ntn_snr_formulas():
    results = design(part="SNR SU 02505-4", duty=[(4000, 600, 100)], drive={"efficiency": 0.9}).results
    torque = 4000 * 5 / (2000 * math.pi * 0.9)
    assert (results["peak_torque_nm"], results["rms_torque_nm"]) == approx((torque, torque))
    assert results["power_kw"] == approx(torque * 600 / 9550, rel=1e-3)


def test_accelerating_takes_the_inertia_of_load_screw_and_rotor():
    motion = {"mass": 100, "speed": 200, "acceleration": 3000, "friction": 0}
    drive = {"efficiency": 1, "rotor_inertia": 2e-4, "ratio": 2}
    results = design(part="SNR SU 02510-4", motion=motion, drive=drive).results
    assert results["inertia_kgm2"] == approx(2.94e-4 + 100 * (0.01 / (2 * math.pi)) ** 2, rel=0.02)
    spin_up = 3000 / 10 * 2 * math.pi
    assert results["peak_torque_nm"] == approx((results["inertia_kgm2"] / 2 + 2e-4 * 2) * spin_up)
