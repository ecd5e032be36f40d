"""Fits a design to its frame, or to a screw of a given length: the span that is left, and the pads that it needs."""

import math
from dataclasses import replace

from ballscrew_wb.axis.axis import Axis
from ballscrew_wb.catalog.supports import Support
from ballscrew_wb.sizing.arrange.layout import Layout
from ballscrew_wb.sizing.arrange.seating import Seating
from ballscrew_wb.sizing.transmission.stack import GAP_MM

_SHORTEST_SPAN_MM = 1.0  # of a design that has no room at all; it fails on its stroke
_FLAT_BARS_MM = (3, 4, 5, 6, 8, 10, 12, 15, 20, 25, 30)

#: A design's span, and how much of it lies within the end plates.
Fit = tuple[float, float]


def likely_fit(axis: Axis, drive: Support | None, far: Support | None) -> Fit:
    """With these supports, their standard ends and no motor."""
    seating = Seating.of(axis)
    ends = sum(support.inset + support.end.length for support in (drive, far) if support)
    return _span(axis, ends, seating.margins(drive, far)), sum(seating.buried(drive, far))


def true_fit(axis: Axis, layout: Layout) -> Fit:
    return _span(axis, layout.shaft.length - layout.span, layout.margins), sum(layout.buried)


def _span(axis: Axis, ends: float, margins: tuple[float, float]) -> float:
    length = axis.overall_length
    return max(round(length - ends if length else (axis.seat_length or 0.0) - sum(margins), 6), _SHORTEST_SPAN_MM)


def raised(axis: Axis, layout: Layout) -> Layout:
    """On pads of flat bar, if anything would touch the bed."""
    short = least_height_mm(axis, layout) - layout.centre_height
    if short <= 0 or not layout.centre_height:
        return layout
    pad = next((size for size in _FLAT_BARS_MM if size >= short), 5 * math.ceil(short / 5))
    return replace(layout, seating=layout.seating._replace(height=layout.centre_height + pad))


def least_height_mm(axis: Axis, layout: Layout) -> float:
    """Of the screw above the face that the blocks stand on, so that nothing else touches that face."""
    nut, housing, drive = layout.nut, layout.nut_housing, layout.drivetrain
    depths = [nut.body_diameter / 2, (nut.flats or nut.flange_diameter) / 2]
    if housing:
        depths.append(housing.height - housing.centre_height)
    depths += [part.outer_diameter / 2 for part in (layout.cover, layout.bushing) if part]
    if drive and drive.coupling:
        depths.append(drive.coupling.swing / 2)
    if drive and drive.belt:
        depths += [drive.belt.screw_pulley.diameter / 2, *(-slab.bottom for slab in drive.belt.belt.outline())]
    if axis.motor_on_bed and (bracket := layout.bracket):
        depths.append(math.ceil(bracket.flange.square / 2) - bracket.offset + bracket.take_up)
    return max(max(depths) + GAP_MM, layout.centre_height)


def thickest_plate_mm(layout: Layout) -> float | None:
    """That a block on its inner face can have. Half of the journal must stand out, to be clamped, and all of a belt."""
    seat = layout.seat
    if layout.seating.kind != "inside" or not layout.centre_height or not seat:
        return None
    limits = [seat.tip - seat.journal_length / 2]
    for role in ("belt", "screw_pulley"):
        if placed := layout.drive_parts.get(role):
            limits += [placed.z + solid.start - GAP_MM for solid in placed.record.outline()]
    return max(min(limits) - seat.face + layout.seating.plates[0], 0.0)
