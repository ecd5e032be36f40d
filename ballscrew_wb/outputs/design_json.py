"""Designs as the command line prints them."""

from typing import Any

from ballscrew_wb.outputs.lubrication import lubrication
from ballscrew_wb.outputs.notes.design_notes import design_notes
from ballscrew_wb.outputs.order_codes import order_codes
from ballscrew_wb.records import to_json
from ballscrew_wb.sizing.design import Design
from ballscrew_wb.sizing.figures import lead_accuracy
from ballscrew_wb.sizing.figures.moves import moves
from ballscrew_wb.sizing.figures.phases import phases
from ballscrew_wb.sizing.figures.shaft_model import shaft_model
from ballscrew_wb.sizing.figures.stroke import stiffness_curve
from ballscrew_wb.sizing.pipeline import Sizing

SCHEMA = 1


def design_json(design: Design, in_view: bool = True) -> dict[str, Any]:
    """Without `in_view`, the slow parts are left out: the phases, the curves and the shaft model."""
    layout, codes = design.layout, order_codes(design)
    data = {
        **design.nut.summary(),
        "hand": layout.shaft.screw.hand,
        "passes": design.passes,
        "governing": design.governing,
        "checks": design.checks,
        "results": design.results,
        "span": layout.span,
        "spacing": layout.spacing or None,
        "stroke": layout.stroke,
        "screw_length": layout.shaft.length,
        "order_code": codes["screw"],
        "parts": {p.role: {"part": p.record.part, "order_code": codes[p.role], "z": p.z} for p in layout.pieces()},
        "self_locking": design.self_locking,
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
        if design.axis.moves:
            data["moves"] = moves(design.axis)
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


def sizing_json(sizing: Sizing) -> dict[str, Any]:
    candidates = [
        {**design_json(design, design is sizing.nearest), "why_not": sizing.why_not(design) or None}
        for design in sizing.candidates
    ]
    return {
        "schema": SCHEMA,
        "selected": candidates[0] if sizing.selected else None,
        "verdict": sizing.verdict,
        "nearest": None if sizing.selected else sizing.nearest.part,
        "advice": [str(change.text) for change in sizing.advice],
        "reason": sizing.reason or None,
        "smallest": sizing.smallest and sizing.smallest.part,
        "limited_by": {key: str(found.limit) for key, found in sizing.reach.items()},
        "suggestions": [str(change.text) for change in sizing.suggestions],
        "candidates": candidates,
    }
