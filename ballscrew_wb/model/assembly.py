"""Puts an axis into an Assembly, with joints. FreeCAD has Assembly from 1.0 on."""

from typing import Any

import FreeCAD

from ballscrew_wb.errors import InputError
from ballscrew_wb.model.actions import insert_parts
from ballscrew_wb.model.members import name_of, parts_of
from ballscrew_wb.model.objects import AxisObject
from ballscrew_wb.model.placing.stand_ins import bind_pitch, place_stand_ins, stand_ins
from ballscrew_wb.model.proxy import HIDDEN
from ballscrew_wb.sizing.layout.layout import ROLES, SLIDES, STANDS, STRETCHES, TURNS
from ballscrew_wb.sizing.layout.piece import piece_name
from ballscrew_wb.text import tr


def add_to_assembly(axis: AxisObject, assembly: Any = None) -> Any:
    """Link the axis's parts into `assembly`, or into a new one, and return it.

    The supports are grounded. The screw turns in them, the nut slides, and one turn moves it one lead.
    """
    try:
        import JointObject
        import UtilsAssembly
    except ImportError:
        raise InputError(tr("This FreeCAD has no Assembly workbench; it comes with FreeCAD 1.0.")) from None
    if any(map(stand_ins, parts_of(axis))):
        raise InputError(tr("{name} is in an assembly already.", name=axis.Label))
    parts = {name_of(part): part for part in insert_parts(axis) if ROLES[part.Role].motion != STRETCHES}
    if not (holder := next((role for role in ("drive_support", "motor") if role in parts), "")):
        raise InputError(tr("{name} has no support for its screw to turn in.", name=axis.Label))
    if assembly is None:
        assembly = axis.Document.addObject("Assembly::AssemblyObject", "Assembly")
        assembly.Type = "Assembly"
    group = UtilsAssembly.getJointGroup(assembly)
    links = {name: _link(assembly, part) for name, part in parts.items()}

    for name in [name for name, part in parts.items() if ROLES[part.Role].motion == STANDS]:
        ground = group.newObject("App::FeaturePython", "GroundedJoint")
        JointObject.GroundedJoint(ground, links[name])
        if FreeCAD.GuiUp:
            JointObject.ViewProviderGroundedJoint(ground.ViewObject)

    def join(kind: str, first: str, second: str, at: str) -> Any:
        """Both connectors lie at the origin of the part `at`, whatever size the parts take."""
        joint = group.newObject("App::FeaturePython", kind)
        JointObject.Joint(joint, JointObject.JointTypes.index(kind))
        if FreeCAD.GuiUp:
            JointObject.ViewProviderJoint(joint.ViewObject)
        for side, role in ((1, first), (2, second)):
            # From 1.1 on, a reference starts at the component and no longer at the assembly.
            by_component = hasattr(UtilsAssembly, "getComponentReference")
            reference = (links[role], ["", ""]) if by_component else (assembly, [f"{links[role].Name}."] * 2)
            setattr(joint, f"Detach{side}", True)
            setattr(joint, f"Reference{side}", reference)
            if role != at:
                joint.setExpression(
                    f"Placement{side}", f"minvert({parts[role].Name}.Placement) * {parts[at].Name}.Placement"
                )
        return joint

    for number in range(1, axis.Screws + 1):
        support, screw, nut = (piece_name(role, number) for role in (holder, "screw", "nut"))
        join("Revolute", support, screw, at=screw)
        join("Slider", support, nut, at=nut)
        bind_pitch(join("Screw", nut, screw, at=nut), axis)
        for name, part in parts.items():
            carrier = {TURNS: screw, SLIDES: nut}.get(ROLES[part.Role].motion, name)
            if part.ScrewNumber == number and carrier != name:
                join("Fixed", carrier, name, at=name)
    axis.Document.recompute()
    return assembly


def _link(assembly: Any, part: Any) -> Any:
    link = assembly.newObject("App::Link", part.Name)
    link.LinkedObject, link.Label = part, part.Label
    link.addProperty("App::PropertyBool", "StandsIn", "Base", tr("This is the part itself, not a copy of it"), HIDDEN)
    link.StandsIn = True
    part.Visibility = False
    place_stand_ins(part)
    return link
