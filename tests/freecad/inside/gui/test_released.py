"""A released document in the GUI: its views, places and holes, the commands, and the offer of other parts."""

from dataclasses import replace

import FreeCAD
import FreeCADGui
import pytest
from hands import find, follow, links, run
from inventory import kinds
from saved import SAVED, assert_as_saved, newest, recomputed, record_of, reopened

from ballscrew_wb import model
from ballscrew_wb.catalog.nuts import nuts


def assert_views_and_commands(doc, record):
    now = kinds(doc)
    assert [name for kind, names in record["kinds"].items() for name in names if name not in now[kind]] == []
    assert set(record["commands"]) <= set(FreeCADGui.listCommands())


def test_the_views_and_commands_of_the_first_release_are_there(doc):
    assert_views_and_commands(FreeCAD.openDocument(str(SAVED[0])), record_of(SAVED[0]))


@pytest.mark.parametrize("path", newest("machines"), ids=lambda path: path.stem)
def test_opened_recomputed_and_saved_again_it_has_the_same_parts_places_and_holes(doc, path, tmp_path):
    doc, record = FreeCAD.openDocument(str(path)), record_of(path)
    assert_views_and_commands(doc, record)
    assert_as_saved(doc, record)
    assert_as_saved(recomputed(doc), record)
    assert_as_saved(reopened(doc, tmp_path), record)


def test_the_panel_offers_what_would_now_be_chosen(axis, monkeypatch):
    nut = model.sizing_of(axis).selected.nut
    every = (*nuts(), replace(nut, series="AA", trade_names=(), dynamic_rating=1.01 * nut.dynamic_rating))
    monkeypatch.setattr("ballscrew_wb.sizing.shortlist.nuts.nuts", lambda: every)
    run("Size")
    assert axis.PartNumber == nut.part and f"Change to {every[-1].part}" in links()
    follow("Change to")
    assert axis.PartNumber == every[-1].part and "Change to" not in find("advice").text()
    FreeCADGui.Control.closeDialog()
