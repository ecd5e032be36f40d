import pytest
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
