"""The real worker under each fault: it says why, leaves nothing behind, and works the next time."""

import gzip
import os
import resource
import shlex
import signal
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import nullcontext

import pytest

from ballscrew_wb.catalog.lookup import find_part
from ballscrew_wb.errors import BuildError, CadQueryMissing, Cancelled
from ballscrew_wb.worker.cache import ShapeCache
from ballscrew_wb.worker.client import Worker
from ballscrew_wb.worker.interpreters import Interpreter
from ballscrew_wb.worker.waiting import unwatched
from tests.axes import design
from tests.checkout import ROOT
from tests.worker.processes import left_behind

NUT, OTHER_NUT = find_part("SNR SU 02505-4"), find_part("SFU1605")
FRAME = [(0, 0, 0), (1, 0, 0), (0, 0, 1)]


@pytest.fixture(scope="module")
def noisy_worker(tmp_path_factory):
    """Its launcher prints noise on both outputs, and starts a process of its own. Tests share it, to save starts."""
    noise = r"""echo '{"a": 1}'; echo '[1'; seq 30000; seq 30000 >&2; printf '\377\376 no line end'"""
    home = tmp_path_factory.mktemp("ruido y más")
    python = Interpreter(launcher(home, f"{noise}; sleep 600 &"), "test")
    worker = Worker(lambda: [python], ShapeCache(home))
    yield worker
    worker.stop()


@pytest.fixture
def worker(noisy_worker, folder):
    noisy_worker.cache, noisy_worker.watcher, noisy_worker.timeout_s = ShapeCache(folder / "cache"), unwatched, 180
    noisy_worker.start()
    return noisy_worker


def launcher(folder, commands):
    """A script that runs some shell commands and then the real Python, as a user's wrapper may."""
    path = folder / "mi python"
    path.write_text(f'#!/bin/sh\n{commands}\nexec {shlex.quote(sys.executable)} "$@"\n')
    path.chmod(0o755)
    return str(path)


def export(worker, path, thread="plain", split=False):
    return worker.write_step(design(part="SNR SU 02505-4").layout.pieces(), path, "eje", thread, split, FRAME)


def while_waiting(worker, action):
    worker.watcher = lambda title: nullcontext(lambda detail: action())


def cancel():
    raise Cancelled("cancelled")


def test_killed_while_it_writes(worker, folder):
    target = folder / "eje ñ.step"
    target.write_text("old")
    pid = worker.pid
    while_waiting(worker, lambda: worker.pid and list(folder.glob(".*/*")) and os.kill(pid, signal.SIGKILL))
    with pytest.raises(BuildError, match=r"CadQuery stopped \(ended by signal 9\)"):
        export(worker, target, "real")
    assert (list(folder.iterdir()), target.read_text(), left_behind(pid)) == ([target], "old", [])
    worker.watcher = unwatched
    assert export(worker, target) == [target] and target.read_text().startswith("ISO-10303-21")


@pytest.mark.parametrize("way_out", ["timeout", "cancel"])
def test_a_hung_worker_is_ended_with_all_that_it_started(worker, way_out):
    pid = worker.pid
    os.kill(pid, signal.SIGSTOP)
    if way_out == "timeout":
        worker.timeout_s = 0.2
    else:
        while_waiting(worker, cancel)
    with pytest.raises((BuildError, Cancelled), match=r"no answer within 0.2 s|cancelled"):
        worker.build(NUT)
    assert left_behind(pid) == []
    worker.timeout_s, worker.watcher = 180, unwatched
    assert "CASCADE" in worker.build(NUT).brep


def test_noise_is_passed_over(worker):
    assert "CASCADE" in worker.build(NUT).brep


