"""Sizes an axis: every part is checked, and the designs are ranked."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from ballscrew_wb.sizing.advice import Change, advise
from ballscrew_wb.sizing.axis import Axis
from ballscrew_wb.sizing.check import verdict_text
from ballscrew_wb.sizing.design import Design
from ballscrew_wb.sizing.evaluate import evaluate
from ballscrew_wb.sizing.shortlist import shortlist
from ballscrew_wb.text import tr

SCHEMA = 1


@dataclass(frozen=True)
class Sizing:
    axis: Axis = field(repr=False)
    candidates: tuple[Design, ...]  # best first, failing ones included; never empty

    @property
    def selected(self) -> Design | None:
        """The best design, if it passes."""
        return self.candidates[0] if self.candidates[0].passes else None

    @cached_property
    def nearest(self) -> Design:
        """The selected design, or else the one that is least past its limits."""
        return self.selected or min(self.candidates, key=lambda design: round(design.utilisation, 9))

    @property
    def buildable(self) -> Design | None:
        """The design whose parts are modelled: the selected one, or a pinned one even though it fails."""
        return self.candidates[0] if self.axis.pinned else self.selected

    @cached_property
    def advice(self) -> tuple[Change, ...]:
        """When nothing passes, changes that make the nearest design pass."""
        return () if self.selected else advise(self.nearest)

    @property
    def verdict(self) -> str:
        sentence = verdict(self.nearest)
        if self.selected and self.selected.unrated:
            surest = min((design for design in self.candidates if design.passes), key=lambda d: len(d.unrated))
            if surest is not self.selected:
                sentence += " " + tr("{part} also passes, and is more fully rated.", part=surest.part)
        return sentence if self.buildable else tr("No design passes. The nearest: {verdict}", verdict=sentence)

    def to_json(self) -> dict[str, Any]:
        candidates = [design.to_json(in_view=design is self.nearest) for design in self.candidates]
        return {
            "schema": SCHEMA,
            "selected": candidates[0] if self.selected else None,
            "verdict": self.verdict,
            "nearest": None if self.selected else self.nearest.part,
            "advice": [str(change.text) for change in self.advice],
            "candidates": candidates,
        }


def size(axis: Axis) -> Sizing:
    """Check every part that the axis allows. Raises `InputError` if it allows none."""
    return Sizing(axis, tuple(sorted(evaluate(axis, shortlist(axis)), key=_rank)))


def verdict(design: Design) -> str:
    return verdict_text(design.part, design.passes, design.governing, design.checks[design.governing], design.unrated)


def _rank(design: Design) -> tuple[Any, ...]:
    nut = design.nut
    return (
        not design.passes,
        nut.screw.diameter,
        (nut.style != "flange", nut.double, nut.screw.make != "rolled"),
        bool(design.unrated),
        round(design.utilisation, 9),
        -(nut.dynamic_rating or 0.0),
        design.part,
    )
