import sys

import pytest

from ballscrew_wb.worker.cache import ShapeCache
from ballscrew_wb.worker.client import Worker
from ballscrew_wb.worker.interpreters import Interpreter


@pytest.fixture
def folder(tmp_path):
    path = tmp_path / "Diseño de José (copia 2)"
    path.mkdir()
    return path


@pytest.fixture
def workers(folder):
    """Makes real workers that share one cache."""
    made = []

    def make(*pythons):
        found = [Interpreter(python, "test") for python in pythons or [sys.executable]]
        made.append(Worker(lambda: found, ShapeCache(folder / "cache")))
        return made[-1]

    yield make
    for worker in made:
        worker.stop()
