"""What a release saved opens whole, and keeps the parts that someone may have ordered."""

from dataclasses import replace

import FreeCAD
import pytest
from frames import move
from inventory import functions, ordered
from places import misplaced
from saved import SAVED, assert_as_saved, newest, recomputed, record_of, reopened

from ballscrew_wb import model, read_axis, size
from ballscrew_wb.catalog import nuts as nut_tables
from ballscrew_wb.model import session

#: To save time, the machines that FreeCAD 1.0 saved are left to gui/test_released.py.
OPENED = [path for path in SAVED if not path.match("machines-*-freecad-1.0.FCStd")]
OWN_PARTS = "maker,series,size,diameter,lead,root_diameter,dynamic_rating,static_rating,body_diameter,length\n"


@pytest.mark.parametrize("path", OPENED, ids=lambda path: path.stem)
def test_opened_recomputed_and_saved_again_it_has_the_same_parts_places_and_holes(doc, path, tmp_path):
    record = record_of(path)
    session.worker().stop()
    doc = FreeCAD.openDocument(str(path))
    assert_as_saved(doc, record)
    assert session.worker().pid is None
    assert_as_saved(recomputed(doc), record)
    assert_as_saved(recomputed(reopened(doc, tmp_path)), record)
    for name, before in record["functions"].items():
        now = functions()[name]
        assert now[: len(before)] == before and all("=" in added for added in now[len(before) :])


def test_the_comparison_notices_a_slight_shift_turn_or_change_of_a_hole(doc):
    path = newest("machines")[0]
    doc, record = FreeCAD.openDocument(str(path)), record_of(path)
    move(doc.Motor, y=0.01)
    doc.Nut.Placement = doc.Nut.Placement.multiply(FreeCAD.Placement(FreeCAD.Vector(), FreeCAD.Rotation(0.01, 0, 0)))
    record["travel"]["ScrewAxis"]["stroke"] += 0.01
    record["holes"]["MountingHoles"][0]["from"][1] += 0.01
    record["holes"]["MountingHoles001"][0]["diameter"] += 0.01
    record["holes"]["MountingHoles002"].pop()
    named = {line.split()[0] for line in misplaced(doc, record)}
    assert named == {"Motor", "Nut", "ScrewAxis", "MountingHoles", "MountingHoles001", "MountingHoles002"}


@pytest.mark.parametrize("label", ["Sheet", "Table", "Gantry"])
def test_the_first_change_to_an_old_axis_is_noticed(doc, label):
    doc = FreeCAD.openDocument(str(newest("every-kind-format-1")[0]))
    [axis] = doc.getObjectsByLabel(label)
    before = axis.PartNumber
    doc.Cycle.set("A2", "25000")
    axis.Duty = [line.replace("4000", "25000") for line in axis.Duty]
    if label == "Gantry":
        axis.Load = "4 kN"
    doc.recompute()
    assert axis.Passes and axis.PartNumber != before and "kept" not in axis.Verdict


@pytest.fixture
def rival(axis, doc, tmp_path, monkeypatch):
    """The saved document, in a release whose catalogue has a row that wins. Gives the axis and what was ordered."""
    model.insert_parts(axis)
    before, nut = ordered(axis), model.sizing_of(axis).selected.nut
    better = replace(nut, series="AA", trade_names=(), dynamic_rating=1.01 * nut.dynamic_rating)
    every = (*nut_tables.nuts(), better)
    monkeypatch.setattr("ballscrew_wb.sizing.shortlist.nuts.nuts", lambda: every)
    return reopened(doc, tmp_path).ScrewAxis, before, better.part


def test_a_new_row_is_offered_and_not_taken(rival):
    axis, before, better = rival
    assert better in axis.Verdict and "saved parts are kept" in axis.Verdict and "Touched" not in axis.State
    axis.NutPosition, axis.Label, axis.Roll = 30, "X", 90
    for plate in (axis.Document.Left, axis.Document.Right):
        move(plate, z=5)
    recomputed(axis.Document)
    assert ordered(axis) == before and axis.Passes and axis.Document.Nut.PartNumber == before["parts"]["nut"]


def test_the_offer_can_be_taken_and_undone(rival):
    axis, before, better = rival
    doc = axis.Document
    doc.UndoMode = 1
    doc.openTransaction("again")
    model.choose_again(axis)
    doc.commitTransaction()
    assert doc.Nut.PartNumber == better and "kept" not in axis.Verdict
    doc.undo()
    assert ordered(recomputed(doc).ScrewAxis) == before


def test_a_changed_input_chooses_again(rival):
    axis, _, better = rival
    move(axis.Document.Right, x=1)
    axis.Document.recompute()
    assert axis.PartNumber == better


def test_an_input_that_passes_nothing_and_is_put_back_swaps_nothing(rival):
    axis, before, _ = rival
    for load in ("900 kN", "1 kN"):
        axis.Load = load
        axis.Document.recompute()
    assert ordered(axis) == before


def test_the_exported_file_names_the_kept_part(rival, tmp_path):
    axis, before, _ = rival
    model.export_axis(axis, tmp_path / "x.toml")
    assert size(read_axis(tmp_path / "x.toml")).selected.part == before["parts"]["nut"]


def test_an_own_part_that_is_derated_or_lost_is_not_swapped(axis, doc, tmp_path):
    table = tmp_path / "parts" / "mine.csv"
    table.parent.mkdir()
    table.write_text(OWN_PARTS + "Mine,A,2005,20,5,17,30000,60000,40,50\nMine,B,2505,25,5,22,30000,60000,45,50\n")
    axis.PartsFolder, axis.Makers = str(table.parent), ["Mine"]
    doc.recompute()
    first = model.insert_parts(axis)[1].PartNumber
    other = next(design.part for design in model.sizing_of(axis).candidates if design.part != first)
    rows = table.read_text().splitlines()
    own = next(n for n, row in enumerate(rows) if first.startswith(" ".join(row.split(",")[:2])))
    table.write_text("\n".join(row.replace("30000", "3000") if n == own else row for n, row in enumerate(rows)))
    axis = reopened(doc, tmp_path).ScrewAxis
    assert (axis.PartNumber, axis.Passes) == (first, False) and "fails" in axis.Verdict and other in axis.Verdict
    table.write_text("\n".join(row for n, row in enumerate(rows) if n != own))
    doc = recomputed(axis.Document)
    assert "no longer in the catalogue" in axis.Problem and doc.Nut.PartNumber == first
    model.choose_again(axis)
    assert (doc.Nut.PartNumber, axis.Passes) == (other, True)
