"""Input past a limit is refused by a process that has little memory and little time."""

import os
import resource
import subprocess
import sys
import zipfile

import pytest

from ballscrew_wb.inputs import limits
from tests.checkout import ROOT

HEADER = "force,rpm,duration\n"
READ = """
import sys
from ballscrew_wb import BallScrewError, read_axis
try:
    print(len(read_axis(sys.argv[1]).duty), "phases")
except BallScrewError as error:
    print(error)
"""


def capped():
    resource.setrlimit(resource.RLIMIT_AS, (600 * 10**6,) * 2)
    resource.setrlimit(resource.RLIMIT_CPU, (20, 20))


def read_capped(path):
    variables = {**os.environ, "OPENBLAS_NUM_THREADS": "1"}
    command = [sys.executable, "-c", READ, path]
    done = subprocess.run(command, cwd=ROOT, env=variables, preexec_fn=capped, capture_output=True, timeout=120)
    assert (done.returncode, done.stderr) == (0, b"")
    assert len(done.stdout) < 500
    return done.stdout.decode()


def huge(path):
    with path.open("wb") as file:
        file.truncate(5 * 10**9)


def swollen(path):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as book:
        book.writestr("xl/workbook.xml", bytes(limits.UNPACKED_MB * 10**6 + 1))


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda path: path.write_text(HEADER + "1234.5,20,0.25\n" * 100_000), "100000 phases"),
        (lambda path: path.write_text(HEADER + "1,2,3\n" * (limits.DUTY_ROWS + 1)), "limit of 500000 rows"),
        (lambda path: path.write_text("\n" * 30_000_000), "limit of 1100000 rows"),
        (lambda path: path.write_text(HEADER + "," * 30_000_000), "line 2 is longer than the limit"),
        (huge, "limit of 32 MB"),
        (swollen, "limit of 100 MB"),
        (os.mkfifo, "not a text file"),
    ],
)
def test_a_duty_file(tmp_path, axis_file, make, message):
    make(tmp_path / "duty")
    assert message in read_capped(axis_file('[axis]\nspan = 900\nduty_file = "duty"'))
    (tmp_path / "duty").unlink()


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (huge, "limit of 16 MB"),
        (lambda path: path.write_text("a = " + "[\n" * 100_000), "limit of 16 levels"),
        (lambda path: path.write_text("a." * 9000 + "a = 1"), "limit of 16 levels"),
        (lambda path: path.write_text("[axis]\nspan = " + "9" * 9000), "not a TOML file"),
        (lambda path: path.write_text(f'[axis]\nspan = "{"1 " * 9000}"'), "expected a length"),
        (lambda path: path.write_text("[axis]\nspan = 1e6\n[motion]\nspeed = 1"), "at most 50000"),
    ],
)
def test_an_axis_file(tmp_path, make, message):
    make(tmp_path / "axis.toml")
    assert message in read_capped(tmp_path / "axis.toml")
    (tmp_path / "axis.toml").unlink()
