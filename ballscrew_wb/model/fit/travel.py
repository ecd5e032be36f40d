"""How far a design's nut can travel with all that it carries, and what stops it."""

from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np
from FreeCAD import Vector

from ballscrew_wb.axis.position import MEASURED_WITHIN_MM, Travel
from ballscrew_wb.model.fit import nut_place
from ballscrew_wb.model.fit.carriage import Guided, Stop
from ballscrew_wb.model.fit.drive import placed_parts
from ballscrew_wb.model.fit.moving import is_bolted
from ballscrew_wb.model.fit.solids import Body, along_the_line
from ballscrew_wb.model.fit.surroundings import Surroundings, bodies_of
from ballscrew_wb.model.frame.plates import drilled_nut_z
from ballscrew_wb.model.frame.references import container_placement, global_frame
from ballscrew_wb.model.placing.datums import datums_of
from ballscrew_wb.sizing.layout.fitted import FittedLayout
from ballscrew_wb.sizing.layout.layout import SLIDES, Layout
from ballscrew_wb.sizing.layout.travel import usable_mm

#: A stroke that is not given must be at least this, and this share of the nut's own. Less is a carriage that is stuck.
_LEAST_STROKE_MM, _LEAST_SHARE = 10.0, 0.05


class Room(NamedTuple):
    """Each Z is that of the nut's flange, from the design's origin."""

    z: float  # when the nut is on the carriage as that is drawn
    is_on_carriage: bool  # a place for the nut was found there, and the nut can follow it
    own_range: tuple[float, float]
    stops: tuple[Stop | None, Stop | None]  # back and forward; None where the nut's own end comes first
    bolted: frozenset[Any] = frozenset()  # objects that travel only since they are bolted to the nut

    @property
    def ends(self) -> tuple[float, float]:
        back, forward = self.stops
        return self.z - back.gap if back else self.own_range[0], self.z + forward.gap if forward else self.own_range[1]

    @property
    def travel(self) -> Travel:
        low, high = self.ends
        return Travel(round(high - low, 4), round((low + high - sum(self.own_range)) / 2, 4))

    @property
    def is_within_reach(self) -> bool:
        return self.own_range[0] - MEASURED_WITHIN_MM <= self.z <= self.own_range[1] + MEASURED_WITHIN_MM

    def is_stuck(self, overtravel: float) -> bool:
        least = max(_LEAST_STROKE_MM, _LEAST_SHARE * (self.own_range[1] - self.own_range[0]))
        return any(self.stops) and usable_mm(self.travel, overtravel) < least


class Machine(Guided):
    """One design among its surroundings. `origin` is the design's, in the coordinates of the line."""

    def __init__(self, surroundings: Surroundings, layout: Layout, origin: Any) -> None:
        super().__init__(surroundings)
        self.layout, self.origin = layout, origin

    def room(self) -> Room:
        """Most edits change neither the parts nor the model, so it is remembered."""
        around = self.surroundings
        nut_matters = around.followers or not self.layout.frame.is_known or (around.own and not around.carriage)
        parts = replace(self.layout, stroke=0.0, stroke_offset=0.0)
        question = parts, tuple(self.origin), self._nut_now() if nut_matters else None
        known = self.surroundings.memo.setdefault("rooms", [])
        if not (room := next((room for asked, room in known if asked == question), None)):
            room = self._measured_room()
            known[:] = [(question, room), *known[:7]]
        return room

    def carriage(self, z: float, bolted: frozenset[Any], *, drilled: bool) -> list[Body]:
        """All that travels, with the nut's flange at `z`."""
        around = self.surroundings
        followers = [*around.followers, *(item for item in around.frame if item.occurrence.owner in bolted)]
        shift = z + self.origin.z - self._nut_now()
        return [
            *bodies_of(around.carriage, drilled=drilled),
            *self.blocks(),
            *(body.moved(shift - around.drag_of(item)) for item in followers for body in item.bodies(drilled=drilled)),
        ]

    def frame(self, boxes: Any, bolted: frozenset[Any], *, drilled: bool) -> list[Body]:
        near, blocks = self.surroundings.frame_near(boxes, drilled=drilled), self.blocks()
        return [body for body in near if body.owner not in bolted and body not in blocks]

    def _measured_room(self) -> Room:
        bolted = self._bolted_to_nut()
        z, is_on_carriage = self._nut_place(bool(bolted))
        parts, carriage = placed_parts(self.layout, self.origin, z), self.carriage(z, bolted, drilled=False)
        movers = [*carriage, *(body for part in parts if part.motion == SLIDES for body in part.with_fasteners)]
        frame = self.frame(along_the_line(body.box for body in movers), bolted, drilled=False)
        others = [*frame, *(body for part in parts if part.is_in_the_way for body in part.with_fasteners)]
        (low, high), rail_ends = self.layout.flange_range, self.rail_ends(carriage, frame)
        back, forward = (
            self._first_stop(movers, others, rail_ends[way], way, own - MEASURED_WITHIN_MM)
            for way, own in ((-1, z - low), (1, high - z))
        )
        return Room(z, is_on_carriage, (low, high), (back, forward), bolted)

    def _nut_place(self, is_bolted_on: bool) -> tuple[float, bool]:
        around, layout = self.surroundings, self.layout
        if isinstance(layout, FittedLayout) and layout.fitted.flange_z is not None:
            return layout.fitted.flange_z, True
        bodies, now = bodies_of(around.carriage, drilled=False), self._nut_now()
        before = drilled_nut_z(around.axis, around.line)
        for screw in (self.origin + Vector(x, 0, 0) for x in layout.screw_offsets):
            meshes = [body.mesh for body in bodies if body.is_over(screw.x, layout.nut_mount.width)]
            if (z := nut_place.flange_z(meshes, layout.nut_mount, screw, before)) is not None:
                return round(z - self.origin.z, 6), True
        if around.followers or is_bolted_on or not layout.frame.is_known:
            return now - self.origin.z, False
        if not bodies:
            return sum(layout.flange_range) / 2, False
        # A carriage that cannot hold the nut is taken to have it in its middle.
        middle = (min(body.tight_box[0, 2] for body in bodies) + max(body.tight_box[1, 2] for body in bodies)) / 2
        return float(middle) - self.origin.z - layout.nut_mount.length / 2 + layout.nut.flange_face, False

    def _nut_now(self) -> float:
        """Where the flange was when the document last placed what follows it, along the line."""
        around = self.surroundings
        datum = datums_of(around.axis).get("NutFlange")
        place = global_frame(datum) if datum else container_placement(around.axis).multiply(around.axis.NutFlange)
        return round(float(around.inwards.multVec(place.Base).z), 6)

    def _bolted_to_nut(self) -> frozenset[Any]:
        """A carriage that was drawn round the inserted nut, and that nothing names as one."""
        if self.surroundings.carriage or not self.surroundings.own:
            return frozenset()
        now = self._nut_now()
        sliding = [
            part for part in placed_parts(self.layout, self.origin, now - self.origin.z) if part.motion == SLIDES
        ]
        near = self.surroundings.frame_near(np.array([b.box for part in sliding for b in part.outline]), drilled=True)
        return frozenset(body.owner for body in near if any(is_bolted(body, part) for part in sliding))
