"""Lead errors and the other tolerances of an accuracy class (ISO 3408-3)."""

from collections.abc import Iterable
from typing import NamedTuple

from ballscrew_wb.catalog.tolerances import CLASSES, lead_classes, preload_torques, runouts
from ballscrew_wb.sizing.axis import Axis
from ballscrew_wb.sizing.layout import Layout


class LeadError(NamedTuple):
    grade: str
    ep_um: float  # the mean travel error, plus or minus
    vu_um: float | None  # the width of the band around it
    v300_um: float

    @property
    def worst_um(self) -> float:
        """The furthest that the nut can be from its nominal place."""
        return self.ep_um + (self.vu_um or 0.0) / 2


class Tolerance(NamedTuple):
    tolerance_um: float
    over_mm: float | None  # the length that it holds for; it grows in proportion beyond


def useful_travel_mm(layout: Layout) -> float:
    return layout.stroke + layout.nut.length


def lead_error(grade: str, travel_mm: float) -> LeadError | None:
    """None where the class is not made that long."""
    for row in lead_classes(grade):
        if travel_mm <= row.up_to:
            mean = row.mean_error or row.per_300 * max(travel_mm / 300, 1.0)
            return LeadError(grade, mean, row.variation, row.per_300)
    return None


def coarsest(kind: str, grades: Iterable[str], travel_mm: float, tolerance_mm: float) -> LeadError | None:
    """The coarsest of `grades` that keeps the tolerance, or else the finest of them."""
    found = None
    for grade in CLASSES[kind]:
        if grade in grades and (error := lead_error(grade, travel_mm)):
            found = error
            if error.worst_um <= tolerance_mm * 1000 + 1e-9:
                break
    return found


def needed(axis: Axis, layout: Layout) -> LeadError | None:
    """The class that the positioning tolerance calls for, whoever makes it."""
    kind, tolerance = layout.nut.screw.kind, axis.accuracy.positioning
    error = coarsest(kind, CLASSES[kind], useful_travel_mm(layout), tolerance) if tolerance else None
    return error if error and tolerance and error.worst_um <= tolerance * 1000 + 1e-9 else None


def ordered(axis: Axis, layout: Layout) -> LeadError | None:
    """The class to order this screw in: its standard one, unless a tolerance is given."""
    screw = layout.nut.screw
    grades = screw.classes or ((axis.screw.lead_class,) if axis.screw.lead_class else ())
    tolerance = axis.accuracy.positioning
    return coarsest(screw.kind, grades if tolerance else grades[:1], useful_travel_mm(layout), tolerance or 1e9)


def runout_tolerances(grade: str, layout: Layout) -> dict[str, Tolerance]:
    """By feature: straightness, total_straightness, seat, journal, shoulder, nut_face and nut_body."""
    nut, diameter = layout.nut, layout.nut.screw.diameter
    sizes = {
        "total_straightness": layout.shaft.threaded_length / diameter,
        "nut_face": nut.flange_diameter or nut.body_diameter,
        "nut_body": nut.body_diameter,
    }
    found: dict[str, Tolerance] = {}
    for row in runouts():
        if row.grade == grade and sizes.get(row.feature, diameter) <= row.up_to:
            found.setdefault(row.feature, Tolerance(row.tolerance, row.over))
    return found


def preload_torque_tolerance_percent(grade: str, layout: Layout, torque_nm: float) -> float | None:
    """None where the standard sets none."""
    length = layout.shaft.threaded_length
    slenderness = length / layout.nut.screw.diameter
    shape = "long" if length > 4000 else "short" if slenderness <= 40 else "slender" if slenderness <= 60 else ""
    rows = (row for row in preload_torques() if (row.shape, row.grade) == (shape, grade))
    return next((row.tolerance for row in rows if row.above < torque_nm <= row.up_to), None)
