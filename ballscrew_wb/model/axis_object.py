"""The axis in a document. Its placement is the design's coordinate system."""

from collections.abc import Iterator
from functools import lru_cache
from typing import Any

import FreeCAD
import Part

from ballscrew_wb.errors import BallScrewError, InputError, SettingError
from ballscrew_wb.model import centreline
from ballscrew_wb.model.properties import by_property, read_axis, setting_properties
from ballscrew_wb.model.proxy import HIDDEN, INTERNAL, RESULT, Property, Proxy, report, update
from ballscrew_wb.model.references import Reference, container_placement, read_feature
from ballscrew_wb.sizing.layout import THREADS
from ballscrew_wb.sizing.ranking import Sizing, size
from ballscrew_wb.text import Text, figure, tr

GRAVITY = FreeCAD.Vector(0, 0, -1)
REFERENCES = ("DriveReference", "FarReference")

_size = lru_cache(maxsize=8)(size)


class ScrewAxis(Proxy):
    type_name = "axis"

    def properties(self) -> Iterator[Property]:
        for name, kind, tip in (
            ("DriveReference", "LinkSubGlobal", Text("A straight edge, or what marks the drive end")),
            ("FarReference", "LinkSubGlobal", Text("What marks the far end")),
            ("DriveOffset", "Distance", Text("From the drive end's reference inwards to its support")),
            ("FarOffset", "Distance", Text("From the far end's reference inwards to its support")),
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
        yield Property(
            "ReferenceCount",
            "App::PropertyInteger",
            "Position",
            Text("How many references were picked, so that a lost one is noticed"),
            flags=HIDDEN,
        )
        yield Property(
            "UpSide",
            "App::PropertyVector",
            "Position",
            Text("The supports' up, in the coordinates of the first reference"),
            flags=HIDDEN,
        )
        yield from setting_properties()
        yield Property(
            "Thread",
            "App::PropertyEnumeration",
            "Model",
            Text("How the thread is modelled"),
            THREADS[0],
            THREADS,
        )
        yield Property(
            "NutPosition",
            "App::PropertyDistance",
            "Model",
            Text("The nut's distance from mid-stroke; it stops at the ends of the stroke"),
        )
        yield Property(
            "InsertedRoles",
            "App::PropertyStringList",
            "Model",
            Text("The parts that this axis has had"),
            flags=INTERNAL,
        )
        for name, kind, tip in (
            ("PartNumber", "String", Text("The chosen or pinned part")),
            ("Passes", "Bool", Text("Whether the part passes every rated check")),
            ("Verdict", "String", Text("The result in a sentence")),
            ("Checks", "StringList", Text("Each check with its value and limit")),
            ("CentreHeight", "Length", Text("From the supports' base to the screw's axis")),
        ):
            yield Property(name, f"App::Property{kind}", "Result", tip, flags=RESULT)

    def attach_to(self, obj: Any) -> None:
        super().attach_to(obj)
        _lock_what_follows(obj)

    def execute(self, obj: Any) -> None:
        _lock_what_follows(obj)
        try:
            placement = _follow_references(obj)
            sizing = _size_properties(obj)
        except BallScrewError as error:
            report(obj, str(error))
            update(obj, Passes=False, PartNumber="", Verdict=str(error), Checks=[])
            return
        report(obj, "")
        _show(obj, sizing, placement)


def sizing_of(obj: Any) -> Sizing:
    """The ranked designs of an axis, as of its last recompute. Raises `InputError` if it has a problem."""
    if obj.Problem:
        raise InputError(f"{obj.Label}: {obj.Problem}")
    return _size_properties(obj)


def references_of(obj: Any) -> list[Reference]:
    links = (getattr(obj, name) for name in REFERENCES)
    return [(link[0], link[1][0] if link[1] else "") for link in links if link]


def global_frame(obj: Any) -> Any:
    return container_placement(obj).multiply(obj.Placement)


def _size_properties(obj: Any) -> Sizing:
    try:
        return _size(read_axis(obj))
    except SettingError as error:
        raise by_property(error) from None


def _lock_what_follows(obj: Any) -> None:
    for name in ("Span", "Incline", "Placement"):
        obj.setEditorMode(name, 1 if obj.ReferenceCount else 0)


def _follow_references(obj: Any) -> Any:
    """Set the span and the incline. Returns the global frame at the references' height, if there are any."""
    references = references_of(obj)
    if len(references) < obj.ReferenceCount:
        raise InputError(
            tr(
                "a reference was deleted; pick {name} again",
                name=next(name for name in REFERENCES if not getattr(obj, name)),
            )
        )
    if not references:
        return None
    features = [read_feature(*reference) for reference in references]
    start, stop = centreline.line_between(features)
    if obj.Reversed:
        start, stop = stop, start
    distance, direction = (stop - start).Length, (stop - start).normalize()
    span = round(distance - obj.DriveOffset.Value - obj.FarOffset.Value, 6)
    if span <= 0:
        raise InputError(
            tr(
                "the offsets leave a span of {span:g} mm between references {distance:g} mm apart; reduce them",
                span=span,
                distance=distance,
            )
        )
    up = features[0].rotation.multVec(obj.UpSide)
    if up.cross(direction).Length < 0.1:
        obj.UpSide = centreline.upward_side(features[0], direction, GRAVITY)
        up = features[0].rotation.multVec(obj.UpSide)
    update(obj, Span=span, Incline=centreline.incline_deg(direction, GRAVITY), ReferenceCount=len(references))
    return centreline.frame(start + direction * obj.DriveOffset.Value, direction, up, obj.Roll.Value)


def _show(obj: Any, sizing: Sizing, frame: Any) -> None:
    design = sizing.buildable
    update(
        obj,
        Passes=bool(sizing.selected),
        PartNumber=design.part if design else "",
        Verdict=sizing.verdict,
        Checks=[
            f"{name}: {check.status}, {figure(check.value)} / {figure(check.limit)} {check.unit}"
            for name, check in sizing.nearest.checks.items()
        ],
    )
    if design:
        update(obj, CentreHeight=design.layout.centre_height)
    placement = obj.Placement
    if frame is not None:
        lift = FreeCAD.Vector(0, obj.CentreHeight.Value if obj.OnMountingFace else 0, 0)
        placement = container_placement(obj).inverse().multiply(frame)
        placement.move(placement.Rotation.multVec(lift))
    obj.Shape = Part.makeLine((0, 0, 0), (0, 0, obj.Span.Value))
    obj.Placement = placement
