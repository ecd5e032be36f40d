"""Flange units and a nut housing in a document."""

import math

from frames import box, by_role
from FreeCAD import Vector
from pytest import approx

from ballscrew_wb import model


def test_a_plate_under_the_flange_gets_the_pilot_bore_and_the_bolts(axis, doc):
    axis.PinnedPart, axis.PinnedDriveSupport, axis.UseNutHousing = "SFU1605", "fk12/ff12", True
    doc.recompute()
    parts = by_role(model.insert_parts(axis))
    names = [parts[role].PartNumber for role in ("drive_support", "end_support", "nut_housing")]
    assert names == ["HIWIN FK12", "HIWIN FF12", "Generic DSG16"]
    # The FK12's collar stands out 0.5 from its pilot of 36 by 17; the FF12's pilot is 8 long.
    for datum, x, way in ((doc.DriveBase, -17.5, -1), (doc.FarBase, axis.Span.Value + 8, 1)):
        assert tuple(datum.Placement.Base) == approx((x, 0, 0), abs=1e-6)
        assert datum.Placement.Rotation.multVec(Vector(0, 0, 1)).x == approx(way)
    [drilled] = model.cut_holes(axis, [box(doc, "End", (12, 80, 80), (-17.5, -40, -40))])
    assert drilled.Shape.Volume == approx(12 * (80**2 - math.pi / 4 * (36**2 + 4 * 3.3**2)))
    assert drilled.Shape.common(parts["drive_support"].Shape).Volume == approx(0, abs=1e-3)
    assert model.insert_catalogue_part(doc, "HIWIN GFD25").Shape.isValid()
