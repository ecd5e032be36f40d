"""The drive as the references alone place it, as in an older document. The figures are from the catalogues."""

import importlib.util
import math
from collections import Counter

import FreeCAD
import Part
import pytest
from frames import bed, bored_plate, box, by_role, carriage, end_plates, move
from FreeCAD import Placement, Rotation, Vector
from pytest import approx

from ballscrew_wb import BallScrewError, model, read_axis, size
from ballscrew_wb.model.actions import set_stand_face
from ballscrew_wb.model.axis_object import design_frame
from ballscrew_wb.model.cutting import can_drill
from ballscrew_wb.model.frame.probe import global_shape
from ballscrew_wb.model.frame.references import global_frame
from ballscrew_wb.model.members import parts_of
from ballscrew_wb.model.parts_list_count import checked_rows

X, Y, Z = Vector(1, 0, 0), Vector(0, 1, 0), Vector(0, 0, 1)


def seated(doc, references, **settings):
    axis = model.create_axis(doc, references, seat="auto")
    axis.FitToFrame = False
    for name, value in {"PinnedPart": "SFU1605", "Speed": "50 mm/s", "Mass": "10 kg", **settings}.items():
        setattr(axis, name, value)
    doc.recompute()
    assert not axis.Problem
    return axis


def mount(axis):
    model.insert_parts(axis)
    return model.cut_holes(axis, []) if can_drill(axis) else []


def assert_clear(axis, frame):
    """No part overlaps the frame, and all is up to date."""
    for obj in axis.Document.Objects:
        assert not getattr(obj, "Problem", "") and not {"Touched", "Invalid"} & set(obj.State), obj.Label
    for plate in frame:
        shape = global_shape(plate)
        assert shape.isValid()
        for part in (part for part in parts_of(axis) if part.ShapeKey):
            near = [solid for solid in global_shape(part).Solids if solid.BoundBox.intersect(shape.BoundBox)]
            assert sum(solid.common(shape).Volume for solid in near) < 0.01, (part.Label, plate.Label)


def holes(obj):
    """How many there are of each diameter and depth."""
    faces = [face for face in global_shape(obj).Faces if isinstance(face.Surface, Part.Cylinder)]
    return Counter((round(2 * f.Surface.Radius, 1), round(f.Area / math.tau / f.Surface.Radius, 1)) for f in faces)


def origin(axis):
    return tuple(global_frame(axis).Base)


def up(axis):
    return tuple(global_frame(axis).Rotation.multVec(Y))


def test_two_plates_get_flange_units_and_follow_changes(doc):
    axis = seated(doc, end_plates(doc), MovingBodies=[carriage(doc)])
    near, far, table = mount(axis)
    parts = by_role(parts_of(axis))
    assert [parts[role].PartNumber for role in ("drive_support", "end_support")] == ["HIWIN FK12", "HIWIN FF12"]
    # The FK12 reaches 17.5 from its flange, and the FF12 only 8.
    assert (origin(axis), up(axis), axis.Span.Value) == (approx((5.5, 0, 0)), approx((0, 0, 1)), 598.5)
    assert (holes(near), holes(far)) == ({(36, 12): 1, (3.3, 12): 4}, {(34, 12): 1, (3.3, 12): 4})
    assert holes(table) == {(28, 15): 1, (4.2, 15): 6}
    assert doc.NutFlange.Placement.Base.x == approx(250)
    assert_clear(axis, [near, far, table, doc.Floor])
    assert model.cut_holes(axis, []) == [near, far, table]

    axis.PinnedPart, doc.Far.Length, axis.Overtravel, axis.NutPosition = "SFU2005", 25, 0, 1000
    move(doc.Far, x=100)
    doc.recompute()
    assert holes(far) == {(40, 25): 1, (4.2, 25): 4} and holes(table) == {(36, 15): 1, (5, 15): 6}
    assert parts["nut"].Shape.optimalBoundingBox().XMax == approx(700)  # the plate stops it, short of the FF15
    assert_clear(axis, [near, far])


@pytest.mark.parametrize(("outer", "start", "span"), [(False, 30, 550), (True, -10, 620)])
def test_blocks_are_bolted_to_the_picked_faces_with_the_motor_on_the_plate(doc, outer, start, span):
    inner = end_plates(doc, thickness=10)
    axis = seated(doc, [(doc.Near, "Face1"), (doc.Far, "Face2")] if outer else inner, Supports="BK")
    near, far = mount(axis)
    assert (origin(axis), axis.Span.Value) == (approx((start, 0, 0)), span)
    assert holes(near) == {(28, 10): 1, (4.2, 10): 4}
    assert_clear(axis, [near, far])
    axis.MotorKind = "stepper"
    doc.recompute()
    assert axis.Passes and sum(holes(near).values()) == 9
    assert by_role(parts_of(axis))["bracket"].Shape.optimalBoundingBox().XMax == approx(-10)
    assert_clear(axis, [near, far])


