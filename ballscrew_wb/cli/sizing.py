"""The commands `size`, `compare` and `step`."""

import argparse
from pathlib import Path
from typing import Any

from ballscrew_wb.catalog.part import THREADS
from ballscrew_wb.cli.writing import print_json, write_step_file
from ballscrew_wb.inputs.axis_file import read_axis
from ballscrew_wb.outputs.answer import Answer, compare, size
from ballscrew_wb.outputs.design_json import design_json
from ballscrew_wb.outputs.terminal import comparison_text, sizing_text
from ballscrew_wb.text import tr


def add_sizing_commands(commands: Any) -> None:
    command = commands.add_parser("size", help="rank the designs for an axis, or check its pinned part")
    command.add_argument("axis", type=Path, metavar="AXIS.toml")
    command.add_argument("--json", action="store_true", help="print every design as JSON")
    command.add_argument("--all", action="store_true", help="show every check, figure and design")
    command.set_defaults(run=_size)

    command = commands.add_parser("step", help="write the chosen parts as STEP")
    command.add_argument("axis", type=Path, metavar="AXIS.toml")
    command.add_argument("-o", "--output", type=Path, required=True, metavar="OUT.step")
    command.add_argument("--thread", choices=THREADS, default="plain")
    command.add_argument("--split", action="store_true", help="write OUT-ROLE.step for each part")
    command.add_argument("--json", action="store_true", help="print the design and the files as JSON")
    command.set_defaults(run=_step)

    command = commands.add_parser("compare", help="show the best ball screw beside the best trapezoidal one")
    command.add_argument("axis", type=Path, metavar="AXIS.toml")
    command.add_argument("--json", action="store_true", help="print both designs as JSON")
    command.set_defaults(run=_compare)


def _status(sizing: Answer) -> int:
    return 0 if sizing.selected else 1


def _size(options: argparse.Namespace) -> int:
    sizing = size(read_axis(options.axis))
    if options.json:
        print_json(sizing.to_json())
    else:
        print(sizing_text(sizing, everything=options.all))
    return _status(sizing)


def _step(options: argparse.Namespace) -> int:
    sizing = size(read_axis(options.axis))
    written = []
    if design := sizing.buildable:
        written = write_step_file(
            design.layout.all_pieces(), options.output, options.axis.stem, thread=options.thread, split=options.split
        )
    if options.json:
        files = [str(path) for path in written]
        print_json({"schema": 1, "verdict": sizing.verdict, "design": design and design_json(design), "files": files})
    else:
        print(sizing.verdict)
        print("\n".join(tr("Wrote {path}", path=path) for path in written) or tr("Nothing was written."))
    return _status(sizing)


def _compare(options: argparse.Namespace) -> int:
    sizings = compare(read_axis(options.axis))
    if options.json:
        print_json({"schema": 1, **{kind: design_json(sizing.nearest) for kind, sizing in sizings.items()}})
    else:
        print(comparison_text(sizings))
    return min(map(_status, sizings.values()))
