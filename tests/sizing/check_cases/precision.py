"""Lead error, play and stiffness. The DU nut has 608 N/µm in the table and 0.08 mm of play; a BK17 has 125 N/µm."""

from math import pi

from tests.axes import design
from tests.sizing.check_cases.case import Expected, case
from tests.sizing.check_cases.machines import DYNAMIC_RATING, NUT_LENGTH, PRELOAD, PRESS, ROOT_AREA, YOUNG, jack, press

SHAFT = YOUNG * ROOT_AREA / 1000 / 1000  # N/µm, over the span
PRELOADED_NUT = 0.8 * 608 * (PRELOAD / (0.1 * DYNAMIC_RATING)) ** (1 / 3)
WITH_PLAY = {"part": "SNR SU 02505-4", "select": {"preload": 0}}
NUT_WITH_PLAY = 0.8 * 441 * (2000 / (0.28 * DYNAMIC_RATING)) ** (1 / 3)
CUSTOM = {"diameter": 20, "lead": 10, "root_diameter": 17}


def in_series(*springs):
    return 1 / sum(1 / spring for spring in springs)


@case("lead_accuracy")
def t7_grows_with_the_travel():
    return Expected(press(stroke=700, accuracy={"positioning": 0.12}), 52 * (700 + NUT_LENGTH) / 300, 120, "fail")


@case("lead_accuracy")
def t5_is_read_for_the_stroke_and_the_nut():
    """With this nut of 61 mm the travel passes 630 mm, where ISO 3408-3 allows 36 µm and a band of 31 µm."""
    found = design(1000, "R25-10K4-FSCDIN", duty=PRESS, stroke=600, accuracy={"positioning": 0.06})
    return Expected(found, 36 + 31 / 2, 60, "pass")


@case("lead_accuracy")
def class_200_of_a_trapezoidal_screw():
    return Expected(jack(stroke=700, accuracy={"positioning": 0.6}), 200 * (700 + 90) / 300, 600, "pass")


@case("lead_accuracy")
def a_screw_of_no_known_class_fails_where_even_t0_would():
    """From 630 to 800 mm, T0 allows 7 µm and a band of 5 µm."""
    found = design(custom=CUSTOM, duty=PRESS, stroke=600, accuracy={"positioning": 0.009})
    return Expected(found, 7 + 5 / 2, 9, "fail")


@case("lead_accuracy")
def a_known_class_counts_though_no_class_would_do():
    return Expected(press(stroke=700, accuracy={"positioning": 0.001}), 52 * (700 + NUT_LENGTH) / 300, 1, "fail")


@case("backlash")
def the_makers_play():
    return Expected(press(**WITH_PLAY, accuracy={"backlash": 0.1}), 0.08, 0.1, "pass")


@case("backlash")
def none_under_preload():
    return Expected(press(accuracy={"backlash": 0.01}), 0, 0.01, "pass")


@case("backlash")
def the_users_play_of_a_sliding_nut():
    return Expected(jack(screw={"backlash": 0.25}, accuracy={"backlash": 0.2}), 0.25, 0.2, "fail")


@case("stiffness")
def shaft_nut_and_bearing_in_series():
    found = press(accuracy={"stiffness": 50, "lost_motion": 0.5})
    return Expected(found, in_series(SHAFT, PRELOADED_NUT, 125), 50, "fail")


@case("stiffness")
def two_halves_side_by_side_between_fixed_supports():
    found = press(mounting="fixed-fixed", accuracy={"stiffness": 50})
    return Expected(found, in_series(2 * in_series(2 * SHAFT, 125), PRELOADED_NUT), 50, "pass")


@case("stiffness")
def an_unknown_bearing_cannot_pass():
    found = press(select={"drive_support": "PBUF17"}, accuracy={"stiffness": 50})
    return Expected(found, in_series(SHAFT, PRELOADED_NUT), 50, "unrated")


@case("stiffness")
def lost_motion_is_the_play_and_the_deflection_both_ways():
    deflection_mm = 2000 / in_series(SHAFT, NUT_WITH_PLAY, 125) / 1000
    found = press(**WITH_PLAY, accuracy={"stiffness": 20, "lost_motion": 0.15})
    return Expected(found, 0.08 + 2 * deflection_mm, 0.15, "fail")


@case("stiffness")
def lost_motion_alone_with_no_play():
    deflection_mm = 2000 / in_series(SHAFT, PRELOADED_NUT, 125) / 1000
    return Expected(press(accuracy={"lost_motion": 0.1}), 2 * deflection_mm, 0.1, "pass")


@case("stiffness")
def an_unknown_nut_counts_as_rigid_and_free_of_play():
    shaft = YOUNG * pi / 4 * 17**2 / 1000 / 1000
    found = design(custom=CUSTOM, duty=PRESS, bearing={"stiffness": 100}, accuracy={"lost_motion": 0.5})
    return Expected(found, 2 * 2000 / in_series(shaft, 100) / 1000, 0.5, "unrated")
