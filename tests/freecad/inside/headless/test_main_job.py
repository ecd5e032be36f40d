import sys

import FreeCAD
import Part
import pytest
from frames import by_role, move
from pytest import approx

from ballscrew_wb import BallScrewError, model
from ballscrew_wb.errors import CadQueryMissing
from ballscrew_wb.model import session


def test_size_insert_and_export(axis, doc, tmp_path):
    assert axis.Passes and axis.PartNumber == model.sizing_of(axis).selected.part
    parts = model.insert_parts(axis)
    assert [part.Role for part in parts] == ["screw", "nut", "drive_support", "end_support", "bushing"]
    assert all(part.Shape.isValid() and part.Shape.Solids for part in parts)
    assert model.insert_parts(axis) == parts
    model.export_step(axis, tmp_path / "axis.step")
    read, modelled = Part.read(str(tmp_path / "axis.step")), Part.makeCompound([part.Shape for part in parts])
    assert read.Volume == approx(modelled.Volume, rel=1e-4)
    assert (read.BoundBox.Center - modelled.BoundBox.Center).Length < 0.1
    assert "cadquery" not in sys.modules


def test_an_automatic_axis_picks_again_when_the_frame_grows(axis, doc):
    parts = by_role(model.insert_parts(axis))
    before = model.sizing_of(axis).selected.nut.screw.diameter
    move(doc.Right, x=2200)
    doc.recompute()
    assert (axis.Span.Value, axis.Passes) == (3000, True)
    assert model.sizing_of(axis).selected.nut.screw.diameter > before
    assert parts["nut"].PartNumber == axis.PartNumber
    assert parts["end_support"].Shape.BoundBox.XMin == approx(3000)


def test_a_pinned_axis_keeps_its_part_and_says_that_it_fails(axis, doc):
    axis.PinnedPart = "snr su 02505-4"
    screw = model.insert_parts(axis)[0]
    move(doc.Right, x=2200)
    doc.recompute()
    assert (axis.PartNumber, axis.Passes) == ("SNR SU 02505-4", False)
    assert "Critical speed" in axis.Verdict and screw.Shape.BoundBox.XMax > 3000


def test_when_nothing_passes_the_parts_stay_and_are_marked(axis, doc):
    screw = model.insert_parts(axis)[0]
    volume = screw.Shape.Volume
    axis.Load = "900 kN"
    doc.recompute()
    assert (axis.PartNumber, axis.Passes, screw.Shape.Volume) == ("", False, volume)
    assert "out of date" in screw.Problem
    with pytest.raises(BallScrewError, match="No design passes"):
        model.insert_parts(axis)


def test_the_end_support_follows_the_mounting(axis, doc):
    axis.Mounting = "fixed-free"
    assert len(model.insert_parts(axis)) == 4
    axis.Mounting = "fixed-fixed"
    doc.recompute()
    assert doc.EndSupport.PartNumber == doc.DriveSupport.PartNumber and doc.EndSupport.Shape.Solids
    axis.Mounting = "fixed-free"
    doc.recompute()
    assert doc.EndSupport.Shape.isNull()


def test_a_spreadsheet_drives_the_load_and_the_supports(axis, doc):
    sheet = doc.addObject("Spreadsheet::Sheet", "Sheet")
    for cell, content in (("A1", "=2.5 kN"), ("A2", "=40 kg"), ("A3", "2")):
        sheet.set(cell, content)
    for name, cell in (("Load", "A1"), ("Mass", "A2"), ("Supports", "A3")):
        axis.setExpression(name, f"Sheet.{cell}")
    doc.recompute()
    found = model.sizing_of(axis).selected
    assert (found.axis.motion.force, found.axis.motion.mass, found.layout.drive_support.family) == (
        2500,
        40,
        "PBUF",
    )


def test_a_duty_table(axis, doc):
    axis.LoadSource, axis.Duty = "duty", ["force [kN]; rpm; share", "38; 30; 20", "15; 80; 50", "8; 300; 30"]
    doc.recompute()
    assert model.sizing_of(axis).selected.results["mean_load_n"] == approx(15_540, rel=1e-3)


@pytest.mark.parametrize(
    ("name", "value", "message"),
    [
        ("DriveOffset", 900, "span of -100 mm"),
        ("PinnedPart", "SU 9999", "PinnedPart"),
        ("Life", -1, "Life is -1 h"),
    ],
)
def test_a_bad_property_is_named_and_can_be_put_right(axis, doc, name, value, message):
    before = getattr(axis, name)
    setattr(axis, name, value)
    doc.recompute()
    assert not axis.Passes and message in axis.Verdict
    setattr(axis, name, before)
    doc.recompute()
    assert axis.Passes


def test_a_saved_document_reopens_and_lives(axis, doc, tmp_path):
    axis.Mass = "40 kg"
    volumes = [part.Shape.Volume for part in model.insert_parts(axis)]
    doc.saveAs(str(tmp_path / "a.FCStd"))
    FreeCAD.closeDocument(doc.Name)
    session.worker().stop()
    doc = FreeCAD.openDocument(str(tmp_path / "a.FCStd"))
    doc.recompute()
    assert [obj.Shape.Volume for obj in doc.Objects if hasattr(obj, "Role")] == approx(volumes)
    assert session.worker().pid is None
    move(doc.Right, x=17)
    doc.recompute()
    assert doc.EndSupport.Shape.BoundBox.XMin == approx(817)
    assert model.sizing_of(doc.ScrewAxis).axis.motion.mass == 40


def test_without_cadquery_it_sizes_and_inserts_nothing(axis, doc, monkeypatch):
    session.worker().stop()
    monkeypatch.delenv("BALLSCREW_PYTHON")
    axis.FarOffset = 1.25  # a length that is in no cache
    with pytest.raises(CadQueryMissing, match="Set up CadQuery"):
        model.insert_parts(axis)
    assert axis.Passes and len(doc.Objects) == 3
