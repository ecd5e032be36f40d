"""Which housing fits a nut."""

from functools import lru_cache

from ballscrew_wb.axis.axis import Axis
from ballscrew_wb.catalog.metric import bolt_for_hole
from ballscrew_wb.catalog.nut_housings import NutHousing, nut_housings
from ballscrew_wb.catalog.nuts import Nut
from ballscrew_wb.errors import SettingError
from ballscrew_wb.text import tr


def housing_for(nut: Nut) -> NutHousing | None:
    """With the nut's pilot and bolts. An unbranded nut gets the kits' housing, and a maker's nut a maker's."""
    return _housing_for(nut.maker == "Generic", nut.body_diameter, nut.bolt_circle, nut.hole_diameter, nut.hole_angles)


@lru_cache(maxsize=512)
def _housing_for(
    unbranded: bool, body: float, circle: float, hole: float, angles: tuple[float, ...]
) -> NutHousing | None:
    found = [
        housing
        for housing in nut_housings()
        if (housing.bore, housing.nut_circle, housing.nut_thread) == (body, circle, bolt_for_hole(hole))
        if angles and set(angles) <= set(housing.nut_angles)
    ]
    return min(found, key=lambda housing: (housing.maker == "Generic") != unbranded, default=None)


def can_be_housed(axis: Axis, nut: Nut) -> bool:
    return not axis.select.nut_housing or housing_for(nut) is not None


def choose_housing(axis: Axis, nut: Nut) -> NutHousing | None:
    """None if the axis asks for none. Raises `SettingError` if none fits, which only a pinned nut can bring about."""
    if not can_be_housed(axis, nut):
        problem = tr(
            "is set, but no housing of the catalogue fits {part}; "
            "choose a nut with a DIN 69051 flange, or make a housing of your own",
            part=nut.part,
        )
        raise SettingError("select", "nut_housing", problem)
    return housing_for(nut) if axis.select.nut_housing else None
