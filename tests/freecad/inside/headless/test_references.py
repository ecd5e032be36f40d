import Part
import pytest
from frames import box, by_role, ends, move, plates
from FreeCAD import Placement, Rotation, Vector
from pytest import approx

from ballscrew_wb import BallScrewError, model


def near(*values):
    return approx(values, abs=1e-6)


def test_two_faces(axis):
    assert (axis.Span.Value, axis.Incline.Value) == (800, 0)
    assert ends(axis) == near(0, 0, 0, 800, 0, 0)


def test_a_sloping_edge(doc):
    line = doc.addObject("Part::Feature", "Line")
    line.Shape = Part.makeLine((0, 0, 0), (0, 400, 300))
    axis = model.create_axis(doc, [(line, "Edge1")])
    assert (axis.Span.Value, axis.Incline.Value) == approx((500, 36.8699))
    axis.Reversed, axis.DriveOffset, axis.FarOffset = True, 50, 100
    doc.recompute()
    assert ends(axis) == near(0, 360, 270, 0, 80, 60)
    assert axis.Incline.Value == approx(-36.8699)


def test_two_vertices(doc):
    (left, _), (right, _) = plates(doc)
    assert ends(model.create_axis(doc, [(left, "Vertex5"), (right, "Vertex1")])) == near(0, -50, 50, 800, -50, 50)


@pytest.mark.parametrize(
    ("elements", "top"), [(("Edge3", "Edge2"), 600), (("Face1", "Face1"), 600), (("Edge3", "Face3"), 610)]
)
def test_circles_and_bores(doc, elements, top):
    discs = [doc.addObject("Part::Cylinder", "Disc") for _ in range(2)]
    move(discs[1], z=600)
    doc.recompute()
    axis = model.create_axis(doc, list(zip(discs, elements, strict=True)))
    assert ends(axis) == near(0, 0, 10, 0, 0, top)
    assert axis.Incline.Value == 90


def test_a_sketch_line_on_the_mounting_face_of_a_placed_body(doc):
    frame = doc.addObject("App::Part", "Frame")
    body = frame.newObject("PartDesign::Body", "Body")
    sketch = body.newObject("Sketcher::SketchObject", "Sketch")
    sketch.addGeometry(Part.LineSegment(Vector(0, 0, 0), Vector(700, 0, 0)))
    sketch.Placement = Placement(Vector(), Rotation(Vector(1, 0, 0), 90))  # its normal is -Y
    move(body, z=5)
    frame.Placement = Placement(Vector(100, 0, 0), Rotation(Vector(0, 0, 1), 90))
    doc.recompute()
    axis = model.create_axis(doc, [(frame, "Body.Sketch.Edge1")])
    axis.OnMountingFace, axis.PinnedPart = True, "SNR SU 02505-4"
    parts = by_role(model.insert_parts(axis))
    assert ends(axis) == near(139, 0, 5, 139, 700, 5)
    assert parts["drive_support"].Shape.BoundBox.XMin == approx(100, abs=1e-6)
    move(frame, x=25)
    doc.recompute()
    assert parts["end_support"].Shape.BoundBox.XMin == approx(125, abs=1e-6)


@pytest.mark.parametrize("kind", ["Point", "Plane", "CoordinateSystem"])
def test_datums(doc, kind):
    body = doc.addObject("PartDesign::Body", "Body")
    datums = [body.newObject(f"PartDesign::{kind}", kind) for _ in range(2)]
    move(datums[1], z=450)
    move(body, x=30)
    doc.recompute()
    assert ends(model.create_axis(doc, [(datum, "") for datum in datums])) == near(30, 0, 0, 30, 0, 450)


def test_links(doc):
    holder = doc.addObject("App::Part", "Holder")
    holder.addObject(box(doc, "Plate", (20, 100, 100), (0, -50, -50)))
    link = doc.addObject("App::Link", "Copy")
    link.LinkedObject = holder
    move(link, x=620)
    doc.recompute()
    axis = model.create_axis(doc, [(doc.Plate, "Face2"), (link, "Plate.Face1")])
    assert ends(axis) == near(20, 0, 0, 620, 0, 0)
    move(link, x=100)
    doc.recompute()
    assert axis.Span.Value == 700


def test_a_part_that_an_expression_moves_is_followed_in_one_recompute(axis, doc):
    holder = doc.addObject("App::Part", "Holder")
    holder.addObject(doc.Right)
    sheet = doc.addObject("Spreadsheet::Sheet", "Sheet")
    sheet.set("A1", "0")
    holder.setExpression(".Placement.Base.x", "Sheet.A1")
    doc.recompute()
    sheet.set("A1", "150")
    doc.recompute()
    assert axis.Span.Value == 950


def test_the_supports_turn_with_the_frame_and_with_the_roll(axis, doc):
    def up():
        doc.recompute()
        return tuple(axis.Placement.Rotation.multVec(Vector(0, 1, 0)))

    assert up() == near(0, 0, 1)
    frame = doc.addObject("App::Part", "Frame")
    frame.addObjects([doc.Left, doc.Right])
    frame.Placement = Placement(Vector(), Rotation(Vector(1, 0, 0), 90))
    assert up() == near(0, -1, 0)
    axis.Roll = 90
    assert up() == near(0, 0, -1)


@pytest.mark.parametrize(
    ("picks", "message"),
    [
        ([], "0 elements are selected"),
        ([("Left", "Face2"), ("Right", "Face3")], "skew by 90"),
        ([("Left", "Face2"), ("Left", "Face2")], "coincide"),
        ([("Left", "Face2")], "second reference"),
        ([("Left", "")], "gives no axis"),
        ([("Left", "Face99"), ("Right", "Face1")], "no longer exists"),
    ],
)
def test_bad_references_are_explained_and_leave_nothing(doc, picks, message):
    plates(doc)
    with pytest.raises(BallScrewError, match=message):
        model.create_axis(doc, [(doc.getObject(name), element) for name, element in picks])
    assert len(doc.Objects) == 2
