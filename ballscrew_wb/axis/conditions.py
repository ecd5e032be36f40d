"""[conditions]: temperature and lubricant."""

from dataclasses import dataclass

from ballscrew_wb.axis.settings import Section, setting
from ballscrew_wb.axis.situation import ball_nut
from ballscrew_wb.text import Text

ROOM_C = 20.0


@dataclass(frozen=True, kw_only=True)
class Conditions(Section):
    name = "conditions"

    ambient: float = setting(
        "temperature",
        "Ambient",
        Text("Ambient temperature"),
        Text("Of the frame and the air"),
        ROOM_C,
        low=-60,
        high=400,
    )
    rise: float = setting(
        "kelvin",
        "TemperatureRise",
        Text("Warming of the screw"),
        Text("How much warmer than the frame the screw runs"),
        0.0,
        high=300,
    )
    lubricant: str = setting(
        "choice",
        "Lubricant",
        Text("Lubricant"),
        Text("Of a ball nut"),
        "grease",
        choices=("grease", "oil"),
        applies=ball_nut,
    )
