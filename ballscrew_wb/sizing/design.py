"""One answer to an axis: the chosen parts, their positions and the checks."""

from dataclasses import dataclass, field
from typing import Any

from ballscrew_wb.catalog.nuts import Nut
from ballscrew_wb.sizing.axis import Axis
from ballscrew_wb.sizing.check import FAIL, UNRATED, Check
from ballscrew_wb.sizing.layout import Layout
from ballscrew_wb.sizing.torque import Train


@dataclass(frozen=True)
class Design:
    """What only a design in view needs (notes, order codes, the shaft model) is a function of this."""

    axis: Axis = field(repr=False)
    layout: Layout = field(repr=False)
    train: Train = field(repr=False)
    part: str
    passes: bool
    governing: str  # the check nearest to its limit, or furthest past it
    utilisation: float  # of that check
    checks: dict[str, Check]
    results: dict[str, float | None]

    @property
    def nut(self) -> Nut:
        return self.layout.nut

    @property
    def failed(self) -> list[str]:
        return [name for name, check in self.checks.items() if check.status == FAIL]

    @property
    def unrated(self) -> list[str]:
        return [name for name, check in self.checks.items() if check.status == UNRATED]

    def to_json(self, *, in_view: bool = True) -> dict[str, Any]:
        """Without `in_view`, the slow parts are left out: the phases, the curves and the shaft model."""
        from ballscrew_wb.sizing.design_json import design_json

        return design_json(self, in_view)
