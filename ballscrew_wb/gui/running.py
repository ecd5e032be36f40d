"""How a command runs: as one undo step, and with its errors as messages."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

import FreeCAD
import FreeCADGui

from ballscrew_wb.errors import BallScrewError, CadQueryMissing, Cancelled, InputError
from ballscrew_wb.gui import dialogs
from ballscrew_wb.model.axis_object import ScrewAxis, axes_in
from ballscrew_wb.model.frame.references import Reference
from ballscrew_wb.text import tr


@contextmanager
def undo_step(doc: Any, name: str) -> Iterator[None]:
    doc.openTransaction(name)
    try:
        yield
    except BaseException:
        doc.abortTransaction()
        raise
    doc.commitTransaction()


def guarded(action: Callable[[], object]) -> bool:
    """Run `action`, and say whether it finished. If it needs CadQuery and there is none, offer the set-up."""
    try:
        try:
            action()
        except CadQueryMissing as missing:
            FreeCAD.Console.PrintLog(f"{missing}\n")
            if not dialogs.offer_setup():
                return False
            action()
        return True
    except Cancelled:
        dialogs.say(tr("Cancelled."))
    except BallScrewError as error:
        dialogs.warn(str(error))
    return False


def selected_references() -> list[Reference]:
    """What is selected, with the whole path from the top of the tree, so that Links count."""
    selection = FreeCADGui.Selection.getSelectionEx("", 0)
    return [(entry.Object, path) for entry in selection for path in entry.SubElementNames or ("",)]


def selected_axis() -> Any:
    """The selected axis, the axis of a selected part, or the document's only axis."""
    for selected in FreeCADGui.Selection.getSelection():
        obj = selected.getLinkedObject()
        for candidate in (obj, getattr(obj, "Axis", None)):
            if isinstance(candidate, FreeCAD.DocumentObject) and ScrewAxis.describes(candidate):
                return candidate
    axes = axes_in(FreeCAD.ActiveDocument)
    if len(axes) == 1:
        return axes[0]
    if axes:
        raise InputError(tr("The document has several screw axes. Select one in the tree."))
    raise InputError(tr('The document has no screw axis yet. Select an edge or two faces and run "New axis".'))
