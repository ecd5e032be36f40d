"""Fits a design to its frame, or to a screw of a given length: the span that is left, and the pads that it needs."""

import math
from dataclasses import replace
from typing import NamedTuple

from ballscrew_wb.axis.axis import Axis
from ballscrew_wb.axis.frames import Bed
from ballscrew_wb.catalog.supports import Support
from ballscrew_wb.sizing.layout.layout import Layout
from ballscrew_wb.sizing.layout.mounts import drive_mount, far_mount
from ballscrew_wb.sizing.transmission.stack import GAP_MM

_SHORTEST_SPAN_MM = 1.0  # of a design that has no room at all; it fails on its stroke
_FLAT_BARS_MM = (3, 4, 5, 6, 8, 10, 12, 15, 20, 25, 30)


class Span(NamedTuple):
    length: float
    buried: float = 0.0  # within the end plates

    @property
    def free(self) -> float:
        return self.length - self.buried


def likely_span(axis: Axis, drive: Support | None, far: Support | None) -> Span:
    """With these supports, their standard ends and no motor."""
    near_end, far_end = drive_mount(axis.frame, drive), far_mount(axis.frame, far)
    ends = sum(support.inset + support.end.length for support in (drive, far) if support)
    return Span(_span_mm(axis, ends, near_end.margin + far_end.margin), near_end.buried + far_end.buried)


def true_span(axis: Axis, layout: Layout) -> Span:
    return Span(_span_mm(axis, layout.shaft.length - layout.span, sum(layout.margins)), sum(layout.buried))


def _span_mm(axis: Axis, ends: float, margins: float) -> float:
    length = axis.overall_length
    return max(round(length - ends if length else axis.frame.seat_length - margins, 6), _SHORTEST_SPAN_MM)


def with_pads(layout: Layout) -> Layout:
    """They lift the screw to a height that is given. On a bed they are of flat bar, and keep all else off it."""
    if not layout.frame.stands or not layout.centre_height:
        return layout
    height: float
    if isinstance(layout.frame, Bed):
        short = least_height_mm(layout) - layout.centre_height
        height = next((size for size in _FLAT_BARS_MM if size >= short), 5 * math.ceil(short / 5)) if short > 0 else 0
    else:
        height = max(round(layout.frame.screw_height - layout.centre_height, 2), 0.0)
    return replace(layout, pad_height=float(height)) if height else layout


def least_height_mm(layout: Layout) -> float:
    """Of the screw above the face that the blocks stand on, so that nothing else touches that face."""
    drive = layout.drivetrain
    depths = [layout.nut_mount.depth, *(part.outer_diameter / 2 for part in (layout.cover, layout.bushing) if part)]
    if drive and drive.coupling:
        depths.append(drive.coupling.swing / 2)
    if drive and drive.belt:
        depths += [drive.belt.screw_pulley.diameter / 2, *(-slab.bottom for slab in drive.belt.belt.outline())]
    if layout.frame.motor_on_bed and (bracket := layout.bracket):
        depths.append(math.ceil(bracket.flange.square / 2) - bracket.offset + bracket.take_up)
    return max(max(depths) + GAP_MM, layout.centre_height)


def thickest_plate_mm(layout: Layout) -> float | None:
    """At the drive end. Half of the journal must stand out of it, to be clamped, and all of a belt."""
    if not layout.frame.drive_plate or not (room := layout.motor_room):
        return None
    starts = [room.tip - room.journal_length / 2]
    for role in ("belt", "screw_pulley") if layout.drivetrain and layout.drivetrain.belt else ():
        if placed := layout.drive_parts.get(role):
            starts += [placed.z + solid.start - GAP_MM for solid in placed.record.outline()]
    return layout.drive_mount.thickest_plate(room, min(starts))
