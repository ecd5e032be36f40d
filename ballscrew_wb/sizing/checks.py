"""The checks of every kind of screw. Each is one function of a case, and returns None where it does not apply."""

import math

from ballscrew_wb.sizing import column, covering, heat, steel
from ballscrew_wb.sizing import lead_accuracy as accuracy
from ballscrew_wb.sizing.case import Case
from ballscrew_wb.sizing.check import Check, at_least, at_most, noted, worst
from ballscrew_wb.sizing.self_locking import GRADES
from ballscrew_wb.text import Text

_NO_ROOT = Text("the root diameter is not known; give [custom] root_diameter")
_NO_LENGTH = Text("the maker's longest screw is not known; give [screw] max_length")
_NO_CLASS = Text("the screw's accuracy class is not known; give [screw] lead_class")
_NO_PLAY = Text("the nut's play is not known; give [screw] backlash")
_NO_STIFFNESS = Text("it needs a load or a preload, and the nut's figures: [screw] stiffness and backlash")
_AT_JOURNAL = Text("torsion of the drive journal")
_THREADED = Text("threaded length")
_NUT_FITS = Text("the nut, its overtravel and any covers against the span")
_RMS = Text("RMS torque against the rated torque")
_WITHOUT_BEARINGS = Text("leaves out the bearings; give [bearing] stiffness")
_LOST_MOTION = Text("lost motion")
_LOST_WITHOUT_BEARINGS = Text("lost motion, which leaves out the bearings; give [bearing] stiffness")
_ROLLS_BACK = Text("a ball screw never locks itself")


def critical_speed(case: Case) -> Check:
    return at_most(case.loads.top_rpm, case.results["permissible_speed_rpm"], "rpm", _NO_ROOT)


def buckling(case: Case) -> Check:
    """The peak load counts as compression, whichever way it points."""
    return at_most(case.loads.peak_n, case.results["permissible_compression_n"], "N", _NO_ROOT)


def strength(case: Case) -> Check:
    """The root carries force and torque; the drive journal, which is thinner, carries the torque."""
    shaft, torque = case.layout.shaft, case.torques.screw_nm
    root, limit = shaft.screw.root_diameter, column.STRESS_MARGIN * steel.YIELD_MPA[shaft.screw.kind]
    if not case.axis.root_is_known:
        return at_most(None, limit, "MPa", _NO_ROOT)
    stress = column.equivalent_stress_mpa(root, case.loads.peak_n + heat.pretension_n(case.axis, root), torque)
    if (end := shaft.drive_end) and (torsion := column.equivalent_stress_mpa(end.journal_core, 0.0, torque)) > stress:
        return noted(at_most(torsion, limit, "MPa"), _AT_JOURNAL)
    return at_most(stress, limit, "MPa")


def length(case: Case) -> Check | None:
    shaft = case.layout.shaft
    longest = shaft.screw.max_length or case.axis.screw.max_length
    if case.axis.custom and not longest:
        return None
    whole = at_most(shaft.length, longest, "mm", _NO_LENGTH)
    if thread := shaft.screw.max_thread_length:
        return worst(whole, noted(at_most(shaft.threaded_length, thread, "mm"), _THREADED))
    return whole


def stroke(case: Case) -> Check:
    axis = case.axis
    taken = covering.taken_mm(axis, case.layout.nut, case.layout.cover)
    if axis.stroke and taken < axis.span:
        return at_most(axis.stroke, axis.span - taken, "mm")
    return noted(at_most(taken + (axis.stroke or covering.MIN_STROKE_MM), axis.span, "mm"), _NUT_FITS)


def cover(case: Case) -> Check | None:
    axis, layout = case.axis, case.layout
    if not axis.select.covers:
        return None
    return at_most(
        covering.reach_mm(axis, layout.nut, layout.cover), layout.cover.longest if layout.cover else 0.0, "mm"
    )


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
    losses = case.axis.trapezoidal.loss_allowance if case.layout.nut.screw.kind == "trapezoidal" else 1.0
    found = []
    if drive.max_torque:
        found.append(at_most(max(torques.peak_nm * losses, torques.holding_nm), drive.max_torque, "N m"))
    if drive.rated_torque:
        found.append(noted(at_most(torques.rms_nm * losses, drive.rated_torque, "N m"), _RMS))
    return worst(*found) if found else None


def inertia_ratio(case: Case) -> Check | None:
    limit = case.axis.drive.max_inertia_ratio
    return at_most(case.results["inertia_ratio"], limit, "") if limit else None


def lead_accuracy(case: Case) -> Check | None:
    if not (tolerance := case.axis.accuracy.positioning):
        return None
    error = accuracy.ordered(case.axis, case.layout)
    check = at_most(error.worst_um if error else None, tolerance * 1000, "µm", _NO_CLASS)
    return noted(check, Text("class {grade}", grade=error.grade)) if error else check


def backlash(case: Case) -> Check | None:
    limit = case.axis.accuracy.backlash
    return None if limit is None else at_most(case.results["backlash_mm"], limit, "mm", _NO_PLAY)


def stiffness(case: Case) -> Check | None:
    wanted, results = case.axis.accuracy, case.results
    found = []
    if wanted.stiffness:
        check = at_least(results["stiffness_n_um"], wanted.stiffness, "N/µm", _NO_STIFFNESS)
        found.append(check if results["bearing_stiffness_n_um"] else noted(check, _WITHOUT_BEARINGS))
    if wanted.lost_motion:
        check = at_most(results["lost_motion_mm"], wanted.lost_motion, "mm", _NO_STIFFNESS)
        found.append(noted(check, _LOST_MOTION if results["bearing_stiffness_n_um"] else _LOST_WITHOUT_BEARINGS))
    return worst(*found) if found else None


def self_locking(case: Case) -> Check | None:
    if not (grade := case.axis.select.self_locking):
        return None
    screw = case.layout.nut.screw
    angle = math.degrees(screw.lead_angle_rad)
    return noted(at_most(angle, 0.0, "°"), _ROLLS_BACK) if screw.kind == "ball" else at_most(angle, GRADES[grade], "°")


#: A function's name is its check's name.
CHECKS = (
    critical_speed,
    buckling,
    strength,
    length,
    stroke,
    cover,
    support_load,
    support_life,
    bushing,
    motor_speed,
    motor_torque,
    inertia_ratio,
    lead_accuracy,
    backlash,
    stiffness,
    self_locking,
)
