"""The checks of lead error, play and stiffness."""

from ballscrew_wb.sizing.arrange.arrangement import Arrangement
from ballscrew_wb.sizing.check.definition import SHORTER_SPAN, Easing, check, table_source
from ballscrew_wb.sizing.design import Design
from ballscrew_wb.sizing.figures import lead_accuracy as accuracy
from ballscrew_wb.sizing.figures.lead_accuracy import class_row, ordered, useful_travel_mm
from ballscrew_wb.sizing.limit import Check, at_least, at_most, noted, worst
from ballscrew_wb.sizing.results.labels import RESULTS
from ballscrew_wb.sizing.working.calculation import Calculation, Comparison
from ballscrew_wb.sizing.working.givens import result_step
from ballscrew_wb.text import Text, tr

_NO_CLASS = Text("the screw's accuracy class is not known; give [screw] lead_class")
_NO_PLAY = Text("the nut's play is not known; give [screw] backlash")
_NO_STIFFNESS = Text("it needs a load or a preload, and the nut's figures: [screw] stiffness and backlash")
_WITHOUT_BEARINGS = Text("leaves out the bearings; give [bearing] stiffness")
_LOST_MOTION = Text("lost motion")
_LOST_WITHOUT_BEARINGS = Text("lost motion, which leaves out the bearings; give [bearing] stiffness")


@check(
    Text("Lead accuracy"), Easing("accuracy", "positioning", Text("a positioning tolerance of {value:g} mm"), up=True)
)
def lead_accuracy(arranged: Arrangement) -> Check | None:
    if not (tolerance := arranged.axis.accuracy.positioning):
        return None
    error = accuracy.ordered(arranged.axis, arranged.layout)
    outcome = at_most(error.worst_um if error else None, tolerance * 1000, "µm", _NO_CLASS)
    return noted(outcome, Text("class {grade}", grade=error.grade)) if error else outcome


@lead_accuracy.working
def _(work: Calculation, design: Design) -> Comparison:
    outcome, error, row = design.checks["lead_accuracy"], ordered(design.axis, design.layout), class_row(design)
    work.step("l_u", tr("Useful travel"), "s + l_n", useful_travel_mm(design.layout), "mm")
    work.given("e_p", tr("Mean travel error"), error.ep_um if error else None, "µm")
    work.given("V_u", tr("Travel variation"), error.vu_um if error else None, "µm")
    if error and row and not row.mean_error:
        work.given("V_300", tr("Variation within 300 mm"), error.v300_um, "µm")
        work.step("e_p", tr("Mean travel error"), "V_300 · max(l_u / 300, 1)", error.ep_um, "µm")
    work.step("e", tr("Largest lead error"), "e_p + V_u / 2" if work["V_u"] else "e_p", outcome.value, "µm")
    work.step("e_lim", tr("Permissible lead error"), "1000 · Δs", outcome.limit, "µm")
    return Comparison(
        "e", "≤", "e_lim", Text("Source of the class: {source}.", source=row.source if row else "ISO 3408-3")
    )


@check(Text("Backlash"), Easing("accuracy", "backlash", Text("a backlash of {value:g} mm"), up=True))
def backlash(arranged: Arrangement) -> Check | None:
    limit = arranged.axis.accuracy.backlash
    return None if limit is None else at_most(arranged.results["backlash_mm"], limit, "mm", _NO_PLAY)


@backlash.working
def _(work: Calculation, design: Design) -> Comparison:
    if design.results["backlash_mm"] == 0:
        return Comparison("b", "≤", "b_lim", Text("A nut that is preloaded, or ordered without play, has none."))
    if design.nut.backlash is None:
        return Comparison("b", "≤", "b_lim", table_source(None, ""))
    return Comparison("b", "≤", "b_lim", Text("Source of the play: {source}.", source=design.nut.source))


@check(
    Text("Stiffness"),
    SHORTER_SPAN,
    Easing("accuracy", "stiffness", Text("a stiffness of {value:g} N/µm")),
    Easing("accuracy", "lost_motion", Text("a lost motion of {value:g} mm"), up=True),
)
def stiffness(arranged: Arrangement) -> Check | None:
    wanted, results = arranged.axis.accuracy, arranged.results
    found = []
    if wanted.stiffness:
        outcome = at_least(results["stiffness_n_um"], wanted.stiffness, "N/µm", _NO_STIFFNESS)
        found.append(outcome if results["bearing_stiffness_n_um"] else noted(outcome, _WITHOUT_BEARINGS))
    if wanted.lost_motion:
        outcome = at_most(results["lost_motion_mm"], wanted.lost_motion, "mm", _NO_STIFFNESS)
        found.append(noted(outcome, _LOST_MOTION if results["bearing_stiffness_n_um"] else _LOST_WITHOUT_BEARINGS))
    return worst(*found) if found else None


@stiffness.working
def _(work: Calculation, design: Design) -> Comparison:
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
