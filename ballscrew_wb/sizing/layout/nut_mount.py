"""How the nut meets the carriage: by its own flange, or in a housing. The rest of the layout knows only its outside."""

from dataclasses import dataclass

from ballscrew_wb.catalog.nut_housings import NutHousing
from ballscrew_wb.catalog.nuts import Nut


@dataclass(frozen=True)
class NutMount:
    """Positions are the nut's own."""

    nut: Nut
    housing: NutHousing | None = None

    @property
    def length(self) -> float:
        """A housing may reach beyond the nut."""
        return max(self.nut.length, self.nut.flange_face + self.housing.length) if self.housing else self.nut.length

    @property
    def flange_at(self) -> float:
        """From its near end to the face under the nut's flange."""
        return self.nut.flange_face

    @property
    def width(self) -> float:
        return max(self.nut.flange_diameter, self.nut.body_diameter, self.housing.width if self.housing else 0.0)

    @property
    def depth(self) -> float:
        """Below the screw's axis."""
        return max(self._radius, self.housing.height - self.housing.centre_height if self.housing else 0.0)

    @property
    def flange_above_housing(self) -> float:
        """How far the nut reaches into a carriage that lies flat on its housing."""
        return max(self._radius - self.housing.centre_height, 0.0) if self.housing else 0.0

    @property
    def _radius(self) -> float:
        """Up and down, where a flange has its flats."""
        return max(self.nut.flats or self.nut.flange_diameter, self.nut.body_diameter) / 2
