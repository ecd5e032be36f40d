"""The drawings of the screw and the parts to make, as TechDraw pages that follow their axis."""

import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import FreeCAD

from ballscrew_wb.errors import BallScrewError, InputError
from ballscrew_wb.model.axis_object import sizing_of
from ballscrew_wb.model.migrations.steps import check_format
from ballscrew_wb.model.objects import AxisObject
from ballscrew_wb.model.part_object import pieces_of
from ballscrew_wb.model.proxy import INTERNAL, READ_ONLY, Property, Proxy, report, update
from ballscrew_wb.outputs.drawing.marks import Sheet
from ballscrew_wb.outputs.drawing.parts import DRAWN, part_sheet
from ballscrew_wb.outputs.drawing.sheet import HEIGHT_MM, WIDTH_MM, notice_sheet
from ballscrew_wb.outputs.drawing.svg import sheet_svg
from ballscrew_wb.sizing.layout.layout import ROLES
from ballscrew_wb.text import Text, tr


class ScrewDrawing(Proxy):
    """The whole sheet is one view. It is drawn from the design, so it needs neither the parts nor CadQuery."""

    type_name = "drawing"

    def properties(self) -> Iterator[Property]:
        yield Property("Axis", "App::PropertyLinkGlobal", "Base", Text("The axis whose screw is drawn"))
        yield Property("AxisLabel", "App::PropertyString", "Base", Text("The name in the title block"), flags=INTERNAL)
        yield Property(
            "DrawnPart", "App::PropertyString", "Base", Text("The part that is shown"), "screw", (), READ_ONLY
        )

    def mustExecute(self, obj: Any) -> bool:
        """Renaming an object touches nothing."""
        return bool(getattr(obj, "Axis", None)) and obj.Axis.Label != obj.AxisLabel

    def execute(self, obj: Any) -> bool:
        try:
            check_format(obj)
            sheet, problem = _sheet_of(obj.Axis, obj.DrawnPart), ""
        except BallScrewError as error:
            sheet, problem = notice_sheet(str(error)), str(error)
        report(obj, problem)
        update(obj, Symbol=sheet_svg(sheet, in_pixels=True), AxisLabel=obj.Axis.Label if obj.Axis else "")
        return False  # TechDraw then runs its own `execute` too, which repaints the page


def add_drawings(axis: AxisObject) -> list[Any]:
    """A page for each part of the axis that is machined to order, the screw's first."""
    axis.Document.recompute()
    return [add_drawing(axis, role) for role in DRAWN if role in pieces_of(axis)]


def add_drawing(axis: AxisObject, role: str = "screw") -> Any:
    """The page with the drawing of the axis's screw or a part to make, which is made if there is none."""
    doc = axis.Document
    doc.recompute()
    _sheet_of(axis, role)  # so that a failure adds nothing
    for view in filter(ScrewDrawing.describes, axis.InList):
        for page in view.InList:
            if view.DrawnPart == role and page.isDerivedFrom("TechDraw::DrawPage"):
                return page
    if role == "screw":
        labels = tr("Drawing of {name}", name=axis.Label), tr("Screw view")
    elif role == "bracket":
        labels = tr("Bracket drawing of {name}", name=axis.Label), tr("Bracket view")
    else:
        labels = f"{axis.Label}: {ROLES[role].label}", tr("View of {part}", part=ROLES[role].label)
    name = role.title().replace("_", "")
    page = doc.addObject("TechDraw::DrawPage", f"{name}Drawing")
    page.Template = _blank_template(doc)
    view = doc.addObject("TechDraw::DrawViewSymbolPython", f"{name}View")
    ScrewDrawing().attach_to(view)
    if FreeCAD.GuiUp and hasattr(view.ViewObject, "Proxy"):
        view.ViewObject.Proxy = 0  # keeps TechDraw's own look
    page.Label, view.Label = labels
    view.Axis, view.DrawnPart = axis, role
    page.Views = [view]  # `addView` refuses a view with a proxy in FreeCAD 1.0
    view.ScaleType, view.Scale = "Custom", 1.0
    view.X, view.Y, view.LockPosition = WIDTH_MM / 2, HEIGHT_MM / 2, True
    doc.recompute()
    return page


def _sheet_of(axis: AxisObject, role: str) -> Sheet:
    if not axis:
        raise InputError(tr("its axis was deleted; undo that, or delete this drawing"))
    pieces_of(axis)  # raises, with advice, where no design passes
    return part_sheet(sizing_of(axis).nearest, role, axis.Label)


def _blank_template(doc: Any) -> Any:
    """TechDraw takes a template only as a file. It keeps a copy in the document, so the path is not saved."""
    template = doc.addObject("TechDraw::DrawSVGTemplate", "ScrewTemplate")
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "A3.svg")
        path.write_text(sheet_svg(Sheet(WIDTH_MM, HEIGHT_MM, [])), encoding="utf-8")
        template.Template = str(path)
        template.recompute()
        template.Template = ""
    return template
