import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from ballscrew_wb.axis.motion import Phase
from ballscrew_wb.errors import InputError
from ballscrew_wb.inputs.duty.duty_table import duty_text, parse_duty_rows, parse_duty_text, read_duty_file

CYCLE = (Phase(force=38000, rpm=30, share=20.5), Phase(force=-1500, rpm=1200, share=79.5))
SPANISH = "Duración del ensayo: un año\n\nCarga (N);Velocidad (rpm);Tiempo (%)\n38.000;30;20,5\n-1.500;1.200;79,5\n"


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
def test_it_does_not_matter_how_the_file_was_saved(tmp_path, encoding, line_end):
    path = tmp_path / "ciclo de presión.CSV"
    path.write_bytes(SPANISH.replace("Tiempo", "Duración").replace("\n", line_end).encode(encoding))
    assert read_duty_file(path) == CYCLE


@pytest.mark.parametrize(
    "text",
    [
        SPANISH,
        SPANISH.replace(";", "\t"),
        SPANISH + ";;\nTotal;;100\n;;",
        SPANISH + ";;100",
        "sep=;\nFORCE_KN;RPM;SHARE\n38;30;20,5\n\n-1,5;1 200;79,5",
        'Force in N, Speed [1/min], %\n"38,000", 30, 20.5\n−1500, "1,200", 79.5',
        "Force, kN;n;q\n38;30;20.5\n-1.5;1200;79.5",
        "force,speed,time\n38 kN,30 rpm,20.5 %\n-1.5 kN,1200 1/min,79.5%",
        "Force,Speed,Share\nkN,rpm,%\n38,30,20.5\n-1.5,1200,79.5",
        "[kN],,\nForce,rpm,Share\n38,30,20.5\n-1.5,1200,79.5",
        'N°,Phase,force,rpm,share,Note,\n1,Media,38000,30,20.5,"a,\nb",\n2,Max,-1500,1200,79.5,,\n,Sum,36500,,100,,',
        "```\n# force,rpm,share\n38000,30,20.5\n# 9,9,9\nOn the way back\n-1500,1200,79.5\n```",
        ",force,rpm,share\n0,38000,30,20.5\n1,-1500,1200,79.5",
        "force,rpm,share\n38000.000,30.000,20.500\n-1500.000,1200.000,79.500",
        "| force | rpm | share |\n| 38000 | 30 | 20.5 |\n| -1500 | 1200 | 79.5 |",
    ],
)
def test_it_does_not_matter_how_the_table_was_typed(text):
    assert parse_duty_text(text, "t") == CYCLE


@pytest.mark.parametrize(
    ("text", "force"),
    [
        ("Carga (N);rpm;Tiempo (s)\n38.000;30;2", 38000),
        ("force;rpm;time\n38.000;30;2,5", 38000),
        ("force;rpm;time\n38,000;30;2.5", 38000),
        ("force,rpm,time\n38.000,30.000,0.500", 38),
        ("force [kN],rpm,time\n1.125,30,2", 1125),
        ("Separador decimal: coma\nforce\trpm\ttime\n38.000\t30\t2", 38000),
        ("decimal mark: point\nCarga;rpm;Tiempo\n38.000;30;2", 38),
        ("force;rpm;time\n38.000;30;2", None),
        ("force,rpm,time\n38.000,30,2", None),
        ("Carga,rpm,Tiempo\n38.000,30,2", None),
        ("Carga;rpm;Tiempo\n38.000;30;2.5", None),
        ("force;rpm;time\n38.000;30,5;2.5", None),
    ],
)
def test_thousands_are_decided_from_the_whole_table_or_asked(text, force):
    if force:
        assert parse_duty_text(text, "t")[0].force == force
    else:
        with pytest.raises(InputError, match=r'line 2, column A: force is "38.000".*38000 or 38.*decimal mark: comma'):
            parse_duty_text(text, "t")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("forse,rpm,time\n1,2,3", 'line 1, column A: unknown column "forse"; did you mean "force"?'),
        ("force,rpm\n1,2", 'a column is missing; add one named "duration" / "time"'),
        ("Load [kg],rpm,time\n1,2,3", "this is a mass"),
        ("force,rpm,time\n80 kg,2,3", 'line 2, column A: force is "80 kg"'),
        ("force [kM],rpm,time\n1,2,3", '"force [kM]" is in kM'),
        ("force,load,rpm,time\n1,1,2,3", "are the same column"),
        ("force,rpm,time,Force 2\n1,2,3,4", 'the column "Force 2" cannot be used'),
        ("force,rpm,time,repeats\n1,2,3,4", 'the column "repeats" cannot be used'),
        ("Forces in kN\nforce,rpm,time\n1,2,3", "line 1: this row speaks of kN"),
        ("force,rpm,time\n1,2,3\n(all forces in kN),,", "line 3: this row speaks of kN"),
        ("4,5,6\nforce,rpm,time\n1,2,3", "figures stand above"),
        ("force,rpm,time\n1,2,3\n\n1,NaN,3", 'line 4, column B: rpm is "NaN"'),
        ("force,rpm,time\n#N/A,2,3", 'force is "#N/A"'),
        ("force,speed,time\n1,,3", "line 2, column B: speed is empty"),
        ("force,rpm,time\n1,2,-3", "line 2, column C: time is -3 s"),
        ("force,rpm,time\n38,5,30,2", "a cell too many"),
        ("force,rpm,time,note\n38,30,2\n38,5,30,2", "line 3, column D: this row has a cell too many"),
        ("force;rpm;time\n1;2;3\n38,30,2", "line 3"),
        ("phase;force;rpm;time\na;1;2;3\nb,38,30,2", "line 3"),
        ('force,rpm,time,note\n1,2,3,"\n4,5,6,"\n7,8,9,', "line 2: a quotation mark opens"),
        ("force,rpm,share\n1,2,30\n1,2,60", "add up to 90 %"),
        ("force,rpm,share\n1,2,0.3\n1,2,0.7", "write 20 for a fifth"),
        ("phase,force,rpm,time\nParcial,1,2,3\nTotal,9,2,5", "the total is 5, but the rows above add up to 3"),
        ("phase,force,rpm,time\nTotal,1,2,3\nback,9,2,5", "a total stands among the phases"),
        ("decimal mark: comma\nforce;rpm;time\n1;2;2.5", 'the decimal mark is given as ","'),
        ("force,rpm,time", "has no rows"),
        ("1,2,3", "no row names the columns"),
    ],
)
def test_a_mistake_is_named_with_its_cell(text, message):
    with pytest.raises(InputError) as caught:
        parse_duty_text(text, "t")
    assert message in str(caught.value)


