"""Runs in the GUI after install.py, with no CadQuery anywhere: a new user's first quarter of an hour."""

import sys

import FreeCAD
from frames import plates
from hands import answering, open_workbench, press, run, select, type_into


def test_start_up_loads_nothing_heavy():
    loaded = {name.removeprefix("ballscrew_wb.") for name in sys.modules if name.startswith("ballscrew_wb.")}
    assert loaded == {
        *("text", "version", "lazy_names", "model", "model.revival", "model.view_hooks"),
        *("gui", "gui.workbench", "gui.preferences", "gui.resources"),
    }
    assert FreeCAD.getUserAppDataDir() in sys.modules["ballscrew_wb"].__file__


def test_set_up_and_do_the_main_job(tmp_path):
    doc = FreeCAD.newDocument()
    open_workbench()
    with answering("Yes") as messages:
        run("SetupCadQuery")
    assert "85 MB" in messages[0] and "private install" in messages[1]
    select(*plates(doc))
    run("NewAxis")
    run("Size")
    type_into("Mass", "80 kg")
    type_into("Speed", "250 mm/s")
    press("Ok")
    with answering(path=tmp_path / "axis.step") as messages:
        run("InsertParts")
        run("ExportStep")
    assert not messages and doc.ScrewAxis.Passes and doc.Nut.Shape.isValid()
    assert "drive_support" in (tmp_path / "axis.step").read_text()
