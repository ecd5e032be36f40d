"""What goes along with the nut or the screw, and so is not in its way."""

import re
from collections.abc import Callable, Iterator
from typing import Any

import Part
from FreeCAD import Vector

from ballscrew_wb.model.clash.envelopes import Envelope, exact_box
from ballscrew_wb.model.frame.tree import is_link, linked, stock
from ballscrew_wb.model.holes_object import MountingHoles
from ballscrew_wb.model.objects import AxisObject
from ballscrew_wb.model.part_object import parts_of
from ballscrew_wb.model.placing.datums import datums_of
from ballscrew_wb.model.placing.stand_ins import stand_ins
from ballscrew_wb.sizing.layout.layout import ROLES, SLIDES

_GAP_MM = 0.05  # closer than this, two faces lie on each other and two holes are in line
_PLAY_MM = 0.6  # on the radius of a bore that is made for the nut
_FREE_JOINTS = ("Slider", "Screw", "RackPinion", "Gears", "Belt", "Parallel", "Perpendicular", "Angle")


class MovingObjects:
    """The objects that the document ties to the parts that slide, or to those that turn."""

    def __init__(self, axis: AxisObject, motion: str) -> None:
        self._axis = axis
        datum = "NutFlange" if motion == SLIDES else "DriveJournal"
        self._placing = re.compile(rf"\.({datum}|NutPosition)\b" if motion == SLIDES else rf"\.{datum}\b")
        roles = {name for name, role in ROLES.items() if role.motion == motion}
        parts = [part for part in parts_of(axis) if part.Role in roles]
        others = [part for part in parts_of(axis) if part.Role not in roles]
        seeds = [*parts, datums_of(axis).get(datum), *_joined(axis.Document, parts, others)]
        if motion == SLIDES:
            seeds += axis.MovingBodies
            seeds += [obj for obj in axis.InList if MountingHoles.describes(obj) and roles & set(obj.Mounted)]
        self._known = dict.fromkeys([axis, *others], False) | dict.fromkeys(filter(None, seeds), True)

    def __contains__(self, obj: Any) -> bool:
        asked = set()  # a Body and its features ask about each other

        def rides(obj: Any) -> bool:
            if obj not in self._known and obj not in asked:
                asked.add(obj)
                if self._follows(obj, rides):
                    self._known[obj] = True
            return self._known.get(obj, False)

        return rides(obj)

    def _follows(self, obj: Any, rides: Callable[[Any], bool]) -> bool:
        """Whether it is placed by a rider, lies in one, or is made of riders alone."""
        formulas = " ".join(formula for name, formula in obj.ExpressionEngine if re.search("Placement|Offset", name))
        if self._axis in obj.OutList and self._placing.search(formulas):
            return True
        leaders = [
            other for other in obj.OutList if f"{other.Name}.Placement" in formulas.replace(_named(other), other.Name)
        ]
        leaders += filter(None, [obj.getParentGeoFeatureGroup(), obj.getParentGroup()])
        if is_link(obj):
            return any(map(rides, leaders))
        if getattr(obj, "MapMode", "Deactivated") != "Deactivated":
            leaders += linked(obj, "AttachmentSupport") or linked(obj, "Support")
        if obj.isDerivedFrom("PartDesign::Body"):  # its first solid places it; any may be named as moving
            features = [feature for feature in obj.Group if feature.isDerivedFrom("PartDesign::Feature")]
            leaders += features[:1] + [feature for feature in features if self._known.get(feature)]
        leaders += linked(obj, "Profile", "DriveReference", *(("Support",) if "ShapeBinder" in obj.TypeId else ()))
        if hasattr(obj, "Role") or hasattr(obj, "AxisDatum"):  # another axis may ride on this one
            leaders += linked(obj, "Axis")
        made_of = stock(obj)
        return any(map(rides, leaders)) or (bool(made_of) and all(map(rides, made_of)))


def _named(obj: Any) -> str:
    return f"<<{obj.Label}>>"


def _joined(doc: Any, parts: list[Any], others: list[Any]) -> set[Any]:
    """What an Assembly's joints carry along with the parts. A guide that is fixed to the ground stays."""
    features = [obj for obj in doc.findObjects("App::FeaturePython") if not getattr(obj, "Suppressed", False)]
    joints = [
        (obj.JointType, {_component(obj.Reference1), _component(obj.Reference2)} - {None})
        for obj in features
        if hasattr(obj, "JointType") and hasattr(obj, "Reference1") and getattr(obj, "Activated", True)
    ]

    def spread(found: set[Any], pairs: list[set[Any]]) -> set[Any]:
        while more := {obj for pair in pairs if pair & found for obj in pair} - found:
            found |= more
        return found

    ground = {obj for joint in features for obj in linked(joint, "ObjectToGround")}
    ground |= {link for part in others for link in stand_ins(part)}
    ground = spread(ground, [pair for kind, pair in joints if kind == "Fixed"])
    links = {link for part in parts for link in (part, *stand_ins(part))}
    return spread(links, [pair for kind, pair in joints if kind not in _FREE_JOINTS and not pair & ground])


def _component(reference: Any) -> Any:
    """FreeCAD 1.0 names it below the assembly; later ones name it itself."""
    obj, names = reference or (None, ())
    path = names[0].split(".")[:-1] if names else []
    while obj and path and (obj.TypeId.startswith("Assembly::") or obj.isDerivedFrom("App::DocumentObjectGroup")):
        obj = obj.getSubObject(f"{path.pop(0)}.", retType=1)
    return obj


def is_bolted(solid: Any, part: Envelope) -> bool:
    """Whether the solid touches the part, and shares a bolt's line with it or is bored to sit on it."""
    reach = solid.BoundBox
    reach.enlarge(1.0)
    near = [plain for plain in part.plain if reach.intersect(plain.BoundBox)]
    if not near or not (theirs := list(_round_faces(solid))):
        return False
    middle, box = part.shape.Placement.Base, exact_box(Part.makeCompound(part.plain))
    bolts = [
        face.Surface
        for face in _round_faces(part.shape)
        if abs(face.Surface.Axis.z) < 0.5 or middle.distanceToLine(face.Surface.Center, face.Surface.Axis) > _GAP_MM
    ]
    screwed = any(_in_line(face.Surface, bolt.Center, bolt.Axis) for face in theirs for bolt in bolts)
    radii = {face.Surface.Radius for face in _round_faces(part.shape)}
    snug = (face for face in theirs if any(-_GAP_MM < face.Surface.Radius - radius < _PLAY_MM for radius in radii))
    bores = (exact_box(face) for face in snug if _in_line(face.Surface, middle, Vector(0, 0, 1)))
    seated = any(min(bore.ZMax, box.ZMax) - max(bore.ZMin, box.ZMin) > _GAP_MM for bore in bores)
    if not (screwed or seated) or min(solid.distToShape(plain)[0] for plain in near) > _GAP_MM:
        return False
    return screwed or all(solid.common(plain).Volume < 1e-3 for plain in near)


def _round_faces(shape: Any) -> Iterator[Any]:
    return (face for face in shape.Faces if isinstance(face.Surface, Part.Cylinder))


def _in_line(cylinder: Any, point: Any, direction: Any) -> bool:
    parallel = cylinder.Axis.cross(direction).Length < 1e-3
    return bool(parallel and point.distanceToLine(cylinder.Center, cylinder.Axis) < _GAP_MM)
