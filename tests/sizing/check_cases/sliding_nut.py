"""p·v, flank pressure and wear after Lasiom and THK, and self-locking."""

from math import atan, degrees, pi, sin

from tests.axes import design
from tests.sizing.check_cases.case import Expected, case
from tests.sizing.check_cases.machines import LEAD_ANGLE, TR_LEAD_ANGLE, TR_PITCH_DIAMETER, jack, press

SLIDE_M = 6 / sin(TR_LEAD_ANGLE) / 1000  # along the flank, in one turn
AREA = pi * TR_PITCH_DIAMETER * 90 / 2  # of a nut 90 mm long

# THK's DCM 32 has a pitch diameter of 29 mm, and its permissible thrust presses the flanks with 9.8 MPa.
DCM_SLIDE_M = 6 / sin(atan(6 / (pi * 29))) / 1000
DCM_PRESSURE = 9.8 * 900 / 21_100


@case("pv")
def the_hottest_phase_of_bronze():
    return Expected(jack(trapezoidal={"zone": "B", "fi": 0.4}), 500 / AREA * 150 * SLIDE_M, 80 * 0.4, "pass")


@case("pv")
def bronze_on_the_makers_contact_area():
    return Expected(jack("FLI flange Tr30x6"), 500 / 1370 * 150 * SLIDE_M, 21 * 0.77, "pass")


@case("pv")
def peak_pressure_and_top_speed_of_plastic():
    pressure = 900 / AREA  # 0.236 MPa, where FCS may slide at 140 m/min
    found = jack("FCS Tr30x6", conditions={"ambient": 40}, trapezoidal={"fi": 0.6, "fc": 1.7})
    return Expected(found, pressure * 250 * SLIDE_M, pressure * 140 * 0.6 * 0.8 * 1.7, "pass")


@case("pv")
def the_users_limit_for_plastic():
    found = jack("FCS Tr30x6", trapezoidal={"pv_max": 7, "ft": 0.9})
    return Expected(found, 900 / AREA * 250 * SLIDE_M, 7 * 0.75 * 0.9, "fail")


@case("pv")
def zinc_below_thks_point():
    return Expected(jack("THK DCM 32"), DCM_PRESSURE * 250 * DCM_SLIDE_M, DCM_PRESSURE * 47, "pass")


@case("pv", each=(0.127, 0.128, 0.254, 0.256))
def the_steps_of_the_fcs_curve(pressure):
    """180 m/min hold up to 0.125 MPa and 140 m/min up to 0.25, each read within 2 %. Nothing is known beyond."""
    limit = {0.127: 0.125 * 180, 0.128: 0.128 * 140}.get(pressure, 0.25 * 140)
    found = design(part="FCS Tr30x6", duty=[(pressure * AREA, 100, 100)])
    return Expected(found, pressure * 100 * SLIDE_M, limit * 0.75, "unrated" if pressure == 0.256 else "pass")


@case("pv")
def zinc_beyond_thks_point():
    found = design(part="THK DCM 32", duty=[(0.52 / 9.8 * 21_100, 100, 100)])
    return Expected(found, 0.52 * 100 * DCM_SLIDE_M, 0.5 * 47, "unrated")


@case("static")
def flank_pressure_against_the_users_limit():
    return Expected(jack(trapezoidal={"max_pressure": 0.2}, static_safety=3), 900 / AREA, 0.2, "fail")


@case("static")
def the_users_limit_holds_however_warm_it_is():
    return Expected(jack(trapezoidal={"max_pressure": 5}, conditions={"ambient": 60}), 900 / AREA, 5, "pass")


@case("static")
def flank_pressure_without_a_limit():
    return Expected(jack(), 900 / AREA, None, "unrated")


@case("static")
def flank_pressure_of_zinc():
    return Expected(jack("THK DCM 32", static_safety=3, trapezoidal={"ft": 0.7}), DCM_PRESSURE, 9.8 * 0.7 / 3, "pass")


@case("wear", each=("FCS", "MPH"))
def hours_of_the_machine(material):
    constant, length, status = {"FCS": (2.5e-5, 90, "pass"), "MPH": (10.5e-5, 60, "fail")}[material]
    force_times_rpm = 900 * 40 * 0.20 + 500 * 150 * 0.30 + 200 * 250 * 0.35
    mean_pv = force_times_rpm * SLIDE_M / (pi * TR_PITCH_DIAMETER * length / 2)
    found = jack(f"{material} Tr30x6", utilisation=0.6, life=9000, trapezoidal={"play": 0.15, "fc": 1.7})
    return Expected(found, 0.15 * 1.7 / (mean_pv * constant) / 0.6, 9000, status)


@case("self_locking")
def fully():
    return Expected(jack(select={"self_locking": "full"}), degrees(TR_LEAD_ANGLE), 2.5, "fail")


@case("self_locking")
def up_to_the_running_friction_angle():
    return Expected(jack(select={"self_locking": "partial"}), degrees(TR_LEAD_ANGLE), degrees(atan(0.1)), "pass")


@case("self_locking")
def never_on_balls():
    return Expected(press(select={"self_locking": "partial"}), degrees(LEAD_ANGLE), 0, "fail")
