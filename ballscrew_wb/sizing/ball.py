"""The figures and checks that only a ball screw has."""

from ballscrew_wb.sizing import life as fatigue
from ballscrew_wb.sizing.axis import RELIABILITY_FACTORS
from ballscrew_wb.sizing.case import Case, Results
from ballscrew_wb.sizing.check import Check, at_least, at_most
from ballscrew_wb.sizing.demands import ROOM_C
from ballscrew_wb.sizing.heat import BALL_SCREW_LIMIT_C
from ballscrew_wb.sizing.preload import recommended_preload_n
from ballscrew_wb.sizing.torque import preload_drag_nm
from ballscrew_wb.text import Text

_NO_DYNAMIC = Text("the nut has no dynamic rating; give its dynamic_rating")
_NO_STATIC = Text("the nut has no static rating; give its static_rating")
_NO_DN = Text("the maker states no DN limit; give [screw] dn_limit")


def results(case: Case) -> Results:
    axis, nut, loads = case.axis, case.layout.nut, case.loads
    surviving = RELIABILITY_FACTORS[axis.reliability]
    turns = surviving * fatigue.rated_life_rev(nut.dynamic_rating, loads.nut_n) if nut.dynamic_rating else None
    wanted_turns = axis.life * 60 * loads.mean_rpm * axis.utilisation
    return {
        "equivalent_load_n": loads.nut_n,
        "required_rating_n": fatigue.required_rating_n(loads.nut_n, wanted_turns / surviving),
        "life_rev": turns,
        "life_h": turns and fatigue.life_hours(turns, loads.mean_rpm, axis.utilisation),
        "life_km": turns and turns * nut.screw.lead / 1e6,
        "preload_n": case.preload_n,
        "lift_off_n": fatigue.LIFT_OFF * case.preload_n or None,
        "drag_torque_nm": preload_drag_nm(case.preload_n, nut.screw.lead) or None,
        "recommended_preload_n": recommended_preload_n(nut, loads.outside_n),
    }


def life(case: Case) -> Check:
    return at_least(case.results["life_h"], case.axis.life, "h", _NO_DYNAMIC)


def static(case: Case) -> Check:
    rating = case.layout.nut.static_rating
    return at_most(case.loads.peak_contact_n, rating and rating / case.axis.static_safety, "N", _NO_STATIC)


def dn(case: Case) -> Check:
    nut = case.layout.nut
    return at_most(
        case.loads.top_rpm * nut.screw.pitch_diameter, nut.dn_limit or case.axis.screw.dn_limit, "mm/min", _NO_DN
    )


def temperature(case: Case) -> Check | None:
    conditions = case.axis.conditions
    if conditions.ambient == ROOM_C and not conditions.rise:
        return None
    check = at_most(conditions.ambient + conditions.rise, BALL_SCREW_LIMIT_C, "°C")
    return check._replace(utilisation=max(check.utilisation or 0.0, 0.0))


CHECKS = (life, static, dn, temperature)
