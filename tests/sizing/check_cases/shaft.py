"""The screw as a bar: whirl, buckling, stress and its lengths."""

from math import pi, sqrt

from tests.axes import design
from tests.sizing.check_cases.case import Expected, case
from tests.sizing.check_cases.machines import (
    INERTIA_FORCE,
    NUT_LENGTH,
    PRESS,
    PRESS_PEAK_TORQUE,
    RESISTANCE,
    ROOT,
    ROOT_AREA,
    TR_ROOT,
    WEIGHT,
    YOUNG,
    ball_axis,
    jack,
    press,
    sliding_torque,
    slope,
)

# The first roots of cos λ cosh λ = −1, sin λ = 0, tan λ = tanh λ and cos λ cosh λ = 1.
EIGENVALUES = {"fixed-free": 1.875104, "supported-supported": pi, "fixed-supported": 3.926602, "fixed-fixed": 4.730041}
# Euler's effective lengths over the span; 4.493409 is the first root of tan x = x.
LENGTH_FACTORS = {"fixed-free": 2, "supported-supported": 1, "fixed-supported": pi / 4.493409, "fixed-fixed": 0.5}


def whirl_rpm(root, span, mounting):
    area_m2, moment_m4 = pi / 4 * (root / 1000) ** 2, pi / 64 * (root / 1000) ** 4
    return (EIGENVALUES[mounting] / (span / 1000)) ** 2 * sqrt(YOUNG * 1e6 * moment_m4 / (7850 * area_m2)) * 30 / pi


def euler_n(root, length, mounting="fixed-supported"):
    return pi**2 * YOUNG * (pi / 64 * root**4) / (LENGTH_FACTORS[mounting] * length) ** 2


def johnson_n(root, length, yield_mpa):
    slenderness = LENGTH_FACTORS["fixed-supported"] * length / (root / 4)
    return pi / 4 * root**2 * (yield_mpa - (yield_mpa * slenderness / (2 * pi)) ** 2 / YOUNG)


def shear_mpa(diameter, torque):
    return 1000 * torque / (pi / 16 * diameter**3)


@case("critical_speed", each=EIGENVALUES)
def ball_screw_whirl(mounting):
    status = "pass" if mounting == "fixed-fixed" else "fail"
    return Expected(press(1700, mounting=mounting), 1500, 0.8 * whirl_rpm(ROOT, 1700, mounting), status)


@case("critical_speed", each=EIGENVALUES)
def trapezoidal_screw_whirl(mounting):
    found = jack(mounting=mounting, trapezoidal={"mounting_factor": 1.6})
    return Expected(found, 250, whirl_rpm(TR_ROOT, 1000, mounting) / 1.6, "pass")


@case("buckling", each=LENGTH_FACTORS)
def eulers_column(mounting):
    status = "fail" if mounting == "fixed-free" else "pass"
    return Expected(press(2000, mounting=mounting), 2000, 0.5 * euler_n(ROOT, 2000, mounting), status)


@case("buckling")
def a_short_ball_screw():
    return Expected(press(500), 2000, 0.5 * johnson_n(ROOT, 500, 330), "pass")


@case("buckling")
def a_short_trapezoidal_screw():
    return Expected(jack(span=500), 900, 0.5 * johnson_n(TR_ROOT, 500, 230), "pass")


@case("buckling")
def a_standing_screw_is_pressed_most_as_it_speeds_up():
    return Expected(slope(), WEIGHT + RESISTANCE + INERTIA_FORCE, 0.5 * euler_n(ROOT, 1000), "pass")


@case("buckling")
def a_hanging_screw_is_pressed_by_what_exceeds_the_weight():
    found = slope(incline=-30, motion={"mass": 60, "force": 900, "speed": 100, "acceleration": 1500, "friction": 0})
    return Expected(found, 900 + INERTIA_FORCE - WEIGHT, 0.5 * euler_n(ROOT, 1000), "pass")


@case("buckling")
def a_move_presses_only_the_length_that_it_reaches():
    moves = [{"to": 400, "speed": 10, "force": 6000}, {"to": 1200, "speed": 50, "force": 500}, {"to": 0, "speed": 50}]
    found = ball_axis(2000, stroke=1200, moves=moves)
    return Expected(found, 6000, 0.5 * euler_n(ROOT, 2000 - 1200 + 400), "pass")


@case("strength")
def the_root_of_a_stretched_screw():
    tension = 2000 / ROOT_AREA + YOUNG * 11.6e-6 * 4
    stress = sqrt(tension**2 + 3 * shear_mpa(ROOT, PRESS_PEAK_TORQUE) ** 2)
    return Expected(press(mounting="fixed-fixed", conditions={"rise": 4}, drive={"ratio": 2}), stress, 330 / 2, "pass")


@case("strength")
def the_journal_under_its_keyway():
    found = press(select={"bushing": False}, drive={"ratio": 2})
    return Expected(found, sqrt(3) * shear_mpa(15 - 3, PRESS_PEAK_TORQUE), 330 / 2, "pass")


@case("strength")
def the_journal_of_a_trapezoidal_screw_at_break_away():
    found = jack(select={"drive_support": "BK17"})
    return Expected(found, sqrt(3) * shear_mpa(15, sliding_torque(900, 0.2)), 230 / 2, "pass")


@case("length")
def with_both_ends():
    """The ends F1-17 and S1-17, and the thread within the BF17."""
    return Expected(press(5750), 5750 + (33 + 20 + 23) + 16 + 5.5, 5800, "fail")


@case("length")
def of_the_thread_alone():
    """NEFF grinds 500 mm of thread on this screw of 820 mm. The thread reaches 6 mm into the BF12."""
    found = design(450, "NEFF 22 205.82", duty=PRESS, select={"drive_support": "BK12"})
    return Expected(found, 450 + 6, 500, "pass")


@case("stroke")
def between_the_overtravels():
    return Expected(press(stroke=890, overtravel=8), 890, 1000 - NUT_LENGTH - 2 * 8, "fail")


@case("stroke")
def with_a_housing_and_covers():
    """A GFD25, 46 mm long, lies on the 10 mm flange of a nut of 40 mm. Each SF-30/550/40 closes to 40 mm."""
    select = {"preload": 0, "nut_housing": True, "covers": True}
    found = press(600, part="SNR SC 02505-3.8", stroke=400, overtravel=8, select=select)
    return Expected(found, 400, 600 - (10 + 46) - 2 * (8 + 40), "pass")


@case("stroke")
def a_span_too_short_for_the_nut():
    return Expected(press(110, stroke=30, overtravel=8), NUT_LENGTH + 2 * 8 + 30, 110, "fail")


@case("cover")
def the_widest_gap():
    """The stroke is centred in the span. An SF-30/550/40 is the first to reach."""
    gap_at_the_start = (700 - NUT_LENGTH - 400) / 2
    found = press(700, stroke=400, overtravel=8, select={"covers": True})
    return Expected(found, gap_at_the_start + 400 + 8, 550, "pass")
