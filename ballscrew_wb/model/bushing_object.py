"""A locking bushing on any shaft of the model."""

from collections.abc import Iterator
from typing import Any

import FreeCAD

from ballscrew_wb.axis.joint import Joint
from ballscrew_wb.catalog.bushings import Bushing
from ballscrew_wb.errors import BallScrewError, InputError, SettingError
from ballscrew_wb.model.frame.identity import confirm_references
from ballscrew_wb.model.frame.references import (
    Feature,
    Reference,
    as_link,
    container_placement,
    innermost,
    read_feature,
    same_place,
)
from ballscrew_wb.model.part_object import Solid, show
from ballscrew_wb.model.proxy import INTERNAL, RESULT, Property, update
from ballscrew_wb.model.settings.properties import by_property, section_properties, section_values
from ballscrew_wb.sizing.joint import JointDesign, size_joint
from ballscrew_wb.text import Text, tr


class ShaftBushing(Solid):
    type_name = "bushing"

    def properties(self) -> Iterator[Property]:
        yield from super().properties()
        yield Property("ShaftFace", "App::PropertyLinkSubGlobal", "Position", Text("The shaft's cylindrical face"))
        yield Property(
            "Offset", "App::PropertyDistance", "Position", Text("From the middle of the face, along the shaft")
        )
        yield Property("Reversed", "App::PropertyBool", "Position", Text("The screws face the other way"))
        yield Property(
            "ReferenceMarks",
            "App::PropertyString",
            "Position",
            Text("What each reference was, so that it can be found again"),
            flags=INTERNAL,
        )
        yield from section_properties(Joint, "Joint")
        yield Property(
            "Passes", "App::PropertyBool", "Result", Text("Whether the part passes every rated check"), flags=RESULT
        )
        yield Property("Verdict", "App::PropertyString", "Result", Text("The result in a sentence"), flags=RESULT)
        yield Property(
            "MinHubDiameter", "App::PropertyLength", "Result", Text("The least outside of the hub"), flags=RESULT
        )

    def attach_to(self, obj: Any) -> None:
        super().attach_to(obj)
        for name in ("ShaftDiameter", "Placement"):
            obj.setEditorMode(name, 1)

    def restored(self, obj: Any) -> None:
        if not obj.ReferenceMarks:
            confirm_references(obj)

    def record(self, obj: Any) -> Bushing:
        return joint_designs(obj)[0].bushing

    def refresh(self, obj: Any) -> None:
        try:
            confirm_references(obj)
            best = joint_designs(obj)[0]
        except BallScrewError as error:
            update(obj, Passes=False, Verdict=str(error))
            raise
        face, length = _face(obj), best.bushing.length * best.bushing.units
        verdict = best.verdict
        if length / 2 + abs(obj.Offset.Value) > (face.ends[1] - face.ends[0]).Length / 2 + 1e-6:
            verdict += " " + tr("It is {length:g} mm long and overhangs the shaft's face.", length=length)
        least = best.min_hub_diameter if best.passes else None
        update(
            obj, Passes=best.passes, Verdict=verdict, ShaftDiameter=round(face.diameter, 6), MinHubDiameter=least or 0.0
        )
        show(obj, best.bushing, "plain")
        update(obj, Placement=_placement(obj, face, length))

    def matches_model(self, obj: Any) -> bool:
        if not obj.ShapeKey:  # it was never built
            return True
        # Against the saved part, so that a new row of the table is no reason to swap it.
        return any(
            (design.bushing.part, design.passes) == (obj.PartNumber, obj.Passes)
            and same_place(_placement(obj, _face(obj), design.bushing.length * design.bushing.units), obj.Placement)
            for design in joint_designs(obj)
        )


def _placement(obj: Any, face: Feature, length: float) -> Any:
    direction = face.direction * (-1 if obj.Reversed else 1)
    start = face.point + face.direction * obj.Offset.Value - direction * (length / 2)
    placement = FreeCAD.Placement(start, FreeCAD.Rotation(FreeCAD.Vector(0, 0, 1), direction))
    return container_placement(obj).inverse().multiply(placement)


def create_bushing(doc: Any, face: Reference, torque_nm: float = 0.0) -> Any:
    """Add a bushing on a shaft's cylindrical face. It is sized and built when the document recomputes."""
    reference = innermost(*face)
    diameter = _shaft(read_feature(*reference)).diameter
    size_joint(Joint(shaft=diameter, torque=torque_nm, hub_yield=1e4))  # refuses a shaft that no bushing fits
    obj = ShaftBushing.create(doc, "LockingBushing")
    obj.Label = tr("Locking bushing")
    obj.ShaftFace, obj.Torque, obj.ShaftDiameter = as_link(reference), torque_nm, diameter
    return obj


def joint_designs(obj: Any) -> list[JointDesign]:
    try:
        return size_joint(Joint(**{**section_values(obj, Joint), "shaft": round(_face(obj).diameter, 6)}))
    except SettingError as error:
        raise by_property(error, (Joint,)) from None


def _face(obj: Any) -> Feature:
    if not obj.ShaftFace:
        raise InputError(tr("a reference was deleted; pick {name} again", name="ShaftFace"))
    target, elements = obj.ShaftFace
    return _shaft(read_feature(target, elements[0] if elements else ""))


def _shaft(feature: Feature) -> Feature:
    if feature.kind != "cylinder" or feature.diameter <= 0:
        raise InputError(
            tr("{reference} is not the outside of a shaft; pick a cylindrical face", reference=feature.label)
        )
    return feature
