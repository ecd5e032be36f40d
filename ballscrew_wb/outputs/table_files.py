"""Writes a table as CSV or xlsx, with the standard library alone. Text stays text: it is never a formula."""

import csv
import re
import zipfile
from collections.abc import Sequence
from pathlib import Path

from ballscrew_wb.files import replacing
from ballscrew_wb.outputs.markup import escaped, printable

Cell = str | float
Table = Sequence[Sequence[Cell]]

# A program that splits at semicolons or tabs starts a cell after each of them too.
_FORMULA_START = re.compile(r"""(^|[;\t\r\n])(?=[\s"]*[=+\-@])""")

_XML = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
_SCHEMAS = "http://schemas.openxmlformats.org"
_MAIN = f'xmlns="{_SCHEMAS}/spreadsheetml/2006/main"'
_RELATIONS = f"{_SCHEMAS}/officeDocument/2006/relationships"
_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml"
_CONTENTS = (
    f'<Types xmlns="{_SCHEMAS}/package/2006/content-types">'
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
    f'<Override PartName="/xl/workbook.xml" ContentType="{_TYPE}.sheet.main+xml"/>'
    f'<Override PartName="/xl/sheet.xml" ContentType="{_TYPE}.worksheet+xml"/>'
    f'<Override PartName="/xl/styles.xml" ContentType="{_TYPE}.styles+xml"/></Types>'
)
_STYLES = (  # 0 is plain, 1 is bold
    f'<styleSheet {_MAIN}><fonts><font><sz val="11"/></font><font><b/><sz val="11"/></font></fonts>'
    '<fills><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>'
    '<borders><border/></borders><cellStyleXfs><xf/></cellStyleXfs><cellXfs><xf xfId="0"/>'
    '<xf fontId="1" xfId="0" applyFont="1"/></cellXfs>'
    '<cellStyles><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>'
)


def cell_address(row: int, column: int) -> str:
    """A1 for (0, 0); up to column Z."""
    return f"{chr(ord('A') + column)}{row + 1}"


def column_widths(table: Table) -> list[int]:
    """In characters."""
    return [min(max(len(str(cell)) for cell in column) + 2, 80) for column in zip(*table, strict=True)]


def write_csv(table: Table, path: Path) -> None:
    """With a byte order mark, without which Excel misreads UTF-8."""
    with replacing(path) as scratch, scratch.open("w", encoding="utf-8-sig", newline="") as file:
        csv.writer(file).writerows([_csv_cell(cell) for cell in row] for row in table)


def _csv_cell(cell: Cell) -> str:
    return _FORMULA_START.sub(r"\1'", printable(cell)) if isinstance(cell, str) else f"{cell:.10g}"


def write_xlsx(table: Table, title: str, path: Path) -> None:
    """One sheet, whose first row is a header."""
    columns = "".join(
        f'<col min="{n}" max="{n}" width="{width}" customWidth="1"/>' for n, width in enumerate(column_widths(table), 1)
    )
    rows = "".join(
        f'<row r="{y + 1}">{"".join(_xlsx_cell(y, x, cell) for x, cell in enumerate(row))}</row>'
        for y, row in enumerate(table)
    )
    members = {
        "[Content_Types].xml": _CONTENTS,
        "_rels/.rels": _relationships(officeDocument="xl/workbook.xml"),
        "xl/_rels/workbook.xml.rels": _relationships(worksheet="sheet.xml", styles="styles.xml"),
        "xl/workbook.xml": f'<workbook {_MAIN} xmlns:r="{_RELATIONS}"><sheets>'
        f'<sheet name="{escaped(title[:31])}" sheetId="1" r:id="worksheet"/></sheets></workbook>',
        "xl/styles.xml": _STYLES,
        "xl/sheet.xml": f"<worksheet {_MAIN}><cols>{columns}</cols><sheetData>{rows}</sheetData></worksheet>",
    }
    with replacing(path) as scratch, zipfile.ZipFile(scratch, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, xml in members.items():
            archive.writestr(name, _XML + xml)


def _xlsx_cell(row: int, column: int, cell: Cell) -> str:
    start = f'<c r="{cell_address(row, column)}" s="{int(row == 0)}"'
    if isinstance(cell, str):
        return f'{start} t="inlineStr"><is><t xml:space="preserve">{escaped(cell)}</t></is></c>' if cell else ""
    return f"{start}><v>{cell:.10g}</v></c>"


def _relationships(**targets: str) -> str:
    items = (f'<Relationship Id="{kind}" Type="{_RELATIONS}/{kind}" Target="{to}"/>' for kind, to in targets.items())
    return f'<Relationships xmlns="{_SCHEMAS}/package/2006/relationships">{"".join(items)}</Relationships>'
