"""The checks of what turns the screw: the bushing, the motor and its transmission."""

import math

from ballscrew_wb.catalog.drive.motors import Motor
from ballscrew_wb.mechanics.motor_torque import CHART, DRAG_SHARE, ESTIMATE, OWN, RATINGS, SUPPLY_SHARE, TORQUE_SHARE
from ballscrew_wb.sizing.arrange.arrangement import Arrangement
from ballscrew_wb.sizing.arrange.motor_selector import MotorFit
from ballscrew_wb.sizing.check.definition import Easing, Trait, check
from ballscrew_wb.sizing.derivation.calculation import Calculation, Comparison, signed
from ballscrew_wb.sizing.derivation.givens import result_step
from ballscrew_wb.sizing.design import Design
from ballscrew_wb.sizing.limit import FAIL, Check, at_most, noted, worst
from ballscrew_wb.sizing.loads.torque import braking_torque_nm, drops_unpowered
from ballscrew_wb.sizing.results.common import torque_factor
from ballscrew_wb.sizing.results.labels import RESULTS
from ballscrew_wb.sizing.transmission.belt import SERVICE_FACTOR
from ballscrew_wb.text import Text, tr

_RMS = Text("RMS torque against the rated torque")
_MOTOR = Text("The limit is the motor's.")
_NO_RATED_TORQUE = Text("the servo's continuous torque is not known; give [drive] rated_torque")
_NO_ROTOR = Text("the rotor's inertia is not known; give [drive] rotor_inertia")
_NO_BRAKE = Text("no brake is listed for this motor; fit one that holds this torque")
CURVE_BASES = {
    CHART: Text("by the maker's curve"),
    ESTIMATE: Text("by an estimated curve"),
    RATINGS: Text("by the maker's ratings"),
    OWN: Text("by your figures"),
}


@check(Text("Bushing torque"))
def bushing(arranged: Arrangement) -> Check | None:
    part = arranged.layout.bushing
    return at_most(arranged.torques.screw_nm, part.torque, "N m") if part else None


@bushing.working
def _(work: Calculation, design: Design) -> Comparison:
    part = design.layout.bushing
    work.given("T_b", tr("Torque that the bushing carries"), part.torque if part else None, "N m")
    return Comparison("T_s", "≤", "T_b", Text("Source of the limit: {source}.", source=part and part.source))


@check(
    Text("Motor speed"),
    Easing("drive", "max_rpm", Text("a motor with at least {value}"), up=True),
    traits={Trait.OF_THE_DRIVE},
)
def motor_speed(arranged: Arrangement) -> Check:
    rpm = arranged.loads.top_rpm * arranged.train.ratio
    if not (drive := arranged.layout.drivetrain):
        return at_most(rpm, arranged.axis.drive.max_rpm, "rpm")
    return at_most(rpm, drive.option.top_rpm, "rpm")


@motor_speed.working
def _(work: Calculation, design: Design) -> Comparison:
    work.step("n_mot", tr("Motor speed"), "n_max · i", design.checks["motor_speed"].value, "rpm")
    return Comparison("n_mot", "≤", "n_M", _MOTOR)


@check(
    Text("Motor torque"),
    Easing("drive", "max_torque", Text("a motor with a peak torque of at least {value}"), up=True),
    Easing("drive", "rated_torque", Text("a motor with a rated torque of at least {value}"), up=True),
    traits={Trait.NEEDS_MARGIN},
)
def motor_torque(arranged: Arrangement) -> Check | None:
    if arranged.motor_fit:
        return _against_curve(arranged.motor_fit)
    drive, torques = arranged.axis.drive, arranged.torques
    factor, found = torque_factor(arranged.axis, arranged.layout), []
    if drive.max_torque:
        found.append(at_most(factor * max(torques.peak_nm, torques.holding_nm), drive.max_torque, "N m"))
    if drive.rated_torque:
        found.append(noted(at_most(factor * torques.rms_nm, drive.rated_torque, "N m"), _RMS, "rms"))
    return worst(*found) if found else None


