"""Reads the arguments and runs a command. Exit 0: a design passes. Exit 1: none does. Exit 2: bad input."""

import argparse
import io
import os
import sys
from collections.abc import Sequence

from ballscrew_wb.cli.handover import add_handover_commands
from ballscrew_wb.cli.parts import add_part_commands
from ballscrew_wb.cli.sizing import add_sizing_commands
from ballscrew_wb.errors import BallScrewError
from ballscrew_wb.language import LANGUAGES, language
from ballscrew_wb.version import __version__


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

    for add_commands in (add_sizing_commands, add_handover_commands, add_part_commands):
        add_commands(commands)
    for command in commands.choices.values():
        command.add_argument("--language", choices=LANGUAGES, default="en", help="of what is printed and written")
    return parser
