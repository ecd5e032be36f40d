import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from ballscrew_wb import BallScrewError, read_axis

MOTION = "[motion]\nforce = 500\nspeed = 50\n"


def test_units_are_converted(axis_file):
    axis = read_axis(
        axis_file("""
        [axis]
        span = "1,2 m"
        utilisation = "50 %"
        [motion]
        mass = "100 lb"
        speed = "6 m/min"
        acceleration = "0.5 g"
        force = "3,5 kN"
    """)
    )
    motion = axis.motion
    assert (axis.span, axis.utilisation) == (1200, 0.5)
    assert (motion.mass, motion.speed, motion.acceleration, motion.force) == approx((45.359237, 100, 4903.325, 3500))


def test_a_duty_file_equals_the_same_phases_inline(axis_file):
    axis_file("Force [kN],rpm,share\n38,30,20\n-15,80,80\n", "cycle.csv")
    from_file = read_axis(axis_file('[axis]\nspan = 900\nduty_file = "cycle.csv"'))
    inline = "[axis]\nspan = 900\n[[duty]]\nforce=38000\nrpm=30\nshare=20\n[[duty]]\nforce=-15000\nrpm=80\nshare=80"
    assert from_file == read_axis(axis_file(inline))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("[axis]\nspan = 0\n" + MOTION, "[axis] span is 0 mm; it must be greater than 0"),
        ("[axis]\nspan = -5\n" + MOTION, "[axis] span is -5 mm"),
        ("[axis]\nspan = nan\n" + MOTION, "finite"),
        ("[axis]\nspan = true\n" + MOTION, "expected a length"),
        (MOTION, "[axis] span is missing"),
        ("[axis]\nspan = 900\n", "no load is given"),
        ("[axis]\nspan = 900\nstrok = 5\n" + MOTION, 'strok is not a known key; did you mean "stroke"?'),
        ("[axis]\nspan = 900\nstroke = 950\n" + MOTION, "longer than the span"),
        ('[axis]\nspan = 900\nmounting = "fixed-fix"\n' + MOTION, 'did you mean "fixed-fixed"?'),
        ("[axis]\nspan = 900\n[moton]\nspeed = 1", 'did you mean "motion"?'),
        (
            '[axis]\nspan = 900\n[motion]\nspeed = 1\nmass = "80 N"',
            'mass is "80 N"; expected a mass, such as "80 kg"',
        ),
        (
            '[axis]\nspan = 900\n[select]\npart = "SNR SU 02506-4"\n' + MOTION,
            "is not in the catalogue; did you mean",
        ),
        ("[axis]\nspan = 900\n[[duty]]\nforce = 1\nrpm = 1\nshare = 90", "add up to 90 %"),
        ("[axis]\nspan = 900\n[[duty]]\nforce = 1\nshare = 100", "#1: rpm or speed is needed"),
        ("[axis]\nspan = 900\n[[duty]]\nforce = 1\nrpm = 1\nshare = 100\n" + MOTION, "keep one"),
        ('[axis]\nspan = 900\nduty_file = "gone.csv"', "gone.csv: cannot be read"),
        ("span: 900", "not a TOML file"),
    ],
)
def test_a_mistake_is_named_with_its_place(axis_file, text, message):
    with pytest.raises(BallScrewError) as caught:
        read_axis(axis_file(text))
    assert "axis.toml: " in str(caught.value) and message in str(caught.value)


PLAIN = '[axis]\nspan = 1200\nmounting = "fixed-fixed"\nload_factor = 1.5\n[motion]\nforce = 38000\nspeed = 2.5\n'


@pytest.mark.parametrize(
    "data",
    [
        *(f"# Eje de la prensa, año 2\n{PLAIN}".encode(code) for code in ("utf-8-sig", "utf-16", "cp1252")),
        *(
            text.encode()
            for text in (
                PLAIN.replace("\n", "\r"),
                PLAIN.upper(),
                PLAIN.replace(" ", "\xa0"),
                f"```toml\n{PLAIN}```",
                PLAIN.replace('"fixed-fixed"', "“Fixed fixed”"),
                PLAIN.replace("1200", '"1.200 m"').replace("1.5", "1.500"),
                PLAIN.replace("38000", "38_000.0"),
                PLAIN.replace("38000", '"38.000 N"').replace("2.5", '"2,5"'),
                PLAIN.replace("38000", '"38,000"').replace("[axis]", '[axis]\ndecimal_mark = "point"'),
                PLAIN.replace("2.5", "2.500").replace("[axis]", '[axis]\ndecimal_mark = "."'),
            )
        ),
    ],
)
def test_it_does_not_matter_how_the_file_was_saved_or_typed(axis_file, tmp_path, data):
    (tmp_path / "other.toml").write_bytes(data)
    assert read_axis(tmp_path / "other.toml") == read_axis(axis_file(PLAIN))


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("38000", "38.000", r'force is "38.000".*write 38000 or 38, or put decimal_mark.*\(line 6\)'),
        ("38000", '"38.000 N"', "thousands or decimals"),
        ("38000", '"12,345"', "write 12345 or 12.3450"),
        ("1200", '1.255\ndecimal_mark = ","', "write 1255 or 1.2550"),
        ("38000", "38 kN", 'line 6.*need quotes: force = "38 kN"'),
        ("2.5", "2,5", 'need quotes: speed = "2,5"'),
        ("38000", '"80 kg"', "this is a mass; for its weight write kgf"),
        ("38000", "-inf", r"finite number \(line 6\)"),
        ("38000", "1\nforce = 2", "force is given twice"),
        ("38000", "1\nForce = 2", "Force is given twice"),
        ("38000", "1\nstroke = 2", r"it belongs under \[axis\] \(line 7\)"),
        ("[axis]\n", "", r"span stands above every table; put it under \[axis\]"),
        ("1200", "1200\nutilisation = 50", 'at most 1, or else "50 %"'),
        ("1200", '1200\ndutyfile = "a"', 'did you mean "duty_file"'),
        ("1200", '1200\nduty_file = "C:\\data\\a.csv"', "in place of each backslash"),
        ("1200", '1200\nduty_sheet = "a"', "needs a duty_file"),
        ("1200", '1200\ndecimal_mark = "colon"', "decimal_mark is"),
        ("[motion]\nforce = 38000", "[[duty]]\nforce=1\nrpm=1\ntime=1\n[[duty]]\nforce=nan", r"#2: force.*line 10"),
    ],
)
def test_a_slip_gets_its_cure(axis_file, old, new, message):
    with pytest.raises(BallScrewError, match=message):
        read_axis(axis_file(PLAIN.replace(old, new)))


def test_the_axis_file_answers_for_its_duty_table(axis_file):
    axis_file("force;rpm;time\n38.000;30;2", "cycle.csv")
    text = "[axis]\nspan = 900\nduty_file = '.\\cycle.csv'\ndecimal_mark = 'comma'"
    assert read_axis(axis_file(text)).duty[0].force == 38000


@settings(max_examples=100)
@given(st.integers(0, len(PLAIN)), st.integers(0, 9), st.text(max_size=5) | st.text('[]{}="\n.,01e', max_size=5))
def test_any_edit_gives_an_axis_or_our_error(tmp_path, at, removed, typed):
    (tmp_path / "a.toml").write_text(PLAIN[:at] + typed + PLAIN[at + removed :], encoding="utf-8")
    try:
        assert read_axis(tmp_path / "a.toml").span > 0
    except BallScrewError as error:
        assert "a.toml: " in str(error)
