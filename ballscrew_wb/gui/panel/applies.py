"""Which of an axis's fields mean nothing as things stand, and so are not shown."""

from collections.abc import Iterator
from typing import Any

from ballscrew_wb.axis.place import PLATES
from ballscrew_wb.catalog.nuts import PLASTICS
from ballscrew_wb.model.axis_line import MEASURED, idle_properties
from ballscrew_wb.model.properties import AUTO, MOTION_SOURCES, MOVES, SHEET_SOURCES, bound_settings
from ballscrew_wb.sizing.design import Design

_WINDING = ("HoldingTorque", "MotorCurrent", "MotorResistance", "MotorInductance")
_OWN_MOTOR = (*_WINDING, "MotorCurve", "MotorShaft")
_SEAT_FIGURES = {
    "bed": ("SeatLength", "MotorOnBed"),
    "between": ("SeatHeight",),
    **dict.fromkeys(PLATES, ("SeatLength", "DrivePlate", "FarPlate")),
}


def idle_fields(obj: Any, design: Design | None) -> set[str]:
    return {*_of_the_load(obj), *_of_the_place(obj), *_of_the_motor(obj, design), *_of_the_screw(obj, design)}


def has_load(obj: Any) -> bool:
    if obj.LoadSource == "motion":
        return bool(obj.Mass.Value or obj.Load.Value or obj.BodiesMass.Value)
    if obj.LoadSource in SHEET_SOURCES:
        return bool(obj.DutySheet)
    return any(line.strip() for line in (obj.Moves if obj.LoadSource == MOVES else obj.Duty))


def _table(name: str) -> list[str]:
    return [described.prop for section, _, described in bound_settings() if section == name]


def _of_the_load(obj: Any) -> Iterator[str]:
    if obj.LoadSource not in MOTION_SOURCES:
        yield from _table("motion")
    elif obj.LoadSource != "motion" and not obj.Load.Value:  # each move has its own
        yield "Load"
    if obj.LoadSource not in MOTION_SOURCES or not obj.MovingBodies:
        yield "Density"


def _of_the_place(obj: Any) -> Iterator[str]:
    yield from (name for name, idle in idle_properties(obj).items() if idle)
    if not obj.ReferenceCount:
        yield from ("DriveOffset", "FarOffset", "SideOffset", "UpOffset", "Roll", "Reversed", "Gravity")
        yield from (name for name in MEASURED if name not in _SEAT_FIGURES.get(obj.Seat, ()))
    if obj.Mounting == "fixed-free":
        yield "PinnedEndSupport"
    if obj.Screws == 1:
        yield "ScrewSpacing"


def _of_the_motor(obj: Any, design: Design | None) -> Iterator[str]:
    is_own = any(getattr(obj, name) for name in (*_WINDING, "MotorCurve"))
    if obj.MotorKind == AUTO and not obj.PinnedMotor and not is_own:
        yield from (name for name in (*_table("motor"), "Transmission") if name != "MotorKind")
        return
    drive = design.layout.drivetrain if design else None
    yield "Bushing"
    if (drive.motor.kind if drive else obj.MotorKind) == "servo":
        yield from ("Supply", "Microsteps", "MaxStepRate", *_WINDING)
    else:
        yield from ("RatedTorque",) * (not obj.RatedTorque)
    if obj.PinnedMotor:
        yield from _OWN_MOTOR
    if obj.Transmission == "coupling" and obj.Ratio == 1:
        yield "Ratio"


def _of_the_screw(obj: Any, design: Design | None) -> Iterator[str]:
    if obj.UseCustom:
        yield from ("PinnedPart", "Makers", "Series", "Diameters", "Leads", "Prefer")
    else:
        yield from _table("custom")
    asked = obj.CustomKind if obj.UseCustom and obj.CustomKind != AUTO else obj.Kind
    if (design.nut.screw.kind if design else asked) != "trapezoidal":
        yield from (*_table("trapezoidal"), "NutMaterial", "CustomNutMaterial")
        yield from ("SelfLocking",) * (obj.SelfLocking == AUTO)
        return
    yield from ("Preload", "Lubricant", "ScrewDnLimit", "CustomDynamicRating")
    if design:
        yield from ("Zone",) if design.nut.material in PLASTICS else ("IntermittenceFactor", "WearPlay")
