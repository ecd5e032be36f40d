"""Keeps axes true where FreeCAD's dependency graph cannot."""

from functools import cache
from typing import Any

import FreeCAD

from ballscrew_wb.errors import BallScrewError
from ballscrew_wb.model.axis_object import ScrewAxis, references_of
from ballscrew_wb.model.part_object import add_part, forget_answers, parts_of, pieces_of
from ballscrew_wb.model.references import containers


def axes_in(doc: Any) -> list[Any]:
    return [obj for obj in doc.findObjects("Part::FeaturePython") if ScrewAxis.describes(obj)]


class _Observer:
    def slotChangedObject(self, changed: Any, name: str) -> None:
        """Moving a Part or a Body touches nothing inside it, so the axes that it moves are touched here."""
        if name not in ("Placement", "Group") or not changed.hasExtension("App::GeoFeatureGroupExtension"):
            return
        if changed.Document.Restoring:
            return
        for axis in axes_in(changed.Document):
            involved = (axis, *parts_of(axis), *(obj for obj, _ in references_of(axis)))
            if any(changed in containers(obj) for obj in involved):
                axis.touch()

    def slotBeforeRecomputeDocument(self, doc: Any) -> None:
        forget_answers()

    def slotRecomputedDocument(self, doc: Any) -> None:
        """`execute` must not add objects, so a part that a design needs for the first time is added here."""
        for axis in axes_in(doc):
            if not parts_of(axis):
                continue
            try:
                needed = [role for role in pieces_of(axis) if role not in axis.InsertedRoles]
            except BallScrewError:
                continue
            for role in needed:
                part = add_part(axis, role)
                part.Proxy.execute(part)
                part.purgeTouched()
        forget_answers()


@cache
def watch() -> None:
    """Start observing, once there is an object to look after."""
    FreeCAD.addDocumentObserver(_Observer())
