import csv

import openpyxl
import pytest

from ballscrew_wb.catalog.bushings import bushings
from ballscrew_wb.catalog.nuts import nuts
from ballscrew_wb.catalog.supports import supports
from ballscrew_wb.outputs.parts_list import design_rows, record_rows, summed, write_parts_list
from tests.axes import design

AXIS = '[axis]\nspan = {}\n[motion]\nforce = 500\nspeed = 50\n[select]\npart = "{}"\n'
SC = "SNR SC 02005-3.8"


def read_csv(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def test_several_axes_are_summed(cli, axis_file, tmp_path):
    files = [axis_file(AXIS.format(span, SC), f"{name}.toml") for name, span in (("x", 600), ("y1", 900), ("y2", 900))]
    assert cli("bom", *files, "-o", tmp_path / "list.csv")[0] == 0
    rows = {row["Part"]: row for row in read_csv(tmp_path / "list.csv")}
    # The nut has six holes of 6.6 mm in a 10 mm flange; BK12 has four bolts and BF12 two.
    assert {part: int(row["Quantity"]) for part, row in rows.items()} == {
        "SNR BSH02005-01 L671": 1,
        "SNR BSH02005-01 L971": 2,
        SC: 3,
        "SNR BK12": 3,
        "SNR BF12": 3,
        "Chiaravalli RCK 61 10x20": 3,
        "M6x20": 18,
        "M6x40": 18,
    }
    screw = rows["SNR BSH02005-01 L971"]
    assert (screw["Length [mm]"], screw["Used in"], screw["Maker"]) == ("971", "y1, y2", "SNR")
    assert float(screw["Mass of one [kg]"]) == pytest.approx(7850e-9 * 3.1416 / 4 * 19**2 * 973, rel=0.1)
    assert (rows["SNR BK12"]["Mass of one [kg]"], rows[SC]["Mass of one [kg]"]) == ("0.45", "not published")


def test_a_nut_that_comes_on_its_screw_is_not_ordered_twice():
    def nuts_of(one, counts=None):
        return [
            (row.order_code[:3], row.quantity) for row in summed(design_rows(one, "x", counts)) if row.item == "Nut"
        ]

    assert nuts_of(design(part=SC)) == [("", 1)]
    assert nuts_of(design(part=SC), {"screw": 1, "nut": 3}) == [("", 1), ("BNU", 2)]
    assert nuts_of(design(part="SFU1605")) == [("SFU", 1)]


@pytest.mark.parametrize(("change", "items"), [({"keyway": True}, {"Screw"}), ({"hand": "left"}, {"Screw", "Nut"})])
def test_parts_that_differ_are_not_summed(change, items):
    select = {"kind": "trapezoidal", "diameters": (20,), "leads": (4,), "makers": ("FLI",)}
    rows = summed(row for more in ({}, change) for row in design_rows(design(select={**select, **more}), "x"))
    assert {row.item for row in rows if row.quantity == 1} - {"Parallel key"} == items


def test_every_bolt_passes_its_hole_and_reaches_the_frame():
    for record in (*nuts(), *supports().values(), *bushings()):
        for bolt in record_rows(record, "", 1)[1:]:
            diameter = float(bolt.part[1:].partition("x")[0])
            hole = getattr(record, "bolt_hole", None) or record.hole_diameter
            held = getattr(record, "shoulder_height", None) or record.flange_thickness
            assert 0.7 * hole < diameter < hole, record.part
            assert 1.5 * diameter <= bolt.length_mm - (held - record.counterbore_depth) < 1.5 * diameter + 10


@pytest.mark.parametrize("label", ["=1+1", "+A1", "-A1", "@SUM(A1)", " =A1", "x;=A1", "<&>ñ"])
def test_a_label_is_never_a_formula(label, tmp_path):
    rows = summed(design_rows(design(part=SC), label))
    write_parts_list(rows, tmp_path / "list.csv")
    write_parts_list(rows, tmp_path / "list.XLSX")
    written = read_csv(tmp_path / "list.csv")[0]["Used in"]
    assert written.replace("'", "") == label and not any(part.strip()[0] in "=+-@" for part in written.split(";"))
    sheet = openpyxl.load_workbook(tmp_path / "list.XLSX").active
    assert (sheet["H2"].value, sheet["H2"].data_type, sheet["E2"].value, sheet["F2"].value) == (label, "s", 1, 1071)
    assert sheet["A1"].font.bold and sheet.max_row == len(rows) + 1
