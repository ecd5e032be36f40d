"""The `ballscrew` command."""

from ballscrew_wb.cli.program import main

__all__ = ["main"]
