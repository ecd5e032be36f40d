import json
import math
from dataclasses import replace
from itertools import combinations

import cadquery as cq
import pytest
from OCP.BRepGProp import BRepGProp
from OCP.GProp import GProp_GProps

from ballscrew_wb.catalog.drive.brackets import Bracket
from ballscrew_wb.catalog.drive.couplings import couplings
from ballscrew_wb.catalog.drive.motors import find_motor, motors
from ballscrew_wb.catalog.part import Rod
from ballscrew_wb.errors import BuildError
from ballscrew_wb.geometry.parts import part_bodies, part_shape
from ballscrew_wb.geometry.stock import bar, drill, rod
from ballscrew_wb.mechanics.belt import pulley_inertia_kgm2
from ballscrew_wb.outputs.drawing.bracket import bracket_sheet
from ballscrew_wb.outputs.drawing.marks import Dimension
from ballscrew_wb.worker.protocol import pack_record, unpack_record
from tests.drive.stacks import CASES, stack
from tests.outputs.test_drawing import assert_legible


def assert_sound(record):
    assert unpack_record(json.loads(json.dumps(pack_record(record)))) == record
    assert list(record.items())
    for body in part_bodies(record):
        assert body.solid.isValid() and body.solid.Volume() > 0
        outside = body.solid
        for s in record.outline():
            room = (
                rod(*s[:3])
                if isinstance(s, Rod)
                else bar(s.width, s.top - s.bottom, s.start, s.stop, s.x, y=(s.top + s.bottom) / 2)
            )
            outside = outside.cut(room) if outside.Solids() else outside
        assert sum(solid.Volume() for solid in outside.Solids()) < 1e-3, body.name


@pytest.mark.parametrize("motor", {m.flange: m for m in motors() if m.drawable}.values(), ids=lambda m: m.model)
def test_a_motor_has_its_tabled_size(motor):
    assert_sound(motor)
    box, square = part_shape(motor).BoundingBox(), motor.flange.square
    assert (box.xlen, box.ylen, box.zmin, box.zmax) == pytest.approx(
        (square, square, -motor.shaft_length, motor.length)
    )


def test_a_nema_23_has_its_pilot_shaft_and_holes():
    edges = [e for e in part_shape(find_motor("QSH5718-76")).Edges() if e.geomType() == "CIRCLE"]
    circles = {
        (round(2 * e.radius(), 2), round(abs(e.arcCenter().x), 2), round(abs(e.arcCenter().y), 2)) for e in edges
    }
    assert circles == {(38.1, 0, 0), (6.35, 0, 0), (5.1, 23.57, 23.57)}


def test_a_motor_without_dimensions_is_not_drawn():
    with pytest.raises(BuildError, match="not known"):
        part_shape(find_motor("SGM7J-04A"))


@pytest.mark.parametrize("blank", couplings(), ids=lambda coupling: coupling.model)
def test_a_coupling_has_its_tabled_size(blank):
    coupling = replace(blank, screw_bore=blank.grip_bores[-1], motor_bore=blank.grip_bores[0])
    assert_sound(coupling)
    box = part_shape(coupling).BoundingBox()
    assert (box.xlen, box.zmin, box.zmax) == pytest.approx((coupling.diameter, 0, coupling.length), abs=1e-3)


@pytest.mark.parametrize("case", CASES, ids=str)
def test_nothing_overlaps_in_a_drive_end(case):
    parts, journal = stack(*case)
    solids = [("journal", rod(*journal))]
    for role, (record, z, y) in parts.items():
        if role not in ("support", "bushing"):
            assert_sound(record)
        solids += [(role, body.solid.translate(cq.Vector(0, y, z))) for body in part_bodies(record)]
    boxed = [(role, solid, solid.BoundingBox().wrapped) for role, solid in solids]
    for (first, a, a_box), (second, b, b_box) in combinations(boxed, 2):
        if first != second and not a_box.IsOut(b_box):
            assert sum(solid.Volume() for solid in a.intersect(b).Solids()) < 1e-3, (first, second)
    for role in {"coupling", "belt"} & set(parts) if case[-1] else ():
        assert part_shape(parts[role].record).BoundingBox().ymin > -parts["support"].record.centre_height
    motor, bracket = parts["motor"], parts["bracket"]
    assert motor.z == pytest.approx(bracket.z + part_shape(bracket.record).BoundingBox().zmax)
    tip = motor.z - motor.record.shaft_length
    if coupling := parts.get("coupling"):
        assert coupling.z + coupling.record.length - tip >= coupling.record.clamp_length
    else:
        assert tip <= parts["belt"].z + 1e-9
    for hole in bracket.record.frame_holes():  # a bolt passes right through
        far = tuple(at - 500 * way for at, way in zip(hole.at, hole.direction, strict=True))
        assert not part_shape(bracket.record).intersect(drill(hole.diameter - 0.1, hole.at, far)).Solids()


def test_a_pulleys_inertia_is_a_little_above_its_solids():
    pulley = stack(*CASES[-1])[0]["motor_pulley"].record
    properties = GProp_GProps()
    BRepGProp.VolumeProperties_s(part_shape(pulley).wrapped, properties)
    assert 1 < pulley_inertia_kgm2(pulley) / (properties.MatrixOfInertia().Value(3, 3) * 2700e-15) < 1.5


def test_the_belts_solid_has_its_pitch_length():
    belt = stack(*CASES[-2])[0]["belt"].record
    profile = belt.profile
    back = profile.thickness - profile.tooth_height - 0.05
    middle = part_shape(belt).Volume() / belt.width / back
    assert middle - 2 * math.pi * (0.05 + back / 2 - profile.pitch_offset) == pytest.approx(belt.length, abs=0.02)


def test_every_brackets_drawing_is_legible_and_gives_its_sizes():
    brackets = [stack(*case)[0]["bracket"].record for case in CASES]
    for flange in {motor.flange for motor in motors() if motor.flange}:
        for height, offset in ((0, 0), (25, 0), (0, 70.25), (51, 120.5)):
            brackets.append(Bracket(flange=flange, reach=82.5, clear_width=60, centre_height=height, offset=offset))
    for bracket in brackets:
        sheet = bracket_sheet(bracket, "X axis")
        assert_legible(sheet)
        sizes = {mark.value for mark in sheet.marks if isinstance(mark, Dimension)}
        assert {bracket.width, bracket.reach, bracket.bar, bracket.bar_spacing} <= sizes
