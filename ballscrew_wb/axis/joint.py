"""What is asked of a locking bushing on any shaft."""

from dataclasses import dataclass

from ballscrew_wb.axis.settings import Section, setting
from ballscrew_wb.mechanics import steel
from ballscrew_wb.text import Text


@dataclass(frozen=True, kw_only=True)
class Joint(Section):
    """A hub on a shaft, and what passes between them."""

    name = "bushing"

    shaft: float = setting(
        "length", "ShaftDiameter", Text("Shaft diameter"), Text("Where the bushing sits"), positive=True
    )
    torque: float = setting("torque", "Torque", Text("Torque"), Text("The peak that the joint passes"))
    axial_force: float = setting("force", "AxialForce", Text("Axial force"), Text("Together with the torque"), 0.0)
    service_factor: float = setting(
        "number",
        "ServiceFactor",
        Text("Service factor"),
        Text("Multiplies torque and force; 1 if they are true peaks"),
        1.5,
        low=1,
        high=20,
    )
    self_centring: bool = setting(
        "flag", "SelfCentring", Text("It must centre itself"), Text("The hub has no pilot on the shaft"), False
    )
    series: str | None = setting(
        "text",
        "Series",
        Text("Series"),
        Text("Such as 200 or 450; the shrink disc 603 is offered only when named"),
        None,
    )
    hub_yield: float = setting(
        "stress",
        "HubYield",
        Text("Hub's yield strength"),
        Text("150 for grey iron, 250 for ductile iron, 350 for C60"),
        250.0,
        positive=True,
    )
    shape_factor: float = setting(
        "number",
        "ShapeFactor",
        Text("Hub's shape factor C"),
        Text("1 for a hub as wide as the bushing; 0.8 or 0.6 for wider ones"),
        1.0,
        low=0.6,
        high=1,
    )
    hub_diameter: float | None = setting(
        "length",
        "HubDiameter",
        Text("Hub diameter"),
        Text("The outside of your hub, to be checked"),
        None,
        positive=True,
    )
    shaft_yield: float = setting(
        "stress",
        "ShaftYield",
        Text("Shaft's yield strength"),
        Text("330 for normalised C55"),
        steel.YIELD_MPA["ball"],
        positive=True,
    )
