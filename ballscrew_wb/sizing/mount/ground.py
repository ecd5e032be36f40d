"""A survey, ready to be asked. What it has worked out is kept for as long as the frame stays the same."""

from collections.abc import Callable, Hashable, Sequence
from functools import cached_property
from typing import Any, TypeVar

from ballscrew_wb.axis.survey import Solid, Survey
from ballscrew_wb.sizing.mount.faces import Face, Patch, patches_of
from ballscrew_wb.sizing.mount.room import Room
from ballscrew_wb.sizing.mount.views import View

T = TypeVar("T")
_MOST_KEPT = 20_000

#: The X and Y of a screw.
Line = tuple[float, float]


class Side:
    """The solids that stand, or those that travel with the nut."""

    def __init__(self, solids: Sequence[Solid]) -> None:
        self.solids, self.room = solids, Room(solids)
        self._faces: dict[tuple[View, tuple[int, int]], list[Face]] = {}

    def faces(self, view: View, normal: tuple[int, int]) -> list[Face]:
        if (view, normal) not in self._faces:
            direction = (view.matrix[:, normal[0]] * normal[1]).tolist()
            self._faces[view, normal] = [
                Face(number, self.solids[number], patch, view, normal)
                for number, patch in self._patches
                if direction[patch.plane.axis] == patch.plane.sign
            ]
        return self._faces[view, normal]

    @cached_property
    def _patches(self) -> list[tuple[int, Patch]]:
        return [(number, patch) for number, solid in enumerate(self.solids) for patch in patches_of(solid)]


class Ground:
    def __init__(self, survey: Survey, like: "Ground | None" = None) -> None:
        """What it has in common with `like` is not prepared again."""
        self.survey = survey
        self.frame: Side = like.frame if like and like.survey.standing is survey.standing else Side(survey.standing)
        self.carriage: Side = like.carriage if like and like.survey.moving is survey.moving else Side(survey.moving)
        self._known: dict[Hashable, Any] = {}

    def end(self, view: View) -> float:
        """Where the picked line ends, outwards in that view."""
        return 0.0 if view.flipped else self.survey.length

    def is_within(self, line: Line) -> bool:
        low, high = self.survey.bounds.tolist()
        return all(low[n] - 0.25 <= line[n] <= high[n] + 0.25 for n in (0, 1))

    def remembered(self, work: Callable[..., T], *question: Hashable) -> T:
        """`work` gets this ground, and then the question."""
        key = work, *question
        if key not in self._known:
            if len(self._known) > _MOST_KEPT:
                self._known.clear()
            self._known[key] = work(self, *question)
        found: T = self._known[key]
        return found


def ground_of(survey: Survey) -> Ground:
    if Ground not in survey.memo:
        survey.memo[Ground] = Ground(survey)
    ground: Ground = survey.memo[Ground]
    return ground
