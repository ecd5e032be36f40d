"""Looks at processes from the outside."""

import time
from contextlib import suppress
from pathlib import Path


def left_behind(session):
    """The live processes that the child `session` started, itself included, after some time to end."""
    deadline = time.monotonic() + 20
    while (found := list(_members(session))) and time.monotonic() < deadline:
        time.sleep(0.02)
    return found


def children():
    return {int(pid) for path in Path("/proc/self/task").glob("*/children") for pid in _read(path).split()}


def _members(session):
    for path in Path("/proc").glob("[0-9]*"):
        fields = _read(path / "stat").rpartition(")")[2].split()
        if fields and fields[0] != "Z" and int(fields[3]) == session:
            yield int(path.name)


def _read(path):
    with suppress(OSError):
        return path.read_text()
    return ""
