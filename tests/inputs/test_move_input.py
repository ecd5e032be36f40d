"""Moves in the axis file and in tables."""

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from ballscrew_wb import read_axis, size
from ballscrew_wb.axis.moves import Move
from ballscrew_wb.errors import InputError
from ballscrew_wb.inputs.axis_writer import write_axis_file
from ballscrew_wb.inputs.move_table import move_lines, parse_move_text
from ballscrew_wb.outputs.notes.design_notes import design_notes

MOVES = (Move(to=250, speed=200, payload=2.5), Move(to=260, time=1.5, force=3000, dwell=0.25))
INLINE = """
[[move]]
to = "0.25 m"
speed = "12 m/min"
payload = 2.5
[[move]]
to = 260
time = "1500 ms"
force = "3 kN"
dwell = 0.25
"""


@pytest.fixture
def read(tmp_path):
    def written(text, table=""):
        (tmp_path / "moves.csv").write_text(table, encoding="utf-8")
        (tmp_path / "x.toml").write_text(f"[axis]\nspan = 600\n{text}", encoding="utf-8")
        return read_axis(tmp_path / "x.toml")

    return written


@pytest.mark.parametrize("motion", ["", "[motion]\nmass = 4", "[motion]\nspeed = 70"])
def test_inline_moves_are_read_and_written(read, tmp_path, motion):
    axis = read(motion + INLINE)
    write_axis_file(axis, tmp_path / "again.toml")
    assert axis.moves == MOVES and read_axis(tmp_path / "again.toml") == axis


@pytest.mark.parametrize(
    "table",
    [
        "step,to,speed [m/min],time,force [kN],payload,dwell\nfetch,250,12,0,,2.5,\npress,260,,1.5,3,,0.25",
        "Posición;Velocidad;Tiempo;Fuerza;Carga útil;Pausa\n250;200;;;2,5;\n260;;1,5;3.000;;0,25",
    ],
)
def test_a_csv_table(read, table):
    assert read('move_file = "moves.csv"', table).moves == MOVES


def test_a_workbook(read, tmp_path):
    book = openpyxl.Workbook()
    for row in (["to", "speed", "time", "force", "payload", "dwell"], [250, 200, None, None, 2.5]):
        book.active.append(row)
    book.active.append([260, None, 1.5, 3000, None, 0.25])
    book.copy_worksheet(book.active)["A2"] = 99
    book.save(tmp_path / "moves.xlsx")
    assert read('move_file = "moves.xlsx"\nmove_sheet = "Sheet"').moves == MOVES
    with pytest.raises(InputError, match="several sheets hold moves"):
        read('move_file = "moves.xlsx"')


@pytest.mark.parametrize(
    ("text", "table", "message"),
    [
        (INLINE + "acceleration = 10", "", r"\[\[move\]\] #2: time is 1.5 s, too short.*\(line 10\)"),
        (INLINE + "speed = 10", "", "#2: time cannot be used with a speed"),
        (INLINE + "paylod = 10", "", r'#2: paylod is not a known key; did you mean "payload"\? \(line 13\)'),
        ("[[move]]\nto = -5\nspeed = 5", "", "#1: to is -5 mm; it must be at least 0"),
        ("[[move]]\nspeed = 5", "", "#1: to is missing"),
        ("[move]\nto = 5", "", r"write \[\[move\]\] above each"),
        (INLINE + "[[duty]]\nforce = 1\nspeed = 1\ntime = 1", "", "both moves and a duty table"),
        ('move_file = "moves.csv"' + INLINE, "", "second source of load"),
        ('move_sheet = "A"', "", "needs a move_file"),
        ('move_file = "moves.csv"', "to,speed\n5,5\n700,5", "moves.csv, move 2: to is 700 mm, beyond the span"),
        ('move_file = "moves.csv"', "to,speed,force\n5,5,1\n,5,1", "line 3, column A: to is empty"),
        ('move_file = "moves.csv"', "to,speed\n5,5 kg", "line 2, column B: speed is"),
        ('move_file = "moves.csv"', "to,speed,mass\n5,5,9", 'column "mass" cannot be used'),
        ('move_file = "moves.csv"', "to,speed,dwel\n5,5,9", 'did you mean "dwell"'),
        ('move_file = "moves.csv"', "to,speed", "there are no moves"),
        ('move_file = "moves.csv"', "to,speed\n" + "5,5\n" * 1001, "limit of 1000"),
    ],
    ids=lambda value: value[-20:],
)
def test_faults_name_their_place(read, text, table, message):
    with pytest.raises(InputError, match=message):
        read(text, table)


def test_a_slip_of_the_unit_and_an_idle_default_are_noted(read):
    table = "to,speed,force\n99,0.3,50\n0,0.2,0"
    notes = " ".join(design_notes(size(read('move_file = "moves.csv"\n[motion]\nforce = 9', table)).nearest))
    assert 'write "0.3 m/s"' in notes and "no effect on this design: [motion] force" in notes


_FIGURE = st.floats(1e-3, 1e5) | st.sampled_from([1.125, 12.345, 1000.0])
_OPTIONAL = st.none() | st.just(0.0) | _FIGURE


@given(st.lists(st.builds(Move, to=_FIGURE, time=st.none() | _FIGURE, force=_OPTIONAL, dwell=_OPTIONAL), min_size=1))
def test_the_lines_of_a_document_give_the_same_moves(moves):
    assert parse_move_text("\n".join(move_lines(moves)), "Moves") == tuple(moves)


def test_a_thrust_is_a_force_and_a_delay_a_dwell():
    [move] = parse_move_text("Position,Velocity,Thrust,Delay\n400,100,5000,2", "x")
    assert move == Move(to=400, speed=100, force=5000, dwell=2)


@pytest.mark.parametrize(
    ("table", "words"),
    [
        ("Position,Speed,Workpiece\n400,100,500 kg\n0,200,0", '"Workpiece" cannot be used; name it one of .*payload'),
        ("Time (s),Position (mm)\n0,0\n1,100\n2,120\n2.5,0", "like a clock"),
    ],
)
def test_a_table_that_would_be_misread_is_refused(table, words):
    with pytest.raises(InputError, match=words):
        parse_move_text(table, "x")
