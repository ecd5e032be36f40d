"""Gives each nut its supports, ends, bushing and covers, and works out its loads and torques."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from ballscrew_wb.axis.axis import Axis
from ballscrew_wb.axis.select import Select
from ballscrew_wb.catalog.bushings import bushings
from ballscrew_wb.catalog.covers import covers as all_covers
from ballscrew_wb.catalog.nut_housings import nut_housings
from ballscrew_wb.catalog.nuts import Nut
from ballscrew_wb.catalog.supports import Support
from ballscrew_wb.mechanics.arrays import Array
from ballscrew_wb.sizing.arrange import torque
from ballscrew_wb.sizing.arrange.covers import choose_cover, stroke_mm
from ballscrew_wb.sizing.arrange.cycle import cycle_of, duty_columns, per_design
from ballscrew_wb.sizing.arrange.joining import DriveEnd
from ballscrew_wb.sizing.arrange.journal import coupled_end, drive_end
from ballscrew_wb.sizing.arrange.kept import KeptParts, kept_drivetrain, kept_record
from ballscrew_wb.sizing.arrange.layout import Layout
from ballscrew_wb.sizing.arrange.loads import Loads, cycle_loads, pretension_n, support_share
from ballscrew_wb.sizing.arrange.motoring import Motoring, Motorist
from ballscrew_wb.sizing.arrange.shaft import Shaft, shaft_inertia_kgm2
from ballscrew_wb.sizing.arrange.supports import Bearings, choose_bearings, kept_bearings
from ballscrew_wb.sizing.arrange.torque import Torques, Train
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
        yield from _batch(axis, nuts[start : start + step], duty, kept, stiffest)


def _batch(
    axis: Axis, nuts: Sequence[Nut], duty: Array, kept: KeptParts | None, stiffest: bool
) -> Iterator[Arrangement]:
    housings = [kept_record(kept.nut_housing, nut_housings()) if kept else choose_housing(axis, nut) for nut in nuts]
    covers = [
        kept_record(kept.cover, all_covers()) if kept else choose_cover(axis, nut, housing)
        for nut, housing in zip(nuts, housings, strict=True)
    ]
    strokes = [stroke_mm(axis, *parts) for parts in zip(nuts, covers, housings, strict=True)]
    preloads = [preload_share(nut, axis.select.preload) * (nut.dynamic_rating or 0.0) for nut in nuts]
    pretensions = [pretension_n(axis, nut.screw.root_diameter) for nut in nuts]
    cycle = cycle_of(axis, per_design([nut.screw.lead for nut in nuts]), per_design(strokes), duty)
    shares = [support_share(axis, stroke) for stroke in strokes]
    loads = cycle_loads(cycle, per_design(preloads), per_design(pretensions), per_design(shares), axis.load_factor)
    bearings = [
        kept_bearings(axis, kept, load) if kept else choose_bearings(axis, nut.screw, load, stiffest)
        for nut, load in zip(nuts, loads, strict=True)
    ]
    trains = [
        torque.train_of(axis, nut, preload, shaft_inertia_kgm2(nut.screw, axis.span, held.drive, held.far))
        for nut, preload, held in zip(nuts, preloads, bearings, strict=True)
    ]
    torques = torque.cycle_torques(cycle, trains, axis)
    ends = [_drive_end(axis, held.drive, found.screw_nm, kept) for held, found in zip(bearings, torques, strict=True)]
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
    for n, (nut, (drive, end, bushing), motoring) in enumerate(zip(nuts, ends, motorings, strict=True)):
        far = bearings[n].far
        screw = nut.screw if nut.screw.hand == axis.select.hand else replace(nut.screw, hand=axis.select.hand)
        threaded = axis.span + (drive.inset if drive else 0.0) + (far.inset if far else 0.0)
        shaft = Shaft(screw, threaded, end, kept.far_end if kept else far.end if far else None)
        drivetrain = motoring.drivetrain if motoring else None
        layout = Layout(axis.span, shaft, nut, drive, far, bushing, strokes[n], covers[n], housings[n], drivetrain)
        yield Arrangement(axis, layout, preloads[n], loads[n], trains[n], torques[n], bearings[n], motoring, {})


def _drive_end(axis: Axis, support: Support | None, torque_nm: float, kept: KeptParts | None) -> DriveEnd:
    if kept:
        return DriveEnd(support, kept.drive_end, kept_record(kept.bushing, bushings()))
    if not support:
        return DriveEnd(None, None, None)
    if axis.motor.wanted and not axis.has_belt:
        return DriveEnd(support, coupled_end(support.end, axis.select.keyway), None)
    select = _CLAMPED[axis.select.keyway] if axis.has_belt else axis.select
    return DriveEnd(support, *drive_end(support.end, select, torque_nm))
