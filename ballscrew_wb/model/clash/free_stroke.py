"""What is left of the stroke between the clashes, and how to take it."""

import math
from typing import Any

from ballscrew_wb.errors import InputError
from ballscrew_wb.model.clash.envelopes import layout_of
from ballscrew_wb.model.clash.search import Clash, clashes
from ballscrew_wb.model.objects import AxisObject
from ballscrew_wb.model.proxy import update
from ballscrew_wb.text import tr

_TRIES = 4


def position_dependent(axis: AxisObject, found: list[Clash]) -> list[Clash]:
    """The clashes that depend on where the nut is. No change of the stroke clears the others."""
    stroke = round(layout_of(axis).stroke, 4)
    return [clash for clash in found if clash.start > 0 or clash.stop < stroke]


def free_stretch(axis: AxisObject, found: list[Clash]) -> tuple[float, float]:
    """The longest stretch of the present stroke without such a clash."""
    gaps, reached = [], 0.0
    for start, stop in sorted((clash.start, clash.stop) for clash in position_dependent(axis, found)):
        gaps.append((reached, max(start, reached)))
        reached = max(reached, stop)
    return max([*gaps, (reached, layout_of(axis).stroke)], key=lambda gap: gap[1] - gap[0])


def free_stroke(axis: AxisObject, found: list[Clash]) -> int | None:
    """The longest `Stroke` in whole mm that keeps the overtravel from them all. A stroke is centred in the span."""
    middle = layout_of(axis).stroke / 2
    gaps = [max(clash.start - middle, middle - clash.stop) for clash in position_dependent(axis, found)]
    stroke = math.floor(2 * (min(gaps, default=0.0) - axis.Overtravel.Value) + 1e-3)
    return stroke if stroke > 0 else None


def shorten_stroke(axis: AxisObject) -> list[Clash]:
    """Take the free stroke, and return the clashes that remain. If that fails, the axis stays as it was.

    The axis chooses its parts anew for the new stroke, and a longer nut needs a shorter one still.
    """
    before = {name: getattr(axis, name) for name in ("Stroke", "KeptParts", "KeptFor")}
    formula = dict(axis.ExpressionEngine).get("Stroke")
    try:
        found = clashes(axis)
        standing = _pairs(found) - _pairs(position_dependent(axis, found))
        for _ in range(_TRIES):
            if not (stroke := free_stroke(axis, found)):
                break
            axis.setExpression("Stroke", None)
            update(axis, Stroke=stroke)
            found = clashes(axis)
            if _pairs(found) <= standing and not position_dependent(axis, found):
                return found
        raise InputError(tr("No shorter stroke clears {name}; move what is in its way.", name=axis.Label))
    except BaseException:
        for name, value in before.items():
            setattr(axis, name, value)
        axis.setExpression("Stroke", formula)
        axis.Document.recompute()
        raise


def _pairs(found: list[Clash]) -> set[tuple[str, Any]]:
    return {(clash.role, clash.obstacle) for clash in found}
