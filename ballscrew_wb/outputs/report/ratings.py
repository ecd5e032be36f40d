"""The working of the checks on rolling contacts: the ball nut and the fixed support."""

from ballscrew_wb.outputs.labels import RESULTS
from ballscrew_wb.outputs.report.calculation import Calculation, Comparison
from ballscrew_wb.outputs.report.givens import result_step
from ballscrew_wb.outputs.report.loads import flank_means, turning_terms
from ballscrew_wb.sizing.along import phases
from ballscrew_wb.sizing.design import Design
from ballscrew_wb.text import Text, tr

_BOTH_FLANKS = "f_w · (F_m1^(10/3) + F_m2^(10/3))^0.3"


def life(work: Calculation, design: Design) -> Comparison:
    formula = _BOTH_FLANKS
    if preload := work["F_pr"]:
        result_step(work, design, "F_lim", "2^1.5 · F_pr", "lift_off_n")
        work.remark(
            tr(
                "Here F is the load on one flank. Under X, a phase's force times f_w, the loaded flank carries "
                "F_pr · (1 + X / F_lim)^1.5 and the other one that less X. From F_lim on, they carry X and nothing."
            ),
            "f_w",
        )
        labels = {"F_e1": tr("Mean load on the first flank"), "F_e2": tr("Mean load on the second flank")}
        flank_means(work, phases(design), labels, design.axis.load_factor, preload)
        formula = "(F_e1^(10/3) + F_e2^(10/3))^0.3"
    result_step(work, design, "F_e", formula, "equivalent_load_n")
    result_step(work, design, "L_n", "a_1 · (C / F_e)^3 · 10^6", "life_rev")
    result_step(work, design, "L_h", "L_n / (60 · n_m · u)", "life_h")
    source = Text(
        "After ISO 3408-5, each direction on its own. Source of the rating: {source}.", source=design.nut.source
    )
    return Comparison("L_h", "≥", "L_req", source)


def static(work: Calculation, design: Design) -> Comparison:
    check, value = design.checks["static"], "F_max"
    if (work["F_max"] or 0) < (design.results["lift_off_n"] or 0):
        value = "F_c"
        work.step(value, tr("Peak load, with the preload"), "F_pr · (1 + F_max / F_lim)^1.5", check.value, "N")
    work.step("F_0", tr("Permissible load"), "C_0 / S_0", check.limit, "N")
    source = Text("Static rating over the safety factor. Source of the rating: {source}.", source=design.nut.source)
    return Comparison(value, "≤", "F_0", source)


def dn(work: Calculation, design: Design) -> Comparison:
    check = design.checks["dn"]
    work.given("DN_lim", tr("DN limit"), check.limit, check.unit)
    work.step("DN", tr("Ball speed"), "n_max · d_m", check.value, check.unit)
    return Comparison("DN", "≤", "DN_lim", table_source(design.nut.dn_limit, design.nut.source))


def temperature(work: Calculation, design: Design) -> Comparison:
    check = design.checks["temperature"]
    work.given("θ_lim", tr("Highest temperature of a ball screw"), check.limit, check.unit)
    work.step("θ", tr("Temperature of the screw"), "θ_a + Δθ", check.value, check.unit)
    return Comparison("θ", "≤", "θ_lim", Text("Source of the limit: {source}.", source="NTN-SNR"))


def support_load(work: Calculation, design: Design) -> Comparison:
    check, block, value = design.checks["support_load"], design.layout.drive_support, "F_max"
    if design.results.get("pretension_n"):
        value = "F_B"
        work.step(value, tr("Peak load, with the pretension"), "F_max + F_t", check.value, "N")
    if block and block.static_rating:
        work.given("C_0B", tr("Static rating of the support"), block.static_rating, "N")
        work.given("F_tab", tr("The maker's permissible load"), block.permissible_load, "N")
        formula = "min(F_tab, C_0B / S_0)" if block.permissible_load else "C_0B / S_0"
        work.step("F_0B", tr("Permissible load"), formula, check.limit, "N")
    else:
        work.given("F_0B", tr("Permissible load"), check.limit, "N")
    rated = block and (block.static_rating or block.permissible_load)
    return Comparison(value, "≤", "F_0B", table_source(rated, block.source if block else ""))


def support_life(work: Calculation, design: Design) -> Comparison:
    block, load = design.layout.drive_support, design.results["support_mean_load_n"]
    rating = block.dynamic_rating if block else None
    work.given("C_B", tr("Dynamic rating of the support"), rating or design.axis.bearing.dynamic_rating, "N")
    over = turning_terms(phases(design))
    if design.results.get("pretension_n") and over:
        formula = "(Σ[(F_t + f_w · F)^3 · n · q] / n_m)^(1/3)"
        work.step("F_eB", RESULTS["support_mean_load_n"][0], formula, load, "N", over)
    else:
        result_step(work, design, "F_eB", _BOTH_FLANKS, "support_mean_load_n")
    hours = design.checks["support_life"].value
    work.step("L_B", tr("Life of the support"), "a_1 · (C_B / F_eB)^3 · 10^6 / (60 · n_m · u)", hours, "h")
    where = Text("Source of the rating: {source}.", source=block.source) if block and rating else table_source(None, "")
    return Comparison("L_B", "≥", "L_req", Text("Rating life of a ball bearing (ISO 281). {source}", source=where))


def table_source(in_table: object, source: str) -> Text:
    """Where a limit comes from: a table if that has it, or else the user."""
    if in_table:
        return Text("Source of the limit: {source}.", source=source)
    return Text("No table has this figure: only one that is given for the axis counts.")


BALL_WORKINGS = (life, static, dn, temperature)
WORKINGS = (support_load, support_life)
