"""All that a program can rely on outside FreeCAD. Record a release with: python -m tests.released.surface OUT.json"""

import contextlib
import inspect
import io
import json
import re
import sys
import tempfile
from dataclasses import MISSING
from pathlib import Path

import ballscrew_wb
from ballscrew_wb.axis.axis import SECTIONS, Axis
from ballscrew_wb.axis.motion import Phase
from ballscrew_wb.catalog.bushings import bushings
from ballscrew_wb.catalog.covers import covers
from ballscrew_wb.catalog.lookup import find_part
from ballscrew_wb.catalog.nuts import nuts
from ballscrew_wb.catalog.supports import supports
from ballscrew_wb.cli import main
from ballscrew_wb.geometry import build_assembly

#: Between them, these reach every check, result and role.
AXES = {
    "ball": """
        axis = { span = 700, stroke = 300, mounting = "fixed-fixed" }
        motion = { mass = 40, force = 200, speed = 100, dwell = 1 }
        drive = { max_torque = 20, rated_torque = 10, rotor_inertia = 0.001, max_inertia_ratio = 10 }
        select = { part = "SNR SU 02505-4", preload = 0.03, covers = true, supports = "PBUF" }
        accuracy = { positioning = 0.2, backlash = 0.05, stiffness = 50 }
        conditions = { rise = 1 }
    """,
    "trapezoidal": """
        axis = { span = 400 }
        motion = { force = 100, speed = 10 }
        select = { part = "Lasiom FCS Tr28x10(P5)", self_locking = "partial" }
    """,
    "automatic": "axis = { span = 600 }\nmotion = { force = 500, speed = 50 }",
    "hopeless": "axis = { span = 5000 }\nmotion = { force = 500, speed = 2000 }",
}


def printed(*arguments):
    with contextlib.redirect_stdout(io.StringIO()) as text, contextlib.suppress(SystemExit):
        main([str(argument) for argument in arguments])
    return text.getvalue()


def key_paths(data, path=""):
    """Each key of some JSON, with those that lead to it."""
    if isinstance(data, list):
        return {found for item in data for found in key_paths(item, f"{path}[]")}
    if isinstance(data, dict):
        return {found for key, item in data.items() for found in (f"{path}.{key}", *key_paths(item, f"{path}.{key}"))}
    return set()


def parameters(function):
    """Each with its position, unless it has none, and its default."""
    return [
        f"{'*' if item.kind is item.KEYWORD_ONLY else number} {name}"
        + ("" if item.default is item.empty else f"={item.default!r}")
        for number, (name, item) in enumerate(inspect.signature(function).parameters.items())
    ]


def python_names(folder):
    sizing = ballscrew_wb.size(ballscrew_wb.read_axis(folder / "automatic.toml"))
    change = ballscrew_wb.size(ballscrew_wb.read_axis(folder / "hopeless.toml")).advice[0]
    found = {"ballscrew_wb": [*ballscrew_wb.__all__, *(["__version__"] if ballscrew_wb.__version__ else [])]}
    for name, value in (("sizing", sizing), ("design", sizing.selected), ("change", change)):
        found[name] = [attribute for attribute in dir(value) if not attribute.startswith("_")]
    for function in (ballscrew_wb.size, ballscrew_wb.read_axis, build_assembly, main, sizing.selected.to_json):
        found[f"{function.__name__}()"] = parameters(function)
    return found


def flags():
    commands = re.findall(r"^ {4}(\w+) ", printed("--help"), re.MULTILINE)
    return {name: set(re.findall(r"(?<![\w-])--?[a-z][\w-]*", printed(name, "--help"))) for name in commands}


def json_keys(folder):
    runs = {f"size {name}": ("size", folder / f"{name}.toml") for name in AXES}
    runs |= {
        "compare": ("compare", folder / "automatic.toml"),
        "step": ("step", folder / "trapezoidal.toml", "-o", folder / "out.step"),
        "catalog": ("catalog",),
        "bushing": ("bushing", "--shaft", 30, "--torque", 300, "--hub-diameter", 120),
    }
    return {name: key_paths(json.loads(printed(*arguments, "--json"))) for name, arguments in runs.items()}


def file_keys():
    """With the unit of a bare number, the default and each choice."""
    found = {}
    for table in (Axis, Phase, *SECTIONS.values()):
        for key, described in table.settings().items():
            default = "required" if described.default is MISSING else repr(described.default)
            found[f"[{table.name}] {key}"] = [f"unit {described.unit}", f"default {default}", *described.choices]
    return found


def spellings():
    """The ways to pin a nut that name only one."""
    for nut in nuts():
        sizes = (nut.size, nut.size.split("-")[0], nut.size.split("-")[0].lstrip("0"))
        names = [*nut.trade_names, *(f"{prefix} {size}" for prefix in (nut.series, nut.maker, "") for size in sizes)]
        for name in map(str.strip, names):
            with contextlib.suppress(ballscrew_wb.BallScrewError):
                yield f"{name} = {find_part(name).part}"


def part_names():
    every = {"nuts": nuts(), "supports": supports().values(), "bushings": bushings(), "covers": covers()}
    found = {kind: [record.part for record in records] for kind, records in every.items()}
    found["spellings"] = list(spellings())
    found["screws"] = [f"{nut.part} on {nut.screw.maker} {nut.screw.name}" for nut in nuts()]
    found["pairs of supports"] = [f"{s.name} {s.end.name} {s.partner}" for s in supports().values()]
    return found


def surface():
    """For each kind of name, the groups of names. A later release may add to any of them."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for stem, text in AXES.items():
            (folder / f"{stem}.toml").write_text(text, encoding="utf-8")
        found = {"python": python_names(folder), "json": json_keys(folder)}
    found |= {"flags": flags(), "axis file": file_keys(), "parts": part_names()}
    return {kind: {group: sorted(set(names)) for group, names in groups.items()} for kind, groups in found.items()}


if __name__ == "__main__":
    Path(sys.argv[1]).write_text(json.dumps(surface(), indent=0, ensure_ascii=False) + "\n", encoding="utf-8")
