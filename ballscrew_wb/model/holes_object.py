"""A plate of the user's, with the holes for an axis's supports, bracket and nut."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

import FreeCAD
import Part

from ballscrew_wb.catalog.supports import FlangeUnit
from ballscrew_wb.errors import BallScrewError, InputError
from ballscrew_wb.model.axis_object import global_frame, sizing_of, stroke_position
from ballscrew_wb.model.datums import piece_placement
from ballscrew_wb.model.frame.drilling import Pattern, carries, cutters, is_loose, through_all
from ballscrew_wb.model.frame.mass import placed_solids
from ballscrew_wb.model.frame.probe import around, extent, global_shape, stretches
from ballscrew_wb.model.frame.references import REFERENCES, container_placement, containers, linked_references
from ballscrew_wb.model.part_object import all_pieces_of
from ballscrew_wb.model.proxy import INTERNAL, RESULT, Property, Proxy, report, update
from ballscrew_wb.sizing.arrange.bolting import holes_of
from ballscrew_wb.sizing.arrange.layout import ROLES, SLIDES, STANDS
from ballscrew_wb.text import Text, tr

_Z = FreeCAD.Vector(0, 0, 1)


class MountingHoles(Proxy):
    """In a Body it is a feature after the tip; elsewhere it stands in for its `Base`."""

    type_name = "holes"
    _last: tuple[Any, Any, list[str]] | None = None  # what was drilled, the result and the remarks

    def properties(self) -> Iterator[Property]:
        yield Property("Axis", "App::PropertyLinkGlobal", "Holes", Text("The axis whose parts are mounted here"))
        yield Property("Base", "App::PropertyLink", "Holes", Text("The plate, unless this is in a Body"))
        yield Property(
            "Mounted", "App::PropertyStringList", "Holes", Text("The roles of the parts that are mounted here")
        )
        yield Property(
            "HoleType",
            "App::PropertyEnumeration",
            "Holes",
            Text("Tapped holes have the tap drill's size; clearance holes match the part's"),
            "tapped",
            ("tapped", "clearance"),
        )
        yield Property(
            "Remarks", "App::PropertyStringList", "Result", Text("What to know of these holes"), flags=RESULT
        )
        yield Property(
            "DrilledFor", "App::PropertyFloatList", "Holes", Text("The plate and the axis as they were"), flags=INTERNAL
        )
        yield Property(
            "NutAt", "App::PropertyFloatList", "Holes", Text("Where on this carriage the nut sits"), flags=INTERNAL
        )
        yield Property(
            "ThroughAll",
            "App::PropertyBool",
            "Holes",
            Text("Unchecked holes through all in their way, as the first release cut them"),
            True,
            flags=INTERNAL,
        )

    def matches_model(self, obj: Any) -> bool:
        if not (plate := _base(obj)) or not obj.Axis:
            return False
        now = _measures(obj, Part.getShape(plate))  # an older document has none to compare
        return all(math.isclose(a, b, rel_tol=1e-6, abs_tol=1e-4) for a, b in zip(obj.DrilledFor, now, strict=False))

    def execute(self, obj: Any) -> None:
        try:
            if not (plate := _base(obj)) or not obj.Axis:
                raise InputError(tr("its plate or its axis was deleted; undo that, or delete these holes"))
            shape, frame, roles = Part.getShape(plate), _frame_in(obj, obj.Axis), set(obj.Mounted)
            if obj.Axis.Seat != "none" and any(ROLES[role].motion == STANDS for role in roles if role in ROLES):
                roles |= {name for name, role in ROLES.items() if role.motion == STANDS}  # a motor may come later
            # The holes stay where they are on a carriage, whether it or the nut is moved.
            nut_z = obj.NutAt[0] + _middle_z(shape, frame) if obj.NutAt else None
            patterns = [pattern for role, pattern in _patterns(obj.Axis, frame, nut_z) if role in roles]
            # Moving the nut recomputes this too, and must not drill it all again.
            job = obj.HoleType, obj.ThroughAll, _measures(obj, shape), shape.Area, [p.rounded() for p in patterns]
            if not self._last or self._last[0] != job:
                self._last = job, *_drilled(obj, plate, patterns)
            _, drilled, remarks = self._last
        except (BallScrewError, Part.OCCError) as error:
            report(obj, tr("out of date: {cause}", cause=error))
            return
        report(obj, "")
        for remark in set(remarks) - set(obj.Remarks):
            FreeCAD.Console.PrintWarning(f"{obj.Label}: {remark}\n")
        update(obj, DrilledFor=_measures(obj, shape), Remarks=remarks)
        obj.Shape = (
            drilled.Solids[0] if len(drilled.Solids) == 1 and drilled.Solids[0].Placement.isIdentity() else drilled
        )


def _drilled(obj: Any, plate: Any, patterns: Sequence[Pattern]) -> tuple[Any, list[str]]:
    shape, tapped, tools, remarks = Part.getShape(plate), obj.HoleType == "tapped", [], []
    for pattern in patterns:
        if obj.ThroughAll:
            tools += through_all(shape, pattern, tapped=tapped)
        elif found := cutters(shape, plate.Label, pattern, tapped=tapped, anywhere=True):
            tools += found
            if is_loose(shape, pattern):
                remarks.append(
                    tr(
                        "{part}: the plate's bore is larger than the pilot of Ø{size:g} mm, and does not centre it.",
                        part=pattern.label,
                        size=pattern.holes[0].diameter,
                    )
                )
    return shape.cut(tools) if tools else Part.makeCompound([shape]), remarks


def _base(holes: Any) -> Any:
    return getattr(holes, "BaseFeature", None) or holes.Base


def _frame_in(obj: Any, axis: Any) -> Any:
    """The axis's frame in the coordinates of the object's shape."""
    return container_placement(obj).inverse().multiply(global_frame(axis))


def _measures(obj: Any, plate: Any) -> list[float]:
    """Figures of which one changes with any change of the plate, or of its place beside the axis."""
    corners = [vertex.Point for vertex in plate.Vertexes]
    matrix = _frame_in(obj, obj.Axis).toMatrix()
    return [*matrix.A[:12], *sum(corners, FreeCAD.Vector()), sum(corner.Length for corner in corners)]


def _middle_z(shape: Any, frame: Any) -> float:
    return sum(extent(shape, frame.Base, frame.Rotation.multVec(_Z))) / 2


def _carrier_z(axis: Any) -> float:
    """Where the nut's flange meets its housing, or a plate."""
    return float(axis.Placement.inverse().multVec(axis.NutFlange.Base).z)


