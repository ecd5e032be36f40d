"""Moving a Part or a Body touches nothing inside it, so FreeCAD would not recompute what is placed by its contents."""

from functools import cache
from typing import Any

import FreeCAD

from ballscrew_wb.model.frame.references import containers, linked_references


class _Observer:
    def slotChangedObject(self, changed: Any, name: str) -> None:
        if name not in ("Placement", "Group") or changed.Document.Restoring:
            return
        if not changed.hasExtension("App::GeoFeatureGroupExtension"):
            return
        for obj in changed.Document.Objects:
            if obj.TypeId.endswith("Python") and hasattr(obj, "BallScrewType"):
                links = (*linked_references(obj), *linked_references(obj, ("StandFace",)))
                involved = (obj, *(target for target, _ in links))
                if any(changed in containers(member) for member in involved):
                    obj.touch()


@cache
def watch_containers() -> None:
    FreeCAD.addDocumentObserver(_Observer())
