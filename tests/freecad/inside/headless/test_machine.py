"""An axis with the rest of the machine: masses, spreadsheets, datums, holes, bushings and files."""

import math
from dataclasses import replace

import FreeCAD
import pytest
from frames import box, by_role, ends, move
from FreeCAD import Vector
from pytest import approx

from ballscrew_wb import BallScrewError, model, read_axis
from ballscrew_wb.model.actions import fit_supports_inside


def mass(axis):
    axis.Document.recompute()
    return model.sizing_of(axis).axis.motion.mass


def test_moving_bodies_weigh_by_density_and_follow_edits(axis, doc):
    table = doc.addObject("App::Part", "Table")
    blank, slot = box(doc, "Blank", (200, 100, 50), (0, 0, 0)), box(doc, "Slot", (200, 20, 50), (0, 0, 0))
    cut = doc.addObject("Part::Cut", "Cut")
    cut.Base, cut.Tool = blank, slot
    table.addObject(cut)
    copies = doc.addObject("App::Link", "Copies")
    copies.LinkedObject, copies.ElementCount = table, 2
    axis.MovingBodies, axis.Density, axis.Mass = [table, cut, copies], 2700, "5 kg"
    assert mass(axis) == approx(5 + 3 * 0.8 * 2.7)
    blank.Width = 120
    assert mass(axis) == approx(5 + 3 * 1.0 * 2.7)
    if hasattr(cut, "ShapeMaterial"):
        import Materials

        steel = next(m for m in Materials.MaterialManager().Materials.values() if m.Name == "Steel-Generic")
        cut.ShapeMaterial = steel
        assert mass(axis) == approx(5 + 3 * 7.9)


def test_a_carriage_can_ride_on_the_nut_that_it_weighs_on(axis, doc):
    model.insert_parts(axis)
    carriage = box(doc, "Carriage", (100, 100, 100), (0, 0, 0))
    setattr(
        carriage, "AttachmentSupport" if hasattr(carriage, "AttachmentSupport") else "Support", [(doc.NutFlange, "")]
    )
    carriage.MapMode = "ObjectXY"
    axis.MovingBodies = [carriage]
    assert mass(axis) == approx(7.85)
    before = carriage.Placement.Base.x
    axis.NutPosition, carriage.Height = 100, 200
    assert mass(axis) == approx(15.7)
    assert carriage.Placement.Base.x == approx(before + 100) and not any("Touched" in obj.State for obj in doc.Objects)


def test_the_duty_cycle_follows_a_spreadsheet(axis, doc):
    sheet = doc.addObject("Spreadsheet::Sheet", "Cycle")
    rows = [
        ("Force [kN]", "rpm", "share"),
        ("38", "30", "20"),
        ("=15000 N", "80", "50"),
        ("8.000", "300", "=100 - C2 - C3"),
    ]
    for number, row in enumerate(rows, start=1):
        for letter, cell in zip("ABC", row, strict=True):
            sheet.set(f"{letter}{number}", cell)
    axis.LoadSource, axis.DutySheet = "spreadsheet", sheet
    doc.recompute()
    assert model.sizing_of(axis).nearest.results["mean_load_n"] == approx(15_540, rel=1e-3)
    sheet.set("B3", "fast")
    doc.recompute()
    assert "Cycle" in axis.Problem and "fast" in axis.Problem


def test_gravity_and_several_axes(axis, doc):
    other = model.create_axis(doc, [(doc.Left, "Face2"), (doc.Right, "Face1")])
    other.Gravity, other.Mass, other.PinnedPart = "-X", "100 kg", "SU 03205"
    first, second = (by_role(model.insert_parts(obj)) for obj in (axis, other))
    assert (axis.Incline.Value, other.Incline.Value) == (0, 90)
    assert model.sizing_of(other).nearest.results["peak_load_n"] == approx(100 * (9.80665 + 1))
    assert first["nut"].PartNumber != second["nut"].PartNumber == "SNR SU 03205-4"


