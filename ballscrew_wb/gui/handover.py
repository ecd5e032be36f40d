"""The commands that make what the engineer hands over: report, parts list, drawings and controller settings."""

from pathlib import Path
from typing import Any

import FreeCAD
import FreeCADGui

from ballscrew_wb.gui import dialogs
from ballscrew_wb.gui.running import selected_axis, undo_step
from ballscrew_wb.language import LANGUAGES, language, translations
from ballscrew_wb.model.axis_object import sizing_of
from ballscrew_wb.text import tr

_LANGUAGE_NAMES = {"en": "English", "es": "español"}


def report() -> None:
    from ballscrew_wb.gui.handover_pdf import write_pdf
    from ballscrew_wb.outputs.report.document import write_report

    axis = selected_axis()
    axis.Document.recompute()
    sizing = sizing_of(axis)
    # The language that FreeCAD speaks comes first.
    title = tr("Calculation report")
    codes = sorted(LANGUAGES, key=lambda code: translations(code).get("Calculation report") != title)
    formats = {}
    for code in codes:
        formats[tr("PDF document, {language}", language=_LANGUAGE_NAMES.get(code, code))] = ".pdf"
        formats[tr("Web page, {language}", language=_LANGUAGE_NAMES.get(code, code))] = ".html"
    if answer := _ask(title, axis, formats):
        path, code = answer[0], codes[answer[1] // 2]
        with language(code):
            (write_pdf if path.suffix.lower() == ".pdf" else write_report)(sizing, axis.Label, path, code)
        dialogs.say(tr("Wrote {path}", path=path))
        if not axis.Passes:
            dialogs.warn(axis.Verdict)


def parts_list() -> None:
    from ballscrew_wb.model.parts_list import add_parts_list

    doc = FreeCAD.ActiveDocument
    with undo_step(doc, tr("Parts list")):
        sheet = add_parts_list(doc)
    _open(sheet)


def export_parts_list() -> None:
    from ballscrew_wb.model.parts_list_count import checked_rows, orderable_in
    from ballscrew_wb.outputs.parts_list import write_parts_list

    doc = FreeCAD.ActiveDocument
    doc.recompute()
    rows = checked_rows(doc)
    formats = {tr("Excel workbook"): ".xlsx", tr("Comma-separated values"): ".csv"}
    if answer := _ask(tr("Export parts list"), orderable_in(doc)[0], formats):
        write_parts_list(rows, answer[0])
        dialogs.say(tr("Wrote {path}", path=answer[0]))


def drawing() -> None:
    from ballscrew_wb.model.drawing import add_drawings

    axis = selected_axis()
    with undo_step(axis.Document, tr("Machining drawing")):
        pages = add_drawings(axis)
    for page in reversed(pages):  # so that the screw's is on top
        _open(page)
        FreeCADGui.updateGui()  # the window must have its size before the page is fitted to it
        FreeCADGui.SendMsgToActiveView("ViewFit")
    if not axis.Passes:
        dialogs.warn(axis.Verdict)


def controller_settings() -> None:
    from ballscrew_wb.gui.controller_dialog import ControllerDialog

    ControllerDialog(selected_axis()).show()


def _ask(title: str, obj: Any, formats: dict[str, str]) -> tuple[Path, int] | None:
    """A suffix that the user types wins over the chosen filter."""
    if not (answer := dialogs.ask_save_path(title, obj, formats)):
        return None
    path, suffixes = answer[0], list(formats.values())
    if path.suffix.lower() in suffixes:
        return answer
    path = path.with_name(path.name + suffixes[answer[1]])
    if path.exists() and not dialogs.confirm(tr("{path} exists. Replace it?", path=path)):
        return None
    return path, answer[1]


def _open(obj: Any) -> None:
    obj.ViewObject.doubleClicked()
