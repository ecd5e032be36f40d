"""The search for FreeCAD's Python, on folders laid out as each package of FreeCAD is."""

import sys

import pytest

from ballscrew_wb.worker.interpreters import Host, Interpreter, host_pythons

VERSIONED = f"python3.{sys.version_info.minor}"
RESOURCES = "FreeCAD.app/Contents/Resources"

#: The platform, FreeCAD's program, Python's prefix, and the Pythons in the order in which they must be found.
LAYOUTS = {
    "Windows": ("win32", "FreeCAD 1.1/bin/FreeCAD.exe", "FreeCAD 1.1/bin", ["FreeCAD 1.1/bin/python.exe"]),
    "conda on Windows": ("win32", "env/Library/bin/FreeCAD.exe", "env", ["env/python.exe"]),
    "macOS": ("darwin", f"{RESOURCES}/bin/freecad", RESOURCES, [f"{RESOURCES}/bin/python"]),
    "macOS launcher": ("darwin", "FreeCAD.app/Contents/MacOS/FreeCAD", "build", [f"{RESOURCES}/bin/python"]),
    "AppImage": ("linux", ".mount_Free1/usr/bin/freecad", ".mount_Free1/usr", [".mount_Free1/usr/bin/python"]),
    "snap": ("linux", "snap/7/usr/bin/FreeCAD", "usr", ["snap/7/bin/python3", f"usr/bin/{VERSIONED}"]),
    "Flatpak": ("linux", "app/bin/FreeCAD", "usr", ["usr/bin/python3"]),
    "Debian": ("linux", "usr/lib/freecad/bin/freecad-python3", "usr", [f"usr/bin/{VERSIONED}"]),
}
LAUNCHED = {"PYTHONHOME": "h", "PYTHONPATH": "p", "LD_LIBRARY_PATH": "l", "PIP_USER": "1", "SSL_CERT_FILE": "c"}


def programs(root, *names):
    for name in names:
        (root / name).parent.mkdir(parents=True, exist_ok=True)
        (root / name).touch(0o755)


@pytest.mark.parametrize("package", LAYOUTS)
def test_freecads_own_python_is_found_and_no_other(folder, monkeypatch, package):
    platform, freecad, prefix, pythons = LAYOUTS[package]
    programs(folder, freecad, *pythons, "download/python.exe", "download/python3", "editor/bin/python3")
    monkeypatch.chdir(folder / "download")
    variables = {"SNAP": str(folder / ("snap/7" if package == "snap" else "editor")), "PATH": "."}
    host = Host(str(folder / freecad), str(folder / prefix), platform, variables)
    assert host_pythons(host) == [str(folder / python) for python in pythons]
    assert host_pythons(Host("", "", platform, {})) == []


def test_the_right_version_comes_first_and_a_link_is_tried_once(folder):
    programs(folder, f"usr/bin/{VERSIONED}", "usr/bin/python3", "opt/freecad")
    (folder / "opt" / "python").symlink_to(folder / "usr" / "bin" / VERSIONED)
    (found,) = host_pythons(Host(str(folder / "opt/freecad"), str(folder / "usr"), "linux", {}))
    assert (folder / "usr" / "bin" / VERSIONED).samefile(found)


@pytest.mark.parametrize(
    ("is_host", "snap", "kept"),
    [
        (False, {"SNAP": "/snap/freecad/7"}, {"SSL_CERT_FILE"}),
        (True, {}, {"SSL_CERT_FILE", "PYTHONHOME", "LD_LIBRARY_PATH"}),
        (True, {"SNAP": "/snap/freecad/7"}, {"SSL_CERT_FILE", "PYTHONHOME", "LD_LIBRARY_PATH", "PYTHONPATH"}),
    ],
)
def test_a_launchers_variables_reach_only_the_python_that_they_are_for(is_host, snap, kept):
    host = Host("/snap/freecad/7/usr/bin/FreeCAD", "/usr", "linux", {**LAUNCHED, **snap})
    environment = Interpreter("python", "test", is_host=is_host).environment(host)
    assert {name for name, value in LAUNCHED.items() if environment.get(name) == value} == kept
