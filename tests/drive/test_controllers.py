import configparser
import subprocess

import pytest

from ballscrew_wb.errors import InputError
from ballscrew_wb.outputs.controllers import CONTROLLERS, ControlledAxis, controller_lines
from tests.checkout import ROOT

#: 200 × 8 steps, 1.5 turns for 5 mm: 480 steps/mm.
AXIS = ControlledAxis("y", 5, 1.5, 200, 8, 83.33339, 500, 400)
LINUXCNC = ROOT / "build/linuxcnc/usr"


def test_grbl():
    assert controller_lines(AXIS, "grbl").split() == ["$101=480", "$111=5000.003", "$121=500", "$131=400"]


def test_fluidnc():
    assert controller_lines(AXIS, "FluidNC").splitlines() == [
        "axes:",
        "  y:",
        "    steps_per_mm: 480",
        "    max_rate_mm_per_min: 5000.003",
        "    acceleration_mm_per_sec2: 500",
        "    max_travel_mm: 400",
    ]


@pytest.mark.parametrize(("letter", "prefix"), [("y", "max"), ("z", "max_z")])
def test_klipper(letter, prefix):
    config = configparser.ConfigParser()
    config.read_string(controller_lines(AXIS._replace(letter=letter, hand="left"), "klipper"))
    assert dict(config[f"stepper_{letter}"]) == {
        "rotation_distance": "5",
        "gear_ratio": "3:2",
        "microsteps": "8",
        "full_steps_per_rotation": "200",
        "position_min": "0",
        "position_max": "400",
    }
    assert dict(config["printer"]) == {f"{prefix}_velocity": "83.333", f"{prefix}_accel": "500"}


@pytest.mark.skipif(not (LINUXCNC / "bin/inivar").exists(), reason="run scripts/linuxcnc-reader")
def test_linuxcnc_reads_its_lines(tmp_path):
    path = tmp_path / "axis.ini"
    path.write_text(controller_lines(AXIS._replace(hand="left"), "linuxcnc"))

    def read(section, key):
        command = [LINUXCNC / "bin/inivar", "-ini", path, "-sec", section, "-var", key]
        return subprocess.check_output(command, env={"LD_LIBRARY_PATH": LINUXCNC / "lib"}, text=True).strip()

    limits = {"MAX_VELOCITY": "83.333", "MAX_ACCELERATION": "500", "MIN_LIMIT": "0", "MAX_LIMIT": "400"}
    joint = {**limits, "TYPE": "LINEAR", "SCALE": "480", "STEP_SCALE": "480", "STEPGEN_MAXACCEL": "550"}
    assert {key: read("AXIS_Y", key) for key in limits} == limits
    assert {key: read("JOINT_1", key) for key in joint} == joint


@pytest.mark.parametrize("controller", CONTROLLERS)
def test_a_left_hand_screw_is_pointed_out(controller):
    assert "Left-hand" in controller_lines(AXIS._replace(hand="left"), controller)


@pytest.mark.parametrize(
    ("axis", "controller", "said"),
    [
        (AXIS, "grlb", '"grbl"'),
        (AXIS._replace(letter="XY"), "grbl", "X, Y or Z"),
        (AXIS._replace(top_speed=0), "grbl", "above 0"),
    ],
)
def test_bad_input_is_refused(axis, controller, said):
    with pytest.raises(InputError, match=said):
        controller_lines(axis, controller)
