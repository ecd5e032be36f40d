"""The working of the checks on the screw as a bar: whirl, buckling, stress and its lengths."""

import math

from ballscrew_wb.outputs.report.calculation import Calculation, Comparison
from ballscrew_wb.outputs.report.givens import result_step
from ballscrew_wb.outputs.report.ratings import table_source
from ballscrew_wb.sizing import column, steel
from ballscrew_wb.sizing.covering import MIN_STROKE_MM
from ballscrew_wb.sizing.design import Design
from ballscrew_wb.text import Text, tr


def critical_speed(work: Calculation, design: Design) -> Comparison:
    axis, root = design.axis, work["d_r"]
    speed = root and column.critical_speed_rpm(root, axis.span, axis.mounting)
    work.step("n_cr", tr("First bending frequency"), "30 / π · (λ / L)^2 · d_r / 4 · √(10^12 · E / ρ)", speed, "rpm")
    formula = f"{column.WHIRL_MARGIN:g} · n_cr" if design.nut.screw.kind == "ball" else "n_cr / f_m"
    result_step(work, design, "n_lim", formula, "permissible_speed_rpm")
    return Comparison("n_max", "≤", "n_lim", Text("Euler-Bernoulli beam of the root diameter, over the span."))


def buckling(work: Calculation, design: Design) -> Comparison:
    axis, root, critical = design.axis, work["d_r"], "F_E"
    euler = root and column.buckling_load_n(root, axis.span, axis.mounting, math.inf)
    work.step("F_E", tr("Euler's load"), "k · π^3 · E · d_r^4 / (64 · L^2)", euler, "N")
    if root and euler and (load := column.with_johnson_n(euler, root, steel.YIELD_MPA[design.nut.screw.kind])) < euler:
        critical, formula = "F_J", "R_e · π / 4 · d_r^2 · (1 − R_e · π · d_r^2 / (16 · F_E))"
        work.step(critical, tr("Johnson's load, for a short screw"), formula, load, "N")
    result_step(work, design, "F_k", f"{column.BUCKLING_MARGIN:g} · {critical}", "permissible_compression_n")
    source = Text("Euler's column, or Johnson's where that passes half the yield load. Any load counts as compression.")
    return Comparison("F_max", "≤", "F_k", source)


def strength(work: Calculation, design: Design) -> Comparison:
    check, end, root = design.checks["strength"], design.layout.shaft.drive_end, work["d_r"]
    pretension, torque, value = design.results.get("pretension_n"), work["T_s"] or 0.0, "σ_r"
    force = "(F_max + F_t)" if pretension else "F_max"
    stress = root and column.equivalent_stress_mpa(root, (work["F_max"] or 0.0) + (pretension or 0.0), torque)
    formula = f"√((4 · {force} / (π · d_r^2))^2 + 3 · (16000 · T_s / (π · d_r^3))^2)"
    work.step("σ_r", tr("Stress at the root"), formula, stress, "MPa")
    if end and stress is not None:
        work.given("d_j", tr("Drive journal, less any keyway's depth"), end.journal_core, "mm")
        torsion = column.equivalent_stress_mpa(end.journal_core, 0.0, torque)
        work.step("σ_j", tr("Stress in the drive journal"), "√(3) · 16000 · T_s / (π · d_j^3)", torsion, "MPa")
        value = "σ_j" if torsion > stress else value
    work.step("σ_lim", tr("Permissible stress"), f"{column.STRESS_MARGIN:g} · R_e", check.limit, "MPa")
    return Comparison(value, "≤", "σ_lim", Text("Von Mises stress in a round bar. The yield strength is assumed."))


def length(work: Calculation, design: Design) -> Comparison:
    check, layout = design.checks["length"], design.layout
    shaft, blocks = layout.shaft, (layout.drive_support, layout.end_support)
    work.given("l_i", tr("Thread inside the supports"), sum(block.inset for block in blocks if block), "mm")
    work.given("l_1", tr("Drive end"), shaft.drive_end.length if shaft.drive_end else 0.0, "mm")
    work.given("l_2", tr("Far end"), shaft.far_end.length if shaft.far_end else 0.0, "mm")
    work.given("l_lim", tr("Longest that the maker supplies"), check.limit, "mm")
    work.step("l_t", tr("Threaded length"), "L + l_i", shaft.threaded_length, "mm")
    work.step("l", tr("Overall length"), "l_t + l_1 + l_2", shaft.length, "mm")
    whole = check.value == shaft.length
    in_table = shaft.screw.max_length if whole else shaft.screw.max_thread_length
    return Comparison("l" if whole else "l_t", "≤", "l_lim", table_source(in_table, shaft.screw.source))


def stroke(work: Calculation, design: Design) -> Comparison:
    check, source = design.checks["stroke"], Text("From the lengths of this design's parts.")
    taken = "l_n + 2 · (l_o + l_c)" if design.layout.cover else "l_n + 2 · l_o"
    if not check.note:  # the stroke is given, and the nut fits
        work.step("s_lim", tr("Longest stroke"), f"L − ({taken})", check.limit, "mm")
        return Comparison("s", "≤", "s_lim", source)
    work.given("s_min", tr("Least stroke"), design.axis.stroke or MIN_STROKE_MM, "mm")
    work.step("L_min", tr("Shortest span"), f"{taken} + s_min", check.value, "mm")
    return Comparison("L_min", "≤", "L", source)


def cover(work: Calculation, design: Design) -> Comparison:
    check, part = design.checks["cover"], design.layout.cover
    work.given("c_lim", tr("Open length of the cover") if part else tr("No cover fits"), check.limit, "mm")
    work.step("c", tr("Length to cover"), "(L − l_n + s) / 2 + l_o", check.value, "mm")
    return Comparison("c", "≤", "c_lim", Text("Source of the limit: {source}.", source=part.source if part else "NEFF"))


def self_locking(work: Calculation, design: Design) -> Comparison:
    work.given("φ_lim", tr("Largest lead angle"), design.checks["self_locking"].limit, "°")
    return Comparison("φ", "≤", "φ_lim", Text("After Lasiom's grades of self-locking."))


WORKINGS = (critical_speed, buckling, strength, length, stroke, cover, self_locking)
