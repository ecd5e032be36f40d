"""The Pythons that may run the worker, and the environment that each one gets."""

import os
import shutil
import subprocess
import sys
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

#: Keeps Windows from opening a console for a child process.
NO_CONSOLE: int = getattr(subprocess, "CREATE_NO_WINDOW", 0)

# FreeCAD's launchers set these for FreeCAD's own Python. They would break any other.
_HOST_VARIABLES = ("PYTHONHOME", "PYTHONPATH", "LD_LIBRARY_PATH", "LD_PRELOAD", "DYLD_LIBRARY_PATH")


@dataclass(frozen=True)
class Interpreter:
    python: str
    origin: str  # how it was found, for messages
    packages: Path | None = None  # searched before its own
    is_host: bool = False  # it is the Python that this process runs on

    def environment(self) -> dict[str, str]:
        dropped = ("PYTHONPATH", "PYTHONSTARTUP", "PYTHONINSPECT", "PIP_USER", "PIP_TARGET", "PIP_PREFIX")
        if not self.is_host:
            dropped += _HOST_VARIABLES  # type: ignore[assignment]
        kept = {name: value for name, value in os.environ.items() if name not in dropped}
        return {**kept, "PYTHONUTF8": "1"}


def private_install(home: Path) -> Path:
    """Where set-up puts CadQuery. Its binaries suit only one version of Python."""
    return home / f"cadquery-py{sys.version_info.major}.{sys.version_info.minor}"


def host_pythons() -> list[str]:
    """Programs that may be this process's Python. Inside FreeCAD, `sys.executable` can be FreeCAD itself."""
    version = f"python{sys.version_info.major}.{sys.version_info.minor}"
    beside, prefix = Path(sys.executable).parent, Path(sys.prefix)
    found = [sys.executable] if Path(sys.executable).name.lower().startswith("python") else []
    for folder in (prefix / "bin", prefix, beside):
        for name in (version, "python3", "python"):
            if program := shutil.which(name, path=str(folder)):
                found.append(program)
                break
    return list({os.path.realpath(program): program for program in reversed(found)}.values())[::-1]


def candidates(home: Path, preference: str = "") -> Iterator[Interpreter]:
    """In the order in which they are tried. No document or input file has a say in this."""
    if chosen := os.environ.get("BALLSCREW_PYTHON"):
        yield Interpreter(chosen, "BALLSCREW_PYTHON")
    if preference:
        yield Interpreter(preference, "preference")
    if private_install(home).is_dir():
        for python in host_pythons():
            yield Interpreter(python, "private install", private_install(home), is_host=True)
    for python in host_pythons():
        yield Interpreter(python, "FreeCAD", is_host=True)
