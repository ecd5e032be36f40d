"""Where the nut is shown: on its carriage, until the user slides it."""

import math
from collections.abc import Iterator

from ballscrew_wb.axis.position import MEASURED_WITHIN_MM
from ballscrew_wb.model.objects import AxisObject
from ballscrew_wb.model.proxy import INTERNAL, Property, update
from ballscrew_wb.sizing.layout.layout import Layout
from ballscrew_wb.text import Text


def nut_properties() -> Iterator[Property]:
    yield Property(
        "NutPosition",
        "App::PropertyDistance",
        "Model",
        Text("The nut's distance from mid-stroke; it stops at the ends of the stroke"),
    )
    for name, kind, tip, start in (
        ("NutHeldAt", "FloatList", Text("While NutPosition is this, the nut stays on its carriage"), [0.0]),
        ("CarriageAt", "FloatList", Text("Where along the line the carriage last took the nut"), None),
        ("NutFromMidSpan", "Bool", Text("NutPosition counts from the middle of the span, as it was saved"), None),
    ):
        yield Property(name, f"App::Property{kind}", "Model", tip, start, flags=INTERNAL)


def stroke_position(obj: AxisObject, layout: Layout) -> float:
    """How far the nut is into its stroke. A carriage may be drawn beyond the stroke, and the nut is then too."""
    low, high = (z - layout.flange_z(0.0) for z in layout.flange_range)
    if not (obj.CarriageAt and _is_held(obj)):
        if (
            obj.NutFromMidSpan and not obj.Stroke.Value and "moves" not in obj.LoadSource
        ):  # as far as it went when it was saved
            low, high = low + obj.Overtravel.Value, high - obj.Overtravel.Value
        else:
            low, high = _zero(obj, layout) - layout.stroke / 2, _zero(obj, layout) + layout.stroke / 2
    return float(min(max(_zero(obj, layout) + obj.NutPosition.Value, low), high))


def follow_carriage(obj: AxisObject, layout: Layout, flange_z: float | None, origin_z: float) -> None:
    """`flange_z` is where the carriage has a place for the nut, if it has one. Moving it takes a slid nut back."""
    if flange_z is None:
        update(obj, CarriageAt=[])
        return
    has_moved = any(abs(origin_z + flange_z - before) > MEASURED_WITHIN_MM for before in obj.CarriageAt)
    update(obj, CarriageAt=[origin_z + flange_z])
    if (_is_held(obj) or has_moved) and not _is_driven(obj):
        position = round(flange_z - layout.flange_z(_zero(obj, layout)), 6)
        update(obj, NutPosition=position, NutHeldAt=[position])


def hold_nut(obj: AxisObject) -> None:
    """Put it back on its carriage at the next recompute."""
    if not _is_held(obj) and not _is_driven(obj):
        obj.NutHeldAt = [obj.NutPosition.Value]
        obj.touch()


def _zero(obj: AxisObject, layout: Layout) -> float:
    """How far into the stroke NutPosition counts from."""
    return layout.stroke / 2 - (layout.stroke_offset if obj.NutFromMidSpan else 0.0)


def _is_held(obj: AxisObject) -> bool:
    return any(math.isclose(z, obj.NutPosition.Value, abs_tol=1e-5) for z in obj.NutHeldAt) and not _is_driven(obj)


def _is_driven(obj: AxisObject) -> bool:
    return "NutPosition" in dict(obj.ExpressionEngine)
