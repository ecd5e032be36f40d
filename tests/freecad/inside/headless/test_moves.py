import FreeCAD
import pytest
from pytest import approx

from ballscrew_wb import model, read_axis, size
from ballscrew_wb.axis.moves import Move
from ballscrew_wb.model.axis_object import sizing_of
from ballscrew_wb.model.settings.keeping import kept_parts
from ballscrew_wb.model.settings.properties import write_axis
from tests.checkout import ROOT


@pytest.mark.parametrize("name", ["press", "pick_and_place"])
def test_moves_go_through_a_saved_document_and_back(doc, tmp_path, name):
    path = ROOT / "examples" / f"{name}.toml"
    obj, given = model.import_axis(doc, path), read_axis(path)
    assert (obj.LoadSource, obj.PartNumber) == ("moves", size(given).selected.part)
    inner = obj.Name
    doc.saveAs(str(tmp_path / "moves.FCStd"))
    FreeCAD.closeDocument(doc.Name)
    obj = FreeCAD.openDocument(str(tmp_path / "moves.FCStd")).getObject(inner)
    assert obj.Passes and kept_parts(obj)
    model.export_axis(obj, tmp_path / "again.toml")
    assert read_axis(tmp_path / "again.toml") == given


def test_an_edit_chooses_again_and_a_fault_names_the_move(doc, axis):
    axis.LoadSource, axis.Moves = "moves", ["to,speed,force", "300,50,200"]
    doc.recompute()
    light = axis.PartNumber
    axis.Moves = ["to,speed,force", "300,50,15000"]
    doc.recompute()
    assert axis.Passes and axis.PartNumber != light
    axis.Moves = ["to,speed", "300,50", "900,50"]
    doc.recompute()
    assert axis.Problem.startswith("Moves, move 2: to is 900 mm, beyond the span of 800 mm")


def test_a_spreadsheet_gives_the_moves_and_bodies_the_mass(doc, axis):
    sheet, box = doc.addObject("Spreadsheet::Sheet"), doc.addObject("Part::Box")
    doc.recompute()
    rows = (("to", "time", "acceleration", "payload"), ("=0.2 m", "2", "=1 m/s^2", "=500 g"), ("0", "1.5"))
    for number, row in enumerate(rows, start=1):
        for letter, text in zip("ABCD", row, strict=False):
            sheet.set(f"{letter}{number}", text)
    axis.LoadSource, axis.DutySheet, axis.MovingBodies = "moves in a spreadsheet", sheet, [box]
    doc.recompute()
    read = sizing_of(axis).axis
    assert read.moves == (Move(to=200, time=2, acceleration=1000, payload=0.5), Move(to=0, time=1.5))
    assert read.motion.mass == approx(0.00785)
    sheet.set("A2", "350")
    doc.recompute()
    assert sizing_of(axis).nearest.layout.stroke == 350


def test_advice_is_applied_to_the_moves(doc, axis):
    axis.LoadSource, axis.Moves, axis.PinnedPart = "moves", ["to,speed", "600,900"], "SFU1605"
    doc.recompute()
    sizing = sizing_of(axis)
    [change] = (change for change in sizing.advice if "speed at most" in str(change.text))
    write_axis(axis, change.axis, sizing.axis)
    doc.recompute()
    assert axis.Passes and axis.LoadSource == "moves"


def test_a_unit_of_several_letters_is_read_by_the_python_of_this_freecad(doc, axis):
    axis.LoadSource, axis.Moves = "moves", ["to,speed", "300,12 m/min"]
    doc.recompute()
    assert sizing_of(axis).axis.moves == (Move(to=300, speed=200),)
