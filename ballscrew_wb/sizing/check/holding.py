"""The check that the axis holds its load with the motor off."""

import math

from ballscrew_wb.mechanics.self_locking import largest_lead_angle_deg
from ballscrew_wb.sizing.arrange.arrangement import Arrangement
from ballscrew_wb.sizing.check.definition import check
from ballscrew_wb.sizing.derivation.calculation import Calculation, Comparison
from ballscrew_wb.sizing.design import Design
from ballscrew_wb.sizing.limit import Check, at_most, noted
from ballscrew_wb.sizing.loads.torque import friction_of
from ballscrew_wb.text import Text, tr

_ROLLS_BACK = Text("a ball screw never locks itself")


@check(Text("Self-locking"))
def self_locking(arranged: Arrangement) -> Check | None:
    if not (grade := arranged.axis.select.self_locking):
        return None
    screw = arranged.layout.nut.screw
    angle = math.degrees(screw.lead_angle_rad)
    return (
        noted(at_most(angle, 0.0, "°"), _ROLLS_BACK)
        if screw.kind == "ball"
        else at_most(angle, largest_lead_angle_deg(grade, friction_of(arranged.axis, arranged.layout.nut)[0]), "°")
    )


@self_locking.working
def _(work: Calculation, design: Design) -> Comparison:
    work.given("φ_lim", tr("Largest lead angle"), design.checks["self_locking"].limit, "°")
    return Comparison(
        "φ", "≤", "φ_lim", Text("The friction angle of the running screw, and for full self-locking Lasiom's 2.5°.")
    )
