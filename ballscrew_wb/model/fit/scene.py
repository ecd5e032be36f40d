"""One design in its machine while it is being judged, with what has been found so far."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from functools import cached_property
from typing import Any

import Part

from ballscrew_wb.model.fit.drive import placed_parts
from ballscrew_wb.model.fit.findings import Findings, Misfit
from ballscrew_wb.model.fit.solids import Body, placed
from ballscrew_wb.model.fit.travel import Machine
from ballscrew_wb.model.frame.plates import own_holes, seat_objects, to_drill
from ballscrew_wb.model.frame.references import REFERENCES, linked_references
from ballscrew_wb.sizing.design import Design
from ballscrew_wb.sizing.layout.layout import SLIDES
from ballscrew_wb.text import Text


class Scene:
    """With `drilled`, the plates count as they are; else as they will be once they are drilled for this design.

    `shapes` has the solids of the parts by their names. A part that lacks one counts with its outline.
    """

    def __init__(self, machine: Machine, design: Design, shapes: Mapping[str, Any], *, drilled: bool) -> None:
        self.machine, self.design, self.drilled = machine, design, drilled
        self.axis, self.room = machine.surroundings.axis, machine.room()
        self.parts = placed_parts(design.layout, machine.origin, self.room.z, shapes)
        self.carriage = machine.carriage(self.room.z, self.room.bolted, drilled=drilled)
        self.to_cut: dict[Any, list[Any]] = defaultdict(list)  # the holes that each object still lacks
        self.found = Findings()

    @property
    def sliding(self) -> list[Body]:
        return [body for part in self.parts if part.motion == SLIDES for body in part.outline]

    @cached_property
    def picked(self) -> set[Any]:
        """The objects that place the axis, drilled or not."""
        picked = [obj for obj, _ in linked_references(self.axis, (*REFERENCES, "StandFace"))]
        plates = {to_drill(self.axis, obj) for obj in (*picked, *seat_objects(self.axis))}
        return plates | {holes for plate in plates if (holes := own_holes(self.axis, plate))}

    def fault(self, text: Text, shapes: Iterable[Any] = ()) -> None:
        """`shapes` mark it in the 3D view."""
        shape = placed(Part.makeCompound(listed), self.machine.surroundings.line) if (listed := [*shapes]) else None
        self.found.faults.append(Misfit(text, shape))
