"""Sizes an axis: every part that it allows is arranged, checked and ranked."""

import math
from dataclasses import dataclass, field
from functools import cached_property

from ballscrew_wb.axis.axis import Axis
from ballscrew_wb.catalog.nuts import nuts
from ballscrew_wb.sizing.advise.changes import Change, advise_any
from ballscrew_wb.sizing.advise.reach import Reach, top_acceleration, top_speed
from ballscrew_wb.sizing.advise.suggestions import suggest
from ballscrew_wb.sizing.arrange.kept import KeptParts, differences, kept_record
from ballscrew_wb.sizing.check.evaluate import evaluate
from ballscrew_wb.sizing.check.registry import LABELS
from ballscrew_wb.sizing.design import Design
from ballscrew_wb.sizing.rank.practice import may_be_chosen, objection, too_slender, unproven
from ballscrew_wb.sizing.rank.ranking import ranked, why_it_lost, why_not_smaller
from ballscrew_wb.sizing.rank.rules import Rivals, check_names, unproven_clause
from ballscrew_wb.sizing.shortlist.nuts import shortlist
from ballscrew_wb.sizing.verdict import verdict_text
from ballscrew_wb.text import sentences, tr

_MISSING_PART = 10.0  # such as a coupling, in times a limit


@dataclass(frozen=True)
class Sizing:
    axis: Axis = field(repr=False)
    candidates: tuple[Design, ...]  # best first, failing ones included; never empty
    keeps: bool = False  # the first one has the saved parts, which would not be chosen now
    offer: Design | None = None  # what would be recommended in their place

    @cached_property
    def selected(self) -> Design | None:
        """The best design, if it passes and may be recommended. Kept parts need only pass."""
        best = self.candidates[0]
        return best if (best.passes if self.keeps else may_be_chosen(best)) else None

    @property
    def buildable(self) -> Design | None:
        """The design whose parts are modelled: the selected one, or a pinned or kept one even though it fails."""
        return self.candidates[0] if self.axis.pinned or self.keeps else self.selected

    @cached_property
    def nearest(self) -> Design:
        """The design whose parts are modelled, or else the one that comes closest to being recommended."""
        if self.buildable or (self.candidates[0].passes and not unproven(self.candidates[0])):
            return self.candidates[0]
        return min(self.candidates, key=_distance)

    @cached_property
    def smallest(self) -> Design | None:
        """The passing design with the smallest diameter, whatever good practice says of it."""
        best = ranked(self.candidates, "smallest")[0]
        return best if best.passes and not unproven(best) else None

    @cached_property
    def advice(self) -> tuple[Change, ...]:
        """When nothing is selected, changes with which a design passes and keeps to good practice."""
        if self.selected or self.offer:
            return ()
        return advise_any([self.nearest, *(() if self.keeps else sorted(self.candidates, key=_distance))])

    @cached_property
    def reach(self) -> dict[str, Reach]:
        """What the design in hand can do at most with its motor, by the key of its result."""
        if not self.axis.motor.wanted:
            return {}
        searches = {"top_speed_mm_s": top_speed, "top_acceleration_mm_s2": top_acceleration}
        return {key: found for key, search in searches.items() if (found := search(self.nearest))}

    @cached_property
    def suggestions(self) -> tuple[Change, ...]:
        """Changes that would make a selected design simpler to buy or to build."""
        return suggest(self.selected, self.candidates) if self.selected and not self.keeps else ()

    @property
    def verdict(self) -> str:
        sentence = verdict(self.nearest)
        if not self.buildable:
            return sentences(self._why_none(), "" if self.advice else self._why_no_advice())
        if self.offer:
            parts = ", ".join(differences(self.offer.layout, self.nearest.layout))
            sentence += " " + tr("The saved parts are kept. Choosing again would give: {parts}.", parts=parts)
        elif self.selected and self.selected.unrated and self.axis.select.prefer == "smallest":
            surest = min((design for design in self.candidates if design.passes), key=lambda d: len(d.unrated))
            if surest is not self.selected:
                sentence += " " + tr("{part} also passes, and is more fully rated.", part=surest.part)
        return sentences(sentence, "" if self.selected or self.offer or self.advice else self._why_no_advice())

    @property
    def reason(self) -> str:
        """Why it is this part and not the next smaller; empty where the choice was not the workbench's."""
        if not self.selected or self.keeps or len(self.candidates) == 1:
            return ""
        return why_not_smaller(self.selected, self.candidates, self._rivals)

    def why_not(self, design: Design) -> str:
        """Why another of the candidates is not the one in hand, as a sentence."""
        if design is self.nearest:
            return ""
        clause = why_it_lost(design, self.candidates[0], self._rivals)
        if not clause:
            clause = tr("the saved parts are kept") if self.keeps else unproven_clause(design)
        return f"{clause[0].upper()}{clause[1:]}."

    @cached_property
    def _rivals(self) -> Rivals:
        return Rivals(self.candidates)

    def _why_none(self) -> str:
        nearest, best = self.nearest, self.candidates[0]
        if nearest.passes and not unproven(nearest):
            return tr(
                "No screw is sound over this span. The nearest, {part}, passes its checks, but {reason}.",
                part=nearest.part,
                reason=objection(nearest),
            )
        unrated = best.passes and tr(
            "{part} fails nothing, but is not rated for a limit that you gave: {checks}.",
            part=best.part,
            checks=check_names(unproven(best)),
        )
        if nearest.passes:
            return sentences(tr("No design is chosen."), unrated or "")
        return sentences(tr("No design passes. The nearest: {verdict}", verdict=verdict(nearest)), unrated or "")

    def _why_no_advice(self) -> str:
        if "frame_fit" in self.nearest.failed:
            return tr(
                "The screw's length does not suit the frame: {cause}.", cause=self.nearest.checks["frame_fit"].note
            )
        if missing := [] if self.axis.pinned else unproven(self.nearest):
            return tr("To rate it: {cure}.", cure=self.nearest.checks[missing[0]].note)
        return tr("No change of one or two settings makes it pass: the job is too far from what these parts can do.")


