"""Sizes an axis from its properties, over the stroke that its carriage leaves."""

from dataclasses import replace
from typing import Any, NamedTuple

from ballscrew_wb.axis.axis import Axis
from ballscrew_wb.axis.position import Travel
from ballscrew_wb.axis.survey import Survey, Surveyed
from ballscrew_wb.errors import BallScrewError, InputError, PropertyError, SettingError
from ballscrew_wb.model import session
from ballscrew_wb.model.fit.state import FitState, has_frame
from ballscrew_wb.model.fit.survey import survey_of
from ballscrew_wb.model.fit.travel import Room
from ballscrew_wb.model.objects import AxisObject
from ballscrew_wb.model.placing.axis_line import frame_spacing
from ballscrew_wb.model.proxy import update
from ballscrew_wb.model.settings.keeping import kept_parts
from ballscrew_wb.model.settings.overrules import asked_ways
from ballscrew_wb.model.settings.properties import by_property, read_axis
from ballscrew_wb.outputs.answer import Answer
from ballscrew_wb.sizing.arrange.kept import KeptParts
from ballscrew_wb.sizing.mount.motor_end import end_for_motor
from ballscrew_wb.sizing.pipeline import Sizing, size, with_travel
from ballscrew_wb.text import tr
from ballscrew_wb.worker.waiting import in_background

_LONG_TABLE = 1000  # phases, from which sizing takes long enough to be noticed


class Measured(NamedTuple):
    """What the carriage means for a design."""

    travel: Travel | None = None  # None where only the nut's own ends limit it
    flange_z: float | None = None  # where it takes the nut; None if the nut cannot follow it
    survey: Survey | None = None  # that the design was chosen on

    @classmethod
    def of(cls, obj: AxisObject, fit: FitState, sizing: Sizing, line: Any = None) -> "Measured":
        survey = _survey(obj, fit, line)
        if not has_frame(obj) or not sizing.buildable:
            return cls(survey=survey)
        try:
            room: Room = fit.machine(obj, sizing.buildable.layout, line).room()
        except BallScrewError:  # the check of the fit names the solid that cannot be read
            return cls(survey=survey)
        limits = any(room.stops) and room.is_within_reach and not room.is_stuck(sizing.axis.overtravel)
        return cls(room.travel if limits else None, room.z if room.is_on_carriage else None, survey)


def motor_belongs_at_far_end(obj: AxisObject, fit: FitState, line: Any) -> bool:
    """At the second of the references' ends, whatever `Reversed` then makes of it."""
    if not (survey := _survey(obj, fit, line)):
        return False
    second_end = -1 if obj.Reversed != obj.MotorAtFarEnd else 1
    return end_for_motor(survey, obj.Incline.Value) == second_end


def size_properties(
    obj: AxisObject, fit: FitState | None, line: Any = None, before: Measured | None = None
) -> tuple[Answer, Measured]:
    """Without `fit`, the model is not looked at. `line` is as for `FitState.machine`.

    Saved parts are given up only if they do not fit a frame that has changed since `before`, and others do.
    """
    try:
        survey = _survey(obj, fit, line) if fit else None
        axis, kept = _axis_of(obj, survey), kept_parts(obj)
        sizing = size_with_progress(axis, kept)
        if sizing.offer and before and before.survey not in (None, survey) and not sizing.is_fitted:
            sizing, kept = size_with_progress(axis), None
        measured = Measured.of(obj, fit, sizing, line) if fit else Measured()
        if fit and measured.travel:
            sizing = with_travel(sizing, measured.travel)
            if not sizing.selected or sizing.offer:  # over a shorter stroke, other parts may be better
                again = size_with_progress(replace(axis, travel=measured.travel), kept)
                if again.buildable and (other := Measured.of(obj, fit, again, line)).travel:
                    sizing, measured = with_travel(again, other.travel), other
    except SettingError as error:
        raise by_property(error) from None
    if is_long(axis):
        return in_background(lambda: _with_advice(sizing), session.worker().watcher, _title(axis)), measured
    return Answer.of(sizing), measured


def size_with_progress(axis: Axis, kept: KeptParts | None = None) -> Sizing:
    """As `size`, but a long duty table shows progress and can be cancelled."""
    if not is_long(axis):
        return size(axis, kept)
    return in_background(lambda: size(axis, kept), session.worker().watcher, _title(axis))


def is_long(axis: Axis) -> bool:
    return _phase_count(axis) >= _LONG_TABLE


def _survey(obj: AxisObject, fit: FitState, line: Any) -> Survey | None:
    if not has_frame(obj) or not obj.FitToFrame:
        return None
    try:
        return survey_of(fit.surroundings(obj, line))
    except PropertyError:
        raise
    except InputError:  # the check of the fit names the solid that cannot be read
        return None


def _axis_of(obj: AxisObject, survey: Survey | None) -> Axis:
    axis = read_axis(obj)
    if obj.OnMountingFace:
        axis = axis.changed("axis", standing=True)
    if spacing := frame_spacing(obj):
        axis = axis.changed("axis", spacing=spacing)
    update(obj, SpanFollows=axis.span_follows or (obj.FitToFrame and has_frame(obj)))
    return replace(axis, site=Surveyed(survey, asked_ways(obj))) if survey else axis


def _with_advice(sizing: Sizing) -> Answer:
    answer = Answer.of(sizing)
    _ = answer.advice  # it is kept, and takes longer than the sizing itself
    return answer


def _phase_count(axis: Axis) -> int:
    return len(axis.duty) + 4 * len(axis.moves)


def _title(axis: Axis) -> str:
    return tr("Sizing {count} phases", count=_phase_count(axis))
