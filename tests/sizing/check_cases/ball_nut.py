"""Life after ISO 3408-5, static load, ball speed and temperature."""

from tests.axes import design
from tests.sizing.check_cases.case import Expected, case
from tests.sizing.check_cases.machines import (
    DYNAMIC_RATING,
    LIFT_OFF,
    PITCH_DIAMETER,
    PRELOAD,
    PRESS,
    PRESS_MEAN_RPM,
    SLOPE_MEAN_RPM,
    STATIC_RATING,
    ball_axis,
    press,
    press_mean_load,
    slope,
    slope_mean_load,
)


def loaded_flank(force):
    return PRELOAD * (1 + force / LIFT_OFF) ** 1.5


@case("life")
def both_flanks_of_a_preloaded_nut():
    working, returning, idle = 1.3 * 2000, 1.3 * 900, 1.3 * 400  # only the first lifts the other flank off
    first = press_mean_load(working, loaded_flank(returning) - returning, loaded_flank(idle))
    second = press_mean_load(0, loaded_flank(returning), loaded_flank(idle) - idle)
    turns = sum(((DYNAMIC_RATING / load) ** 3 * 1e6) ** (-10 / 9) for load in (first, second)) ** (-9 / 10)
    found = press(load_factor=1.3, reliability=95, utilisation=0.6, life=15_000)
    return Expected(found, 0.63 * turns / (60 * PRESS_MEAN_RPM * 0.6), 15_000, "pass")


@case("life")
def one_flank_over_ramps_and_rests():
    turns = (DYNAMIC_RATING / (2.5 * slope_mean_load())) ** 3 * 1e6
    found = slope(select={"preload": 0}, load_factor=2.5, reliability=99, life=30_000)
    return Expected(found, 0.21 * turns / (60 * SLOPE_MEAN_RPM), 30_000, "fail")


@case("life", each=(96, 98))
def at_a_reliability_of(percent):
    turns = {96: 0.53, 98: 0.33}[percent] * (DYNAMIC_RATING / (1.3 * slope_mean_load())) ** 3 * 1e6
    found = slope(select={"preload": 0}, load_factor=1.3, reliability=percent)
    return Expected(found, turns / (60 * SLOPE_MEAN_RPM), 20_000, "pass")


@case("static")
def the_preload_adds_to_the_peak():
    return Expected(press(static_safety=3), loaded_flank(2000), STATIC_RATING / 3, "pass")


@case("static")
def a_held_pull_beyond_lift_off():
    found = ball_axis(duty=[(2000, 200, 90), (-11_000, 0, 10)], static_safety=5)
    return Expected(found, 11_000, STATIC_RATING / 5, "fail")


@case("dn")
def the_top_speed_on_the_pitch_circle():
    return Expected(press(), 1500 * PITCH_DIAMETER, 90_000, "pass")


@case("dn")
def the_users_limit_where_the_maker_has_none():
    custom = {"diameter": 20, "lead": 10, "root_diameter": 17, "pitch_diameter": 20.6}
    return Expected(design(custom=custom, duty=PRESS, screw={"dn_limit": 30_000}), 1500 * 20.6, 30_000, "fail")


@case("temperature")
def ambient_and_warming():
    return Expected(press(conditions={"ambient": 45, "rise": 12}), 45 + 12, 80, "pass")


@case("temperature")
def a_hot_room_alone():
    return Expected(press(conditions={"ambient": 85}), 85, 80, "fail")


@case("temperature")
def warming_alone():
    return Expected(press(conditions={"rise": 12}), 20 + 12, 80, "pass")
