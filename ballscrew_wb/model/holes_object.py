"""A plate of the user's, with the holes for an axis's supports, bracket and nut."""

import math
from collections.abc import Iterator, Sequence
from typing import Any

import FreeCAD
import Part

from ballscrew_wb.errors import BallScrewError, InputError
from ballscrew_wb.model.frame.drilling import Pattern, cutters, is_loose, thin_thread_mm, through_all
from ballscrew_wb.model.frame.plates import frame_in, plate_of
from ballscrew_wb.model.frame.readers import frame_kind
from ballscrew_wb.model.objects import HolesObject
from ballscrew_wb.model.patterns import parts_without_material, patterns_of
from ballscrew_wb.model.placing.carriage import middle_z
from ballscrew_wb.model.proxy import INTERNAL, RESULT, Property, Proxy, report, update
from ballscrew_wb.sizing.layout.layout import ROLES, STANDS
from ballscrew_wb.text import Text, tr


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

    def matches_model(self, obj: HolesObject) -> bool:
        if not (plate := plate_of(obj)) or not obj.Axis:
            return False
        now = _measures(obj, Part.getShape(plate))  # an older document has none to compare
        return all(math.isclose(a, b, rel_tol=1e-6, abs_tol=1e-4) for a, b in zip(obj.DrilledFor, now, strict=False))

    def execute(self, obj: HolesObject) -> None:
        try:
            if not (plate := plate_of(obj)) or not obj.Axis:
                raise InputError(tr("its plate or its axis was deleted; undo that, or delete these holes"))
            shape, frame, roles = Part.getShape(plate), frame_in(obj, obj.Axis), set(obj.Mounted)
            if _carries_standing(obj):
                roles |= {name for name, role in ROLES.items() if role.motion == STANDS}  # a motor may come later
            # The holes stay where they are on a carriage, whether it or the nut is moved.
            nut_z = obj.NutAt[0] + middle_z(shape, frame) if obj.NutAt else None
            patterns = [pattern for role, pattern in patterns_of(obj.Axis, frame, nut_z) if role in roles]
            # Moving the nut recomputes this too, and must not drill it all again.
            measures = _measures(obj, shape)
            job = obj.HoleType, obj.ThroughAll, measures, shape.Area, [p.rounded() for p in patterns]
            if not self._last or self._last[0] != job:
                self._last = job, *_drilled(obj, plate, patterns)
            _, drilled, remarks = self._last
        except (BallScrewError, Part.OCCError) as error:
            report(obj, tr("out of date: {cause}", cause=error))
            return
        report(obj, "")
        for remark in set(remarks) - set(obj.Remarks):
            FreeCAD.Console.PrintWarning(f"{obj.Label}: {remark}\n")
        update(obj, DrilledFor=measures, Remarks=remarks)
        obj.Shape = (
            drilled.Solids[0] if len(drilled.Solids) == 1 and drilled.Solids[0].Placement.isIdentity() else drilled
        )


def _drilled(obj: HolesObject, plate: Any, patterns: Sequence[Pattern]) -> tuple[Any, list[str]]:
    shape, tapped, tools, remarks = Part.getShape(plate), obj.HoleType == "tapped", [], []
    for pattern in patterns:
        if obj.ThroughAll:
            tools += through_all(shape, pattern, tapped=tapped)
        elif found := cutters(shape, plate.Label, pattern, tapped=tapped, anywhere=True):
            tools += found
            if tapped and (depth := thin_thread_mm(shape, pattern)):
                remarks.append(
                    tr(
                        "{part}: {depth:g} mm of thread is less than its bolts are thick. "
                        "Set HoleType to clearance, and use nuts.",
                        part=pattern.label,
                        depth=round(depth, 1),
                    )
                )
            if is_loose(shape, pattern):
                remarks.append(
                    tr(
                        "{part}: the plate's bore is larger than the pilot of Ø{size:g} mm, and does not centre it.",
                        part=pattern.label,
                        size=pattern.holes[0].diameter,
                    )
                )
    for role, fault in (
        parts_without_material(obj.Axis).items() if _carries_standing(obj) and not obj.ThroughAll else ()
    ):
        if role in obj.Mounted:
            raise InputError(fault)
        remarks.append(fault)
    return shape.cut(tools) if tools else Part.makeCompound([shape]), list(dict.fromkeys(remarks))


def _carries_standing(obj: HolesObject) -> bool:
    return frame_kind(obj.Axis).is_known and any(ROLES[role].motion == STANDS for role in obj.Mounted if role in ROLES)


def _measures(obj: HolesObject, plate: Any) -> list[float]:
    """Figures of which one changes with any change of the plate, or of its place beside the axis."""
    corners = [vertex.Point for vertex in plate.Vertexes]
    matrix = frame_in(obj, obj.Axis).toMatrix()
    return [*matrix.A[:12], *sum(corners, FreeCAD.Vector()), sum(corner.Length for corner in corners)]
