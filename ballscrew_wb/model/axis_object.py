"""The axis in a document. Its placement is the design's coordinate system."""

import math
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

import FreeCAD
import Part

from ballscrew_wb.axis.axis import Axis
from ballscrew_wb.catalog.part import THREADS
from ballscrew_wb.errors import BallScrewError, InputError, PropertyError, SettingError
from ballscrew_wb.model import session
from ballscrew_wb.model.assumed import note_assumed, note_given
from ballscrew_wb.model.frame.mass import bodies_mass_kg
from ballscrew_wb.model.frame.readers import frame_kind
from ballscrew_wb.model.frame.references import container_placement, global_frame, linked_references, same_place
from ballscrew_wb.model.migrations.steps import check_format
from ballscrew_wb.model.objects import AxisObject
from ballscrew_wb.model.placing.axis_line import frame_spacing, idle_properties, line_properties, measure_line, shift_of
from ballscrew_wb.model.placing.carriage import drilled_z
from ballscrew_wb.model.placing.datums import datum_frames, datum_properties
from ballscrew_wb.model.proxy import INTERNAL, RESULT, Property, Proxy, report, update
from ballscrew_wb.model.settings.keeping import keep, keeping_properties, kept_parts, note_new_inputs
from ballscrew_wb.model.settings.properties import assume, bound_settings, by_property, read_axis, setting_properties
from ballscrew_wb.outputs.answer import Answer
from ballscrew_wb.sizing.arrange.kept import KeptParts
from ballscrew_wb.sizing.design import Design
from ballscrew_wb.sizing.layout.layout import Layout
from ballscrew_wb.sizing.pipeline import size
from ballscrew_wb.text import Text, figure, tr
from ballscrew_wb.worker.waiting import in_background

_LONG_TABLE = 1000  # phases, from which sizing takes long enough to be noticed
_BINDING = {described.prop: described for _, _, described in bound_settings() if described.binds_when_given}


class ScrewAxis(Proxy):
    type_name = "axis"
    sizing: Answer | None = None  # of the properties as they are; the parts ask for it many times
    fault: PropertyError | None = None  # of the last recompute, if one property was to blame

    def properties(self) -> Iterator[Property]:
        yield from line_properties()
        yield from setting_properties()
        yield from datum_properties()
        yield from keeping_properties()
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
            "NutHeldAt",
            "App::PropertyFloatList",
            "Model",
            Text("While NutPosition is this, the nut stays on its drilled carriage"),
            flags=INTERNAL,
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
            ("TravelPerTurn", "Distance", Text("Of the nut, for a right-handed turn of the screw about the axis")),
            ("CentreHeight", "Length", Text("From the supports' base to the screw's axis")),
        ):
            yield Property(name, f"App::Property{kind}", "Result", tip, flags=RESULT)

    def attach_to(self, obj: AxisObject) -> None:
        super().attach_to(obj)
        _lock_what_follows(obj)
        session.show_notices()

    def completed(self, obj: AxisObject, added: set[str]) -> None:
        new = (described for _, _, described in bound_settings() if described.prop in added)
        note_assumed(obj, {described.prop: described.default for described in new if described.can_be_assumed})

    def model_changed(self, obj: AxisObject, changed: Any, name: str) -> None:
        """The link to the moving bodies is hidden from FreeCAD's graph, so that they may depend on the axis."""
        super().model_changed(obj, changed, name)
        if name == "Placement" or changed is obj:
            return
        if any(body is changed or changed in body.OutListRecursive for body in obj.MovingBodies):
            try:
                stale = bodies_mass_kg(obj) != obj.BodiesMass.Value
            except BallScrewError:
                stale = not obj.Problem
            if stale:
                obj.touch()

    def restored(self, obj: AxisObject) -> None:
        """The verdict was saved under the rules and ratings of its day, so it is given anew. Nothing is built."""
        with suppress(BallScrewError):  # the next recompute reports it
            check_format(obj)
            if obj.KeptParts:
                note_new_inputs(obj)
            if not obj.Problem and kept_parts(obj) and _phase_count(read_axis(obj)) < _LONG_TABLE:
                _show_verdict(obj, _size_properties(obj))

    def matches_model(self, obj: AxisObject) -> bool:
        if line := measure_line(obj):
            if not same_place(_placement(obj, line.frame), obj.Placement):
                return False
            figures = {"Incline": line.incline, **line.measured, **({} if obj.SpanFollows else {"Span": line.span})}
            if not all(_is_as_measured(obj, *figure) for figure in figures.items()):
                return False
        if not math.isclose(bodies_mass_kg(obj), obj.BodiesMass.Value, rel_tol=1e-4, abs_tol=1e-5):
            return False
        # An expression or a spreadsheet may have changed an input.
        return not (obj.PartNumber and obj.KeptParts) or kept_parts(obj) is not None

    def execute(self, obj: AxisObject) -> None:
        _lock_what_follows(obj)
        try:
            check_format(obj)
            placement = _follow_references(obj)
            update(obj, BodiesMass=FreeCAD.Units.Quantity("1 kg") * bodies_mass_kg(obj))
            sizing = _size_properties(obj)
        except BallScrewError as error:
            self.fault = error if isinstance(error, PropertyError) else None
            report(obj, str(error))
            update(obj, Passes=False, PartNumber="", Verdict=str(error), Checks=[])
            return
        self.fault = None
        report(obj, "")
        _show_verdict(obj, sizing)
        if obj.SpanFollows:
            update(obj, Span=sizing.nearest.layout.span)
        if sizing.buildable or frame_kind(obj).is_known:
            update(obj, SeatShift=shift_of(obj, sizing.nearest.layout))
        _place(obj, sizing.buildable, placement)
        _lock_what_follows(obj)
        if sizing.buildable:
            keep(obj, sizing.buildable.layout)
        self.sizing = sizing

    def onChanged(self, obj: AxisObject, name: str) -> None:
        if name not in ("Label", "Visibility", "InsertedRoles"):
            self.sizing = None
        if self.is_attached and not obj.Document.Transacting:  # undo brings back the record too
            note_given(obj, name)
            if name in _BINDING and getattr(obj, name) == 0:  # as for any optional setting
                assume(obj, _BINDING[name])


