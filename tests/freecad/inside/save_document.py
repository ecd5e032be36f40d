"""Makes the fixtures in tests/freecad/documents. See scripts/save-documents."""

import os

import FreeCAD
from frames import box, plates

from ballscrew_wb import model
from ballscrew_wb.model.migrations import format_version


def test_save(doc):
    axis = model.create_axis(doc, plates(doc, 500))
    axis.Mass, axis.Load, axis.PinnedPart, axis.MovingBodies = "20 kg", "300 N", "SU 02005", [doc.Left]
    model.insert_parts(axis)
    model.cut_holes(axis, [box(doc, "Bed", (700, 100, 10), (-50, -50, -35))])
    assert axis.Passes
    version = ".".join(FreeCAD.Version()[:2])
    doc.saveAs(f"{os.environ['DOCUMENTS']}/format-{format_version()}-freecad-{version}.FCStd")
