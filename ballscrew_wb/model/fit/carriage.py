"""What stops a carriage: the frame in its way, and the ends of its guides. No design changes that."""

from collections.abc import Sequence
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from ballscrew_wb.axis.position import MEASURED_WITHIN_MM
from ballscrew_wb.model.fit.contact import Contact, first_contact
from ballscrew_wb.model.fit.guides import Overlap, overlap_of
from ballscrew_wb.model.fit.rails import bearing_block, guiding, runs_of
from ballscrew_wb.model.fit.solids import Body, along_the_line, boxes_meet
from ballscrew_wb.model.fit.surroundings import Surroundings, bodies_of


class Stop(NamedTuple):
    """What ends the travel one way."""

    gap: float  # from where the carriage stands
    mover: Body
    other: Body
    contact: Contact | None  # None where the mover would leave its rail


class Guided:
    def __init__(self, surroundings: Surroundings) -> None:
        self.surroundings = surroundings

    def free_run(self, within: float) -> tuple[float, float]:
        """How far the named carriage can go back and forward without any drive."""
        around, blocks = self.surroundings, self.blocks()
        movers = [*bodies_of(around.carriage, drilled=False), *blocks]
        near = around.frame_near(along_the_line(body.box for body in movers), drilled=False)
        frame = [body for body in near if body not in blocks]
        ends = self.rail_ends(movers, frame)
        back, forward = (self._first_stop(movers, frame, ends[way], way, within) for way in (-1, 1))
        return back.gap if back else np.inf, forward.gap if forward else np.inf

    def blocks(self) -> list[Body]:
        """Bearing blocks under the carriage that are not named with it."""

        def found() -> list[Body]:
            if self.surroundings.screw_travels:  # all that is not named stands with the nut
                return []
            named = bodies_of(self.surroundings.carriage, drilled=False)
            frame_near = partial(self.surroundings.frame_near, drilled=True)
            beside = frame_near(np.array([body.box for body in named]).reshape(-1, 2, 3))
            return [*dict.fromkeys(found for body in beside for found in bearing_block(body, named, frame_near))]

        blocks: list[Body] = self._remembered(("blocks",), found)
        return blocks

    def overlap(self, mover: Body, other: Body) -> Overlap | None:
        return self._remembered(("overlap", mover, other), lambda: overlap_of(mover, other))

    def stops(self, movers: Sequence[Body], others: Sequence[Body], way: int, within: float) -> list[Stop]:
        """Each of the others that is met within that distance, with the mover that meets it first."""
        first: dict[Body, Stop] = {}
        for least, mover, other in _in_the_way(movers, others, way, within):
            limit = first[other].gap if other in first else within
            if least < limit and (contact := self._contact(mover, other, way, limit)):
                first[other] = Stop(contact.gap, mover, other, contact)
        return [*first.values()]

    def rail_ends(self, movers: Sequence[Body], frame: Sequence[Body]) -> dict[int, list[Stop]]:
        """By the way, -1 or +1."""
        runs = {mover: self._remembered(("rails", mover), lambda m=mover: [*runs_of(m, frame)]) for mover in movers}
        guided = guiding(runs)
        return {
            way: [Stop(run.forward if way > 0 else run.back, mover, run.guide, None) for mover, run in guided]
            for way in (-1, 1)
        }

    def _first_stop(
        self, movers: Sequence[Body], others: Sequence[Body], rail_ends: Sequence[Stop], way: int, within: float
    ) -> Stop | None:
        first = None
        for least, mover, other in _in_the_way(movers, others, way, within):
            if least >= within:
                break
            if contact := self._contact(mover, other, way, within):
                first, within = Stop(contact.gap, mover, other, contact), contact.gap
        sooner = (stop for stop in rail_ends if stop.gap < within - MEASURED_WITHIN_MM)
        return min(sooner, key=lambda stop: stop.gap, default=first)

    def _contact(self, mover: Body, other: Body, way: int, within: float) -> Contact | None:
        (low, high), (start, stop) = mover.tight_box.tolist(), other.tight_box.tolist()
        is_beside = any(min(high[n], stop[n]) - max(low[n], start[n]) <= MEASURED_WITHIN_MM for n in (0, 1))
        if is_beside or (start[2] - high[2] if way > 0 else low[2] - stop[2]) >= within - 1e-9:
            return None
        if not (mover.owner and other.owner):  # a part of the drive is another with each design
            return first_contact(mover.mesh, other.mesh, way, within)

        def measured() -> Contact | None:
            overlap = self.overlap(mover, other)
            ignored = overlap.box if overlap and overlap.is_guide else None
            return first_contact(mover.mesh, other.mesh, way, np.inf, ignored)

        contact: Contact | None = self._remembered(("contact", mover, other, way), measured)
        return contact if contact and contact.gap < within else None

    def _remembered(self, key: tuple[Any, ...], work: Any) -> Any:
        memo = self.surroundings.memo
        if key not in memo:
            memo[key] = work()
        return memo[key]


def _in_the_way(
    movers: Sequence[Body], others: Sequence[Body], way: int, within: float
) -> list[tuple[float, Body, Body]]:
    """The pairs whose boxes meet within that distance, with how soon, the nearest first."""
    if not movers or not others:
        return []
    moving, standing = np.array([body.box for body in movers]), np.array([body.box for body in others])
    swept = moving.copy()
    swept[:, int(way > 0), 2] += way * max(within, 0.0)
    front, rear = (1, 0) if way > 0 else (0, 1)
    gaps = way * (standing[None, :, rear, 2] - moving[:, None, front, 2])
    pairs = np.argwhere(boxes_meet(swept[:, None], standing[None])).tolist()
    return sorted(((max(float(gaps[m, n]), 0.0), movers[m], others[n]) for m, n in pairs), key=lambda pair: pair[0])