def axes_in(doc: Any) -> list[AxisObject]:
    return [obj for obj in doc.findObjects("Part::FeaturePython") if ScrewAxis.describes(obj)]


def sizing_of(obj: AxisObject) -> Answer:
    """The ranked designs of an axis, as of its last recompute. Raises `InputError` if it has a problem."""
    if obj.Problem:
        raise InputError(f"{obj.Label}: {obj.Problem}")
    return getattr(obj.Proxy, "sizing", None) or _size_properties(obj)


def stroke_position(obj: AxisObject, layout: Layout) -> float:
    """How far the nut is into its stroke."""
    return float(min(max(layout.stroke / 2 + obj.NutPosition.Value, 0.0), layout.stroke))


def design_frame(obj: AxisObject, layout: Layout) -> Any:
    """Where any of the axis's designs would have its origin, globally. Each sits in its own way on the frame."""
    shift = shift_of(obj, layout) - _shift(obj) if obj.ReferenceCount else FreeCAD.Vector()
    return global_frame(obj).multiply(FreeCAD.Placement(shift, FreeCAD.Rotation()))


def size_with_progress(axis: Axis, kept: KeptParts | None = None) -> Answer:
    """As `size`, but a long duty table shows progress and can be cancelled."""
    if (count := _phase_count(axis)) < _LONG_TABLE:
        return Answer.of(size(axis, kept))

    def with_advice() -> Answer:
        sizing = Answer.of(size(axis, kept))
        _ = sizing.advice  # it is kept, and takes longer than the sizing itself
        return sizing

    return in_background(with_advice, session.worker().watcher, tr("Sizing {count} phases", count=count))


def _phase_count(axis: Axis) -> int:
    return len(axis.duty) + 4 * len(axis.moves)


def _size_properties(obj: AxisObject) -> Answer:
    try:
        axis = read_axis(obj)
        if obj.OnMountingFace:
            axis = axis.changed("axis", standing=True)
        if spacing := frame_spacing(obj):
            axis = axis.changed("axis", spacing=spacing)
        update(obj, SpanFollows=axis.span_follows)
        return size_with_progress(axis, kept_parts(obj))
    except SettingError as error:
        raise by_property(error) from None


def _lock_what_follows(obj: AxisObject) -> None:
    for name, idle in idle_properties(obj).items():
        obj.setEditorMode(name, int(idle))


def _follow_references(obj: AxisObject) -> Any:
    """Set what they measure. Returns the global frame at the start of their line, if there are any."""
    if not (line := measure_line(obj)):
        return None
    update(obj, Span=line.span, Incline=line.incline, ReferenceCount=len(linked_references(obj)), **line.measured)
    return line.frame


def _placement(obj: AxisObject, frame: Any) -> Any:
    placement = container_placement(obj).inverse().multiply(frame)
    placement.move(placement.Rotation.multVec(_shift(obj)))
    return placement


def _shift(obj: AxisObject) -> Any:
    """A document of the first release has no SeatShift."""
    if frame_kind(obj).is_known:
        return obj.SeatShift
    return FreeCAD.Vector(0, obj.CentreHeight.Value if obj.OnMountingFace else 0, 0)


def _is_as_measured(obj: AxisObject, name: str, value: Any) -> bool:
    saved = getattr(obj, name)
    return name == "UpSide" or abs(getattr(saved, "Value", saved) - value) < 1e-3


def _show_verdict(obj: AxisObject, sizing: Answer) -> None:
    design = sizing.buildable
    if sizing.keeps and sizing.verdict != obj.Verdict and (sizing.offer or not sizing.selected):
        FreeCAD.Console.PrintWarning(f"{obj.Label}: {sizing.verdict}\n")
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


def _place(obj: AxisObject, design: Design | None, frame: Any) -> None:
    if design:
        screw = design.layout.shaft.screw
        travel = -screw.lead if screw.hand == "right" else screw.lead
        update(obj, CentreHeight=design.layout.centre_height, TravelPerTurn=travel)
    placement = obj.Placement if frame is None else _placement(obj, frame)
    obj.Shape = Part.makeLine((0, 0, 0), (0, 0, obj.Span.Value))
    obj.Placement = placement
    if design:
        _stay_on_the_carriage(obj, design.layout)
        frames = datum_frames(design.layout, stroke_position(obj, design.layout))
        update(obj, **{name: placement.multiply(local) for name, local in frames.items()})


def _stay_on_the_carriage(obj: AxisObject, layout: Layout) -> None:
    """NutPosition counts from mid-stroke, which moves with the span."""
    untouched = any(math.isclose(held, obj.NutPosition.Value, abs_tol=1e-5) for held in obj.NutHeldAt)
    if untouched and "NutPosition" not in dict(obj.ExpressionEngine) and (z := drilled_z(obj)) is not None:
        position = round(z - layout.flange_z(), 6)
        update(obj, NutPosition=position, NutHeldAt=[position])
