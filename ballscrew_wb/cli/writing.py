"""What several commands write: JSON and STEP."""

import json
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from ballscrew_wb.errors import CadQueryMissing
from ballscrew_wb.sizing.layout.piece import Piece
from ballscrew_wb.text import tr


def print_json(data: object) -> None:
    print(json.dumps(data, indent=2, allow_nan=False))


def write_step_file(pieces: Sequence[Piece], target: Path, name: str, **how: Any) -> list[Path]:
    try:
        from ballscrew_wb.geometry.step import write_step
    except ImportError as error:
        raise CadQueryMissing(
            tr('CadQuery cannot be loaded ({cause}); run "pip install cadquery"', cause=error)
        ) from None
    return write_step(pieces, target, name, **how)