@pytest.mark.parametrize(("hand", "sense"), [("right", -1), ("left", 1)])
def test_the_nuts_position_turns_the_screw(axis, doc, hand, sense):
    axis.PinnedPart, axis.Hand = "SU 02505", hand
    parts = by_role(model.insert_parts(axis))
    nut, screw = parts["nut"].Placement.Base.x, parts["screw"].Placement.Rotation
    axis.NutPosition = 1.25
    doc.recompute()
    assert parts["nut"].Placement.Base.x == approx(nut + 1.25)
    assert parts["screw"].Placement.Rotation.isSame(FreeCAD.Rotation(Vector(1, 0, 0), sense * 90).multiply(screw), 1e-9)
    axis.NutPosition = 5000
    doc.recompute()
    assert parts["nut"].Placement.Base.x == approx(800 - 5 - 51)


def test_coordinate_systems_survive_a_change_of_size_and_thread(axis, doc):
    axis.PinnedPart, axis.Supports = "SU 02505", "BK"
    model.insert_parts(axis)

    def origins():
        doc.recompute()
        return [
            v
            for name in ("DriveBase", "FarBase", "NutFlange", "DriveJournal")
            for v in doc.getObject(name).Placement.Base
        ]

    assert origins() == approx([-17.5, 0, -39, 811.5, 0, -39, 374.5 + 10, 0, 0, -53, 0, 0], abs=1e-6)
    assert tuple(doc.DriveBase.Placement.Rotation.multVec(Vector(0, 0, 1))) == approx((0, 0, 1), abs=1e-9)
    axis.PinnedPart, axis.Thread = "SU 03205", "real"
    assert origins() == approx([-21, 0, -48, 815, 0, -48, 374 + 12, 0, 0, -65, 0, 0], abs=1e-6)


def test_the_parts_can_be_kept_between_the_references(axis, doc):
    axis.PinnedPart = "SU 02505"
    fit_supports_inside(axis)
    boxes = [part.Shape.optimalBoundingBox() for part in model.insert_parts(axis)]
    assert (min(box.XMin for box in boxes), max(box.XMax for box in boxes)) == approx((0, 800), abs=1e-3)


def drilled(obj):
    """The diameter and place of each round hole."""
    faces = (face for face in obj.Shape.Faces if face.Surface.TypeId == "Part::GeomCylinder")
    return sorted((round(2 * f.Surface.Radius, 2), *(round(v, 2) + 0.0 for v in f.CenterOfMass)) for f in faces)


def test_holes_in_a_body_that_places_the_axis_follow_its_size(doc):
    body = doc.addObject("PartDesign::Body", "Bed")
    bed = body.newObject("PartDesign::AdditiveBox", "Slab")
    bed.Length, bed.Width, bed.Height = 700, 200, 20
    move(body, y=-100)
    doc.recompute()
    axis = model.create_axis(doc, [(body, "Edge2"), (body, "Edge6")])
    axis.OnMountingFace, axis.DriveOffset, axis.FarOffset, axis.PinnedPart, axis.Supports = (
        True,
        100,
        100,
        "SU 02505",
        "BK",
    )
    (holes,) = model.cut_holes(axis, [bed])
    assert body.Tip is holes
    assert drilled(body) == [(6.75, x, y, 10) for x in (73, 92, 611.5) for y in (-34, 34)]  # M8, tapped
    axis.PinnedPart, holes.HoleType = "SU 03205", "clearance"
    doc.recompute()
    assert drilled(body) == [(11, x, y, 10) for x in (68, 90, 615) for y in (-42.5, 42.5)]


def test_holes_for_the_nut(axis, doc):
    axis.PinnedPart = "SU 02505"
    bracket = box(doc, "Bracket", (20, 80, 80), (384.5, -40, -40))
    (holes,) = model.cut_holes(axis, [bracket])
    corner = round(25.5 / math.sqrt(2), 2)
    pattern = [(25.5, 0), (-25.5, 0), *((y, z) for y in (corner, -corner) for z in (corner, -corner))]
    assert drilled(holes) == [*sorted((5, 394.5, y, z) for y, z in pattern), (40, 394.5, 0, 0)]
    count = len(doc.Objects)
    with pytest.raises(BallScrewError, match="neither under a support"):
        model.cut_holes(axis, [bracket, box(doc, "Far", (10, 10, 10), (0, 500, 0))])
    assert len(doc.Objects) == count + 1


