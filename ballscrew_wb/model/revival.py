"""Brings objects back to life that were saved on a machine without the addon, which drops their proxies.

This is loaded at start-up, so it imports the rest only when it finds such an object.
"""

from typing import Any

import FreeCAD


def revive(doc: Any) -> None:
    if doc.Restoring:
        return
    for obj in doc.Objects:
        if obj.TypeId.endswith("Python") and hasattr(obj, "BallScrewType") and not obj.Proxy:
            from ballscrew_wb.model.object_types import PROXIES

            if proxy := PROXIES.get(obj.BallScrewType):
                proxy().onDocumentRestored(obj)


class _Observer:
    # A document becomes active once it has loaded. One that loads in the background is caught before it recomputes.
    slotActivateDocument = slotBeforeRecomputeDocument = staticmethod(revive)


def watch_for_dead_objects() -> None:
    FreeCAD.addDocumentObserver(_Observer())
