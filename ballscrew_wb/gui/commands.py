"""The commands. Each gathers the selection, opens one undo step and calls `model`."""

from collections.abc import Callable
from dataclasses import dataclass

import FreeCAD
import FreeCADGui

from ballscrew_wb import model
from ballscrew_wb.gui import dialogs
from ballscrew_wb.gui.panel import open_panel
from ballscrew_wb.gui.progress import show_waits
from ballscrew_wb.gui.resources import icon
from ballscrew_wb.gui.running import guarded, selected_axis, selected_references, undo_step
from ballscrew_wb.text import Text, tr


@dataclass
class Command:
    name: str
    icon: str
    text: Text
    tip: Text
    action: Callable[[], object]
    needs_document: bool = True
    in_toolbar: bool = True

    def GetResources(self) -> dict[str, str]:
        # NoTransaction: FreeCAD must not wrap the command, which names and closes its own undo step.
        return {
            "Pixmap": icon(self.icon),
            "MenuText": str(self.text),
            "ToolTip": str(self.tip),
            "CmdType": "ForEdit NoTransaction",
        }

    def IsActive(self) -> bool:
        return not FreeCADGui.Control.activeDialog() and bool(FreeCAD.ActiveDocument or not self.needs_document)

    def Activated(self) -> None:
        guarded(self.action)


def new_axis() -> None:
    doc = FreeCAD.ActiveDocument
    with undo_step(doc, tr("New screw axis")):
        axis = model.create_axis(doc, selected_references())
    FreeCADGui.Selection.clearSelection()
    FreeCADGui.Selection.addSelection(axis)
    dialogs.say(tr('{name} spans {span}. Run "Size" to give its load.', name=axis.Label, span=axis.Span.UserString))


def insert_parts() -> None:
    axis = selected_axis()
    with undo_step(axis.Document, tr("Insert parts")):
        model.insert_parts(axis)
    dialogs.say(axis.Verdict)


def export_step() -> None:
    axis = selected_axis()
    formats = {tr("STEP, one assembly"): ".step", tr("STEP, a file for each part"): ".step"}
    if answer := dialogs.ask_save_path(tr("Export STEP"), axis, formats):
        paths = model.export_step(axis, answer[0], split=answer[1] == 1)
        dialogs.say(tr("Wrote {path}", path=", ".join(map(str, paths))))
        if not axis.Passes:
            dialogs.warn(axis.Verdict)


#: The menu, in groups.
GROUPS = (
    (
        Command(
            "NewAxis",
            "new_axis",
            Text("New axis"),
            Text("Make a screw axis along the selected edge, or between two faces, circles, vertices or datums"),
            new_axis,
        ),
        Command(
            "Size",
            "size",
            Text("Size…"),
            Text("Give the load and choose among the designs"),
            lambda: open_panel(selected_axis()),
        ),
        Command(
            "InsertParts",
            "insert_parts",
            Text("Insert parts"),
            Text("Model the screw, nut, supports and bushing of the axis"),
            insert_parts,
        ),
        Command(
            "ExportStep",
            "export_step",
            Text("Export STEP…"),
            Text("Write the axis's parts as STEP"),
            export_step,
        ),
    ),
    (
        Command(
            "SetupCadQuery",
            "setup",
            Text("Set up CadQuery…"),
            Text("Download CadQuery, which builds the parts"),
            dialogs.set_up_cadquery,
            needs_document=False,
        ),
    ),
)


def register() -> tuple[list[str], list[str]]:
    """Add the commands to FreeCAD. Returns the entries of the toolbar and of the menu."""
    show_waits()
    toolbar, menu = [], []
    for group in GROUPS:
        for command in group:
            name = f"BallScrew_{command.name}"
            FreeCADGui.addCommand(name, command)
            menu.append(name)
            if command.in_toolbar:
                toolbar.append(name)
        toolbar.append("Separator")
        menu.append("Separator")
    return toolbar[:-1], menu[:-1]
