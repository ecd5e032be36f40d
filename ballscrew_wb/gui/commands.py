"""The commands, as FreeCAD lists them."""

from collections.abc import Callable
from dataclasses import dataclass

import FreeCAD
import FreeCADGui

from ballscrew_wb.gui import actions, clash_list, dialogs, handover
from ballscrew_wb.gui.progress import show_waits
from ballscrew_wb.gui.resources import icon
from ballscrew_wb.gui.running import guarded
from ballscrew_wb.text import Text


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


#: The menu, in groups.
GROUPS = (
    (
        Command(
            "NewAxis",
            "new_axis",
            Text("New axis"),
            Text("Seat a screw axis on the selected end plates or bed, or between two bores, points or datums"),
            actions.new_axis,
        ),
        Command(
            "StandOn",
            "support",
            Text("Stand on face"),
            Text("Stand the supports on the selected face"),
            actions.stand_on,
            in_toolbar=False,
        ),
        Command(
            "Size",
            "size",
            Text("Size…"),
            Text("Size and insert a drive for the selected plates or bed, or edit the selected axis"),
            actions.size,
        ),
        Command(
            "ChooseAgain",
            "size",
            Text("Choose again"),
            Text("Give up the parts that the axis has kept, and take those that are recommended now"),
            actions.choose_again,
            in_toolbar=False,
        ),
        Command(
            "Compare",
            "compare",
            Text("Compare ball and trapezoidal…"),
            Text("Show the best screw of each kind side by side"),
            actions.compare,
        ),
        Command(
            "InsertParts",
            "insert_parts",
            Text("Insert parts"),
            Text("Model the screw, nut, supports and bushing of the axis"),
            actions.insert_parts,
        ),
    ),
    (
        Command(
            "CutHoles",
            "holes",
            Text("Cut mounting holes"),
            Text("Drill the frame and the carriage of a seated axis, or else the selected plates"),
            actions.cut_holes,
        ),
        Command(
            "CheckClashes",
            "clashes",
            Text("Check clashes"),
            Text("List all that does not fit: bolts without a hole, and clashes over the whole stroke"),
            clash_list.check_clashes,
        ),
        Command(
            "AddToAssembly",
            "assembly",
            Text("Add to assembly"),
            Text("Put the axis into an Assembly, with joints that move the nut"),
            actions.add_to_assembly,
        ),
        Command(
            "Bushing",
            "new_bushing",
            Text("Locking bushing…"),
            Text("Size a locking bushing for the selected shaft"),
            actions.new_bushing,
        ),
        Command(
            "Catalogue",
            "browser",
            Text("Catalogue…"),
            Text("Insert any single part, with no axis"),
            actions.browse,
            needs_document=False,
        ),
    ),
    (
        Command(
            "ExportStep",
            "export_step",
            Text("Export STEP…"),
            Text("Write the axis's parts as STEP"),
            actions.export_step,
        ),
        Command(
            "Report",
            "report",
            Text("Calculation report…"),
            Text("Write the calculation as PDF or HTML"),
            handover.report,
        ),
        Command(
            "PartsList",
            "parts_list",
            Text("Parts list"),
            Text("Add a spreadsheet of all parts, which follows the model"),
            handover.parts_list,
        ),
        Command(
            "ExportPartsList",
            "parts_list",
            Text("Export parts list…"),
            Text("Write the parts list as xlsx or CSV"),
            handover.export_parts_list,
            in_toolbar=False,
        ),
        Command(
            "Drawing",
            "drawing",
            Text("Machining drawing"),
            Text("Add TechDraw pages of the screw and the parts to make, which follow the model"),
            handover.drawing,
        ),
        Command(
            "ControllerSettings",
            "controller",
            Text("Controller settings…"),
            Text("Show the axis's lines for GRBL, FluidNC, LinuxCNC or Klipper"),
            handover.controller_settings,
        ),
    ),
    (
        Command(
            "ImportAxis",
            "import_axis",
            Text("Import axis file…"),
            Text("Make an axis from an axis file"),
            actions.import_axis,
            in_toolbar=False,
        ),
        Command(
            "ExportAxis",
            "export_axis",
            Text("Export axis file…"),
            Text("Write the axis as a file for the command line"),
            actions.export_axis,
            in_toolbar=False,
        ),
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
