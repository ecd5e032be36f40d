"""The workbench. FreeCAD loads this at start-up, so the commands load only when it is opened."""

from typing import Any

import FreeCADGui
from PySide import QtCore

from ballscrew_wb.gui.preferences import PreferencesPage
from ballscrew_wb.gui.resources import RESOURCES, icon
from ballscrew_wb.model.view_hooks import VIEW_HOOKS
from ballscrew_wb.text import CONTEXT, set_translator, tr

_NAME = "Ball Screw"  # FreeCAD keeps a toolbar's place, and finds the preferences' icon, by this name


class BallScrewWorkbench(FreeCADGui.Workbench):
    Icon = icon("workbench")

    def __init__(self) -> None:
        self.MenuText, self.ToolTip = tr("Ball Screw"), tr("Size screw drives and model their parts")

    def Initialize(self) -> None:
        from ballscrew_wb.gui.commands import register

        toolbar, menu = register()
        self.appendToolbar(_NAME, toolbar)
        self.appendMenu(tr("&Ball Screw"), menu)

    def GetClassName(self) -> str:
        return "Gui::PythonWorkbench"


def _dress(obj: Any) -> None:
    from ballscrew_wb.gui.view_providers import attach_view

    attach_view(obj)


def install() -> None:
    VIEW_HOOKS.append(_dress)
    FreeCADGui.addLanguagePath(str(RESOURCES / "translations"))
    FreeCADGui.updateLocale()
    set_translator(lambda template: QtCore.QCoreApplication.translate(CONTEXT, template))
    FreeCADGui.addIconPath(str(RESOURCES / "icons"))
    FreeCADGui.addPreferencePage(PreferencesPage, _NAME)
    FreeCADGui.addWorkbench(BallScrewWorkbench())
