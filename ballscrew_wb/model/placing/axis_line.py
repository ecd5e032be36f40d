"""Where the references put an axis, and what they tell of its frame."""

import math
from collections.abc import Iterator
from typing import Any, NamedTuple

import FreeCAD

from ballscrew_wb.errors import InputError
from ballscrew_wb.model.frame import centreline
from ballscrew_wb.model.frame.probe import TOUCH_MM
from ballscrew_wb.model.frame.readers import READERS, frame_kind, measure_site
from ballscrew_wb.model.frame.references import REFERENCES, Reference, global_frame, linked_references, read_feature
from ballscrew_wb.model.objects import AxisObject
from ballscrew_wb.model.proxy import HIDDEN, INTERNAL, Property
from ballscrew_wb.sizing.layout.fitted import FittedLayout
from ballscrew_wb.sizing.layout.layout import Layout
from ballscrew_wb.text import Text, tr

GRAVITY = {
    f"{sign}{name}": FreeCAD.Vector(*unit) * (-1 if sign == "-" else 1)
    for name, unit in (("Z", (0, 0, 1)), ("Y", (0, 1, 0)), ("X", (1, 0, 0)))
    for sign in "-+"
}
#: The settings that references measure, so that nobody types them.
MEASURED = ("SeatLength", "DrivePlate", "FarPlate", "SeatHeight", "MotorOnBed")

_ADJUSTMENTS = {name for reader in READERS.values() for name in reader.adjusted_by}
_SIDE_MM = 80.0  # from each of two screws to the side of the frame, where no spacing is given


class Line(NamedTuple):
    span: float
    incline: float
    frame: Any  # global, at the start of the line
    measured: dict[str, Any]  # other properties, by name


def line_properties() -> Iterator[Property]:
    for name, kind, tip in (
        ("DriveReference", "LinkSubGlobal", Text("A straight edge, or what marks the drive end")),
        ("FarReference", "LinkSubGlobal", Text("What marks the far end")),
        ("SecondDriveReference", "LinkSubGlobal", Text("The bore at a second screw's drive end")),
        ("SecondFarReference", "LinkSubGlobal", Text("The bore at a second screw's far end")),
        ("StandFace", "LinkSubGlobal", Text("The face that a seated axis stands on; up is out of it")),
        ("DriveOffset", "Distance", Text("From the drive end's reference inwards to its support")),
        ("FarOffset", "Distance", Text("From the far end's reference inwards to its support")),
        ("SideOffset", "Distance", Text("Moves a seated axis sideways on its bed or its plates")),
        ("UpOffset", "Distance", Text("Moves a seated axis up its end plates")),
        ("Roll", "Angle", Text("Turns the supports and the nut about the screw")),
        ("Reversed", "Bool", Text("Swap the drive end and the far end")),
        (
            "OnMountingFace",
            "Bool",
            Text("The references lie on the mounting face: lift the screw to the supports' centre height"),
        ),
        ("Span", "Length", Text("Unsupported length between the supports")),
        ("Incline", "Angle", Text("Angle above horizontal, seen from the drive end")),
    ):
        yield Property(name, f"App::Property{kind}", "Position", tip)
    for name, kind, tip, flags in (
        ("ReferenceCount", "Integer", Text("How many references were picked, so that a lost one is noticed"), HIDDEN),
        ("ReferenceMarks", "String", Text("What each reference was, so that it can be found again"), INTERNAL),
        ("UpSide", "Vector", Text("The supports' up, in the coordinates of the first reference"), HIDDEN),
        ("SpanFollows", "Bool", Text("The design decides the span"), INTERNAL),
        ("FrameSpacing", "Length", Text("The spacing of two screws that suits the frame"), INTERNAL),
        ("SeatShift", "Vector", Text("From the start of the references' line to the drive support"), INTERNAL),
    ):
        yield Property(name, f"App::Property{kind}", "Position", tip, flags=flags)
    yield Property(
        "Gravity",
        "App::PropertyEnumeration",
        "Position",
        Text("The direction in which things fall"),
        "-Z",
        tuple(GRAVITY),
    )


def idle_properties(obj: AxisObject) -> dict[str, bool]:
    """For each property of the position, whether typing into it would have no effect, as it follows or is unused."""
    placed, by_four_bores = bool(obj.ReferenceCount), obj.ReferenceCount > 2
    adjustable = set(READERS[obj.Seat].adjusted_by)
    if "seat_height" in frame_kind(obj).figures and obj.SeatHeight.Value:  # the face decides both
        adjustable -= {"Roll", "OnMountingFace"}
    if by_four_bores and frame_kind(obj).is_known:
        adjustable -= {"Roll"}
    return {
        **{name: name not in adjustable for name in _ADJUSTMENTS},
        **dict.fromkeys(("Incline", "Placement", *MEASURED), placed),
        "FitToFrame": not placed or not frame_kind(obj).is_known,
        "Span": placed or obj.SpanFollows,
        **dict.fromkeys(("Screws", "ScrewSpacing"), by_four_bores),
    }


