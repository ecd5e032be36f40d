"""The working of the checks on a sliding nut, after Lasiom."""

from ballscrew_wb.outputs.labels import RESULTS
from ballscrew_wb.outputs.report.calculation import Calculation, Comparison
from ballscrew_wb.outputs.report.givens import result_step
from ballscrew_wb.outputs.report.loads import turning_terms
from ballscrew_wb.outputs.report.ratings import table_source
from ballscrew_wb.sizing import trapezoidal
from ballscrew_wb.sizing.along import phases
from ballscrew_wb.sizing.design import Design
from ballscrew_wb.text import Text, tr

_SLIDE = "√((π · d_m)^2 + P_h^2) / 1000"  # m in one turn
_LASIOM = Text("After Lasiom's method for trapezoidal screws.")


def pv(work: Calculation, design: Design) -> Comparison:
    axis, nut = design.axis, design.nut
    if nut.contact_area:
        work.given("A_c", tr("Contact area, from the table"), design.results["contact_area_mm2"], "mm²")
    else:
        result_step(work, design, "A_c", "π · d_m · l_n / 2", "contact_area_mm2")
    result_step(work, design, "p", "F_max / A_c", "pressure_mpa")
    result_step(work, design, "v_s", f"n_max · {_SLIDE}", "sliding_speed_m_min")
    work.given("pv_0", tr("The material's p·v"), trapezoidal.material_pv(axis, nut, work["p"] or 0.0), "MPa m/min")
    work.given("f_i", tr("Inertia factor"), trapezoidal.inertia_factor(axis, nut))
    work.given("f_t", tr("Temperature factor"), trapezoidal.temperature_factor(axis))
    if nut.material == "bronze":
        hottest = max(phases(design), key=lambda phase: abs(phase.force_n) * phase.top_rpm)
        work.given("F_v", tr("Force where p·v peaks"), abs(hottest.force_n), "N")
        work.given("n_v", tr("Speed where p·v peaks"), hottest.top_rpm, "rpm")
        result_step(work, design, "pv", f"F_v / A_c · n_v · {_SLIDE}", "pv")
        result_step(work, design, "pv_lim", "pv_0 · f_i", "pv_limit")
    else:
        result_step(work, design, "pv", "p · v_s", "pv")
        result_step(work, design, "pv_lim", "pv_0 · f_i · f_t · f_c", "pv_limit")
    return Comparison("pv", "≤", "pv_lim", _LASIOM)


def static(work: Calculation, design: Design) -> Comparison:
    result_step(work, design, "p", "F_max / A_c", "pressure_mpa")
    work.given("p_lim", tr("Largest flank pressure"), design.checks["static"].limit, "MPa")
    return Comparison("p", "≤", "p_lim", table_source(None, ""))


def wear(work: Calculation, design: Design) -> Comparison:
    known = design.results["wear_life_h"] is not None
    work.given("k_w", tr("Wear constant"), trapezoidal.WEAR_CONSTANTS[design.nut.material] if known else None)
    over = turning_terms(phases(design))
    formula = f"Δb · f_c · A_c / (k_w · u · Σ[F · n · q] · {_SLIDE})"
    work.step("L_w", RESULTS["wear_life_h"][0], formula, design.results["wear_life_h"], "h", over)
    return Comparison("L_w", "≥", "L_req", _LASIOM)


WORKINGS = (pv, static, wear)
