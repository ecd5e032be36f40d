"""Lubricant, amount and interval for a ball nut, after NTN-SNR."""

from typing import NamedTuple

from ballscrew_wb.sizing.design import Design
from ballscrew_wb.text import tr

_FAST_DN, _SLOW_DN = 50_000, 2_000
_HEAVY_SHARE = 0.1  # of the dynamic rating, above which the lubricant needs EP additives
_INTERVAL_H = 100.0  # Ipiranga's; NTN-SNR allows 200 to 600


class Lubrication(NamedTuple):
    lubricant: str  # "grease" or "oil"
    grade: str
    amount_cm3: float | None  # of grease, each time
    interval_h: float | None  # of running
    flow_cm3_h: float | None  # of oil, for each ball circuit

    @property
    def sentence(self) -> str:
        if self.lubricant == "oil":
            return tr(
                "Oil {grade}, at least {flow:g} cm³/h for each ball circuit.", grade=self.grade, flow=self.flow_cm3_h
            )
        return tr(
            "Grease {grade}, at least {amount:g} cm³ every {interval:g} h of running.",
            grade=self.grade,
            amount=self.amount_cm3,
            interval=self.interval_h,
        )


def lubrication(design: Design) -> Lubrication | None:
    """None for a trapezoidal screw, for which the catalogue gives no figures."""
    nut, results = design.nut, design.results
    if nut.screw.kind != "ball":
        return None
    dn = nut.screw.pitch_diameter * (results["max_speed_rpm"] or 0.0)
    speed = 0 if dn > _FAST_DN else 2 if dn < _SLOW_DN else 1
    heavy = not nut.dynamic_rating or (results["peak_load_n"] or 0.0) > _HEAVY_SHARE * nut.dynamic_rating
    if design.axis.conditions.lubricant == "oil":
        grade = f"{'CLP' if heavy else 'CL'} ISO VG {('22-46', '100', '150-460')[speed]}"
        return Lubrication("oil", grade, None, None, 3.0)
    amount = nut.screw.diameter / 10 * (2 if nut.double else 1)
    return Lubrication("grease", f"K{'P' if heavy else ''}{speed + 1}K (NLGI {speed + 1})", amount, _INTERVAL_H, None)
