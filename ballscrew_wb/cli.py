"""The `ballscrew` command. Exit 0: a design passes. Exit 1: none does. Exit 2: bad input."""

import argparse
import io
import json
import os
import sys
from collections.abc import Sequence
from dataclasses import MISSING
from pathlib import Path
from typing import Any

from ballscrew_wb import __version__
from ballscrew_wb.catalog.nuts import nuts
from ballscrew_wb.cli_handover import add_handover_commands
from ballscrew_wb.errors import BallScrewError, CadQueryMissing, InputError, SettingError
from ballscrew_wb.inputs.axis_file import read_axis
from ballscrew_wb.inputs.own_parts import read_own_parts
from ballscrew_wb.inputs.sections import section_values
from ballscrew_wb.language import LANGUAGES, language
from ballscrew_wb.outputs.terminal import catalog_text, comparison_text, joint_text, sizing_text
from ballscrew_wb.sizing.comparison import compare
from ballscrew_wb.sizing.hub import Joint, size_joint
from ballscrew_wb.sizing.layout import THREADS, Piece
from ballscrew_wb.sizing.ranking import Sizing, size
from ballscrew_wb.text import tr


def main(arguments: Sequence[str] | None = None) -> int:
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="replace")  # an old console may lack µ or Ø
    options = _parser().parse_args(arguments)
    try:
        with language(options.language):
            status: int = options.run(options)
        sys.stdout.flush()
    except BallScrewError as error:
        print(f"ballscrew: {error}", file=sys.stderr)
        return 2
    except BrokenPipeError:
        # The reader, such as `head`, has seen enough. Keep Python from flushing into the pipe again.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
    except KeyboardInterrupt:
        return 130
    return status


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="ballscrew", description="Size a screw drive and model its parts.")
    parser.add_argument("--version", action="version", version=f"%(prog)s {__version__}")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")

    command = commands.add_parser("size", help="rank the designs for an axis, or check its pinned part")
    command.add_argument("axis", type=Path, metavar="AXIS.toml")
    command.add_argument("--json", action="store_true", help="print every design as JSON")
    command.add_argument("--all", action="store_true", help="list every design, not the first ten")
    command.set_defaults(run=_size)

    command = commands.add_parser("step", help="write the chosen parts as STEP")
    command.add_argument("axis", type=Path, metavar="AXIS.toml")
    command.add_argument("-o", "--output", type=Path, required=True, metavar="OUT.step")
    command.add_argument("--thread", choices=THREADS, default="plain")
    command.add_argument("--split", action="store_true", help="write OUT-ROLE.step for each part")
    command.add_argument("--json", action="store_true", help="print the design and the files as JSON")
    command.set_defaults(run=_step)

    add_handover_commands(commands)

    command = commands.add_parser("catalog", help="list the parts")
    command.add_argument("--json", action="store_true", help="print them as JSON")
    command.add_argument("--parts-folder", type=Path, metavar="FOLDER", help="add your own parts from its CSV files")
    command.set_defaults(run=_catalog)

    command = commands.add_parser("compare", help="show the best ball screw beside the best trapezoidal one")
    command.add_argument("axis", type=Path, metavar="AXIS.toml")
    command.add_argument("--json", action="store_true", help="print both designs as JSON")
    command.set_defaults(run=_compare)

    command = commands.add_parser("bushing", help="size a locking bushing for any shaft")
    for key, described in Joint.settings().items():
        unit = f" [{described.unit}]" if described.unit else ""
        kind: dict[str, Any] = (
            {"action": "store_true"} if described.dimension == "flag" else {"required": described.default is MISSING}
        )
        command.add_argument(_flag(key), help=f"{described.label}{unit}. {described.help}", **kind)
    command.add_argument("-o", "--output", type=Path, metavar="OUT.step", help="write the chosen bushing as STEP")
    command.add_argument("--json", action="store_true", help="print every bushing as JSON")
    command.set_defaults(run=_bushing)

    for command in commands.choices.values():
        command.add_argument("--language", choices=LANGUAGES, default="en", help="of what is printed and written")
    return parser


def _print_json(data: object) -> None:
    print(json.dumps(data, indent=2, allow_nan=False))


def _status(sizing: Sizing) -> int:
    return 0 if sizing.selected else 1


def _size(options: argparse.Namespace) -> int:
    sizing = size(read_axis(options.axis))
    if options.json:
        _print_json(sizing.to_json())
    else:
        print(sizing_text(sizing, len(sizing.candidates) if options.all else 10))
    return _status(sizing)


def _step(options: argparse.Namespace) -> int:
    sizing = size(read_axis(options.axis))
    written = []
    if design := sizing.buildable:
        written = _write_step(
            design.layout.pieces(), options.output, options.axis.stem, thread=options.thread, split=options.split
        )
    if options.json:
        files = [str(path) for path in written]
        _print_json({"schema": 1, "verdict": sizing.verdict, "design": design and design.to_json(), "files": files})
    else:
        print(sizing.verdict)
        print("\n".join(tr("Wrote {path}", path=path) for path in written) or tr("Nothing was written."))
    return _status(sizing)


def _write_step(pieces: Sequence[Piece], target: Path, name: str, **how: Any) -> list[Path]:
    try:
        from ballscrew_wb.geometry.step import write_step
    except ImportError as error:
        raise CadQueryMissing(
            tr('CadQuery cannot be loaded ({cause}); run "pip install cadquery"', cause=error)
        ) from None
    return write_step(pieces, target, name, **how)


def _catalog(options: argparse.Namespace) -> int:
    every = (*nuts(), *read_own_parts(options.parts_folder))
    if options.json:
        _print_json([nut.summary() for nut in every])
    else:
        print(catalog_text(every))
    return 0


def _compare(options: argparse.Namespace) -> int:
    sizings = compare(read_axis(options.axis))
    if options.json:
        _print_json({"schema": 1, **{kind: sizing.nearest.to_json() for kind, sizing in sizings.items()}})
    else:
        print(comparison_text(sizings))
    return min(map(_status, sizings.values()))


def _flag(key: str) -> str:
    return "--" + key.replace("_", "-")


def _bushing(options: argparse.Namespace) -> int:
    given = {key: value for key in Joint.settings() if (value := getattr(options, key)) is not None}
    try:
        designs = size_joint(Joint(**section_values(Joint, given)))
    except SettingError as error:
        raise InputError(f"{_flag(error.key)} {error.problem}") from None
    best = designs[0]
    if options.output and best.passes:
        _write_step([Piece("bushing", best.bushing)], options.output, best.bushing.part)
    if options.json:
        candidates = [design.to_json() for design in designs]
        _print_json({"schema": 1, "selected": candidates[0] if best.passes else None, "candidates": candidates})
    else:
        print(joint_text(designs))
    return 0 if best.passes else 1
