"""The parts list and the drawing in a document."""

import sys

import FreeCAD
import pytest
from frames import move

from ballscrew_wb import model
from ballscrew_wb.errors import InputError
from ballscrew_wb.model import session
from ballscrew_wb.model.catalogue_object import CataloguePart
from ballscrew_wb.model.drawing import add_drawing
from ballscrew_wb.model.parts_list import add_parts_list
from ballscrew_wb.model.parts_list_count import checked_rows

SC = "SNR SC 02005-3.8"


@pytest.fixture
def pinned(axis, doc):
    axis.PinnedPart, axis.Load = SC, "300 N"
    doc.recompute()
    return axis


def quantities(sheet):
    sheet.Document.recompute()
    found = {}
    for row in range(2, 30):
        if hasattr(sheet, f"E{row}"):
            part = getattr(sheet, f"C{row}")
            found[part] = found.get(part, 0) + getattr(sheet, f"E{row}")
    return found


def link(doc, target, count=0):
    obj = doc.addObject("App::Link", "Link")
    obj.LinkedObject, obj.ElementCount = target, count
    return obj


def test_the_parts_list_follows_the_model(pinned, doc):
    sheet = add_parts_list(doc)
    assert sheet.isDerivedFrom("Spreadsheet::Sheet") and add_parts_list(doc) is sheet
    assert quantities(sheet)["SNR BSH02005-01 L871"] == 1
    sheet.set("K2", "=E2 * 50")
    move(doc.Right, x=100)
    pinned.Mounting, pinned.Label = "fixed-free", "=1+1"
    found = quantities(sheet)
    assert found["SNR BSH02005-01 L954"] == 1 and "SNR BF12" not in found
    assert (sheet.H2, sheet.K2) == ("=1+1", 50)
    assert [(obj.Name, obj.State) for obj in doc.Objects if {"Touched", "Invalid"} & set(obj.State)] == []


def test_linked_copies_are_counted(pinned, doc):
    sheet, frame = add_parts_list(doc), doc.addObject("App::Part", "Frame")
    frame.addObject(pinned)
    model.insert_parts(pinned)
    extra = link(doc, doc.DriveSupport)
    assert (quantities(sheet)["SNR BK12"], quantities(sheet)[SC]) == (2, 1)
    array = link(doc, frame, 3)
    assert (quantities(sheet)["SNR BK12"], quantities(sheet)[SC]) == (5, 4)
    array.ShowElement = False
    link(doc, array)
    assert (quantities(sheet)["SNR BK12"], quantities(sheet)[SC], quantities(sheet)["M6x20"]) == (8, 7, 42)
    folder = doc.addObject("App::DocumentObjectGroup", "Folder")
    frame.addObject(folder)
    folder.addObject(extra)
    assert quantities(sheet)["SNR BK12"] == 14
    doc.removeObject("Bushing")
    assert not any("RCK" in part for part in quantities(sheet))


def test_several_axes_loose_parts_and_other_documents_are_summed(pinned, doc, tmp_path):
    second = doc.copyObject(pinned)
    loose = CataloguePart.create(doc, "Spare")
    loose.Part = "SNR BK12"
    sheet = add_parts_list(doc)
    assert (quantities(sheet)["SNR BK12"], quantities(sheet)[SC]) == (3, 2)
    assert second.Label in sheet.H2
    doc.saveAs(str(tmp_path / "axis.FCStd"))
    machine = FreeCAD.newDocument("Machine")
    machine.saveAs(str(tmp_path / "machine.FCStd"))
    link(machine, pinned, 2)
    assert quantities(add_parts_list(machine))[SC] == 2


def test_a_draft_array_stands_for_its_base(pinned, doc):
    from draftmake.make_orthoarray import make_ortho_array

    make_ortho_array(pinned, n_x=3, n_y=2, use_link=True)
    assert quantities(add_parts_list(doc))[SC] == 6


def test_a_part_in_an_assembly_is_no_copy(pinned, doc):
    pytest.importorskip("JointObject")
    from ballscrew_wb.model.assembly import add_to_assembly

    assembly, sheet = add_to_assembly(pinned), add_parts_list(doc)
    assert quantities(sheet)[SC] == 1
    link(doc, assembly)
    assert quantities(sheet)[SC] == 2


def test_the_drawing_follows_the_axis(pinned, doc):
    page = add_drawing(pinned)
    [view] = page.Views
    assert page.isDerivedFrom("TechDraw::DrawPage") and add_drawing(pinned) is page
    assert (page.Template.Width.Value, page.Template.Height.Value) == (420, 297)
    assert ">871<" in view.Symbol and ">Ø12 j6<" in view.Symbol
    move(doc.Right, x=100)
    pinned.Label = "R&D <X>"
    doc.recompute()
    assert ">971<" in view.Symbol and ">871<" not in view.Symbol and "R&amp;D &lt;X&gt;" in view.Symbol
    pinned.Label = "Only renamed"
    doc.recompute()
    assert "Only renamed" in view.Symbol
    doc.removeObject(pinned.Name)
    doc.recompute()
    assert ">971<" not in view.Symbol and "deleted" in view.Problem


def test_nothing_outdated_is_left_to_order_by(axis, doc):
    sheet, [view] = add_parts_list(doc), add_drawing(axis).Views
    axis.Speed = "100 m/s"
    assert quantities(sheet) == {} and "NOT LISTED" in sheet.A2 and "No design passes" in sheet.A2
    assert "There is no drawing" in view.Symbol and "Ø" not in view.Symbol
    with pytest.raises(InputError, match="incomplete"):
        checked_rows(doc)
    axis.Speed = "100 mm/s"
    assert quantities(sheet) and not view.Problem and not sheet.Problem


def test_an_empty_document_gets_no_list(doc):
    with pytest.raises(InputError, match="no screw axis"):
        add_parts_list(doc)
    assert not doc.Objects


def test_both_still_follow_after_reopening_and_need_no_worker(pinned, doc, tmp_path, monkeypatch):
    monkeypatch.setattr(session, "worker", lambda: pytest.fail("the worker was asked for"))
    add_parts_list(doc), add_drawing(pinned)
    doc.saveAs(str(tmp_path / "a.FCStd"))
    FreeCAD.closeDocument(doc.Name)
    doc = FreeCAD.openDocument(str(tmp_path / "a.FCStd"))
    assert ">871<" in doc.ScrewView.Symbol and doc.ScrewDrawing.Template.Width.Value == 420
    move(doc.Right, x=-100)
    assert "SNR BSH02005-01 L771" in quantities(doc.PartsList) and ">771<" in doc.ScrewView.Symbol
    assert doc.ScrewDrawing.Template.Width.Value == 420 and "ezdxf" not in sys.modules
