"""Set-up with the real pip, which is given no index beyond this machine."""

import os
import socket
import zipfile
from contextlib import nullcontext, suppress
from importlib.metadata import distribution

import pytest

from ballscrew_wb.errors import BuildError, Cancelled
from ballscrew_wb.worker.cache import ShapeCache
from ballscrew_wb.worker.client import Worker
from ballscrew_wb.worker.install import install_cadquery
from ballscrew_wb.worker.interpreters import candidates, private_install
from tests.worker.processes import children, left_behind


@pytest.fixture(autouse=True)
def plain_pip(monkeypatch):
    for name in list(os.environ):
        if name.startswith("PIP_") or name.lower().endswith("_proxy") or name == "BALLSCREW_PYTHON":
            monkeypatch.delenv(name)
    for name, value in {"CONFIG_FILE": os.devnull, "NO_INDEX": "1", "RETRIES": "0", "NO_CACHE_DIR": "1"}.items():
        monkeypatch.setenv(f"PIP_{name}", value)


@pytest.fixture
def home(folder):
    """It holds an earlier install."""
    private_install(folder).mkdir()
    (private_install(folder) / "earlier").touch()
    return folder


@pytest.fixture
def index(monkeypatch):
    """A port of our own as pip's index. It refuses connections until it listens."""
    with socket.socket() as port:
        port.bind(("127.0.0.1", 0))
        monkeypatch.delenv("PIP_NO_INDEX")
        monkeypatch.setenv("PIP_INDEX_URL", f"http://127.0.0.1:{port.getsockname()[1]}/")
        yield port


def names_in(home):
    return sorted(path.name for path in home.rglob("*"))


def test_without_a_network_nothing_changes(home, index):
    before = names_in(home), children()
    with pytest.raises(BuildError, match="Check the network"):
        install_cadquery(home)
    assert (names_in(home), children()) == before


def test_cancelled_while_pip_waits_for_the_index(home, index):
    index.listen()
    index.setblocking(False)
    before, others, started = names_in(home), children(), set()

    def tick(detail):
        with suppress(BlockingIOError), index.accept()[0]:
            started.update(children() - others)
            raise Cancelled("cancelled")

    with pytest.raises(Cancelled):
        install_cadquery(home, lambda title: nullcontext(tick))
    (pip,) = started
    assert (names_in(home), left_behind(pip)) == (before, [])


def test_the_next_attempt_replaces_the_earlier_install_and_what_a_crash_left(home, tmp_path, monkeypatch):
    with pytest.raises(BuildError, match="pip could not install"):
        install_cadquery(home)
    (home / "setup-crashed").mkdir()
    os.utime(home / "setup-crashed", (0, 0))
    # The CadQuery of the tests, packed again. Its dependencies are at hand already.
    real = distribution("cadquery")
    with zipfile.ZipFile(tmp_path / f"cadquery-{real.version}-py3-none-any.whl", "w") as wheel:
        for file in real.files:
            if file.suffix == ".py" or file.name in ("METADATA", "WHEEL", "RECORD"):
                wheel.write(file.locate(), file)
    for name, value in {"FIND_LINKS": str(tmp_path), "NO_DEPS": "1", "USER": "1"}.items():  # the last as in the snap
        monkeypatch.setenv(f"PIP_{name}", value)
    assert [install_cadquery(home)] == list(home.iterdir())
    assert {path.name for path in private_install(home).iterdir()} == {"cadquery", f"cadquery-{real.version}.dist-info"}
    worker = Worker(lambda: candidates(home), ShapeCache(tmp_path))
    worker.start()
    worker.stop()
    assert "private install" in worker.description


def test_a_home_that_cannot_be_made_is_named(folder):
    (folder / "file").touch()
    with pytest.raises(BuildError, match="cannot be installed in"):
        install_cadquery(folder / "file" / "home")
