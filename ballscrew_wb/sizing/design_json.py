"""A design as the command line prints it."""

from typing import Any

from ballscrew_wb.records import to_json
from ballscrew_wb.sizing import lead_accuracy
from ballscrew_wb.sizing.along import phases, stiffness_curve
from ballscrew_wb.sizing.design import Design
from ballscrew_wb.sizing.lubrication import lubrication
from ballscrew_wb.sizing.notes import design_notes
from ballscrew_wb.sizing.order_codes import order_codes
from ballscrew_wb.sizing.self_locking import grade_of
from ballscrew_wb.sizing.shaft_model import shaft_model


def design_json(design: Design, in_view: bool) -> dict[str, Any]:
    layout, codes = design.layout, order_codes(design)
    data = {
        **design.nut.summary(),
        "hand": layout.shaft.screw.hand,
        "passes": design.passes,
        "governing": design.governing,
        "checks": design.checks,
        "results": design.results,
        "stroke": layout.stroke,
        "screw_length": layout.shaft.length,
        "order_code": codes["screw"],
        "parts": {p.role: {"part": p.record.part, "order_code": codes[p.role], "z": p.z} for p in layout.pieces()},
        "self_locking": grade_of(design.nut.screw),
        "accuracy": _accuracy(design),
        "lubrication": lubrication(design),
        "notes": design_notes(design, with_shaft_model=in_view),
    }
    if in_view:
        data |= {
            "phases": phases(design),
            "stiffness_curve": stiffness_curve(design),
            "shaft_model": shaft_model(design),
        }
    return to_json(data)


def _accuracy(design: Design) -> dict[str, Any]:
    layout = design.layout
    error = lead_accuracy.ordered(design.axis, layout)
    drag = design.results.get("drag_torque_nm") or 0.0
    return {
        "needed": lead_accuracy.needed(design.axis, layout),
        "ordered": error,
        "runout": lead_accuracy.runout_tolerances(error.grade, layout) if error else {},
        "preload_torque_percent": error and lead_accuracy.preload_torque_tolerance_percent(error.grade, layout, drag),
    }
