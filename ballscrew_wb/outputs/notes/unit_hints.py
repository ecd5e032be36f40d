"""Hints on values that are legal but look like a slip of the unit."""

import math
from collections.abc import Iterator

from ballscrew_wb.axis.axis import SECTIONS, Axis
from ballscrew_wb.text import tr

#: A value below the bound is more likely to be meant in the unit beside it.
_TOO_SMALL = (
    ("axis", "stroke", 1.0, "m"),
    ("motion", "speed", 1.0, "m/s"),
    ("motion", "acceleration", 20.0, "m/s²"),
    ("custom", "dynamic_rating", 200.0, "kN"),
    ("custom", "static_rating", 200.0, "kN"),
    ("bearing", "permissible_load", 100.0, "kN"),
    ("bearing", "dynamic_rating", 100.0, "kN"),
)
#: The same for a value above the bound.
_TOO_LARGE = (
    ("motion", "speed", 3000.0, "mm/min"),
    ("drive", "rotor_inertia", 0.2, "kg cm²"),
    ("accuracy", "positioning", 3.0, "µm"),
    ("accuracy", "backlash", 2.0, "µm"),
    ("accuracy", "lost_motion", 3.0, "µm"),
    ("screw", "backlash", 2.0, "µm"),
)


def unit_hints(axis: Axis) -> Iterator[str]:
    if axis.span < 20:
        yield tr('The span is only {span:g} mm. If you mean metres, write "{span:g} m".', span=axis.span)
    for rules, side in ((_TOO_SMALL, -1), (_TOO_LARGE, 1)):
        for section, key, bound, likely in rules:
            if (value := axis.get(section, key)) and (value - bound) * side > 0:
                described = SECTIONS.get(section, Axis).settings()[key]
                yield tr(
                    '{name} is {value:g} {unit}, which is unusual. If you mean {likely}, write "{value:g} {likely}".',
                    name=described.label,
                    value=value,
                    unit=described.unit,
                    likely=likely,
                )
    yield from _on_forces(axis)
    for nut in axis.own_parts:
        if rating := next((r for r in (nut.dynamic_rating, nut.static_rating) if r and r < 200), None):
            yield tr(
                "Your part {part} is rated at only {value:g} N. If you mean kN, say so in the column's name.",
                part=nut.part,
                value=rating,
            )
            break


def _on_forces(axis: Axis) -> Iterator[str]:
    peak = axis.motion.force if axis.motion else max(abs(phase.force) for phase in axis.duty)
    if 1 <= peak < 1000 and math.isclose(peak, round(peak, 3)) and not math.isclose(peak, round(peak, 2)):
        yield tr(
            "The largest force is read as {value:g} N. If its point sets off thousands, write {large:.0f}.",
            value=peak,
            large=peak * 1000,
        )
    elif 0 < peak < 10 and not (axis.motion and axis.motion.mass):
        yield tr('The largest force is only {value:g} N. If you mean kN, write "{value:g} kN".', value=peak)
