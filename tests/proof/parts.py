"""The checks of one part on its own."""

from itertools import combinations
from typing import Any

import cadquery as cq

from ballscrew_wb.catalog.bushings import Bushing
from ballscrew_wb.catalog.nuts import Nut
from ballscrew_wb.catalog.part import THREADS, Record
from ballscrew_wb.geometry.parts import part_bodies
from ballscrew_wb.geometry.stock import Body
from ballscrew_wb.geometry.threads.track import BORE_CLEARANCE
from ballscrew_wb.sizing.layout.shaft import Shaft
from tests.proof import closed_form
from tests.proof.dimensions import dimensions
from tests.proof.masses import check_mass
from tests.proof.measuring import CLOSE_MM, box, boxes_meet, shared_volume, vertex_radii
from tests.proof.result import Result


class Part:
    """A record's solids, plain and with the real thread, with what is measured on them once."""

    def __init__(self, record: Record) -> None:
        self.record = record
        self.is_threaded = record.threaded
        self.plain = part_bodies(record, "plain")
        self.real = part_bodies(record, "real") if self.is_threaded else self.plain
        self.volumes = {"plain": [body.solid.Volume() for body in self.plain]}
        self.volumes["real"] = [self.real[0].solid.Volume()] if self.is_threaded else self.volumes["plain"]
        self.box = box(cq.Compound.makeCompound([body.solid for body in self.plain]))

    def bodies(self, thread: str) -> tuple[Body, ...]:
        return self.real if thread == "real" else self.plain


def check_part(part: Part, result: Result) -> None:
    record = part.record
    result.seen[f"parts: {type(record).__name__}"].add(record)
    for thread in THREADS if part.is_threaded else ("plain",):
        name, bodies = f"{record.part}, {thread}", part.bodies(thread)
        for body, volume in zip(bodies, part.volumes[thread], strict=True):
            whole = len(body.solid.Solids()) == len(body.solid.Shells()) == 1
            result.expect(whole and volume > 0 and body.solid.isValid(), name, f"{body.name} is not one valid solid")
        for dimension, found in dimensions(record, bodies, thread):
            result.expect(found, name, f"not as in the table: {dimension}")
    result.expect(_is_free_of_overlaps(part), record.part, "its solids overlap")
    check_mass(record, sum(part.volumes["real"]), result)
    if isinstance(record, Shaft):
        ratio = part.volumes["real"][0] / closed_form.volume(record)
        result.compare("volume of threaded screw over the closed form", record.part, ratio, 0.01)
    if isinstance(record, Shaft | Nut):
        moved = renumbered(record, part.plain[0].solid, part.real[0].solid)
        result.expect(not moved, record.part, f"the real thread changes {', '.join(moved)}")


def _is_free_of_overlaps(part: Part) -> bool:
    solids = [body.solid for body in part.plain]
    if isinstance(part.record, Bushing) and part.record.units > 1:  # one unit is a part of its own in the sweep
        each = len(solids) // part.record.units
        units = [box(cq.Compound.makeCompound(solids[n : n + each])) for n in range(0, len(solids), each)]
        return not any(boxes_meet(*pair) for pair in combinations(units, 2))
    return not shared_volume(solids)


def renumbered(record: Shaft | Nut, plain: cq.Shape, real: cq.Shape) -> list[str]:
    """The faces and edges, other than the thread's own, that the real thread changes or gives another number."""

    def touches_thread(element: cq.Shape) -> bool:
        radii = vertex_radii(element)
        if isinstance(record, Nut):
            return 2 * min(radii) < record.screw.outer_diameter + BORE_CLEARANCE + CLOSE_MM
        seat = max((end.seat_diameter for end in (record.drive_end, record.far_end) if end), default=0.0)
        return 2 * max(radii) > seat + CLOSE_MM

    def is_same(before: Any, after: Any) -> bool:
        if not touches_thread(before):
            return before.geomType() == after.geomType() and (before.Center() - after.Center()).Length < CLOSE_MM
        if isinstance(before, cq.Face) and before.geomType() == "PLANE":  # a shoulder or an end face changes its size
            return after.geomType() == "PLANE" and abs(before.Center().z - after.Center().z) < CLOSE_MM
        return True

    return [
        f"{kind}{number}"
        for kind, elements in (("Face", cq.Shape.Faces), ("Edge", cq.Shape.Edges))
        for number, pair in enumerate(zip(elements(plain), elements(real), strict=False), start=1)
        if not is_same(*pair)
    ]
