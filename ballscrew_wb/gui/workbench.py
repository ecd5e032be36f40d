"""The workbench. FreeCAD loads this at start-up, so the commands load only when it is opened."""

import FreeCADGui

from ballscrew_wb.gui.resources import icon


class BallScrewWorkbench(FreeCADGui.Workbench):
    MenuText = "Ball Screw"
    ToolTip = "Size screw drives and model their parts"
    Icon = icon("workbench")

    def Initialize(self) -> None:
        from ballscrew_wb.gui.commands import register

        toolbar, menu = register()
        self.appendToolbar("Ball Screw", toolbar)
        self.appendMenu("&Ball Screw", menu)

    def GetClassName(self) -> str:
        return "Gui::PythonWorkbench"
