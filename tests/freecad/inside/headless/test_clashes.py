"""The drive runs along X from 0 to 800. Its nut has a Ø28 body and a Ø48 flange, 10 thick, with flats 40 apart."""

from contextlib import contextmanager

import Part
import pytest
from frames import box, by_role, move
from FreeCAD import Placement, Rotation, Vector
from pytest import approx

from ballscrew_wb import model
from ballscrew_wb.errors import Cancelled, InputError
from ballscrew_wb.model import session
from ballscrew_wb.model.checking import apply_cure, cures_of, findings_of
from ballscrew_wb.model.members import parts_of
from ballscrew_wb.model.placing.datums import datums_of


@pytest.fixture
def bare(doc):
    line = doc.addObject("Part::Feature", "Line")
    line.Shape = Part.makeLine((0, 0, 0), (800, 0, 0))
    axis = model.create_axis(doc, [(line, "Edge1")])
    axis.Load, axis.Speed, axis.PinnedPart, axis.Stroke = "300 N", "50 mm/s", "SFU1605", 600
    return axis


@pytest.fixture
def drive(bare):
    model.insert_parts(bare)
    return bare


def nut_of(axis):
    return by_role(parts_of(axis))["nut"]


def flange(axis):
    """Where it begins and ends along X, at mid-stroke."""
    along = [vertex.X for vertex in nut_of(axis).Shape.Vertexes if abs(vertex.Z) > 19]
    return min(along), max(along)


def finger(doc, x, thick=10, name="Finger"):
    """It reaches the flange, but not the nut's body."""
    return box(doc, name, (thick, 4, 30), (x, -2, 17))


def pairs(axis):
    return [(clash.role, clash.obstacle.Name) for clash in model.clashes(axis)]


@pytest.mark.parametrize("thread", ["plain", "real"])
def test_a_foil_is_met_exactly_where_the_flange_passes(drive, doc, thread):
    assert model.clashes(drive) == []
    near, far = flange(drive)
    foil = finger(doc, 650, 0.01)
    drive.Thread, drive.NutPosition = thread, -123
    [clash] = model.clashes(drive)
    assert (clash.role, clash.obstacle) == ("nut", foil)
    assert (clash.start, clash.stop) == approx((300 + 650 - far, 300 + 650.01 - near), abs=1e-3)
    assert clash.shape.BoundBox.XMin == approx(650) and "Nut meets Finger from" in clash.text


def test_parts_that_are_not_inserted_are_checked_and_stay_out(bare, doc):
    finger(doc, 650)
    assert pairs(bare) == [("nut", "Finger")] and len(doc.Objects) == 3
    bare.Speed, bare.PinnedPart = "100 m/s", ""
    with pytest.raises(InputError, match="No design passes"):
        model.clashes(bare)


def test_touching_is_no_clash(drive, doc):
    bed = box(doc, "Bed", (1000, 200, 10), (-100, -100, -10 - drive.CentreHeight.Value))
    box(doc, "Stop", (10, 4, 30), (flange(drive)[1] + 300, -2, 17))
    assert model.clashes(drive) == []
    move(bed, z=0.1)
    assert pairs(drive) == [("drive_support", "Bed"), ("end_support", "Bed")]
    assert {(clash.start, clash.stop) for clash in model.clashes(drive)} == {(0, 600)}


def test_the_whole_drive_counts_and_a_coupling_by_what_it_sweeps(drive, doc):
    drive.PinnedMotor = "QSH5718-76-28-189"
    parts = by_role(model.insert_parts(drive))
    box(doc, "Guard", (400, 300, 300), (-400, -150, -150))
    assert {role for role, _ in pairs(drive)} == {"screw", "drive_support", "motor", "coupling", "bracket"}
    doc.removeObject("Guard")
    swing = model.sizing_of(drive).nearest.layout.drivetrain.coupling.swing
    pin = box(doc, "Pin", (1, 1, 5), (parts["coupling"].Shape.BoundBox.Center.x, -0.5, swing / 2 - 0.2))
    assert pairs(drive) == [("coupling", "Pin")]
    move(pin, z=0.2)
    assert pairs(drive) == []


def test_a_cover_meets_what_the_nut_uncovers(drive, doc):
    drive.Covers, drive.Stroke = True, 300
    box(doc, "Wire", (1, 2, 30), (400, -1, 9))
    found = {clash.role: clash for clash in model.clashes(drive)}
    assert (found["end_cover"].start, found["drive_cover"].stop) == (0, 300)
    assert found["drive_cover"].start == approx(found["nut"].stop - 1, abs=1e-3)
    assert found["end_cover"].stop == approx(found["nut"].start + 1, abs=1e-3)


