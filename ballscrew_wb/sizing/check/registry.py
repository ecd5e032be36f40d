"""Every check, in the order in which a design lists them. A later working may use the symbols of an earlier one."""

from ballscrew_wb.axis.select import KINDS
from ballscrew_wb.sizing.check import ball_nut, drive, holding, precision, seat, shaft, sliding_nut, supports
from ballscrew_wb.sizing.check.definition import CheckDefinition

_DEFINITIONS = [
    definition
    for module in (ball_nut, sliding_nut, shaft, supports, drive, precision, holding, seat)
    for definition in vars(module).values()
    if isinstance(definition, CheckDefinition)
]

#: For each kind of screw, its checks by name.
CHECKS = {kind: {item.name: item for item in _DEFINITIONS if kind in item.kinds} for kind in KINDS}
LABELS = {definition.name: definition.label for definition in _DEFINITIONS}