def size(axis: Axis, kept: KeptParts | None = None) -> Sizing:
    """Check every part that the axis allows. Raises `InputError` if it allows none.

    The `kept` parts come first, whatever their rank.
    """
    sizing = _ranked(axis, kept)
    if axis.motor.wanted:
        sizing.nearest.results.update({key: found.value for key, found in sizing.reach.items()})
    return sizing


def _ranked(axis: Axis, kept: KeptParts | None) -> Sizing:
    allowed = shortlist(axis)
    designs = ranked(evaluate(axis, allowed), axis.select.prefer)
    if not kept or (axis.pinned and allowed[0].part != kept.nut):
        return Sizing(axis, tuple(designs))
    nut = kept_record(kept.nut, (*allowed, *nuts(), *axis.own_parts))
    assert nut  # its name is never empty
    [saved], best = evaluate(axis, [nut], kept), designs[0]
    others = (design for design in designs if design.part != saved.part)
    if differences(best.layout, saved.layout):
        return Sizing(axis, (saved, *others), keeps=True, offer=best if may_be_chosen(best) else None)
    return Sizing(axis, (saved, *others), keeps=not may_be_chosen(saved))


def _distance(design: Design) -> tuple[bool, bool, float]:
    """How far from being recommended, with every failed check counted. A part that cannot be had counts as one."""
    shares = (design.checks[name].utilisation or 1.0 for name in design.failed or [design.governing])
    excess = math.prod(share if math.isfinite(share) else _MISSING_PART for share in shares)
    return bool(unproven(design)), bool(too_slender(design)), round(excess, 9)


def verdict(design: Design) -> str:
    return verdict_text(
        design.part,
        design.passes,
        LABELS[design.governing],
        design.checks[design.governing],
        [LABELS[name] for name in design.unrated],
    )
