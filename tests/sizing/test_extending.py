"""What docs/development.md says it takes to add a check or a part is all that it takes."""

import shutil
import subprocess
import sys
from dataclasses import dataclass

import pytest

from ballscrew_wb import size
from ballscrew_wb.catalog.part import Hole, Item, Record, Rod
from ballscrew_wb.outputs.parts_list import design_rows
from ballscrew_wb.outputs.report import document
from ballscrew_wb.sizing.check.definition import check
from ballscrew_wb.sizing.layout.layout import ROLES, STANDS, Place, Role
from ballscrew_wb.text import Text
from tests.axes import design
from tests.checkout import ROOT

NEW_CHECKS = """
from ballscrew_wb.sizing.check.definition import check
from ballscrew_wb.sizing.limit import FAIL, Check, at_least
from ballscrew_wb.text import Text

@check(Text("Colour"))
def colour(arranged):
    return Check(None, None, "", None, FAIL, Text("it is not blue"))

@check(Text("Least span"))
def least_span(arranged):
    return at_least(arranged.layout.span, 600, "mm")
"""


def test_a_check_in_a_new_module_counts_and_needs_no_figure_to_fail(tmp_path, axis_file):
    shutil.copytree(ROOT / "ballscrew_wb", tmp_path / "ballscrew_wb")
    (tmp_path / "ballscrew_wb" / "sizing" / "check" / "new.py").write_text(NEW_CHECKS)
    source = axis_file('[axis]\nspan = 600\n[motion]\nforce = 500\nspeed = 50\n[select]\npart = "SFU1605"')
    for command in (["size", source], ["report", source, "-o", "x.html"]):
        run = subprocess.run(
            [sys.executable, "-m", "ballscrew_wb", *command], cwd=tmp_path, capture_output=True, text=True
        )
        assert run.returncode == 1 and "fails. Colour: it is not blue." in run.stdout, run.stderr
    assert " ≥ " in (tmp_path / "x.html").read_text(encoding="utf-8").split('id="check-least_span"')[1]


def test_a_second_check_of_one_name_is_refused():
    def stroke(arranged):
        return None

    with pytest.raises(ValueError, match="stroke"):
        check(Text("Again"))(stroke)


@dataclass(frozen=True)
class Switch(Record):
    part = "Acme S1"

    def outline(self):
        yield Rod(12, 0, 30)

    def items(self):
        yield Item("Switch", "Acme", self.part, self.part, 1)
        yield Item("Mounting bolt", "", "M3x8", "ISO 4762 M3x8", 2)

    def frame_holes(self):
        yield Hole((0, 0, 0), (0, -1, 0), 3.4, "M3", 25, 0)


@pytest.mark.parametrize(("per_screw", "places"), [(True, [-60, 140]), (False, [40])])
def test_a_part_is_a_record_and_a_place(monkeypatch, per_screw, places):
    role = Role(Text("Switch"), STANDS, lambda layout, _: Place(Switch(), layout.span, x=40), per_screw)
    monkeypatch.setitem(ROLES, "switch", role)
    found = design(600, "SFU1605", screws=2, spacing=200)
    pieces = [piece for piece in found.layout.all_pieces() if piece.role == "switch"]
    assert [piece.x for piece in pieces] == places and pieces[0].holes()[0].bolt == "M3"
    quantities = {row.part: row.quantity for row in design_rows(found, "x")}
    assert (quantities["Acme S1"], quantities["M3x8"]) == (len(places), 2 * len(places))
    monkeypatch.setattr(document, "plots_of", lambda design: [])
    assert "Acme S1" in document.report_html(size(found.axis), "x")
    assert found.to_json()["parts"]["switch"]["quantity"] == len(places)
