import FreeCAD
import Part
import pytest
from frames import by_role, move
from pytest import approx

from ballscrew_wb import model
from ballscrew_wb.model import session


@pytest.fixture
def parts(axis, doc):
    axis.PinnedPart, axis.Keyway = "SNR SU 02505-4", True
    move(doc.Right, x=-680)
    return by_role(model.insert_parts(axis))


def switch(axis, thread):
    axis.Thread = thread
    axis.Document.recompute()


def own(part):
    """The shape in the part's own coordinates."""
    shape = Part.Shape(part.Shape)
    shape.Placement = FreeCAD.Placement()
    return shape


def attach(doc, part, element, mode):
    marker = doc.addObject("Part::Vertex", "Marker")
    setattr(marker, "AttachmentSupport" if hasattr(marker, "AttachmentSupport") else "Support", [(part, element)])
    marker.MapMode = mode
    return marker


def test_references_to_journals_shoulders_and_mounting_faces_survive(axis, doc, parts):
    markers = []
    # All but the thread's own: the screw's 25 mm cylinder, the nut's bore and the duct that opens into it.
    for part, of_thread in ((parts["screw"], (25,)), (parts["nut"], (25.2, 2))):
        for number, face in enumerate(part.Shape.Faces, start=1):
            if round(2 * getattr(face.Surface, "Radius", 0), 3) not in of_thread:
                markers.append(attach(doc, part, f"Face{number}", "InertialCS"))
        for number, edge in enumerate(part.Shape.Edges, start=1):
            if isinstance(edge.Curve, Part.Circle) and edge.isClosed():
                markers.append(attach(doc, part, f"Edge{number}", "Concentric"))
    doc.recompute()
    assert len(markers) > 50

    def places(origin=0.0):
        """Along the screw, where the far end's markers are measured from the far support, and from its axis."""
        assert all(marker.isValid() for marker in markers)
        points = [marker.Placement.Base for marker in markers]
        shares = [0 if point.x < 1 else 1 if point.x > 119 + origin else 0.5 for point in points]
        return [
            value
            for point, share in zip(points, shares, strict=True)
            for value in (point.x - share * origin, (point.y**2 + point.z**2) ** 0.5)
        ]

    before = places()
    switch(axis, "real")
    assert len(parts["screw"].Shape.Faces) > 80
    assert places() == approx(before, abs=1e-3)
    move(doc.Right, x=33.3)
    doc.recompute()
    assert places(33.3) == approx(before, abs=1e-3)
    switch(axis, "plain")
    assert places(33.3) == approx(before, abs=1e-3)


def test_the_tracks_meet_wherever_the_nut_is_and_moving_it_builds_nothing(axis, doc, parts):
    switch(axis, "real")
    builds = session.worker().builds
    for position in (0, 1.3, -17.9):
        axis.NutPosition = position
        doc.recompute()
        # A ball's centre in the nut's fifth turn, on SNR's pitch circle of 26.08 mm
        ball = Part.Vertex(parts["nut"].Placement.multVec(FreeCAD.Vector(0, 26.08 / 2, 4.25 * 5)))
        gaps = [parts[role].Shape.Shells[0].distToShape(ball)[0] for role in ("screw", "nut")]
        assert gaps == approx([0.98 * 3.175 / 2] * 2, rel=0.005)
    assert session.worker().builds == builds


def test_real_threads_survive_saving_cutting_and_step(axis, doc, parts, tmp_path):
    plain = parts["screw"].Shape.Volume
    switch(axis, "real")
    shapes = [part.Shape for part in parts.values()]
    assert all(shape.isValid() for shape in shapes) and 0.9 * plain < shapes[0].Volume < 0.99 * plain
    slab = own(parts["screw"]).common(Part.makeBox(40, 40, 10, FreeCAD.Vector(-20, -20, 31)))
    assert slab.isValid() and 10 * 411.9 < slab.Volume < 10 * 490.9  # between the root's and the crest's section
    model.export_step(axis, tmp_path / "axis.step")
    read = Part.read(str(tmp_path / "axis.step"))
    volumes = sorted(solid.Volume for shape in shapes for solid in shape.Solids)
    assert read.isValid() and sorted(solid.Volume for solid in read.Solids) == approx(volumes, rel=1e-4)
    doc.saveAs(str(tmp_path / "a.FCStd"))
    volume, name = shapes[0].Volume, parts["screw"].Name
    FreeCAD.closeDocument(doc.Name)
    screw = FreeCAD.openDocument(str(tmp_path / "a.FCStd")).getObject(name).Shape
    assert screw.isValid() and screw.Volume == approx(volume)


def test_too_many_turns_leave_the_plain_screw_and_say_why(axis, doc):
    axis.CustomDiameter, axis.CustomLead, axis.CustomStarts = 25, 1, 20
    axis.UseCustom = True
    screw = model.insert_parts(axis)[0]
    volume = screw.Shape.Volume
    switch(axis, "real")
    assert "turns of thread" in screw.Problem and screw.Shape.Volume == volume
