"""The working of the checks on lead error, play and stiffness."""

from ballscrew_wb.catalog.tolerances import LeadClass, lead_classes
from ballscrew_wb.outputs.labels import RESULTS
from ballscrew_wb.outputs.report.calculation import Calculation, Comparison
from ballscrew_wb.outputs.report.givens import result_step
from ballscrew_wb.outputs.report.ratings import table_source
from ballscrew_wb.sizing.design import Design
from ballscrew_wb.sizing.lead_accuracy import ordered, useful_travel_mm
from ballscrew_wb.text import Text, tr


def class_row(design: Design) -> LeadClass | None:
    """The table row of the class that is ordered."""
    error, travel = ordered(design.axis, design.layout), useful_travel_mm(design.layout)
    return next(row for row in lead_classes(error.grade) if travel <= row.up_to) if error else None


def lead_accuracy(work: Calculation, design: Design) -> Comparison:
    check, error, row = design.checks["lead_accuracy"], ordered(design.axis, design.layout), class_row(design)
    work.step("l_u", tr("Useful travel"), "s + l_n", useful_travel_mm(design.layout), "mm")
    work.given("e_p", tr("Mean travel error"), error.ep_um if error else None, "µm")
    work.given("V_u", tr("Travel variation"), error.vu_um if error else None, "µm")
    if error and row and not row.mean_error:
        work.given("V_300", tr("Variation within 300 mm"), error.v300_um, "µm")
        work.step("e_p", tr("Mean travel error"), "V_300 · max(l_u / 300, 1)", error.ep_um, "µm")
    work.step("e", tr("Largest lead error"), "e_p + V_u / 2" if work["V_u"] else "e_p", check.value, "µm")
    work.step("e_lim", tr("Permissible lead error"), "1000 · Δs", check.limit, "µm")
    return Comparison(
        "e", "≤", "e_lim", Text("Source of the class: {source}.", source=row.source if row else "ISO 3408-3")
    )


def backlash(work: Calculation, design: Design) -> Comparison:
    if design.results["backlash_mm"] == 0:
        return Comparison("b", "≤", "b_lim", Text("A nut that is preloaded, or ordered without play, has none."))
    if design.nut.backlash is None:
        return Comparison("b", "≤", "b_lim", table_source(None, ""))
    return Comparison("b", "≤", "b_lim", Text("Source of the play: {source}.", source=design.nut.source))


def stiffness(work: Calculation, design: Design) -> Comparison:
    axis, results = design.axis, design.results
    # Between two fixed supports, two half-spans and two bearings act side by side.
    twice = axis.mounting == "fixed-fixed"
    formula = "4 · " * twice + "E · π / 4 · d_r^2 / (1000 · L)"
    result_step(work, design, "R_s", formula, "shaft_stiffness_n_um")
    work.given("R_tab", tr("Nut stiffness in the table"), design.nut.stiffness or axis.screw.stiffness, "N/µm")
    if work["C"]:
        share = "F_pr / (0.1 · C)" if work["F_pr"] else "F_max / (0.28 · C)"
        result_step(work, design, "R_n", f"0.8 · R_tab · ({share})^(1/3)", "nut_stiffness_n_um")
    else:
        work.given("R_n", RESULTS["nut_stiffness_n_um"][0], results["nut_stiffness_n_um"], "N/µm")
    bearing = (" + 1 / (2 · R_b)" if twice else " + 1 / R_b") if work["R_b"] else ""
    result_step(work, design, "R", f"1 / (1 / R_s + 1 / R_n{bearing})", "stiffness_n_um")
    source = Text("Springs in series, with the nut where the shaft is softest. The nut's stiffness is after HIWIN.")
    if axis.accuracy.lost_motion:
        result_step(work, design, "δ", "b + 2 · F_max / (1000 · R)", "lost_motion_mm")
    if design.checks["stiffness"].unit == "mm":
        return Comparison("δ", "≤", "δ_lim", source)
    return Comparison("R", "≥", "R_req", source)


WORKINGS = (lead_accuracy, backlash, stiffness)
