"""Whether the drive fits the frame that it is seated on.

These show only where they fail. A snug fit is no strain, and must not be named as the check closest to its limit.
"""

from ballscrew_wb.sizing.arrange.arrangement import Arrangement
from ballscrew_wb.sizing.arrange.fitting import least_height_mm, thickest_plate_mm
from ballscrew_wb.sizing.check.definition import Easing, check
from ballscrew_wb.sizing.limit import FAIL, Check, at_least, at_most
from ballscrew_wb.text import Text

_PLAY_MM = 0.5  # that the floating bearing takes up


def _misfit(outcome: Check, note: Text | None = None) -> Check | None:
    return outcome._replace(note=note) if outcome.status == FAIL else None


@check(Text("Fit in the frame"), Easing("axis", "length", Text("a screw of at most {value:g} mm")))
def frame_fit(arranged: Arrangement) -> Check | None:
    """Only a screw of a given length can miss its frame."""
    axis, layout = arranged.axis, arranged.layout
    if not axis.seat_length or not axis.fills_frame or not axis.overall_length:
        return None
    needed = layout.span + sum(layout.margins)
    note = Text(
        "this screw needs {needed:g} mm of frame, and this frame needs a screw of {length:g} mm",
        needed=round(needed, 1),
        length=round(layout.shaft.length + axis.seat_length - needed, 1),
    )
    if needed < axis.seat_length and axis.seat != "bed" and layout.end_support:
        return _misfit(at_least(needed, axis.seat_length - _PLAY_MM, "mm"), note)
    return _misfit(at_most(needed, axis.seat_length + (0 if axis.seat == "bed" else _PLAY_MM), "mm"), note)


@check(Text("Plate thickness"), Easing("axis", "drive_plate", Text("a plate of at most {value:g} mm at the drive end")))
def plate(arranged: Arrangement) -> Check | None:
    if arranged.axis.seat != "inside" or (thickest := thickest_plate_mm(arranged.layout)) is None:
        return None
    return _misfit(at_most(arranged.axis.drive_plate, thickest, "mm"), Text("the journal must stand out of the plate"))


@check(Text("Height above the face"), Easing("axis", "seat_height", Text("a height of at least {value:g} mm"), up=True))
def seat_height(arranged: Arrangement) -> Check | None:
    axis = arranged.axis
    if axis.seat != "between" or not axis.seat_height:
        return None
    return _misfit(at_least(axis.seat_height, least_height_mm(axis, arranged.layout), "mm"))


@check(Text("Spacing of the screws"), Easing("axis", "spacing", Text("screws at least {value:g} mm apart"), up=True))
def spacing(arranged: Arrangement) -> Check | None:
    axis = arranged.axis
    return _misfit(at_least(axis.spacing, arranged.layout.width, "mm")) if axis.screws > 1 and axis.spacing else None