def frame_spacing(obj: AxisObject) -> float | None:
    """Between two screws, where the frame decides it."""
    decides = obj.Screws > 1 and not obj.ScrewSpacing.Value and frame_kind(obj).is_known
    return (obj.FrameSpacing.Value or None) if decides else None


def stand_face(obj: AxisObject) -> Reference | None:
    return next(iter(linked_references(obj, ("StandFace",))), None)


def shift_of(obj: AxisObject, layout: Layout) -> Any:
    """From the start of the line to the design's origin, in the axis's coordinates."""
    if isinstance(layout, FittedLayout):
        return FreeCAD.Vector(*layout.fitted.origin)
    lifted = READERS[obj.Seat].lifts or (obj.OnMountingFace and not idle_properties(obj)["OnMountingFace"])
    return FreeCAD.Vector(0, layout.height if lifted else 0, layout.margins[0])


def saved_shift(obj: AxisObject) -> Any:
    """That of the design that placed the axis. A document of the first release has no SeatShift."""
    if frame_kind(obj).is_known:
        return obj.SeatShift
    return FreeCAD.Vector(0, obj.CentreHeight.Value if obj.OnMountingFace else 0, 0)


def line_frame(obj: AxisObject) -> Any:
    """The global frame at the start of the line, from which each design has its own shift."""
    return global_frame(obj).multiply(FreeCAD.Placement(-saved_shift(obj), FreeCAD.Rotation()))


def measure_line(obj: AxisObject) -> Line | None:
    """None without references. Raises `InputError` if they give no line."""
    references = linked_references(obj)
    if len(references) < obj.ReferenceCount:
        raise InputError(
            tr(
                "a reference was deleted; pick {name} again",
                name=next(name for name in REFERENCES if not getattr(obj, name)),
            )
        )
    if not references:
        return None
    return _on_frame(obj, references) if frame_kind(obj).is_known else _bare_line(obj, references[:2])


def _bare_line(obj: AxisObject, references: list[Reference]) -> Line:
    features = [read_feature(*reference) for reference in references]
    start, stop = centreline.line_between(features)
    if obj.Reversed:
        start, stop = stop, start
    span, direction = _between_offsets(obj, (stop - start).Length), (stop - start).normalize()
    side, gravity = obj.UpSide, GRAVITY[obj.Gravity]
    if features[0].rotation.multVec(side).cross(direction).Length < 0.1:
        side = centreline.upward_side(features[0], direction, gravity)
    origin, up = start + direction * obj.DriveOffset.Value, features[0].rotation.multVec(side)
    unmeasured = {
        name: False if name == "MotorOnBed" else 0.0 for name in MEASURED
    }  # of a frame that the axis was on before
    frame = centreline.frame(origin, direction, up, obj.Roll.Value)
    return Line(span, centreline.incline_deg(direction, gravity), frame, {"UpSide": side, **unmeasured})


def _on_frame(obj: AxisObject, references: list[Reference]) -> Line:
    gravity, idle = GRAVITY[obj.Gravity], idle_properties(obj)
    site = measure_site(obj.Seat, references, stand_face(obj), gravity, obj.Screws)
    if (
        obj.FitToFrame
        and any(site.beyond)
        and all(read_feature(*reference).kind == "plane" for reference in references)
    ):
        site = site.whole()
    across = site.up.cross(site.direction)  # reversing must not move it to the other side
    site = site.reversed() if obj.Reversed != obj.MotorAtFarEnd else site
    inwards, side, up, roll = (
        0.0 if idle[name] else getattr(obj, name).Value for name in ("DriveOffset", "SideOffset", "UpOffset", "Roll")
    )
    length = round((site.stop - site.start).Length, 5)
    length = length if idle["DriveOffset"] else _between_offsets(obj, length)
    origin = site.start + site.direction * inwards + across * side + site.up * up
    width = max(round(site.width, 3) - 2 * abs(side), 0.0)
    measured = {
        "SeatLength": length if frame_kind(obj).decides_span else 0.0,
        "LineLength": length,
        "DrivePlate": site.plates[0],
        "FarPlate": site.plates[1],
        "SeatHeight": site.height,
        "MotorOnBed": "motor_on_bed" in frame_kind(obj).figures and site.beyond[0] + inwards > TOUCH_MM,
        "FrameSpacing": 5.0 * math.floor(max(width - 2 * _SIDE_MM, width / 2) / 5 / max(obj.Screws - 1, 1)),
    }
    if site.spacing:
        measured |= {"ScrewSpacing": site.spacing, "Screws": 2}
    frame = centreline.frame(origin, site.direction, site.up, 0.0 if site.height else roll)
    return Line(length, centreline.incline_deg(site.direction, gravity), frame, measured)


def _between_offsets(obj: AxisObject, distance: float) -> float:
    span = round(distance - obj.DriveOffset.Value - obj.FarOffset.Value, 6)
    if span <= 0:
        raise InputError(
            tr(
                "the offsets leave a span of {span:g} mm between references {distance:g} mm apart; reduce them",
                span=span,
                distance=distance,
            )
        )
    return float(span)
