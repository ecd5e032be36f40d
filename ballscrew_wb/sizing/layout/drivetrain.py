"""A motor with what joins it to the screw, and where they sit."""

from dataclasses import dataclass, field
from functools import lru_cache

from ballscrew_wb.catalog.drive.couplings import Coupling
from ballscrew_wb.catalog.drive.motors import Motor
from ballscrew_wb.catalog.part import Record
from ballscrew_wb.sizing.shortlist.motors import MotorOption
from ballscrew_wb.sizing.transmission.belt import BeltDrive
from ballscrew_wb.sizing.transmission.stack import MotorRoom, Placed, belted, coupled


@dataclass(frozen=True)
class Drivetrain:
    option: MotorOption = field(compare=False, repr=False)
    motor: Motor
    coupling: Coupling | None = None
    belt: BeltDrive | None = None

    @property
    def transmission_kgm2(self) -> float:
        """At the motor."""
        return self.coupling.inertia_kgm2 if self.coupling else self.belt.inertia_kgm2 if self.belt else 0.0

    @property
    def is_modelled(self) -> bool:
        return self.motor.drawable and bool(self.coupling or self.belt)

    @property
    def unmodelled(self) -> dict[str, Record]:
        """What must be ordered though it has no solid, by role."""
        if self.is_modelled:
            return {}
        belt = dict(zip(("belt", "motor_pulley", "screw_pulley"), self.belt[:3], strict=True)) if self.belt else {}
        parts = {"motor": None if self.option.is_own else self.motor, "coupling": self.coupling, **belt}
        return {role: record for role, record in parts.items() if record}


@lru_cache(maxsize=256)
def placed_parts(drivetrain: Drivetrain, room: MotorRoom) -> dict[str, Placed]:
    """By role, in the fixed support's coordinates. None are placed without the motor's dimensions."""
    if not drivetrain.motor.drawable:
        return {}
    if drivetrain.coupling:
        return coupled(drivetrain.motor, drivetrain.coupling, room)
    return belted(drivetrain.motor, drivetrain.belt, room) if drivetrain.belt else {}
