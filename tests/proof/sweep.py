"""Runs every check on a batch."""

import tempfile
from pathlib import Path

from ballscrew_wb.catalog.bushings import Bushing
from ballscrew_wb.catalog.part import Record
from ballscrew_wb.errors import BallScrewError
from ballscrew_wb.sizing.layout.layout import Layout
from ballscrew_wb.sizing.layout.piece import Piece
from ballscrew_wb.sizing.layout.shaft import Shaft
from tests.proof.cases import Batch
from tests.proof.fit import Fitter
from tests.proof.parts import Part, check_part
from tests.proof.read_back import ReadBack
from tests.proof.result import Result


class Sweep:
    """Builds and checks each part once. Parts without a thread are kept from batch to batch."""

    def __init__(self) -> None:
        self._parts: dict[Record, Part] = {}
        self._exported: set[object] = set()
        self._result = Result()

    def run(self, batch: Batch) -> Result:
        result = self._result = Result()
        fitter = Fitter(self._part, result)
        with tempfile.TemporaryDirectory() as folder:
            read_back = ReadBack(Path(folder))
            for name, case in (*batch.designs, *((record.part, record) for record in batch.loose)):
                try:
                    if isinstance(case, Layout):
                        result.seen["designs"].add(name)
                        fitter.check(name, case)
                        self._export(case.pieces(0.0), read_back)
                    else:
                        self._export(
                            [Piece("bushing" if isinstance(case, Bushing) else "drive_cover", case)], read_back
                        )
                except BallScrewError as error:
                    result.expect(False, name, str(error))
            read_back.check(result)
        self._parts = {record: part for record, part in self._parts.items() if not part.is_threaded and batch.designs}
        return result

    def _part(self, record: Record) -> Part:
        if record not in self._parts:
            self._parts[record] = Part(record)
            check_part(self._parts[record], self._result)
        return self._parts[record]

    def _export(self, pieces: list[Piece], read_back: ReadBack) -> None:
        """Every part goes through STEP once. A bar goes once with its real thread; its other shafts go plain."""
        groups: dict[str, list[Piece]] = {"real": [], "plain": []}
        for piece in pieces:
            record = piece.record
            if record not in self._exported:
                bar = record.screw if isinstance(record, Shaft) else None
                groups["plain" if bar and bar in self._exported else "real"].append(piece)
                self._exported |= {record, bar}
        for thread, group in groups.items():
            if group:
                read_back.write(group, [self._part(piece.record) for piece in group], thread)


_sweep = Sweep()


def run_batch(batch: Batch) -> Result:
    """With the one sweep of this process."""
    return _sweep.run(batch)
