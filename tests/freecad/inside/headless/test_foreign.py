"""Models that come from elsewhere: other exporters, other FreeCADs, and machines without the addon."""

import runpy
import sys
from pathlib import Path

import FreeCAD
import Part
import pytest
from frames import box, ends, move
from FreeCAD import Placement, Rotation, Vector
from pytest import approx

from ballscrew_wb import BallScrewError, model
from ballscrew_wb.model import session

X = Vector(1, 0, 0)
TILT = Placement(Vector(5, 6, 7), Rotation(Vector(1, 2, 3), 40))


def feature(doc, shape):
    obj = doc.addObject("Part::Feature", "Imported")
    obj.Shape = shape
    return obj


@pytest.mark.parametrize("angle", [360, 180])
def test_b_splines_place_an_axis_as_exact_geometry_does(doc, angle):
    rings = [Part.makeCylinder(13, 10, Vector(x, 0, 0), X, angle) for x in (0, 500)]
    for ring in rings:
        ring.Placement = TILT
    exact, splines = ([feature(doc, ring.toNurbs() if nurbs else ring) for ring in rings] for nurbs in (False, True))
    assert isinstance(splines[0].Shape.Face1.Surface, Part.BSplineSurface)
    for elements in (("Face1", "Face1"), ("Edge1", "Edge1"), ("Face2", "Face3"), ("Edge2",), ("Face1",)):
        first, second = (model.create_axis(doc, list(zip(objs, elements, strict=False))) for objs in (exact, splines))
        assert ends(second) == approx(ends(first), abs=1e-3), elements


def test_a_bushing_on_a_b_spline_shaft_but_not_in_a_bore(doc):
    tube = feature(doc, Part.makeCylinder(15, 100).cut(Part.makeCylinder(10, 100)).toNurbs())
    assert model.create_bushing(doc, (tube, "Face1"), 50).ShaftDiameter.Value == 30
    with pytest.raises(BallScrewError, match="not the outside"):
        model.create_bushing(doc, (tube, "Face4"))


def test_what_is_not_round_is_still_refused(doc):
    oval = Part.Ellipse(Vector(), 13.2, 13).toShape()
    for shape in (Part.makeCone(13, 12.5, 10).Face1, Part.makeSphere(9).Face1, oval, oval.extrude(Vector(0, 0, 9))):
        with pytest.raises(BallScrewError, match="gives no axis"):
            model.create_axis(doc, [(feature(doc, shape.toNurbs()), shape.ShapeType + "1")])


def test_the_planes_of_a_coordinate_system_move_with_it(doc):
    if "Part::LocalCoordinateSystem" not in doc.supportedTypes():
        pytest.skip("it comes with FreeCAD 1.1")
    systems = [doc.addObject("Part::LocalCoordinateSystem", "System") for _ in range(2)]
    move(systems[1], z=400)
    doc.recompute()
    planes = [next(plane for plane in system.OriginFeatures if plane.Role == "XY_Plane") for system in systems]
    axis = model.create_axis(doc, [(planes[0], ""), (systems[1], f"{planes[1].Name}.")])
    move(systems[1], z=100)
    doc.recompute()
    assert axis.Span.Value == approx(500)


def reopened(doc, path, change):
    """Without the addon, FreeCAD recomputes the frame and takes our objects for up to date."""
    doc.recompute()
    ours = [obj for obj in doc.Objects if hasattr(obj, "BallScrewType")]
    for obj in ours:
        obj.Proxy.execute = lambda obj: None
        obj.Proxy = obj.Proxy  # FreeCAD looks the methods up only now
    change()
    doc.recompute()
    doc.saveAs(str(path / "a.FCStd"))
    FreeCAD.closeDocument(doc.Name)
    session.worker().stop()
    doc = FreeCAD.openDocument(str(path / "a.FCStd"))
    assert session.worker().pid is None
    return doc, {obj.Name for obj in doc.Objects if "recompute" in getattr(obj, "Problem", "")}


@pytest.mark.parametrize("edit", ["nothing", "span", "shift", "mass", "plate", "shaft", "load"])
def test_on_opening_what_no_longer_fits_says_so_until_the_next_recompute(axis, doc, tmp_path, edit):
    shaft = doc.addObject("Part::Cylinder", "Shaft")
    shaft.Radius, shaft.Height = 15, 100
    axis.PinnedPart, axis.MovingBodies = "SU 02505", [box(doc, "Table", (100, 100, 10), (0, 0, 200))]
    doc.recompute()
    model.create_bushing(doc, (shaft, "Face1"), 50)
    drive = {"ScrewAxis", "MountingHoles", *(part.Name for part in model.insert_parts(axis))}
    model.cut_holes(axis, [box(doc, "Bed", (1100, 120, 10), (-50, -60, -49))])
    change, expected = {
        "nothing": (lambda: None, set()),
        "span": (lambda: move(doc.Right, x=100), drive),
        "shift": (lambda: (move(doc.Left, y=3), move(doc.Right, y=3)), drive),
        "mass": (lambda: setattr(doc.Table, "Height", 50), drive),
        "load": (lambda: axis.setExpression("Load", "0.5 kN"), drive),
        "plate": (lambda: setattr(doc.Bed, "Width", 150), {"MountingHoles"}),
        "shaft": (lambda: setattr(shaft, "Radius", 20), {"LockingBushing"}),
    }[edit]
    doc, stale = reopened(doc, tmp_path, change)
    assert stale == expected and doc.ScrewAxis.Passes == (expected != drive)
    doc.recompute()
    assert not any(getattr(obj, "Problem", "") for obj in doc.Objects) and doc.ScrewAxis.Passes
    assert doc.ScrewAxis.Span.Value == (900 if edit == "span" else 800)
    assert doc.LockingBushing.ShaftDiameter.Value == (40 if edit == "shaft" else 30)


def test_an_old_python_gets_one_message(monkeypatch, capfd):
    monkeypatch.setattr(sys, "version_info", (3, 8, 10))
    monkeypatch.setitem(sys.modules, "ballscrew_wb.model.revival", None)
    monkeypatch.setitem(sys.modules, "ballscrew_wb.gui.workbench", None)
    for name in ("Init.py", "InitGui.py"):
        runpy.run_path(str(Path(model.__file__).parents[2] / name))
    monkeypatch.undo()
    assert "".join(capfd.readouterr()).count("needs Python 3.11 or newer, and this FreeCAD has 3.8.") == 1
