import csv

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from ballscrew_wb.errors import InputError
from ballscrew_wb.inputs.own_parts import read_own_parts
from tests.checkout import ROOT

PART = {
    "maker": "Peña",
    "series": "FN",
    "size": "2005",
    "diameter [mm]": "20",
    "lead [mm]": "5",
    "root_diameter [mm]": "16.825",
    "dynamic_rating [N]": "11500",
    "body_diameter [mm]": "36",
    "length [mm]": "44",
    "hole_angles [deg]": "22.5 135",
    "hands": "right left",
    "kind": "ball",
}
SPANISH = (
    "Mis tuercas\r\n\r\nFabricante;Serie;Tamaño;Diámetro (mm);Paso;Diámetro de fondo;Carga dinámica (N);"
    "Diámetro de la tuerca;Longitud (cm);Ángulos de taladros;Sentido;Tipo;Juego\r\n"
    "Peña;FN;2005;20;5;16,825;11.500;36;4,4;22,5 135;Derecha, izquierda;Bolas;-\r\n;;;\r\n"
)


@pytest.fixture(autouse=True)
def no_default_folder(tmp_path, monkeypatch):
    monkeypatch.setenv("BALLSCREW_PARTS", str(tmp_path / "none"))


def read(folder, part, separator=","):
    with (folder / "parts.csv").open("w", encoding="utf-8", errors="replace", newline="") as file:
        csv.writer(file, delimiter=separator).writerows([part, part.values()])
    return read_own_parts(folder)


def test_a_spanish_table_and_a_workbook_give_the_same_part(tmp_path):
    (nut,) = read(tmp_path, PART)
    assert (nut.part, nut.screw.root_diameter, nut.dynamic_rating) == ("Peña FN 2005", 16.825, 11500)
    assert (nut.hole_angles, nut.hands) == ((22.5, 135), ("right", "left"))
    for name in ("spanish", "book"):
        (tmp_path / name).mkdir()
    (tmp_path / "spanish" / "TUERCAS.CSV").write_bytes(SPANISH.encode("cp1252"))
    book = openpyxl.Workbook()
    book.active.append([name.upper() for name in PART])
    book.active.append([float(cell) if cell.replace(".", "").isdigit() else cell for cell in PART.values()])
    book.save(tmp_path / "book" / "nuts.xlsx")
    (tmp_path / "book" / "~$nuts.xlsx").write_text("locked")
    assert read_own_parts(tmp_path / "spanish") == read_own_parts(tmp_path / "book") == (nut,)


def test_an_ambiguous_rating_is_asked_about_and_the_table_can_answer(tmp_path):
    with pytest.raises(InputError, match=r"line 2, column G: dynamic_rating .*decimal mark: comma"):
        read(tmp_path, {**PART, "root_diameter [mm]": "17", "dynamic_rating [N]": "11.500"}, ";")
    path = tmp_path / "parts.csv"
    path.write_bytes(b"decimal mark: comma\n" + path.read_bytes())
    assert read_own_parts(tmp_path)[0].dynamic_rating == 11500


def test_names_in_another_code_page_are_reported(tmp_path, caplog):
    read(tmp_path, {**PART, "maker": "Завод"})
    path = tmp_path / "parts.csv"
    path.write_bytes(path.read_text("utf-8").encode("cp1251"))
    assert read_own_parts(tmp_path)[0].dynamic_rating == 11500
    assert "save it as UTF-8" in caplog.text


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"statik_rating [N]": "9"}, 'did you mean "static_rating"?'),
        ({"K [N/um]": "9"}, 'the column "K [N/um]" cannot be used'),
        ({"dynamic_rating [N]": "-5"}, "line 2, column G: dynamic_rating is -5"),
        ({"dynamic_rating [N]": "900 kg"}, "this is a mass"),
        ({"kind": "bal"}, 'did you mean "ball"?'),
        ({"flange_diameter": "58", "bolt_circle": "47"}, "flange_thickness is missing"),
        ({"hands": "up"}, 'hands is "up"'),
        ({"starts": "1.5"}, "whole number"),
        ({"lead [mm]": ""}, "column E: lead is empty"),
        ({"root_diameter [mm]": "21"}, "grow in this order"),
        ({"kind": "trapezoidal", "root_diameter [mm]": "", "lead [mm]": "40"}, "too coarse"),
        ({"maker": "SNR", "series": "SU", "size": "02505-4"}, "in the catalogue already"),
    ],
)
def test_a_mistake_is_named_with_its_cell(tmp_path, change, message):
    with pytest.raises(InputError) as caught:
        read(tmp_path, {**PART, **change})
    assert "parts.csv, line" in str(caught.value) and message in str(caught.value)


@settings(max_examples=150)
@given(st.sampled_from([*PART, "starts", "material"]), st.text(max_size=6) | st.text("0159.,-e ", max_size=6))
def test_any_cell_gives_a_sound_part_or_our_error(tmp_path, key, cell):
    try:
        (nut,) = read(tmp_path, {**PART, key: cell})
    except InputError:
        return
    assert 0 < nut.screw.root_diameter < nut.screw.diameter < nut.body_diameter


def test_the_example_reads():
    ball, sliding = read_own_parts(ROOT / "examples" / "parts")
    assert (ball.static_rating, sliding.screw.root_diameter) == (22500, 15.5)  # d3 of Tr20x4 in ISO 2904
