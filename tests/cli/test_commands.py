import json
import subprocess
import sys

import pytest

from tests.checkout import ROOT

FINE = "[axis]\nspan = 600\n[motion]\nforce = 500\nspeed = 50\n"
HOPELESS = "[axis]\nspan = 5000\n[motion]\nforce = 500\nspeed = 2000\n"


def test_size_json_has_the_documented_keys(cli, axis_file):
    status, out, _ = cli("size", axis_file(FINE), "--json")
    data = json.loads(out)
    assert (status, data["schema"], data["selected"]) == (0, 1, data["candidates"][0])
    keys = {
        "part",
        "kind",
        "diameter",
        "lead",
        "root_diameter",
        "dynamic_rating",
        "static_rating",
        "stiffness",
    }
    assert keys | {"passes", "governing", "checks", "results"} <= set(data["selected"])
    assert {"value", "limit", "unit", "utilisation", "status"} <= set(data["selected"]["checks"]["life"])
    assert all(keys <= set(row) for row in json.loads(cli("catalog", "--json")[1]))


def test_nothing_passes(cli, axis_file, tmp_path):
    status, out, _ = cli("size", axis_file(HOPELESS))
    assert status == 1 and "No design passes" in out and "speed at most" in out
    assert cli("step", axis_file(HOPELESS), "-o", tmp_path / "out.step")[0] == 1
    assert not (tmp_path / "out.step").exists()


def test_bad_input_is_one_line_and_leaves_nothing(cli, axis_file, tmp_path):
    status, out, error = cli("step", axis_file(FINE.replace("600", "0")), "-o", tmp_path / "out.step")
    assert (status, out, error.count("\n")) == (2, "", 1)
    status, _, error = cli("step", axis_file(FINE), "-o", tmp_path / "missing" / "out.step")
    assert status == 2 and "cannot be written" in error
    assert [path.name for path in tmp_path.iterdir()] == ["axis.toml"]


def test_split_writes_a_file_for_each_part(cli, axis_file, tmp_path):
    status, out, _ = cli("step", axis_file(FINE), "-o", tmp_path / "x.step", "--split", "--json")
    names = [f"x-{role}.step" for role in ("screw", "nut", "drive_support", "end_support", "bushing")]
    assert (status, json.loads(out)["files"]) == (0, [str(tmp_path / name) for name in names])
    assert all((tmp_path / name).read_text().startswith("ISO-10303-21") for name in names)


def test_sizing_does_not_load_cadquery(axis_file):
    command = [sys.executable, "-X", "importtime", "-m", "ballscrew_wb", "size", axis_file(FINE)]
    done = subprocess.run(command, capture_output=True, text=True, check=True)
    assert "passes" in done.stdout and "numpy" in done.stderr and "cadquery" not in done.stderr


@pytest.mark.parametrize("example", sorted(ROOT.glob("examples/*.toml")), ids=lambda path: path.stem)
def test_every_example_passes(cli, example):
    status, _, error = cli("size", example)
    assert (status, error) == (0, "")


def test_the_answer_fits_one_screen_and_all_has_the_rest(cli, axis_file):
    short, full = (cli("size", axis_file(FINE), *flags)[1] for flags in ((), ("--all",)))
    assert sum(1 + len(line) // 100 for line in short.splitlines()) <= 24
    assert "The next smaller" in short and "Motor needs" in short
    assert "designs pass" in full and "Support life" in full and "designs pass" not in short
