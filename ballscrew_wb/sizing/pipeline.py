"""Sizes an axis: every part that it allows is arranged, checked and ranked."""

from dataclasses import dataclass, field
from functools import cached_property

from ballscrew_wb.axis.axis import Axis
from ballscrew_wb.catalog.nuts import nuts
from ballscrew_wb.sizing.advise.changes import Change, advise
from ballscrew_wb.sizing.arrange.kept import KeptParts, differences, kept_record
from ballscrew_wb.sizing.check.evaluate import evaluate
from ballscrew_wb.sizing.check.registry import LABELS
from ballscrew_wb.sizing.design import Design
from ballscrew_wb.sizing.rank.rules import ranked, why_it_lost
from ballscrew_wb.sizing.shortlist.nuts import shortlist
from ballscrew_wb.sizing.verdict import verdict_text
from ballscrew_wb.text import tr


@dataclass(frozen=True)
class Sizing:
    axis: Axis = field(repr=False)
    candidates: tuple[Design, ...]  # best first, failing ones included; never empty
    keeps: bool = False  # the first one has the saved parts, which would not be chosen now
    offer: Design | None = None  # what would be recommended in their place

    @property
    def selected(self) -> Design | None:
        """The best design, if it passes."""
        return self.candidates[0] if self.candidates[0].passes else None

    @cached_property
    def nearest(self) -> Design:
        """The design whose parts are modelled, or else the one that is least past its limits."""
        return self.buildable or min(self.candidates, key=lambda design: round(design.utilisation, 9))

    @property
    def buildable(self) -> Design | None:
        """The design whose parts are modelled: the selected one, or a pinned or kept one even though it fails."""
        return self.candidates[0] if self.axis.pinned or self.keeps else self.selected

    @cached_property
    def advice(self) -> tuple[Change, ...]:
        """When nothing passes, changes that make the nearest design pass."""
        return () if self.selected or self.offer else advise(self.nearest)

    @property
    def verdict(self) -> str:
        sentence = verdict(self.nearest)
        if self.offer:
            parts = ", ".join(differences(self.offer.layout, self.nearest.layout))
            sentence += " " + tr("The saved parts are kept. Choosing again would give: {parts}.", parts=parts)
        elif self.selected and self.selected.unrated:
            surest = min((design for design in self.candidates if design.passes), key=lambda d: len(d.unrated))
            if surest is not self.selected:
                sentence += " " + tr("{part} also passes, and is more fully rated.", part=surest.part)
        return sentence if self.buildable else tr("No design passes. The nearest: {verdict}", verdict=sentence)

    def why_not(self, design: Design) -> str:
        """Why another of the candidates is not the one in hand."""
        if design is self.nearest:
            return ""
        return why_it_lost(design, self.nearest) or tr("It ranks higher, but the saved parts are kept.")


def size(axis: Axis, kept: KeptParts | None = None) -> Sizing:
    """Check every part that the axis allows. Raises `InputError` if it allows none.

    The `kept` parts come first, whatever their rank.
    """
    allowed = shortlist(axis)
    designs = ranked(evaluate(axis, allowed))
    if not kept or (axis.pinned and allowed[0].part != kept.nut):
        return Sizing(axis, tuple(designs))
    nut = kept_record(kept.nut, (*allowed, *nuts(), *axis.own_parts))
    assert nut  # its name is never empty
    [saved], best = evaluate(axis, [nut], kept), designs[0]
    others = (design for design in designs if design.part != saved.part)
    if differences(best.layout, saved.layout):
        return Sizing(axis, (saved, *others), keeps=True, offer=best if best.passes else None)
    return Sizing(axis, (saved, *others), keeps=not saved.passes)


def verdict(design: Design) -> str:
    return verdict_text(
        design.part,
        design.passes,
        LABELS[design.governing],
        design.checks[design.governing],
        [LABELS[name] for name in design.unrated],
    )
