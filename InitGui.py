import FreeCADGui

from ballscrew_wb.gui.workbench import BallScrewWorkbench

FreeCADGui.addWorkbench(BallScrewWorkbench())
