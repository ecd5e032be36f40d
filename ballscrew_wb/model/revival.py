"""Brings objects back to life that were saved on a machine without the addon, which drops their proxies.

This is loaded at start-up, so it imports the rest only when it finds such an object.
"""

from importlib import import_module
from typing import Any

import FreeCAD

#: The module and the class of each BallScrewType. A document chooses among these and can name nothing else.
_PROXIES = {
    "axis": ("axis_object", "ScrewAxis"),
    "part": ("part_object", "DrivePart"),
    "bushing": ("bushing_object", "ShaftBushing"),
    "catalogue_part": ("catalogue_object", "CataloguePart"),
    "holes": ("holes_object", "MountingHoles"),
    "drawing": ("drawing", "ScrewDrawing"),
    "parts_list": ("parts_list", "PartsList"),
}


def revive(doc: Any) -> None:
    if doc.Restoring:
        return
    for obj in doc.Objects:
        if obj.TypeId.endswith("Python") and getattr(obj, "BallScrewType", "") in _PROXIES and not obj.Proxy:
            module, name = _PROXIES[obj.BallScrewType]
            getattr(import_module(f"{__package__}.{module}"), name)().onDocumentRestored(obj)


class _Observer:
    # A document becomes active once it has loaded. One that loads in the background is caught before it recomputes.
    slotActivateDocument = slotBeforeRecomputeDocument = staticmethod(revive)


def watch_for_dead_objects() -> None:
    FreeCAD.addDocumentObserver(_Observer())