def _against_curve(motor_fit: MotorFit) -> Check:
    load, option = motor_fit.load, motor_fit.drivetrain.option
    basis = ESTIMATE if load.at_rpm > option.peak.charted_rpm else option.peak.basis
    note = Text("at {rpm:.0f} rpm, {basis}", rpm=load.at_rpm, basis=CURVE_BASES[basis])
    peak = noted(at_most(load.needed_nm, load.available_nm, "N m"), note)
    if option.continuous:
        peak = worst(peak, noted(at_most(load.rms_nm, load.continuous_nm, "N m"), _RMS, "rms"))
    elif option.motor.kind == "servo":
        peak = worst(peak, noted(at_most(load.rms_nm, None, "N m"), _NO_RATED_TORQUE, "rms"))
    return peak if option.rotor_kgm2 or peak.status == FAIL else at_most(load.needed_nm, None, "N m", _NO_ROTOR)


def _estimate(motor: Motor, supply_v: float) -> str:
    return tr(
        "Where the maker has no chart, the curve is estimated as {formula}, with {figures}.",
        formula=f"min({TORQUE_SHARE} H, k ({SUPPLY_SHARE} U / Z − k ω R / Z²)) − {DRAG_SHARE} H",
        figures=f"k = H / (√2 I), Z = √(R² + ({motor.steps / 4:g} ω L)²), H = {motor.holding_torque:g} N m, "
        f"I = {motor.current:g} A, R = {motor.resistance:g} Ω, L = {motor.inductance:g} mH, U = {supply_v:g} V",
    )


def _curve_working(work: Calculation, design: Design, losses: str) -> Comparison:
    outcome, drive = design.checks["motor_torque"], design.layout.drivetrain
    assert drive
    source = Text(
        "Each phase against the motor's curve at its speed. Source of the motor: {source}.", source=drive.motor.source
    )
    if outcome.case == "rms":
        work.given("T_N", tr("Continuous torque at the mean speed"), outcome.limit, "N m")
        work.step("T_mot", RESULTS["rms_torque_nm"][0], f"S · T_rms{losses}", outcome.value, "N m")
        return Comparison("T_mot", "≤", "T_N", source)
    if drive.option.peak.basis == ESTIMATE or drive.option.peak.charted_rpm < math.inf:
        work.remark(_estimate(drive.motor, design.axis.motor.supply))
    torque = (outcome.value or 0.0) / torque_factor(design.axis, design.layout)
    work.given("T_n", tr("Torque in the phase that comes nearest to the curve"), torque, "N m")
    work.given("T_M", tr("The curve's least torque up to that phase's speed"), outcome.limit, "N m")
    work.step("T_mot", tr("Torque that the motor must give"), f"S · T_n{losses}", outcome.value, "N m")
    return Comparison("T_mot", "≤", "T_M", source)


@motor_torque.working
def _(work: Calculation, design: Design) -> Comparison:
    outcome = design.checks["motor_torque"]
    losses = " · f_l" if design.nut.screw.kind == "trapezoidal" else ""
    if design.layout.drivetrain:
        return _curve_working(work, design, losses)
    safety = "S · " if work["S"] else ""
    if work["T_M"] and work["T_N"]:
        work.remark(tr("Both the peak and the RMS torque are checked; this is the one nearer to its limit."))
    if outcome.case == "rms":
        work.step("T_mot", RESULTS["rms_torque_nm"][0], f"{safety}T_rms{losses}", outcome.value, "N m")
        return Comparison("T_mot", "≤", "T_N", _MOTOR)
    work.step("T_mot", RESULTS["peak_torque_nm"][0], f"{safety}max(T_max, T_h){losses}", outcome.value, "N m")
    return Comparison("T_mot", "≤", "T_M", _MOTOR)


@check(
    Text("Inertia ratio"),
    Easing("drive", "rotor_inertia", Text("a rotor inertia of at least {value}"), up=True),
)
def inertia_ratio(arranged: Arrangement) -> Check | None:
    drive = arranged.layout.drivetrain
    limit = drive.option.max_inertia_ratio if drive else arranged.axis.drive.max_inertia_ratio
    return at_most(arranged.results["inertia_ratio"], limit, "") if limit else None


@inertia_ratio.working
def _(work: Calculation, design: Design) -> Comparison:
    result_step(work, design, "J", "J_s" + signed(bool(work["m"]), "m · (P_h / (2000 · π))^2"), "inertia_kgm2")
    if drive := design.layout.drivetrain:
        work.given("J_R", tr("Rotor inertia"), drive.option.rotor_kgm2, "kg m²")
    result_step(work, design, "r", "(J / i^2 + J_M − J_R) / J_R" if drive else "J / (i^2 · J_M)", "inertia_ratio")
    return Comparison("r", "≤", "r_lim", _MOTOR)


