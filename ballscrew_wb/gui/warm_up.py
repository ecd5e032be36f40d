"""Uses the time that a panel is open, so that inserting need not wait."""

from contextlib import suppress
from typing import Any

from ballscrew_wb.errors import BallScrewError
from ballscrew_wb.model import session
from ballscrew_wb.model.axis_object import ScrewAxis
from ballscrew_wb.model.part_object import pieces_of


def warm_up(obj: Any) -> None:
    """Start CadQuery in the background, if it is installed, and have it build the parts of a recomputed axis.

    It never waits, asks or fails. Call it when a panel opens, and again when the design may have changed.
    """
    records = []
    if ScrewAxis.describes(obj) and not obj.Problem:
        with suppress(BallScrewError):  # nothing can be built yet
            records = [piece.record for piece in pieces_of(obj).values()]
    session.worker().warm_up(records, getattr(obj, "Thread", "plain"))
