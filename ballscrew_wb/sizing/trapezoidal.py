"""The figures and checks that only a trapezoidal screw has, after Lasiom. p·v is in MPa m/min."""

import math

from ballscrew_wb.catalog.nuts import Nut
from ballscrew_wb.sizing.axis import Axis
from ballscrew_wb.sizing.case import Case, Results
from ballscrew_wb.sizing.check import FAIL, UNRATED, Check, at_least, at_most, noted
from ballscrew_wb.text import Text

BRONZE_ZONES = {"A": 21.0, "B": 80.0, "C": 250.0}
WEAR_CONSTANTS = {"FCS": 2.5e-5, "MPH": 10.5e-5}  # mm of play in an hour, for each unit of p·v

#: What is left of the FCS limit curve: up to each pressure in MPa, the sliding speed in m/min.
#: The curve falls, so each speed is safe for every lower pressure.
FCS_CURVE = ((0.125, 180.0), (0.25, 140.0))
_CHART_READING = 1.02  # the catalogue itself reads 0.254 MPa as 0.25
_TEMPERATURE_FACTORS = ((23.0, 1.0), (50.0, 0.8))  # up to each temperature in °C
_WEAR_TESTED_UP_TO_C = 25.0

_NO_CURVE = Text("the maker's p·v chart is not at hand for this case; give [trapezoidal] pv_max")
_NO_FT = Text("the temperature factor is known only up to 50 °C; give [trapezoidal] ft")
_NO_PRESSURE = Text("no limit on the flank pressure is published; give [trapezoidal] max_pressure")
_NO_WEAR = Text("the wear constant holds only up to 25 °C; ask the maker")
_PRESSURE = Text("pressure on the flanks")


def contact_area_mm2(nut: Nut) -> float:
    """π·dm·Z·H1, for Z turns of height P/2, unless the maker prints less."""
    return nut.contact_area or math.pi * nut.screw.pitch_diameter * nut.length / 2


def inertia_factor(axis: Axis, nut: Nut) -> float:
    """By default, what the catalogue's examples take for steady loads with ramps."""
    return axis.trapezoidal.fi or (0.77 if nut.material == "bronze" else 0.75)


def temperature_factor(axis: Axis) -> float | None:
    known = (factor for top, factor in _TEMPERATURE_FACTORS if axis.conditions.ambient <= top)
    return axis.trapezoidal.ft or next(known, None)


def material_pv(axis: Axis, nut: Nut, pressure_mpa: float) -> float | None:
    """The limit before the factors."""
    if axis.trapezoidal.pv_max:
        return axis.trapezoidal.pv_max
    if nut.material == "bronze":
        return BRONZE_ZONES[axis.trapezoidal.zone]
    if nut.material != "FCS":
        return None
    top, speed = next((point for point in FCS_CURVE if pressure_mpa <= point[0] * _CHART_READING), FCS_CURVE[-1])
    return min(pressure_mpa or top, top) * speed


def results(case: Case) -> Results:
    axis, nut, loads, sliding = case.axis, case.layout.nut, case.loads, case.axis.trapezoidal
    area = contact_area_mm2(nut)
    slide_m = math.hypot(math.pi * nut.screw.pitch_diameter, nut.screw.lead) / 1000  # in one turn
    pressure, speed = loads.peak_n / area, loads.top_rpm * slide_m
    limit = material_pv(axis, nut, pressure)
    limit = limit and limit * inertia_factor(axis, nut)
    product = loads.peak_n_rpm / area * slide_m
    running_h = None
    if nut.material != "bronze":
        # A plastic's limit depends on the pressure, so its worst pressure and speed are taken together.
        product, factor = pressure * speed, temperature_factor(axis)
        limit = limit * factor * sliding.fc if limit and factor else None
        if axis.conditions.ambient <= _WEAR_TESTED_UP_TO_C:
            rate = loads.mean_n_rpm / area * slide_m * WEAR_CONSTANTS[nut.material] / sliding.fc
            running_h = sliding.play * loads.running_share / rate if rate else math.inf
    allowances = sliding.loss_allowance * sliding.start_allowance
    with_allowances = case.torques.peak_nm * allowances
    return {
        "lead_angle_deg": math.degrees(nut.screw.lead_angle_rad),
        "contact_area_mm2": area,
        "pressure_mpa": pressure,
        "sliding_speed_m_min": speed,
        "pv": product,
        "pv_limit": limit,
        "wear_running_h": running_h,
        "wear_life_h": running_h and running_h / ((loads.running_share or 1.0) * axis.utilisation),
        "running_torque_nm": case.torques.running_nm,
        "starting_torque_nm": case.torques.peak_nm,
        "design_torque_nm": with_allowances,
        "design_power_kw": case.torques.starting_kw * allowances,
    }


def pv(case: Case) -> Check:
    axis, nut, found = case.axis, case.layout.nut, case.results
    too_warm = nut.material != "bronze" and temperature_factor(axis) is None
    check = at_most(found["pv"], found["pv_limit"], "MPa m/min", _NO_FT if too_warm else _NO_CURVE)
    off_the_chart = nut.material == "FCS" and (found["pressure_mpa"] or 0) > FCS_CURVE[-1][0] * _CHART_READING
    if off_the_chart and not axis.trapezoidal.pv_max and check.status not in (FAIL, UNRATED):
        # The chart's last point can fail a nut at a higher pressure, but it cannot pass one.
        return check._replace(utilisation=None, status=UNRATED, note=_NO_CURVE)
    return check


def static(case: Case) -> Check:
    check = at_most(case.results["pressure_mpa"], case.axis.trapezoidal.max_pressure, "MPa", _NO_PRESSURE)
    return noted(check, _PRESSURE)


def wear(case: Case) -> Check | None:
    """The maker gives no life for bronze, which depends too much on the lubrication."""
    if case.layout.nut.material == "bronze":
        return None
    return at_least(case.results["wear_life_h"], case.axis.life, "h", _NO_WEAR)


CHECKS = (pv, static, wear)
