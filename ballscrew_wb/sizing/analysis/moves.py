"""The moves of an axis as they run, and where their heavy load falls."""

from typing import NamedTuple

from ballscrew_wb.axis.axis import Axis
from ballscrew_wb.sizing.loads.move_phases import move_cycle

_HEAVY = 0.5  # of the peak; a load below it does less than an eighth of the harm


class MoveFigures(NamedTuple):
    """Force and payload are those of the whole axis."""

    from_mm: float
    to_mm: float
    speed_mm_s: float  # that it reaches
    acceleration_mm_s2: float | None
    time_s: float  # without the dwell
    force_n: float
    payload_kg: float
    dwell_s: float
    added: bool  # to close the cycle
    phases: list[int]  # which of the design's, from 0


def moves(axis: Axis) -> list[MoveFigures]:
    found = [
        MoveFigures(
            leg.start,
            leg.move.to,
            leg.top,
            leg.acceleration or None,
            leg.time_s,
            leg.force,
            leg.move.payload,
            leg.dwell,
            leg.is_return,
            [],
        )
        for leg in axis.legs
    ]
    for number, phase in enumerate(move_cycle(axis).phases if found else ()):
        found[phase.leg].phases.append(number)
    return found


def heavy_stretch_mm(axis: Axis) -> tuple[float, float]:
    """The positions between which all of the heavy load falls."""
    phases = move_cycle(axis).phases
    least = _HEAVY * max(abs(phase.force) for phase in phases)
    places = [place for phase in phases if abs(phase.force) >= least for place in (phase.start, phase.stop)]
    return min(places), max(places)