def test_each_interpreter_that_cannot_start_is_named_with_its_reason(workers, folder, monkeypatch):
    (folder / "text").write_text("no program")
    bare = launcher(folder, 'set -- -S "$@"')  # a Python without its packages
    worker = workers(str(folder / "gone"), str(folder / "text"), "false", bare)
    with pytest.raises(CadQueryMissing, match=r"(?s)No such file.*Permission denied.*exit status 1.*No module named"):
        worker.build(NUT)
    assert worker.pid is None
    launcher(folder, "")
    # The working folder may be a stranger's, so no module in it may be run.
    for name in ("cadquery", "json", "sitecustomize"):
        (folder / f"{name}.py").write_text("open('was run', 'w')")
    monkeypatch.chdir(folder)
    monkeypatch.setenv("PYTHONPATH", ".")
    assert "CASCADE" in worker.build(NUT).brep and not (folder / "was run").exists()


def test_a_full_disk_or_a_read_only_file_keeps_the_old_files(worker, folder):
    target, nut = folder / "eje.step", folder / "eje-nut.step"
    for path in (target, nut):
        path.write_text("old")
    resource.prlimit(worker.pid, resource.RLIMIT_FSIZE, (2000, resource.RLIM_INFINITY))
    with pytest.raises(BuildError) as caught:
        export(worker, target)
    assert str(caught.value).startswith(f"{target}: ")
    resource.prlimit(worker.pid, resource.RLIMIT_FSIZE, (resource.RLIM_INFINITY,) * 2)
    nut.chmod(0o444)
    with pytest.raises(BuildError, match=r"eje-nut.step.*read-only"):
        export(worker, target, split=True)
    assert {path: path.read_text() for path in folder.iterdir()} == {target: "old", nut: "old"}
    nut.chmod(0o644)
    assert nut in export(worker, target, split=True) and nut.read_text().startswith("ISO-10303-21")


def test_two_workers_share_a_cache_and_a_damaged_entry_is_built_again(worker, workers, folder):
    first, second = worker, workers()
    with ThreadPoolExecutor() as pool:
        one, other = pool.map(lambda worker: worker.build(NUT), (first, second))
    (entry,) = (folder / "cache").iterdir()
    assert one.colours == other.colours and workers("false").build(NUT) in (one, other)
    whole = entry.read_bytes()
    for damaged in (whole[: len(whole) // 2], b"", whole[:99] + bytes(9) + whole[108:], gzip.compress(b"[1]")):
        entry.write_bytes(damaged)
        builds = first.builds + second.builds
        assert "CASCADE" in first.build(NUT).brep and second.build(NUT)
        assert first.builds + second.builds == builds + 1
    first.cache = ShapeCache(entry / "cannot be made")
    assert "CASCADE" in first.build(NUT).brep


def test_a_reader_never_sees_half_an_entry_while_others_write_and_trim(folder):
    def use(number):
        cache = ShapeCache(folder, limit_mb=0.1)
        answer = {"brep": os.urandom(20_000).hex(), "colours": []}
        cache.put({"part": number % 8}, answer)
        return cache.get({"part": (number + 7) % 8})

    with ThreadPoolExecutor(4) as pool:
        assert {len(answer["brep"]) for answer in pool.map(use, range(100)) if answer} == {40_000}
    assert sum(path.stat().st_size for path in folder.iterdir()) <= 100_000


def test_a_request_from_an_event_during_a_wait_is_refused(worker):
    def intrude():
        with pytest.raises(BuildError, match="busy"):
            worker.build(OTHER_NUT)
        os.kill(worker.pid, signal.SIGCONT)

    builds = worker.builds
    os.kill(worker.pid, signal.SIGSTOP)
    while_waiting(worker, intrude)
    assert worker.build(NUT) and worker.builds == builds + 1


def test_the_worker_ends_when_its_parent_is_killed(folder):
    script = """
import sys, time, pathlib
from ballscrew_wb.worker.client import Interpreter, ShapeCache, Worker
worker = Worker(lambda: [Interpreter(sys.executable, "test")], ShapeCache(pathlib.Path(sys.argv[1])))
worker.start()
print(worker.pid, flush=True)
time.sleep(600)
"""
    with subprocess.Popen([sys.executable, "-c", script, folder], cwd=ROOT, stdout=subprocess.PIPE) as parent:
        pid = int(parent.stdout.readline())
        parent.kill()
    assert left_behind(pid) == []
