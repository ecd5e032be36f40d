"""A released document in the GUI: its views, the commands, and the offer of other parts."""

import json
from dataclasses import replace
from pathlib import Path

import FreeCAD
import FreeCADGui
from hands import find, follow, links, run
from inventory import kinds

from ballscrew_wb import model
from ballscrew_wb.catalog.nuts import nuts

SAVED = Path(__file__).parents[2] / "documents" / "every-kind-format-1-freecad-0.20.FCStd"


def test_the_views_and_commands_of_the_release_are_there(doc):
    record = json.loads(SAVED.with_suffix(".json").read_text(encoding="utf-8"))
    now = kinds(FreeCAD.openDocument(str(SAVED)))
    assert [name for kind, names in record["kinds"].items() for name in names if name not in now[kind]] == []
    assert set(record["commands"]) <= set(FreeCADGui.listCommands())


def test_the_panel_offers_what_would_now_be_chosen(axis, monkeypatch):
    nut = model.sizing_of(axis).selected.nut
    every = (*nuts(), replace(nut, series="AA", trade_names=(), dynamic_rating=1.01 * nut.dynamic_rating))
    monkeypatch.setattr("ballscrew_wb.sizing.shortlist.nuts.nuts", lambda: every)
    run("Size")
    assert axis.PartNumber == nut.part and f"Change to {every[-1].part}" in links()
    follow("Change to")
    assert axis.PartNumber == every[-1].part and "Change to" not in find("advice").text()
    FreeCADGui.Control.closeDialog()
