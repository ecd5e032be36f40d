"""[trapezoidal]: the factors for a sliding nut."""

from dataclasses import dataclass

from ballscrew_wb.axis.settings import Section, setting
from ballscrew_wb.axis.situation import plastic_nut, sliding_nut, unzoned_nut, zoned_nut
from ballscrew_wb.text import Text


@dataclass(frozen=True, kw_only=True)
class Sliding(Section):
    """The factors of Lasiom's method for trapezoidal screws."""

    name = "trapezoidal"

    zone: str = setting(
        "choice",
        "Zone",
        Text("Bronze p·v zone"),
        Text("A: continuous duty. B: limited periods, always oiled. C: short bursts, fast wear"),
        "A",
        choices=("A", "B", "C"),
        applies=zoned_nut,
    )
    fi: float | None = setting(
        "number",
        "InertiaFactor",
        Text("Inertia factor fi"),
        Text("1 to 0.5 with ramps, down to 0.17 with shock; when not given, 0.77 for bronze and 0.75 for plastic"),
        None,
        positive=True,
        high=1,
        applies=sliding_nut,
    )
    ft: float | None = setting(
        "number",
        "TemperatureFactor",
        Text("Temperature factor ft"),
        Text("When not given: for plastic 1 up to 23 °C and 0.8 up to 50 °C, for zinc 1 up to 35 °C"),
        None,
        positive=True,
        high=3,
        applies=unzoned_nut,
    )
    fc: float = setting(
        "number",
        "IntermittenceFactor",
        Text("Intermittence factor fc"),
        Text("For plastic; 1 is continuous duty"),
        1.0,
        positive=True,
        high=20,
        applies=plastic_nut,
    )
    pv_max: float | None = setting(
        "number",
        "PvMax",
        Text("Largest p·v"),
        Text("In MPa m/min, before the factors; replaces the material's"),
        None,
        positive=True,
        applies=sliding_nut,
    )
    max_pressure: float | None = setting(
        "stress",
        "MaxPressure",
        Text("Largest flank pressure"),
        Text("What the nut's material allows at any speed"),
        None,
        positive=True,
        applies=sliding_nut,
    )
    play: float = setting(
        "length",
        "WearPlay",
        Text("Wear allowance"),
        Text("The growth of axial play at which a plastic nut is worn out"),
        0.1,
        positive=True,
        applies=plastic_nut,
    )
    mounting_factor: float = setting(
        "number",
        "MountingFactor",
        Text("Mounting precision factor"),
        Text("Divides the critical speed: 1.3 to 1.6 aligned within 0.05 mm, up to 2.5 within 0.1, 4.5 within 0.25"),
        2.2,
        low=1.25,
        high=20,
        applies=sliding_nut,
    )
    loss_allowance: float = setting(
        "number",
        "LossAllowance",
        Text("Allowance for losses"),
        Text("On the torque, for bearings and belts"),
        1.3,
        low=1,
        high=10,
        applies=sliding_nut,
    )
    start_allowance: float = setting(
        "number",
        "StartAllowance",
        Text("Allowance for starting"),
        Text("On the torque, for a motor that starts weakly"),
        1.5,
        low=1,
        high=10,
        applies=sliding_nut,
    )
