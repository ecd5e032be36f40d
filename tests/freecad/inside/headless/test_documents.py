"""Documents last: old ones open, and everyday editing does them no harm."""

import re
import sys
import zipfile
from pathlib import Path

import FreeCAD
import pytest
from frames import by_role, move
from pytest import approx

from ballscrew_wb import model
from ballscrew_wb.model import session
from ballscrew_wb.model.actions import set_references
from ballscrew_wb.model.migrations import steps

THIS = tuple(map(int, FreeCAD.Version()[:2]))
SAVED = [
    path
    for path in sorted(Path(__file__).parents[2].glob("documents/format-*.FCStd"))
    if tuple(map(int, re.search(r"freecad-(\d+)\.(\d+)", path.name).groups())) <= THIS
]


def reopened(doc, path):
    doc.saveAs(str(path))
    FreeCAD.closeDocument(doc.Name)
    return FreeCAD.openDocument(str(path))


@pytest.mark.parametrize("path", SAVED, ids=lambda path: path.stem)
def test_a_document_from_this_or_an_older_freecad_lives(doc, path):
    session.worker().stop()
    doc = FreeCAD.openDocument(str(path))
    axis = doc.ScrewAxis
    assert doc.Screw.Shape.Solids and session.worker().pid is None
    move(doc.Right, x=50)
    doc.recompute()
    assert (axis.Span.Value, axis.PartNumber, axis.Passes) == (550, "SNR SU 02005-4", True)
    assert model.sizing_of(axis).axis.motion.mass == approx(20 + 0.2 * 7.85)
    assert doc.EndSupport.Shape.BoundBox.XMin == approx(550) and doc.FarBase.Placement.Base.x == approx(560)
    assert doc.MountingHoles.Shape.Volume < doc.Bed.Shape.Volume
    assert [obj.Name for obj in doc.Objects if getattr(obj, "Problem", "") or "Invalid" in obj.State] == []


def test_a_document_that_was_saved_without_the_addon_comes_alive(doc):
    path = Path(__file__).parents[2] / "documents" / "without-addon" / "saved.FCStd"
    with zipfile.ZipFile(path) as archive:
        assert b"ballscrew_wb" not in archive.read("Document.xml")
    doc = FreeCAD.openDocument(str(path))
    move(doc.Right, x=50)
    doc.recompute()
    assert doc.ScrewAxis.Span.Value == 550 and doc.EndSupport.Shape.BoundBox.XMin == approx(550)
    assert doc.ScrewAxis.Mass.Unit == FreeCAD.Units.Mass and "cadquery" not in sys.modules


def test_an_older_object_is_migrated_and_a_newer_one_left_alone(axis, doc, tmp_path, monkeypatch):
    axis.removeProperty("Overtravel")
    monkeypatch.setattr(steps, "STEPS", [*steps.STEPS, lambda obj: setattr(obj, "Life", obj.Life / 2)])
    doc = reopened(doc, tmp_path / "a.FCStd")
    axis = doc.ScrewAxis
    assert (axis.FormatVersion, axis.Life, axis.Overtravel.Value) == (steps.format_version(), 10_000, 5)
    monkeypatch.undo()
    move(doc.Right, x=50)
    doc.recompute()
    assert "update the addon" in axis.Problem and axis.Span.Value == 800


def test_undo_and_redo_bring_back_the_shapes(axis, doc):
    screw = model.insert_parts(axis)[0]
    before = (axis.PartNumber, pytest.approx(screw.Shape.Volume, rel=1e-12))
    doc.openTransaction("longer")
    move(doc.Right, x=1500)
    doc.recompute()
    doc.commitTransaction()
    after = (axis.PartNumber, pytest.approx(screw.Shape.Volume, rel=1e-12))
    for step, expected in ((doc.undo, before), (doc.redo, after)):
        step()
        assert (axis.PartNumber, screw.Shape.Volume) == expected
        doc.recompute()
        assert (axis.PartNumber, screw.Shape.Volume) == expected
    assert before[0] != after[0]


def test_copies_renames_and_links(axis, doc):
    parts = by_role(model.insert_parts(axis))
    axis.Label, parts["nut"].Label = "Eje X <1>", "tuerca"
    link = doc.addObject("App::Link", "Spare")
    link.LinkedObject = parts["nut"]
    twin, *twin_parts = doc.copyObject([axis, *parts.values()], False)
    twin.PinnedPart, axis.PinnedPart = "SU 03205", "SU 02505"
    doc.recompute()
    assert by_role(twin_parts)["nut"].PartNumber == "SNR SU 03205-4"
    assert parts["nut"].PartNumber == "SNR SU 02505-4" and link.Shape.Volume == approx(parts["nut"].Shape.Volume)
    assert doc.NutFlange.Placement.Base.x == approx(384.5)
    other = FreeCAD.newDocument("Other")
    pasted = other.copyObject(parts["screw"], True)
    move(other.Right, x=10)
    other.recompute()
    assert pasted.Axis.Span.Value == 810 and axis.Span.Value == 800


def test_a_deleted_part_stays_deleted_until_it_is_inserted_again(axis, doc):
    doc.removeObject(by_role(model.insert_parts(axis))["bushing"].Name)
    move(doc.Right, x=10)
    doc.recompute()
    assert not doc.getObject("Bushing")
    assert len(model.insert_parts(axis)) == 5


def test_a_lost_reference_keeps_the_shapes_and_says_what_to_pick(axis, doc):
    screw = model.insert_parts(axis)[0]
    volume = screw.Shape.Volume
    doc.removeObject("Right")
    doc.recompute()
    assert "pick FarReference again" in axis.Problem and not axis.Passes
    assert screw.Shape.Volume == volume and "out of date" in screw.Problem
    wall = doc.addObject("Part::Box", "Wall")
    move(wall, x=900)
    doc.recompute()
    set_references(axis, [(doc.Left, "Face2"), (wall, "Face1")])
    doc.recompute()
    assert (axis.Span.Value, axis.Problem, screw.Problem) == (900, "", "")


def test_the_sizing_is_never_older_than_an_undo(axis, doc):
    doc.openTransaction("heavier")
    axis.Load = "3 kN"
    doc.recompute()
    doc.commitTransaction()
    assert model.sizing_of(axis).axis.motion.force == 3000
    doc.undo()
    assert model.sizing_of(axis).axis.motion.force == 1000
