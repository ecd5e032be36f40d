"""How the objects look in the tree and in the 3D view."""

from typing import Any

import FreeCADGui

from ballscrew_wb.gui.progress import show_waits
from ballscrew_wb.gui.resources import icon
from ballscrew_wb.model.axis_object import ScrewAxis
from ballscrew_wb.model.part_object import parts_of
from ballscrew_wb.model.proxy import Stateless


class View(Stateless):
    def attach(self, view: Any) -> None:
        self.view = view

    @property
    def obj(self) -> Any:
        return self.view.Object


class AxisView(View):
    def getIcon(self) -> str:
        return icon("axis" if getattr(self.obj, "Passes", True) else "axis_failing")

    def claimChildren(self) -> list[Any]:
        return parts_of(self.obj)

    def updateData(self, obj: Any, name: str) -> None:
        if name == "Passes":
            obj.ViewObject.signalChangeIcon()

    def doubleClicked(self, view: Any) -> bool:
        from ballscrew_wb.gui.panel import open_panel

        if not FreeCADGui.Control.activeDialog():
            open_panel(view.Object)
        return True

    def onDelete(self, view: Any, elements: Any) -> bool:
        for part in parts_of(view.Object):
            part.Document.removeObject(part.Name)
        return True


class PartView(View):
    def getIcon(self) -> str:
        if getattr(self.obj, "Problem", ""):
            return icon("part_stale")
        role = getattr(self.obj, "Role", "") or "screw"
        return icon(role.rpartition("_")[2])

    def updateData(self, obj: Any, name: str) -> None:
        if name in ("Problem", "Role"):
            obj.ViewObject.signalChangeIcon()
        elif name == "SolidColours" and not obj.Document.Restoring:
            paint(obj)


def attach_view(obj: Any) -> None:
    view = obj.ViewObject
    show_waits()
    if view is None or isinstance(view.Proxy, View):
        return
    is_axis = ScrewAxis.describes(obj)
    proxy = AxisView() if is_axis else PartView()
    proxy.attach(view)
    view.Proxy = proxy
    if is_axis:
        view.DrawStyle, view.LineColor, view.PointColor = "Dashdot", (0.9, 0.45, 0.1), (0.9, 0.45, 0.1)
    else:
        view.LineWidth = 1
        paint(obj)


def paint(obj: Any) -> None:
    """Colour each solid's faces as the builder chose."""
    solids, colours = obj.Shape.Solids, [colour[:3] for colour in obj.SolidColours]
    if solids and len(solids) == len(colours):
        obj.ViewObject.ShapeColor = colours[0]
        if len(solids) > 1:
            pairs = zip(solids, colours, strict=True)
            obj.ViewObject.DiffuseColor = [colour for solid, colour in pairs for _ in solid.Faces]