@check(Text("Coupling"), traits={Trait.OF_THE_DRIVE})
def coupling(arranged: Arrangement) -> Check | None:
    return arranged.motor_fit.transmission if arranged.motor_fit and not arranged.axis.has_belt else None


@check(Text("Timing belt"), traits={Trait.OF_THE_DRIVE})
def belt(arranged: Arrangement) -> Check | None:
    return arranged.motor_fit.transmission if arranged.motor_fit and arranged.axis.has_belt else None


@coupling.working
def _(work: Calculation, design: Design) -> Comparison:
    outcome, part = design.checks["coupling"], design.layout.drivetrain and design.layout.drivetrain.coupling
    if not part or outcome.unit != "N m":
        return coupling.plain_working(work, design)
    work.given("T_K", tr("Peak torque at the motor"), outcome.value, "N m")
    work.given("T_KN", tr("The coupling's rated torque"), part.rated_torque, "N m")
    work.given("T_G1", tr("Grip of its hub on the journal"), part.grip(part.screw_bore), "N m")
    work.given("T_G2", tr("Grip of its hub on the motor's shaft"), part.grip(part.motor_bore), "N m")
    work.step("T_Kl", tr("Torque that it may pass"), "min(T_KN, T_G1, T_G2)", outcome.limit, "N m")
    return Comparison("T_K", "≤", "T_Kl", Text("Source of the limit: {source}.", source=part.source))


@belt.working
def _(work: Calculation, design: Design) -> Comparison:
    outcome, part = design.checks["belt"], design.layout.drivetrain and design.layout.drivetrain.belt
    if not part or outcome.unit != "N m":
        return belt.plain_working(work, design)
    work.given("T_K", tr("Peak torque at the motor"), (outcome.value or 0.0) / SERVICE_FACTOR, "N m")
    work.step("T_Bd", tr("With the belt's service factor"), f"{SERVICE_FACTOR:g} · T_K", outcome.value, "N m")
    work.given("T_Bl", tr("Torque that {belt} carries at the top speed", belt=part.belt.part), outcome.limit, "N m")
    return Comparison("T_Bd", "≤", "T_Bl", Text("Source of the limit: {source}.", source=part.belt.profile.source))


@check(Text("Step rate"), traits={Trait.OF_THE_DRIVE})
def step_rate(arranged: Arrangement) -> Check | None:
    motor_fit = arranged.motor_fit
    if not motor_fit or motor_fit.drivetrain.motor.kind != "stepper":
        return None
    khz = motor_fit.load.top_rpm * (motor_fit.drivetrain.option.pulses or 0) / 60_000
    return at_most(khz, arranged.axis.motor.max_step_rate, "kHz")


@step_rate.working
def _(work: Calculation, design: Design) -> Comparison:
    outcome, drive = design.checks["step_rate"], design.layout.drivetrain
    work.given("z", tr("Microsteps in a turn"), drive.option.pulses if drive else None)
    work.given("f_lim", tr("Highest step rate"), outcome.limit, "kHz")
    work.step("f", tr("Step rate"), "n_max · i · z / 60000", outcome.value, "kHz")
    return Comparison("f", "≤", "f_lim", Text("The limit is a setting of the axis."))


@check(Text("Brake"))
def brake(arranged: Arrangement) -> Check | None:
    """A stepper's brake is left to a note, since the catalogue has none."""
    drive, axis, train = arranged.layout.drivetrain, arranged.axis, arranged.train
    if not drive or drive.motor.kind != "servo" or not drops_unpowered(axis, train):
        return None
    needed = drive.option.safety * braking_torque_nm(axis, train, arranged.loads.peak_n) / train.ratio
    return at_most(needed, drive.motor.brake_torque if drive.motor.brake else None, "N m", _NO_BRAKE)


@brake.working
def _(work: Calculation, design: Design) -> Comparison:
    outcome, force = design.checks["brake"], "abs(m · g · sin(α))" if design.axis.motion else "F_max"
    work.given("T_Br", tr("Torque that the brake holds"), outcome.limit, "N m")
    work.step("T_g", tr("Torque of the weight"), f"S · {force} · P_h · η_r / (2000 · π · i)", outcome.value, "N m")
    return Comparison("T_g", "≤", "T_Br", _MOTOR)
