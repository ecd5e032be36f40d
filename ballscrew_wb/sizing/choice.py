"""The tables of an axis that narrow the choice of parts or describe the user's own."""

from dataclasses import dataclass

from ballscrew_wb.catalog.nuts import MATERIALS
from ballscrew_wb.catalog.supports import FAMILIES
from ballscrew_wb.catalog.tolerances import CLASSES
from ballscrew_wb.errors import SettingError
from ballscrew_wb.sizing.self_locking import GRADES
from ballscrew_wb.sizing.settings import Section, setting
from ballscrew_wb.text import Text, tr

KINDS = ("ball", "trapezoidal")


@dataclass(frozen=True, kw_only=True)
class Select(Section):
    name = "select"

    kind: str | None = setting(
        "choice",
        "Kind",
        Text("Kind of screw"),
        Text("When not given, that of the pinned part, or else ball"),
        None,
        choices=KINDS,
    )
    part: str | None = setting(
        "text", "PinnedPart", Text("Pinned part"), Text("Check this part instead of choosing one"), None
    )
    makers: tuple[str, ...] = setting(
        "text", "Makers", Text("Makers"), Text("Choose only from these makers"), (), many=True
    )
    series: tuple[str, ...] = setting(
        "text", "Series", Text("Series"), Text("Choose only from these nut series"), (), many=True
    )
    diameters: tuple[float, ...] = setting(
        "length",
        "Diameters",
        Text("Diameters"),
        Text("Choose only from these nominal diameters"),
        (),
        many=True,
        positive=True,
    )
    leads: tuple[float, ...] = setting(
        "length", "Leads", Text("Leads"), Text("Choose only from these leads"), (), many=True, positive=True
    )
    hand: str = setting("choice", "Hand", Text("Hand"), Text("Of the thread"), "right", choices=("right", "left"))
    supports: str | None = setting(
        "choice",
        "Supports",
        Text("Supports"),
        Text("Family of bearing blocks; when not given, BK where it is strong enough, else PBUF"),
        None,
        choices=FAMILIES,
    )
    preload: float = setting(
        "share", "Preload", Text("Preload"), Text("As a share of the nut's dynamic rating"), 0.0, high=0.3
    )
    bushing: bool = setting(
        "flag", "Bushing", Text("Locking bushing"), Text("Put a locking bushing on the drive journal"), True
    )
    keyway: bool = setting(
        "flag", "Keyway", Text("Keyway"), Text("Cut the drive journal's keyway even under a bushing"), False
    )
    covers: bool = setting(
        "flag",
        "Covers",
        Text("Spiral covers"),
        Text("Shield the screw on both sides of the nut; their closed length shortens the travel"),
        False,
    )
    nut_material: str | None = setting(
        "choice",
        "NutMaterial",
        Text("Sliding nut's material"),
        Text("Of a trapezoidal nut; when not given, bronze unless a series is named"),
        None,
        choices=MATERIALS,
    )
    self_locking: str | None = setting(
        "choice",
        "SelfLocking",
        Text("Required self-locking"),
        Text("Full: a lead angle up to 2.5°. Partial: up to 5°, which may creep under vibration"),
        None,
        choices=tuple(GRADES),
    )
    parts_folder: str | None = setting(
        "text", "PartsFolder", Text("Folder of own parts"), Text("Its CSV files add to the catalogue"), None
    )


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
    )
    max_length: float | None = setting(
        "length", "ScrewMaxLength", Text("Longest screw"), Text("That the maker supplies"), None, positive=True
    )
    stiffness: float | None = setting(
        "stiffness",
        "ScrewStiffness",
        Text("Nut stiffness"),
        Text("The value of the maker's table"),
        None,
        positive=True,
    )
    backlash: float | None = setting("length", "ScrewBacklash", Text("Nut play"), Text("Axial, without preload"), None)
    lead_class: str | None = setting(
        "choice",
        "ScrewLeadClass",
        Text("Accuracy class"),
        Text("Of the lead"),
        None,
        choices=(*CLASSES["ball"], *CLASSES["trapezoidal"]),
    )


@dataclass(frozen=True, kw_only=True)
class Bearing(Section):
    """The user's figures for the fixed support. Each is used where the catalogue has none."""

    name = "bearing"

    permissible_load: float | None = setting(
        "force",
        "BearingPermissibleLoad",
        Text("Permissible load"),
        Text("Axial, of the fixed support; used where the catalogue has none"),
        None,
        positive=True,
    )
    dynamic_rating: float | None = setting(
        "force",
        "BearingDynamicRating",
        Text("Dynamic rating"),
        Text("Axial, of the fixed support; used where the catalogue has none"),
        None,
        positive=True,
    )
    stiffness: float | None = setting(
        "stiffness",
        "BearingStiffness",
        Text("Stiffness"),
        Text("Axial, of the fixed support; used where the catalogue has none"),
        None,
        positive=True,
    )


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
    )
    static_rating: float | None = setting(
        "force",
        "CustomStaticRating",
        Text("Static rating"),
        Text("The load that dents the nut's track"),
        None,
        positive=True,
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
