"""An axis's link to its moving bodies is hidden from FreeCAD's graph, so that they may depend on the axis.

This touches the axis when their mass changes.
"""

from functools import cache
from typing import Any

import FreeCAD

from ballscrew_wb.errors import BallScrewError
from ballscrew_wb.model.frame.mass import bodies_mass_kg


def _touch_what_it_weighs_on(changed: Any) -> None:
    for axis in changed.Document.findObjects("Part::FeaturePython"):
        bodies = getattr(axis, "MovingBodies", ()) if getattr(axis, "BallScrewType", "") == "axis" else ()
        if changed is not axis and any(body is changed or changed in body.OutListRecursive for body in bodies):
            try:
                stale = bodies_mass_kg(axis) != axis.BodiesMass.Value
            except BallScrewError:
                stale = not axis.Problem
            if stale:
                axis.touch()


class _Observer:
    _weighing = False

    def slotChangedObject(self, changed: Any, name: str) -> None:
        if self._weighing or changed.Document.Restoring:
            return
        if name in ("Shape", "ShapeMaterial", "Group", "ElementCount", "LinkedObject"):
            self._weighing = True  # from FreeCAD 1.0 on, merely reading a body can signal a change of it
            try:
                _touch_what_it_weighs_on(changed)
            finally:
                self._weighing = False


@cache
def watch_masses() -> None:
    FreeCAD.addDocumentObserver(_Observer())
