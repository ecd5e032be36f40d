"""The parts of a design where they are, and the room that each takes while the nut travels."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import FreeCAD
import Part

from ballscrew_wb.catalog.covers import OpenCover
from ballscrew_wb.catalog.supports import FlangeUnit
from ballscrew_wb.model.fit.solids import ALONG, Body, exact_box, outline_solids, placed, prisms, simple_solid
from ballscrew_wb.model.frame.drilling import Pattern
from ballscrew_wb.model.members import piece_label
from ballscrew_wb.model.placing.datums import piece_placement
from ballscrew_wb.sizing.layout.layout import ROLES, SLIDES, STANDS, STRETCHES, Layout
from ballscrew_wb.sizing.layout.piece import Piece
from ballscrew_wb.text import Text


class SweptSolid(NamedTuple):
    """A solid that a part passes through. At the start of the stroke, the part fills it from `near` to `far` in Z."""

    solid: Any
    near: float | None = None  # None for an end that does not travel
    far: float | None = None

    def blocked(self, low: float, high: float, stroke: float) -> tuple[float, float]:
        """The part of the stroke in which the part meets what lies in this solid between two heights."""
        start = 0.0 if self.far is None else max(low - self.far, 0.0)
        return start, stroke if self.near is None else min(high - self.near, stroke)


@dataclass(eq=False)
class PlacedPart:
    piece: Piece
    placement: Any
    shape: Any = None  # as it was built, in its own coordinates; without it, its outline stands in

    @property
    def label(self) -> Text:
        return piece_label(self.piece)

    @property
    def motion(self) -> str:
        return ROLES[self.piece.role].motion

    @property
    def is_in_the_way(self) -> bool:
        """Whether it stands where the carriage may meet it. The screw and its covers run through the nut."""
        return self.motion not in (SLIDES, STRETCHES) and self.piece.role != "screw"

    @property
    def pattern(self) -> Pattern:
        holes = [hole for hole in self.piece.holes() if not hole.in_slot]
        return Pattern(self.label, holes, self.placement, isinstance(self.piece.record, FlangeUnit))

    @cached_property
    def outline(self) -> list[Body]:
        solids = (placed(solid, self.placement) for solid in outline_solids(self.piece.record))
        return [Body(self.label, solid, role=self.piece.role) for solid in solids]

    @cached_property
    def with_fasteners(self) -> list[Body]:
        """Its outline, and what of its bolts stands out beyond their wall. Those end the travel too."""
        beyond = self.piece.fixing.beyond if self.piece.fixing else ()
        solids = (placed(simple_solid(slab), self.placement) for slab in beyond)
        return [*self.outline, *(Body(self.label, solid, role=self.piece.role) for solid in solids)]

    @cached_property
    def solids(self) -> list[Any]:
        """Without any thread. A part that slides has no holes either."""
        if self.shape is None or self.motion not in (STANDS, SLIDES):
            return [body.solid for body in self.outline]
        own = self.shape.Solids if self.motion == STANDS else prisms(self.shape)
        return [placed(solid, self.placement) for solid in own]

    def swept(self, position: float, stroke: float) -> list[SweptSolid]:
        """Over the whole stroke. The nut now stands `position` mm into it."""
        if self.motion not in (SLIDES, STRETCHES):
            return [SweptSolid(solid) for solid in self.solids]
        return [self._swept(solid, position, stroke) for solid in self.solids]

    def beside_carriage(self, position: float, stroke: float) -> list[Any]:
        """All that it fills at some time, as the carriage sees it. A cover is steepest where it is shortest."""
        if not isinstance(opened := self.piece.record, OpenCover):
            return self.solids
        closing = stroke - position if self.piece.flipped else position
        closing, wide = min(closing, opened.length - 1), opened.cover.outer_diameter / 2
        cone = Part.makeCone(wide, opened.cover.bore / 2, opened.length - closing, ALONG * closing)
        return [placed(s, self.placement) for s in (cone, Part.makeCylinder(wide, stroke, ALONG * (closing - stroke)))]

    def _swept(self, solid: Any, position: float, stroke: float) -> SweptSolid:
        box = exact_box(solid)
        near: float | None = box.ZMin - position
        far: float | None = box.ZMax - position
        if self.motion == STRETCHES:  # a cover's origin is at its support
            near, far = (near, None) if self.piece.flipped else (None, far)
        low, high = box.ZMin if near is None else near, box.ZMax if far is None else far + stroke
        end = min(solid.Faces, key=lambda face: face.CenterOfMass.z)
        return SweptSolid(end.translated(ALONG * (low - box.ZMin)).extrude(ALONG * max(high - low, 1e-3)), near, far)


def placed_parts(
    layout: Layout, origin: Any, flange_z: float, shapes: Mapping[str, Any] | None = None
) -> list[PlacedPart]:
    """`origin` is the design's, and `flange_z` counts from it. `shapes` has the built parts, by their names."""
    frame = FreeCAD.Placement(origin, FreeCAD.Rotation())
    return [
        PlacedPart(piece, frame.multiply(piece_placement(piece)), (shapes or {}).get(piece.name))
        for piece in layout.all_pieces(flange_z - layout.flange_z(0.0))
    ]
