"""The part of [axis] that says where the screw runs, and what frame it is mounted on."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from ballscrew_wb.axis.frames import FRAMES, Frame
from ballscrew_wb.axis.settings import Section, setting
from ballscrew_wb.axis.survey import Surveyed
from ballscrew_wb.errors import SettingError
from ballscrew_wb.mechanics.mounting import MOUNTINGS
from ballscrew_wb.text import Text, tr

MAX_SPAN_MM = 50_000
MEASURED_WITHIN_MM = 0.005  # a solved Assembly or an imported model is no truer than this


class Travel(NamedTuple):
    """How far a carriage lets the nut travel, from stop to stop."""

    length: float
    offset: float  # of its middle from that of the free span, away from the drive end


@dataclass(frozen=True, kw_only=True)
class Position(Section):
    span: float = setting(
        "length",
        "",
        Text("Span"),
        Text("Unsupported length between the supports, or from the support to a free end"),
        positive=True,
        high=MAX_SPAN_MM,
    )
    length: float | None = setting(
        "length",
        "ScrewLength",
        Text("Overall length"),
        Text("Of a screw that is bought cut to length, with its ends; the span then follows from it"),
        None,
        positive=True,
        high=MAX_SPAN_MM,
    )
    mounting: str = setting(
        "choice",
        "Mounting",
        Text("Mounting"),
        Text("How the drive end and the far end are held"),
        "fixed-supported",
        choices=tuple(MOUNTINGS),
    )
    stroke: float | None = setting(
        "length",
        "Stroke",
        Text("Stroke"),
        Text("Length of each move; when not given, all that the nut and its carriage can travel"),
        None,
        positive=True,
    )
    overtravel: float = setting(
        "length",
        "Overtravel",
        Text("Overtravel"),
        Text("Thread kept free beyond each end of the stroke"),
        5.0,
    )
    screws: int = setting(
        "count",
        "Screws",
        Text("Screws"),
        Text("Side by side, as on a gantry: each has its own motor and takes an equal share of the load"),
        1,
        low=1,
        high=4,
    )
    spacing: float | None = setting(
        "length",
        "ScrewSpacing",
        Text("Spacing of the screws"),
        Text("Between neighbouring screws; when not given, it suits the frame, or else the parts"),
        None,
        positive=True,
        applies=lambda now: now.screws > 1,
    )
    seat: str = setting(
        "choice",
        "Seat",
        Text("Seat"),
        Text(
            "On a bed; on end plates, where blocks go inside or outside and flange units in the bores; "
            "or between given bores. A bed or plates decide the span"
        ),
        "none",
        choices=tuple(FRAMES),
    )
    seat_length: float | None = setting(
        "length",
        "SeatLength",
        Text("Length of the frame"),
        Text("Of the bed, or between the end plates' inner faces"),
        None,
        positive=True,
        high=MAX_SPAN_MM,
        applies=lambda now: "seat_length" in now.frame.figures,
    )
    drive_plate: float | None = setting(
        "length",
        "DrivePlate",
        Text("Plate at the drive end"),
        Text("Its thickness"),
        None,
        positive=True,
        applies=lambda now: "drive_plate" in now.frame.figures,
    )
    far_plate: float | None = setting(
        "length",
        "FarPlate",
        Text("Plate at the far end"),
        Text("Its thickness"),
        None,
        positive=True,
        applies=lambda now: "far_plate" in now.frame.figures,
    )
    seat_height: float | None = setting(
        "length",
        "SeatHeight",
        Text("Height above the face"),
        Text("Of a screw between given bores, above the face that its blocks stand on; pads make up the difference"),
        None,
        positive=True,
        applies=lambda now: "seat_height" in now.frame.figures,
    )
    motor_on_bed: bool = setting(
        "flag",
        "MotorOnBed",
        Text("The bed goes on under the motor"),
        Text("The motor must then clear it, and cannot hang over its end"),
        False,
        applies=lambda now: "motor_on_bed" in now.frame.figures,
    )
    standing: bool = setting(
        "flag", "", Text("Standing supports"), Text("They stand on a face, so no flange unit is chosen"), False
    )
    incline: float = setting(
        "angle",
        "",
        Text("Incline"),
        Text("Angle above horizontal, seen from the drive end"),
        0.0,
        low=-90,
        high=90,
    )
    travel: Travel | None = field(default=None, compare=False, repr=False)  # that the model has measured
    site: Surveyed | None = field(default=None, compare=False, repr=False)  # with it, the drive is fitted to its frame
    drive_mass: float = field(default=0.0, repr=False)  # of one screw's own parts, where they travel

    def _check_frame(self) -> None:
        for key in self.frame.required:
            if not getattr(self, key):
                raise SettingError("axis", key, tr("is missing; add it ({help})", help=self.settings()[key].help))

    @cached_property
    def frame(self) -> Frame:
        """That places the parts. A measured frame does not, since each design is fitted to it afterwards."""
        return Frame() if self.site else self.stated_frame

    @cached_property
    def stated_frame(self) -> Frame:
        kind = FRAMES[self.seat]
        return kind(standing=self.standing, **{key: value for key in kind.figures if (value := getattr(self, key))})