def test_a_bushing_on_any_shaft_follows_it(doc):
    shaft = doc.addObject("Part::Cylinder", "Shaft")
    shaft.Radius, shaft.Height = 15, 100
    shaft.Placement = FreeCAD.Placement(Vector(10, 0, 0), FreeCAD.Rotation(Vector(0, 1, 0), 90))
    doc.recompute()
    bushing = model.create_bushing(doc, (shaft, "Face1"), 300)
    doc.recompute()
    assert (bushing.PartNumber, bushing.Passes) == ("BLK 133 30x55", True)
    assert bushing.MinHubDiameter.Value == approx(55 * math.sqrt(345 / 155))
    shaft.Radius, bushing.Series, bushing.Torque = 30, "200", 3000
    doc.recompute()
    bounds = bushing.Shape.optimalBoundingBox()
    assert bushing.PartNumber == "2 × BLK 200 60x90"
    assert (bounds.XMin, bounds.XMax, bounds.YLength) == approx((60 - 33.5, 60 + 33.5, 90), abs=0.01)
    bushing.HubYield = 100
    doc.recompute()
    assert not bushing.Passes and "HubYield is 100 MPa" in bushing.Verdict
    with pytest.raises(BallScrewError, match="cylindrical face"):
        model.create_bushing(doc, (shaft, "Face2"))


def test_a_bore_is_no_shaft(doc):
    import Part

    tube = doc.addObject("Part::Feature", "Tube")
    tube.Shape = Part.makeCylinder(30, 50).cut(Part.makeCylinder(15, 50))
    bore = next(n for n, face in enumerate(tube.Shape.Faces, 1) if getattr(face.Surface, "Radius", 0) == 15)
    with pytest.raises(BallScrewError, match="not the outside"):
        model.create_bushing(doc, (tube, f"Face{bore}"))


@pytest.mark.parametrize(
    ("name", "length"),
    [("SFU1605", 42), ("bf12", 20), ("BLK 603 24x50 dw20", 22.7), ("ISO Tr16x4 screw", 500), ("SF-30/250/30", 250)],
)
def test_any_part_stands_alone(doc, name, length):
    part = model.insert_catalogue_part(doc, name)
    move(part, z=7)
    doc.recompute()
    bounds = part.Shape.optimalBoundingBox()
    assert (bounds.ZMin, bounds.ZLength) == approx((7, length), abs=0.01) and len(doc.Objects) == 1


@pytest.mark.parametrize("source", ["motion", "duty"])
def test_an_axis_goes_to_a_file_and_back(axis, doc, tmp_path, source):
    axis.MovingBodies, axis.Series, axis.Preload, axis.RotorInertia, axis.Stroke = (
        [doc.Left],
        ["DU", "DC"],
        0.05,
        1.25e-5,
        612.125,
    )
    axis.LoadSource, axis.Duty = source, ["force; speed; time", "1250,5; 20; 2,5", "-300; 100; 1"]
    model.export_axis(axis, tmp_path / "x.toml")
    expected = model.sizing_of(axis).axis
    assert read_axis(tmp_path / "x.toml") == expected
    text = (tmp_path / "x.toml").read_text().replace("[axis]", "[axis]\nincline = 30")
    (tmp_path / "x.toml").write_text(text)
    free = model.import_axis(doc, tmp_path / "x.toml")
    assert model.sizing_of(free).axis == replace(expected, incline=30)
    assert ends(free) == approx([0, 0, 0, 800 * math.sqrt(0.75), 0, 400], abs=1e-6)
    assert free.Placement.Rotation.multVec(Vector(0, 1, 0)).z > 0
    assert model.import_axis(doc, tmp_path / "x.toml", [(doc.Left, "Face2"), (doc.Right, "Face1")]).Incline.Value == 0
