"""Legal but odd axes get a sensible answer, and likely slips of the unit get a hint."""

import json

import pytest
from pytest import approx

from ballscrew_wb import read_axis
from ballscrew_wb.outputs.notes.unit_hints import unit_hints
from tests.axes import axis
from tests.checkout import ROOT


@pytest.fixture
def results(axis_file, cli):
    def run(text):
        path = axis_file(f"[select]\ndiameters = [25]\nleads = [5]\n[axis]\nspan = 600\n{text}")
        status, output, errors = cli("size", path, "--json")
        assert (status, errors) == (0, "")
        assert cli("size", path)[0] == 0
        return json.loads(output, parse_constant=pytest.fail)["selected"]["results"]

    return run


def test_no_load(results):
    assert results("[motion]\nspeed = 50")["mean_load_n"] == 0


def test_a_phase_at_rest_halves_the_speed_and_adds_no_wear(results):
    found = results("[[duty]]\nforce = 900\nrpm = 200\ntime = 1\n[[duty]]\nforce = 3000\nrpm = 0\ntime = 1")
    assert (found["mean_speed_rpm"], found["mean_load_n"]) == approx((100, 900))


def test_a_load_that_is_only_held(results):
    found = results("incline = 90\n[motion]\nmass = 100\nspeed = 0")
    assert found["mean_speed_rpm"] == 0 and 0.5 < found["holding_torque_nm"] < 0.7804  # m g lead / 2π, less losses


def test_downhill_is_as_hard_as_uphill_since_the_load_comes_back(results):
    down, up = (results(f"incline = {angle}\n[motion]\nmass = 100\nspeed = 50") for angle in (-30, 30))
    for key in ("mean_load_n", "peak_torque_nm", "life_h"):
        assert down[key] == approx(up[key]) and down[key] > 0


@pytest.mark.parametrize(
    ("values", "cure"),
    [
        ({"span": 1.2}, '"1.2 m"'),
        ({"stroke": 0.8}, '"0.8 m"'),
        ({"motion": {"mass": 80, "speed": 0.25}}, '"0.25 m/s"'),
        ({"motion": {"mass": 80, "speed": 6000}}, '"6000 mm/min"'),
        ({"motion": {"mass": 80, "speed": 100, "acceleration": 2}}, '"2 m/s²"'),
        ({"motion": {"force": 3.5, "speed": 100}}, '"3.5 kN"'),
        ({"duty": [(12.345, 30, 100)]}, "write 12345"),
        ({"drive": {"rotor_inertia": 1.5}}, '"1.5 kg cm²"'),
        ({"accuracy": {"positioning": 50}}, '"50 µm"'),
        ({"custom": {"diameter": 20, "lead": 5, "dynamic_rating": 11.5}}, '"11.5 kN"'),
    ],
)
def test_an_implausible_value_gets_a_hint(values, cure):
    (hint,) = unit_hints(axis(**values))
    assert cure in hint


def test_the_hint_reaches_the_user_even_when_nothing_passes(axis_file, cli):
    status, output, _ = cli("size", axis_file("[axis]\nspan = 1.2\n[motion]\nforce = 500\nspeed = 50"))
    assert status == 1 and '"1.2 m"' in output


@pytest.mark.parametrize("name", ["router_x.toml", "duty_press.toml"])
def test_an_ordinary_axis_gets_no_hint(name):
    assert not list(unit_hints(read_axis(ROOT / "examples" / name)))
