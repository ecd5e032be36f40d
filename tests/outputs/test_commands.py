"""What `report`, `bom` and `drawing` have in common."""

import subprocess
import sys

import pytest

FINE = '[axis]\nspan = 600\n[motion]\nforce = 500\nspeed = 50\n[select]\npart = "SFU1605"\n'
FAILING = FINE.replace("500", "50000")
HOPELESS = FAILING.replace('part = "SFU1605"', "diameters = [16]")
OUTPUTS = [("report", "out.html"), ("bom", "out.csv"), ("drawing", "out.svg")]


@pytest.fixture(autouse=True)
def without_plots(monkeypatch):
    monkeypatch.setattr("ballscrew_wb.outputs.report.document.plots_of", lambda design: [])


@pytest.mark.parametrize(("command", "name"), OUTPUTS)
def test_a_pinned_part_that_fails_is_written_with_a_warning(cli, axis_file, tmp_path, command, name):
    status, out, _ = cli(command, axis_file(FAILING), "-o", tmp_path / name)
    assert status == 1 and "fails" in out and "FAIL" in (tmp_path / name).read_text(encoding="utf-8")


@pytest.mark.parametrize(("command", "name"), OUTPUTS)
def test_where_nothing_passes_only_the_report_is_written(cli, axis_file, tmp_path, command, name):
    files = [axis_file(FINE, "fine.toml")] * (command == "bom") + [axis_file(HOPELESS)]
    status, out, _ = cli(command, *files, "-o", tmp_path / name)
    assert (status, (tmp_path / name).exists()) == (1, command == "report") and "No design passes" in out


@pytest.mark.parametrize(("command", "name"), OUTPUTS)
def test_bad_input_leaves_the_old_file(cli, axis_file, tmp_path, command, name):
    (tmp_path / name).write_text("old")
    for text, target, cause in (
        (FINE.replace("600", "0"), name, "span"),
        (FINE, "out.pdf", "expected one of"),
        (FINE, f"missing/{name}", "cannot be written"),
    ):
        status, out, error = cli(command, axis_file(text), "-o", tmp_path / target)
        assert (status, out, error.count("\n")) == (2, "", 1) and cause in error
    assert {path.name for path in tmp_path.iterdir()} == {"axis.toml", name} and (tmp_path / name).read_text() == "old"


@pytest.mark.parametrize(("command", "name"), OUTPUTS)
def test_the_language_holds_for_one_command(cli, axis_file, tmp_path, monkeypatch, command, name):
    monkeypatch.setattr(
        "ballscrew_wb.language.translations", lambda code: {"Order code": "Referencia"} if code == "es" else {}
    )
    for code, word in (("es", "Referencia"), ("en", "Order code")):
        cli(command, axis_file(FINE), "-o", tmp_path / name, "--language", code)
        written = (tmp_path / name).read_text(encoding="utf-8")
        assert word in written and (command != "report" or f'<html lang="{code}">' in written)


def test_sizing_loads_neither_matplotlib_nor_ezdxf(axis_file):
    command = [sys.executable, "-X", "importtime", "-m", "ballscrew_wb", "size", axis_file(FINE)]
    loaded = subprocess.run(command, capture_output=True, text=True, check=True).stderr
    assert "numpy" in loaded and "matplotlib" not in loaded and "ezdxf" not in loaded
