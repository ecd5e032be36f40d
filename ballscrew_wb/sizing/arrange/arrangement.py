"""Gives each nut its supports, ends, bushing and covers, and works out its loads and torques."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from ballscrew_wb.axis.axis import Axis
from ballscrew_wb.catalog.bushings import bushings
from ballscrew_wb.catalog.covers import Cover
from ballscrew_wb.catalog.covers import covers as all_covers
from ballscrew_wb.catalog.nut_housings import NutHousing, nut_housings
from ballscrew_wb.catalog.nuts import Nut
from ballscrew_wb.mechanics.arrays import Array
from ballscrew_wb.sizing.arrange import torque
from ballscrew_wb.sizing.arrange.covers import choose_cover, stroke_mm
from ballscrew_wb.sizing.arrange.cycle import cycle_of, duty_columns, per_design
from ballscrew_wb.sizing.arrange.journal import drive_end
from ballscrew_wb.sizing.arrange.kept import KeptParts, kept_record
from ballscrew_wb.sizing.arrange.layout import Layout
from ballscrew_wb.sizing.arrange.loads import Loads, cycle_loads, pretension_n, support_share
from ballscrew_wb.sizing.arrange.shaft import Shaft, shaft_inertia_kgm2
from ballscrew_wb.sizing.arrange.supports import Bearings, choose_bearings, kept_bearings
from ballscrew_wb.sizing.arrange.torque import Torques, Train
from ballscrew_wb.sizing.shortlist.housings import choose_housing
from ballscrew_wb.sizing.shortlist.preload import preload_share

_BATCH_CELLS = 30_000  # designs times phases worked on at once, which bounds the memory of a long table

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
    for n, nut in enumerate(nuts):
        layout = _layout(axis, nut, strokes[n], covers[n], housings[n], bearings[n], torques[n].screw_nm, kept)
        yield Arrangement(axis, layout, preloads[n], loads[n], trains[n], torques[n], bearings[n], {})


def _layout(
    axis: Axis,
    nut: Nut,
    stroke: float,
    cover: Cover | None,
    housing: NutHousing | None,
    held: Bearings,
    torque_nm: float,
    kept: KeptParts | None,
) -> Layout:
    drive, far = held.drive, held.far
    if kept:
        end, far_end, bushing = kept.drive_end, kept.far_end, kept_record(kept.bushing, bushings())
    else:
        end, bushing = drive_end(drive.end, axis.select, torque_nm) if drive else (None, None)
        far_end = far.end if far else None
    screw = nut.screw if nut.screw.hand == axis.select.hand else replace(nut.screw, hand=axis.select.hand)
    threaded = axis.span + (drive.inset if drive else 0.0) + (far.inset if far else 0.0)
    shaft = Shaft(screw, threaded, end, far_end)
    return Layout(axis.span, shaft, nut, drive, far, bushing, stroke, cover, housing)
