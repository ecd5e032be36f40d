"""Runs in a FreeCAD that lacks the addon."""

import importlib.util
import os

import FreeCAD


def test_the_solids_show_and_the_document_saves():
    assert not importlib.util.find_spec("ballscrew_wb")
    doc = FreeCAD.openDocument(os.environ["SOURCE"])
    assert all(obj.Shape.Solids for obj in doc.Objects if hasattr(obj, "Role"))
    doc.recompute()
    assert doc.Screw.Shape.BoundBox.XLength > 500
    doc.saveAs(os.environ["TARGET"])
