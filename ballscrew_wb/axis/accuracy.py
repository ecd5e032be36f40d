"""[accuracy]: how precise and how stiff the axis must be."""

from dataclasses import dataclass

from ballscrew_wb.axis.settings import Section, setting
from ballscrew_wb.text import Text


@dataclass(frozen=True, kw_only=True)
class Accuracy(Section):
    """Each limit that is given adds its check."""

    name = "accuracy"

    positioning: float | None = setting(
        "length",
        "Positioning",
        Text("Positioning tolerance"),
        Text("The largest lead error over the stroke, plus or minus"),
        None,
        positive=True,
    )
    backlash: float | None = setting(
        "length",
        "MaxBacklash",
        Text("Largest backlash"),
        Text("Axial play of the nut; 0.001 mm asks for a nut without play"),
        None,
    )
    stiffness: float | None = setting(
        "stiffness",
        "MinStiffness",
        Text("Least stiffness"),
        Text("Axial, of shaft, nut and bearings together, where it is lowest"),
        None,
        positive=True,
    )
    lost_motion: float | None = setting(
        "length",
        "MaxLostMotion",
        Text("Largest lost motion"),
        Text("Backlash plus the deflection when the peak load reverses"),
        None,
        positive=True,
    )
