"""Timing belts and their pulleys. Z is 0 in the middle of the belt's width."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache

from ballscrew_wb.catalog.part import Item, Record, Rod, Slab
from ballscrew_wb.catalog.table import column, read_folder
from ballscrew_wb.text import tr

PULLEY_YIELD_MPA = 250.0  # what the parts list asks of the pulleys' aluminium
SIDE_ROOM_MM = 2.0  # a pulley is this much wider than the belt on each side, with its flange
FLANGE_MM = 1.0
FLANGE_RISE_MM = 3.0  # above the teeth


@dataclass(frozen=True, kw_only=True)
class Profile:
    name: str
    maker: str
    family: str  # "HTD", rated by its power; or "T", with AT, rated by the strength of a tooth
    pitch: float = column("mm")
    thickness: float = column("mm")
    tooth_height: float = column("mm")
    pitch_offset: float = column("mm")  # from the tips of the pulley's teeth to the pitch line
    widths: tuple[float, ...] = column("mm")
    width_factors: tuple[float, ...] = ()  # HTD: each width's power over the table's
    tensions: tuple[float, ...] = column("N", ())  # T: what each width's cords may carry
    length_steps: tuple[float, ...] = column("mm", ())  # HTD: above each, the length factor rises by 0.1
    lengths: tuple[float, ...] = column("mm")
    pulley_teeth: tuple[int, ...]
    source: str
    note: str = ""

    def pitch_diameter(self, teeth: int) -> float:
        return teeth * self.pitch / math.pi

    def tip_diameter(self, teeth: int) -> float:
        return self.pitch_diameter(teeth) - 2 * self.pitch_offset

    def root_diameter(self, teeth: int) -> float:
        return self.tip_diameter(teeth) - 2 * self.tooth_height

    def back_diameter(self, teeth: int) -> float:
        """Over the belt."""
        return self.root_diameter(teeth) + 2 * self.thickness


@dataclass(frozen=True, kw_only=True)
class Power:
    """What an HTD belt 9 mm wide passes on a small pulley with these teeth."""

    profile: str
    teeth: int
    rpm: tuple[float, ...] = column("rpm")
    power: tuple[float, ...] = column("W")
    source: str


@dataclass(frozen=True, kw_only=True)
class ToothStrength:
    """What one tooth of a T or AT belt carries, for each cm of width."""

    profile: str
    rpm: tuple[float, ...] = column("rpm")
    force: tuple[float, ...] = column("N/cm")
    source: str


@dataclass(frozen=True, kw_only=True)
class Belt(Record):
    """It runs round the screw's pulley on Z and the motor's, `centres` above it."""

    profile: Profile
    width: float
    length: float
    screw_teeth: int
    motor_teeth: int
    centres: float

    @property
    def part(self) -> str:
        profile = self.profile
        if profile.family == "HTD":
            return f"HTD {self.length:g}-{profile.name}-{self.width:g}"
        return f"{self.width:g} {profile.name}/{self.length:g}"

    @property
    def table_row(self) -> Profile:
        return self.profile

    @property
    def ratio(self) -> float:
        """Turns of the motor for one of the screw."""
        return self.screw_teeth / self.motor_teeth

    def outline(self) -> Iterator[Slab]:
        low, high = (self.profile.back_diameter(teeth) for teeth in (self.screw_teeth, self.motor_teeth))
        yield Slab(max(low, high), -low / 2, self.centres + high / 2, -self.width / 2, self.width / 2)

    def items(self) -> Iterator[Item]:
        note = tr("Centre distance {centres:.2f} mm.", centres=self.centres)
        yield Item(tr("Timing belt"), self.profile.maker, self.part, self.part, 1, self.length, None, note)


@dataclass(frozen=True, kw_only=True)
class Pulley(Record):
    """A stock pulley of aluminium, bored to suit. The motor's has flanges, and its hub points at the motor (+Z)."""

    profile: Profile
    teeth: int
    width: float  # of the belt
    bore: float
    hub_diameter: float
    hub_length: float  # beside the teeth
    on_motor: bool

    @property
    def part(self) -> str:
        return f"{self.teeth}-{self.profile.name}-{self.width:g}"

    @property
    def table_row(self) -> Profile:
        return self.profile

    @property
    def face(self) -> float:
        """Its width without the hub."""
        return self.width + 2 * SIDE_ROOM_MM

    @property
    def diameter(self) -> float:
        return self.profile.tip_diameter(self.teeth) + (2 * FLANGE_RISE_MM if self.on_motor else 0.0)

    @property
    def hub_ends(self) -> tuple[float, float]:
        near, far = self.face / 2, self.face / 2 + self.hub_length
        return (near, far) if self.on_motor else (-far, -near)

    def outline(self) -> Iterator[Rod]:
        yield Rod(self.diameter, -self.face / 2, self.face / 2)
        if self.hub_length:
            yield Rod(self.hub_diameter, *self.hub_ends)

    def items(self) -> Iterator[Item]:
        if self.on_motor:
            item = tr("Motor pulley")
            note = tr(
                "Aluminium, with two flanges; hub no larger than Ø{hub:g}. Its hold on the shaft is not rated.",
                hub=self.hub_diameter,
            )
        else:
            item = tr("Screw pulley")
            note = tr(
                "Aluminium with a yield strength of {strength:g} MPa or more, bored for the locking bushing; "
                "hub Ø{hub:g} or larger.",
                strength=PULLEY_YIELD_MPA,
                hub=self.hub_diameter,
            )
        yield Item(item, "", self.part, f"{self.part} Ø{self.bore:g} H8", 1, self.face + self.hub_length, None, note)


@cache
def profiles() -> dict[str, Profile]:
    return {profile.name: profile for profile in read_folder(Profile, "belts")}


@cache
def powers(profile: str) -> tuple[Power, ...]:
    return tuple(row for row in read_folder(Power, "belt_power") if row.profile == profile)


@cache
def tooth_strength(profile: str) -> ToothStrength:
    return next(row for row in read_folder(ToothStrength, "belt_teeth") if row.profile == profile)
