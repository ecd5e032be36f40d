"""One design's figures along its cycle and along its stroke."""

from typing import NamedTuple

import numpy as np

from ballscrew_wb.sizing import stiffness
from ballscrew_wb.sizing.cycle import cycle_of, duty_columns, per_design
from ballscrew_wb.sizing.design import Design
from ballscrew_wb.sizing.torque import phase_torques_nm

_POINTS = 11


class PhaseFigures(NamedTuple):
    name: str  # "accelerate", "run", "decelerate" or "rest"
    direction: int  # +1 away from the drive end, -1 towards it, 0 at rest
    time_s: float | None  # None where only the share is known
    share: float
    rpm: float  # the phase's mean
    top_rpm: float
    force_n: float
    torque_nm: float  # at the motor


class StiffnessPoint(NamedTuple):
    position_mm: float  # into the stroke
    shaft_n_um: float
    total_n_um: float | None


def phases(design: Design) -> list[PhaseFigures]:
    """The phases that last some time, in order."""
    axis, layout = design.axis, design.layout
    cycle = cycle_of(axis, per_design([layout.nut.screw.lead]), per_design([layout.stroke]), duty_columns(axis))
    torque = phase_torques_nm(cycle, [design.train], axis.drive)[1]
    timed = bool(axis.motion.speed) if axis.motion else axis.duty[0].time is not None
    arrays = (
        cycle.acceleration,
        cycle.direction,
        cycle.time,
        cycle.share,
        cycle.rpm,
        cycle.top_rpm,
        cycle.force,
        torque,
    )
    return [
        PhaseFigures(_name(spin_up * way, way), round(way), time if timed else None, *rest)
        for spin_up, way, time, *rest in np.vstack(np.broadcast_arrays(*arrays)).T.tolist()
        if time > 0
    ]


def _name(speeding_up: float, direction: float) -> str:
    return "accelerate" if speeding_up > 0 else "decelerate" if speeding_up < 0 else "run" if direction else "rest"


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
            stiffness.to_frame_n_um(axis, root, z, None),
            of_nut
            and stiffness.in_series(of_nut, stiffness.to_frame_n_um(axis, root, z, results["bearing_stiffness_n_um"])),
        )
        for position, z in (stroke_points(design) if axis.root_is_known else ())
    ]
