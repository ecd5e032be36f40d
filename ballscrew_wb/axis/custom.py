"""[custom]: a screw that no table lists."""

from dataclasses import dataclass

from ballscrew_wb.axis.select import KINDS
from ballscrew_wb.axis.settings import Section, setting
from ballscrew_wb.axis.situation import ball_nut, sliding_nut
from ballscrew_wb.catalog.nuts import MATERIALS
from ballscrew_wb.errors import SettingError
from ballscrew_wb.text import Text, tr


@dataclass(frozen=True, kw_only=True)
class Custom(Section):
    """A screw that no table lists. A check whose figure is left out is unrated."""

    name = "custom"

    kind: str | None = setting(
        "choice",
        "CustomKind",
        Text("Kind of screw"),
        Text("When not given, the kind that is selected"),
        None,
        choices=KINDS,
    )
    diameter: float = setting("length", "CustomDiameter", Text("Diameter"), Text("Nominal"), low=2, high=500)
    lead: float = setting("length", "CustomLead", Text("Lead"), Text("Travel in one turn"), low=0.2, high=500)
    starts: int = setting("count", "CustomStarts", Text("Starts"), Text("Number of threads"), 1, low=1, high=20)
    root_diameter: float | None = setting(
        "length",
        "CustomRootDiameter",
        Text("Root diameter"),
        Text("At the bottom of the thread"),
        None,
        low=1,
    )
    dynamic_rating: float | None = setting(
        "force",
        "CustomDynamicRating",
        Text("Dynamic rating"),
        Text("The load that the nut carries for a million turns"),
        None,
        positive=True,
        applies=ball_nut,
    )
    static_rating: float | None = setting(
        "force",
        "CustomStaticRating",
        Text("Static rating"),
        Text("The load that dents the nut's track"),
        None,
        positive=True,
        applies=ball_nut,
    )
    pitch_diameter: float | None = setting(
        "length",
        "CustomPitchDiameter",
        Text("Pitch diameter"),
        Text("When not given, the nominal diameter, or that of ISO 2904"),
        None,
        low=1,
    )
    nut_material: str | None = setting(
        "choice",
        "CustomNutMaterial",
        Text("Nut material"),
        Text("Of a trapezoidal nut; when not given, bronze"),
        None,
        choices=MATERIALS,
        applies=sliding_nut,
    )
    nut_length: float | None = setting(
        "length", "CustomNutLength", Text("Nut length"), Text("When not given, three diameters"), None, low=2
    )
    friction: float | None = setting(
        "number",
        "CustomFriction",
        Text("Thread friction"),
        Text("Friction coefficient between screw and nut"),
        None,
        positive=True,
        high=1,
    )

    def _check(self) -> None:
        if self.root_diameter and self.root_diameter >= self.diameter:
            problem = tr(
                "is {root:g} mm; it must be below the diameter of {diameter:g} mm",
                root=self.root_diameter,
                diameter=self.diameter,
            )
            raise SettingError(self.name, "root_diameter", problem)
