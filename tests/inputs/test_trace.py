import numpy as np
import pytest
from pytest import approx

from ballscrew_wb.axis.motion import Phase
from ballscrew_wb.errors import InputError
from ballscrew_wb.inputs.duty.duty_table import parse_duty_text


def read(header, *columns):
    rows = (",".join(f"{value:.6f}" for value in row) for row in zip(*columns, strict=True))
    phases = parse_duty_text("\n".join((header, *rows)), "t")
    return np.array([(phase.force, phase.speed, phase.time) for phase in phases]).T


@pytest.mark.parametrize("column", ["position", "speed"])
def test_a_sine_keeps_its_closed_form_travel_peaks_and_mean_load(column):
    t = np.linspace(0, 2, 2001)
    motion = 100 * np.sin(np.pi * t) if column == "position" else 100 * np.pi * np.cos(np.pi * t)
    force, speed, time = read(f"time,{column},force", t + 5000, motion, 1000 * np.sin(np.pi * t))
    travel = np.abs(speed) * time
    assert (time.sum(), force.max(), force.min()) == approx((2, 1000, -1000))
    assert (travel.sum(), speed.max()) == approx((400, 100 * np.pi), rel=2e-3)
    # The force is proportional to the position, so its mean cube over the travel is a quarter of the peak's.
    assert np.average(np.abs(force) ** 3, weights=travel) == approx(1000**3 / 4, rel=2e-3)
    assert len(force) < 1.05 * len(t)


def test_a_list_of_corners_gives_its_moves_and_its_dwell():
    text = "t [s];Posición [m];Fuerza [kN]\n0;0;1\n2;0,2;1\n2;0,2;3\n5;0,2;3\n5;0,2;-1\n6;0;-1"
    assert parse_duty_text(text, "t") == (
        Phase(force=1000, speed=100, time=2),
        Phase(force=3000, speed=0, time=3),
        Phase(force=-1000, speed=-200, time=1),
    )


def test_an_encoders_jitter_is_no_travel_and_no_burst_of_speed():
    t = np.arange(3001) / 1000
    jitter = np.random.default_rng(1).integers(-1, 2, len(t)) * 0.01
    _, speed, time = read("time,position,force", t, np.minimum(t, 1) * 200 + jitter, np.full_like(t, 500))
    assert time[speed == 0].sum() == approx(2, abs=0.02)
    assert (np.abs(speed) @ time, speed.max()) == approx((200, 200), rel=0.01)


def test_a_slow_working_stroke_is_no_dwell():
    t = np.arange(1001) / 100
    force, speed, time = read("time,speed,force", t, np.where(t < 1, 1000, 0.5), np.where(t < 1, 100, 50_000))
    assert (force[-1], speed[-1], time[-1]) == approx((50_000, 0.5, 9), rel=1e-3)


@pytest.mark.parametrize("times", [("0:00:59", "0:01:01,5"), ("2025-03-01 23:59:59", "2025-03-02T00:00:01.500")])
def test_a_clock_may_show_hours_or_dates(times):
    text = "timestamp;rpm;force\n" + "\n".join(f"{time};60;5" for time in times)
    assert parse_duty_text(text, "t") == (Phase(force=5, rpm=60, time=2.5),)


@pytest.mark.parametrize(
    ("name", "times", "total"),
    [
        ("time", [1, 2, 3, 4], 10),
        ("time", [0, 1, 2, 3], 3),
        ("time", [2, 1] * 20, 60),
        ("time", range(100, 130), 29),
        ("duration", range(30), 435),
        ("timestamp", [1, 2, 3, 4], 3),
        ("time", [0, 1, 2], None),
        ("time", range(1, 11), None),
        ("time", [*range(40), *range(40)], None),
    ],
)
def test_times_are_durations_or_a_clock_or_the_user_is_asked(name, times, total):
    text = f"{name},speed,force\n" + "\n".join(f"{time},10,5" for time in times)
    if total:
        assert sum(phase.time for phase in parse_duty_text(text, "t")) == total
    else:
        with pytest.raises(InputError, match=r'"timestamp" if so, and "duration" if not'):
            parse_duty_text(text, "t")


@pytest.mark.parametrize("row", ["0.5,20,1", "1,20,1"])
def test_time_that_runs_back_or_a_jump_is_refused(row):
    with pytest.raises(InputError, match="line 4, column A: the time of a recording must rise"):
        parse_duty_text(f"time,position,force\n0,0,1\n1,10,1\n{row}\n2,30,1", "t")
