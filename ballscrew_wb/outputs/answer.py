"""The sizing as programs get it: that of `sizing`, which knows nothing of JSON, with `to_json` added."""

from dataclasses import fields
from typing import Any

from ballscrew_wb.axis.axis import Axis
from ballscrew_wb.outputs.design_json import design_json, sizing_json
from ballscrew_wb.sizing import pipeline
from ballscrew_wb.sizing.design import Design


class DesignAnswer(Design):
    def to_json(self, *, in_view: bool = True) -> dict[str, Any]:
        """Without `in_view`, the slow parts are left out: the phases, the curves and the shaft model."""
        return design_json(self, in_view)


class Answer(pipeline.Sizing):
    @classmethod
    def of(cls, sizing: pipeline.Sizing) -> "Answer":
        candidates = tuple(map(_with_json, sizing.candidates))
        answer = cls(sizing.axis, candidates, sizing.keeps, sizing.offer and _with_json(sizing.offer))
        vars(answer)["reach"] = sizing.reach  # it took a search
        return answer

    def to_json(self) -> dict[str, Any]:
        return sizing_json(self)


def size(axis: Axis) -> Answer:
    """Check every part that the axis allows. Raises `InputError` if it allows none."""
    return Answer.of(pipeline.size(axis))


_FIELDS = [item.name for item in fields(Design)]


def _with_json(design: Design) -> DesignAnswer:
    return DesignAnswer(*[getattr(design, name) for name in _FIELDS])
