"""One answer to an axis: the chosen parts, their positions and the checks."""

from dataclasses import dataclass, field
from typing import Any

from ballscrew_wb.catalog.nuts import Nut
from ballscrew_wb.records import to_json
from ballscrew_wb.sizing.axis import Axis
from ballscrew_wb.sizing.check import FAIL, UNRATED, Check
from ballscrew_wb.sizing.layout import Layout
from ballscrew_wb.sizing.notes import design_notes


@dataclass(frozen=True)
class Design:
    axis: Axis = field(repr=False)
    layout: Layout = field(repr=False)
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

    @property
    def notes(self) -> list[str]:
        """What the designer should know besides the checks."""
        return list(design_notes(self.axis, self.layout))

    def to_json(self) -> dict[str, Any]:
        layout = self.layout
        return to_json(
            {
                **self.nut.summary(),
                "hand": layout.shaft.screw.hand,
                "passes": self.passes,
                "governing": self.governing,
                "checks": {name: check._asdict() for name, check in self.checks.items()},
                "results": self.results,
                "stroke": layout.stroke,
                "screw_length": layout.shaft.length,
                "parts": {piece.role: {"part": piece.record.part, "z": piece.z} for piece in layout.pieces()},
                "notes": self.notes,
            }
        )
