"""All that is known of a design before it is judged."""

from typing import NamedTuple

from ballscrew_wb.sizing.axis import Axis
from ballscrew_wb.sizing.bearings import Bearings
from ballscrew_wb.sizing.layout import Layout
from ballscrew_wb.sizing.life import Loads
from ballscrew_wb.sizing.torque import Torques, Train

Results = dict[str, float | None]


class Case(NamedTuple):
    axis: Axis
    layout: Layout
    preload_n: float
    loads: Loads
    train: Train
    torques: Torques
    bearings: Bearings
    results: Results
