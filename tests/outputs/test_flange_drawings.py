"""The ends for flange units are longer than any for a block, and must still fit the paper."""

import pytest

from ballscrew_wb.catalog.nuts import nuts
from ballscrew_wb.catalog.supports import FlangeUnit, supports
from ballscrew_wb.outputs.drawing.sheet import machining_sheet
from ballscrew_wb.outputs.report.sketch import axis_sketch
from tests.axes import design
from tests.outputs.test_drawing import assert_legible

UNITS = [unit for unit in supports().values() if isinstance(unit, FlangeUnit) and unit.fixed]


@pytest.mark.parametrize("unit", UNITS, ids=lambda unit: unit.name)
def test_the_drawing_and_the_sketch_are_legible(unit):
    seated = (nut for nut in nuts() if nut.screw.root_diameter > unit.end.seat_diameter + 0.5)
    nut = min(seated, key=lambda nut: nut.screw.diameter)
    found = design(select={"part": nut.part, "drive_support": unit.name, "keyway": True})
    assert found.layout.drive_support is unit
    assert_legible(machining_sheet(found, "x"))
    assert_legible(axis_sketch(found.layout))
