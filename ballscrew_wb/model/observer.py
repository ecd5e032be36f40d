"""Keeps axes true where FreeCAD's dependency graph cannot."""

import logging
from functools import cache
from typing import Any

import FreeCAD

from ballscrew_wb.errors import BallScrewError
from ballscrew_wb.model.assembly import place_stand_ins
from ballscrew_wb.model.axis_object import ScrewAxis, bodies_mass_kg
from ballscrew_wb.model.part_object import DrivePart, add_part, forget_answers, parts_of, pieces_of
from ballscrew_wb.model.proxy import Proxy
from ballscrew_wb.model.references import containers, linked_references


def axes_in(doc: Any) -> list[Any]:
    return [obj for obj in doc.findObjects("Part::FeaturePython") if ScrewAxis.describes(obj)]


def _touch_what_it_moves(container: Any) -> None:
    """Moving a Part or a Body touches nothing inside it."""
    for obj in container.Document.Objects:
        if isinstance(getattr(obj, "Proxy", None), Proxy) and not obj.isDerivedFrom("App::Link"):
            involved = (obj, *(target for target, _ in linked_references(obj)))
            if any(container in containers(member) for member in involved):
                obj.touch()


def _touch_what_it_weighs_on(changed: Any) -> None:
    """An axis's link to its moving bodies is hidden from the graph, so that they may depend on the axis."""
    for axis in axes_in(changed.Document):
        bodies = getattr(axis, "MovingBodies", ())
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
        if changed.Document.Restoring:
            return
        if name in ("Placement", "Group") and changed.hasExtension("App::GeoFeatureGroupExtension"):
            _touch_what_it_moves(changed)
        if name == "Placement" and DrivePart.describes(changed) and not changed.Document.Transacting:
            place_stand_ins(changed)
        if name in ("Shape", "ShapeMaterial", "Group", "ElementCount", "LinkedObject") and not self._weighing:
            self._weighing = True  # from FreeCAD 1.0 on, merely reading a body can signal a change of it
            try:
                _touch_what_it_weighs_on(changed)
            finally:
                self._weighing = False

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


class _Notices(logging.Handler):
    """What the readers of tables remark on goes to FreeCAD's report view."""

    def emit(self, record: logging.LogRecord) -> None:
        FreeCAD.Console.PrintWarning(record.getMessage() + "\n")


@cache
def watch() -> None:
    """Start observing, once there is an object to look after."""
    FreeCAD.addDocumentObserver(_Observer())
    logging.getLogger("ballscrew_wb").addHandler(_Notices())
