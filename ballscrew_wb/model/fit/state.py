"""What an axis knows of its fit. It measures again only when the model or the design has changed."""

from typing import Any

import FreeCAD
import Part

from ballscrew_wb.errors import BallScrewError, Cancelled
from ballscrew_wb.model import session
from ballscrew_wb.model.builds import built, shape_key
from ballscrew_wb.model.fit.findings import Findings
from ballscrew_wb.model.fit.inspection import clashes_alone, on_frame
from ballscrew_wb.model.fit.scene import Scene
from ballscrew_wb.model.fit.surroundings import Surroundings
from ballscrew_wb.model.fit.travel import Machine
from ballscrew_wb.model.frame.errors import feature_in_error
from ballscrew_wb.model.frame.plates import holes_of_axis
from ballscrew_wb.model.frame.readers import frame_kind
from ballscrew_wb.model.frame.references import same_place
from ballscrew_wb.model.frame.tree import has_copies
from ballscrew_wb.model.members import is_part, name_of, parts_of
from ballscrew_wb.model.objects import AxisObject
from ballscrew_wb.model.placing.axis_line import line_frame, shift_of
from ballscrew_wb.sizing.design import Design
from ballscrew_wb.sizing.layout.layout import Layout
from ballscrew_wb.text import Text, tr


def has_frame(axis: AxisObject) -> bool:
    """Without one, an axis is judged on its loads."""
    return frame_kind(axis).is_known and bool(axis.ReferenceCount)


class FitState:
    def __init__(self) -> None:
        self.findings: Findings | None = None  # of the model as it is; None while they are out of date
        self._surroundings: Surroundings | None = None
        self._is_current = False
        self._last: tuple[object, Findings] | None = None  # what was asked, and the answer

    def model_may_have_changed(self) -> None:
        self._is_current = False

    def forget_model(self) -> None:
        """For when an object is deleted, after which it cannot even be compared."""
        self._is_current, self._surroundings, self._last = False, None, None

    def is_changed_by(self, axis: AxisObject, changed: Any, name: str) -> bool:
        """Whether a change of a property may alter what lies round the drive."""
        if not self._is_current:
            return bool(self.findings)
        if is_part(changed) and changed.Axis is axis:
            return False
        if name == "Visibility":  # it matters only for the original of copies
            return has_copies(changed)
        if changed.isDerivedFrom("Part::Feature"):
            assert self._surroundings
            if any(item.occurrence.source is changed for item in self._surroundings.items):
                return not self._surroundings.shows(changed)
            # A feature of a Body changes nothing until the Body does.
            is_solid = not changed.Shape.isNull() and changed.Shape.countElement("Shell") > 0
            return is_solid and not changed.isDerivedFrom("PartDesign::Feature")
        is_group = changed.hasExtension("App::GeoFeatureGroupExtension") and name == "Placement"
        return bool(is_group or changed.TypeId.startswith("App::Link"))

    def machine(self, axis: AxisObject, layout: Layout, line: Any = None) -> Machine:
        return Machine(self.surroundings(axis, line), layout, shift_of(axis, layout))

    def surroundings(self, axis: AxisObject, line: Any = None) -> Surroundings:
        """`line` is the global frame at the start of the axis's line, if that has just been measured."""
        line, known = line_frame(axis) if line is None else line, self._surroundings
        if not known or not self._is_current or not same_place(known.line, line):
            fresh = Surroundings(axis, line)
            known = self._surroundings = known if known and known.catch_up(fresh) else fresh
            self._is_current = True
        return known

    def inspect(self, axis: AxisObject, design: Design, *, drilled: bool, build: bool = False) -> Findings:
        """`drilled` is as for `Scene`. With `build`, parts that are not inserted are built. It can be cancelled."""
        machine, shapes = self.machine(axis, design.layout), _shapes(axis, design.layout, build)
        holes = [(obj.Name, obj.HoleType, obj.Problem, obj.isValid()) for obj in holes_of_axis(axis)]
        asked = design.axis.asked_stroke, design.axis.overtravel, has_frame(axis), axis.Replaces
        meshes = [(obj.Name, str(obj.Mesh.BoundBox)) for obj in axis.Document.findObjects("Mesh::Feature")]
        question = machine.surroundings, design.layout, machine.room().z, asked, drilled, holes, meshes, sorted(shapes)
        if not self._last or self._last[0] != question:
            scene = Scene(machine, design, shapes, drilled=drilled)
            with session.worker().watcher(tr("Checking {name} for clashes", name=axis.Label)) as tick:
                found = on_frame(scene, tick) if has_frame(axis) else clashes_alone(scene, tick)
            self._last = question, found
        if faulty := feature_in_error(self._last[1].owners):  # it keeps its old shape, so nothing else has changed
            return Findings(doubts=[Text("{name} is in error; mend that feature.", name=faulty.Label)])
        return self._last[1]

    def judge(self, axis: AxisObject, design: Design, *, drilled: bool) -> None:
        """Sets `findings`, and raises nothing."""
        stale = next((part for part in parts_of(axis) if part.Problem), None) if drilled else None
        try:
            if stale:
                self.findings = Findings(doubts=[Text("{name}: {problem}", name=stale.Label, problem=stale.Problem)])
            else:
                self.findings = self.inspect(axis, design, drilled=drilled)
        except Cancelled:
            self.findings = Findings(doubts=[Text("The check was cancelled: recompute the document.")])
        except BallScrewError as error:
            self.findings = Findings(doubts=[Text("{fault}.", fault=str(error))])


def _shapes(axis: AxisObject, layout: Layout, build: bool) -> dict[str, Any]:
    """Of the parts that are built for this design, in their own coordinates."""
    parts, shapes = {name_of(part): part for part in parts_of(axis)}, {}
    for piece in layout.all_pieces():
        part, shape = parts.get(piece.name), Part.Shape()
        if part and part.ShapeKey == shape_key(piece.record, axis.Thread):
            shape = Part.Shape(part.Shape)
            shape.Placement = FreeCAD.Placement()
        elif build and not parts:
            shape.importBrepFromString(built(piece.record, "plain").brep, False)
        if not shape.isNull():
            shapes[piece.name] = shape
    return shapes
