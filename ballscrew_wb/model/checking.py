"""Asks an axis about its fit, and applies the cures."""

import math

from ballscrew_wb.errors import InputError
from ballscrew_wb.model.axis_object import ScrewAxis, sizing_of
from ballscrew_wb.model.builds import forget_builds
from ballscrew_wb.model.fit.clashes import Clash
from ballscrew_wb.model.fit.findings import Cure, Findings
from ballscrew_wb.model.fit.state import has_frame
from ballscrew_wb.model.objects import AxisObject
from ballscrew_wb.model.part_object import all_pieces_of
from ballscrew_wb.sizing.design import Design
from ballscrew_wb.text import Amount, Text, tr


def clashes(axis: AxisObject) -> list[Clash]:
    """The collisions of the drive and its carriage with the rest of the document, over the whole stroke.

    Raises `InputError` if the axis has no design.
    """
    return list(findings_of(axis).clashes)


def findings_of(axis: AxisObject) -> Findings:
    """With the real solids of the parts, which are built if they are not inserted."""
    if not ScrewAxis.describes(axis):
        raise InputError(tr("{name} is not a screw axis; select one", name=axis.Label))
    axis.Document.recompute()
    design = design_of(axis)
    try:
        found: Findings = axis.Proxy.fit.inspect(axis, design, drilled=True, build=True)
    finally:
        forget_builds()
    if found.doubts:
        raise InputError(str(found.doubts[0]))
    return found


def design_of(axis: AxisObject) -> Design:
    """The one whose parts are modelled. Raises `InputError`, with advice, if there is none."""
    all_pieces_of(axis)
    return sizing_of(axis).nearest


def cures_of(axis: AxisObject, found: Findings) -> list[Cure]:
    """Without a frame a stroke is centred in the span, so it can only be shortened about its middle."""
    if has_frame(axis):
        return found.cures
    stroke = round(design_of(axis).layout.stroke, 4)
    passing = [clash for clash in found.clashes if clash.start > 0 or clash.stop < stroke]
    gaps = [max(clash.start - stroke / 2, stroke / 2 - clash.stop) for clash in passing]
    free = math.floor(2 * (min(gaps, default=0.0) - axis.Overtravel.Value) + 1e-3)
    return [Cure(Text("stroke {stroke}", stroke=Amount(free, "mm")), {"Stroke": free})] if free > 0 else []


def apply_cure(axis: AxisObject, cure: Cure) -> None:
    for name, value in cure.values.items():
        if name in dict(axis.ExpressionEngine):
            axis.setExpression(name, None)
        setattr(axis, name, value)
