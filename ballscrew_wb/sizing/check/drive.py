"""The checks of what turns the screw: the bushing and the motor."""

from ballscrew_wb.sizing.arrange.arrangement import Arrangement
from ballscrew_wb.sizing.check.definition import Easing, check
from ballscrew_wb.sizing.design import Design
from ballscrew_wb.sizing.limit import Check, at_most, noted, worst
from ballscrew_wb.sizing.results.common import torque_factor
from ballscrew_wb.sizing.results.labels import RESULTS
from ballscrew_wb.sizing.working.calculation import Calculation, Comparison
from ballscrew_wb.sizing.working.givens import result_step
from ballscrew_wb.sizing.working.loads import signed
from ballscrew_wb.text import Text, tr

_RMS = Text("RMS torque against the rated torque")
_MOTOR = Text("The limit is the motor's, from the settings of the axis.")


@check(Text("Bushing torque"))
def bushing(arranged: Arrangement) -> Check | None:
    part = arranged.layout.bushing
    return at_most(arranged.torques.screw_nm, part.torque, "N m") if part else None


@bushing.working
def _(work: Calculation, design: Design) -> Comparison:
    part = design.layout.bushing
    work.given("T_b", tr("Torque that the bushing carries"), part.torque if part else None, "N m")
    return Comparison("T_s", "≤", "T_b", Text("Source of the limit: {source}.", source=part and part.source))


@check(Text("Motor speed"), Easing("drive", "max_rpm", Text("a motor with at least {value:g} rpm"), up=True))
def motor_speed(arranged: Arrangement) -> Check:
    drive = arranged.axis.drive
    return at_most(arranged.loads.top_rpm * drive.ratio, drive.max_rpm, "rpm")


@motor_speed.working
def _(work: Calculation, design: Design) -> Comparison:
    work.step("n_mot", tr("Motor speed"), "n_max · i", design.checks["motor_speed"].value, "rpm")
    return Comparison("n_mot", "≤", "n_M", _MOTOR)


@check(
    Text("Motor torque"),
    Easing("drive", "max_torque", Text("a motor with a peak torque of at least {value:g} N m"), up=True),
    Easing("drive", "rated_torque", Text("a motor with a rated torque of at least {value:g} N m"), up=True),
)
def motor_torque(arranged: Arrangement) -> Check | None:
    drive, torques = arranged.axis.drive, arranged.torques
    factor, found = torque_factor(arranged.axis, arranged.layout.nut.screw), []
    if drive.max_torque:
        found.append(at_most(factor * max(torques.peak_nm, torques.holding_nm), drive.max_torque, "N m"))
    if drive.rated_torque:
        found.append(noted(at_most(factor * torques.rms_nm, drive.rated_torque, "N m"), _RMS))
    return worst(*found) if found else None


@motor_torque.working
def _(work: Calculation, design: Design) -> Comparison:
    outcome, losses = design.checks["motor_torque"], " · f_l" * (design.nut.screw.kind == "trapezoidal")
    safety = "S · " if work["S"] else ""
    if work["T_M"] and work["T_N"]:
        work.remark(tr("Both the peak and the RMS torque are checked; this is the one nearer to its limit."))
    if outcome.note:  # only the RMS torque has one
        work.step("T_mot", RESULTS["rms_torque_nm"][0], f"{safety}T_rms{losses}", outcome.value, "N m")
        return Comparison("T_mot", "≤", "T_N", _MOTOR)
    work.step("T_mot", RESULTS["peak_torque_nm"][0], f"{safety}max(T_max, T_h){losses}", outcome.value, "N m")
    return Comparison("T_mot", "≤", "T_M", _MOTOR)


@check(
    Text("Inertia ratio"),
    Easing("drive", "rotor_inertia", Text("a rotor inertia of at least {value:g} kg m²"), up=True),
)
def inertia_ratio(arranged: Arrangement) -> Check | None:
    limit = arranged.axis.drive.max_inertia_ratio
    return at_most(arranged.results["inertia_ratio"], limit, "") if limit else None


@inertia_ratio.working
def _(work: Calculation, design: Design) -> Comparison:
    result_step(work, design, "J", "J_s" + signed(bool(work["m"]), "m · (P_h / (2000 · π))^2"), "inertia_kgm2")
    result_step(work, design, "r", "J / (i^2 · J_M)", "inertia_ratio")
    return Comparison("r", "≤", "r_lim", _MOTOR)
