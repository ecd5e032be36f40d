"""The checks. Each is one function of a case; it returns None where it does not apply."""

from collections.abc import Callable
from typing import NamedTuple

from ballscrew_wb.sizing import column, steel
from ballscrew_wb.sizing.axis import Axis
from ballscrew_wb.sizing.bearings import Bearings
from ballscrew_wb.sizing.check import Check, at_least, at_most
from ballscrew_wb.sizing.layout import Layout
from ballscrew_wb.sizing.life import Loads
from ballscrew_wb.sizing.torque import Torques
from ballscrew_wb.text import Text


class Case(NamedTuple):
    """All that is known of a design before it is judged."""

    axis: Axis
    layout: Layout
    loads: Loads
    torques: Torques
    bearings: Bearings
    results: dict[str, float | None]


_NO_DYNAMIC = Text("the nut has no dynamic rating; give [custom] dynamic_rating")
_NO_STATIC = Text("the nut has no static rating; give [custom] static_rating")
_NO_DN = Text("the nut has no DN limit; give [custom] dn_limit")
_NO_ROOT = Text("the root diameter is not known; give [custom] root_diameter")
_AT_JOURNAL = Text("torsion of the drive journal")
_NUT_FITS = Text("the nut and its overtravel against the span")
_RMS = Text("RMS torque against the rated torque")


def root_is_known(axis: Axis) -> bool:
    return not axis.custom or axis.custom.root_diameter is not None


def life(case: Case) -> Check:
    return at_least(case.results["life_h"], case.axis.life, "h", _NO_DYNAMIC)


def static(case: Case) -> Check:
    rating = case.layout.nut.static_rating
    return at_most(case.loads.peak_contact_n, rating and rating / case.axis.static_safety, "N", _NO_STATIC)


def critical_speed(case: Case) -> Check:
    return at_most(case.loads.top_rpm, case.results["permissible_speed_rpm"], "rpm", _NO_ROOT)


def dn(case: Case) -> Check:
    nut = case.layout.nut
    return at_most(case.loads.top_rpm * nut.screw.pitch_diameter, nut.dn_limit, "mm/min", _NO_DN)


def buckling(case: Case) -> Check:
    """The peak load counts as compression, whichever way it points."""
    return at_most(case.loads.peak_n, case.results["permissible_compression_n"], "N", _NO_ROOT)


def strength(case: Case) -> Check:
    """The root carries force and torque; the drive journal, which is thinner, carries the torque."""
    shaft, torque = case.layout.shaft, case.torques.screw_nm
    limit = column.STRESS_MARGIN * steel.YIELD_MPA
    if not root_is_known(case.axis):
        return at_most(None, limit, "MPa", _NO_ROOT)
    stress = column.equivalent_stress_mpa(shaft.screw.root_diameter, case.loads.peak_n, torque)
    if end := shaft.drive_end:
        core = end.journal_diameter - (end.key_depth if end.keyed else 0.0)
        if (torsion := column.equivalent_stress_mpa(core, 0.0, torque)) > stress:
            return Check(*at_most(torsion, limit, "MPa")[:5], _AT_JOURNAL)
    return at_most(stress, limit, "MPa")


def length(case: Case) -> Check | None:
    shaft = case.layout.shaft
    return at_most(shaft.length, shaft.screw.max_length, "mm") if shaft.screw.max_length else None


def stroke(case: Case) -> Check:
    axis = case.axis
    taken = case.layout.nut.length + 2 * axis.overtravel
    if axis.stroke and taken < axis.span:
        return at_most(axis.stroke, axis.span - taken, "mm")
    return Check(*at_most(taken + (axis.stroke or MIN_STROKE_MM), axis.span, "mm")[:5], _NUT_FITS)


def support_load(case: Case) -> Check:
    return case.bearings.load


def support_life(case: Case) -> Check:
    return case.bearings.life


def bushing(case: Case) -> Check | None:
    part = case.layout.bushing
    return at_most(case.torques.screw_nm, part.torque, "N m") if part else None


def motor_speed(case: Case) -> Check:
    drive = case.axis.drive
    return at_most(case.loads.top_rpm * drive.ratio, drive.max_rpm, "rpm")


def motor_torque(case: Case) -> Check | None:
    drive, torques = case.axis.drive, case.torques
    found = []
    if drive.max_torque:
        found.append(at_most(max(torques.peak_nm, torques.holding_nm), drive.max_torque, "N m"))
    if drive.rated_torque:
        found.append(Check(*at_most(torques.rms_nm, drive.rated_torque, "N m")[:5], _RMS))
    return max(found, key=lambda check: check.utilisation or 0) if found else None


#: With less travel than this, the nut does not fit.
MIN_STROKE_MM = 1.0

_SHARED = (
    critical_speed,
    buckling,
    strength,
    length,
    stroke,
    support_load,
    support_life,
    bushing,
    motor_speed,
    motor_torque,
)

#: The checks of each kind of screw. A function's name is its check's name.
CHECKS: dict[str, tuple[Callable[[Case], Check | None], ...]] = {"ball": (life, static, dn, *_SHARED)}
