"""The check that the axis holds its load with the motor off."""

import math

from ballscrew_wb.mechanics.self_locking import GRADES
from ballscrew_wb.sizing.arrange.arrangement import Arrangement
from ballscrew_wb.sizing.check.definition import check
from ballscrew_wb.sizing.design import Design
from ballscrew_wb.sizing.limit import Check, at_most, noted
from ballscrew_wb.sizing.working.calculation import Calculation, Comparison
from ballscrew_wb.text import Text, tr

_ROLLS_BACK = Text("a ball screw never locks itself")


@check(Text("Self-locking"))
def self_locking(arranged: Arrangement) -> Check | None:
    if not (grade := arranged.axis.select.self_locking):
        return None
    screw = arranged.layout.nut.screw
    angle = math.degrees(screw.lead_angle_rad)
    return noted(at_most(angle, 0.0, "°"), _ROLLS_BACK) if screw.kind == "ball" else at_most(angle, GRADES[grade], "°")


@self_locking.working
def _(work: Calculation, design: Design) -> Comparison:
    work.given("φ_lim", tr("Largest lead angle"), design.checks["self_locking"].limit, "°")
    return Comparison("φ", "≤", "φ_lim", Text("After Lasiom's grades of self-locking."))
