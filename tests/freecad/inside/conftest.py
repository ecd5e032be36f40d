import FreeCAD
import pytest
from frames import plates

from ballscrew_wb import model

pytest.register_assert_rewrite("saved")


@pytest.fixture
def doc():
    document = FreeCAD.newDocument("Test")
    document.UndoMode = 1
    yield document
    for name in list(FreeCAD.listDocuments()):
        FreeCAD.closeDocument(name)


@pytest.fixture
def axis(doc):
    """800 mm between two plates, with 1 kN at 100 mm/s."""
    obj = model.create_axis(doc, plates(doc))
    obj.Load, obj.Speed = "1 kN", "100 mm/s"
    doc.recompute()
    return obj
