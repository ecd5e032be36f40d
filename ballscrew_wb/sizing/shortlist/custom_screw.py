"""Turns the user's own screws into catalogue records."""

from typing import Any

from ballscrew_wb.axis.custom import Custom
from ballscrew_wb.catalog.nuts import Nut
from ballscrew_wb.catalog.screws import Screw
from ballscrew_wb.errors import SettingError
from ballscrew_wb.mechanics import steel
from ballscrew_wb.mechanics.sliding import iso_root_mm
from ballscrew_wb.text import tr

_BALL_ONLY = ("dynamic_rating", "static_rating")


def custom_nut(custom: Custom, kind: str) -> Nut:
    """The screw with a plain cylindrical nut, since nothing is known of the real one's outside."""
    for key in _BALL_ONLY if kind == "trapezoidal" else ("nut_material",):
        if getattr(custom, key):
            raise SettingError(
                "custom", key, tr("does not apply to a {kind} screw; remove it or change the kind", kind=kind)
            )
    screw = own_screw(
        "custom", kind, custom.diameter, custom.lead, custom.starts, custom.root_diameter, custom.pitch_diameter
    )
    if screw.root_diameter < 1:
        raise SettingError("custom", "lead", tr("is too coarse for this diameter; give the number of starts"))
    return Nut(
        maker=screw.maker,
        series="",
        size=screw.name,
        screw=screw,
        style="cylinder",
        material=(custom.nut_material or "bronze") if kind == "trapezoidal" else "steel",
        hands=("right", "left"),
        dynamic_rating=custom.dynamic_rating,
        static_rating=custom.static_rating,
        body_diameter=round(1.8 * custom.diameter),
        length=custom.nut_length or 3 * custom.diameter,
        is_generic=True,
        source="user",
        note="generic: the nut's outside",
    )


def own_screw(
    maker: str,
    kind: str,
    diameter: float,
    lead: float,
    starts: int,
    root: float | None,
    pitch_diameter: float | None,
    **more: Any,
) -> Screw:
    """A screw from the few figures that a user has. Mass and inertia are a full bar's unless `more` has them."""
    pitch, name, notes = lead / starts, f"{diameter:g}x{lead:g}", ["derived: mass and inertia of a full bar"]
    if kind == "trapezoidal":
        name = f"Tr{name}" + (f"(P{pitch:g})" if starts > 1 else "")
        root, pitch_diameter = root or iso_root_mm(diameter, pitch), pitch_diameter or diameter - pitch / 2
    elif not root:
        notes.append("assumed: root diameter, for the model only")
    figures = {
        "outer_diameter": diameter,
        "inertia": steel.bar_inertia_kgm2(diameter, 1000),
        "mass": steel.bar_mass_kg(diameter, 1000),
        **more,
    }
    return Screw(
        maker=maker,
        name=name,
        kind=kind,
        starts=starts,
        diameter=diameter,
        lead=lead,
        pitch_diameter=pitch_diameter or diameter,
        root_diameter=0.8 * diameter if root is None else root,
        source="user",
        note="; ".join(notes),
        **figures,
    )