def test_a_bed_carries_blocks_pads_and_bracket_within_its_ends(doc):
    axis = seated(doc, bed(doc))
    [drilled] = mount(axis)
    assert (origin(axis), axis.Span.Value) == (approx((30, 0, 25)), 750)
    assert holes(drilled) == {(5, 20): 6}
    axis.PinnedPart, axis.PinnedDriveSupport, axis.MotorKind, axis.DriveOffset = "SFU2005", "BK12", "stepper", 120
    axis.Covers = True
    doc.recompute()
    parts = by_role(parts_of(axis))
    for role in ("drive_pad", "end_pad", "bracket"):
        bounds = parts[role].Shape.optimalBoundingBox()
        assert bounds.ZMin == approx(0, abs=1e-6) and 0 < bounds.XMin < bounds.XMax < 800.001
    assert sum(holes(drilled).values()) == 10
    assert_clear(axis, [drilled])
    assert [row.quantity for row in checked_rows(doc) if row.item == "Pad"] == [1, 1]


@pytest.mark.parametrize("picks", ["Edge10", "Edge9", "Edge2 Edge6", "Edge10 Edge12", "Face1 Face2", "Vertex1 Vertex5"])
def test_any_edges_of_a_bed_put_the_blocks_on_top_of_it(doc, picks):
    [(slab, _)] = bed(doc)
    axis = seated(doc, [(slab, name) for name in picks.split()])
    assert (axis.Seat, axis.Span.Value, up(axis)) == ("bed", 750, approx((0, 0, 1)))
    assert origin(axis) == approx((30, 0, 25))


def test_a_housing_is_drilled_into_the_table_above_it(doc):
    table = box(doc, "Table", (120, 120, 10), (150, -60, 25 + 20))
    axis = seated(doc, bed(doc), UseNutHousing=True, MovingBodies=[table])
    slab, table = mount(axis)
    before = table.Shape.Solids[0].CenterOfMass
    assert holes(table) == {(5.5, 10): 4}
    assert_clear(axis, [slab, table])
    axis.NutPosition = 200
    doc.recompute()
    assert holes(table) == {(5.5, 10): 4} and table.Shape.Solids[0].CenterOfMass.isEqual(before, 1e-6)


def test_round_references_keep_their_line_and_up_follows_gravity_or_the_picked_face(doc):
    ends = [doc.addObject("Part::Cylinder", "End") for _ in range(2)]
    for end, x in zip(ends, (0, 500), strict=True):
        end.Placement = Placement(X * x, Rotation(Y, 90).multiply(Rotation(Z, 45)))
    wall = box(doc, "Wall", (700, 10, 200), (-100, 32, -100))
    doc.recompute()
    axis = seated(doc, [(end, "Face1") for end in ends])
    assert (axis.Seat, axis.Span.Value, up(axis)) == ("between", 490, approx((0, 0, 1)))
    axis.Gravity = "-Y"
    doc.recompute()
    assert up(axis) == approx((0, 1, 0))
    with pytest.raises(BallScrewError, match="no face to stand on"):
        set_stand_face(axis, (wall, "Face1"))
    set_stand_face(axis, (wall, "Face3"))
    axis.Replaces = ends
    [drilled] = mount(axis)
    assert (origin(axis), up(axis)) == (approx((10, 0, 0)), approx((0, -1, 0)))
    assert by_role(parts_of(axis))["drive_pad"].PartNumber == "BK12 pad 60x25x7"
    assert_clear(axis, [drilled])
    facing = next(n for n, face in enumerate(drilled.Shape.Faces, 1) if abs(face.BoundBox.YMax - 32) < 1e-6)
    set_stand_face(axis, (drilled, f"Face{facing}"))
    assert axis.StandFace == (wall, ["Face3"])


