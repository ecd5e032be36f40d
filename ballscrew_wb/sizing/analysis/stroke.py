"""One design's stiffness along its stroke."""

from typing import NamedTuple

import numpy as np

from ballscrew_wb.mechanics import stiffness
from ballscrew_wb.sizing.design import Design
from ballscrew_wb.sizing.results.stiffness import to_frame_n_um

_POINTS = 11


class StiffnessPoint(NamedTuple):
    position_mm: float  # into the stroke
    shaft_n_um: float
    total_n_um: float | None


def stroke_points(design: Design) -> list[tuple[float, float]]:
    """Evenly spaced positions in the stroke, each with the Z of the nut's middle."""
    layout = design.layout
    positions = np.linspace(0, layout.stroke, _POINTS).tolist()
    middles = (layout.nut_z(position) + layout.nut.length / 2 for position in positions)
    margin = layout.span / 100  # a design that fails its stroke check would leave the span
    return [(p, min(max(z, margin), layout.span - margin)) for p, z in zip(positions, middles, strict=True)]


def stiffness_curve(design: Design) -> list[StiffnessPoint]:
    axis, root, results = design.axis, design.nut.screw.root_diameter, design.results
    of_nut = results["nut_stiffness_n_um"]
    return [
        StiffnessPoint(
            position,
            to_frame_n_um(axis, root, z, None),
            of_nut and stiffness.in_series(of_nut, to_frame_n_um(axis, root, z, results["bearing_stiffness_n_um"])),
        )
        for position, z in (stroke_points(design) if axis.root_is_known else ())
    ]
