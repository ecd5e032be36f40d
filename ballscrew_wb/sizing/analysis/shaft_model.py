"""The stepped screw on its bearings. The handbook figures decide the checks; this decides what is recommended."""

import math
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from ballscrew_wb.catalog.supports import Support
from ballscrew_wb.mechanics import column, steel
from ballscrew_wb.mechanics.beam import Beam, Hold, Segment
from ballscrew_wb.mechanics.mounting import MOUNTINGS
from ballscrew_wb.sizing.analysis.stroke import stroke_points
from ballscrew_wb.sizing.design import Design
from ballscrew_wb.sizing.layout.layout import Layout
from ballscrew_wb.sizing.results.buckling import compressions, permissible_compression_n
from ballscrew_wb.sizing.results.common import whirl_margin


class ShaftPoint(NamedTuple):
    """With the nut at one place. Both figures have the handbook's margins."""

    position_mm: float
    permissible_speed_rpm: float
    permissible_compression_n: float


class ShaftModel(NamedTuple):
    permissible_speed_rpm: float  # the lowest along the stroke
    permissible_compression_n: float
    sag_mm: float
    points: list[ShaftPoint]


def shaft_model(design: Design) -> ShaftModel | None:
    """None where the root diameter is not known."""
    axis, layout, screw = design.axis, design.layout, design.nut.screw
    if not axis.root_is_known:
        return None
    segments, holds = shaft_segments(layout), list(shaft_holds(layout, axis.mounting))
    places = stroke_points(design)
    bare = Beam(segments, holds, [z for _, z in places])
    unheld_rpm, sag = whirl_and_sag(design)
    points = []
    for position, z in places:
        # A nut with play is no support; a preloaded one holds the screw sideways.
        beam = Beam(segments, [*holds, Hold(z, False)]) if design.results.get("preload_n") else bare
        elastic = beam.buckling_n(holds[0].z, z)
        if axis.mounting == "fixed-fixed":  # the load may press either side, and the whole of it is counted
            elastic = min(elastic, beam.buckling_n(z, holds[1].z))
        load = column.with_johnson_n(elastic, screw.root_diameter, steel.YIELD_MPA[screw.kind])
        rpm = unheld_rpm if beam is bare else whirl_margin(axis, screw) * beam.whirl_rpm()
        points.append(ShaftPoint(position, rpm, column.BUCKLING_MARGIN * load))
    return ShaftModel(
        min(point.permissible_speed_rpm for point in points),
        _permissible_peak_n(design, points),
        sag,
        points,
    )


def _permissible_peak_n(design: Design, points: list[ShaftPoint]) -> float:
    """The peak compression at which the cycle reaches a limit. A move counts only as far as it goes."""
    if not (found := compressions(design.axis)):
        return min(point.permissible_compression_n for point in points)
    step = points[1].position_mm
    return found[-1].force * min(
        point.permissible_compression_n / item.force
        for item in found
        for point in points
        if point.position_mm < item.position + step
    )


def whole_span_share(design: Design) -> float:
    """The peak compression over what the handbook allows for the whole span."""
    limit = permissible_compression_n(design.axis, design.nut.screw, design.axis.span)
    return (design.results["peak_compression_n"] or 0.0) / limit


def whirl_and_sag(design: Design) -> tuple[float, float]:
    """The permissible speed and the sag, with no help from the nut. This is the quick part of the model."""
    axis, layout = design.axis, design.layout
    rpm, sag = _unheld(tuple(shaft_segments(layout)), tuple(shaft_holds(layout, axis.mounting)))
    return whirl_margin(axis, design.nut.screw) * rpm, round(sag * math.cos(math.radians(axis.incline)), 9)


@lru_cache(maxsize=512)
def _unheld(segments: tuple[Segment, ...], holds: tuple[Hold, ...]) -> tuple[float, float]:
    beam = Beam(segments, holds)
    return beam.whirl_rpm(), beam.sag_mm()


def shaft_segments(layout: Layout) -> list[Segment]:
    """The thread bends like its root, and weighs what the catalogue says."""
    screw, shift = layout.shaft.screw, layout.shaft_z
    return [
        Segment(step.start + shift, step.stop + shift, screw.root_diameter, screw.mass)
        if step.name == "thread"
        else Segment(step.start + shift, step.stop + shift, step.diameter, steel.bar_mass_kg(step.diameter, 1000))
        for step in layout.shaft.steps()
    ]


def shaft_holds(layout: Layout, mounting: str) -> Iterator[Hold]:
    """The bearings are rigid, each at its middle."""
    yield Hold(-_bearing_middle(layout.drive_support), mounting != "supported-supported")
    far_end = MOUNTINGS[mounting].far_end
    if far_end != "free":
        yield Hold(layout.span + _bearing_middle(layout.end_support), far_end == "fixed")


def _bearing_middle(block: Support | None) -> float:
    return block.bearing_position + block.bearing_width / 2 if block else 0.0
