import csv
import datetime
import zipfile
from pathlib import Path

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from ballscrew_wb import read_axis
from ballscrew_wb.axis.motion import Phase
from ballscrew_wb.errors import InputError
from ballscrew_wb.inputs.duty.duty_table import read_duty_file
from ballscrew_wb.inputs.quantities.numerals import Numeral, read_fraction, read_numeral
from ballscrew_wb.inputs.tables.number_format import NumberFormat
from ballscrew_wb.inputs.tables.xlsx import xlsx_sheets

HEADER = ["force", "rpm", "time"]


def workbook(path, formats=None, **sheets):
    book = openpyxl.Workbook()
    book.active.append(["Notes on the machine"])
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
        for address, code in (formats or {}).items():
            sheet[address].number_format = code
    book.save(path / "duty.xlsx")
    return path / "duty.xlsx"


def rewritten(path, change):
    with zipfile.ZipFile(path) as book:
        members = {name: book.read(name) for name in book.namelist()}
    with zipfile.ZipFile(path, "w") as book:
        for name, data in members.items():
            book.writestr(name, change(data) if name.endswith("sheet2.xml") else data)
    return path


def test_cells_mean_what_the_spreadsheet_shows(tmp_path):
    rows = [
        ["Ciclo"],
        [],
        [None, "Carga", "Velocidad (rpm)", "Porcentaje"],
        [None, 38, 1.125, 0.25],
        [None, "1.500", "2,5", 0.75],
        [None, "Total", None, 1],
    ]
    formats = {"B4": '0.0" kN"', "C4": "[Red]#,##0.00_);(0.00)", "D4": "0%", "D5": "0.0\\ %", "D6": "0%"}
    assert read_duty_file(workbook(tmp_path, formats, Ciclo=rows)) == (
        Phase(force=38000, rpm=1.125, share=25),
        Phase(force=1500, rpm=2.5, share=75),
    )


def test_a_time_is_not_taken_for_days_nor_a_date_for_a_number(tmp_path):
    assert read_duty_file(workbook(tmp_path, A=[HEADER, [1, 2, datetime.time(0, 1, 30)]]))[0].time == 90
    with pytest.raises(InputError, match='sheet "A", row 2, column B: rpm is "2025-05-01'):
        read_duty_file(workbook(tmp_path, A=[HEADER, [1, datetime.date(2025, 5, 1), 3]]))


def test_a_formula_gives_its_saved_result_and_is_never_run(tmp_path):
    path = workbook(tmp_path, A=[HEADER, ["=6*7", 2, 3]])
    with pytest.raises(InputError, match="row 2, column A: force is a formula without a saved result"):
        read_duty_file(path)
    rewritten(path, lambda data: data.replace(b"<v />", b"<v>41</v>").replace(b"<v></v>", b"<v>41</v>"))
    assert read_duty_file(path)[0].force == 41


def test_of_several_tables_the_user_names_one(tmp_path, axis_file):
    workbook(tmp_path, Light=[HEADER, [1, 2, 3]], Heavy=[HEADER, [9, 2, 3]])
    text = '[axis]\nspan = 900\nduty_file = "duty.xlsx"\n'
    with pytest.raises(InputError, match=r"\(Light, Heavy\); name one with duty_sheet"):
        read_axis(axis_file(text))
    with pytest.raises(InputError, match='did you mean "Heavy"'):
        read_axis(axis_file(text + 'duty_sheet = "Hevy"'))
    assert read_axis(axis_file(text + 'duty_sheet = "heavy"')).duty[0].force == 9


@pytest.mark.parametrize(
    "change", [lambda data: data[:-30], lambda data: b'<!DOCTYPE a [<!ENTITY a "a">]>' + data, lambda _: b"<a>" * 999]
)
def test_a_damaged_sheet_is_refused(tmp_path, change):
    with pytest.raises(InputError, match="damaged"):
        read_duty_file(rewritten(workbook(tmp_path, A=[HEADER, [1, 2, 3]]), change))


@given(st.integers(0, 900), st.binary(max_size=2) | st.sampled_from([b"-", b"9", b"A", b"s"]))
def test_any_change_to_a_sheet_gives_phases_or_our_error(tmp_path, at, junk):
    path = rewritten(workbook(tmp_path, A=[HEADER, [1, 2, 3]]), lambda data: data[:at] + junk + data[at + 1 :])
    try:
        assert read_duty_file(path)
    except InputError as error:
        assert "duty.xlsx" in str(error)


CALC = Path(__file__).with_name("calc")  # LibreOffice Calc 7.4 wrote these; its CSV has each cell as Calc shows it


def test_every_format_is_read_as_calc_shows_it():
    (sheet,) = xlsx_sheets((CALC / "formats.xlsx").read_bytes(), "formats")
    with (CALC / "formats.csv").open(encoding="utf-8") as file:
        rows = list(zip(sheet.rows, csv.reader(file), strict=True))
    assert len(rows) > 25
    for (_, (code, cell)), (_, shown) in rows:
        seen = read_fraction(shown) or read_numeral(shown.strip().replace("(", "-").replace(")", ""))
        assert (abs(cell.point), cell.unit) == (abs(seen.point), seen.unit), code
    # Calc shows one of these without its minus. A force keeps its direction, however it is dressed.
    assert [cell.point for (_, (_, cell)), _ in rows if cell.point < 0] == [-2.5, -800, -2.5, -2500]


def test_a_duty_table_from_calc_in_thousands():
    assert read_duty_file(CALC / "press.xlsx") == (
        Phase(force=2500, rpm=1200, time=90),
        Phase(force=-800, rpm=30, time=5),
        Phase(force=5000, rpm=0, time=3600),
    )


@pytest.mark.parametrize("code", ["0.0,", '0"000"', '0"."000', "0%%", "0,%", '"1"0'])
def test_a_format_that_shows_another_number_without_a_unit_is_asked_about(tmp_path, code):
    with pytest.raises(InputError, match=r"row 2, column A: force .* shows another number"):
        read_duty_file(workbook(tmp_path, {"A2": code}, A=[HEADER, [2500, 2, 3]]))


@pytest.mark.parametrize("code", ['0.0,"k"', '0.0000,,"M"', "@", ";;;", '"F = "0', "[$€-407]#,##0", '0,000" N"'])
def test_a_format_that_only_dresses_a_number_leaves_it(tmp_path, code):
    assert read_duty_file(workbook(tmp_path, {"A2": code}, A=[HEADER, [2500, 2, 3]]))[0].force == 2500


def test_an_unknown_unit_in_a_format_is_not_passed_over(tmp_path):
    with pytest.raises(InputError, match='"3 tons"; expected a force'):
        read_duty_file(workbook(tmp_path, {"A2": '0" tons"'}, A=[HEADER, [3, 2, 3]]))


@given(st.text('0#?,.%;"\\[]<>=$-_*/ kNhmsdE+1@', max_size=14), st.floats(-1e12, 1e12))
def test_any_format_gives_a_cell(code, value):
    assert isinstance(NumberFormat(code).cell(value), str | Numeral)