def test_a_body_and_a_link_to_it_in_a_tilted_part(doc):
    frame, body = doc.addObject("App::Part", "Frame"), doc.addObject("PartDesign::Body", "Plate")
    slab = body.newObject("PartDesign::AdditiveBox", "Slab")
    slab.Length, slab.Width, slab.Height = 12, 120, 100
    link = doc.addObject("App::Link", "Other")
    link.LinkedObject, link.Placement.Base = body, X * 512
    table = box(doc, "Table", (15, 100, 90), (200, 10, 5))
    frame.addObjects([body, link, table])
    frame.Placement = Placement(Vector(5, 6, 7), Rotation(Y, -20).multiply(Rotation(X, 25)))
    doc.recompute()
    axis = seated(doc, [(frame, "Plate.Slab.Face2"), (frame, "Other.Slab.Face1")], MovingBodies=[table])
    drilled = mount(axis)
    assert (axis.Incline.Value, axis.Span.Value) == approx((20, 498.5))
    assert up(axis) == approx(tuple(frame.Placement.Rotation.multVec(Z)))
    assert [sum(holes(obj).values()) for obj in drilled] == [5, 5, 7]
    assert_clear(axis, drilled)
    move(frame, z=300)
    doc.recompute()
    assert_clear(axis, drilled)


def test_drilling_a_carriage_does_not_size_the_drive_anew(doc):
    body = doc.addObject("PartDesign::Body", "Table")
    slab = body.newObject("PartDesign::AdditiveBox", "Slab")
    slab.Length, slab.Width, slab.Height = 15, 100, 90
    move(body, 200, -50, -45)
    axis = seated(doc, end_plates(doc), MovingBodies=[body])
    before = axis.KeptFor
    drilled = mount(axis)
    assert body.Tip is drilled[-1] and axis.KeptFor == before
    assert_clear(axis, [*drilled[:2], body])


def test_unsound_holes_are_refused_and_change_nothing(doc):
    faces = end_plates(doc, height=34)
    axis = seated(doc, faces, MovingBodies=[carriage(doc)])
    count, position = len(doc.Objects), axis.NutPosition.Value
    with pytest.raises(BallScrewError, match="break out of an edge of Near"):
        model.cut_holes(axis, [])
    assert (len(doc.Objects), axis.NutPosition.Value, doc.Near.Visibility) == (count, position, True)
    doc.Near.Height = doc.Far.Height = 200
    doc.recompute()
    unseated = model.create_axis(doc, faces)
    unseated.PinnedPart = "SFU1605"
    with pytest.raises(BallScrewError, match="along inside Near"):
        model.cut_holes(unseated, [doc.Near, doc.Far])


def test_holes_stop_at_the_far_side_of_a_tubes_wall(doc):
    tube = doc.addObject("Part::Feature", "Tube")
    tube.Shape = Part.makeBox(600, 100, 80).cut(Part.makeBox(600, 88, 68, Vector(0, 6, 6)))
    top = next(n for n, face in enumerate(tube.Shape.Faces, 1) if face.BoundBox.ZMin > 79)
    [drilled] = mount(seated(doc, [(tube, f"Face{top}")]))
    assert holes(drilled) == {(5, 6): 6}


def test_two_pairs_of_bores_make_two_screws(doc, tmp_path):
    near, far = bored_plate(doc, "Near", -10, (-120, 130)), bored_plate(doc, "Far", 500, (-120, 130))
    axis = seated(doc, [*near, *reversed(far)])
    assert (axis.Screws, axis.ScrewSpacing.Value) == (2, 250)
    assert [row.quantity for row in checked_rows(doc) if row.item == "Nut"] == [2]
    drilled = mount(axis)
    assert sorted(round(part.Placement.Base.y) for part in parts_of(axis) if part.Role == "nut") == [-120, 130]
    assert holes(drilled[0]) == {(36, 10): 2, (3.3, 10): 8}
    assert_clear(axis, drilled)
    assert {row.quantity for row in checked_rows(doc) if row.maker} == {2}
    assert "out-nut_2.step" in [path.name for path in model.export_step(axis, tmp_path / "out.step", split=True)]
    if importlib.util.find_spec("JointObject"):
        assembly = model.add_to_assembly(axis)
        assert assembly.solve() == 0
        assert [getattr(obj, "JointType", "") for obj in doc.Objects].count("Screw") == 2


def test_a_bore_that_is_too_large_for_the_pilot_is_remarked_on(doc):
    bores = [*bored_plate(doc, "Near", -10, [0], diameter=38), *bored_plate(doc, "Far", 500, [0], diameter=34)]
    near, far = mount(seated(doc, bores))
    assert "larger than the pilot of Ø36" in near.Remarks[0] and not far.Remarks


def test_datum_planes_and_a_screw_of_a_given_length(doc):
    body = doc.addObject("PartDesign::Body", "Layout")
    planes = [body.newObject("PartDesign::Plane", "Plane") for _ in range(2)]
    planes[1].Placement.Base = Z * 900
    doc.recompute()
    axis = seated(doc, [(plane, "") for plane in planes], PinnedPart="SFU1605-600")
    assert (axis.Seat, axis.Incline.Value, axis.Span.Value, mount(axis)) == ("between", 90, 600 - 54 - 11 - 6, [])
    assert by_role(parts_of(axis))["screw"].Shape.optimalBoundingBox().ZLength == approx(600)


