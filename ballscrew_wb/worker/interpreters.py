"""The Pythons that may run the worker, and the environment that each one gets."""

import os
import sys
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path

# Meant for the user's own sessions and installs.
_NEVER = ("PYTHONSTARTUP", "PYTHONINSPECT", "PIP_TARGET", "PIP_PREFIX", "PIP_ROOT")
# FreeCAD's launchers set these for FreeCAD's own Python. They would break any other.
_HOST_ONLY = ("PYTHONHOME", "LD_LIBRARY_PATH", "LD_PRELOAD", "DYLD_LIBRARY_PATH")
_ALWAYS = {
    "PYTHONUTF8": "1",
    "PYTHONIOENCODING": "utf-8",
    "PYTHONSAFEPATH": "1",  # a module in the working folder, which may be anyone's, must not be imported
    "PIP_USER": "0",  # the snap sets it, and pip then refuses --target
    "PIP_REQUIRE_VIRTUALENV": "0",
}


@dataclass(frozen=True)
class Host:
    """What this process knows of its own installation."""

    executable: str = sys.executable  # inside FreeCAD, often FreeCAD itself
    prefix: str = sys.prefix
    platform: str = sys.platform
    variables: Mapping[str, str] = field(default_factory=lambda: os.environ)

    @property
    def snap(self) -> Path | None:
        """The snap's folder. The variable alone may come from another snap, such as an editor's terminal."""
        folder = self.variables.get("SNAP")
        if not folder:
            return None
        inside = Path(self.executable).is_relative_to(folder) or self.variables.get("SNAP_NAME", "").startswith(
            "freecad"
        )
        return Path(folder) if inside else None


@dataclass(frozen=True)
class Interpreter:
    python: str
    origin: str  # how it was found, for messages
    packages: Path | None = None  # used instead of its own
    is_host: bool = False  # it is the Python that this process runs on

    def environment(self, host: Host | None = None) -> dict[str, str]:
        host = host or Host()
        dropped = {*_NEVER, *(() if self.is_host else _HOST_ONLY)}
        if not (self.is_host and host.snap):  # the snap's pip is found through PYTHONPATH
            dropped.add("PYTHONPATH")
        return {**{name: value for name, value in host.variables.items() if name not in dropped}, **_ALWAYS}


def private_install(home: Path) -> Path:
    """Where set-up puts CadQuery. Its binaries suit only one version of Python."""
    return home / f"cadquery-py{sys.version_info.major}.{sys.version_info.minor}"


def host_pythons(host: Host | None = None) -> list[str]:
    """Programs that may be this process's Python. None is remembered: an AppImage moves on each start."""
    host = host or Host()
    program = Path(host.executable)
    found = [program] if program.name.lower().startswith("python") and _runs(program) else []
    names = [f"python{sys.version_info.major}.{sys.version_info.minor}", "python3", "python"]
    if host.platform == "win32":
        names = ["python.exe", "python3.exe"]
    # Not shutil.which, which on Windows looks in the working folder first.
    for folder in filter(Path.is_absolute, _folders(host)):
        found += [folder / name for name in names if _runs(folder / name)][:1]
    by_file: dict[str, str] = {}
    for python in found:
        by_file.setdefault(os.path.realpath(python), str(python))
    return list(by_file.values())


def _folders(host: Host) -> Iterator[Path]:
    """After FreeCAD's get_python_exe and the recipes of its bundles, its snap and its Flatpak."""
    beside, prefix = Path(host.executable).parent, Path(host.prefix)
    if host.snap:
        yield from (host.snap / "bin", host.snap / "usr" / "bin")
    if host.platform == "darwin" and beside.name == "MacOS":  # the bundle's launcher
        yield beside.parent / "Resources" / "bin"
    yield beside  # Windows, the AppImage, the macOS bundle and conda
    yield prefix / "bin"  # a distribution, the Flatpak's runtime and the snap's base
    yield prefix  # conda on Windows


def _runs(path: Path) -> bool:
    return os.path.isfile(path) and os.access(path, os.X_OK)


def candidates(home: Path, preference: str = "") -> Iterator[Interpreter]:
    """In the order in which they are tried. No document or input file has a say in this."""
    if chosen := os.environ.get("BALLSCREW_PYTHON"):
        yield Interpreter(_program(chosen), "BALLSCREW_PYTHON")
    if preference:
        yield Interpreter(_program(preference), "preference")
    if private_install(home).is_dir():
        for python in host_pythons():
            yield Interpreter(python, "private install", private_install(home), is_host=True)
    for python in host_pythons():
        yield Interpreter(python, "FreeCAD", is_host=True)


def _program(typed: str) -> str:
    """Windows copies a path with quotes around it."""
    return os.path.expanduser(typed.strip().strip('"'))
