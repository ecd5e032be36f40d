"""Gives each nut its supports, ends, bushing and covers, and works out its loads and torques."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from ballscrew_wb.axis.axis import Axis
from ballscrew_wb.axis.select import Select
from ballscrew_wb.catalog.bushings import Bushing, bushings
from ballscrew_wb.catalog.covers import covers as all_covers
from ballscrew_wb.catalog.ends import End
from ballscrew_wb.catalog.nut_housings import nut_housings
from ballscrew_wb.catalog.nuts import Nut
from ballscrew_wb.catalog.supports import Support
from ballscrew_wb.mechanics.arrays import Array
from ballscrew_wb.sizing.arrange import torque
from ballscrew_wb.sizing.arrange.covers import choose_cover, stroke_mm
from ballscrew_wb.sizing.arrange.cycle import cycle_of, duty_columns, per_design
from ballscrew_wb.sizing.arrange.fitting import Fit, likely_fit, raised, true_fit
from ballscrew_wb.sizing.arrange.joining import DriveEnd
from ballscrew_wb.sizing.arrange.journal import coupled_end, drive_end
from ballscrew_wb.sizing.arrange.kept import KeptParts, kept_drivetrain, kept_record
from ballscrew_wb.sizing.arrange.layout import Layout
from ballscrew_wb.sizing.arrange.loads import Loads, cycle_loads, pretension_n, support_share
from ballscrew_wb.sizing.arrange.motoring import Motoring, Motorist
from ballscrew_wb.sizing.arrange.seating import Seating
from ballscrew_wb.sizing.arrange.shaft import Shaft, shaft_inertia_kgm2
from ballscrew_wb.sizing.arrange.supports import Bearings, choose_bearings, kept_bearings
from ballscrew_wb.sizing.arrange.torque import Torques, Train
from ballscrew_wb.sizing.shortlist.blocks import drive_supports, far_support
from ballscrew_wb.sizing.shortlist.housings import choose_housing
from ballscrew_wb.sizing.shortlist.preload import preload_share

_BATCH_CELLS = 30_000  # designs times phases worked on at once, which bounds the memory of a long table

_CLAMPED = {keyway: Select(bushing=True, keyway=keyway) for keyway in (False, True)}  # a pulley always has a bushing

Results = dict[str, float | None]


class Arrangement(NamedTuple):
    """All that is known of a design before it is checked."""

    axis: Axis
    layout: Layout
    preload_n: float
    loads: Loads
    train: Train
    torques: Torques
    bearings: Bearings
    motoring: Motoring | None
    results: Results


def arrange(
    axis: Axis, nuts: Sequence[Nut], kept: KeptParts | None = None, *, stiffest: bool = False
) -> Iterator[Arrangement]:
    """With `kept`, the nuts get those parts. With `stiffest`, they get the stiffest supports that pass."""
    duty = duty_columns(axis)
    step = max(1, _BATCH_CELLS // max(duty.shape[1], 8))
    for start in range(0, len(nuts), step):
        some = nuts[start : start + step]
        if axis.span_follows:
            yield from _fitted(axis, some, duty, kept, stiffest)
        else:
            yield from _batch(axis, [axis] * len(some), some, duty, kept, stiffest)


def _fitted(axis: Axis, nuts: Sequence[Nut], duty: Array, kept: KeptParts | None, stiffest: bool) -> list[Arrangement]:
    """The parts decide the span, and the span the parts. So it is guessed, and put right where the guess was wrong."""
    axes: dict[Fit, Axis] = {}

    def tried(fits: list[Fit], some: Sequence[Nut], parts: KeptParts | None) -> list[Arrangement]:
        axes.update({fit: axis.with_span(*fit) for fit in set(fits) - axes.keys()})
        return list(_batch(axis, [axes[fit] for fit in fits], some, duty, parts, stiffest)) if some else []

    def wrong(rows: Iterable[int]) -> dict[int, Fit]:
        fits = {n: true_fit(axis, found[n].layout) for n in rows}
        return {n: fit for n, fit in fits.items() if fit != (found[n].axis.span, found[n].axis.in_plates)}

    def guess(nut: Nut) -> Fit:
        if kept:  # most often the axis is that of the design with these parts
            return axis.span, axis.in_plates
        drive = next((blocks[0] for blocks in drive_supports(axis, nut.screw)), None)
        return likely_fit(axis, drive, drive and far_support(axis, drive))

    found = tried(list(map(guess, nuts)), nuts, kept)
    again = wrong(range(len(nuts)))
    for n, arranged in zip(again, tried(list(again.values()), [nuts[n] for n in again], kept), strict=True):
        found[n] = arranged
    for n, fit in wrong(again).items():  # the choice may swing between two parts for ever, so these are held
        [found[n]] = tried([fit], [nuts[n]], KeptParts.of(found[n].layout))
    return found


def _batch(
    axis: Axis, axes: Sequence[Axis], nuts: Sequence[Nut], duty: Array, kept: KeptParts | None, stiffest: bool
) -> Iterator[Arrangement]:
    """`axes` has the axis with each nut's own span."""
    seating = Seating.of(axis)
    housings = [kept_record(kept.nut_housing, nut_housings()) if kept else choose_housing(axis, nut) for nut in nuts]
    covers = [
        kept_record(kept.cover, all_covers()) if kept else choose_cover(own, nut, housing)
        for own, nut, housing in zip(axes, nuts, housings, strict=True)
    ]
    strokes = [stroke_mm(*parts) for parts in zip(axes, nuts, covers, housings, strict=True)]
    preloads = [preload_share(nut, axis.select.preload) * (nut.dynamic_rating or 0.0) for nut in nuts]
    pretensions = [pretension_n(axis, nut.screw.root_diameter) for nut in nuts]
    cycle = cycle_of(axis, per_design([nut.screw.lead for nut in nuts]), per_design(strokes), duty)
    shares = [support_share(own, stroke) for own, stroke in zip(axes, strokes, strict=True)]
    loads = cycle_loads(cycle, per_design(preloads), per_design(pretensions), per_design(shares), axis.load_factor)
    bearings = [
        kept_bearings(axis, kept, load) if kept else choose_bearings(axis, nut.screw, load, stiffest)
        for nut, load in zip(nuts, loads, strict=True)
    ]
    trains = [
        torque.train_of(axis, nut, preload, shaft_inertia_kgm2(nut.screw, own.span, held.drive, held.far))
        for own, nut, preload, held in zip(axes, nuts, preloads, bearings, strict=True)
    ]
    torques = torque.cycle_torques(cycle, trains, axis)
    ends = [
        DriveEnd(held.drive, *_journal(axis, held.drive, found.screw_nm, kept), seating)
        for held, found in zip(bearings, torques, strict=True)
    ]
    motorings: Sequence[Motoring | None] = [None] * len(nuts)
    if axis.motor.wanted:
        braking = [
            torque.braking_torque_nm(axis, train, load.peak_n) for train, load in zip(trains, loads, strict=True)
        ]
        motorist = Motorist(axis, cycle, trains, ends, braking, torque.loss_factor(axis, nuts[0].screw))
        chosen = (
            motorist.check(kept_drivetrain(axis, kept, ends[0].bushing)) if kept and kept.motor else motorist.choose()
        )
        motorings, trains = chosen, [motoring.train for motoring in chosen]
        torques = torque.cycle_torques(cycle, trains, axis)
    for n, (nut, (drive, end, bushing, _), motoring) in enumerate(zip(nuts, ends, motorings, strict=True)):
        own, far = axes[n], bearings[n].far
        screw = nut.screw if nut.screw.hand == axis.select.hand else replace(nut.screw, hand=axis.select.hand)
        threaded = own.span + (drive.inset if drive else 0.0) + (far.inset if far else 0.0)
        shaft = Shaft(screw, threaded, end, kept.far_end if kept else far.end if far else None)
        drivetrain = motoring.drivetrain if motoring else None
        parts = shaft, nut, drive, far, bushing, strokes[n], covers[n], housings[n], drivetrain
        layout = Layout(own.span, *parts, seating, axis.screws, axis.spacing)
        if seating.kind == "bed":
            layout = raised(axis, layout)
        yield Arrangement(own, layout, preloads[n], loads[n], trains[n], torques[n], bearings[n], motoring, {})


def _journal(
    axis: Axis, support: Support | None, torque_nm: float, kept: KeptParts | None
) -> tuple[End | None, Bushing | None]:
    if kept:
        return kept.drive_end, kept_record(kept.bushing, bushings())
    if not support:
        return None, None
    if axis.motor.wanted and not axis.has_belt:
        return coupled_end(support.end, axis.select.keyway), None
    select = _CLAMPED[axis.select.keyway] if axis.has_belt else axis.select
    return drive_end(support.end, select, torque_nm)