def _patterns(axis: Any, frame: Any, nut_z: float | None = None) -> Iterator[tuple[str, Pattern]]:
    """By role. With `nut_z`, the nut's flange is taken to be there."""
    pieces, layout = all_pieces_of(axis).values(), sizing_of(axis).nearest.layout
    shift = 0.0 if nut_z is None else nut_z - _carrier_z(axis)
    for piece in pieces:
        role = ROLES[piece.role]
        if holes := holes_of(layout, piece):
            piloted = isinstance(piece.record, FlangeUnit)
            placed = replace(piece, z=piece.z + shift) if role.motion == SLIDES else piece
            yield piece.role, Pattern(str(role.label), holes, frame.multiply(piece_placement(placed)), piloted)


def cut_holes(axis: Any, plates: Sequence[Any]) -> list[Any]:
    """Drill each plate for the parts that it carries, and return the drilled objects.

    If `plates` is empty, they are those that the axis is seated on, and the carriage among its moving bodies.
    A hole that would break out of an edge or run along a plate raises `InputError`, and nothing is changed.
    """
    axis.Document.recompute()
    position = axis.NutPosition
    try:
        mounted = _selected(axis, plates) if plates else _seated(axis)
        for plate, roles in mounted.items():
            _try_drilling(axis, plate, roles)
    except BallScrewError:
        update(axis, NutPosition=position)
        axis.Document.recompute()
        raise
    made = [_holes_in(axis, plate, roles) for plate, roles in mounted.items()]
    axis.Document.recompute()
    return made


def _selected(axis: Any, plates: Sequence[Any]) -> dict[Any, list[str]]:
    mounted = {plate: _mounted_on(axis, plate) for plate in (_target(axis, plate) for plate in plates)}
    for plate, roles in mounted.items():
        if not roles:
            raise InputError(
                tr("{name} is neither under a support nor at the nut; select a plate that is", name=plate.Label)
            )
    return mounted


def can_drill(axis: Any) -> bool:
    """Whether the axis knows its plates, so that none need be selected."""
    return any(Part.getShape(obj).Solids for obj in _seats(axis))


def _seats(axis: Any) -> list[Any]:
    """The objects that the axis is seated on. Bores and blocks that only mark its line are none."""
    names = {"none": (), "between": ("StandFace",)}.get(axis.Seat, (*REFERENCES, "StandFace"))
    return [obj for obj, _ in linked_references(axis, names)]


def _seated(axis: Any) -> dict[Any, list[str]]:
    mounted = {}
    if axis.Seat != "none":
        moving = [_target(axis, solid) for body in axis.MovingBodies for solid in placed_solids(body)]
        _slide_nut(axis, [body for body in moving if axis not in _undrilled(axis, body).OutListRecursive])
        plates = dict.fromkeys([*(_target(axis, obj) for obj in _seats(axis)), *moving])
        mounted = {plate: roles for plate in plates if (roles := _mounted_on(axis, plate))}
    if not mounted:
        raise InputError(tr("Select the plates that the supports and the nut are bolted to."))
    return mounted


