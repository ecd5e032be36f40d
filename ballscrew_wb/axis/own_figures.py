"""[screw] and [bearing]: the user's figures, for where the catalogue has none."""

from dataclasses import dataclass

from ballscrew_wb.axis.settings import Section, setting
from ballscrew_wb.axis.situation import ball_nut
from ballscrew_wb.catalog.tolerances import CLASSES
from ballscrew_wb.text import Text


@dataclass(frozen=True, kw_only=True)
class ScrewFigures(Section):
    """The user's figures for screw and nut. Each is used where the catalogue has none."""

    name = "screw"

    dn_limit: float | None = setting(
        "number",
        "ScrewDnLimit",
        Text("DN limit"),
        Text("The highest product of diameter in mm and speed in rpm"),
        None,
        positive=True,
        applies=ball_nut,
        overruled=lambda now: bool(now.nut and now.nut.dn_limit),
    )
    max_length: float | None = setting(
        "length",
        "ScrewMaxLength",
        Text("Longest screw"),
        Text("That the maker supplies"),
        None,
        positive=True,
        overruled=lambda now: bool(now.nut and now.nut.screw.max_length),
    )
    stiffness: float | None = setting(
        "stiffness",
        "ScrewStiffness",
        Text("Nut stiffness"),
        Text("The value of the maker's table"),
        None,
        positive=True,
        overruled=lambda now: bool(now.nut and now.nut.stiffness),
    )
    backlash: float | None = setting(
        "length",
        "ScrewBacklash",
        Text("Nut play"),
        Text("Axial, without preload"),
        None,
        overruled=lambda now: bool(now.nut and now.nut.backlash),
    )
    lead_class: str | None = setting(
        "choice",
        "ScrewLeadClass",
        Text("Accuracy class"),
        Text("Of the lead"),
        None,
        choices=(*CLASSES["ball"], *CLASSES["trapezoidal"]),
        overruled=lambda now: bool(now.nut and now.nut.screw.classes),
    )


@dataclass(frozen=True, kw_only=True)
class Bearing(Section):
    """The user's figures for the fixed support."""

    name = "bearing"

    permissible_load: float | None = setting(
        "force",
        "BearingPermissibleLoad",
        Text("Permissible load"),
        Text("Axial, of the fixed support; used where the catalogue has none"),
        None,
        positive=True,
        overruled=lambda now: bool(now.support and (now.support.permissible_load or now.support.static_rating)),
    )
    dynamic_rating: float | None = setting(
        "force",
        "BearingDynamicRating",
        Text("Dynamic rating"),
        Text("Axial, of the fixed support; used where the catalogue has none"),
        None,
        positive=True,
        overruled=lambda now: bool(now.support and now.support.dynamic_rating),
    )
    stiffness: float | None = setting(
        "stiffness",
        "BearingStiffness",
        Text("Stiffness"),
        Text("Axial, of the fixed support; replaces the catalogue's"),
        None,
        positive=True,
    )
