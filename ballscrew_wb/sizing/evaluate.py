"""Works out the design that each of some nuts gives on an axis."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from ballscrew_wb.catalog.nuts import Nut
from ballscrew_wb.sizing import column, life, torque
from ballscrew_wb.sizing.axis import Axis
from ballscrew_wb.sizing.bearings import Bearings, choose_bearings
from ballscrew_wb.sizing.check import FAIL
from ballscrew_wb.sizing.checks import CHECKS, MIN_STROKE_MM, Case, root_is_known
from ballscrew_wb.sizing.cycle import Array, cycle_of, duty_columns, per_design
from ballscrew_wb.sizing.design import Design
from ballscrew_wb.sizing.journal import drive_end
from ballscrew_wb.sizing.layout import Layout, Shaft, shaft_inertia_kgm2

_BATCH_CELLS = 30_000  # designs times phases worked on at once, which bounds the memory of a long table


def evaluate(axis: Axis, nuts: Sequence[Nut]) -> list[Design]:
    duty = duty_columns(axis)
    step = max(1, _BATCH_CELLS // max(duty.shape[1], 8))
    batches = (nuts[start : start + step] for start in range(0, len(nuts), step))
    return [design for batch in batches for design in _designs(axis, batch, duty)]


def _designs(axis: Axis, nuts: Sequence[Nut], duty: Array) -> Iterator[Design]:
    strokes = [axis.stroke or max(axis.span - nut.length - 2 * axis.overtravel, MIN_STROKE_MM) for nut in nuts]
    preloads = [axis.select.preload * (nut.dynamic_rating or 0.0) for nut in nuts]
    cycle = cycle_of(axis, per_design([nut.screw.lead for nut in nuts]), per_design(strokes), duty)
    loads = life.cycle_loads(cycle, per_design(preloads), axis.load_factor)
    bearings = [choose_bearings(axis, nut.screw, load) for nut, load in zip(nuts, loads, strict=True)]
    trains = [
        torque.train_of(axis, nut.screw, preload, shaft_inertia_kgm2(nut.screw, axis.span, held.drive, held.far))
        for nut, preload, held in zip(nuts, preloads, bearings, strict=True)
    ]
    torques = torque.cycle_torques(cycle, trains, axis)
    for nut, stroke, load, held, train, turning in zip(nuts, strokes, loads, bearings, trains, torques, strict=True):
        layout = _layout(axis, nut, stroke, held, turning.screw_nm)
        yield _judged(Case(axis, layout, load, turning, held, _results(axis, nut, load, train, turning)))


def _layout(axis: Axis, nut: Nut, stroke: float, held: Bearings, torque_nm: float) -> Layout:
    drive, far = held.drive, held.far
    end, bushing = drive_end(drive.end, axis.select, torque_nm) if drive else (None, None)
    screw = nut.screw if nut.screw.hand == axis.select.hand else replace(nut.screw, hand=axis.select.hand)
    threaded = axis.span + (drive.inset if drive else 0.0) + (far.inset if far else 0.0)
    return Layout(axis.span, Shaft(screw, threaded, end, far.end if far else None), nut, drive, far, bushing, stroke)


def _results(
    axis: Axis, nut: Nut, loads: life.Loads, train: torque.Train, torques: torque.Torques
) -> dict[str, float | None]:
    turns = life.rated_life_rev(nut.dynamic_rating, loads.nut_n) if nut.dynamic_rating else None
    wanted_turns = axis.life * 60 * loads.mean_rpm * axis.utilisation
    shaft = (nut.screw.root_diameter, axis.span, axis.mounting)
    known = root_is_known(axis)
    mass = axis.motion.mass if axis.motion else 0.0
    return {
        "mean_speed_rpm": loads.mean_rpm,
        "max_speed_rpm": loads.top_rpm,
        "mean_load_n": loads.mean_n,
        "peak_load_n": loads.peak_n,
        "required_rating_n": life.required_rating_n(loads.nut_n, wanted_turns),
        "life_rev": turns,
        "life_h": turns and life.life_hours(turns, loads.mean_rpm, axis.utilisation),
        "permissible_speed_rpm": column.WHIRL_MARGIN * column.critical_speed_rpm(*shaft) if known else None,
        "permissible_compression_n": column.BUCKLING_MARGIN * column.buckling_load_n(*shaft) if known else None,
        "efficiency": train.efficiency,
        "inertia_kgm2": train.screw_inertia_kgm2 + mass * (train.lead_mm / (2000 * math.pi)) ** 2,
        "peak_torque_nm": torques.peak_nm,
        "rms_torque_nm": torques.rms_nm,
        "holding_torque_nm": torques.holding_nm,
        "power_kw": torques.power_kw,
    }


def _judged(case: Case) -> Design:
    nut = case.layout.nut
    checks = {run.__name__: check for run in CHECKS[nut.screw.kind] if (check := run(case))}
    governing, worst = "", -1.0
    for name, check in checks.items():
        if check.utilisation is not None and check.utilisation > worst:
            governing, worst = name, check.utilisation
    passes = checks[governing].status != FAIL
    return Design(case.axis, case.layout, nut.part, passes, governing, worst, checks, case.results)