def test_only_finished_objects_count(drive, doc):
    wall, window = (
        box(doc, "Wall", (10, 200, 200), (600, -100, -100)),
        box(doc, "Window", (30, 60, 60), (590, -30, -30)),
    )
    cut = doc.addObject("Part::Cut", "Cut")
    cut.Base, cut.Tool = wall, window
    body = doc.addObject("PartDesign::Body", "Body")
    for kind, size in (("AdditiveBox", 200), ("SubtractiveBox", 60)):
        feature = body.newObject(f"PartDesign::{kind}", kind)
        feature.Length, feature.Width, feature.Height = 10, size, size
        feature.Placement.Base = Vector(200, -size / 2, -size / 2)
    assert pairs(drive) == []
    window.Height, cut.Visibility, body.Tip = 45, False, doc.AdditiveBox
    assert set(pairs(drive)) == {("screw", "Body"), ("nut", "Body"), ("nut", "Cut")}


def test_copies_count_where_they_are(drive, doc):
    far = flange(drive)[1]
    frame, folder = doc.addObject("App::Part", "Frame"), doc.addObject("App::DocumentObjectGroup", "Folder")
    frame.addObject(folder)
    folder.addObject(finger(doc, 0))
    frame.Placement.Base = Vector(150, 0, 0)
    link, array = doc.addObject("App::Link", "Link"), doc.addObject("App::Link", "Array")
    link.LinkedObject, link.Placement = frame, Placement(Vector(250, 0, 0), Rotation(Vector(1, 0, 0), 90))
    pattern = doc.addObject("Part::Feature", "Pattern")
    pattern.Shape, pattern.Visibility = Part.makeBox(10, 4, 30, Vector(200, -2, 17)), False
    array.LinkedObject, array.ElementCount = pattern, 2
    for element, x in zip(array.ElementList, (300, 350), strict=True):
        element.Placement = Placement(Vector(x, 0, 0), Rotation())
    many = doc.addObject("Part::Feature", "Many")
    many.Shape = Part.makeCompound([Part.makeBox(10, 4, 30, Vector(x, -2, 17)) for x in (600, 650, 900)])
    for array.ShowElement in (True, False):
        found = model.clashes(drive)
        assert [clash.start - 300 + far for clash in found] == approx([150, 250, 500, 550, 600, 650], abs=1e-3)
    assert [clash.obstacle.Name for clash in found] == ["Finger", "Link", "Array", "Array", "Many", "Many"]
    assert "Link / Finger" in found[1].text


def test_a_drive_in_a_turned_part_and_in_a_compound_is_not_in_its_own_way(bare, doc):
    frame = doc.addObject("App::Part", "Frame")
    frame.addObjects([bare, doc.Line, finger(doc, 650)])
    compound = doc.addObject("Part::Compound", "Compound")
    compound.Links = model.insert_parts(bare)
    frame.addObject(compound)
    [before] = model.clashes(bare)
    frame.Placement = Placement(Vector(5, 60, 700), Rotation(Vector(0, 0, 1), 37))
    assert model.clashes(bare) == [before]


def test_another_axis_is_an_obstacle(drive, doc):
    line = doc.addObject("Part::Feature", "Across")
    line.Shape = Part.makeLine((600, -100, 25), (600, 500, 25))
    other = model.create_axis(doc, [(line, "Edge1")])
    other.Load, other.Speed, other.PinnedPart, other.Thread = "300 N", "50 mm/s", "SFU1605", "real"
    screw = by_role(model.insert_parts(other))["screw"]
    assert pairs(drive) == [("nut", screw.Name)]


def attach(obj, leader, up=0):
    setattr(obj, "AttachmentSupport" if hasattr(obj, "AttachmentSupport") else "Support", [(leader, "")])
    obj.MapMode, obj.AttachmentOffset = "ObjectXY", Placement(Vector(0, up, 0), Rotation())


def test_what_moves_with_the_nut_is_no_obstacle_to_it(drive, doc):
    named, attached, second, bound = (finger(doc, 600, name=name) for name in ("Named", "Attached", "Second", "Bound"))
    assert len(pairs(drive)) == 4
    drive.MovingBodies = [named]
    attach(attached, datums_of(drive)["NutFlange"], up=50)
    attach(second, attached, up=10)
    bound.setExpression("Placement.Base.x", f"{drive.Name}.NutPosition + 300 mm")
    named.Placement.Base.x = 450
    fillet = doc.addObject("Part::Fillet", "Fillet")
    fillet.Base, fillet.Edges = named, [(1, 1, 1)]
    assert pairs(drive) == []
    copy = doc.addObject("App::Link", "Copy")
    copy.LinkedObject, copy.Placement = named, Placement(Vector(600, -2, 17), Rotation())
    assert set(pairs(drive)) == {("nut", "Copy"), ("carriage", "Copy")}