def test_a_second_screw_comes_and_goes_on_a_wide_bed(doc):
    axis = seated(doc, bed(doc, width=500))
    [drilled] = mount(axis)
    axis.Screws = 2
    doc.recompute()
    assert [round(part.Placement.Base.y) for part in parts_of(axis) if part.Role == "screw"] == [-170, 170]
    assert holes(drilled) == {(5, 20): 12}
    axis.Screws = 1
    doc.recompute()
    assert {row.quantity for row in checked_rows(doc) if row.maker} == {1}


def test_a_seated_axis_is_exported_saved_and_kept(doc, tmp_path):
    axis = seated(doc, end_plates(doc), PinnedPart="", Load="2 kN")
    sizing = model.sizing_of(axis)
    model.export_axis(axis, tmp_path / "a.toml")
    again = size(read_axis(tmp_path / "a.toml"))
    assert [(d.part, d.layout, d.checks) for d in again.candidates] == [
        (d.part, d.layout, d.checks) for d in sizing.candidates
    ]
    other = next(d.layout for d in sizing.candidates if d.layout.drive_support.name == "FK20")
    assert design_frame(axis, other).Base.x == approx(31 - 12)
    mount(axis)
    kept = axis.KeptFor
    assert '"Span": null' in kept
    doc.saveAs(str(tmp_path / "a.FCStd"))
    FreeCAD.closeDocument(doc.Name)
    doc = FreeCAD.openDocument(str(tmp_path / "a.FCStd"))
    assert_clear(doc.ScrewAxis, [doc.MountingHoles])
    doc.ScrewAxis.touch()
    doc.recompute()
    assert (doc.ScrewAxis.KeptFor, doc.ScrewAxis.PartNumber) == (kept, sizing.selected.part)
    assert model.import_axis(doc, tmp_path / "a.toml").Span == doc.ScrewAxis.Span


def test_the_nut_stays_on_its_drilled_carriage_until_it_is_slid(doc):
    axis = seated(doc, end_plates(doc), MovingBodies=[carriage(doc)])
    drilled = mount(axis)
    move(doc.Far, x=300)
    axis.PinnedPart = "SFU2005"
    doc.recompute()
    assert doc.NutFlange.Placement.Base.x == approx(250)
    assert_clear(axis, drilled)
    axis.NutPosition = 0
    move(doc.Far, x=-100)
    doc.recompute()
    assert axis.NutPosition == 0


@pytest.mark.parametrize("supports", ["FK", "BK"])
def test_the_stroke_that_a_long_carriage_leaves_ends_at_its_overtravel(doc, supports):
    block = box(doc, "Block", (200, 100, 90), (240, -50, -45))
    axis = seated(doc, end_plates(doc), MovingBodies=[block], Supports=supports)
    *_, drilled = mount(axis)
    assert holes(drilled) == {(28, 200): 1, (4.2, 16.8): 6}
    axis.NutPosition = 1000
    doc.recompute()
    far_end = min(600, by_role(parts_of(axis))["end_support"].Shape.optimalBoundingBox().XMin)
    assert far_end - (doc.NutFlange.Placement.Base.x + 200) == approx(5, abs=0.501)


@pytest.mark.parametrize(("height", "words"), [(45, ""), (60, "lies 15 mm from Table"), (37, "meets Table")])
def test_a_table_that_misses_the_housing_is_told(doc, height, words):
    table = box(doc, "Table", (120, 120, 10), (150, -60, height))
    axis = seated(doc, bed(doc), UseNutHousing=True, MovingBodies=[table])
    assert words in axis.Verdict and axis.Passes != bool(words)


def test_a_support_with_nothing_under_its_bolts_is_refused(doc):
    axis = seated(doc, bed(doc, width=30))
    with pytest.raises(BallScrewError, match="Drive support: 4 of its 4 bolts meet no material"):
        model.cut_holes(axis, [])
    doc.Bed.Width = 100
    [drilled] = mount(axis)
    axis.SideOffset = 200
    doc.recompute()
    assert "no bolt meets Bed any more" in drilled.Problem and not axis.Passes


def test_a_plate_too_thin_to_tap_is_remarked_on(doc):
    near, _ = mount(seated(doc, end_plates(doc, thickness=3)))
    assert "3 mm of thread" in near.Remarks[0]
    near.HoleType = "clearance"
    doc.recompute()
    assert not near.Remarks
