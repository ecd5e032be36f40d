"""The weighed bodies as a carriage: where the nut sits on it, and how far it can travel."""

import math
from collections.abc import Iterator
from typing import Any

import FreeCAD
import Part

from ballscrew_wb.axis.frames import EndPlates
from ballscrew_wb.catalog.part import Rod
from ballscrew_wb.model.frame.plates import frame_in, holes_of_axis, plate_of
from ballscrew_wb.model.frame.probe import TOUCH_MM, around, extent, global_shape, stretches
from ballscrew_wb.model.frame.readers import frame_kind
from ballscrew_wb.model.frame.references import global_frame, linked_references, path_to_owner
from ballscrew_wb.model.frame.tree import within
from ballscrew_wb.model.objects import AxisObject
from ballscrew_wb.model.placing.datums import piece_placement
from ballscrew_wb.sizing.layout.layout import ROLES, STANDS, Layout
from ballscrew_wb.text import Amount, Text

_UP, _ALONG = FreeCAD.Vector(0, 1, 0), FreeCAD.Vector(0, 0, 1)


class Carriage:
    """Everything is in the axis's coordinates."""

    def __init__(self, axis: AxisObject, layout: Layout) -> None:
        self._axis, self._layout = axis, layout
        self._inwards = global_frame(axis).inverse().toMatrix()
        objects = moving_objects(axis) if frame_kind(axis).is_known else []
        self._bodies = {obj: global_shape(obj).transformed(self._inwards) for obj in objects}

    def nut_positions(self) -> Iterator[tuple[Any, float]]:
        """Each body that the screw passes through or that lies over the housing, with the Z for the nut's flange."""
        layout, housing, now = self._layout, self._layout.nut_housing, carrier_z(self._axis)
        centre = FreeCAD.Vector(-layout.spacing / 2, housing.centre_height + 0.5 if housing else 0, 0)
        radius = (layout.nut.bolt_circle or layout.nut.body_diameter + 4) / 2
        probes = [centre] if housing else around(centre, _ALONG, radius, 8)
        for obj, shape in self._bodies.items():
            lines = [line for line in stretches(shape, probes, _ALONG) if line]
            if len(lines) > len(probes) / 2:
                start, stop = min(line[0][0] for line in lines), max(line[-1][1] for line in lines)
                if not housing:
                    yield obj, start
                else:
                    yield obj, now if start <= now <= stop - housing.length else (start + stop - housing.length) / 2

    def stroke_mm(self) -> int | None:
        """About the nut's middle position, with the overtravel at both ends. None if nothing is in the way."""
        layout, solids = self._layout, [solid for shape in self._bodies.values() for solid in shape.Solids]
        if not solids:
            return None
        middle = layout.flange_z()
        # A carriage that does not hold the nut yet is taken to be in the middle when the nut is.
        centred = Part.makeCompound(solids).BoundBox.Center.z + middle - layout.nut_z() - layout.nut_mount.length / 2
        shift, room = middle - next((z for _, z in self.nut_positions()), centred), math.inf

        def gap(moving: Any, standing: Any) -> float:
            behind = standing.Center.z < middle
            return float(moving.ZMin + shift - standing.ZMax if behind else standing.ZMin - moving.ZMax - shift)

        for obstacle in self._obstacles():
            for solid in solids:
                if _in_line(box := solid.BoundBox, obstacle) and gap(box, obstacle) < room:
                    corner = FreeCAD.Vector(obstacle.XMin, obstacle.YMin, box.ZMin - 1)
                    met = solid.common(Part.makeBox(obstacle.XLength, obstacle.YLength, box.ZLength + 2, corner))
                    room = min(room, gap(met.BoundBox, obstacle)) if met.Solids else room
        return max(math.floor(2 * (room - self._axis.Overtravel.Value) + 1e-6), 0) if room < math.inf else None

    def misfit(self) -> Text | None:
        """Why the nut cannot be bolted to it as it is; None if it can."""
        if not self._bodies:
            return None
        if not (housing := self._layout.nut_housing):
            held = any(self.nut_positions())
            return (
                None if held else Text("The screw passes through no weighed body. Give the nut a housing or a plate.")
            )
        top = FreeCAD.Vector(-self._layout.spacing / 2, housing.centre_height, 0)
        gaps = [
            start
            for shape in self._bodies.values()
            for start, stop in stretches(shape, [top + _ALONG * shape.BoundBox.Center.z], _UP)[0]
            if stop > -housing.centre_height
        ]
        if not gaps:
            return Text("No weighed body lies over the nut's housing.")
        if (gap := round(min(gaps), 2)) > TOUCH_MM:
            return Text(
                "The carriage lies {gap} above the nut's housing. Make a spacer, or lower it.", gap=Amount(gap, "mm")
            )
        if gap < -TOUCH_MM:
            return Text(
                "The nut's housing reaches {gap} into the carriage. Raise it, or cut a pocket.", gap=Amount(-gap, "mm")
            )
        return None

    def _obstacles(self) -> Iterator[Any]:
        """The boxes of the end plates and of the parts that stand."""
        for obj, path in linked_references(self._axis) if isinstance(self._layout.frame, EndPlates) else ():
            yield global_shape(obj, path_to_owner(path)).transformed(self._inwards).BoundBox
        for piece in self._layout.all_pieces():
            for solid in piece.record.outline() if ROLES[piece.role].motion == STANDS else ():
                half = (solid.diameter if isinstance(solid, Rod) else solid.width) / 2
                bottom, top = (-half, half) if isinstance(solid, Rod) else (solid.bottom, solid.top)
                box = FreeCAD.BoundBox(-half, bottom, solid.start, half, top, solid.stop)
                yield box.transformed(piece_placement(piece).toMatrix())


def carrier_z(axis: AxisObject) -> float:
    """Where the nut's flange meets its housing, or a plate."""
    return float(axis.Placement.inverse().multVec(axis.NutFlange.Base).z)


def moving_objects(axis: AxisObject) -> list[Any]:
    """The finished objects of its MovingBodies. A Link stands for all that it shows."""
    return list(dict.fromkeys(item.owner for item in within(axis.MovingBodies) if item.source.Shape.Solids))


def middle_z(shape: Any, frame: Any) -> float:
    return sum(extent(shape, frame.Base, frame.Rotation.multVec(_ALONG))) / 2


def drilled_z(axis: AxisObject) -> float | None:
    """Where a drilled carriage has its holes for the nut."""
    for holes in holes_of_axis(axis):
        if holes.NutAt and (plate := plate_of(holes)) and (shape := Part.getShape(plate)).Solids:
            return float(holes.NutAt[0] + middle_z(shape, frame_in(holes, axis)))
    return None


def _in_line(box: Any, other: Any) -> bool:
    across = min(box.XMax, other.XMax) - max(box.XMin, other.XMin)
    return bool(min(across, min(box.YMax, other.YMax) - max(box.YMin, other.YMin)) > TOUCH_MM)
