"""Works out the design that each of some nuts gives on an axis."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from ballscrew_wb.catalog.covers import Cover
from ballscrew_wb.catalog.nuts import Nut
from ballscrew_wb.sizing import ball, checks, life, torque, trapezoidal
from ballscrew_wb.sizing.axis import Axis
from ballscrew_wb.sizing.bearings import Bearings, choose_bearings
from ballscrew_wb.sizing.case import Case
from ballscrew_wb.sizing.check import FAIL
from ballscrew_wb.sizing.covering import choose_cover, stroke_mm
from ballscrew_wb.sizing.cycle import Array, cycle_of, duty_columns, per_design
from ballscrew_wb.sizing.design import Design
from ballscrew_wb.sizing.heat import pretension_n
from ballscrew_wb.sizing.journal import drive_end
from ballscrew_wb.sizing.layout import Layout, Shaft, shaft_inertia_kgm2
from ballscrew_wb.sizing.preload import preload_share
from ballscrew_wb.sizing.results import common_results

_BATCH_CELLS = 30_000  # designs times phases worked on at once, which bounds the memory of a long table

#: What each kind of screw adds to the common figures, and its checks.
_KINDS = {
    "ball": (ball.results, (*ball.CHECKS, *checks.CHECKS)),
    "trapezoidal": (trapezoidal.results, (*trapezoidal.CHECKS, *checks.CHECKS)),
}


def evaluate(axis: Axis, nuts: Sequence[Nut]) -> list[Design]:
    duty = duty_columns(axis)
    step = max(1, _BATCH_CELLS // max(duty.shape[1], 8))
    batches = (nuts[start : start + step] for start in range(0, len(nuts), step))
    return [_judged(case) for batch in batches for case in _cases(axis, batch, duty)]


def _cases(axis: Axis, nuts: Sequence[Nut], duty: Array) -> Iterator[Case]:
    covers = [choose_cover(axis, nut) for nut in nuts]
    strokes = [stroke_mm(axis, nut, cover) for nut, cover in zip(nuts, covers, strict=True)]
    preloads = [preload_share(nut, axis.select.preload) * (nut.dynamic_rating or 0.0) for nut in nuts]
    pretensions = [pretension_n(axis, nut.screw.root_diameter) for nut in nuts]
    cycle = cycle_of(axis, per_design([nut.screw.lead for nut in nuts]), per_design(strokes), duty)
    loads = life.cycle_loads(cycle, per_design(preloads), per_design(pretensions), axis.load_factor)
    bearings = [choose_bearings(axis, nut.screw, load) for nut, load in zip(nuts, loads, strict=True)]
    trains = [
        torque.train_of(axis, nut, preload, shaft_inertia_kgm2(nut.screw, axis.span, held.drive, held.far))
        for nut, preload, held in zip(nuts, preloads, bearings, strict=True)
    ]
    torques = torque.cycle_torques(cycle, trains, axis)
    for n, nut in enumerate(nuts):
        layout = _layout(axis, nut, strokes[n], covers[n], bearings[n], torques[n].screw_nm)
        yield Case(axis, layout, preloads[n], loads[n], trains[n], torques[n], bearings[n], {})


def _layout(axis: Axis, nut: Nut, stroke: float, cover: Cover | None, held: Bearings, torque_nm: float) -> Layout:
    drive, far = held.drive, held.far
    end, bushing = drive_end(drive.end, axis.select, torque_nm) if drive else (None, None)
    screw = nut.screw if nut.screw.hand == axis.select.hand else replace(nut.screw, hand=axis.select.hand)
    threaded = axis.span + (drive.inset if drive else 0.0) + (far.inset if far else 0.0)
    shaft = Shaft(screw, threaded, end, far.end if far else None)
    return Layout(axis.span, shaft, nut, drive, far, bushing, stroke, cover)


def _judged(case: Case) -> Design:
    nut = case.layout.nut
    own_results, to_run = _KINDS[nut.screw.kind]
    case.results.update(own_results(case), **common_results(case))
    found = {run.__name__: check for run in to_run if (check := run(case))}
    governing, worst = "", -1.0
    for name, check in found.items():
        if check.utilisation is not None and check.utilisation > worst:
            governing, worst = name, check.utilisation
    passes = found[governing].status != FAIL
    return Design(case.axis, case.layout, case.train, nut.part, passes, governing, worst, found, case.results)