def test_what_moves_with_the_nut_is_checked_against_the_screw_and_the_supports(drive, doc):
    drive.MovingBodies = [finger(doc, 600)]
    [clash] = model.clashes(drive)
    block = by_role(parts_of(drive))["end_support"].Shape.optimalBoundingBox()
    assert (clash.role, clash.obstacle) == ("end_support", doc.Finger)
    assert clash.start == approx(300 + block.XMin - 610, abs=1e-3)
    move(doc.Finger, x=-150, z=-12)
    assert pairs(drive) == [("screw", "Finger")]


def test_a_carriage_on_the_nut_travels_but_a_wall_around_it_does_not(drive, doc):
    seat = datums_of(drive)["NutFlange"].Placement.Base.x
    plate = doc.addObject("Part::Feature", "Plate")
    for gap, bore, rides in ((0, 28.2, True), (3, 28.2, False), (0, 20, False), (0, 34, False)):
        blank = Part.makeBox(10, 80, 80, Vector(seat + gap, -40, -40))
        plate.Shape = blank.cut(Part.makeCylinder(bore / 2, 800, Vector(), Vector(1, 0, 0)))
        assert pairs(drive) == ([] if rides else [("nut", "Plate")])
    plate.Shape = blank
    model.cut_holes(drive, [plate])
    assert pairs(drive) == []


def test_a_body_that_is_drawn_on_the_nut_travels(drive, doc):
    body = doc.addObject("PartDesign::Body", "Body")
    block, lug = body.newObject("PartDesign::AdditiveBox", "Block"), finger(doc, 0)
    attach(block, datums_of(drive)["NutFlange"], up=21)
    attach(lug, block, up=10)
    assert pairs(drive) == []
    block.MapMode = "Deactivated"
    move(block, z=-15)
    assert ("nut", "Body") in pairs(drive) and ("nut", "Finger") in pairs(drive)


def test_mirrored_and_scaled_copies_count(drive, doc):
    far, original = flange(drive)[1], finger(doc, 150)
    mirror, link = doc.addObject("Part::Mirroring", "Mirror"), doc.addObject("App::Link", "Link")
    mirror.Source, mirror.Base, mirror.Normal = original, Vector(400, 0, 0), Vector(1, 0, 0)
    link.LinkedObject, link.Scale, link.Placement = original, 2, Placement(Vector(500, -4, -77), Rotation())
    assert [clash.start - 300 + far for clash in model.clashes(drive)] == approx([150, 500, 640], abs=1e-3)


def test_an_assembly_carries_what_is_joined_to_the_nut(drive, doc):
    joints = pytest.importorskip("JointObject")
    assembly = model.add_to_assembly(drive)
    carriage = finger(doc, 600)
    assembly.addObject(carriage)
    assert pairs(drive) == [("nut", "Finger")]
    nut = next(obj for obj in assembly.Group if getattr(obj, "Role", "") == "nut")
    joint = doc.findObjects("Assembly::JointGroup")[0].newObject("App::FeaturePython", "Bolted")
    joints.Joint(joint, 0)
    joint.Detach1 = joint.Detach2 = True
    joint.Placement1 = nut.Placement.inverse().multiply(carriage.Placement)
    joint.Reference1, joint.Reference2 = ((assembly, [f"{obj.Name}."] * 2) for obj in (nut, carriage))
    assert pairs(drive) == [("end_support", "Finger")] and carriage.Placement.Base.x == approx(600)


def test_a_shorter_stroke_is_offered_where_it_clears_the_clash(drive, doc):
    reach = 650 - flange(drive)[1]
    obstacle = finger(doc, 650, 100)
    [cure] = cures_of(drive, findings_of(drive))
    apply_cure(drive, cure)
    assert model.clashes(drive) == [] and drive.Stroke.Value == int(2 * (reach - 5))
    move(obstacle, x=-300)
    assert cures_of(drive, findings_of(drive)) == []


def test_the_check_can_be_cancelled(drive, doc, monkeypatch):
    @contextmanager
    def impatient(title):
        def tick(detail):
            raise Cancelled("cancelled")

        yield tick

    monkeypatch.setattr(session.worker(), "watcher", impatient)
    finger(doc, 650)
    with pytest.raises(Cancelled):
        model.clashes(drive)
