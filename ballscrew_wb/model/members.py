"""The part objects that belong to an axis."""

from typing import Any

from ballscrew_wb.model.objects import AxisObject, PartObject
from ballscrew_wb.sizing.layout.layout import ROLES
from ballscrew_wb.sizing.layout.piece import Piece, piece_name
from ballscrew_wb.text import Text


def is_part(obj: Any) -> bool:
    """A Link to one is none, though it shows the same properties."""
    return obj.TypeId == "Part::FeaturePython" and getattr(obj, "BallScrewType", "") == "part"


def parts_of(axis: AxisObject) -> list[PartObject]:
    """The axis's part objects, screw by screw in the order of their roles."""
    found = {obj.Name: obj for obj in axis.InList if is_part(obj) and obj.Axis is axis}
    return sorted(found.values(), key=lambda obj: (_screw_of(obj), [*ROLES, obj.Role].index(obj.Role), obj.Name))


def _screw_of(part: PartObject) -> int:
    return int(getattr(part, "ScrewNumber", 1))  # an older document's parts lack it until they are restored


def name_of(part: PartObject) -> str:
    """That of its piece."""
    return piece_name(part.Role, _screw_of(part))


def piece_label(piece: Piece) -> Text:
    label = ROLES[piece.role].label
    return label if piece.screw == 1 else Text("{label} {number}", label=label, number=piece.screw)
