"""Settings that are given but have no effect on a design, so that none is ignored silently."""

from collections.abc import Iterator

from ballscrew_wb.axis.motor import WINDING
from ballscrew_wb.catalog.nuts import PLASTICS
from ballscrew_wb.sizing.design import Design
from ballscrew_wb.sizing.results.sliding import ZONED


def unused_settings(design: Design) -> list[str]:
    """Each as `[table] key`."""
    axis = design.axis
    return [
        f"[{section}] {key}"
        for section, key in _without_effect(design)
        if getattr(table := getattr(axis, section), key) != table.settings()[key].default
    ]


def _without_effect(design: Design) -> Iterator[tuple[str, str]]:
    axis, nut, block = design.axis, design.nut, design.layout.drive_support
    ball = nut.screw.kind == "ball"
    moving = [leg.move for leg in axis.legs if leg.direction]
    for key in ("acceleration", "force", "dwell") if moving else ():
        if all(getattr(move, key) is not None for move in moving):
            yield "motion", key
    if axis.pinned:
        yield from (("select", key) for key in ("makers", "series", "diameters", "leads"))
    if axis.select.nut_material != nut.material:
        yield "select", "nut_material"
    if not nut.dynamic_rating:
        yield "select", "preload"
    if ball:
        yield from (("trapezoidal", key) for key in axis.trapezoidal.settings())
    else:
        yield from (("conditions", "lubricant"), ("screw", "dn_limit"))
        idle = ("zone",) if nut.material in PLASTICS else ("ft" if nut.material in ZONED else "zone", "fc", "play")
        yield from (("trapezoidal", key) for key in idle)
    yield from _without_effect_on_the_motor(design)
    catalogued = {
        ("screw", "dn_limit"): nut.dn_limit,
        ("screw", "max_length"): nut.screw.max_length,
        ("screw", "stiffness"): nut.stiffness,
        ("screw", "backlash"): nut.backlash,
        ("screw", "lead_class"): nut.screw.classes,
        ("bearing", "permissible_load"): block and (block.permissible_load or block.static_rating),
        ("bearing", "dynamic_rating"): block and block.dynamic_rating,
    }
    yield from (place for place, figure in catalogued.items() if figure)


def _without_effect_on_the_motor(design: Design) -> Iterator[tuple[str, str]]:
    axis, drive = design.axis, design.layout.drivetrain
    if not drive:
        yield from (("transmission", "kind"), *(("motor", key) for key in axis.motor.settings()))
        return
    yield "select", "bushing"
    keys = ["supply", "microsteps", "max_step_rate"] if drive.motor.kind == "servo" else []
    if axis.motor.curve:
        keys += ["supply", *WINDING]
    if not drive.option.is_own:
        keys += ["shaft_diameter"] * bool(drive.motor.shaft_diameter) + ["steps"] * (drive.motor.kind == "stepper")
        if drive.motor.inertia:
            yield "drive", "rotor_inertia"
    yield from (("motor", key) for key in dict.fromkeys(keys))
