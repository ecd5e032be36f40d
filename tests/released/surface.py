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
from ballscrew_wb.axis.moves import Move
from ballscrew_wb.catalog.bushings import bushings
from ballscrew_wb.catalog.covers import covers
from ballscrew_wb.catalog.drive.couplings import couplings
from ballscrew_wb.catalog.drive.motors import find_motor, motors
from ballscrew_wb.catalog.lookup import find_part
from ballscrew_wb.catalog.nut_housings import nut_housings
from ballscrew_wb.catalog.nuts import nuts
from ballscrew_wb.catalog.supports import supports
from ballscrew_wb.cli import main
from ballscrew_wb.geometry import build_assembly
from ballscrew_wb.inputs.duty.log_settings import LogSettings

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
    "stepper": """
        axis = { seat = "bed", seat_length = 900, motor_on_bed = true, screws = 2, spacing = 400 }
        motion = { mass = 20, speed = 30 }
        motor = { part = "QSH5718-76-28-189" }
        select = { part = "SFU2005", drive_support = "BK12", nut_housing = true, covers = true }
    """,
    "servo": """
        axis = { seat = "inside", seat_length = 600, drive_plate = 12, far_plate = 12, incline = 90 }
        motion = { mass = 10, acceleration = 1000 }
        move = [{ to = 200, time = 3, payload = 2 }, { to = 220, speed = 10, force = 500, dwell = 1 }]
        drive = { ratio = 2 }
        motor = { part = "R88M-G40030 with brake" }
        select = { part = "SFU1605" }
    """,
    "own motor": """
        axis = { seat = "between", span = 500, seat_height = 40, move_file = "moves.csv", decimal_mark = "point" }
        motion = { mass = 10 }
        drive = { rotor_inertia = 5e-5 }
        motor = { kind = "stepper", curve = [[0, 2.1], [300, 1.9], [1500, 0.45]], shaft_diameter = 8 }
        select = { part = "SFU1605" }
    """,
    "misfit": """
        axis = { seat = "inside", seat_length = 600, drive_plate = 40, far_plate = 12, screws = 2, spacing = 20 }
        motion = { mass = 10, speed = 30 }
        select = { part = "SFU1605-900", supports = "BK" }
    """,
    "too low": """
        axis = { seat = "between", span = 500, seat_height = 10 }
        motion = { mass = 10, speed = 30 }
        select = { part = "SFU1605" }
    """,
    "log": """
        axis = { length = 600, duty_file = "log.csv" }
        log = { period = "0.5 s", speed = "Velocity [rpm]", torque = "2 [0.006 Nm]", lead = 10, ratio = 2 }
        select = { part = "SFU1605" }
    """,
}
TABLES = {
    "moves.csv": "to [mm], speed [mm/s], force [kN], dwell [s]\n135, 40, ,\n150, 10, 0.5, 0.5\n",
    "log.csv": "Velocity,Iq\n0,0\n300,20\n600,30\n300,10\n0,0\n-300,-20\n-600,-30\n-300,-10\n0,0\n",
}
#: The attributes that the first release had, and those that the docs have named since. Others may change.
PROMISED = {
    "sizing": "advice axis buildable candidates nearest reason selected smallest suggestions to_json verdict",
    "design": """axis checks failed governing layout nut part passes results self_locking to_json train unrated
        utilisation""",
    "change": "axis text",
    "check": "limit note status unit utilisation value",
}
#: Where each controller's lines have their keys.
CONTROLLERS = {
    "grbl": r"^(\$\d+)=",
    "fluidnc": r"^ *(\w+):",
    "linuxcnc": r"^(\[\w+\]|\w+)",
    "klipper": r"^(\[\w+\]|\w+)",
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
    check = sizing.selected.checks[sizing.selected.governing]
    for name, value in (("sizing", sizing), ("design", sizing.selected), ("change", change), ("check", check)):
        found[name] = [attribute for attribute in PROMISED[name].split() if hasattr(value, attribute)]
    for function in (ballscrew_wb.size, ballscrew_wb.read_axis, build_assembly, main, sizing.selected.to_json):
        found[f"{function.__name__}()"] = parameters(function)
    return found


def flags():
    commands = re.findall(r"^ {4}(\w+) ", printed("--help"), re.MULTILINE)
    return {name: set(re.findall(r"(?<![\w-])--?[a-z][\w-]*", printed(name, "--help"))) for name in commands}


def choices():
    """The values that a flag lists, such as those of --for."""
    return {
        f"{command} {flag}": values.split(",")
        for command in flags()
        for flag, values in re.findall(r"(--[\w-]+) \{(.+?)\}", printed(command, "--help"))
    }


def controller_keys(folder):
    return {
        f"{controller} {letter}": re.findall(
            pattern, printed("settings", folder / "stepper.toml", "--for", controller, "--letter", letter), re.MULTILINE
        )
        for controller, pattern in CONTROLLERS.items()
        for letter in "XZ"
    }


def step_names(folder):
    """The names of the assembly's children. Between them, these two have every role, and a second screw."""
    designs = {
        name: ballscrew_wb.size(ballscrew_wb.read_axis(folder / f"{name}.toml")) for name in ("stepper", "servo")
    }
    return {
        name: [child.name for child in build_assembly(sizing.selected).children] for name, sizing in designs.items()
    }


def json_keys(folder):
    runs = {f"size {name}": ("size", folder / f"{name}.toml") for name in AXES}
    runs |= {
        "compare": ("compare", folder / "automatic.toml"),
        "step": ("step", folder / "trapezoidal.toml", "-o", folder / "out.step"),
        "catalog": ("catalog",),
        "bushing": ("bushing", "--shaft", 30, "--torque", 300, "--hub-diameter", 120),
    }
    return {name: key_paths(json.loads(printed(*arguments, "--json"))) for name, arguments in runs.items()}


def reading_keys(folder):
    """The keys of [axis] that are no settings. A file may be at fault with one, but not for having an unknown key."""
    for key in ("duty_file", "duty_sheet", "move_file", "move_sheet", "decimal_mark"):
        (path := folder / "key.toml").write_text(f'axis = {{ span = 500, {key} = "point" }}', encoding="utf-8")
        try:
            ballscrew_wb.read_axis(path)
        except ballscrew_wb.BallScrewError as error:
            if "not a known key" in str(error):
                continue
        yield key


def file_keys():
    """With the unit of a bare number, the default and each choice."""
    found = {}
    for table in (Axis, Phase, Move, LogSettings, *SECTIONS.values()):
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


def motor_spellings():
    """With and without the maker, and with a brake where there is one."""
    for motor in motors():
        for name in (motor.part, motor.model, f"{motor.model} with brake"):
            with contextlib.suppress(ballscrew_wb.BallScrewError):
                yield f"{name} = {find_motor(name).part}"


def part_names():
    every = {"nuts": nuts(), "supports": supports().values(), "bushings": bushings(), "covers": covers()}
    every |= {"motors": motors(), "couplings": couplings(), "nut housings": nut_housings()}
    found = {kind: [record.part for record in records] for kind, records in every.items()}
    found["spellings"] = list(spellings())
    found["spellings of motors"] = list(motor_spellings())
    found["screws"] = [f"{nut.part} on {nut.screw.maker} {nut.screw.name}" for nut in nuts()]
    found["pairs of supports"] = [f"{s.name} {s.end.name} {s.partner}" for s in supports().values()]
    return found


def surface():
    """For each kind of name, the groups of names. A later release may add to any of them."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for stem, text in AXES.items():
            (folder / f"{stem}.toml").write_text(text, encoding="utf-8")
        for file, text in TABLES.items():
            (folder / file).write_text(text, encoding="utf-8")
        found = {"python": python_names(folder), "json": json_keys(folder), "step": step_names(folder)}
        found["controllers"] = controller_keys(folder)
        found["axis file"] = {**file_keys(), "[axis]": list(reading_keys(folder))}
    found |= {"flags": flags(), "choices": choices(), "parts": part_names()}
    return {kind: {group: sorted(set(names)) for group, names in groups.items()} for kind, groups in found.items()}


if __name__ == "__main__":
    Path(sys.argv[1]).write_text(json.dumps(surface(), indent=0, ensure_ascii=False) + "\n", encoding="utf-8")
