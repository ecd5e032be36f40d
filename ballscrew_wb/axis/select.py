"""[select]: what narrows the choice of parts."""

from dataclasses import dataclass

from ballscrew_wb.axis.settings import Section, setting
from ballscrew_wb.axis.situation import any_motor, ball_nut, catalogue_screw, free_choice, sliding_nut
from ballscrew_wb.catalog.nuts import MATERIALS
from ballscrew_wb.catalog.supports import FAMILIES
from ballscrew_wb.mechanics.self_locking import GRADES
from ballscrew_wb.text import Text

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
        "text",
        "PinnedPart",
        Text("Pinned part"),
        Text("Check this part instead of choosing one"),
        None,
        applies=catalogue_screw,
    )
    prefer: str = setting(
        "choice",
        "Prefer",
        Text("Prefer"),
        Text("Balanced keeps to good practice; smallest takes the smallest diameter that passes"),
        "balanced",
        choices=("balanced", "smallest"),
        applies=catalogue_screw,
    )
    makers: tuple[str, ...] = setting(
        "text", "Makers", Text("Makers"), Text("Choose only from these makers"), (), many=True, applies=free_choice
    )
    series: tuple[str, ...] = setting(
        "text", "Series", Text("Series"), Text("Choose only from these nut series"), (), many=True, applies=free_choice
    )
    diameters: tuple[float, ...] = setting(
        "length",
        "Diameters",
        Text("Diameters"),
        Text("Choose only from these nominal diameters"),
        (),
        many=True,
        positive=True,
        applies=free_choice,
    )
    leads: tuple[float, ...] = setting(
        "length",
        "Leads",
        Text("Leads"),
        Text("Choose only from these leads"),
        (),
        many=True,
        positive=True,
        applies=free_choice,
    )
    hand: str = setting("choice", "Hand", Text("Hand"), Text("Of the thread"), "right", choices=("right", "left"))
    supports: str | None = setting(
        "choice",
        "Supports",
        Text("Supports"),
        Text(
            "BK and PBUF are blocks, FK and WBK flange units; when not given, the first of BK, PBUF and WBK that "
            "holds, or on end plates of FK and WBK"
        ),
        None,
        choices=FAMILIES,
    )
    drive_support: str | None = setting(
        "text",
        "PinnedDriveSupport",
        Text("Pinned drive support"),
        Text("Use this fixed support, such as BK12, or this pair, such as BK12/BF12"),
        None,
    )
    end_support: str | None = setting(
        "text",
        "PinnedEndSupport",
        Text("Pinned end support"),
        Text("Use this support at the far end, such as BF12"),
        None,
        applies=lambda now: now.has_far_support,
    )
    nut_housing: bool = setting(
        "flag",
        "UseNutHousing",
        Text("Nut housing"),
        Text("Join the nut to the carriage with a housing; only nuts that one fits are chosen"),
        False,
    )
    preload: float = setting(
        "share",
        "Preload",
        Text("Preload"),
        Text("As a share of the nut's dynamic rating"),
        0.0,
        high=0.3,
        applies=ball_nut,
        overruled=lambda now: bool(now.nut and not now.nut.dynamic_rating),
    )
    bushing: bool = setting(
        "flag",
        "Bushing",
        Text("Locking bushing"),
        Text("Put a locking bushing on the drive journal"),
        True,
        applies=lambda now: not any_motor(now),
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
        applies=sliding_nut,
        overruled=lambda now: bool(now.nut and now.nut.material != now.nut_material),
    )
    self_locking: str | None = setting(
        "choice",
        "SelfLocking",
        Text("Required self-locking"),
        Text("Full: a lead angle up to 2.5°. Partial: up to the friction angle, which may creep under vibration"),
        None,
        choices=tuple(GRADES),
    )
    parts_folder: str | None = setting(
        "text", "PartsFolder", Text("Folder of own parts"), Text("Its CSV files add to the catalogue"), None
    )
