"""The parts list as a Spreadsheet that follows the model."""

from collections.abc import Iterator
from typing import Any

import FreeCAD

from ballscrew_wb.model.parts_list_count import checked_rows, document_rows, orderable_in
from ballscrew_wb.model.proxy import INTERNAL, Property, Proxy, update
from ballscrew_wb.outputs.markup import printable
from ballscrew_wb.outputs.parts_list import parts_table
from ballscrew_wb.outputs.table_files import Cell, cell_address, column_widths
from ballscrew_wb.text import Text, tr

_CHARACTER_PX = 8


class PartsList(Proxy):
    """A new link is in nobody's dependencies, so the sheet is filled after each recompute, and not by `execute`."""

    type_name = "parts_list"
    turn_after_recompute = 2

    def properties(self) -> Iterator[Property]:
        yield Property("RowCount", "App::PropertyInteger", "Base", Text("The rows that the list fills"), flags=INTERNAL)

    def document_recomputed(self, obj: Any) -> None:
        _fill(obj)


def add_parts_list(doc: Any) -> Any:
    """The document's parts list, which is made if there is none. Raises `InputError` if there is nothing to list."""
    if not orderable_in(doc):
        checked_rows(doc)
    sheet = next(iter(_lists_in(doc)), None)
    if not sheet:
        sheet = doc.addObject("Spreadsheet::SheetPython", "PartsList")
        PartsList().attach_to(sheet)
        sheet.Label = tr("Parts list")
        if FreeCAD.GuiUp and hasattr(sheet.ViewObject, "Proxy"):
            sheet.ViewObject.Proxy = 0  # keeps the Spreadsheet's own look
    doc.recompute()
    return sheet


def _lists_in(doc: Any) -> list[Any]:
    return [obj for obj in doc.Objects if PartsList.describes(obj)]


def _fill(sheet: Any) -> None:
    """Write the cells that differ. Columns to the right of the list are the user's."""
    rows, problems = document_rows(sheet.Document)
    table = parts_table(rows)
    blank = ("",) * len(table[0])
    widths = column_widths(table)
    table += [(tr("NOT LISTED: {problem}", problem=problem), *blank[1:]) for problem in problems]
    changed = False
    for y, row in enumerate([*table, *[blank] * (sheet.RowCount - len(table))]):
        for x, cell in enumerate(row):
            address = cell_address(y, x)
            if not _holds(sheet, address, cell):
                changed = True
                if cell == "":
                    sheet.clear(address)
                else:  # the apostrophe keeps a label from being read as a formula or a quantity
                    sheet.set(address, f"'{printable(cell)}" if isinstance(cell, str) else f"{cell:.10g}")
    if not sheet.RowCount:
        sheet.setStyle(f"A1:{cell_address(0, len(blank) - 1)}", "bold")
        for x, width in enumerate(widths):
            sheet.setColumnWidth(cell_address(0, x)[0], _CHARACTER_PX * width)
    update(sheet, RowCount=len(table), Problem=" ".join(problems))
    if changed and sheet.recompute():
        sheet.purgeTouched()


def _holds(sheet: Any, address: str, cell: Cell) -> bool:
    return bool(getattr(sheet, address, "") == (printable(cell) if isinstance(cell, str) else cell))
