"""Sizes a locking bushing for any shaft, after BLK."""

import math
from dataclasses import dataclass, replace
from typing import Any

from ballscrew_wb.axis.joint import Joint
from ballscrew_wb.catalog.bushings import Bushing, bushings
from ballscrew_wb.catalog.lookup import plain
from ballscrew_wb.errors import InputError, SettingError, nearest_hint
from ballscrew_wb.mechanics import column
from ballscrew_wb.mechanics.hub import hub_factor, torsion_modulus_mm3
from ballscrew_wb.records import to_json
from ballscrew_wb.sizing.limit import FAIL, UNRATED, Check, at_least, at_most, checks_json, refused
from ballscrew_wb.sizing.verdict import verdict_text
from ballscrew_wb.text import Text, tr

#: What one, two and three BLK 200 in a row carry, over one.
IN_SERIES = {1: 1.0, 2: 1.9, 3: 2.7}
JOINT_LABELS = {"bushing": Text("Bushing torque"), "strength": Text("Shaft stress"), "hub": Text("Hub diameter")}
_BORE_TOLERANCE_MM = 0.05
_NO_RATING = Text("the catalogue's ratings for this size are lost; ask the maker")


@dataclass(frozen=True)
class JointDesign:
    bushing: Bushing
    min_hub_diameter: float | None  # None for a shrink disc, or without a pressure; infinite if none is enough
    checks: dict[str, Check]

    @property
    def passes(self) -> bool:
        return all(check.status != FAIL for check in self.checks.values())

    @property
    def rated(self) -> bool:
        return all(check.status != UNRATED for check in self.checks.values())

    @property
    def governing(self) -> str:
        return max(self.checks, key=lambda name: self.checks[name].utilisation or 0.0)

    @property
    def verdict(self) -> str:
        unrated = [JOINT_LABELS[name] for name, check in self.checks.items() if check.status == UNRATED]
        return verdict_text(
            self.bushing.part, self.passes, JOINT_LABELS[self.governing], self.checks[self.governing], unrated
        )

    def to_json(self) -> dict[str, Any]:
        return to_json(
            {
                "part": self.bushing.part,
                **to_json(self.bushing),
                "min_hub_diameter": self.min_hub_diameter,
                "passes": self.passes,
                "governing": self.governing,
                "checks": checks_json(self.checks),
            }
        )


def size_joint(joint: Joint) -> list[JointDesign]:
    """Every bushing for the shaft, best first. Raises `InputError` if there is none, or no hub could hold one."""
    designs = [_design(joint, bushing) for bushing in _shortlist(joint)]
    if all(design.min_hub_diameter == math.inf for design in designs):
        least = joint.shape_factor * min(design.bushing.hub_pressure or 0.0 for design in designs)
        raise SettingError(
            joint.name,
            "hub_yield",
            tr(
                "is {strength:g} MPa: no hub diameter is enough, because these bushings press with {pressure:g} MPa or "
                "more; use a stronger material or a wider hub",
                strength=joint.hub_yield,
                pressure=least,
            ),
        )
    return sorted(designs, key=_rank)


def _rank(design: JointDesign) -> tuple[Any, ...]:
    """Of those that pass, the fewest and smallest; of those that fail, the nearest."""
    bushing = design.bushing
    excess = 0.0 if design.passes else design.checks[design.governing].utilisation
    size = design.min_hub_diameter or bushing.outer_diameter
    return not design.passes, excess, not design.rated, bushing.units, size, bushing.length, bushing.part


def _shortlist(joint: Joint) -> list[Bushing]:
    found = [bushing for bushing in bushings() if bushing.style != "disc"]
    if joint.series:
        wanted = plain(joint.series)
        found = [b for b in bushings() if wanted in (plain(b.series), plain(b.maker + b.series))]
        if not found:
            hint = nearest_hint(joint.series, sorted({bushing.series for bushing in bushings()}))
            raise SettingError(joint.name, "series", tr('is "{value}"; {hint}', value=joint.series, hint=hint))
    if joint.self_centring and not (found := [bushing for bushing in found if bushing.self_centring]):
        raise SettingError(joint.name, "series", tr("is not known to centre itself; choose 132, 133, 450 or 603"))
    fitting = [bushing for bushing in found if abs(bushing.bore - joint.shaft) <= _BORE_TOLERANCE_MM]
    if not fitting:
        near = sorted(sorted({bushing.bore for bushing in found}, key=lambda bore: abs(bore - joint.shaft))[:2])
        raise InputError(
            tr(
                "no such bushing has a bore of {shaft:g} mm; turn the shaft to {bores} mm",
                shaft=joint.shaft,
                bores=" / ".join(f"{bore:g}" for bore in near),
            )
        )
    return [replace(b, units=units) for b in fitting for units in (IN_SERIES if b.style == "rings" else (1,))]


def _design(joint: Joint, bushing: Bushing) -> JointDesign:
    torque, force = joint.torque * joint.service_factor, joint.axial_force * joint.service_factor
    # Torque and force share one friction grip, so they add as vectors.
    arm_m = bushing.torque / bushing.thrust if bushing.torque and bushing.thrust else bushing.bore / 2000
    rating = bushing.torque and bushing.torque * IN_SERIES[bushing.units]
    shear = torque * 1000 / torsion_modulus_mm3(joint.shaft, "bushing")
    stress = math.sqrt(column.equivalent_stress_mpa(joint.shaft, force, 0.0) ** 2 + 3 * shear**2)
    checks = {
        "bushing": at_most(math.hypot(torque, force * arm_m), rating, "N m", _NO_RATING),
        "strength": at_most(stress, joint.shaft_yield, "MPa"),
    }
    least = None
    if bushing.hub_pressure and bushing.style != "disc":
        least = bushing.outer_diameter * hub_factor(bushing.hub_pressure, joint.hub_yield, joint.shape_factor)
        if joint.hub_diameter:
            checks["hub"] = at_least(joint.hub_diameter, least, "mm")
        elif least == math.inf:
            checks["hub"] = refused(Text("no hub of this material is strong enough"), unit="mm")
    return JointDesign(bushing, least, checks)
