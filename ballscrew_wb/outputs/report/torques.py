"""The working of efficiency, torque and power, and of the checks on the drive."""

import math
from dataclasses import replace

from ballscrew_wb.outputs.labels import RESULTS
from ballscrew_wb.outputs.report.calculation import Calculation, Comparison
from ballscrew_wb.outputs.report.givens import result_step
from ballscrew_wb.outputs.report.loads import Phases, signed, spin_up
from ballscrew_wb.sizing.along import PhaseFigures
from ballscrew_wb.sizing.along import phases as phases_of
from ballscrew_wb.sizing.design import Design
from ballscrew_wb.sizing.load import Drive
from ballscrew_wb.text import Text, tr

_MOTOR = Text("The limit is the motor's, from the settings of the axis.")


def work_out_torques(work: Calculation, design: Design, phases: Phases) -> None:
    _efficiencies(work, design)
    train, results = design.train, design.results
    if results.get("preload_n"):
        work.step("T_d", tr("Drag torque"), "K_p · F_pr · P_h / (2000 · π) + T_x", train.drag_nm, "N m")
    else:
        work.given("T_d", tr("Drag torque"), train.drag_nm, "N m")
    # The peaks count the friction of break-away. Without gears and rotor, a phase's torque is the screw's.
    stuck = replace(design, train=train._replace(efficiency=train.starting_efficiency))
    bare = replace(stuck, axis=replace(design.axis, drive=Drive()))
    screw, _ = _peak(work, "F_s", phases_of(bare), train.starting_efficiency != train.efficiency)
    result_step(work, design, "T_s", f"abs({screw})", "screw_torque_nm")
    screw, rotor = _peak(work, "F_M", phases_of(stuck), train.starting_efficiency != train.efficiency)
    result_step(work, design, "T_max", f"abs(({screw}) / i{rotor})", "peak_torque_nm")
    over = [{"T": phase.torque_nm, "q": phase.share} for phase in phases]
    work.step("T_rms", RESULTS["rms_torque_nm"][0], "√(Σ[T^2 · q])", results["rms_torque_nm"], "N m", over)
    held = max(abs(force) for force in (design.axis.held_force, *(p.force_n for p in phases if not p.direction)))
    work.given("F_h", tr("Largest force at rest"), held, "N")
    result_step(work, design, "T_h", "F_h · P_h · max(η_r, 0) / (2000 · π · i)", "holding_torque_nm")
    busiest = max(phases, key=lambda phase: abs(phase.torque_nm) * phase.top_rpm)
    work.given("T_P", tr("Torque where the power peaks"), abs(busiest.torque_nm), "N m")
    work.given("n_P", tr("Speed where the power peaks"), busiest.top_rpm, "rpm")
    result_step(work, design, "P", "T_P · n_P · i · π / 30000", "power_kw")


def _efficiencies(work: Calculation, design: Design) -> None:
    train, angle = design.train, math.degrees(design.nut.screw.lead_angle_rad)
    work.step("φ", RESULTS["lead_angle_deg"][0], "atan(P_h / (π · d_m))", angle, "°")
    if design.axis.drive.efficiency:
        work.given("η", tr("Efficiency, as given"), train.efficiency)
    else:
        result_step(work, design, "η", "(1 − μ · tan(φ)) / (1 + μ / tan(φ))", "efficiency")
    if train.starting_efficiency != train.efficiency:
        formula = "(1 − μ_0 · tan(φ)) / (1 + μ_0 / tan(φ))"
        work.step("η_0", tr("Efficiency at break-away"), formula, train.starting_efficiency)
    formula = "(1 − μ / tan(φ)) / (1 + μ · tan(φ))"
    work.step("η_r", RESULTS["reverse_efficiency"][0], formula, train.reverse_efficiency)
    if train.reverse_efficiency < 0:
        work.remark(tr("A negative efficiency means that the screw must be driven even to lower its load."))


def _peak(work: Calculation, force: str, phases: list[PhaseFigures], sticks: bool) -> tuple[str, str]:
    """The formula of the torque at the screw in the hardest phase, and what the rotor adds to it."""
    number, phase = max(enumerate(phases, start=1), key=lambda item: abs(item[1].torque_nm))
    work.given(force, tr("Force in phase {number}, where the torque peaks", number=number), phase.force_n, "N")
    if phase.force_n * phase.direction > 0:
        formula = f"{force} · P_h / (2000 · π · {'η_0' if sticks else 'η'})"
    else:
        formula = f"{force} · P_h · {'η_r' if phase.direction else 'max(η_r, 0)'} / (2000 · π)"
    formula += signed(phase.direction, "T_d") + signed(spin_up(phase), "J_s · 2 · π · a / P_h")
    return formula, signed(spin_up(phase) * bool(work["J_M"]), "J_M · i · 2 · π · a / P_h")


def bushing(work: Calculation, design: Design) -> Comparison:
    part = design.layout.bushing
    work.given("T_b", tr("Torque that the bushing carries"), part.torque if part else None, "N m")
    return Comparison("T_s", "≤", "T_b", Text("Source of the limit: {source}.", source=part and part.source))


def motor_speed(work: Calculation, design: Design) -> Comparison:
    work.step("n_mot", tr("Motor speed"), "n_max · i", design.checks["motor_speed"].value, "rpm")
    return Comparison("n_mot", "≤", "n_M", _MOTOR)


def motor_torque(work: Calculation, design: Design) -> Comparison:
    check, losses = design.checks["motor_torque"], " · f_l" * (design.nut.screw.kind == "trapezoidal")
    if work["T_M"] and work["T_N"]:
        work.remark(tr("Both the peak and the RMS torque are checked; this is the one nearer to its limit."))
    if check.note:  # only the RMS torque has one
        work.step("T_mot", RESULTS["rms_torque_nm"][0], f"T_rms{losses}", check.value, "N m")
        return Comparison("T_mot", "≤", "T_N", _MOTOR)
    work.step("T_mot", RESULTS["peak_torque_nm"][0], f"max(T_max{losses}, T_h)", check.value, "N m")
    return Comparison("T_mot", "≤", "T_M", _MOTOR)


def inertia_ratio(work: Calculation, design: Design) -> Comparison:
    result_step(work, design, "J", "J_s" + signed(bool(work["m"]), "m · (P_h / (2000 · π))^2"), "inertia_kgm2")
    result_step(work, design, "r", "J / (i^2 · J_M)", "inertia_ratio")
    return Comparison("r", "≤", "r_lim", _MOTOR)


WORKINGS = (bushing, motor_speed, motor_torque, inertia_ratio)
