"""How far the carriage can travel between two end plates. It is often longer than the nut, and so meets them first."""

import math
from typing import Any

from ballscrew_wb.axis.place import PLATES
from ballscrew_wb.model.frame.mass import placed_solids
from ballscrew_wb.model.frame.probe import global_shape
from ballscrew_wb.model.frame.references import container_placement, linked_references


def carriage_stroke_mm(axis: Any) -> int | None:
    """With the overtravel at both ends. None without plates, or if no moving body lies in line with them."""
    if axis.Seat not in PLATES or not axis.MovingBodies or not axis.ReferenceCount:
        return None
    inwards = container_placement(axis).multiply(axis.Placement).inverse().toMatrix()
    plate = global_shape(*_solid_of(linked_references(axis)[0])).transformed(inwards).BoundBox
    solids = (solid for body in axis.MovingBodies for obj in placed_solids(body) for solid in global_shape(obj).Solids)
    boxes = [box for solid in solids if _in_line(box := solid.transformed(inwards).BoundBox, plate)]
    if not boxes:
        return None
    length = max(box.ZMax for box in boxes) - min(box.ZMin for box in boxes)
    return max(math.floor(axis.SeatLength.Value - length - 2 * axis.Overtravel.Value + 1e-6), 0)


def _solid_of(reference: tuple[Any, str]) -> tuple[Any, str]:
    obj, path = reference
    return obj, path[: path.rfind(".") + 1].partition(";")[0]


def _in_line(box: Any, plate: Any) -> bool:
    return bool(box.XMin < plate.XMax and box.XMax > plate.XMin and box.YMin < plate.YMax and box.YMax > plate.YMin)
