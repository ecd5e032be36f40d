"""[log]: which column of a log is which, and the axis on which it was recorded."""

from dataclasses import dataclass

from ballscrew_wb.axis.settings import Section, setting
from ballscrew_wb.errors import SettingError
from ballscrew_wb.text import Text, tr

#: What a column can mean, and the dimensions that its unit may have. Angles and rpm are the motor's.
MEANINGS = {
    "time": ("seconds",),
    "position": ("length", "angle"),
    "speed": ("speed", "rpm"),
    "force": ("force",),
    "torque": ("torque",),
}
_COLUMN = Text("The column's name or number, then its unit in square brackets")
_LOWEST_EFFICIENCY = 0.6  # at 0.5 a screw locks itself


@dataclass(frozen=True, kw_only=True)
class LogSettings(Section):
    name = "log"

    time: str | None = setting("text", "", Text("Time"), _COLUMN, None)
    position: str | None = setting("text", "", Text("Position"), _COLUMN, None)
    speed: str | None = setting("text", "", Text("Speed"), _COLUMN, None)
    force: str | None = setting("text", "", Text("Force"), _COLUMN, None)
    torque: str | None = setting("text", "", Text("Motor torque"), _COLUMN, None)
    period: float | None = setting(
        "seconds",
        "",
        Text("Sample period"),
        Text("From one row to the next, where no column is the time"),
        None,
        positive=True,
    )
    lead: float | None = setting(
        "length", "", Text("Lead"), Text("Of the screw on which the log was recorded"), None, positive=True, high=500
    )
    ratio: float = setting(
        "number", "", Text("Gear ratio"), Text("Turns of the motor for one turn of the screw"), 1.0, positive=True
    )
    efficiency: float | None = setting(
        "share",
        "",
        Text("Efficiency"),
        Text("From the logged motor to its nut; when not given, what makes the force larger"),
        None,
        positive=True,
        high=1,
    )
    inertia: float = setting(
        "inertia", "", Text("Rotating inertia"), Text("Of the logged rotor, pulleys and screw, at the motor"), 0.0
    )

    def _check(self) -> None:
        for first, second in (("time", "period"), ("position", "speed"), ("force", "torque")):
            if getattr(self, first) and getattr(self, second):
                raise SettingError(self.name, second, tr("and {other} are both given; keep one of them", other=first))
        if self.ratio != 1 and not self.lead:
            raise SettingError(self.name, "lead", tr("is missing; give that of the screw on which this was recorded"))
        if self.efficiency and self.efficiency < _LOWEST_EFFICIENCY:
            problem = tr("is below 60 %; such a screw holds its load by friction, so the torque does not show the load")
            raise SettingError(self.name, "efficiency", problem)
