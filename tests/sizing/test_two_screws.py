"""Two screws side by side: each is the one screw of an axis with half the load."""

import pytest

from ballscrew_wb.axis.axis import Axis
from ballscrew_wb.axis.motion import Motion, Phase
from ballscrew_wb.axis.motor import MotorChoice
from ballscrew_wb.errors import SettingError
from ballscrew_wb.outputs.parts_list import design_rows
from ballscrew_wb.sizing.pipeline import size


def gantry(share, **more):
    motion = Motion(mass=80 * share, force=400 * share, speed=120, acceleration=1500)
    return Axis(span=900, incline=30, motion=motion, motor=MotorChoice(kind="servo"), **more)


def table(share, **more):
    return Axis(span=900, duty=(Phase(force=6000 * share, rpm=300, share=100),), **more)


@pytest.mark.parametrize("axis", [gantry, table])
def test_each_screw_takes_half_the_load(axis):
    pair, single = size(axis(1, screws=2)).selected, size(axis(0.5)).selected
    assert pair.part == single.part
    assert pair.results == single.results
    assert pair.checks == single.checks


def test_every_part_is_listed_twice():
    pair, single = (list(design_rows(size(axis).selected, "Y")) for axis in (gantry(1, screws=2), gantry(0.5)))
    assert [(row.part, row.quantity) for row in pair] == [(row.part, 2 * row.quantity) for row in single]


@pytest.mark.parametrize("count", [0, 5])
def test_other_counts_are_refused(count):
    with pytest.raises(SettingError, match="screws"):
        gantry(1, screws=count)
