"""What the check of a drive on its frame finds, and the changes that would cure it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from ballscrew_wb.model.fit.clashes import Clash
from ballscrew_wb.outputs.fit import FITS, MISFITS, NOT_CHECKED, Fit
from ballscrew_wb.text import Text

_MOST_NAMED = 3


class Misfit(NamedTuple):
    text: Text
    shape: Any = None  # where it is, globally


class Cure(NamedTuple):
    text: Text
    values: Mapping[str, Any]  # of the axis's properties


@dataclass
class Findings:
    faults: list[Misfit] = field(default_factory=list)  # other than clashes
    clashes: list[Clash] = field(default_factory=list)
    cures: list[Cure] = field(default_factory=list)
    remarks: list[Text] = field(default_factory=list)
    open_points: list[Text] = field(default_factory=list)  # what the model gives no means to check
    doubts: list[Text] = field(default_factory=list)  # why nothing can be said
    carriers: dict[Any, list[str]] = field(default_factory=dict)  # the roles that each object carries
    owners: list[Any] = field(default_factory=list)  # the objects that were looked at

    def leave_open(self, text: Text) -> None:
        if text not in self.open_points:
            self.open_points.append(text)

    def offer(self, text: Text, **values: Any) -> None:
        if all(cure.text != text for cure in self.cures):
            self.cures.append(Cure(text, values))

    @property
    def misfits(self) -> list[Misfit]:
        return [*self.faults, *(Misfit(clash.sentence, clash.shape) for clash in self.clashes)]

    @property
    def fit(self) -> Fit:
        if self.doubts:
            return Fit(NOT_CHECKED, tuple(self.doubts))
        faults = tuple(misfit.text for misfit in self.misfits)
        return Fit(MISFITS if faults else FITS, faults, tuple(self.open_points), tuple(self.remarks))


def names_of(objects: Sequence[Any]) -> object:
    named = ", ".join(obj.Label for obj in objects[:_MOST_NAMED])
    more = len(objects) - _MOST_NAMED
    return Text("{names} and {count} more", names=named, count=more) if more > 0 else named
