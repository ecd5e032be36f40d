"""The smallest changes of a frame with which a design would fit. Each is proven by fitting it to the changed frame."""

from collections.abc import Callable, Iterator
from dataclasses import replace

import numpy as np

from ballscrew_wb.axis.survey import Solid, Survey
from ballscrew_wb.mechanics.arrays import Array
from ballscrew_wb.sizing.design import Design
from ballscrew_wb.sizing.mount.fitter import Job, place
from ballscrew_wb.sizing.mount.ground import Ground, ground_of
from ballscrew_wb.sizing.mount.jobs import job_of
from ballscrew_wb.text import Amount, Text

_LADDER_MM = (12, 40, 120, 400)  # the first that helps is then narrowed down
_RIM_MM = 0.01  # a solid grows by moving what lies this near to its sides
_MOST_GIVEN = 2
_LINES = 12  # that are tried on each changed frame

#: Gives the frame with a change of so many millimetres.
Change = Callable[[Survey, float], Survey]


def frame_changes(design: Design) -> tuple[Text, ...]:
    """The smallest first."""
    assert design.axis.site
    return ground_of(design.axis.site.survey).remembered(_least_changes, job_of(design, keeps=False))


def _least_changes(ground: Ground, job: Job) -> tuple[Text, ...]:
    job = job._replace(fars=tuple(parts for parts in job.fars if parts.support) or job.fars)  # a free end is no cure
    if any(
        ground.remembered(place, job, on_intent).fits for on_intent in (True, False)
    ):  # it is its checks that it fails
        return ()
    found: list[tuple[int, Text]] = []
    for text, change, most in _changes(ground.survey, job):

        def helps(amount: float, change: Change = change) -> bool:
            changed = Ground(change(ground.survey, amount), ground)
            return any(place(changed, job, on_intent, _LINES).fits for on_intent in (True, False))

        if high := next((amount for amount in _LADDER_MM if amount <= most and helps(amount)), 0):
            low = max((amount for amount in _LADDER_MM if amount < high), default=0)
            while high - low > 1:
                middle = (low + high) // 2
                low, high = (low, middle) if helps(middle) else (middle, high)
            found.append((high, Text(text.template, **text.values, amount=Amount(high, "mm"))))
    return tuple(text for _, text in sorted(found, key=lambda item: item[0])[:_MOST_GIVEN])


def _changes(survey: Survey, job: Job) -> Iterator[tuple[Text, Change, float]]:
    """Each with the most that is worth telling. Its text still lacks the amount."""
    names = ", ".join(dict.fromkeys(solid.name for solid in survey.standing if solid.is_picked))
    yield Text("{names} {amount} wider", names=names), lambda s, by: _larger_frame(s, by, (0,)), 120
    if any(survey.at_walls):
        yield Text("{names} {amount} taller", names=names), lambda s, by: _larger_frame(s, by, (1,)), 120
        yield Text("{names} {amount} wider and taller", names=names), lambda s, by: _larger_frame(s, by, (0, 1)), 120
    if job.travel or survey.length < 300:
        yield Text("a frame that is {amount} longer"), _longer, 400
    if not survey.moving or survey.screw_travels:
        return
    if survey.on_bed:
        yield Text("the carriage {amount} further from {names}", names=names), lambda s, by: _moved(s, (0, by, 0)), 120
    if len(survey.moving) == 1:
        yield Text("{name} {amount} wider and taller", name=survey.moving[0].name), _larger_carriage, 120
    middle = sum(solid.box[:, 2].mean() for solid in survey.moving) / len(survey.moving)
    way = 1 if middle < survey.length / 2 else -1
    yield (
        Text("the carriage drawn {amount} nearer to the middle of its travel"),
        lambda s, by: _moved(s, (0, 0, way * by)),
        120,
    )


def _mapped(solid: Solid, move: Callable[[Array], Array]) -> Solid:
    holes = solid.holes
    if holes is not None:
        holes = np.column_stack([move(holes[:, :3]), move(holes[:, 3:6]), holes[:, 6]])
    triangles = None if solid.triangles is None else move(solid.triangles)
    return replace(solid, box=move(solid.box), triangles=triangles, holes=holes)


def _grown(solid: Solid, by: float, axes: tuple[int, ...]) -> Solid:
    """Evenly to both sides."""
    (low, high), grows = solid.box, np.isin(range(3), axes)
    return _mapped(solid, lambda p: p + grows * by / 2 * ((p > high - _RIM_MM) * 1.0 - (p < low + _RIM_MM)))


def _larger_frame(survey: Survey, by: float, axes: tuple[int, ...]) -> Survey:
    return replace(survey, standing=tuple(_grown(s, by, axes) if s.is_picked else s for s in survey.standing))


def _larger_carriage(survey: Survey, by: float) -> Survey:
    return replace(survey, moving=tuple(_grown(solid, by, (0, 1)) for solid in survey.moving))


def _moved(survey: Survey, shift: tuple[float, float, float]) -> Survey:
    moving, (back, forward) = tuple(_mapped(solid, lambda p: p + shift) for solid in survey.moving), survey.travel
    return replace(survey, moving=moving, travel=(back + shift[2], forward - shift[2]))


def _longer(survey: Survey, by: float) -> Survey:
    """All that lies beyond the middle moves on, and the guides grow with it."""
    standing = tuple(_mapped(s, lambda p: p + (p[..., 2:] > survey.length / 2) * (0, 0, by)) for s in survey.standing)
    return replace(
        survey, standing=standing, length=survey.length + by, travel=(survey.travel[0], survey.travel[1] + by)
    )