def test_a_column_that_is_not_read_is_reported(caplog):
    phases = parse_duty_text("force,rpm,time,Current [A],skip Force 2\n1,2,3,4,5", "extra")
    assert phases == (Phase(force=1, rpm=2, time=3),)
    assert caplog.messages == ['extra: these columns are not read: "Current [A]"']


def test_shares_beside_their_times_are_checked_and_dropped():
    text = "force,rpm,Time [s],Time [%]\n1,2,3,75\n1,2,1,25"
    assert [phase.time for phase in parse_duty_text(text, "t")] == [3, 1]
    with pytest.raises(InputError, match="not both"):
        parse_duty_text(text.replace("75", "60"), "t")


def test_a_spreadsheets_cells_have_a_known_mark_and_named_places():
    rows = [[], ["", "Carga", "rpm", "time"], ["", "1.250", "30.0", "2.0 s"]]
    assert parse_duty_rows(rows, "Sheet", decimal_mark=".") == (Phase(force=1.25, rpm=30, time=2),)
    with pytest.raises(InputError, match="Sheet, row 4, column C: rpm"):
        parse_duty_rows([*rows, ["", "1", "fast", "2"]], "Sheet", decimal_mark=".")


FIGURES = st.floats(1e-9, 1e9) | st.integers(0, 99_999).map(lambda thousandths: thousandths / 1000)
SIGNED = FIGURES | FIGURES.map(lambda value: -value)


@given(st.lists(st.tuples(SIGNED, st.sampled_from(["rpm", "speed"]), SIGNED), min_size=1), st.data())
def test_written_phases_read_back_exactly_even_if_their_times_rise(rows, data):
    times = sorted(data.draw(FIGURES) for _ in rows)
    phases = tuple(Phase(force=f, time=t, **{key: v}) for (f, key, v), t in zip(rows, times, strict=True))
    assert parse_duty_text(duty_text(phases), "t") == phases


HEADINGS = ["force", "Carga (kN)", "speed", "rpm", "share", "time", "duration", "timestamp", "position", "note", ""]
CELLS = ["0", "1", "2", "100", "-3", "38.000", "2,5", "", "1e308", "1e-300", "Total", "kN", "5 %", '"', "0:00:01", "# "]
HEADERS = st.lists(st.sampled_from(HEADINGS), max_size=5) | st.sampled_from(
    [["force", "speed", "time"], ["time", "position", "force"], ["timestamp", "rpm", "force"], ["force", "n", "q"]]
)
ROWS = st.lists(st.sampled_from(CELLS) | st.text(max_size=4), max_size=5) | st.lists(
    st.sampled_from(CELLS[:10]), min_size=3, max_size=3
)


@pytest.mark.filterwarnings("error")
@settings(max_examples=500)
@given(HEADERS, st.lists(ROWS, max_size=5), st.sampled_from(",;\t"))
def test_any_table_gives_phases_or_our_error(header, rows, separator):
    try:
        phases = parse_duty_text("\n".join(separator.join(row) for row in (header, *rows)), "t")
    except InputError:
        return
    assert parse_duty_text(duty_text(phases), "t") == phases


@given(st.binary(), st.sampled_from([b"", b"\xff\xfe", b"PK\x03\x04", b"force,rpm,time\n"]))
def test_any_bytes_give_phases_or_our_error(tmp_path, data, start):
    (tmp_path / "t").write_bytes(start + data)
    try:
        assert read_duty_file(tmp_path / "t")
    except InputError as error:
        assert str(error).startswith(str(tmp_path))
