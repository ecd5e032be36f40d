import FreeCAD
import FreeCADGui
import pytest
from hands import open_workbench, settle


@pytest.fixture(autouse=True)
def workbench(doc):
    open_workbench()
    yield
    FreeCADGui.Control.closeDialog()
    FreeCAD.closeActiveTransaction(True)
    settle(0.1)