def _slide_nut(axis: Any, bodies: Sequence[Any]) -> None:
    """Until its flange lies on the carriage that the screw passes through, or its housing is under the carriage."""
    all_pieces_of(axis)  # raises where no design passes
    layout = sizing_of(axis).nearest.layout
    if "NutPosition" in dict(axis.ExpressionEngine):
        return
    frame, housing, now = global_frame(axis), layout.nut_housing, _carrier_z(axis)
    way, radius = frame.Rotation.multVec(_Z), (layout.nut.bolt_circle or layout.nut.body_diameter + 4) / 2
    centre = frame.multVec(FreeCAD.Vector(-layout.spacing / 2, housing.centre_height + 0.5 if housing else 0, 0))
    probes = [centre] if housing else around(centre, way, radius, 8)
    for body in bodies:
        lines = stretches(global_shape(_undrilled(axis, body)), probes, way)
        if sum(map(bool, lines)) > len(probes) / 2:
            start, stop = min(line[0][0] for line in lines if line), max(line[-1][1] for line in lines if line)
            if housing and start <= now <= stop - housing.length:
                return
            target = (start + stop - housing.length) / 2 if housing else start
            position = stroke_position(axis, layout) + target - now
            if 0 <= position <= layout.stroke:
                axis.NutPosition = round(position - layout.stroke / 2, 6)
                axis.Document.recompute()
                return


def _target(axis: Any, plate: Any) -> Any:
    """What is to be drilled: a feature's Body, and a plate as other axes have drilled it."""
    container = plate.getParentGeoFeatureGroup()
    if container and container.isDerivedFrom("PartDesign::Body"):
        plate = container
    while later := next((obj for obj in plate.InList if MountingHoles.describes(obj) and obj.Base is plate), None):
        if later.Axis is axis:
            return later
        plate = later
    return plate


def _own_holes(axis: Any, plate: Any) -> Any:
    """Those that this axis has cut in it before."""
    features = plate.Group if plate.isDerivedFrom("PartDesign::Body") else [plate]
    return next((obj for obj in features if MountingHoles.describes(obj) and obj.Axis is axis), None)


def _undrilled(axis: Any, plate: Any) -> Any:
    return _base(holes) if (holes := _own_holes(axis, plate)) else plate


def _mounted_on(axis: Any, plate: Any) -> list[str]:
    blank = _undrilled(axis, plate)
    shape, patterns = Part.getShape(blank), _patterns(axis, _frame_in(blank, axis))
    return list(dict.fromkeys(role for role, pattern in patterns if shape.Solids and carries(shape, pattern)))


def _try_drilling(axis: Any, plate: Any, roles: list[str]) -> None:
    """Raises `InputError` if it cannot be done."""
    upstream = axis.OutListRecursive
    holders = [plate] if plate.isDerivedFrom("PartDesign::Body") and axis.Seat == "none" else []
    if whole := next((obj for obj in (*holders, *containers(plate)) if obj in upstream), None):
        raise InputError(
            tr(
                "{axis} is placed by the whole of {name}, so holes in it would place themselves; "
                "pick the axis on a face or sketch inside the Body",
                axis=axis.Label,
                name=whole.Label,
            )
        )
    blank, holes = _undrilled(axis, plate), _own_holes(axis, plate)
    for role, pattern in _patterns(axis, _frame_in(blank, axis)):
        if role in roles:
            cutters(Part.getShape(blank), blank.Label, pattern, tapped=not holes or holes.HoleType == "tapped")


def _holes_in(axis: Any, plate: Any, roles: list[str]) -> Any:
    if not (obj := _own_holes(axis, plate)):
        # A Body that places the axis through a Link cannot depend on it, so a drilled copy stands in.
        if plate.isDerivedFrom("PartDesign::Body") and plate not in axis.OutListRecursive:
            obj = plate.newObject("PartDesign::FeaturePython", "MountingHoles")
            MountingHoles().attach_to(obj)
            obj.setEditorMode("Base", 2)
            obj.BaseFeature.Visibility = False
        else:
            obj = MountingHoles.create(axis.Document, "MountingHoles")
            if container := plate.getParentGeoFeatureGroup():
                container.addObject(obj)
            obj.Base, plate.Visibility = plate, False
        obj.Label = tr("{name} drilled", name=plate.Label)
    obj.Axis, obj.Mounted, obj.ThroughAll = axis, roles, False
    if any(ROLES[role].motion == SLIDES for role in roles):
        obj.NutAt = [_carrier_z(axis) - _middle_z(Part.getShape(_base(obj)), _frame_in(obj, axis))]
    return obj
