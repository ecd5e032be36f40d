"""Turns the user's own screw into catalogue records."""

from ballscrew_wb.catalog.nuts import Nut
from ballscrew_wb.catalog.screws import Screw
from ballscrew_wb.sizing import steel
from ballscrew_wb.sizing.choice import Custom

MAKER = "custom"


def custom_nut(custom: Custom) -> Nut:
    """The screw with a plain cylindrical nut, since nothing is known of the real one's outside."""
    diameter = custom.diameter
    screw = Screw(
        maker=MAKER,
        name=f"{diameter:g}x{custom.lead:g}",
        starts=custom.starts,
        diameter=diameter,
        lead=custom.lead,
        pitch_diameter=diameter,
        outer_diameter=diameter,
        root_diameter=custom.root_diameter or 0.8 * diameter,
        inertia=steel.bar_inertia_kgm2(diameter, 1000),
        mass=steel.bar_mass_kg(diameter, 1000),
        source="user",
        note="derived: mass and inertia of a full bar"
        + ("" if custom.root_diameter else "; assumed: root diameter, for the model only"),
    )
    return Nut(
        maker=MAKER,
        series="",
        size=screw.name,
        screw=screw,
        style="cylinder",
        hands=("right", "left"),
        dynamic_rating=custom.dynamic_rating,
        static_rating=custom.static_rating,
        dn_limit=custom.dn_limit,
        body_diameter=round(1.8 * diameter),
        length=custom.nut_length or 3 * diameter,
        source="user",
        note="assumed: the nut's outside is generic",
    )
