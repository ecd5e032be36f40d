"""The working of a list of moves: the times of each, and the force in each of its phases."""

from ballscrew_wb.axis.moves import Leg
from ballscrew_wb.sizing.analysis.phases import phases
from ballscrew_wb.sizing.derivation.calculation import Calculation, signed
from ballscrew_wb.sizing.derivation.givens import result_step
from ballscrew_wb.sizing.design import Design
from ballscrew_wb.sizing.loads.move_phases import move_cycle
from ballscrew_wb.sizing.results.labels import PHASE_LABELS
from ballscrew_wb.text import tr

_MOST_WORKED = 6  # moves, besides the fastest and the heaviest


def work_out_moves(work: Calculation, design: Design) -> None:
    axis, legs = design.axis, design.axis.legs
    found, named = move_cycle(axis).phases, phases(design)
    fastest = max(found, key=lambda phase: phase.top).leg
    shown = {*range(min(len(legs), _MOST_WORKED)), fastest, max(found, key=lambda phase: abs(phase.force)).leg}
    if len(shown) < len(legs):
        work.remark(tr("The first moves, the fastest and the heaviest are worked out. The others follow likewise."))
    if axis.screws > 1:
        work.remark(tr("Masses and forces are those for each screw."))
    for index in sorted(shown):
        leg, n = legs[index], index + 1
        mass = ((axis.get("motion", "mass") or 0.0) + leg.move.payload) / axis.screws
        work.given(f"m_{n}", tr("Mass in move {number}", number=n), mass, "kg")
        work.given(f"F_p{n}", tr("Process force"), leg.force / axis.screws, "N")
        if leg.direction:
            _times(work, leg, n)
        way = next((other.direction for other in reversed(legs[:n]) if other.direction), -1)
        for number, phase in enumerate(found, start=1):
            if phase.leg == index:
                formula = f"m_{n} · g · sin(α)" + signed(phase.direction, f"(F_p{n} + μ_g · m_{n} · g · cos(α))")
                formula += signed(phase.acceleration, f"m_{n} · a_m{n} / 1000")
                formula += signed(way * (not leg.direction), f"F_p{n}")
                name = PHASE_LABELS[named[number - 1].name]
                label = tr("Force in phase {number}: {name}", number=number, name=name)
                work.step(f"F_{number}", label, formula, phase.force, "N")
    result_step(work, design, "n_max", f"60 · v_{fastest + 1} / P_h", "max_speed_rpm")


def _times(work: Calculation, leg: Leg, n: int) -> None:
    s, t, v, a = f"s_{n}", f"t_{n}", f"v_{n}", f"a_m{n}"
    speed = tr("Speed of move {number}", number=n)
    work.given(s, tr("Travel"), leg.distance, "mm")
    work.given(t, tr("Time"), leg.move.time, "s")
    work.given(a, tr("Acceleration"), leg.acceleration, "mm/s²")
    if leg.top >= leg.fastest * (1 - 1e-2) and leg.move.time:  # so near a triangle, the root below loses its digits
        work.given(v, speed, leg.top, "mm/s")
    elif leg.top < leg.speed:
        work.step(v, speed, f"√({a} · {s})", leg.top, "mm/s")
    elif leg.move.time and abs(leg.ramp_s / leg.move.time - 1 / 3) < 1e-9:
        work.step(v, speed, f"1.5 · {s} / {t}", leg.top, "mm/s")
        work.step(a, tr("Acceleration"), f"3 · {v} / {t}", leg.acceleration, "mm/s²")
    elif leg.move.time:
        work.step(v, speed, f"2 · {s} / ({t} + √({t}^2 − 4 · {s} / {a}))", leg.top, "mm/s")
    else:
        work.given(v, speed, leg.top, "mm/s")
    if leg.ramp_s:
        work.step(f"t_a{n}", tr("Time of a ramp"), f"{v} / {a}", leg.ramp_s, "s")
    if leg.run_s > 0.1 * leg.ramp_s:
        formula = f"{s} / {v}" + signed(-bool(leg.ramp_s), f"t_a{n}")
        work.step(f"t_v{n}", tr("Time at top speed"), formula, leg.run_s, "s")
