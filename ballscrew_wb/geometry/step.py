"""STEP files, with names and colours."""

from collections.abc import Sequence
from contextlib import ExitStack
from pathlib import Path

import cadquery as cq
from OCP.Message import Message, Message_PrinterOStream

from ballscrew_wb.errors import BuildError
from ballscrew_wb.files import replacing, safe_name
from ballscrew_wb.geometry.assembly import assembly_of
from ballscrew_wb.sizing.arrange.layout import ROLES, Piece
from ballscrew_wb.text import tr


def write_step(
    pieces: Sequence[Piece],
    target: Path,
    name: str,
    *,
    thread: str = "plain",
    split: bool = False,
    frame: cq.Location | None = None,
) -> list[Path]:
    """Write one assembly, or with `split` a file TARGET-ROLE.step for each part, and return the paths.

    Every part keeps its place, within `frame`. No file is replaced until all are complete.
    """
    # OCCT would print its statistics into the command's output.
    Message.DefaultMessenger_s().RemovePrinters(Message_PrinterOStream.get_type_descriptor_s())
    groups = {target: list(pieces)}
    if split:
        groups = {target.parent / f"{target.stem}-{p.role}{target.suffix or '.step'}": [p] for p in pieces}
    title = safe_name(name)
    if title in ROLES:  # CadQuery wants every name in an assembly to be unique
        title += "_drive"
    with ExitStack() as stack:
        for path, group in groups.items():
            scratch = stack.enter_context(replacing(path))
            assembly_of(group, title, thread, frame).export(str(scratch), "STEP", write_pcurves=False)
            if not _is_complete(scratch):
                raise BuildError(tr("{path}: could not be written in full; is the disk full?", path=path))
    return list(groups)


def _is_complete(path: Path) -> bool:
    with path.open("rb") as file:
        file.seek(max(0, path.stat().st_size - 64))
        return b"END-ISO-10303-21;" in file.read()
